import { describe } from "vitest";
import { checkConstraintWords } from "../fixtures/constraint-words.js";
import { checkVerdicts } from "./constraints/check.js";
import { checkExpressions } from "./expressions/check.js";
import { includeDir } from "./mlir.js";

describe("verdicts over MLIR's prelude", () => checkVerdicts([includeDir]));

describe("constraints over MLIR's prelude", () => checkConstraintWords([includeDir]));

describe("expressions over MLIR's prelude", () => checkExpressions([includeDir]));
