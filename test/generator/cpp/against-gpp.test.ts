import { checkExpressions } from "../../conformance/expressions/check.js";

checkExpressions([]);
