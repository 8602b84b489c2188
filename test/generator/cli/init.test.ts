import { expect, it } from "vitest";
import { odsgen, scratch, snapshot } from "../../support.js";

it("leaves a project's own files alone, and writes nothing when a name is taken", () => {
  const cwd = scratch({ "tsconfig.json": "mine", "taken/hooks.ts": "mine" });
  const refused = odsgen(["init", "taken"], { cwd });
  expect([refused.status, refused.stderr]).toEqual([1, expect.stringContaining("will not overwrite 'taken/hooks.ts'")]);
  expect(Object.keys(snapshot(cwd))).toEqual(["taken/hooks.ts", "tsconfig.json"]);
  expect(odsgen(["init", "free"], { cwd }).status).toBe(0);
  expect(snapshot(cwd)).toMatchObject({ "tsconfig.json": "mine", "free/Free.td": expect.stringContaining('"free"') });
});

it.each(["../up", "a.b", "1st", "builtin"])("refuses the name %s", (name) => {
  const cwd = scratch();
  expect([odsgen(["init", name], { cwd }).status, snapshot(cwd)]).toEqual([2, {}]);
});

it.each([
  ['{ "name": "old" }', true],
  ['{ "type": "commonjs", "x": { "type": "module" } }', true],
  ['\ufeff{ "type": "module" }', false],
])("says whether %s needs to become an ES module, and leaves it alone", (manifest, warns) => {
  const cwd = scratch({ "package.json": manifest });
  const { status, stderr } = odsgen(["init", "tally"], { cwd });
  expect([status, /warning: .*"type": "module".*npm pkg set type=module/s.test(stderr)]).toEqual([0, warns]);
  expect(snapshot(cwd)["package.json"]).toBe(manifest);
});
