import { verifyCast } from "odsgen/hooks";
import { bitWidthOf, elementTypeOrSelf, IndexType, type Operation, RankedTensorType, type Type } from "odsgen/runtime";
import { BitcastOp, IndexCastOp, IndexCastUIOp } from "../index.js";

const widthOf = (type: Type): number => bitWidthOf(elementTypeOrSelf(type));
const holdsIndices = (type: Type): boolean => elementTypeOrSelf(type) instanceof IndexType;

function encodingsAgree(from: Type, to: Type): boolean {
  return !(from instanceof RankedTensorType && to instanceof RankedTensorType) || from.encoding === to.encoding;
}

/** Checks the rules of a cast that the type constraints in the .td files do not cover. */
export function verifyArithCast(op: Operation): void {
  verifyCast(op, "their encodings differ", encodingsAgree);
  if (op instanceof IndexCastOp || op instanceof IndexCastUIOp)
    verifyCast(op, "just one of them must hold indices", (from, to) => holdsIndices(from) !== holdsIndices(to));
  else if (op instanceof BitcastOp) {
    verifyCast(op, "an index has no fixed width", (from, to) => !holdsIndices(from) && !holdsIndices(to));
    verifyCast(op, "their widths differ", (from, to) => widthOf(from) === widthOf(to));
  }
}

export function verifyWidens(op: Operation): void {
  verifyCast(op, "the result must be wider", (from, to) => widthOf(from) < widthOf(to));
}

export function verifyNarrows(op: Operation): void {
  verifyCast(op, "the result must be narrower", (from, to) => widthOf(from) > widthOf(to));
}
