import { indexListIsComplete, parenthesizedIndexList, verifyEdge, verifyYieldsResults } from "odsgen/hooks";
import { AffineForOp, type Hooks } from "../index.js";
import { load, prefetch, store, vectorLoad, vectorStore } from "./access.js";
import { apply, extremum, ifOp } from "./applied.js";
import { dmaStart, dmaWait } from "./dma.js";
import { forOp } from "./for.js";
import { parallel } from "./parallel.js";

export const hooks: Hooks = {
  custom: { DynamicIndexList: parenthesizedIndexList },
  traits: {
    RegionBranchOpInterface(op) {
      for (const region of op.regions) verifyYieldsResults(op, region);
    },
    // A parallel loop carries no values.
    LoopLikeOpInterface(op) {
      if (!(op instanceof AffineForOp)) return;
      verifyEdge(op, "into its body", op.inits, op.region.arguments.slice(1));
      verifyEdge(op, "from its initial values to its results", op.inits, op.results);
    },
  },
  AffineApplyOp: apply,
  AffineDelinearizeIndexOp: { canPrint: (op) => indexListIsComplete(op.dynamicBasis, op.staticBasis) },
  AffineDmaStartOp: dmaStart,
  AffineDmaWaitOp: dmaWait,
  AffineForOp: forOp,
  AffineIfOp: ifOp,
  AffineLinearizeIndexOp: { canPrint: (op) => indexListIsComplete(op.dynamicBasis, op.staticBasis) },
  AffineLoadOp: load,
  AffineMaxOp: extremum,
  AffineMinOp: extremum,
  AffineParallelOp: parallel,
  AffinePrefetchOp: prefetch,
  AffineStoreOp: store,
  AffineVectorLoadOp: vectorLoad,
  AffineVectorStoreOp: vectorStore,
};
