import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { convert, parenthesize, substitute, translate, typeScriptType } from "../../../generator/cpp/index.js";
import { plainText } from "../../../generator/support/code.js";
import { predicates, refusals, values } from "./cases.js";
import { damaged, mixed } from "./mutants.js";
import { bodyOf, codeOf, newProgram, scope, typeOf } from "./scope.js";

const shownType = (type) => plainText(typeScriptType(type));

describe("expressions", () => {
  test.each(predicates)("%s", (source, code) => expect(codeOf(source, "bool")).toBe(code));
  test.each(values)("%s as %s", (source, type, code) => expect(codeOf(source, type)).toBe(code));
  test.each(refusals)("refuses %s", (source, reason) => expect(codeOf(source, "bool")).toBe(`refused: ${reason}`));

  test("nesting costs neither exponential time nor a crash", () => {
    expect(codeOf(`${"((count) < ".repeat(60)}1${")".repeat(60)}`)).toContain("count < 1");
    expect(codeOf(`${"(a)(".repeat(60)}?`)).toContain("cannot be read");
    expect(codeOf("(".repeat(50_000))).toContain("nested too deeply");
  });

  test("damaged C++ never throws", () => {
    const property = fc.property(fc.oneof(damaged, mixed), (source) => {
      const result = translate(source, scope);
      expect(result.translated ? result.code : result.reason).not.toBe("");
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});

describe("hooks", () => {
  const signatures = (source) =>
    translate(source, { ...scope, program: newProgram() }, typeOf("bool")).hooks.map(
      ({ name, parameters, result }) =>
        `${name}(${parameters.map(({ name, type }) => `${name}: ${shownType(type)}`).join(", ")}): ${shownType(result)}`,
    );

  test.each([
    ["std::equal_to<>()(::getI1SameShape(cast<VectorType>(type)), type)", ["getI1SameShape(type: Type): Type"]],
    ["demo::fits(type, $lhs.getType()) || !fits(type, type)", ["fits(type: Type, type_: Type): boolean"]],
    ["isNested(op.getParentOp())", ["isNested(op: Operation | undefined): boolean"]],
    ["cast<StreamType>(type).isPacked()", ["StreamType_isPacked(type: StreamType): boolean"]],
    ["cast<StreamType>(type).depth() > 0", []],
    ["fits(type) && false", []],
  ])("%s", (source, expected) => expect(signatures(source)).toEqual(expected));

  test("one name has one signature", () => expect(codeOf("f(type) && f(attr)")).toContain("two different signatures"));
});

describe("bodies", () => {
  test("declarations, branches and loops", () => {
    const source = `
      assert(type && "needs a type"); auto unused = type;
      int64_t total = 1;
      for (int64_t d : shape) { if (ShapedType::isDynamic(d)) continue; total *= d; }
      for (int i = 0; i < 2; ++i) total += i;
      if (auto v = dyn_cast<VectorType>(type)) type = v.getElementType();
      return $_get(type.getContext(), type, total);`;
    expect(bodyOf(source, "StreamType")).toBe(`let type2: Type = type;
let total = 1n;
for (const d of shape) {
  if (d === DYNAMIC) continue;
  total = int64(total * d);
}
for (let i = 0; i < 2; i++) total = int64(total + BigInt(i));
const v = dynCast(type2, VectorType);
if (v !== undefined) type2 = v.elementType;
return StreamType.get(context, { elementType: type2, width: uint32(total) });`);
  });

  test("a LogicalResult is a boolean", () =>
    expect(bodyOf("if (count > 1) return failure(); return success();", "LogicalResult")).toBe(
      "if (count > 1) return false;\nreturn true;",
    ));

  test.each([
    ["if (count) return 1;", "without returning"],
    ["goto end; end: return 1;", "cannot be read"],
  ])("refuses %s", (source, reason) => expect(bodyOf(source, "int")).toContain(reason));
});

describe("islands", () => {
  test("a substitution stays C++, and spares strings", () => {
    const source = 'f($_self) && @ts<bool>{ $_self.x === "$_self" || @cpp{g($_self)}@ }@';
    expect(substitute(source, "$_self", "$&.t()")).toBe(
      'f($&.t()) && @ts<bool>{ @cpp{$&.t()}@.x === "$_self" || @cpp{g($&.t())}@ }@',
    );
  });

  test("a repeated call becomes a variable, which TypeScript can narrow", () => {
    const source = "@ts<bool>{$_self instanceof A && $_self.a}@";
    expect(codeOf(substitute(source, "$_self", "getElementTypeOrSelf(type)"))).toBe(
      `compute(type)
export function compute(type: Type): boolean {
  const subject = elementTypeOrSelf(type);
  return subject instanceof A && subject.a;
}`,
    );
  });
});

test.each([
  ["const ::llvm::SmallVector<unsigned int, 4> &", "readonly number[]"],
  ["ArrayRef<std::optional<unsigned long long>>", "readonly (bigint | undefined)[]"],
  ["::mlir::TypedValue<StreamType>", "Value<StreamType>"],
  ["llvm::APFloat", "FloatValue"],
  ["@ts<>{ A | B }@", "A | B"],
])("the type %s", (text, expected) => expect(shownType(typeOf(text))).toBe(expected));

test("what is no known type has none", () =>
  expect(["Missing", "ArrayRef<Missing>", "1 +"].filter(typeOf)).toEqual([]));

test("convert", () => {
  expect(convert({ code: "a + b", type: typeOf("int") }, typeOf("int64_t"), scope)).toBe("BigInt(a + b)");
  expect(convert({ code: "a", type: typeOf("Type") }, typeOf("Attribute"), scope)).toBeUndefined();
});

test("parenthesize adds only what is needed", () => {
  for (const code of ["a.b", 'f(a || b, ")").c[0]', "a?.b", "(a + b)"]) expect(parenthesize(code)).toBe(code);
  for (const code of ["a+b", "(a) || (b)", "!a", "1", "a as B", "{ a }"]) expect(parenthesize(code)).toBe(`(${code})`);
});
