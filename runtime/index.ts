export * from "../generated/builtin/attributes.js";
export { builtin } from "../generated/builtin/index.js";
export * from "../generated/builtin/ops.js";
export * from "../generated/builtin/types.js";
export type {
  Elements,
  ElementValue,
  Scalar,
  ScalarInput,
  TypedArray,
} from "./builtin/dense-data.js";
export { Resource, type ResourceBlob } from "./builtin/resource.js";
export * from "./builtin/type-helpers.js";
export * from "./builtin/views.js";
export { isBytecode } from "./bytecode/format.js";
export { type ReadBytecodeOptions, readBytecode } from "./bytecode/read.js";
export { Versioning } from "./bytecode/versioning.js";
export { type WriteBytecodeOptions, writeBytecode, writeBytecodeTo } from "./bytecode/write.js";
export * from "./codegen/cpp/index.js";
export * from "./codegen/cpp/ods.js";
export { BitEnum, type BitEnumSyntax, IntEnum } from "./codegen/enums.js";
export * from "./codegen/properties.js";
export * from "./codegen/segments.js";
export * from "./codegen/values.js";
export { Context } from "./context.js";
export { type AffineExpr, affineConstant, affineDim, affineSymbol, printAffineExpr } from "./core/affine/index.js";
export type { ContextOptions } from "./core/context.js";
export { defineDialect } from "./core/dialects/copies.js";
export { doubleDouble } from "./core/float/formats.js";
export type { Limits } from "./core/limits.js";
export * from "./hooks/index.js";
export { constantOf } from "./ir/constants.js";
export { type ExternalResources, externalResourcesOf, type ResourceValue } from "./ir/external-resources.js";
export * from "./ir/index.js";
export { print, printTo } from "./print.js";
export { type AffineNameReader, parseAffineExpr } from "./text/parse/affine.js";
export { type ParseOptions, parse, parseAttribute, parseType } from "./text/parse/file.js";
export type { Punctuation, TokenKind } from "./text/parse/lexer.js";
export type { DeferredLocation, ParseRegionOptions } from "./text/parse/op-parser.js";
export { parseGenericForm, parseNamedOperation } from "./text/parse/operation.js";
export { parseDimensions } from "./text/parse/type.js";
export type { Elided, PrintRegionOptions } from "./text/print/op-printer.js";
export type { PrintOptions } from "./text/print/printer.js";
export * from "./verify/interfaces.js";
export { broadcastShape, broadcastType, shapesAreCompatible } from "./verify/shapes.js";
export { nearestSymbolTable, SymbolTables, symbolNameOf } from "./verify/symbol-table.js";
export { replaceSymbolUses, symbolUsers } from "./verify/symbol-uses.js";
export { verifyTypesMatch } from "./verify/value-traits.js";
export { verify } from "./verify/verify.js";
