import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";

const llvmConfig = (flag) => execFileSync("llvm-config-22", [flag], { encoding: "utf8" }).trim();
const tblgen = join(llvmConfig("--bindir"), "llvm-tblgen");
const mlirRoots = [llvmConfig("--includedir")];
// llvm-tblgen does not search beside the including file, as odsgen does, and so needs the last two.
const ourRoots = ["prelude", "extensions", "builtin", "prelude/mlir/IR"].map((folder) =>
  join(import.meta.dirname, "../../defs", folder),
);

// These define the builtin dialect, whose classes and parameters are our own. Only their defs' names are compared.
const builtinFile = /Builtin(Dialect|Types|Attributes|LocationAttributes|Ops)\.td$/;

// Parts of how MLIR implements that dialect in C++.
const withoutCounterpart = new Set([
  "mlir/IR/BuiltinDialectBytecode.td",
  "Builtin_DenseArrayRawDataParameter",
  "Builtin_VectorTypeElementType",
  "OpaqueLoc",
  "ElementsAttrInterfaceAccessors",
]);

// The fields that decide what a dialect's syntax and classes are.
const decisiveFields = `arguments assemblyFormat baseAttr baseInterfaces baseType bitwidth cBuilder cGetter cParser
  constraint cppInterfaceName cppNamespace cppType cPrinter cType decorators defaultValue dependentTraits effect effects
  enumerants interfaceType isOptional lhs mnemonic parameters regions resource results returnType rhs stage storageType
  str trait traits transformer value values valueType verifyWithRegions`.split(/\s+/);
const setOrUnsetFields = ["builderCall", "constBuilderCall", "parameterParser", "verify"];

const files = ["mlir/IR", "mlir/Interfaces"]
  .flatMap((folder) => readdirSync(join(mlirRoots[0], folder)).map((name) => `${folder}/${name}`))
  .filter((file) => file.endsWith(".td") && !withoutCounterpart.has(file));

function run(roots, file, action) {
  const args = [
    action,
    ...roots.flatMap((root) => ["-I", root]),
    roots.map((root) => join(root, file)).find(existsSync),
  ];
  return execFileSync(tblgen, args, { encoding: "utf8", maxBuffer: 2 ** 28 });
}

const isPublic = (name) => !/^(_(?!cls_)|!|anonymous_)/.test(name) && !withoutCounterpart.has(name);
const missingFrom = (ours, theirs) => theirs.filter((name) => isPublic(name) && !ours.includes(name));

function classesOf(roots, file) {
  const [text] = run(roots, file, "--print-records").split(/^-+ Defs -+$/m);
  const classes = text.matchAll(/^class (\w+)(.*) \{(?:\t\/\/ (.*))?\n([\s\S]*?)^\}$/gm);
  return new Map(
    Array.from(classes, ([, name, signature, parents = "", body]) => [
      name,
      {
        signature: signature.replace(/anonymous_\d+/g, "anonymous"),
        parents: parents.split(" "),
        fields: Array.from(body.matchAll(/^ {2}\S+ (\w+) = /gm), ([, field]) => field),
      },
    ]),
  );
}

/** What must be the same about a def, without spaces, and without C++ namespaces in its methods. */
function factsOf(defs, name) {
  const def = defs[name];
  const plain = (value) => String(value).replace(/\s|(::)?\b(mlir|llvm|std)::/g, "");
  const show = (value) => {
    if (Array.isArray(value)) return value.map(show);
    if (value?.args) return value.args.map(show);
    if (value?.def) return defs[value.def]["!anonymous"] ? factsOf(defs, value.def) : value.def;
    return typeof value === "string" ? value.replace(/\s/g, "") : value;
  };
  const methods = def.methods?.map((method) => {
    const { name, returnType, arguments: parameters, body, defaultBody, "!superclasses": kinds } = defs[method.def];
    const isStatic = kinds.includes("StaticInterfaceMethod");
    return plain([name, returnType, parameters.args, isStatic, body === "" && defaultBody === ""]);
  });
  return {
    ...Object.fromEntries(decisiveFields.map((field) => [field, show(def[field])])),
    ...Object.fromEntries(setOrUnsetFields.map((field) => [field, Boolean(def[field])])),
    methods: methods?.sort(),
  };
}

// MLIR builds its bytecode fields by nesting these; ours set the same fields directly.
const scaffolding = /^WithParser$/;

const defsOf = (roots, file) => JSON.parse(run(roots, file, "--dump-json"));

describe.each(files)("%s", (file) => {
  test("has MLIR's defs", () => {
    const [ours, theirs] = [ourRoots, mlirRoots].map((roots) => defsOf(roots, file));
    expect(missingFrom(Object.keys(ours), Object.keys(theirs))).toEqual([]);
    if (builtinFile.test(file)) return;

    for (const name of Object.keys(theirs).filter(isPublic)) {
      expect.soft(missingFrom(Object.keys(ours[name]), Object.keys(theirs[name])), name).toEqual([]);
      expect.soft(factsOf(ours, name), name).toEqual(factsOf(theirs, name));
    }
  });

  test.skipIf(builtinFile.test(file))("has MLIR's classes", () => {
    const [ours, theirs] = [ourRoots, mlirRoots].map((roots) => classesOf(roots, file));
    expect(theirs.size).toBeGreaterThan(0);
    expect(missingFrom([...ours.keys()], [...theirs.keys()])).toEqual([]);

    for (const [name, { signature, parents, fields }] of theirs) {
      if (!isPublic(name)) continue;
      const own = ours.get(name);
      const kinds = parents.filter((parent) => parent && !scaffolding.test(parent));
      expect.soft(own.signature, name).toBe(signature);
      expect.soft(missingFrom(own.fields, fields), `fields of ${name}`).toEqual([]);
      expect.soft(missingFrom(own.parents, kinds), `parents of ${name}`).toEqual([]);
    }
  });
});

test.each(["Arith/IR/Arith", "Math/IR/Math", "Index/IR/Index", "Complex/IR/Complex", "ControlFlow/IR/ControlFlow"])(
  "%sOps.td gives the same records over either prelude",
  (stem) => {
    const file = `mlir/Dialect/${stem}Ops.td`;
    const [ours, theirs] = [[...ourRoots, ...mlirRoots], mlirRoots].map((roots) => defsOf(roots, file));
    expect(ours["!instanceof"].Op).toEqual(theirs["!instanceof"].Op);
    for (const name of Object.keys(theirs).filter(isPublic)) {
      expect.soft(factsOf(ours, name), name).toEqual(factsOf(theirs, name));
    }
  },
);

// After `#`, TableGen reads a global variable's name as text, and says nothing.
test("no global variable is pasted", () => {
  const sources = readdirSync(ourRoots[0], { recursive: true })
    .filter((file) => file.endsWith(".td"))
    .map((file) => readFileSync(join(ourRoots[0], file), "utf8"));
  expect(sources.join("").match(/#\s+_[a-z]\w*/g)).toBeNull();
});
