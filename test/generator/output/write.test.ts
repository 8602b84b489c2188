import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { generate } from "odsgen";
import { describe, expect, it } from "vitest";
import { applyChanges } from "../../../generator/output/write.js";
import { HEADER, odsgen, scratch, snapshot } from "../../support.js";

const OPS = `${HEADER}
def TagType : TypeDef<D, "Tag"> { let mnemonic = "tag"; }
def AOp : Op<D, "a"> { let summary = "first"; let hasVerifier = 1; }
`;
const OTHER = 'include "mlir/IR/OpBase.td"\ndef E : Dialect { let name = "e"; }\ndef EOp : Op<E, "e">;';

function project(files = {}) {
  const folder = scratch({ "D.td": OPS, "E.td": OTHER, ...files });
  const at = (name) => path.join(folder, name);
  const run = (names = ["D.td", "E.td"], options = {}) =>
    generate({ files: names.map(at), out: at("out"), ...options });
  const editManifest = (change) => {
    const file = at("out/odsgen.manifest.json");
    const manifest = JSON.parse(readFileSync(file, "utf8"));
    writeFileSync(file, JSON.stringify({ ...manifest, ...change(manifest) }));
  };
  return { folder, at, run, editManifest };
}

describe("regenerating", () => {
  it("changes only the affected files, and no byte of the hooks", () => {
    const hooks = "\ufeff// mine \r\nexport const hooks = {\r\n\tAOp: { verify() {} }, /* é */\r\n};";
    const { at, run } = project({ "out/d/hooks.ts": hooks });
    run();
    const stamps = () =>
      Object.keys(snapshot(at("out"))).map(
        (name) => `${name} ${statSync(at(`out/${name}`)).ino} ${statSync(at(`out/${name}`)).mtimeMs}`,
      );
    const before = stamps();
    writeFileSync(at("D.td"), OPS.replace("first", "second"));
    expect(run().changed).toEqual([at("out/d/ops.ts")]);
    expect(stamps().filter((stamp) => !before.includes(stamp))).toEqual([expect.stringMatching(/^d\/ops.ts /)]);
    expect(readFileSync(at("out/d/hooks.ts"), "utf8")).toBe(hooks);
    expect(run().changed).toEqual([]);
  });

  it("leaves the last good output after an error, and with --check", () => {
    const { at, run } = project();
    run();
    const before = snapshot(at("out"));
    writeFileSync(at("D.td"), `${OPS} def BOp : Op<D, "b">;`);
    expect(run(undefined, { check: true }).changed).toContain(at("out/d/ops.ts"));
    writeFileSync(at("D.td"), `${OPS} def BOp : Op<D, "b"> { let assemblyFormat = "$none"; }`);
    expect(run).toThrow("none");
    expect(snapshot(at("out"))).toEqual(before);
  });

  it("leaves the old files, and no temporary one, when a write fails", () => {
    const folder = scratch({ "a.ts": "old", blocker: "" });
    const writes = new Map([
      ["a.ts", "new"],
      ["new/b.ts", "new"],
      ["blocker/c.ts", "new"],
    ]);
    expect(() => applyChanges(folder, { writes, removals: [] })).toThrow("cannot write");
    expect(snapshot(folder)).toEqual({ "a.ts": "old", blocker: "" });
    expect(existsSync(path.join(folder, "new"))).toBe(false);
  });

  it("removes a dialect that is gone, except what the user wrote", () => {
    const { at, run } = project({ "out/d/hooks.ts": "export const hooks = {};", "out/d/notes.md": "mine" });
    run();
    run(["D.td"]);
    expect(existsSync(at("out/e"))).toBe(false);
    run(["E.td"]);
    expect(readdirSync(at("out/d")).sort()).toEqual(["hooks.ts", "notes.md"]);
  });

  it("changes target without a trace, and never hides hooks", () => {
    const { at, run } = project();
    run();
    const first = snapshot(at("out"));
    run(undefined, { target: "js" });
    expect(Object.keys(snapshot(at("out"))).filter((name) => /(?<!\.d)\.ts$/.test(name))).toEqual([]);
    run();
    expect(snapshot(at("out"))).toEqual(first);
    writeFileSync(at("out/d/hooks.js"), "export const hooks = { AOp: { verify() {} } };");
    expect(run).toThrow("rename the file to hooks.ts");
  });

  it("gives the same bytes from any folder, line ends, locale and order of files", () => {
    const [one, two] = [project(), project({ "x y/D.td": OPS.replaceAll("\n", "\r\n") })];
    odsgen(["generate", "D.td", "E.td", "--target", "js", "--out", "out"], { cwd: one.folder });
    odsgen(["generate", two.at("E.td"), two.at("x y/D.td"), "--target", "js", "--out", two.at("deep/er")], {
      env: { ...process.env, LC_ALL: "tr_TR.UTF-8", TZ: "Asia/Tokyo" },
    });
    expect(snapshot(two.at("deep/er"))).toEqual(snapshot(one.at("out")));
    expect(JSON.stringify(snapshot(one.at("out")))).not.toContain(".scratch");
  });
});

describe("the output folder is the limit", () => {
  it.each(["../up", "a/b", "/abs", ".."])("for a dialect named %s", (name) => {
    const { folder, run } = project({ "E.td": OTHER.replace('name = "e"', `name = "${name}"`) });
    expect(run).toThrow("cannot be a dialect's name");
    expect(readdirSync(folder).sort()).toEqual(["D.td", "E.td"]);
  });

  it("for names that differ only in case", () => {
    expect(project({ "E.td": OTHER.replace('name = "e"', 'name = "D"') }).run).toThrow("would share a folder");
  });

  it.each(["../D.td", "d/../../D.td", "..\\D.td", "/D.td", "C:D.td", "", ".", 7])(
    "for a manifest that lists %j",
    (name) => {
      const { at, run, editManifest } = project();
      run();
      editManifest(({ files }) => ({ files: [...files, name] }));
      expect(run).toThrow("outside its folder");
      expect(existsSync(at("D.td"))).toBe(true);
    },
  );

  it("for a manifest that claims the user's files", () => {
    const { at, run, editManifest } = project({
      "out/mine.ts": "mine",
      "out/sub/x": "mine",
      "else/y.ts": "// Generated by odsgen.",
    });
    run();
    symlinkSync(at("else"), at("out/link"));
    editManifest(({ files }) => ({ files: [...files, "mine.ts", "sub", "link", "link/y.ts"] }));
    run();
    expect(["out/mine.ts", "out/sub/x", "out/link/y.ts"].filter((name) => !existsSync(at(name)))).toEqual([]);
  });

  it("for a link that leads out of it", () => {
    const { at, run } = project();
    for (const name of ["out", "else"]) mkdirSync(at(name));
    symlinkSync(at("else"), at("out/d"));
    expect(run).toThrow("which leads out of");
    expect(readdirSync(at("else"))).toEqual([]);
    rmSync(at("out"), { recursive: true });
    symlinkSync(at("else"), at("out"));
    run();
    expect(readdirSync(at("else"))).toContain("index.ts");
  });

  it("and a file in it that odsgen did not write is never replaced", () => {
    const { at, run } = project({ "out/index.ts": "mine" });
    expect(run).toThrow("will not overwrite");
    expect(snapshot(at("out"))).toEqual({ "index.ts": "mine" });
  });
});
