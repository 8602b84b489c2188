export {
  type Elements,
  type ElementValue,
  type Scalar,
  type ScalarInput,
  type TypedArray,
} from "../defs/builtin/dense-data.js";
export { Resource, type ResourceBlob } from "../defs/builtin/resource.js";
export * from "../defs/builtin/type-helpers.js";
export * from "../defs/builtin/views.js";
export * from "../generated/builtin/attributes.js";
export { builtin } from "../generated/builtin/index.js";
export * from "../generated/builtin/ops.js";
export * from "../generated/builtin/types.js";
export { Context } from "./context.js";
export { type AffineExpr, affineConstant, affineDim, affineSymbol, printAffineExpr } from "./core/affine/index.js";
export type { ContextOptions } from "./core/context.js";
export type { Limits } from "./core/limits.js";
export * from "./ir/index.js";
export * from "./ods/cpp.js";
export { BitEnum, type BitEnumSyntax, IntEnum } from "./ods/enums.js";
