// Views: MLIR's names for subsets of a builtin class, as `BoolAttr` is for `IntegerAttr`. Each works with `instanceof`.
import {
  DenseArrayAttr,
  DenseIntOrFPElementsAttr,
  DenseStringElementsAttr,
  FileLineColRange,
  FusedLoc,
  IntegerAttr,
  NameLoc,
  SymbolRefAttr,
  UnknownLoc,
} from "../../generated/builtin/index.js";
import {
  Attribute,
  type Context,
  defineGuard,
  defineInterface,
  FloatType,
  type Guard,
  type Location,
  type ShapedType,
  type SourcePosition,
  type Type,
} from "../ir/index.js";
import {
  type Elements,
  encodeScalars,
  isScalarType,
  type ScalarInput,
  scalarTypeOf,
  type TypedArray,
} from "./dense-data.js";
import { f32, f64, i1, i8, i16, i32, i64, isSignlessInteger } from "./type-helpers.js";

/** A subset of a builtin class, such as `BoolAttr`. It works with `instanceof`, and `get` builds its values. */
export interface View<T, Input> extends Guard<T> {
  get(context: Context, input: Input): T;
}

function defineView<T, Input, Built = T>(
  name: string,
  test: (value: unknown) => boolean,
  get: (context: Context, input: Input) => Attribute,
): Guard<T> & { get(context: Context, input: Input): Built } {
  return { ...defineGuard<T>(name, test), get: (context, input) => get(context, input) as Built };
}

export interface ElementsAttr extends Attribute, Elements {
  readonly type: ShapedType;
}
export const ElementsAttr: Guard<ElementsAttr> = defineInterface("ElementsAttr", Attribute);

export interface BoolAttr extends IntegerAttr {
  readonly value: 0n | 1n;
}
export const BoolAttr: View<BoolAttr, boolean> = /* @__PURE__ */ defineView(
  "BoolAttr",
  (attr) => attr instanceof IntegerAttr && isSignlessInteger(attr.type, 1),
  (context, value) => IntegerAttr.get(context, { type: i1(context), value: value ? 1n : 0n }),
);

export interface FlatSymbolRefAttr extends SymbolRefAttr {
  readonly nestedReferences: readonly [];
}
export const FlatSymbolRefAttr: View<FlatSymbolRefAttr, string> = /* @__PURE__ */ defineView(
  "FlatSymbolRefAttr",
  (attr) => attr instanceof SymbolRefAttr && attr.nestedReferences.length === 0,
  (context, rootReference) => SymbolRefAttr.get(context, { rootReference }),
);

/** A `DenseArrayAttr` whose `values` are a specific typed array. */
export interface DenseArrayOf<Values extends TypedArray> extends DenseArrayAttr {
  readonly values: Values;
}

/** What may be given for a dense array: its own typed array, or a plain list. */
export type DenseArrayInput<Values extends TypedArray> = Values | readonly (Values[number] | boolean)[];

export interface DenseArrayKind<Values extends TypedArray> extends View<DenseArrayOf<Values>, DenseArrayInput<Values>> {
  elementType(context: Context): Type;
}

/** Defines the view of dense arrays with one element type. `Values` must be the typed array for that element type. */
export function denseArrayKind<Values extends TypedArray>(
  name: string,
  elementType: (context: Context) => Type,
): DenseArrayKind<Values> {
  const view = defineView<DenseArrayOf<Values>, DenseArrayInput<Values>>(
    name,
    (attr) => attr instanceof DenseArrayAttr && attr.elementType === elementType(attr.context),
    (context, values) => denseArray(elementType(context), values),
  );
  return { ...view, elementType };
}

export function denseArray(elementType: Type, values: ArrayLike<ScalarInput>): DenseArrayAttr {
  return DenseArrayAttr.get(elementType.context, { elementType, rawData: encodeScalars(elementType, values) });
}

export type DenseBoolArrayAttr = DenseArrayOf<Uint8Array>;
export const DenseBoolArrayAttr: DenseArrayKind<Uint8Array> = /* @__PURE__ */ denseArrayKind("DenseBoolArrayAttr", i1);
export type DenseI8ArrayAttr = DenseArrayOf<Int8Array>;
export const DenseI8ArrayAttr: DenseArrayKind<Int8Array> = /* @__PURE__ */ denseArrayKind("DenseI8ArrayAttr", i8);
export type DenseI16ArrayAttr = DenseArrayOf<Int16Array>;
export const DenseI16ArrayAttr: DenseArrayKind<Int16Array> = /* @__PURE__ */ denseArrayKind("DenseI16ArrayAttr", i16);
export type DenseI32ArrayAttr = DenseArrayOf<Int32Array>;
export const DenseI32ArrayAttr: DenseArrayKind<Int32Array> = /* @__PURE__ */ denseArrayKind("DenseI32ArrayAttr", i32);
export type DenseI64ArrayAttr = DenseArrayOf<BigInt64Array>;
export const DenseI64ArrayAttr: DenseArrayKind<BigInt64Array> = /* @__PURE__ */ denseArrayKind(
  "DenseI64ArrayAttr",
  i64,
);
export type DenseF32ArrayAttr = DenseArrayOf<Float32Array>;
export const DenseF32ArrayAttr: DenseArrayKind<Float32Array> = /* @__PURE__ */ denseArrayKind("DenseF32ArrayAttr", f32);
export type DenseF64ArrayAttr = DenseArrayOf<Float64Array>;
export const DenseF64ArrayAttr: DenseArrayKind<Float64Array> = /* @__PURE__ */ denseArrayKind("DenseF64ArrayAttr", f64);

