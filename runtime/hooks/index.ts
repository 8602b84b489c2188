// `odsgen/hooks`: what a hand-written parser, printer or verifier needs beyond `odsgen/runtime`.

export type { BytecodeReader } from "../bytecode/reader.js";
export type { BytecodeWriter } from "../bytecode/writer.js";
export { integerElements, itemAt, signedValueOf, unsignedValueOf, withItem } from "../codegen/cpp/ods.js";
export { BitEnum, IntEnum } from "../codegen/enums.js";
export { operandSegment, resultSegment, segmentSizes } from "../codegen/segments.js";
export { bytesToString, stringToBytes } from "../core/bytes.js";
export { present } from "../core/casting.js";
export { invalid } from "../core/diagnostics.js";
export type { AttrOrTypeHooks, DialectHooks } from "../core/dialects/dialect.js";
export { mergeHooks, todo } from "../core/dialects/hooks.js";
export { doubleDouble } from "../core/float/formats.js";
export { fitsInteger, wrapInteger } from "../core/integers.js";
export type { MethodHooks } from "../core/interfaces.js";
export { type Hashable, sameValue } from "../core/structural.js";
export type { FoldResult, FunctionSignature, MemoryEffect, OpHooks } from "../ir/definition/op-definition.js";
export type { OperationState } from "../ir/state.js";
export { type AffineNameReader, parseAffineExpr } from "../text/parse/affine.js";
export type { Punctuation, TokenKind } from "../text/parse/lexer.js";
export type { DeferredLocation, OpParser, ParseRegionOptions, RegionArgument } from "../text/parse/op-parser.js";
export { parseGenericForm, parseNamedOperation } from "../text/parse/operation.js";
export type { Parser } from "../text/parse/parser.js";
export { parseDimensions } from "../text/parse/type.js";
export type { UnresolvedOperand } from "../text/parse/value-scopes.js";
export type { Elided, OpPrinter, PrintRegionOptions } from "../text/print/op-printer.js";
export type { Printer } from "../text/print/printer.js";
export { broadcastShape, broadcastType, shapesAreCompatible } from "../verify/shapes.js";
export { verifyTypesMatch } from "../verify/value-traits.js";
export { parseArrowTypes, parseOptionalArrowTypes, printOptionalArrowTypes } from "./arrow-types.js";
export {
  type Assignment,
  parseAssignments,
  parseUntypedArgument,
  printAssignments,
  resolveAssignments,
  type UntypedArgument,
} from "./assignments.js";
export { caseRegions, verifyCaseRegions } from "./case-regions.js";
export { parseColonType, printColonType } from "./colon-type.js";
export { dimensionList, parseDimensionList, printDimensionList } from "./dimension-list.js";
export {
  dictionaryArray,
  functionSyntax,
  type ParsedSignature,
  type PrintSignatureOptions,
  parseFunctionBody,
  parseSignature,
  parseVisibility,
  printFunctionBody,
  printSignature,
} from "./function.js";
export {
  dynamicIndexList,
  type IndexListHook,
  type IndexListSyntax,
  indexListIsComplete,
  type ParsedIndexList,
  parenthesizedIndexList,
  parseIndexList,
  printIndexList,
  scalableIndexList,
  typedIndexList,
} from "./index-list.js";
export {
  type StridedSlice,
  verifyBranchWeights,
  verifyCast,
  verifyDestinations,
  verifyEdge,
  verifyIndexList,
  verifySlice,
  verifyYieldsResults,
} from "./interface-checks.js";
export { parseNamedOperands, printNamedOperands } from "./named-operands.js";
export { resultNamed } from "./result-names.js";
export {
  parseDestination,
  parseTypedOperands,
  printDestination,
  printTypedOperands,
  type TypedOperands,
} from "./typed-operands.js";
