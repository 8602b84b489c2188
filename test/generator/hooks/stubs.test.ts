import { chmodSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { addHookStubs, formatDiagnostic, generate } from "odsgen";
import { Context, parse, print } from "odsgen/runtime";
import { describe, expect, it } from "vitest";
import { EditableFile } from "../../../generator/hooks/editable-file.js";
import { StubInserter } from "../../../generator/hooks/insert-stubs.js";
import { readHookPaths } from "../../../generator/hooks/read.js";
import { HEADER, scratch, typeErrors } from "../../support.js";

const DEFINITIONS = `${HEADER}
def AOp : Op<D, "a"> { let hasVerifier = 1; let hasCustomAssemblyFormat = 1; let extraClassDeclaration = [{ int size(int by); }]; }
def BOp : Op<D, "b", [DeclareOpInterfaceMethods<InferTypeOpInterface>, NativeOpTrait<"Odd">]> {
  let arguments = (ins Variadic<Type<CPred<"isOdd<3>($_self, [&]{})">>>:$items, Property<"Mine">:$mine);
  let results = (outs AnyType:$all);
  let assemblyFormat = "custom<List>($items, type($items)) prop-dict attr-dict";
}
def TagType : TypeDef<D, "Tag"> { let mnemonic = "tag"; let parameters = (ins "Shade":$shade); let assemblyFormat = "$shade"; let genVerifyDecl = 1; }
`;

function project(files, options = {}) {
  const folder = scratch({ "D.td": DEFINITIONS, ...files });
  const at = (name) => path.join(folder, name);
  return { folder, at, options: { files: [at("D.td")], out: at("out"), ...options } };
}

describe("odsgen hooks", () => {
  it("adds stubs that compile, still count as gaps, and act as missing hooks", async () => {
    const { folder, at, options } = project({});
    const gaps = generate(options).gaps.map(({ hook }) => hook);
    expect(gaps).toEqual(
      expect.arrayContaining(["AOp.parse", "AOp.size", "custom.List", "traits.Odd", "parameters.Shade"]),
    );
    const { files, warnings } = addHookStubs(options);
    expect([files[0].added.toSorted(), warnings]).toEqual([gaps.toSorted(), []]);
    expect(typeErrors(folder)).toEqual([]);
    expect(generate(options).gaps.map(({ hook }) => hook)).toEqual(gaps);

    const { d } = await import(at("out/d/index.ts"));
    const module = parse(new Context({ dialects: [d] }), '"d.a"() : () -> ()');
    expect(print(module)).toContain('"d.a"() : () -> ()');
    expect(() => parse(module.context, "d.a")).toThrow("'AOp.parse'");
    expect(() => module.body.ops[0].size(1)).toThrow("'AOp.size'");

    const text = readFileSync(at("out/d/hooks.ts"), "utf8");
    expect(addHookStubs(options).files[0].added).toEqual([]);
    expect(readFileSync(at("out/d/hooks.ts"), "utf8")).toBe(text);
    writeFileSync(at("out/d/hooks.ts"), text.replace("size: todo(", "size: ("));
    expect(generate(options).gaps.map(({ hook }) => hook)).toEqual(gaps.filter((hook) => hook !== "AOp.size"));
  });

  it("creates a file that is named and missing, for either target", () => {
    const { at, options } = project({}, { target: "js" });
    const { bindings } = addHookStubs({ ...options, hooks: { d: at("src/h.js") } });
    expect(readFileSync(at("src/h.js"), "utf8")).toMatch(
      /import\("..\/out\/d\/hook-types.js"\).Hooks} \*\/\nexport const hooks = \{\n.*todo/s,
    );
    expect(bindings.gaps).not.toEqual([]);
  });

  it("reports the hooks that nothing needs, and keeps them", () => {
    const hooks =
      "export const hooks = {\n  GoneOp: { verify() {} },\n  AOp: { verfy() {}, fold() {} },\n  custom: { Old: {} },\n  traits: { Even() {} },\n};";
    const { at, options } = project({ "h/hooks.ts": hooks });
    const settings = { ...options, hooks: { d: at("h") } };
    expect(addHookStubs(settings).warnings.map(formatDiagnostic)).toEqual([
      expect.stringMatching(/hooks.ts:2:13: warning: no definition needs the hook 'GoneOp.verify'/),
      expect.stringMatching(/'AOp.verfy'.*did you mean 'verify'/s),
      expect.stringContaining("'custom.Old'"),
      expect.stringContaining("'traits.Even'"),
    ]);
    expect(readFileSync(at("h/hooks.ts"), "utf8")).toContain("GoneOp: { verify() {} },");
    expect(generate({ ...settings, check: true }).changed).toEqual([]);
  });
});

describe("inserting", () => {
  function insert(content) {
    const file = path.join(scratch({ "hooks.ts": content }), "hooks.ts");
    chmodSync(file, 0o640);
    const inserter = new StubInserter(new EditableFile(file));
    const refused = inserter.add("A", [`x: ${inserter.todo}(() => {`, "\tbody;", "}),"]);
    inserter.save();
    expect(statSync(file).mode & 0o777).toBe(0o640);
    expect(readHookPaths(file)).not.toContain("A.x");
    return refused ? "refused" : readFileSync(file);
  }
  const IMPORT = 'import { todo } from "odsgen/hooks";\n';
  const STUB = "\n    x: todo(() => {\n      body;\n    }),";

  it.each([
    ["export const hooks = {};", `${IMPORT}\nexport const hooks = {\n  A: {${STUB}\n  },\n};`],
    [
      `${IMPORT}export const hooks = {\n  A: {\n    y() {} // why\n  }\n} satisfies Hooks;`,
      `${IMPORT}export const hooks = {\n  A: {\n    y() {}, // why${STUB}\n  }\n} satisfies Hooks;`,
    ],
    [
      "import { invalid } from 'odsgen/hooks'\nconst b = {}\nexport const hooks = {\n  A: b,\n}",
      `import { invalid, todo } from 'odsgen/hooks'\nconst b = {}\nexport const hooks = {\n  A: {${STUB}\n    ...b,\n  },\n}`,
    ],
    [
      `${IMPORT}const A = {};\nexport const hooks = {\n  A,\n};`,
      `${IMPORT}const A = {};\nexport const hooks = {\n  A: {${STUB}\n    ...A,\n  },\n};`,
    ],
    [
      `${IMPORT}const b = {};\nconst all = {\n  A: {\n    ...b,\n  },\n};\nexport { all as hooks };`,
      `${IMPORT}const b = {};\nconst all = {\n  A: {${STUB}\n    ...b,\n  },\n};\nexport { all as hooks };`,
    ],
    [
      "const todo = 1;\nexport const hooks = {\n\tA: {},\n};",
      'import { todo as todoHook } from "odsgen/hooks";\n\nconst todo = 1;\nexport const hooks = {\n\tA: {\n\t\tx: todoHook(() => {\n\t\t\tbody;\n\t\t}),\n\t},\n};',
    ],
    ["const b = { A: {} };\nexport const hooks = { ...b };", "refused"],
  ])("into %j", (before, after) => {
    expect(insert(before).toString()).toBe(after);
  });

  it.each([
    ["a mark and CRLF", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
    ["Latin-1", (text) => Buffer.from(text, "latin1")],
    ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ])("keeps %s", (_, encode) => {
    expect(insert(encode("// é\n\nexport const hooks = {};\n"))).toEqual(
      encode(`// é\n\n${IMPORT}\nexport const hooks = {\n  A: {${STUB}\n  },\n};\n`),
    );
  });

  it("stops at a file that does not parse", () => {
    expect(() => insert("export const hooks = {\n  A: { (")).toThrow(/hooks.ts:2:\d+: error/);
  });
});
