export type {
  Elements,
  ElementValue,
  Scalar,
  ScalarInput,
  TypedArray,
} from "../defs/builtin/dense-data.js";
export { Resource, type ResourceBlob } from "../defs/builtin/resource.js";
export * from "../defs/builtin/type-helpers.js";
export * from "../defs/builtin/views.js";
export * from "../generated/builtin/attributes.js";
export { builtin } from "../generated/builtin/index.js";
export * from "../generated/builtin/ops.js";
export * from "../generated/builtin/types.js";
export { isBytecode } from "./bytecode/format.js";
export { type ReadBytecodeOptions, readBytecode } from "./bytecode/read.js";
export { Versioning } from "./bytecode/versioning.js";
export { type WriteBytecodeOptions, writeBytecode, writeBytecodeTo } from "./bytecode/write.js";
export { Context } from "./context.js";
export { type AffineExpr, affineConstant, affineDim, affineSymbol, printAffineExpr } from "./core/affine/index.js";
export type { ContextOptions } from "./core/context.js";
export { defineDialect } from "./core/copies.js";
export { doubleDouble } from "./core/float/formats.js";
export type { Limits } from "./core/limits.js";
export * from "./cpp/index.js";
export { constantOf } from "./ir/constants.js";
export { type ExternalResources, externalResourcesOf, type ResourceValue } from "./ir/external-resources.js";
export * from "./ir/index.js";
export * from "./ods/cpp.js";
export { BitEnum, type BitEnumSyntax, IntEnum } from "./ods/enums.js";
export * from "./ods/properties.js";
export * from "./ods/segments.js";
export * from "./ods/values.js";
export { print, printTo } from "./print.js";
export * from "./syntax/index.js";
export type { Punctuation, TokenKind } from "./text/lexer.js";
export type { DeferredLocation, ParseRegionOptions } from "./text/op-parser.js";
export type { Elided, PrintRegionOptions } from "./text/op-printer.js";
export { type AffineNameReader, parseAffineExpr } from "./text/parse-affine.js";
export { type ParseOptions, parse, parseAttribute, parseType } from "./text/parse-file.js";
export { parseGenericForm, parseNamedOperation } from "./text/parse-operation.js";
export { parseDimensions } from "./text/parse-type.js";
export type { PrintOptions } from "./text/printer.js";
export * from "./verify/interfaces.js";
export { broadcastShape, broadcastType, shapesAreCompatible } from "./verify/shapes.js";
export { nearestSymbolTable, SymbolTables, symbolNameOf } from "./verify/symbol-table.js";
export { replaceSymbolUses, symbolUsers } from "./verify/symbol-uses.js";
export { verifyTypesMatch } from "./verify/value-traits.js";
export { verify } from "./verify/verify.js";
