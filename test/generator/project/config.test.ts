import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { readConfig } from "odsgen";
import { describe, expect, it } from "vitest";
import { HEADER, odsgen, scratch } from "../../support.js";

const read = (content) => {
  const folder = scratch({ "c.json": content });
  return JSON.parse(JSON.stringify(readConfig(path.join(folder, "c.json"))).replaceAll(folder, "."));
};

describe("reading", () => {
  const text = '// mine\r\n{ "files": ["defs\\\\é.td",], /* where */ "out": "gen", "hooks": { "d": "h.ts" }, }\r\n';
  it.each([
    ["UTF-8", text],
    ["UTF-8 with a mark", `\ufeff${text}`],
    ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
  ])("takes %s, comments, trailing commas and backslashes", (_, content) => {
    expect(read(content)).toEqual({ files: ["./defs/é.td"], out: "./gen", hooks: { d: "./h.ts" } });
  });

  it("takes no-break spaces, a comma alone in a list, and loosely written numbers", () => {
    const loose =
      '{\u00a0"files":\u00a0["a\u00a0 010.td"], "defines": [/* "A" */,], "hooks": {,}, "limits": {"nesting": 0100.}}';
    expect(read(loose)).toEqual({ files: ["./a\u00a0 010.td"], defines: [], hooks: {}, limits: { nesting: 100 } });
  });

  it.each([
    ['{\n  "fiels": []\n}', /c.json:2:3: error: there is no setting named 'fiels'.*did you mean 'files'/s],
    ['{"outDir": "x"}', /1:2: .*did you mean 'out'/s],
    ['{"__proto__": 1}', /no setting named '__proto__'.*the settings are files, /s],
    ['{"files": "A.td"}', /1:11: error: 'files' must be a list of strings, not "A.td".*did you mean \["A.td"\]/s],
    ['{"files": [3]}', /1:12: error: each item of 'files' must be a string, not a number/],
    ['{"target": "JS"}', /must be "ts" or "js", not "JS".*did you mean "js"/s],
    ['{"upstream": "arith, scf"}', /did you mean \["arith", "scf"\]/],
    ['{"hooks": {"d": true}}', /1:17: error: 'd' in 'hooks' must be a string/],
    ['{"out": "a", "out": ""}', /1:14: error: 'out' is given twice.*must not be empty/s],
    [Buffer.from('{"out": "café"}', "latin1"), /1:9: error: 'out' holds bytes that are not UTF-8.*save the file as/s],
    ['{"out": "src\\new"}', /holds a control character/],
    ['{"out": "src\\gen"}', /1:9: error: .*write a backslash as/],
    ['{"out": "a"\n "files": []}', /2:2: error: expected "," or "}"/],
    ["{out: 1}", /1:2: error: expected .*a name in double quotes/],
    ['{"out" "a"}', /1:8: error: expected ":", but found a string/],
    ["{\"out\": 'a'}", /1:9: error: expected a value, but found "'a'"/],
    ['{"files": ["a" "b"]}', /1:16: error: expected "," or "]", but found a string/],
    ['{"files": [, "a"]}', /1:12: error: expected a value or "]", but found ","/],
    ['{"files": ["a",,]}', /1:16: error: expected a value or "]", but found ","/],
    ['{"files": ["a"}', /1:15: error: expected "," or "]", but found "}"/],
    ['{"files": ["a"]', /1:16: error: expected "," or "}", but found the end of the file/],
    ['{"files": ["a"]}}', /1:17: error: expected the end of the file, but found "}"/],
    ['{"out": "a\n}', /1:9: error: this string has no closing quote/],
    ['{"out": "a" /* b }', /1:13: error: this comment has no closing/],
    ["[]", /the configuration must be an object, not a list/],
    ["", /1:1: error: expected/],
    ["{}", /names no definitions/],
  ])("refuses %j", (content, message) => {
    expect(() => read(content)).toThrow(message);
  });

  it("refuses nesting that would overflow the stack", () => {
    expect(() => read("[".repeat(100_000))).toThrow(/1:1: error: this is nested too deeply/);
  });
});

describe("the command", () => {
  const project = () =>
    scratch({
      "odsgen.config.json": '{ "files": ["defs/D.td"], "defines": ["A"], "out": "gen" }',
      "defs/D.td": `${HEADER}\n#ifdef A\ndef AOp : Op<D, "a">;\n#endif\n#ifdef B\ndef BOp : Op<D, "b">;\n#endif\n`,
    });

  it("finds the config above the working folder, and takes paths from there", () => {
    const folder = project();
    expect(odsgen(["generate"], { cwd: path.join(folder, "defs") }).stderr).toContain(
      "d: 1 op, 0 attributes, 0 types in ../gen",
    );
    expect(existsSync(path.join(folder, "gen/d/ops.ts"))).toBe(true);
  });

  it("lets flags replace and add", () => {
    const cwd = project();
    expect(odsgen(["generate", "-D", "B", "--out", "other"], { cwd }).stderr).toContain(
      "2 ops, 0 attributes, 0 types in other",
    );
    expect(existsSync(path.join(cwd, "gen"))).toBe(false);
  });

  it("reads no config when the input is named", () => {
    const { status, stderr } = odsgen(["generate", "defs/D.td"], { cwd: project() });
    expect([status, stderr]).toEqual([2, expect.stringContaining("give --out")]);
  });

  it("lists the config among the inputs of a depfile", () => {
    const cwd = project();
    odsgen(["generate", "--out", "a b#$", "--depfile", "x.d"], { cwd });
    const rule = readFileSync(path.join(cwd, "x.d"), "utf8");
    expect(rule).toMatch(/^a\\ b\\#\$\$\/odsgen.manifest.json: \\\n/);
    expect(rule).toMatch(/OpBase.td \\\n.* {2}defs\/D.td \\\n {2}odsgen.config.json\n\n.*\ndefs\/D.td:\n/s);
  });
});
