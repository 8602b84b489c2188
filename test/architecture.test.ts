import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import * as runtime from "odsgen/runtime";
import { describe, expect, it } from "vitest";
import { ATTR_OR_TYPE_MEMBERS, OP_MEMBERS } from "../generator/support/names.js";
import { RUNTIME_VALUES } from "../generator/support/runtime-names.js";
import { root } from "./support.js";

const sourcesIn = (...folders) =>
  folders.flatMap((folder) =>
    readdirSync(path.join(root, folder), { recursive: true })
      .filter((file) => file.endsWith(".ts"))
      .map((file) => path.posix.join(folder, file)),
  );
const read = (file) => readFileSync(path.join(root, file), "utf8");

/** The imports that are left at run time and do not match `allowed`. */
function strayImports(files, allowed) {
  return files.flatMap((file) =>
    Array.from(read(file).matchAll(/^(?:import|export)(?! type)\s[^;"(]*?from "(.*)";/gm), ([, specifier]) => specifier)
      .map((specifier) =>
        specifier.startsWith(".") ? path.posix.join(path.posix.dirname(file), specifier) : specifier,
      )
      .filter((target) => !allowed.test(target))
      .map((target) => `${file} imports ${target}`),
  );
}

describe("the floors", () => {
  it("start with the core and the IR, which know no dialect", () => {
    expect(strayImports(sourcesIn("runtime/core", "runtime/ir"), /^runtime\/(core|ir)\//)).toEqual([]);
  });

  it("go on with the builtin dialect", () => {
    expect(
      strayImports(sourcesIn("generated/builtin", "defs/builtin"), /^(runtime\/(core|ir)|(generated|defs)\/builtin)\//),
    ).toEqual([]);
  });

  it("leave the runtime with no dependency and no eval", () => {
    const files = sourcesIn("runtime");
    expect(strayImports(files, /^(runtime|(generated|defs)\/builtin)\//)).toEqual([]);
    expect(files.filter((file) => /\beval\(|new Function\(/.test(read(file)))).toEqual([]);
  });

  it("keep the pipeline free of the runtime, so that it can rebuild generated/", () => {
    const pipeline = sourcesIn(
      ...["tablegen", "model", "format", "cpp", "emit", "hooks", "output"].map((folder) => `generator/${folder}`),
    );
    expect(strayImports(pipeline, /^(generator\/|node:|handlebars|ts-morph)/)).toEqual([]);
  });
});

describe("what the generator knows of the runtime", () => {
  const membersOf = (value) =>
    value && value !== Object.prototype
      ? [...Object.getOwnPropertyNames(value), ...membersOf(Object.getPrototypeOf(value))]
      : [];
  const ctx = new runtime.Context({ allowUnregisteredDialects: true });

  it("names only what it exports", () => {
    expect([...RUNTIME_VALUES].filter((name) => !(name in runtime))).toEqual([]);
  });

  it("reserves every member that a generated class inherits", () => {
    expect(membersOf(new runtime.Builder(ctx).create("t.op")).filter((name) => !OP_MEMBERS.has(name))).toEqual([]);
    expect(
      [runtime.none(ctx), runtime.UnitAttr.get(ctx)]
        .flatMap(membersOf)
        .filter((name) => !ATTR_OR_TYPE_MEMBERS.has(name)),
    ).toEqual([]);
  });
});
