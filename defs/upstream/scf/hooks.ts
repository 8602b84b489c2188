import { caseRegions, itemAt, verifyDestinations } from "odsgen/hooks";
import { ForallOp, type Hooks } from "../index.js";
import { executeRegion, ifOp, indexSwitch } from "./branches.js";
import { verifyEdges } from "./edges.js";
import { forall, inParallel } from "./forall.js";
import { forOp, whileOp } from "./loops.js";
import { parallel, reduce, reduceReturn } from "./parallel.js";

export const hooks: Hooks = {
  custom: { SwitchCases: caseRegions },
  traits: {
    RegionBranchOpInterface: verifyEdges,
    // A loop's carried values pass into and out of its regions, so the same check covers them.
    LoopLikeOpInterface: verifyEdges,
    DestinationStyleOpInterface(op) {
      if (op instanceof ForallOp) verifyDestinations(op, op.outputs);
    },
    InParallelOpInterface(op) {
      if (itemAt(op.regions, 0).isEmpty) throw op.error("needs a block in its region");
    },
  },
  ExecuteRegionOp: executeRegion,
  ForOp: forOp,
  ForallOp: forall,
  IfOp: ifOp,
  IndexSwitchOp: indexSwitch,
  InParallelOp: inParallel,
  ParallelOp: parallel,
  ReduceOp: reduce,
  ReduceReturnOp: reduceReturn,
  WhileOp: whileOp,
};
