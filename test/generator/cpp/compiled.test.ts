// Translations against the real runtime: they must pass the type checker, and give the answers that C++ gives.
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { Project, ts } from "ts-morph";
import { expect, test } from "vitest";
import { hookSignature, translate, typeScriptType } from "../../../generator/cpp/index.js";
import { plainText, replaceReferences } from "../../../generator/support/code.js";
import { predicates, values } from "./cases.js";
import { damaged, mixed } from "./mutants.js";
import { newProgram, scope, typeOf, variables } from "./scope.js";
import * as runtime from "./whole-runtime.js";

const linked = (code) => replaceReferences(code, ({ module, name }) => (module === "runtime" ? `rt.${name}` : name));
const typed = (entries) => entries.map(([name, type]) => `${name}: ${typeScriptType(type)}`).join(", ");

const DEMO = `import * as rt from "./whole-runtime.js";
type IntegerAttr = rt.IntegerAttr;
type Edge = "rising" | "falling" | "both";
declare const Edge: rt.IntEnum<Edge>;
type Flags = readonly ("none" | "a" | "b")[];
declare const Flags: rt.BitEnum<Flags[number]>;
declare class StreamType extends rt.Type {
  readonly elementType: rt.Type;
  readonly width: number;
  static get(context: rt.Context, fields: { elementType: rt.Type; width?: number }): StreamType;
}`;

test("whatever translates is well typed", { timeout: 120_000 }, () => {
  const generated = [damaged, mixed].flatMap((arbitrary) => fc.sample(arbitrary, { seed: 1, numRuns: 1500 }));
  const inputs = [
    ...values,
    ...[...predicates.map(([source]) => source), ...new Set(generated)].map((source) => [source, "bool"]),
  ];
  const parameters = typed(Object.entries(variables).map(([name, type]) => [name, typeOf(type)]));
  const functions = inputs.flatMap(([source, type]) => {
    const program = newProgram();
    const result = translate(source, { ...scope, program }, typeOf(type));
    if (!result.translated) return [];
    program.use(result.code);
    const hooks = result.hooks.map((hook) => `${hook.name}${hookSignature(hook, ":")}`);
    const head = `(context: rt.Context, hooks: { ${hooks.join("; ")} }, ${parameters}): ${typeScriptType(result.type)}`;
    const body = `{ ${program.output.map((each) => each.replace("export ", "")).join(" ")} return ${result.code}; }`;
    return [{ source, code: plainText(body), line: linked(`${head} => ${body};`).replaceAll("\n", " ") }];
  });
  expect(functions.length).toBeGreaterThan(400);

  const compilerOptions = {
    strict: true,
    noUncheckedIndexedAccess: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    types: [],
  };
  const file = new Project({ compilerOptions }).createSourceFile(
    fileURLToPath(new URL("translations.ts", import.meta.url)),
    [...functions.map(({ line }) => line), DEMO].join("\n"),
  );
  const errors = file.getPreEmitDiagnostics().map((error) => {
    const { source, code } = functions[error.getLineNumber() - 1] ?? {};
    return `${ts.flattenDiagnosticMessageText(error.compilerObject.messageText, " ")} | ${source} | ${code}`;
  });
  expect(errors).toEqual([]);
});

const context = new runtime.Context();
const { AffineMap, AffineMapAttr, IntegerAttr, IntegerType, MemRefType, RankedTensorType, VectorType } = runtime;
const f32 = runtime.f32(context);
const byte = (value, signedness) =>
  IntegerAttr.get(context, { type: IntegerType.get(context, { width: 8, signedness }), value });
const vector = (...shape) => VectorType.get(context, { shape, elementType: f32 });
const memref = (result) =>
  MemRefType.get(context, {
    shape: [4n],
    elementType: f32,
    layout: AffineMapAttr.get(context, { value: new AffineMap(1, 0, [result]) }),
  });

function run(source, given) {
  const { code } = translate(source, scope, typeOf("bool"));
  const script = ts.transpile(`const result = ${linked(code)};`, { target: ts.ScriptTarget.ES2023 });
  return new Function("rt", "context", ...Object.keys(given), `${script}; return result;`)(
    runtime,
    context,
    ...Object.values(given),
  );
}

test.each([
  [
    "cast<IntegerAttr>(attr).getValue().isNegative()",
    { attr: byte(200n, "unsigned") },
    { attr: byte(100n, "unsigned") },
  ],
  ["cast<IntegerAttr>(attr).getValue().isPowerOf2()", { attr: byte(-128n) }, { attr: byte(0n) }],
  ["count - 1 < 8", { count: 1 }, { count: 0 }],
  ["size / 2 == -1 && count / 2 == 1", { size: -3n, count: 3 }, { size: -4n, count: 3 }],
  ["llvm::is_sorted(shape)", { shape: [1n, 1n, 2n] }, { shape: [2n, 1n] }],
  ["cast<VectorType>(type).getShape() == shape", { type: vector(2n), shape: [2n] }, { type: vector(2n), shape: [3n] }],
  [
    "cast<VectorType>(type).scaleElementBitwidth(count)",
    { type: vector(2n), count: 2 },
    { type: vector(2n), count: 4 },
  ],
  [
    "cast<MemRefType>(type).isStrided()",
    { type: memref(runtime.affineDim(0).mul(runtime.affineConstant(2))) },
    { type: memref(runtime.affineDim(0).mod(runtime.affineConstant(2))) },
  ],
  [
    "succeeded(verifyCompatibleShape(type, VectorType::get({2}, $_builder.getF32Type())))",
    { type: RankedTensorType.get(context, { shape: [runtime.DYNAMIC], elementType: f32 }) },
    { type: f32 },
  ],
])("%s", (source, passing, failing) => expect([run(source, passing), run(source, failing)]).toEqual([true, false]));

test("what C++ leaves undefined is a diagnostic", () => {
  expect(() => run("shape[1] > 0", { shape: [1n] })).toThrow(runtime.DiagnosticError);
  expect(() => run("4 % size == 0", { size: 0n })).toThrow(runtime.DiagnosticError);
});
