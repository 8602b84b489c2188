// The methods of builtin types.
import { type Code, quote, runtimeValue } from "../../code.js";
import { DIALECT, FLOAT_TYPES } from "../classes.js";
import { sharing } from "../convert.js";
import { callRuntime, dot, getCall, infix, invoke, prefix } from "../syntax.js";
import { bool } from "../terms.js";
import * as T from "../value-types.js";
import { computed, field, type MethodTables, method, type Overload } from "./overloads.js";

const { BOOL, INT, INT64, SHAPE, TYPE } = T;
const TYPES = T.arrayOf(TYPE);
const SHAPED = T.object("ShapedType");
const VECTOR_BUILDER = T.object("mlir::VectorType::Builder");
const DYNAMIC = runtimeValue("DYNAMIC");

const isAny = (self: Code, classes: string): Code => callRuntime("isa", self, ...classes.split(" ").map(runtimeValue));
const oneOf = (classes: string): Overload[] => method([], BOOL, (self) => isAny(self, classes));
const signlessOr = (classes: string): Overload[] =>
  computed([], (type, _, env) =>
    sharing(type, env, ({ code }) => bool(infix(callRuntime("isSignlessInteger", code), "||", isAny(code, classes)))),
  );
const integerTest = (name: string, ...rest: Code[]): Overload[] => [
  ...method([], BOOL, (self) => callRuntime(name, self, ...(rest.length > 0 ? ["undefined", ...rest] : []))),
  ...method([INT], BOOL, (self, width) => callRuntime(name, self, width, ...rest)),
];
const hasSignedness = (name: string): Overload[] =>
  method([], BOOL, (self) => infix(dot(self, "signedness"), "===", quote(name)));
const item = (list: string, self: Code, index: Code): Code => callRuntime("itemAt", dot(self, list), index);

/** `F32` for `Float32Type`, as in `isF32` and `getF32Type`. */
export const floatAbbreviation = (name: string): string =>
  name.replace("FloatTF", "TF").replace("Float", "F").replace("Type", "");

/** A vector type like another, but for some fields. */
function changedVector(
  parameters: Overload["parameters"],
  change: (self: Code, ...args: Code[]) => Record<string, Code | undefined>,
): Overload[] {
  return computed(parameters, (vector, args, env) =>
    sharing(vector, env, ({ code }) => {
      const kept = Object.fromEntries(["shape", "elementType", "scalableDims"].map((name) => [name, dot(code, name)]));
      const fields = { ...kept, ...change(code, ...args.map((arg) => arg.code)) };
      return { code: getCall(runtimeValue("VectorType"), env.context, fields), type: VECTOR_BUILDER };
    }),
  );
}

function without(list: Code, index: Code): Code {
  if (index === "0") return invoke(list, "slice", "1");
  return `[...${invoke(list, "slice", "0", index)}, ...${invoke(list, "slice", infix(index, "+", "1"))}]`;
}

const SIGNATURE = {
  getInputs: field("inputs", TYPES),
  getResults: field("results", TYPES),
  getNumInputs: field("inputs.length", INT),
  getNumResults: field("results.length", INT),
  getInput: method([INT], TYPE, (self, index) => item("inputs", self, index)),
  getResult: method([INT], TYPE, (self, index) => item("results", self, index)),
};

export const IDENTITY_OF_CLASS = method([], { kind: "typescript", code: "object" }, (self) => dot(self, "definition"));

export const OWNING_DIALECT = field("definition.dialect().name", T.objectOf(DIALECT));

