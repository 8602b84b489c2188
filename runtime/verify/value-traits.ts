// The native traits and interfaces that are about the types of an op's operands and results.

import { IndexType, RankedTensorType, VectorType } from "../../generated/builtin/index.js";
import { elementTypeOrSelf, isInteger, isSignlessInteger } from "../builtin/type-helpers.js";
import { plural } from "../core/diagnostics.js";
import type { Type } from "../core/interned.js";
import { DYNAMIC, FloatType, ShapedType, TensorType } from "../core/type-families.js";
import type { Operation } from "../ir/operation.js";
import { typesOf, type Value } from "../ir/value.js";
import { verifyFunction } from "./function.js";
import { broadcastShape, shapesAreCompatible } from "./shapes.js";
import { verifySymbol } from "./structural-traits.js";

type Check = (op: Operation) => void;

const allTypes = (op: Operation): Type[] => [...typesOf(op.operands), ...typesOf(op.results)];

/** A check that some of an op's types have something in common. */
function same(
  what: string,
  withResults: boolean,
  agree: (types: readonly Type[], op: Operation) => boolean,
  needsResult = withResults,
): Check {
  return (op) => {
    if (op.operands.length === 0 || (needsResult && op.results.length === 0))
      throw op.error(`needs at least one operand${needsResult ? " and one result" : ""}`);
    const types = withResults ? allTypes(op) : typesOf(op.operands);
    if (types.every((type) => type === types[0]) || agree(types, op)) return;
    throw op.error(
      `needs all its operands${withResults ? " and results" : ""} to have the same ${what}, but they are ${types.join(", ")}`,
    );
  };
}

const allEqual = <T>(items: readonly T[]): boolean => items.every((item) => item === items[0]);
const sameElements = (types: readonly Type[]): boolean => allEqual(types.map(elementTypeOrSelf));
const ranked = (types: readonly Type[]): ShapedType[] =>
  types.filter((type) => type instanceof ShapedType).filter((type) => type.hasRank);

/** Types match if their elements do and their shapes are compatible. Each is compared with the first result only. */
function typesAreCompatible(types: readonly Type[], op: Operation): boolean {
  const result = op.results[0].type;
  const encodingOf = (type: Type) => (type instanceof RankedTensorType ? type.encoding : undefined);
  const encodingsAgree = !encodingOf(result) || allEqual(types.map(encodingOf));
  return sameElements(types) && encodingsAgree && types.every((type) => shapesAreCompatible([type, result], false));
}

/** What a vector, a tensor or a tensor of vectors holds; any other type itself. */
function scalarOf(type: Type): Type {
  if (type instanceof TensorType) return scalarOf(type.elementType);
  return type instanceof VectorType ? type.elementType : type;
}

function scalarsAre(role: "operands" | "results", what: string, test: (scalar: Type) => boolean): Check {
  return (op) => {
    const wrong = typesOf(op[role]).find((type) => !test(scalarOf(type)));
    if (wrong) throw op.error(`needs ${role} of ${what}, but has one of type '${wrong}'`);
  };
}

const isFloat = (type: Type): boolean => type instanceof FloatType;
const isSignless = (type: Type): boolean => isSignlessInteger(type) || type instanceof IndexType;
const sameRank = (types: readonly Type[]): boolean => allEqual(ranked(types).map(({ rank }) => rank));

const sameTypeOperands = same("type", false, () => false);
const isContainer = (type: Type): boolean => type instanceof VectorType || type instanceof TensorType;

/** Skips `check` if the operands and the one result all have the same type, which is the common case. */
export function unlessUniform(check: Check): Check {
  return (op) => {
    const { operands, results } = op;
    let isUniform = results.length === 1 && operands.length > 0;
    for (const operand of operands) isUniform &&= operand.type === results[0].type;
    if (!isUniform) check(op);
  };
}

