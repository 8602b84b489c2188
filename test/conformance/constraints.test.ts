import { describe } from "vitest";
import { checkConstraintWords } from "../fixtures/constraint-words.js";
import { checkVerdicts } from "./constraints/check.js";
import { includeDir } from "./mlir.js";

const MISTRANSLATED = [
  // `IntegerAttr::getInt` reads the bits as signed, even those of `true`.
  ..."OnAllAttrOf OnIntIsOneOf OnIntMaxValue OnIntMinValue OnIntNEQValue".split(" "),
  ...["Eq", "InRange", "MaxValue", "MinValue"].map((limit) => `OnIntArrayNthElem${limit}`),
  // `llvm::is_sorted` lets a NaN through.
  "OnRisingDenseF32ArrayAttr",
  "OnSortedDenseF32ArrayAttr",
  // `getBroadcastedType` is a hook.
  "OnBroadcastable",
];

describe("verdicts over MLIR's prelude", () => checkVerdicts([includeDir], MISTRANSLATED));

describe("constraints over MLIR's prelude", () => checkConstraintWords([includeDir]));
