// How builtin types and attributes are made: `Builder`'s methods, and each class's static ones, without the context.
import { type Code, runtimeValue } from "../../code.js";
import { DENSE_ARRAYS, FLOAT_TYPES } from "../classes.js";
import { arrow, callRuntime, dot, getCall, infix, invoke, ternary } from "../syntax.js";
import { freshName } from "../terms.js";
import type { ValueType } from "../types.js";
import * as T from "../value-types.js";
import { computed, type Methods, type MethodTables, method, type Overload } from "./overloads.js";
import { DENSE_ELEMENT_TYPES } from "./ranges.js";
import { floatAbbreviation } from "./types.js";

const { APFLOAT, APINT, ATTRIBUTE, BOOL, DOUBLE, INT, INT64, SHAPE, STRING, TYPE } = T;
const TYPES = T.arrayOf(TYPE);
const AFFINE_MAP = T.object("AffineMap");
const MAYBE_ATTRIBUTE = T.optional(ATTRIBUTE);
const HELPERS = new Map(
  Object.entries({
    IndexType: "index",
    NoneType: "none",
    BFloat16Type: "bf16",
    Float16Type: "f16",
    Float32Type: "f32",
    Float64Type: "f64",
  }),
);

/** A `get` whose arguments are these fields, in order. The first `least` must be given. */
function getter(
  name: string,
  fields: Readonly<Record<string, ValueType>>,
  least = Object.keys(fields).length,
): Overload[] {
  const names = Object.keys(fields);
  return names
    .slice(least - 1)
    .flatMap((_, extra) =>
      method(Object.values(fields).slice(0, least + extra), T.object(name), (context, ...args) =>
        getCall(runtimeValue(name), context, Object.fromEntries(args.map((arg, index) => [names[index], arg]))),
      ),
    );
}

function singleton(name: string): Overload[] {
  const helper = HELPERS.get(name);
  return method([], T.object(name), (context) =>
    helper ? callRuntime(helper, context) : getCall(runtimeValue(name), context),
  );
}

const view = (name: string, input: ValueType): Overload[] =>
  method([input], T.object(name), (context, value) => invoke(runtimeValue(name), "get", context, value));

function integerType(context: Code, width: Code, signedness?: Code): Code {
  const hasHelper = !signedness && ["1", "8", "16", "32", "64"].includes(width);
  return hasHelper
    ? callRuntime(`i${width}`, context)
    : getCall(runtimeValue("IntegerType"), context, { width, signedness });
}

const signednessOf = (isSigned: Code): Code =>
  isSigned === "true" ? '"signed"' : isSigned === "false" ? '"unsigned"' : ternary(isSigned, '"signed"', '"unsigned"');

const INTEGER_TYPE = T.object("IntegerType");
const signlessType = method([INT], INTEGER_TYPE, (context, width) => integerType(context, width));
const integerAttr = (type: (context: Code) => Code): Overload[] =>
  method([APINT], T.object("IntegerAttr"), (context, value) =>
    getCall(runtimeValue("IntegerAttr"), context, { type: type(context), value }),
  );
const sizedIntegerAttr = (width: number, signedness?: Code): Overload[] =>
  integerAttr((context) => integerType(context, `${width}`, signedness));
const floatAttr = (helper: string): Overload[] =>
  method([APFLOAT], T.object("FloatAttr"), (context, value) =>
    getCall(runtimeValue("FloatAttr"), context, { type: callRuntime(helper, context), value }),
  );

/** An `ArrayAttr` of what `make` gives for each item. */
function arrayAttr([make]: readonly Overload[]): Overload[] {
  return computed([T.arrayOf(make.parameters[0])], (context, [list], env) => {
    const [name, inner] = freshName("item", env);
    const value = list.items
      ? `[${list.items.map((item) => make.build(context, [item], env).code).join(", ")}]`
      : invoke(
          list.code,
          "map",
          arrow([name], make.build(context, [{ code: name, type: make.parameters[0] }], inner).code),
        );
    return { code: getCall(runtimeValue("ArrayAttr"), context.code, { value }), type: T.object("ArrayAttr") };
  });
}

const denseElements = (name: string): Overload[] =>
  [APINT, DOUBLE, APFLOAT].flatMap((element) =>
    method([T.object("ShapedType"), T.arrayOf(element)], T.object(name), (context, type, values) =>
      getCall(runtimeValue(name), context, { type, values }),
    ),
  );

