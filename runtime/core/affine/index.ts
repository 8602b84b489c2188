export {
  AffineBinaryExpr,
  type AffineBinaryKind,
  AffineConstantExpr,
  AffineDimExpr,
  type AffineExpr,
  AffineSymbolExpr,
  affineConstant,
  affineDim,
  affineSymbol,
} from "./expr.js";
export { type AffineConstraint, IntegerSet } from "./integer-set.js";
export { AffineMap } from "./map.js";
export { printAffineExpr } from "./print.js";
