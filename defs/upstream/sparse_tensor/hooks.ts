import type { Operation } from "odsgen/runtime";
import { type Hooks, IterateOp } from "../index.js";
import { encoding, encodingOf } from "./encoding.js";
import { extractIterSpace, levelRange, levelRangeInOp, verifyLevelRange } from "./level-ranges.js";
import { coIterate, iterate, verifyCarriedValues } from "./loops.js";
import { slice } from "./slices.js";
import { coordinatesBufferType, coordinatesType, positionsType, valuesType } from "./storage.js";

function verifyLoop(op: Operation): void {
  if (op instanceof IterateOp) verifyCarriedValues(op);
}

export const hooks: Hooks = {
  custom: { LevelRange: levelRange, LevelRangeInExtractIterSpaceOp: levelRangeInOp },
  functions: { getSparseTensorEncoding: (type) => encodingOf(type) !== undefined },
  predicates: { isSparseTensorSlicePred: (type) => encodingOf(type)?.isSlice() ?? false },
  traits: { LoopLikeOpInterface: verifyLoop, RegionBranchOpInterface: verifyLoop },
  SparseTensorDimSliceAttr: slice,
  SparseTensorEncodingAttr: encoding,
  IteratorType: { verify: verifyLevelRange },
  IterSpaceType: { verify: verifyLevelRange },
  CoIterateOp: coIterate,
  ExtractIterSpaceOp: extractIterSpace,
  IterateOp: iterate,
  ToCoordinatesBufferOp: { inferResultTypes: coordinatesBufferType },
  ToCoordinatesOp: { inferResultTypes: coordinatesType },
  ToPositionsOp: { inferResultTypes: positionsType },
  ToValuesOp: { inferResultTypes: valuesType },
};
