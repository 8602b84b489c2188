import fc from "fast-check";
import { func } from "odsgen/func";
import { Context, parse } from "odsgen/runtime";
import { expect, it } from "vitest";
import { refusal } from "../../support.js";

const check = (text) => parse(new Context({ dialects: [func], allowUnregisteredDialects: true }), text);

it.each([
  [
    'func.func @f() {\n"t.use"(%v) : (i1) -> ()\n%v = "t.def"() : () -> i1\nreturn }',
    "2:1: 't.use' op uses operand #0 where its definition does not dominate it",
  ],
  [
    '%v = "t.def"() : () -> i1\nfunc.func @f() -> i1 {\nreturn %v : i1 }',
    "3:1: 'func.return' op uses a value from outside an isolated region",
  ],
  ["func.func @f() {\nreturn\nreturn }", "2:1: 'func.return' op is a terminator, and so must end its block"],
  ["func.func @f() {\ncall @f() : () -> () }", "2:1: 'func.call' op ends its block, but is not a terminator"],
  ["func.func @f() {\ncall @g() : () -> ()\nreturn }", "2:1: 'func.call' op refers to @g, which is not defined"],
  ["func.func @f() -> i1 {\nreturn }", "2:1: 'func.return' op has 0 operands, but the results of @f are 1"],
  ["func.func private @f()\nfunc.func private @f()", "2:1: 'func.func' op defines the symbol @f a second time"],
  ["func.func @f()", "1:1: 'func.func' op only declares its symbol, and so cannot be public"],
  [
    "func.func private @f(i1 {plain})",
    "1:1: 'func.func' op may only give its arguments attributes with a dialect's prefix, which 'plain' lacks",
  ],
  ['"func.nothing"() : () -> ()', "1:1: 'func.nothing' op is not defined by the 'func' dialect"],
  ['"t.use"(%v) : (i1) -> ()\n%v = "t.def"() : () -> i1', "accepted"],
])("%s", (text, expected) => expect(refusal(() => check(text))).toBe(expected));

it("reports a fault in each function", () => {
  expect(() => check("func.func @f() -> i1 { return }\nfunc.func @g() -> i1 { return }")).toThrow(
    /:1:24: error[\s\S]*:2:24: error/,
  );
});

it("agrees with the definition of dominance on random graphs", () => {
  const graphs = fc.integer({ min: 2, max: 9 }).chain((size) => {
    const block = fc.integer({ min: 1, max: size - 1 });
    return fc.tuple(fc.array(fc.array(block, { maxLength: 3 }), { minLength: size, maxLength: size }), block, block);
  });
  const agrees = ([edges, definer, user]) => {
    // One block dominates another if no path reaches that one without it.
    const reached = new Set([0]);
    for (const block of reached) for (const next of edges[block]) if (next !== definer) reached.add(next);
    const blocks = edges.map((targets, block) => {
      const successors = targets.length > 0 ? `[${targets.map((target) => `^b${target}`)}]` : "";
      const body = [
        block === definer && '%v = "t.def"() : () -> i1',
        block === user && '"t.use"(%v) : (i1) -> ()',
      ].filter(Boolean);
      return `^b${block}: ${body.join(" ")} "t.br"()${successors} : () -> ()`;
    });
    expect(refusal(() => check(`"t.cfg"() ({ ${blocks.join("\n")} }) : () -> ()`)) === "accepted").toBe(
      !reached.has(user),
    );
  };
  fc.assert(fc.property(graphs, agrees), { seed: 2, numRuns: 1500 });
});
