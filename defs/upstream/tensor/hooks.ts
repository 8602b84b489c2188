import { dynamicIndexList, indexListIsComplete, resultNamed, verifySlice } from "odsgen/hooks";
import { ExtractSliceOp, type Hooks, InsertSliceOp, ParallelInsertSliceOp } from "../index.js";

export const hooks: Hooks = {
  custom: { DynamicIndexList: dynamicIndexList },
  traits: {
    OffsetSizeAndStrideOpInterface(op) {
      if (op instanceof ExtractSliceOp) verifySlice(op, op.source.type.rank);
      else if (op instanceof InsertSliceOp || op instanceof ParallelInsertSliceOp) verifySlice(op, op.dest.type.rank);
    },
  },
  CastOp: { nameResults: resultNamed("cast") },
  CollapseShapeOp: { nameResults: resultNamed("collapsed") },
  ConcatOp: { nameResults: resultNamed("concat") },
  DimOp: { nameResults: resultNamed("dim") },
  ExpandShapeOp: {
    nameResults: resultNamed("expanded"),
    canPrint: (op) => indexListIsComplete(op.outputShape, op.staticOutputShape),
  },
  ExtractOp: { nameResults: resultNamed("extracted") },
  ExtractSliceOp: { nameResults: resultNamed("extracted_slice") },
  FromElementsOp: { nameResults: resultNamed("from_elements") },
  GatherOp: { nameResults: resultNamed("gather") },
  GenerateOp: { nameResults: resultNamed("generated") },
  InsertOp: { nameResults: resultNamed("inserted") },
  InsertSliceOp: { nameResults: resultNamed("inserted_slice") },
  PadOp: {
    nameResults: resultNamed("padded"),
    canPrint: (op) => indexListIsComplete(op.low, op.staticLow) && indexListIsComplete(op.high, op.staticHigh),
  },
  RankOp: { nameResults: resultNamed("rank") },
  ReshapeOp: { nameResults: resultNamed("reshape") },
  ScatterOp: { nameResults: resultNamed("scatter") },
  SplatOp: { nameResults: resultNamed("splat") },
};