function verifyElementwise(op: Operation): void {
  const [operands, results] = [typesOf(op.operands).filter(isContainer), typesOf(op.results).filter(isContainer)];
  if (operands.length === 0 && results.length === 0) return;
  if (operands.length === 0)
    throw op.error("works element by element, so a vector or tensor result needs such an operand");
  if (results.length !== op.results.length || results.length === 0)
    throw op.error("works element by element, so a vector or tensor operand needs all results to be such");
  const types = [...operands, ...results];
  if (allEqual(types.map((type) => type.constructor)) && shapesAreCompatible(types)) return;
  throw op.error(
    `works element by element, so its vectors or tensors need one kind and one shape, but they are ${types.join(", ")}`,
  );
}

function verifyBroadcastable(op: Operation): void {
  const types = allTypes(op);
  if (types.some((type) => type instanceof VectorType) && types.some((type) => type instanceof TensorType))
    throw op.error("cannot broadcast vectors with tensors");
  // MLIR compares the shapes of ranked tensors only.
  const tensors = (values: readonly Value[]) => typesOf(values).filter((type) => type instanceof RankedTensorType);
  const shapes = tensors(op.operands).map(({ shape }) => shape);
  if (shapes.length === 0) return;
  const shape = shapes.reduce<readonly bigint[] | undefined>(
    (merged, next) => merged && broadcastShape(merged, next),
    [],
  );
  if (!shape) throw op.error("has operands whose shapes do not broadcast together");
  for (const result of tensors(op.results)) {
    const suffix = result.shape.slice(Math.max(result.rank - shape.length, 0));
    if (
      suffix.length === shape.length &&
      suffix.every((size, dim) => size === shape[dim] || size === DYNAMIC || shape[dim] === DYNAMIC)
    )
      continue;
    throw op.error(`has the result type '${result}', whose shape is not what its operands broadcast to`);
  }
}

/** Throws unless `values` have exactly `types`. In the error, `role` names a value and `source` names the types. */
export function verifyTypesMatch(
  op: Operation,
  role: string,
  values: readonly Value[],
  types: readonly Type[],
  source: string,
): void {
  if (values.length !== types.length)
    throw op.error(`has ${plural(values.length, role)}, but ${source} are ${types.length}`);
  const index = values.findIndex((value, at) => value.type !== types[at]);
  if (index !== -1)
    throw op.error(`has ${role} #${index} of type '${values[index].type}', but ${source} need '${types[index]}' there`);
}

function verifyBranch(op: Operation): void {
  const { successorOperands } = op.info.hooks;
  op.successors.forEach((block, index) => {
    const passed = successorOperands?.(op, index);
    if (passed)
      verifyTypesMatch(op, "branch operand", passed, typesOf(block.arguments), `the arguments of successor #${index}`);
  });
}

export const VALUE_TRAITS: Readonly<Record<string, Check>> = {
  BranchOpInterface: verifyBranch,
  Elementwise: unlessUniform(verifyElementwise),
  FunctionOpInterface: verifyFunction,
  OperandsAreFloatLike: scalarsAre("operands", "floats", isFloat),
  OperandsAreSignlessIntegerLike: scalarsAre("operands", "signless integers or indices", isSignless),
  ResultsAreBoolLike: scalarsAre("results", "1-bit integers", (type) => isInteger(type, 1)),
  ResultsAreFloatLike: scalarsAre("results", "floats", isFloat),
  ResultsAreSignlessIntegerLike: scalarsAre("results", "signless integers or indices", isSignless),
  ResultsBroadcastableShape: verifyBroadcastable,
  SameOperandsAndResultElementType: same("element type", true, sameElements),
  SameOperandsAndResultRank: same("rank", true, sameRank, false),
  SameOperandsAndResultShape: same("shape", true, (types) => shapesAreCompatible(types)),
  SameOperandsAndResultType: unlessUniform(same("type", true, typesAreCompatible)),
  SameOperandsElementType: same("element type", false, sameElements),
  SameOperandsShape: same("shape", false, (types) => shapesAreCompatible(types)),
  SameTypeOperands: (op) => (op.operands.length < 2 ? undefined : sameTypeOperands(op)),
  SymbolOpInterface: verifySymbol,
};