export const TYPE_METHODS: MethodTables = {
  Dialect: { getNamespace: method([], T.STRING, (name) => name) },
  Type: {
    getDialect: OWNING_DIALECT,
    ...Object.fromEntries(
      FLOAT_TYPES.flatMap((name) => [
        [`is${floatAbbreviation(name)}`, oneOf(name)],
        [`is${name.replace("Type", "")}`, oneOf(name)],
      ]),
    ),
    isIndex: oneOf("IndexType"),
    isFloat: [
      ...oneOf("FloatType"),
      ...method([INT], BOOL, (self, width) =>
        infix(`${callRuntime("dynCast", self, runtimeValue("FloatType"))}?.width`, "===", width),
      ),
    ],
    isInteger: integerTest("isInteger"),
    isSignlessInteger: integerTest("isSignlessInteger"),
    isSignedInteger: integerTest("isInteger", '"signed"'),
    isUnsignedInteger: integerTest("isInteger", '"unsigned"'),
    isIntOrIndex: oneOf("IntegerType IndexType"),
    isIntOrFloat: oneOf("IntegerType FloatType"),
    isIntOrIndexOrFloat: oneOf("IntegerType IndexType FloatType"),
    isSignlessIntOrIndex: signlessOr("IndexType"),
    isSignlessIntOrFloat: signlessOr("FloatType"),
    isSignlessIntOrIndexOrFloat: signlessOr("IndexType FloatType"),
    getIntOrFloatBitWidth: method([], INT, (self) => callRuntime("bitWidthOf", self)),
    getTypeID: IDENTITY_OF_CLASS,
  },
  IntegerType: {
    getWidth: field("width", INT),
    getSignedness: field("signedness", T.SIGNEDNESS),
    isSignless: hasSignedness("signless"),
    isSigned: hasSignedness("signed"),
    isUnsigned: hasSignedness("unsigned"),
  },
  FloatType: { getWidth: field("width", INT), getFPMantissaWidth: field("format.precision", INT) },
  ComplexType: { getElementType: field("elementType", TYPE) },
  FunctionType: SIGNATURE,
  GraphType: SIGNATURE,
  TupleType: {
    getTypes: field("types", TYPES),
    getType: method([INT], TYPE, (self, index) => item("types", self, index)),
  },
  OpaqueType: { getDialectNamespace: field("dialectNamespace", T.STRING), getTypeData: field("typeData", T.STRING) },
  ShapedType: {
    getElementType: field("elementType", TYPE),
    getElementTypeBitWidth: method([], INT, (self) => callRuntime("bitWidthOf", dot(self, "elementType"))),
    getShape: field("shape", SHAPE),
    getRank: field("rank", INT),
    hasRank: field("hasRank", BOOL),
    getNumElements: field("numElements", INT64),
    getNumDynamicDims: field("numDynamicDims", INT),
    getDimSize: method([INT], INT64, (self, index) => item("shape", self, index)),
    isDynamicDim: method([INT], BOOL, (self, index) => infix(item("shape", self, index), "===", DYNAMIC)),
    isStaticDim: method([INT], BOOL, (self, index) => infix(item("shape", self, index), "!==", DYNAMIC)),
    hasStaticShape: [
      ...field("hasStaticShape", BOOL),
      ...method([SHAPE], BOOL, (self, shape) =>
        infix(dot(self, "hasStaticShape"), "&&", callRuntime("sameValue", dot(self, "shape"), shape)),
      ),
    ],
    cloneWith: method([T.optional(SHAPE), TYPE], SHAPED, (self, shape, element) =>
      invoke(self, "cloneWith", shape, element),
    ),
    clone: [
      ...method([TYPE], SHAPED, (self, element) => invoke(self, "cloneWith", "undefined", element)),
      ...method([SHAPE], SHAPED, (self, shape) => invoke(self, "cloneWith", shape, dot(self, "elementType"))),
      ...method([SHAPE, TYPE], SHAPED, (self, shape, element) => invoke(self, "cloneWith", shape, element)),
    ],
  },
  VectorType: {
    isScalable: field("isScalable", BOOL),
    getScalableDims: field("scalableDims", T.arrayOf(BOOL)),
    getNumScalableDims: field("scalableDims.filter(Boolean).length", INT),
    allDimsScalable: method([], BOOL, (self) =>
      infix(dot(self, "isScalable"), "&&", prefix("!", dot(self, "scalableDims.includes(false)"))),
    ),
    scaleElementBitwidth: method([INT], T.optional(T.object("VectorType")), (self, factor) =>
      callRuntime("scaleElementWidth", self, factor),
    ),
  },
  "VectorType::Builder": {
    setShape: [
      ...changedVector([SHAPE], (_, shape) => ({ shape, scalableDims: undefined })),
      ...changedVector([SHAPE, T.arrayOf(BOOL)], (_, shape, scalableDims) => ({ shape, scalableDims })),
    ],
    setElementType: changedVector([TYPE], (_, elementType) => ({ elementType })),
    setDim: changedVector([INT, INT64], (self, index, size) => ({
      shape: callRuntime("withItem", dot(self, "shape"), index, size),
    })),
    dropDim: changedVector([INT], (self, index) => ({
      shape: without(dot(self, "shape"), index),
      scalableDims: without(dot(self, "scalableDims"), index),
    })),
  },
  RankedTensorType: { getEncoding: field("encoding", T.optional(T.ATTRIBUTE)) },
  BaseMemRefType: {
    getMemorySpace: field("memorySpace", T.optional(T.ATTRIBUTE)),
    getMemorySpaceAsInt: method(
      [],
      INT,
      (self) => `Number(${callRuntime("dynCast", dot(self, "memorySpace"), runtimeValue("IntegerAttr"))}?.value ?? 0)`,
    ),
  },
  MemRefType: {
    isStrided: method([], BOOL, (self) => callRuntime("isStrided", self)),
    getLayout: computed([], ({ code }, _, env) => {
      const value = invoke(runtimeValue("AffineMap"), "identity", dot(code, "rank"));
      const identity = getCall(runtimeValue("AffineMapAttr"), env.context, { value });
      return { code: infix(dot(code, "layout"), "??", identity), type: T.ATTRIBUTE };
    }),
  },
};
