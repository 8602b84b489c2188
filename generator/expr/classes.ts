// The runtime's classes, under their C++ names. Their methods are in api/.
import { type Code, quote, runtimeType, runtimeValue } from "../code.js";
import type { ClassInfo } from "./types.js";

const classes = new Map<string, ClassInfo>();
const foreign = new WeakSet<ClassInfo>();
const traits = new WeakMap<ClassInfo, string>();

export const FLOAT_TYPES: readonly string[] = [
  ..."4E2M1FN 6E2M3FN 6E3M2FN 8E3M4 8E4M3 8E4M3B11FNUZ 8E4M3FN 8E4M3FNUZ 8E5M2 8E5M2FNUZ 8E8M0FNU 16 32 64 80 128 TF32"
    .split(" ")
    .map((layout) => `Float${layout}Type`),
  "BFloat16Type",
];

export const DENSE_ARRAYS = {
  Bool: "Uint8Array",
  I8: "Int8Array",
  I16: "Int16Array",
  I32: "Int32Array",
  I64: "BigInt64Array",
  F32: "Float32Array",
  F64: "Float64Array",
} as const;

const qualify = (name: string): string => (name.includes("::") ? name : `mlir::${name}`);
export const shortName = (cppName: string): string => cppName.slice(cppName.lastIndexOf(":") + 1);

/** Each name is `CppName`, or `CppName=RuntimeName`. */
function define(family: ClassInfo["family"], baseNames: string, names: string): void {
  const bases = baseNames === "" ? [] : baseNames.split(" ").map(runtimeClass);
  for (const entry of names.split(" ")) {
    const [cppName, name = shortName(cppName)] = entry.split("=");
    const info = { cppName: qualify(cppName), family, type: runtimeType(name), value: runtimeValue(name) };
    classes.set(info.cppName, { ...info, bases: () => bases });
  }
}

define("type", "", "Type");
define("type", "Type", "IntegerType IndexType NoneType FloatType ComplexType FunctionType GraphType TupleType");
define("type", "Type", "ShapedType OpaqueType");
define("type", "FloatType", FLOAT_TYPES.join(" "));
define("type", "ShapedType", "TensorType BaseMemRefType VectorType");
define("type", "VectorType", "FixedVectorType ScalableVectorType");
define("type", "TensorType", "RankedTensorType UnrankedTensorType");
define("type", "BaseMemRefType", "MemRefType UnrankedMemRefType");

define("attribute", "", "Attribute");
define("attribute", "Attribute", "TypedAttr UnitAttr TypeAttr SymbolRefAttr ArrayAttr DictionaryAttr AffineMapAttr");
define("attribute", "Attribute", "IntegerSetAttr StridedLayoutAttr DistinctAttr DenseArrayAttr Location");
define("attribute", "TypedAttr", "IntegerAttr FloatAttr StringAttr OpaqueAttr ElementsAttr");
define("attribute", "IntegerAttr", "BoolAttr");
define("attribute", "SymbolRefAttr", "FlatSymbolRefAttr");
for (const kind of Object.keys(DENSE_ARRAYS)) define("attribute", "DenseArrayAttr", `Dense${kind}ArrayAttr`);
define("attribute", "ElementsAttr", "DenseElementsAttr DenseResourceElementsAttr SparseElementsAttr");
define("attribute", "DenseElementsAttr", "DenseIntOrFPElementsAttr DenseStringElementsAttr SplatElementsAttr");
define("attribute", "DenseIntOrFPElementsAttr", "DenseIntElementsAttr DenseFPElementsAttr");
define("attribute", "Location", "UnknownLoc FileLineColRange NameLoc CallSiteLoc FusedLoc");
define("attribute", "FileLineColRange", "FileLineColLoc");
classes.set("mlir::LocationAttr", runtimeClass("Location"));

define("op", "", "Operation");
define("op", "Operation", "ModuleOp UnrealizedConversionCastOp");
define("other", "", "Value Region Block AffineMap IntegerSet MLIRContext=Context llvm::APFloat=FloatValue");
define("other", "Value", "OpResult BlockArgument");
// A builder's code is that of its context, and a vector builder's that of the type so far.
define("other", "", "Builder=Context mlir::VectorType::Builder=VectorType");
classes.set("mlir::OpBuilder", runtimeClass("Builder"));
classes.set("mlir::APFloat", runtimeClass("llvm::APFloat"));

/** A dialect's code is that of its name. */
export const DIALECT: ClassInfo = {
  cppName: "mlir::Dialect",
  family: "other",
  type: "string",
  value: "String",
  bases: () => [],
};

export function findRuntimeClass(cppName: string): ClassInfo | undefined {
  return classes.get(cppName.startsWith("::") ? cppName.slice(2) : cppName);
}

/** `mlir::` may be left out. */
export function runtimeClass(cppName: string): ClassInfo {
  const found = findRuntimeClass(qualify(cppName));
  if (!found) throw new Error(`the runtime has no class for '${cppName}'`);
  return found;
}

const ROOTS = { type: "Type", attribute: "Attribute", op: "Operation" } as const;

/** `Type`, `Attribute`, `Operation` or `Value`; for anything else, the class itself. */
export function rootOf(info: ClassInfo): ClassInfo {
  if (info.family !== "other") return runtimeClass(ROOTS[info.family]);
  return isSubclass(info, runtimeClass("Value")) ? runtimeClass("Value") : info;
}

const lineages = new WeakMap<ClassInfo, readonly ClassInfo[]>();

/** A class and all its bases, each before its own bases. */
export function lineageOf(info: ClassInfo): readonly ClassInfo[] {
  let lineage = lineages.get(info);
  if (!lineage) {
    const root = info.family === "other" || info === rootOf(info) ? [] : [rootOf(info)];
    const all = [info, ...info.bases().flatMap(lineageOf), ...root];
    lineage = all.filter((base, index) => all.lastIndexOf(base) === index);
    lineages.set(info, lineage);
  }
  return lineage;
}

export function isSubclass(a: ClassInfo, b: ClassInfo): boolean {
  return lineageOf(a).some((base) => base.cppName === b.cppName);
}

/** An interface of which only the name is known. TypeScript sees its values as those of its family. */
export function namedInterface(cppName: string, family: keyof typeof ROOTS): ClassInfo {
  const root = runtimeClass(ROOTS[family]);
  const name = shortName(cppName);
  const value: Code = `${runtimeValue("defineInterface")}<${root.type}>(${quote(name)}, ${root.value})`;
  const info = { cppName, family, type: root.type, value, bases: () => [root] };
  traits.set(info, name);
  return info;
}

/** A class that is written only in C++. Its test and its members are hooks. */
export function foreignClass(cppName: string, root: ClassInfo): ClassInfo {
  const info = { cppName, family: root.family, type: root.type, value: root.value, bases: () => [root] };
  foreign.add(info);
  return info;
}

export const isForeign = (info: ClassInfo): boolean => foreign.has(info);
/** Whether TypeScript has no type of its own for it. */
export const isNameOnly = (info: ClassInfo): boolean => foreign.has(info) || traits.has(info);

/** The trait that marks a `namedInterface`. */
export const traitOf = (info: ClassInfo): string | undefined => traits.get(info);
