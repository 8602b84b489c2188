// The bindings that a release generates for MLIR's dialects, with its hooks, work on today's runtime. They cannot be
// committed, so the release is built from git's history.
import { cpSync, readdirSync } from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { releases, root, UserProject } from "../compat/project.mjs";
import { buildRelease, hasCommit } from "../compat/release.mjs";
import { scratch, snapshot } from "../support.js";
import { includeDir } from "./mlir.js";

/** 0.1.0 dropped the definition of an alias that only unregistered text uses. That was wrong, and is now printed. */
function withoutMendedAliases(text, released) {
  const wasDangling = (alias) => new RegExp(`${alias}\\b`).test(released) && !released.includes(`${alias} = `);
  return text.replace(/^([#!]\w+) = .*\n/gm, (line, alias) => (wasDangling(alias) ? "" : line));
}

for (const { version, commit } of releases())
  describe.skipIf(!hasCommit(commit))(`the upstream bindings of release ${version}`, { timeout: 600_000 }, () => {
    let then;
    let now;
    beforeAll(() => {
      then = new UserProject(scratch(), buildRelease(commit));
      now = new UserProject(scratch(), root);
    });
    const generate = (upstream, target, out) => {
      then.odsgen("generate", "--upstream", upstream, "--mlir-include", includeDir, "--target", target, "--out", out);
      cpSync(then.at(out), now.at(out), { recursive: true });
    };

    it("compile", () => {
      generate("affine,cf,scf,tensor", "ts", "typed");
      expect(() => now.compile(["typed/index.ts"], { noEmit: true })).not.toThrow();
    });

    it("print its cases as it did, from text and from its bytecode", () => {
      generate("all", "js", "bindings");
      const cases = Object.entries(snapshot(path.join(then.installed, "test/conformance/cases")))
        .filter(([name]) => !name.includes(".invalid."))
        .flatMap(([name, text]) => text.split("// -----").map((part, index) => [`${index}-${name}`, part]));
      const folder = scratch(Object.fromEntries(cases));
      const convert = (project, inputs, out, ...flags) => {
        project.odsgen(
          "opt",
          "--bindings",
          "bindings",
          "--allow-unregistered-dialect",
          ...flags,
          "--out-dir",
          out,
          ...inputs,
        );
        return readdirSync(project.at(out)).map((name) => project.at(`${out}/${name}`));
      };
      const texts = cases.map(([name]) => path.join(folder, name));
      const stored = convert(then, texts, "stored", "--emit-bytecode");
      const rewritten = convert(now, texts, "rewritten", "--emit-bytecode");
      expect(stored).toHaveLength(cases.length);

      // Not all that verifies does so after bytecode, where a graph type is stored as a function type.
      for (const [out, released, current, ...flags] of [
        ["text", texts, texts],
        ["bytecode", stored, stored, "--no-verify"],
        ["new-bytecode", stored, rewritten, "--no-verify"],
      ]) {
        convert(then, released, out, ...flags);
        convert(now, current, out, ...flags);
        const before = snapshot(then.at(out));
        const after = Object.entries(snapshot(now.at(out))).map(([name, text]) => [
          name,
          withoutMendedAliases(text, before[name] ?? ""),
        ]);
        expect(Object.fromEntries(after), out).toEqual(before);
      }
    });
  });
