import fc from "fast-check";
import { expect, test } from "vitest";
import {
  AffineMap,
  affineConstant,
  affineDim,
  affineSymbol,
  IntegerSet,
  printAffineExpr,
} from "../../../runtime/core/affine/index.js";

const [d0, d1] = [0, 1].map(affineDim);
const s0 = affineSymbol(0);
const max = 2n ** 63n - 1n;

test.each([
  ["d0 + d1", d1.add(d0)],
  ["d0 + s0 + 2", affineConstant(2).add(s0).add(d0)],
  ["0", d0.sub(d0)],
  ["d0 - (d1 + 1)", d0.sub(d1.add(1n))],
  ["d0 - d1 * 2 - 3", d0.sub(d1.mul(2n)).sub(3n)],
  ["(d0 * s0) * 2", d0.mul(2n).mul(s0)],
  ["d0 mod s0", d0.sub(d0.floorDiv(s0).mul(s0))],
  ["d0 + d1 mod 4", d0.add(d1).sub(d1.floorDiv(4n).mul(4n))],
  ["d0 * 2 + d1 floordiv 4", d0.mul(8n).add(d1).floorDiv(4n)],
  ["d1 mod 4", d0.mul(8n).add(d1).mod(4n)],
  ["-3", affineConstant(-7).ceilDiv(2n)],
  ["7 floordiv 0", affineConstant(7).floorDiv(0n)],
  [`${max} + 1`, affineConstant(max).add(1n)],
  ["d0 * -2", d0.mul(max).mul(2n)],
])("builds %s", (text, expr) => {
  expect(`${expr}`).toBe(text);
});

test("simplifying keeps the value", () => {
  const step = fc.tuple(
    fc.constantFrom("add", "sub", "mul", "mod", "floorDiv", "ceilDiv"),
    fc.constantFrom(s0, ...[1, 2, 3, 4, 8].map(affineConstant)),
  );
  const property = fc.property(fc.array(step, { maxLength: 8 }), fc.integer({ min: -99, max: 99 }), (steps, start) => {
    const evaluate = (expr) => expr.replace([affineConstant(start)], [affineConstant(5)]);
    const expr = steps.reduce((lhs, [method, rhs]) => lhs[method](rhs), d0);
    const direct = steps.reduce((lhs, [method, rhs]) => lhs[method](evaluate(rhs)), evaluate(d0));
    expect(evaluate(expr).value).toBe(direct.value);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("expressions are classified", () => {
  expect([s0.mul(2n), d0.add(s0)].map((expr) => expr.isSymbolicOrConstant)).toEqual([true, false]);
  expect([d0.mod(2n), d0.mul(s0), d0.floorDiv(s0)].map((expr) => expr.isPureAffine)).toEqual([true, false, false]);
  expect(d0.add(s0).mod(2n).depth).toBe(3);
});

test("inputs can be given other names", () => {
  expect(printAffineExpr(d1.sub(s0), (kind, position) => `%${kind}${position}`)).toBe("%dim1 - %symbol0");
});

test("maps are classified", () => {
  const classes = (map) => ["isIdentity", "isMinorIdentity", "isPermutation", "isEmpty"].filter((name) => map[name]);
  expect(classes(AffineMap.identity(2))).toEqual(["isIdentity", "isMinorIdentity", "isPermutation"]);
  expect(classes(AffineMap.minorIdentity(3, 2))).toEqual(["isMinorIdentity"]);
  expect(classes(AffineMap.permutation([1, 0]))).toEqual(["isPermutation"]);
  expect(classes(AffineMap.constant(0n))).toEqual([]);
  expect(classes(new AffineMap(2, 0, [d0, d0]))).toEqual([]);
  expect(AffineMap.identity(0).isEmpty).toBe(true);
  const broadcast = new AffineMap(2, 0, [affineConstant(0), d1]);
  expect([broadcast.isProjectedPermutation(), broadcast.isProjectedPermutation(true)]).toEqual([false, true]);
});

test("compose puts the symbols of the inner map last", () => {
  const outer = new AffineMap(1, 1, [d0.mul(s0)]);
  expect(`${outer.compose(new AffineMap(2, 1, [d1.add(s0)]))}`).toBe("(d0, d1)[s0, s1] -> ((d1 + s1) * s0)");
});

test("maps that cannot exist are refused", () => {
  expect(() => AffineMap.permutation([0, 2])).toThrow("[0, 2] is not a permutation");
  expect(() => AffineMap.minorIdentity(1, 2)).toThrow("cannot keep 2 of 1");
  expect(() => AffineMap.identity(1).compose(AffineMap.identity(2))).toThrow("do not match");
});

test("maps and sets are equal by structure", () => {
  const map = (n) => new AffineMap(1, 1, [d0.add(s0).mod(n)]);
  const set = (isEquality) => new IntegerSet(1, 1, [{ expr: d0.sub(s0), isEquality }]);
  for (const [a, same, other] of [
    [map(2n), map(2n), map(3n)],
    [set(true), set(true), set(false)],
  ]) {
    expect([a.equals(same), a.equals(other), a.equals(null)]).toEqual([true, false, false]);
    expect(a.hashCode()).toBe(same.hashCode() | 0);
  }
  expect(`${set(false)}`).toBe("(d0)[s0] : (d0 - s0 >= 0)");
});