/** `getI32TensorAttr` and its like. */
const denseList = (container: string, element: (context: Code) => Code): Overload[] =>
  method([SHAPE], T.object("DenseIntElementsAttr"), (context, values) => {
    const type = getCall(runtimeValue(container), context, {
      shape: `[BigInt(${dot(values, "length")})]`,
      elementType: element(context),
    });
    return getCall(runtimeValue("DenseIntElementsAttr"), context, { type, values });
  });

const dictionary = (context: Code, value: Code): Code => getCall(runtimeValue("DictionaryAttr"), context, { value });

const GET = {
  ...Object.fromEntries(
    [...FLOAT_TYPES, "IndexType", "NoneType", "UnitAttr", "UnknownLoc"].map((name) => [name, singleton(name)]),
  ),
  ...Object.fromEntries(
    Object.entries(DENSE_ELEMENT_TYPES).map(([kind, element]) => [
      `Dense${kind}ArrayAttr`,
      view(`Dense${kind}ArrayAttr`, T.arrayOf(element)),
    ]),
  ),
  IntegerType: [...signlessType, ...getter("IntegerType", { width: INT, signedness: T.SIGNEDNESS })],
  ComplexType: getter("ComplexType", { elementType: TYPE }),
  FunctionType: getter("FunctionType", { inputs: TYPES, results: TYPES }),
  TupleType: getter("TupleType", { types: TYPES }),
  VectorType: getter("VectorType", { shape: SHAPE, elementType: TYPE, scalableDims: T.arrayOf(BOOL) }, 2),
  RankedTensorType: getter("RankedTensorType", { shape: SHAPE, elementType: TYPE, encoding: MAYBE_ATTRIBUTE }, 2),
  UnrankedTensorType: getter("UnrankedTensorType", { elementType: TYPE }),
  MemRefType: getter(
    "MemRefType",
    { shape: SHAPE, elementType: TYPE, layout: MAYBE_ATTRIBUTE, memorySpace: MAYBE_ATTRIBUTE },
    2,
  ),
  UnrankedMemRefType: getter("UnrankedMemRefType", { elementType: TYPE, memorySpace: MAYBE_ATTRIBUTE }),
  OpaqueType: getter("OpaqueType", { dialectNamespace: STRING, typeData: STRING }),
  IntegerAttr: getter("IntegerAttr", { type: TYPE, value: APINT }),
  FloatAttr: getter("FloatAttr", { type: T.object("FloatType"), value: APFLOAT }),
  BoolAttr: view("BoolAttr", BOOL),
  StringAttr: [
    ...getter("StringAttr", { value: STRING, type: TYPE }, 1),
    ...method([], T.object("StringAttr"), (context) => getCall(runtimeValue("StringAttr"), context, { value: '""' })),
  ],
  TypeAttr: getter("TypeAttr", { value: TYPE }),
  ArrayAttr: getter("ArrayAttr", { value: T.arrayOf(ATTRIBUTE) }),
  // Only the empty one: a `NamedAttribute` has no translation.
  DictionaryAttr: [
    ...method([], T.object("DictionaryAttr"), (context) => dictionary(context, "new Map()")),
    ...method([T.arrayOf(T.VOID)], T.object("DictionaryAttr"), (context) => dictionary(context, "new Map()")),
  ],
  SymbolRefAttr: view("FlatSymbolRefAttr", STRING),
  FlatSymbolRefAttr: view("FlatSymbolRefAttr", STRING),
  AffineMapAttr: getter("AffineMapAttr", { value: AFFINE_MAP }),
  IntegerSetAttr: getter("IntegerSetAttr", { value: T.object("IntegerSet") }),
  StridedLayoutAttr: getter("StridedLayoutAttr", { offset: INT64, strides: SHAPE }),
  DenseElementsAttr: denseElements("DenseElementsAttr"),
  DenseIntElementsAttr: denseElements("DenseIntElementsAttr"),
  DenseFPElementsAttr: denseElements("DenseFPElementsAttr"),
  NameLoc: getter("NameLoc", { name: STRING, childLoc: T.object("Location") }, 1),
} satisfies Methods;

