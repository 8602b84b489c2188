// The ops that stand for C's operators.
import { itemAt, verifyCast } from "odsgen/hooks";
import { IntegerType, type Operation, type Type } from "odsgen/runtime";
import {
  type AddOp,
  AddressOfOp,
  type ApplyOp,
  ArrayType,
  type AssignOp,
  type DereferenceOp,
  LValueType,
  OpaqueType,
  PointerType,
  PtrDiffTType,
  type SubOp,
  type SubscriptOp,
} from "../index.js";
import { isFundamental, isIntegral, isScalar } from "./types.js";

/** An overloaded operator may do anything. */
export function mayBeOverloaded(op: Operation): boolean {
  return !op.operands.every(({ type }) => isFundamental(type));
}

const isOffset = (type: Type): boolean => type instanceof IntegerType || type instanceof OpaqueType;

function verifyOffset(op: Operation, type: Type): void {
  if (!isOffset(type)) throw op.error(`needs an integer or an opaque value to move a pointer by, but has '${type}'`);
}

export function verifyAdd(op: AddOp): void {
  if (op.lhs.type instanceof PointerType) verifyOffset(op, op.rhs.type);
  if (op.rhs.type instanceof PointerType) verifyOffset(op, op.lhs.type);
}

export function verifySub(op: SubOp): void {
  const [lhs, rhs, result] = [op.lhs.type, op.rhs.type, itemAt(op.results, 0).type];
  if (!(rhs instanceof PointerType)) {
    if (lhs instanceof PointerType) verifyOffset(op, rhs);
  } else if (!(lhs instanceof PointerType)) throw op.error(`cannot subtract a pointer from '${lhs}'`);
  else if (!isOffset(result) && !(result instanceof PtrDiffTType))
    throw op.error(`needs an integer, 'ptrdiff_t' or an opaque type for the distance of pointers, but has '${result}'`);
}

export function verifyApply(op: ApplyOp): void {
  const { applicableOperator: operator, operand, result } = op;
  if (operator === "&") {
    if (!(operand.type instanceof LValueType)) throw op.error(`needs an lvalue for '&', but has '${operand.type}'`);
    if (!(result.type instanceof PointerType)) throw op.error(`gives a pointer with '&', and not '${result.type}'`);
  } else if (operator !== "*") throw op.error(`can apply '&' or '*', but not '${operator}'`);
  else if (!(operand.type instanceof PointerType)) throw op.error(`needs a pointer for '*', but has '${operand.type}'`);
}

/** The pointer and the lvalue must be of one type, whichever of them is the operand. */
export function verifyAddress(op: AddressOfOp | DereferenceOp): void {
  const [pointer, lvalue] = op instanceof AddressOfOp ? [op.result, op.reference] : [op.pointer, op.result];
  if (pointer.type.pointee !== lvalue.type.valueType)
    throw op.error(`has '${pointer.type}', which does not point to what '${lvalue.type}' holds`);
}

export function verifyAssign(op: AssignOp): void {
  const { valueType } = op.var.type;
  if (!op.var.definingOp) throw op.error("cannot assign to a block's argument");
  if (op.value.type !== valueType) throw op.error(`cannot assign '${op.value.type}' to a variable of '${valueType}'`);
}

function decaysTo({ shape, elementType }: ArrayType, to: Type): boolean {
  return to instanceof PointerType && to.pointee === elementType && shape.length === 1 && itemAt(shape, 0) > 0n;
}

export function verifyCCast(op: Operation): void {
  const { type } = itemAt(op.operands, 0);
  if (type instanceof ArrayType)
    verifyCast(op, "an array of one dimension, if not empty, casts to a pointer to its elements", (_, to) =>
      decaysTo(type, to),
    );
  else verifyCast(op, "both must be numbers, pointers or opaque", (from, to) => isScalar(from) && isScalar(to));
}

export function verifySubscript(op: SubscriptOp): void {
  const { type } = op.value;
  // An opaque value may take any index, and give anything.
  if (!(type instanceof ArrayType || type instanceof PointerType)) return;
  const [rank, element] = type instanceof ArrayType ? [type.rank, type.elementType] : [1, type.pointee];
  if (op.indices.length !== rank)
    throw op.error(`needs ${rank === 1 ? "1 index" : `${rank} indices`} into '${type}', but has ${op.indices.length}`);
  const odd = op.indices.find((index) => !isIntegral(index.type));
  if (odd) throw op.error(`cannot use '${odd.type}' as an index`);
  if (op.result.type.valueType !== element)
    throw op.error(`gives '${op.result.type}', but the elements are '${element}'`);
}
