// Every format directive and kind of parameter, against the recorded answers of a C++ tool.
import { describe } from "vitest";
import { checkAgainstAnswers } from "../../fixtures/kit/check.js";

describe("over our prelude", () => checkAgainstAnswers([]));
