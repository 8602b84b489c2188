// `odsgen/codegen`: what only generated code calls. Old bindings keep working, so no name here may go or change.

export { layoutOrIdentity } from "../builtin/wire.js";
export type { DialectBytecode, WireForm } from "../bytecode/codec.js";
export { compareStrings, sortedByKey } from "../core/bytes.js";
export { defineGuard } from "../core/casting.js";
export { defineDialect } from "../core/dialects/copies.js";
export type { AttrOrTypeDefinition } from "../core/dialects/dialect.js";
export { requireHook } from "../core/dialects/hooks.js";
export { checkInteger } from "../core/integers.js";
export { defineInterface } from "../core/interfaces.js";
export { mutateParameters } from "../core/interner.js";
export { perContext } from "../core/per-context.js";
export {
  type Constraint,
  checkOperands,
  checkOptionalProperty,
  checkParameter,
  checkParts,
  checkProperty,
  checkResults,
} from "../ir/definition/constraints.js";
export type { OpDefinition } from "../ir/definition/op-definition.js";
export { type OpInfo, opInfoNamed } from "../ir/definition/op-info.js";
export { backtrack, backtrackOp, consumeClauseSeparator, consumeIf } from "../text/formats/look-ahead.js";
export { opReadsBack, readableForm } from "../text/formats/read-back.js";
export { parseProperties } from "../text/parse/properties.js";
export { allAttributes } from "../text/print/op-printer.js";
export { APInt } from "./cpp/ap-int.js";
export {
  attributeElements,
  floatElements,
  isSignlessOr,
  type NamedAttribute,
  namedAttribute,
  VectorBuilder,
  vectorOf,
  wrappedIntegerAttr,
} from "./cpp/builtin.js";
export { errorAt, failure, type InFlightError, inFlight, type Message, opError, unreachable } from "./cpp/errors.js";
export {
  bitLength,
  int8,
  int16,
  int32,
  int64,
  nearestFloat,
  uint8,
  uint16,
  uint32,
  uint64,
  wholePart,
} from "./cpp/integers.js";
export { hasCountTrait, instancesOf, opsBeforeTerminator, removeAttribute, takeBlocks } from "./cpp/ir.js";
export {
  allAlike,
  append,
  between,
  Cursor,
  dropLast,
  enumerate,
  eraseWhere,
  filled,
  insertAll,
  interleave,
  isPermutation,
  isSorted,
  popped,
  resize,
  sameItems,
  sequence,
  sliceOf,
  sortBy,
  takeLast,
  zip,
} from "./cpp/lists.js";
export {
  castValue,
  flattenedTypes,
  isIdentityLayout,
  isPowerOfTwo,
  isStrided,
  nonZero,
  scaleElementWidth,
  shapesAgree,
} from "./cpp/ods.js";
export {
  byteLength,
  characterAt,
  charactersOf,
  characterText,
  escapedForC,
  escapedForMlir,
  exponentText,
  findBytes,
  findCharacter,
  findLastBytes,
  integerOfText,
  leadingInteger,
  lowerAscii,
  StringStream,
  sliceBytes,
  splitAt,
  type TextSink,
  textOfCharacters,
  trimmed,
  upperAscii,
} from "./cpp/strings.js";
export { ValueMap, ValueSet } from "./cpp/tables.js";
export { Copyable, compareFloats, copyOf, equal, overwrite, type Ref, ref, refBy, refTo, tuple } from "./cpp/values.js";
export type { BitEnumSyntax } from "./enums.js";
export {
  arrayProperty,
  bigintProperty,
  boolProperty,
  denseArrayProperty,
  type EnumPropertyOptions,
  enumProperty,
  initProperty,
  numberProperty,
  optionalProperty,
  type PropertyCodec,
  stringProperty,
  unitProperty,
} from "./properties.js";
export { checkNestedSegments, checkSegments, equalSegment, nestedSegments, setOperandSegment } from "./segments.js";
export { elementTypesOf, listOfOptional } from "./values.js";
