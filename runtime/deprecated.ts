// The names that `odsgen/runtime` had in 0.1.0 and that now belong elsewhere. They stay, so that old code keeps working.

export {
  /** @deprecated It served only some of MLIR's dialects. Copy it from defs/upstream/shared. */
  type AppliedAffineMap,
  /** @deprecated It served only some of MLIR's dialects. Copy it from defs/upstream/shared. */
  affineOperandsFit,
  /** @deprecated It served only some of MLIR's dialects. Copy it from defs/upstream/shared. */
  parseAffineExprOfOperands,
  /** @deprecated It served only some of MLIR's dialects. Copy it from defs/upstream/shared. */
  parseAffineMapOfOperands,
  /** @deprecated It served only some of MLIR's dialects. Copy it from defs/upstream/shared. */
  parseDimsAndSymbols,
  /** @deprecated It served only some of MLIR's dialects. Copy it from defs/upstream/shared. */
  printAffineMapOfOperands,
  /** @deprecated It served only some of MLIR's dialects. Copy it from defs/upstream/shared. */
  printDimsAndSymbols,
} from "../defs/upstream/shared/affine-operands.js";
export {
  /** @deprecated It served only some of MLIR's dialects. Copy it from defs/upstream/shared. */
  parseCounterRange,
  /** @deprecated It served only some of MLIR's dialects. Copy it from defs/upstream/shared. */
  printCounterRange,
} from "../defs/upstream/shared/counter-range.js";
export {
  /** @deprecated It served only some of MLIR's dialects. Copy it from defs/upstream/shared. */
  type PrefetchHints,
  /** @deprecated It served only some of MLIR's dialects. Copy it from defs/upstream/shared. */
  parsePrefetchHints,
  /** @deprecated It served only some of MLIR's dialects. Copy it from defs/upstream/shared. */
  printPrefetchHints,
} from "../defs/upstream/shared/prefetch-hints.js";
export {
  /** @deprecated It served only some of MLIR's dialects. Copy it from defs/upstream/shared. */
  switchCases,
} from "../defs/upstream/shared/switch-cases.js";
export {
  /** @deprecated It served only some of MLIR's dialects. Copy it from defs/upstream/shared. */
  whileLoopSyntax,
} from "../defs/upstream/shared/while-loop.js";
export type {
  /** @deprecated Import it from "odsgen/codegen". */
  DialectBytecode,
  /** @deprecated Import it from "odsgen/codegen". */
  WireForm,
} from "./bytecode/codec.js";
export type {
  /** @deprecated Import it from "odsgen/hooks". */
  BytecodeReader,
} from "./bytecode/reader.js";
export type {
  /** @deprecated Import it from "odsgen/hooks". */
  BytecodeWriter,
} from "./bytecode/writer.js";
export {
  /** @deprecated Import it from "odsgen/codegen". */
  castValue,
  /** @deprecated Import it from "odsgen/codegen". */
  flattenedTypes,
  /** @deprecated Import it from "odsgen/hooks". */
  integerElements,
  /** @deprecated Import it from "odsgen/codegen". */
  isIdentityLayout,
  /** @deprecated Import it from "odsgen/codegen". */
  isPowerOfTwo,
  /** @deprecated Import it from "odsgen/codegen". */
  isStrided,
  /** @deprecated Import it from "odsgen/hooks". */
  itemAt,
  /** @deprecated Import it from "odsgen/codegen". */
  nonZero,
  /** @deprecated Import it from "odsgen/codegen". */
  scaleElementWidth,
  /** @deprecated Import it from "odsgen/codegen". */
  shapesAgree,
  /** @deprecated Import it from "odsgen/hooks". */
  signedValueOf,
  /** @deprecated Import it from "odsgen/hooks". */
  unsignedValueOf,
  /** @deprecated Import it from "odsgen/hooks". */
  withItem,
} from "./codegen/cpp/ods.js";
export {
  /** @deprecated Import it from "odsgen/hooks". */
  BitEnum,
  /** @deprecated Import it from "odsgen/codegen". */
  type BitEnumSyntax,
  /** @deprecated Import it from "odsgen/hooks". */
  IntEnum,
} from "./codegen/enums.js";
export {
  /** @deprecated Import it from "odsgen/codegen". */
  arrayProperty,
  /** @deprecated Import it from "odsgen/codegen". */
  bigintProperty,
  /** @deprecated Import it from "odsgen/codegen". */
  boolProperty,
  /** @deprecated Import it from "odsgen/codegen". */
  denseArrayProperty,
  /** @deprecated Import it from "odsgen/codegen". */
  type EnumPropertyOptions,
  /** @deprecated Import it from "odsgen/codegen". */
  enumProperty,
  /** @deprecated Import it from "odsgen/codegen". */
  initProperty,
  /** @deprecated Import it from "odsgen/codegen". */
  numberProperty,
  /** @deprecated Import it from "odsgen/codegen". */
  optionalProperty,
  /** @deprecated Import it from "odsgen/codegen". */
  type PropertyCodec,
  /** @deprecated Import it from "odsgen/codegen". */
  stringProperty,
  /** @deprecated Import it from "odsgen/codegen". */
  unitProperty,
} from "./codegen/properties.js";
export {
  /** @deprecated Import it from "odsgen/codegen". */
  checkNestedSegments,
  /** @deprecated Import it from "odsgen/codegen". */
  checkSegments,
  /** @deprecated Import it from "odsgen/codegen". */
  equalSegment,
  /** @deprecated Import it from "odsgen/codegen". */
  nestedSegments,
  /** @deprecated Import it from "odsgen/hooks". */
  operandSegment,
  /** @deprecated Import it from "odsgen/hooks". */
  resultSegment,
  /** @deprecated Import it from "odsgen/hooks". */
  segmentSizes,
  /** @deprecated Import it from "odsgen/codegen". */
  setOperandSegment,
} from "./codegen/segments.js";
export {
  /** @deprecated Import it from "odsgen/codegen". */
  elementTypesOf,
  /** @deprecated Import it from "odsgen/codegen". */
  listOfOptional,
} from "./codegen/values.js";
export {
  /** @deprecated Import it from "odsgen/hooks". */
  bytesToString,
  /** @deprecated Import it from "odsgen/codegen". */
  sortedByKey,
  /** @deprecated Import it from "odsgen/hooks". */
  stringToBytes,
} from "./core/bytes.js";
export {
  /** @deprecated Import it from "odsgen/codegen". */
  defineGuard,
  /** @deprecated Import it from "odsgen/hooks". */
  present,
} from "./core/casting.js";
export {
  /** @deprecated Import it from "odsgen/hooks". */
  invalid,
} from "./core/diagnostics.js";
export type {
  /** @deprecated Import it from "odsgen/codegen". */
  AttrOrTypeDefinition,
  /** @deprecated Import it from "odsgen/hooks". */
  AttrOrTypeHooks,
  /** @deprecated Import it from "odsgen/hooks". */
  DialectHooks,
} from "./core/dialects/dialect.js";
export {
  /** @deprecated Import it from "odsgen/hooks". */
  mergeHooks,
  /** @deprecated Import it from "odsgen/codegen". */
  requireHook,
  /** @deprecated Import it from "odsgen/hooks". */
  todo,
} from "./core/dialects/hooks.js";
export {
  /** @deprecated Import it from "odsgen/hooks". */
  doubleDouble,
} from "./core/float/formats.js";
export {
  /** @deprecated Import it from "odsgen/codegen". */
  checkInteger,
  /** @deprecated Import it from "odsgen/hooks". */
  fitsInteger,
  /** @deprecated Import it from "odsgen/hooks". */
  wrapInteger,
} from "./core/integers.js";
export {
  /** @deprecated Import it from "odsgen/codegen". */
  defineInterface,
  /** @deprecated Import it from "odsgen/hooks". */
  type MethodHooks,
} from "./core/interfaces.js";
export {
  /** @deprecated Import it from "odsgen/codegen". */
  mutateParameters,
} from "./core/interner.js";
export {
  /** @deprecated Import it from "odsgen/codegen". */
  perContext,
} from "./core/per-context.js";
export {
  /** @deprecated Import it from "odsgen/hooks". */
  type Hashable,
  /** @deprecated Import it from "odsgen/hooks". */
  sameValue,
} from "./core/structural.js";
export {
  /** @deprecated Import it from "odsgen/hooks". */
  parseArrowTypes,
  /** @deprecated Import it from "odsgen/hooks". */
  parseOptionalArrowTypes,
  /** @deprecated Import it from "odsgen/hooks". */
  printOptionalArrowTypes,
} from "./hooks/arrow-types.js";
export {
  /** @deprecated Import it from "odsgen/hooks". */
  type Assignment,
  /** @deprecated Import it from "odsgen/hooks". */
  parseAssignments,
  /** @deprecated Import it from "odsgen/hooks". */
  parseUntypedArgument,
  /** @deprecated Import it from "odsgen/hooks". */
  printAssignments,
  /** @deprecated Import it from "odsgen/hooks". */
  resolveAssignments,
  /** @deprecated Import it from "odsgen/hooks". */
  type UntypedArgument,
} from "./hooks/assignments.js";
export {
  /** @deprecated Import it from "odsgen/hooks". */
  caseRegions,
  /** @deprecated Import it from "odsgen/hooks". */
  verifyCaseRegions,
} from "./hooks/case-regions.js";
export {
  /** @deprecated Import it from "odsgen/hooks". */
  parseColonType,
  /** @deprecated Import it from "odsgen/hooks". */
  printColonType,
} from "./hooks/colon-type.js";
export {
  /** @deprecated Import it from "odsgen/hooks". */
  dimensionList,
  /** @deprecated Import it from "odsgen/hooks". */
  parseDimensionList,
  /** @deprecated Import it from "odsgen/hooks". */
  printDimensionList,
} from "./hooks/dimension-list.js";
export {
  /** @deprecated Import it from "odsgen/hooks". */
  dictionaryArray,
  /** @deprecated Import it from "odsgen/hooks". */
  functionSyntax,
  /** @deprecated Import it from "odsgen/hooks". */
  type ParsedSignature,
  /** @deprecated Import it from "odsgen/hooks". */
  type PrintSignatureOptions,
  /** @deprecated Import it from "odsgen/hooks". */
  parseFunctionBody,
  /** @deprecated Import it from "odsgen/hooks". */
  parseSignature,
  /** @deprecated Import it from "odsgen/hooks". */
  parseVisibility,
  /** @deprecated Import it from "odsgen/hooks". */
  printFunctionBody,
  /** @deprecated Import it from "odsgen/hooks". */
  printSignature,
} from "./hooks/function.js";
export {
  /** @deprecated Import it from "odsgen/hooks". */
  dynamicIndexList,
  /** @deprecated Import it from "odsgen/hooks". */
  type IndexListHook,
  /** @deprecated Import it from "odsgen/hooks". */
  type IndexListSyntax,
  /** @deprecated Import it from "odsgen/hooks". */
  indexListIsComplete,
  /** @deprecated Import it from "odsgen/hooks". */
  type ParsedIndexList,
  /** @deprecated Import it from "odsgen/hooks". */
  parenthesizedIndexList,
  /** @deprecated Import it from "odsgen/hooks". */
  parseIndexList,
  /** @deprecated Import it from "odsgen/hooks". */
  printIndexList,
  /** @deprecated Import it from "odsgen/hooks". */
  scalableIndexList,
  /** @deprecated Import it from "odsgen/hooks". */
  typedIndexList,
} from "./hooks/index-list.js";
export {
  /** @deprecated Import it from "odsgen/hooks". */
  type StridedSlice,
  /** @deprecated Import it from "odsgen/hooks". */
  verifyBranchWeights,
  /** @deprecated Import it from "odsgen/hooks". */
  verifyCast,
  /** @deprecated Import it from "odsgen/hooks". */
  verifyDestinations,
  /** @deprecated Import it from "odsgen/hooks". */
  verifyEdge,
  /** @deprecated Import it from "odsgen/hooks". */
  verifyIndexList,
  /** @deprecated Import it from "odsgen/hooks". */
  verifySlice,
  /** @deprecated Import it from "odsgen/hooks". */
  verifyYieldsResults,
} from "./hooks/interface-checks.js";
export {
  /** @deprecated Import it from "odsgen/hooks". */
  parseNamedOperands,
  /** @deprecated Import it from "odsgen/hooks". */
  printNamedOperands,
} from "./hooks/named-operands.js";
export {
  /** @deprecated Import it from "odsgen/hooks". */
  resultNamed,
} from "./hooks/result-names.js";
export {
  /** @deprecated Import it from "odsgen/hooks". */
  parseDestination,
  /** @deprecated Import it from "odsgen/hooks". */
  parseTypedOperands,
  /** @deprecated Import it from "odsgen/hooks". */
  printDestination,
  /** @deprecated Import it from "odsgen/hooks". */
  printTypedOperands,
  /** @deprecated Import it from "odsgen/hooks". */
  type TypedOperands,
} from "./hooks/typed-operands.js";
export {
  /** @deprecated Import it from "odsgen/codegen". */
  type Constraint,
  /** @deprecated Import it from "odsgen/codegen". */
  checkOperands,
  /** @deprecated Import it from "odsgen/codegen". */
  checkOptionalProperty,
  /** @deprecated Import it from "odsgen/codegen". */
  checkParameter,
  /** @deprecated Import it from "odsgen/codegen". */
  checkParts,
  /** @deprecated Import it from "odsgen/codegen". */
  checkProperty,
  /** @deprecated Import it from "odsgen/codegen". */
  checkResults,
} from "./ir/definition/constraints.js";
export type {
  /** @deprecated Import it from "odsgen/hooks". */
  FoldResult,
  /** @deprecated Import it from "odsgen/hooks". */
  FunctionSignature,
  /** @deprecated Import it from "odsgen/hooks". */
  MemoryEffect,
  /** @deprecated Import it from "odsgen/codegen". */
  OpDefinition,
  /** @deprecated Import it from "odsgen/hooks". */
  OpHooks,
} from "./ir/definition/op-definition.js";
export type {
  /** @deprecated Import it from "odsgen/hooks". */
  OperationState,
} from "./ir/state.js";
export {
  /** @deprecated Import it from "odsgen/hooks". */
  type AffineNameReader,
  /** @deprecated Import it from "odsgen/hooks". */
  parseAffineExpr,
} from "./text/parse/affine.js";
export type {
  /** @deprecated Import it from "odsgen/hooks". */
  Punctuation,
  /** @deprecated Import it from "odsgen/hooks". */
  TokenKind,
} from "./text/parse/lexer.js";
export type {
  /** @deprecated Import it from "odsgen/hooks". */
  DeferredLocation,
  /** @deprecated Import it from "odsgen/hooks". */
  OpParser,
  /** @deprecated Import it from "odsgen/hooks". */
  ParseRegionOptions,
  /** @deprecated Import it from "odsgen/hooks". */
  RegionArgument,
} from "./text/parse/op-parser.js";
export {
  /** @deprecated Import it from "odsgen/hooks". */
  parseGenericForm,
  /** @deprecated Import it from "odsgen/hooks". */
  parseNamedOperation,
} from "./text/parse/operation.js";
export type {
  /** @deprecated Import it from "odsgen/hooks". */
  Parser,
} from "./text/parse/parser.js";
export {
  /** @deprecated Import it from "odsgen/hooks". */
  parseDimensions,
} from "./text/parse/type.js";
export type {
  /** @deprecated Import it from "odsgen/hooks". */
  UnresolvedOperand,
} from "./text/parse/value-scopes.js";
export type {
  /** @deprecated Import it from "odsgen/hooks". */
  Elided,
  /** @deprecated Import it from "odsgen/hooks". */
  OpPrinter,
  /** @deprecated Import it from "odsgen/hooks". */
  PrintRegionOptions,
} from "./text/print/op-printer.js";
export type {
  /** @deprecated Import it from "odsgen/hooks". */
  Printer,
} from "./text/print/printer.js";
export {
  /** @deprecated Import it from "odsgen/hooks". */
  broadcastShape,
  /** @deprecated Import it from "odsgen/hooks". */
  shapesAreCompatible,
} from "./verify/shapes.js";
export {
  /** @deprecated Import it from "odsgen/hooks". */
  verifyTypesMatch,
} from "./verify/value-traits.js";