const get = (name: string): readonly Overload[] => (GET as Methods)[name];
const identityMap = method([INT], AFFINE_MAP, (_, rank) => invoke(runtimeValue("AffineMap"), "identity", rank));
const comparedToDynamic = (operator: string): Overload[] =>
  method([INT64], BOOL, (_, size) => infix(size, operator, runtimeValue("DYNAMIC")));

export const STATIC_METHODS: MethodTables = {
  ...Object.fromEntries(Object.entries(GET).map(([name, overloads]) => [name, { get: overloads }])),
  ShapedType: {
    isDynamic: comparedToDynamic("==="),
    isStatic: comparedToDynamic("!=="),
    isDynamicShape: method([SHAPE], BOOL, (_, shape) => invoke(shape, "includes", runtimeValue("DYNAMIC"))),
  },
  FloatType: Object.fromEntries(FLOAT_TYPES.map((name) => [`get${floatAbbreviation(name)}`, get(name)])),
  DistinctAttr: {
    create: method([ATTRIBUTE], T.object("DistinctAttr"), (context, attr) =>
      invoke(runtimeValue("DistinctAttr"), "create", context, attr),
    ),
  },
  AffineMap: {
    getMultiDimIdentityMap: method([INT, T.CONTEXT], AFFINE_MAP, (_, rank) =>
      invoke(runtimeValue("AffineMap"), "identity", rank),
    ),
  },
};

const indexAttr = integerAttr((context) => callRuntime("index", context));
const named = (names: string): Methods => Object.fromEntries(names.split(" ").map((name) => [`get${name}`, get(name)]));

export const BUILDER_METHODS: Methods = {
  ...named("IndexType NoneType FunctionType TupleType UnitAttr UnknownLoc BoolAttr IntegerAttr FloatAttr StringAttr"),
  ...named("ArrayAttr DictionaryAttr"),
  ...named(
    Object.keys(DENSE_ARRAYS)
      .map((kind) => `Dense${kind}ArrayAttr`)
      .join(" "),
  ),
  ...Object.fromEntries(FLOAT_TYPES.map((name) => [`get${floatAbbreviation(name)}Type`, get(name)])),
  ...Object.fromEntries(
    [1, 2, 4, 8, 16, 32, 64].flatMap((width) => [
      [`getI${width}Type`, method([], INTEGER_TYPE, (context) => integerType(context, `${width}`))],
      [`getI${width}IntegerAttr`, sizedIntegerAttr(width)],
    ]),
  ),
  getIntegerType: [
    ...signlessType,
    ...method([INT, BOOL], INTEGER_TYPE, (context, width, isSigned) =>
      integerType(context, width, signednessOf(isSigned)),
    ),
  ],
  getSI32IntegerAttr: sizedIntegerAttr(32, '"signed"'),
  getUI32IntegerAttr: sizedIntegerAttr(32, '"unsigned"'),
  getIndexAttr: indexAttr,
  getF16FloatAttr: floatAttr("f16"),
  getF32FloatAttr: floatAttr("f32"),
  getF64FloatAttr: floatAttr("f64"),
  getBoolArrayAttr: arrayAttr(GET.BoolAttr),
  getI32ArrayAttr: arrayAttr(sizedIntegerAttr(32)),
  getI64ArrayAttr: arrayAttr(sizedIntegerAttr(64)),
  getIndexArrayAttr: arrayAttr(indexAttr),
  getF32ArrayAttr: arrayAttr(floatAttr("f32")),
  getF64ArrayAttr: arrayAttr(floatAttr("f64")),
  getStrArrayAttr: arrayAttr(GET.StringAttr),
  getTypeArrayAttr: arrayAttr(GET.TypeAttr),
  getAffineMapArrayAttr: arrayAttr(GET.AffineMapAttr),
  getI32TensorAttr: denseList("RankedTensorType", (context) => callRuntime("i32", context)),
  getI64TensorAttr: denseList("RankedTensorType", (context) => callRuntime("i64", context)),
  getIndexTensorAttr: denseList("RankedTensorType", (context) => callRuntime("index", context)),
  getI32VectorAttr: denseList("VectorType", (context) => callRuntime("i32", context)),
  getI64VectorAttr: denseList("VectorType", (context) => callRuntime("i64", context)),
  getMultiDimIdentityMap: identityMap,
};
