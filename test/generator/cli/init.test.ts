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
