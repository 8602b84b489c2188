// Checks that MLIR's common op interfaces make, for a dialect's `traits` hooks.
import { DenseI32ArrayAttr } from "../builtin/views.js";
import { plural } from "../core/diagnostics.js";
import type { Type } from "../core/interned.js";
import { DYNAMIC, TensorType } from "../core/type-families.js";
import type { Operation } from "../ir/operation.js";
import type { Region } from "../ir/region.js";
import { typesOf, type Value } from "../ir/value.js";
import { verifyTypesMatch } from "../verify/value-traits.js";
import { indexListIsComplete } from "./index-list.js";

/** Checks `CastOpInterface` for a cast from the first operand to the result. `rule` tells the user what is allowed. */
export function verifyCast(op: Operation, rule: string, canCast: (from: Type, to: Type) => boolean): void {
  const [from, to] = [op.operands[0].type, op.results[0].type];
  if (!canCast(from, to)) throw op.error(`cannot cast '${from}' to '${to}': ${rule}`);
}

/**
 * Checks one edge of `RegionBranchOpInterface`: `passed` must have the types of `received`. `edge` is for the error.
 */
export function verifyEdge(op: Operation, edge: string, passed: readonly Value[], received: readonly Value[]): void {
  const [sent, needed] = [typesOf(passed), typesOf(received)];
  if (sent.length === needed.length && sent.every((type, index) => type === needed[index])) return;
  throw op.error(`passes (${sent.join(", ")}) ${edge}, where (${needed.join(", ")}) is needed`);
}

/** Checks that each `ReturnLike` terminator in `region` passes values with the op's result types. */
export function verifyYieldsResults(op: Operation, region: Region): void {
  for (const { lastOp } of region.blocks) {
    if (lastOp?.hasTrait("ReturnLike"))
      verifyEdge(op, `from '${lastOp.name}' to its results`, lastOp.operands, op.results);
  }
}

/** `DestinationStyleOpInterface`: each tensor among the destinations has a result of its type. */
export function verifyDestinations(op: Operation, destinations: readonly Value[]): void {
  const tensors = typesOf(destinations).filter((type) => type instanceof TensorType);
  verifyTypesMatch(op, "result", op.results, tensors, "its destination tensors");
}

/** `WeightedBranchOpInterface`, with the weights in `branch_weights`. */
export function verifyBranchWeights(op: Operation): void {
  const weights = op.getAttribute("branch_weights");
  if (!DenseI32ArrayAttr.is(weights) || weights.values.length === 0) return;
  if (weights.values.length !== op.successors.length)
    throw op.error(
      `has ${plural(weights.values.length, "branch weight")} for ${plural(op.successors.length, "successor")}`,
    );
  if (weights.values.every((weight) => weight === 0)) throw op.error("needs a branch weight that is not zero");
}

/** A list of constants and values must have `length` entries, and one value for each that is dynamic. */
export function verifyIndexList(
  op: Operation,
  noun: string,
  values: readonly Value[],
  constants: BigInt64Array,
  length: number = constants.length,
): void {
  if (constants.length !== length) throw op.error(`needs ${plural(length, noun)}, but has ${constants.length}`);
  if (!indexListIsComplete(values, constants))
    throw op.error(`needs one operand for each dynamic ${noun}, but has ${values.length}`);
}

/** The lists of an op that picks a strided part of a tensor or a memref. */
export interface StridedSlice extends Operation {
  readonly offsets: readonly Value[];
  readonly sizes: readonly Value[];
  readonly strides: readonly Value[];
  readonly staticOffsets: BigInt64Array;
  readonly staticSizes: BigInt64Array;
  readonly staticStrides: BigInt64Array;
}

/** `OffsetSizeAndStrideOpInterface`: `rank` sizes and strides, and as many offsets unless `offsetCount` is given. */
export function verifySlice(op: StridedSlice, rank: number, offsetCount: number = rank): void {
  verifyIndexList(op, "offset", op.offsets, op.staticOffsets, offsetCount);
  verifyIndexList(op, "size", op.sizes, op.staticSizes, rank);
  verifyIndexList(op, "stride", op.strides, op.staticStrides, rank);
  const negative = [...op.staticOffsets, ...op.staticSizes].find((entry) => entry < 0n && entry !== DYNAMIC);
  if (negative !== undefined) throw op.error(`cannot have the negative offset or size ${negative}`);
}
