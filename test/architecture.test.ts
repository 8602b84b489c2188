import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import * as codegen from "odsgen/codegen";
import * as hooks from "odsgen/hooks";
import * as runtime from "odsgen/runtime";
import { describe, expect, it } from "vitest";
import { CODEGEN_NAMES, entryPointOf, HOOKS_NAMES } from "../generator/emit/entry-points.js";
import { ATTR_OR_TYPE_MEMBERS, OP_MEMBERS } from "../generator/support/names.js";
import { RUNTIME_VALUES } from "../generator/support/runtime-names.js";
import { root } from "./support.js";

const filesIn = (...folders) =>
  folders
    .flatMap((folder) => readdirSync(path.join(root, folder), { recursive: true }).map((file) => `${folder}/${file}`))
    .filter((file) => statSync(path.join(root, file)).isFile());
const sourcesIn = (...folders) => filesIn(...folders).filter((file) => file.endsWith(".ts"));
const read = (file) => readFileSync(path.join(root, file), "utf8");

const VALUES = /^(?:import|export)(?! type)\s[^;"(]*?from "(.*)";/gm;
const VALUES_AND_TYPES = /(?:^(?:import|export)\s[^;"(]*?from |\bimport\()"([^"]*)"/gm;

const importsOf = (file, pattern = VALUES) =>
  Array.from(read(file).matchAll(pattern), ([, specifier]) =>
    specifier.startsWith(".")
      ? path.posix.join(path.posix.dirname(file), specifier).replace(/\.js$/, ".ts")
      : specifier,
  );

const strayImports = (files, allowed, pattern = VALUES) =>
  files.flatMap((file) =>
    importsOf(file, pattern)
      .filter((target) => !allowed.test(target))
      .map((target) => `${file} imports ${target}`),
  );

const exportedBy = (file) =>
  Array.from(read(file).matchAll(/^export (?:type )?\{([^}]*)\}/gm), ([, names]) => names.match(/\b(?!type\b)\w+/g))
    .flat()
    .sort();

describe("the generator", () => {
  const FLOORS = "support tablegen cpp format model emit project hooks output commands cli".split(" ");
  const inFloors = (...floors) => sourcesIn(...floors.map((floor) => `generator/${floor}`));

  it("has its floors and two entry points, and nothing else", () => {
    expect(readdirSync(path.join(root, "generator")).sort()).toEqual([...FLOORS, "index.ts", "plugin.ts"].sort());
  });

  it.each(FLOORS)("imports nothing into %s from a floor above, not even a type", (floor) => {
    const below = FLOORS.slice(0, FLOORS.indexOf(floor) + 1).join("|");
    expect(
      strayImports(inFloors(floor), new RegExp(`^(?!generator/)|^generator/(${below})/`), VALUES_AND_TYPES),
    ).toEqual([]);
  });

  it("has no cycle of value imports", () => {
    const done = new Set();
    const cycles = [];
    const visit = (file, trail) => {
      if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file].join(" > "));
      if (done.has(file) || !/^generator\/.*\.ts$/.test(file)) return;
      done.add(file);
      for (const target of importsOf(file)) visit(target, [...trail, file]);
    };
    for (const file of sourcesIn("generator")) visit(file, []);
    expect(cycles).toEqual([]);
  });

  it("needs no Node from TableGen to source text", () => {
    const files = inFloors(...FLOORS.slice(0, 6)).filter((file) => !file.startsWith("generator/support/node/"));
    expect(strayImports(files, /^(generator\/(?!support\/node\/)|handlebars)/)).toEqual([]);
  });

  it("needs no runtime to write bindings, so that it can rebuild generated/", () => {
    const files = inFloors(...FLOORS.slice(0, -2), "commands/generate");
    expect(strayImports(files, /^(generator\/|node:|handlebars|jsonc-parser)/)).toEqual([]);
  });
});

describe("the runtime", () => {
  it("starts with the core and the IR, which know no dialect", () => {
    expect(strayImports(sourcesIn("runtime/core", "runtime/ir"), /^runtime\/(core|ir)\//)).toEqual([]);
  });

  it("goes on with the builtin dialect", () => {
    const files = sourcesIn("generated/builtin", "runtime/builtin");
    expect(strayImports(files, /^(runtime\/(core|ir|builtin)|generated\/builtin)\//)).toEqual([]);
  });

  it("has no dependency and no eval", () => {
    const files = sourcesIn("runtime").filter((file) => file !== "runtime/deprecated.ts");
    expect(strayImports(files, /^(runtime|generated\/builtin)\//)).toEqual([]);
    expect(files.filter((file) => /\beval\(|new Function\(/.test(read(file)))).toEqual([]);
  });

  it("offers a name in two entry points only if one of them marks it as deprecated", () => {
    const marked = read("dist/types/runtime/deprecated.d.ts").match(/(?<=@deprecated.*\*\/\s+(type )?)(?!type )\b\w+/g);
    const twice = Object.keys({ ...hooks, ...codegen }).filter((name) => name in runtime);
    expect(twice).toContain("nonZero");
    expect(twice.filter((name) => !marked.includes(name))).toEqual([]);
    expect(Object.keys(hooks).filter((name) => name in codegen)).toEqual([]);
  });

  it("is used by our own code under its present names", () => {
    const files = sourcesIn("generator", "generated", "defs");
    const deprecated = new Set(read("runtime/deprecated.ts").match(/\w+(?=,$)/gm));
    const named = (file) => read(file).match(/(?<=^import[^;]*\{)[^}]*(?=\} from "odsgen\/runtime")/m)?.[0] ?? "";
    expect(
      files.filter((file) =>
        named(file)
          .match(/\w+/g)
          ?.some((name) => deprecated.has(name)),
      ),
    ).toEqual([]);
  });
});

it("no folder of source has more than 20 files", () => {
  const folders = filesIn("generator", "runtime").map((file) => path.posix.dirname(file));
  expect([...new Set(folders)].filter((folder) => folders.filter((each) => each === folder).length > 20)).toEqual([]);
});

describe("what the generator knows of the runtime", () => {
  const membersOf = (value) =>
    value && value !== Object.prototype
      ? [...Object.getOwnPropertyNames(value), ...membersOf(Object.getPrototypeOf(value))]
      : [];
  const ctx = new runtime.Context({ allowUnregisteredDialects: true });

  it("looks for each name in the entry point that has it", () => {
    const entryPoints = { "odsgen/runtime": runtime, "odsgen/hooks": hooks, "odsgen/codegen": codegen };
    // `helper` is the parameter of a macro.
    const inLibrary = filesIn("generator/cpp/library")
      .filter((file) => file.endsWith(".h"))
      .flatMap((file) => read(file).match(/(?<=@)\w+/g) ?? []);
    const values = [...RUNTIME_VALUES, ...inLibrary.filter((name) => /^[a-z]/.test(name) && name !== "helper")];
    expect(values.filter((name) => !(name in entryPoints[entryPointOf(name)]))).toEqual([]);
    expect([...HOOKS_NAMES].sort()).toEqual(exportedBy("runtime/hooks/index.ts"));
    expect([...CODEGEN_NAMES].sort()).toEqual(exportedBy("runtime/codegen/index.ts"));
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
