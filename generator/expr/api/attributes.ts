// The methods of builtin attributes. Those that are lists also have the methods of ranges.ts.
import { type Code, runtimeValue } from "../../code.js";
import { callRuntime, dot, getCall, infix, invoke } from "../syntax.js";
import * as T from "../value-types.js";
import { aliases, computed, field, type MethodTables, method, type Overload } from "./overloads.js";
import { IDENTITY_OF_CLASS, OWNING_DIALECT } from "./types.js";

const { ATTRIBUTE, BOOL, INT, INT64, STRING, TYPE } = T;
const LOCATION = T.object("Location");

const isZero = (path: string): Overload[] => method([], BOOL, (self) => infix(dot(self, path), "===", "0"));
const stringAttr = (path: string): Overload[] =>
  computed([], ({ code }, _, env) => ({
    code: getCall(runtimeValue("StringAttr"), env.context, { value: dot(code, path) }),
    type: T.object("StringAttr"),
  }));
const reading = (name: string, attr: Code) => ({ code: callRuntime(name, attr), type: T.APINT });

export const ATTRIBUTE_METHODS: MethodTables = {
  Attribute: {
    getTypeID: IDENTITY_OF_CLASS,
    getDialect: OWNING_DIALECT,
    // Of a memref's layout, which has no class of its own.
    isIdentity: method([], BOOL, (self) => callRuntime("isIdentityLayout", self)),
  },
  TypedAttr: { getType: field("type", TYPE) },
  IntegerAttr: {
    ...aliases("getInt getSInt", field("value", INT64)),
    getUInt: field("value", T.UINT64),
    getAPSInt: field("value", T.APINT),
    getValue: computed([], ({ code }) => ({
      code: dot(code, "value"),
      type: T.APINT,
      bits: {
        width: { code: callRuntime("bitWidthOf", dot(code, "type")), type: INT },
        signed: reading("signedValueOf", code),
        unsigned: reading("unsignedValueOf", code),
      },
    })),
  },
  BoolAttr: { getValue: method([], BOOL, (self) => infix(dot(self, "value"), "!==", "0n")) },
  FloatAttr: { getValue: field("value", T.APFLOAT), getValueAsDouble: field("value.toNumber()", T.DOUBLE) },
  StringAttr: {
    ...aliases("getValue strref str", field("value", STRING)),
    size: method([], INT, (self) => dot(callRuntime("stringToBytes", dot(self, "value")), "length")),
    empty: isZero("value.length"),
  },
  TypeAttr: { getValue: field("value", TYPE) },
  SymbolRefAttr: {
    getRootReference: stringAttr("rootReference"),
    getLeafReference: stringAttr("leafReference"),
    getNestedReferences: computed([], ({ code }, _, env) => ({
      code: invoke(
        dot(code, "nestedReferences"),
        "map",
        `(reference) => ${invoke(runtimeValue("FlatSymbolRefAttr"), "get", env.context, "reference")}`,
      ),
      type: T.arrayOf(T.object("FlatSymbolRefAttr")),
    })),
  },
  FlatSymbolRefAttr: { getValue: field("rootReference", STRING), getAttr: stringAttr("rootReference") },
  ArrayAttr: { getValue: field("value", T.arrayOf(ATTRIBUTE)) },
  DictionaryAttr: {
    get: method([STRING], T.optional(ATTRIBUTE), (self, key) => invoke(dot(self, "value"), "get", key)),
    contains: method([STRING], BOOL, (self, key) => invoke(dot(self, "value"), "has", key)),
    size: field("value.size", INT),
    empty: isZero("value.size"),
  },
  AffineMapAttr: aliases("getValue getAffineMap", field("value", T.object("AffineMap"))),
  IntegerSetAttr: { getValue: field("value", T.object("IntegerSet")) },
  StridedLayoutAttr: { getOffset: field("offset", INT64), getStrides: field("strides", T.SHAPE) },
  DistinctAttr: { getReferencedAttr: field("referencedAttr", ATTRIBUTE) },
  OpaqueAttr: { getDialectNamespace: field("dialectNamespace", STRING), getAttrData: field("attrData", STRING) },
  DenseArrayAttr: {
    ...aliases("size getSize", field("numElements", INT)),
    empty: isZero("numElements"),
    getElementType: field("elementType", TYPE),
  },
  ElementsAttr: {
    ...aliases("getType getShapedType", field("type", T.object("ShapedType"))),
    ...aliases("size getNumElements", field("numElements", INT)),
    empty: isZero("numElements"),
    getElementType: field("type.elementType", TYPE),
    isSplat: method([], BOOL, (self) => callRuntime("isa", self, runtimeValue("SplatElementsAttr"))),
  },
  FileLineColRange: {
    getFilename: stringAttr("filename"),
    ...aliases("getLine getStartLine", field("startLine", INT)),
    ...aliases("getColumn getStartColumn", field("startColumn", INT)),
  },
  NameLoc: { getName: stringAttr("name"), getChildLoc: field("childLoc", LOCATION) },
  CallSiteLoc: { getCallee: field("callee", LOCATION), getCaller: field("caller", LOCATION) },
  FusedLoc: {
    getLocations: field("locations", T.arrayOf(LOCATION)),
    getMetadata: field("metadata", T.optional(ATTRIBUTE)),
  },
  APFloat: {
    ...aliases("convertToDouble convertToFloat", field("toNumber()", T.DOUBLE)),
    isNaN: field("isNaN", BOOL),
    isZero: field("isZero", BOOL),
    isNegative: field("isNegative", BOOL),
    isInfinity: field("isInfinite", BOOL),
    isFinite: method([], BOOL, (self) => `!(${dot(self, "isNaN")} || ${dot(self, "isInfinite")})`),
    isExactlyValue: method([T.DOUBLE], BOOL, (self, value) =>
      invoke(self, "equals", invoke(runtimeValue("FloatValue"), "fromNumber", dot(self, "format"), value)),
    ),
    bitwiseIsEqual: method([T.APFLOAT], BOOL, (self, other) => invoke(self, "equals", other)),
  },
  AffineMap: {
    getNumDims: field("numDims", INT),
    getNumSymbols: field("numSymbols", INT),
    getNumInputs: field("numInputs", INT),
    getNumResults: field("numResults", INT),
    ...Object.fromEntries(
      ["isIdentity", "isMinorIdentity", "isPermutation", "isEmpty"].map((name) => [name, field(name, BOOL)]),
    ),
    isProjectedPermutation: [
      ...field("isProjectedPermutation()", BOOL),
      ...method([BOOL], BOOL, (self, allowZero) => invoke(self, "isProjectedPermutation", allowZero)),
    ],
    compose: method([T.object("AffineMap")], T.object("AffineMap"), (self, inner) => invoke(self, "compose", inner)),
  },
  IntegerSet: { getNumDims: field("numDims", INT), getNumSymbols: field("numSymbols", INT) },
};
