import { expect, test } from "vitest";
import { AffineMap, affineConstant, affineDim, affineSymbol, IntegerSet } from "../../runtime/core/affine/index.js";
import { disagreements, seededRandom } from "./reprint.js";

const random = seededRandom(7);
const pick = (list) => list[random(list.length)];
const operators = { "+": "add", "-": "sub", "*": "mul", mod: "mod", floordiv: "floorDiv", ceildiv: "ceilDiv" };
const small = [0n, 1n, 2n, 2n, 3n, 4n, 4n, 6n, 8n];
const huge = [1n, 2n, 3n, 2n ** 32n, 2n ** 62n, 2n ** 63n - 1n];

// A term is some text, and the expression built in the order that a parser would build it.
const negated = ({ text, expr }) => ({ text: `(-${text})`, expr: expr.negate() });

function combine(lhs, operator, rhs) {
  const isAffine =
    "+-".includes(operator) || rhs.expr.isSymbolicOrConstant || (operator === "*" && lhs.expr.isSymbolicOrConstant);
  // MLIR crashes where it divides the least 64-bit integer by -1.
  const mayCrash = operator.endsWith("div") && rhs.expr.value === -1n && /\d{10}/.test(lhs.text);
  if (!isAffine || mayCrash) return combine(lhs, "+", rhs);
  return { text: `(${lhs.text} ${operator} ${rhs.text})`, expr: lhs.expr[operators[operator]](rhs.expr) };
}

function leaf(constants) {
  const expr = random(2) ? affineConstant(pick(constants)) : pick([affineDim, affineSymbol])(random(2));
  const term = { text: `${expr}`, expr };
  return random(6) ? term : negated(term);
}

function randomTerm(constants, depth) {
  if (depth === 0) return leaf(constants);
  const next = () => randomTerm(constants, random(depth));
  const x = randomTerm(constants, depth - 1);
  const q = random(4) ? leaf(constants) : next();
  // Some rules need a part to occur twice, which chance alone seldom gives.
  const shapes = [
    () => combine(pick([x, combine(next(), "+", x)]), "-", combine(combine(x, "floordiv", q), "*", q)),
    () => combine(pick([x, combine(next(), "+", x)]), "+", combine(combine(x, "floordiv", q), "*", negated(q))),
    () => combine(x, pick(["+", "-"]), combine(combine(x, pick(["ceildiv", "floordiv"]), q), pick(["mod", "*"]), q)),
    () => combine(pick([combine(x, "*", q), combine(next(), "+", x)]), "+", combine(x, "*", leaf(constants))),
  ];
  if (random(5) === 0) return pick(shapes)();
  const operator = pick(["+", "*", ...Object.keys(operators)]);
  return random(4) ? combine(x, operator, next()) : combine(next(), operator, x);
}

test.each([
  ["small", small],
  ["overflowing", huge],
])("maps with %s constants simplify and print as in MLIR", (_, constants) => {
  const cases = Array.from({ length: 40_000 }, () => {
    const { text, expr } = randomTerm(constants, 1 + random(5));
    return [`affine_map<(d0, d1)[s0, s1] -> (${text})>`, `affine_map<${new AffineMap(2, 2, [expr])}>`];
  });
  expect(disagreements(cases)).toEqual([]);
});

test("sets print as in MLIR", () => {
  const cases = Array.from({ length: 500 }, () => {
    const terms = [true, false].map((isEquality) => ({ ...randomTerm(small, 2), isEquality }));
    const text = `(d0, d1)[s0, s1] : (${terms[0].text} == 0, ${terms[1].text} >= 0)`;
    return [`affine_set<${text}>`, `affine_set<${new IntegerSet(2, 2, terms)}>`];
  });
  expect(disagreements(cases)).toEqual([]);
});
