import { dynamicIndexList, indexListIsComplete, resultNamed, verifyDestinations } from "odsgen/hooks";
import { type Hooks, TransferWriteOp } from "../index.js";
import { extract, shuffle } from "./inference.js";
import { mask } from "./mask.js";
import { contraction, outerProduct } from "./products.js";
import { transferRead, transferWrite } from "./transfer.js";

export const hooks: Hooks = {
  custom: { DynamicIndexList: dynamicIndexList },
  traits: {
    // `vector.transfer_read` has this interface too, but has no destination to check.
    DestinationStyleOpInterface(op) {
      if (op instanceof TransferWriteOp) verifyDestinations(op, [op.base]);
    },
  },
  ContractionOp: contraction,
  ExtractOp: { ...extract, canPrint: (op) => indexListIsComplete(op.dynamicPosition, op.staticPosition) },
  InsertOp: { canPrint: (op) => indexListIsComplete(op.dynamicPosition, op.staticPosition) },
  MaskOp: mask,
  OuterProductOp: outerProduct,
  ShuffleOp: shuffle,
  TransferReadOp: transferRead,
  TransferWriteOp: transferWrite,
  VectorScaleOp: { nameResults: resultNamed("vscale") },
};
