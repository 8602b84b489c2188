// Everything that the generated builtin dialect may import. To avoid a cycle, nothing here depends on a builtin class.

export type { DialectBytecode, WireForm } from "../bytecode/codec.js";
export type { BytecodeReader } from "../bytecode/reader.js";
export type { DialectVersion } from "../bytecode/versions.js";
export type { BytecodeWriter } from "../bytecode/writer.js";
export { AffineMap, IntegerSet } from "../core/affine/index.js";
export { bytesToString, sortedByKey, stringToBytes } from "../core/bytes.js";
export { cast, defineGuard, dynCast, type Guard, isa, type Kind, present } from "../core/casting.js";
export type { Context } from "../core/context.js";
export { type Diagnostic, DiagnosticError, formatDiagnostic, invalid } from "../core/diagnostics.js";
export type { AttrOrTypeDefinition, AttrOrTypeHooks, Dialect, DialectHooks } from "../core/dialects/dialect.js";
export { mergeHooks, requireHook, todo } from "../core/dialects/hooks.js";
export { type FloatFormat, FloatValue, floatFormats } from "../core/float/index.js";
export { checkInteger, fitsInteger, type Signedness, wrapInteger } from "../core/integers.js";
export { defineInterface, type Interface, type MethodHooks, TypedAttr } from "../core/interfaces.js";
export { Attribute, forEachSubElement, Type } from "../core/interned.js";
export { mutateParameters } from "../core/interner.js";
export { Location } from "../core/location.js";
export { perContext } from "../core/per-context.js";
export type { SourcePosition } from "../core/source.js";
export { type Hashable, sameValue } from "../core/structural.js";
export { BaseMemRefType, DYNAMIC, FloatType, ShapedType, TensorType } from "../core/type-families.js";
export type { OpParser, RegionArgument, UnresolvedOperand } from "../text/parse/op-parser.js";
export type { Parser } from "../text/parse/parser.js";
export type { OpPrinter } from "../text/print/op-printer.js";
export type { Printer } from "../text/print/printer.js";
export { Block } from "./block.js";
export { Builder, type CommonOpFields, type GenericOpFields } from "./builder.js";
export {
  type Constraint,
  checkOperands,
  checkOptionalProperty,
  checkParameter,
  checkParts,
  checkProperty,
  checkResults,
} from "./definition/constraints.js";
export type {
  FoldResult,
  FunctionSignature,
  MemoryEffect,
  OpClass,
  OpDefinition,
  OpHooks,
} from "./definition/op-definition.js";
export { Operation } from "./operation.js";
export { Region } from "./region.js";
export type { OperationState } from "./state.js";
export { BlockArgument, OpResult, typesOf, type Use, Value } from "./value.js";
export type { Visitor, WalkOptions } from "./walk.js";