/** What builds dense elements. `values` is in row-major order, or holds one for a splat. A complex number takes two. */
export interface DenseElementsInput {
  readonly type: ShapedType;
  readonly values: ArrayLike<ScalarInput>;
}

function denseElements(context: Context, { type, values }: DenseElementsInput): DenseIntOrFPElementsAttr {
  return DenseIntOrFPElementsAttr.get(context, {
    type,
    rawData: encodeScalars(scalarTypeOf(type.elementType), values),
  });
}

const isDense = (attr: unknown): attr is DenseElementsAttr =>
  attr instanceof DenseIntOrFPElementsAttr || attr instanceof DenseStringElementsAttr;
const holds = (attr: unknown, test: (elementType: Type) => boolean): boolean =>
  attr instanceof DenseIntOrFPElementsAttr && test(attr.type.elementType);

/** A `DenseIntOrFPElementsAttr` whose `values` are a specific typed array. */
export interface DenseElementsOf<Values extends TypedArray> extends DenseIntOrFPElementsAttr {
  /** All the elements in row-major order, or one for a splat. */
  readonly values: Values;
}

export type DenseElementsAttr = DenseIntOrFPElementsAttr | DenseStringElementsAttr;
export const DenseElementsAttr: Guard<DenseElementsAttr> & {
  get(context: Context, input: DenseElementsInput): DenseIntOrFPElementsAttr;
} = /* @__PURE__ */ defineView("DenseElementsAttr", isDense, denseElements);

export type DenseIntElementsAttr = DenseIntOrFPElementsAttr;
export const DenseIntElementsAttr: View<DenseIntElementsAttr, DenseElementsInput> = /* @__PURE__ */ defineView(
  "DenseIntElementsAttr",
  (attr) => holds(attr, (type) => isScalarType(type) && !(type instanceof FloatType)),
  denseElements,
);

export type DenseFPElementsAttr = DenseIntOrFPElementsAttr;
export const DenseFPElementsAttr: View<DenseFPElementsAttr, DenseElementsInput> = /* @__PURE__ */ defineView(
  "DenseFPElementsAttr",
  (attr) => holds(attr, (type) => type instanceof FloatType),
  denseElements,
);

export type SplatElementsAttr = DenseElementsAttr;
export const SplatElementsAttr: Guard<SplatElementsAttr> = /* @__PURE__ */ defineGuard(
  "SplatElementsAttr",
  (attr) => isDense(attr) && attr.isSplat,
);

export type FileLineColLoc = FileLineColRange;
export const FileLineColLoc: View<FileLineColLoc, SourcePosition> = /* @__PURE__ */ defineView(
  "FileLineColLoc",
  (attr) => attr instanceof FileLineColRange && attr.startLine === attr.endLine && attr.startColumn === attr.endColumn,
  (context, position) => context.locationAt(position),
);

/** `loc("a.py":3:7)`. Lines and columns count from 1, and a column of 0 is unknown. */
export function fileLocation(context: Context, filename: string, line: number, column = 0): FileLineColLoc {
  return FileLineColLoc.get(context, { filename, line, column });
}

/** `loc("x")`, or with a child `loc("x"("a.py":3:7))`. */
export function nameLocation(context: Context, name: string, childLoc?: Location): NameLoc {
  return NameLoc.get(context, { name, childLoc });
}

/** Fuses locations as MLIR does: without unknown ones, repeats, or nested fusions of the same metadata. */
export function fuseLocations(context: Context, locations: readonly Location[], metadata?: Attribute): Location {
  const unknown = UnknownLoc.get(context);
  const parts = locations.flatMap((location) => {
    if (location instanceof FusedLoc && location.metadata === metadata) return location.locations;
    return location === unknown ? [] : [location];
  });
  const distinct = parts.length === 0 ? [unknown] : [...new Set(parts)];
  return distinct.length === 1 && !metadata ? distinct[0] : FusedLoc.get(context, { locations: distinct, metadata });
}
