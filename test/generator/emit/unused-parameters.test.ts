import { expect, test } from "vitest";
import { nameIfUsed } from "../../../generator/support/unused-parameters.js";

test.each([
  ["return x + 1;", "x"],
  ["return [...x];", "x"],
  [`return \`"\${x}"\`;`, "x"],
  ['return { x: op.x, y: "x" };', "_x"],
])("a parameter x of %s is named %s", (line, name) => expect(nameIfUsed("x", [line])).toBe(name));
