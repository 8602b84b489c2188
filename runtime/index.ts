// `odsgen/runtime`: what a program needs to read, build, check and write IR.

export * from "../generated/builtin/attributes.js";
export { builtin } from "../generated/builtin/index.js";
export * from "../generated/builtin/ops.js";
export * from "../generated/builtin/types.js";
export type { Elements, ElementValue, Scalar, ScalarInput, TypedArray } from "./builtin/dense-data.js";
export { Resource, type ResourceBlob } from "./builtin/resource.js";
export {
  bf16,
  bitWidthOf,
  elementTypeOrSelf,
  f16,
  f32,
  f64,
  floatTypeNamed,
  i1,
  i8,
  i16,
  i32,
  i64,
  index,
  isInteger,
  isSignlessInteger,
  none,
  signednessOf,
  withElementType,
} from "./builtin/type-helpers.js";
export {
  BoolAttr,
  type DenseArrayInput,
  type DenseArrayKind,
  type DenseArrayOf,
  DenseBoolArrayAttr,
  DenseElementsAttr,
  type DenseElementsInput,
  type DenseElementsOf,
  DenseF32ArrayAttr,
  DenseF64ArrayAttr,
  DenseFPElementsAttr,
  DenseI8ArrayAttr,
  DenseI16ArrayAttr,
  DenseI32ArrayAttr,
  DenseI64ArrayAttr,
  DenseIntElementsAttr,
  denseArray,
  denseArrayKind,
  ElementsAttr,
  FileLineColLoc,
  FlatSymbolRefAttr,
  fileLocation,
  fuseLocations,
  nameLocation,
  SplatElementsAttr,
  type View,
} from "./builtin/views.js";
export { isBytecode } from "./bytecode/format.js";
export { type ReadBytecodeOptions, readBytecode } from "./bytecode/read.js";
export { Versioning } from "./bytecode/versioning.js";
export type { DialectVersion } from "./bytecode/versions.js";
export { type WriteBytecodeOptions, writeBytecode, writeBytecodeTo } from "./bytecode/write.js";
export { FixedVectorType, ScalableVectorType } from "./codegen/cpp/ods.js";
export { floatAttr, integerAttr } from "./codegen/values.js";
export { Context } from "./context.js";
export { type AffineExpr, affineConstant, affineDim, affineSymbol } from "./core/affine/expr.js";
export { IntegerSet } from "./core/affine/integer-set.js";
export { AffineMap } from "./core/affine/map.js";
export { printAffineExpr } from "./core/affine/print.js";
export { cast, dynCast, type Guard, isa, type Kind } from "./core/casting.js";
export type { ContextOptions } from "./core/context.js";
export { type Diagnostic, DiagnosticError, formatDiagnostic } from "./core/diagnostics.js";
export type { Dialect } from "./core/dialects/dialect.js";
export { type FloatFormat, floatFormats } from "./core/float/formats.js";
export { FloatValue } from "./core/float/value.js";
export type { Signedness } from "./core/integers.js";
export { type Interface, TypedAttr } from "./core/interfaces.js";
export { Attribute, forEachSubElement, Type } from "./core/interned.js";
export type { Limits } from "./core/limits.js";
export { Location } from "./core/location.js";
export type { SourcePosition } from "./core/source.js";
export { BaseMemRefType, DYNAMIC, FloatType, ShapedType, TensorType } from "./core/type-families.js";
export * from "./deprecated.js";
export { Block } from "./ir/block.js";
export { Builder, type CommonOpFields, type GenericOpFields } from "./ir/builder.js";
export { constantOf } from "./ir/constants.js";
export type { OpClass } from "./ir/definition/op-definition.js";
export { type ExternalResources, externalResourcesOf, type ResourceValue } from "./ir/external-resources.js";
export { Operation } from "./ir/operation.js";
export { Region } from "./ir/region.js";
export { BlockArgument, OpResult, typesOf, type Use, Value } from "./ir/value.js";
export type { Visitor, WalkOptions } from "./ir/walk.js";
export { print, printTo } from "./print.js";
export { type ParseOptions, parse, parseAttribute, parseType } from "./text/parse/file.js";
export type { PrintOptions } from "./text/print/printer.js";
export { nearestSymbolTable, SymbolTables, symbolNameOf } from "./verify/symbol-table.js";
export { replaceSymbolUses, symbolUsers } from "./verify/symbol-uses.js";
export { verify } from "./verify/verify.js";
