import { describe, expect, it } from "vitest";
import {
  AffineMap,
  affineOperandsFit,
  Context,
  dimensionList,
  f32,
  i32,
  index,
  Operation,
  parse,
  parseAffineExprOfOperands,
  parseAffineMapOfOperands,
  parseAssignments,
  parseDimsAndSymbols,
  parseIndexList,
  parseOptionalArrowTypes,
  print,
  printAffineMapOfOperands,
  printAssignments,
  printDimsAndSymbols,
  printIndexList,
  printOptionalArrowTypes,
  resolveAssignments,
  typesOf,
  whileLoopSyntax,
} from "../../../runtime/index.js";

/** A dialect `t` with one op, `t.op`, that has these hooks. */
function contextWith(hooks, dialectHooks = {}) {
  const dialect = {
    name: "t",
    ops: () => [TestOp],
    attributes: () => [],
    types: () => [],
    dependencies: () => [],
    hooks: () => ({ TestOp: hooks, dialect: dialectHooks }),
  };
  class TestOp extends Operation {
    static definition = {
      name: "t.op",
      className: "TestOp",
      dialect: () => dialect,
      operands: [0],
      results: [0],
      regions: [0],
      traits: ["NoTerminator"],
    };
  }
  return new Context({ dialects: [dialect], allowUnregisteredDialects: true });
}

/** The op as it is printed after it is read, where `%0` is an index. */
function reprint(hooks, text) {
  const module = parse(contextWith(hooks), `%0 = "x.value"() : () -> index\n${text}`);
  return print(module)
    .trim()
    .split("\n")
    .slice(2, -1)
    .map((line) => line.trim())
    .join("");
}

describe("index lists", () => {
  const indexList = (syntax) => {
    let list;
    return {
      parse(parser, state) {
        list = parseIndexList(parser, syntax);
        parser.addOperands(state, list.operands, syntax.typed ? list.types : index(parser.context));
      },
      print: (op, printer) =>
        printIndexList(printer, op.operands, list.constants.values, { ...syntax, scalable: list.scalable }),
    };
  };

  it.each([
    [{}, "t.op[]"],
    [{}, "t.op[-4, %0, 9223372036854775807]"],
    [{ open: "(" }, "t.op(%0, 1)"],
    [{ typed: true }, "t.op[%0 : index, 1]"],
    [{ allowsScalable: true }, "t.op[[4], 2, [%0]]"],
  ])("reads back %j %s", (syntax, text) => expect(reprint(indexList(syntax), text)).toBe(text));

  it("refuses a scalable entry that it could not keep", () => {
    expect(() => reprint(indexList({}), "t.op[[4]]")).toThrow("expected a value or an integer");
  });
});

describe("dimension lists", () => {
  const hooks = {
    parse: (parser, state) => state.setAttribute("shape", dimensionList.parse(parser)[0]),
    print(op, printer) {
      printer.write(" ");
      dimensionList.print(printer, op, op.getAttribute("shape"));
    },
  };

  it.each(["t.op []", "t.op 4", "t.op 0x?x8"])("reads back %s", (text) => expect(reprint(hooks, text)).toBe(text));
  it("needs a shape", () => expect(() => reprint(hooks, "t.op f32")).toThrow("expected a shape"));
});

describe("assignments and arrow types", () => {
  const hooks = {
    parse(parser, state) {
      const assignments = parseAssignments(parser);
      state.addResultTypes(parseOptionalArrowTypes(parser));
      state.addRegion(
        parser.parseRegion({ arguments: resolveAssignments(parser, state, assignments, state.resultTypes) }),
      );
    },
    print(op, printer) {
      printAssignments(printer, op.regions[0].arguments, op.operands);
      printOptionalArrowTypes(printer, typesOf(op.results));
    },
  };

  it.each([
    ["t.op() {}", "t.op"],
    ["%r = t.op(%a = %0) -> (index) {}", "%1 = t.op(%arg0 = %0) -> index"],
    ["%r:2 = t.op(%a = %0, %b = %0) -> (index, index) {}", "%1:2 = t.op(%arg0 = %0, %arg1 = %0) -> (index, index)"],
  ])("prints %s", (text, printed) => expect(reprint(hooks, text)).toBe(printed));

  it("needs a type for each assignment", () => {
    expect(() => reprint(hooks, "t.op(%a = %0) {}")).toThrow("found 0 types for 1 assignment");
  });
});

it("lets a dialect give an interface to another's types while it is loaded", () => {
  const context = contextWith({}, { externalModels: { Real: (type) => type === f32(type.context) } });
  expect([f32(context), i32(context), f32(new Context())].map((type) => type.hasTrait("Real"))).toEqual([
    true,
    false,
    false,
  ]);
});

describe("affine operands", () => {
  const listed = {
    parse(parser, state) {
      parser.addOperands(state, parseDimsAndSymbols(parser, new AffineMap(1, 1, [])), index(parser.context));
    },
    print: (op, printer) => printDimsAndSymbols(printer, op.operands, 1),
  };
  /** Prints the map, and then the map over its operands. */
  const inlined = (parseApplied) => {
    let applied;
    return {
      parse(parser, state) {
        applied = parseApplied(parser);
        parser.addOperands(state, applied.operands, index(parser.context));
      },
      print(op, printer) {
        printer.write(` ${applied.map}: `);
        printAffineMapOfOperands(printer, applied.map, op.operands);
      },
      canPrint: (op) => affineOperandsFit(applied.map, op.operands),
    };
  };

  it("lists dimensions and symbols", () => {
    expect(reprint(listed, "t.op(%0)[%0]")).toBe("t.op(%0)[%0]");
    expect(() => reprint(listed, "t.op(%0, %0)")).toThrow("expected 1 dimension and 1 symbol, but found 2 and 0");
  });

  it.each([
    ["[]", "() -> ():"],
    ["[%0 + %0, 4]", "(d0) -> (d0 * 2, 4): %0 * 2, 4"],
    ["[symbol(%0), %0 mod 2]", "()[s0] -> (s0, s0 mod 2): symbol(%0), symbol(%0) mod 2"],
    ["[symbol(%1#1) + %1#0]", "(d0)[s0] -> (d0 + s0): %1#0 + symbol(%1#1)"],
  ])("reads %s as a map", (text, printed) => {
    const pair = '%1:2 = "x.pair"() : () -> (index, index)';
    expect(reprint(inlined(parseAffineMapOfOperands), `${pair}\nt.op ${text}`)).toBe(`${pair}t.op ${printed}`);
  });

  it("reads one expression, if it is affine", () => {
    const hooks = inlined(parseAffineExprOfOperands);
    expect(reprint(hooks, "t.op 1 + %0")).toBe("t.op (d0) -> (d0 + 1): %0 + 1");
    expect(() => reprint(hooks, "t.op %0 * %0")).toThrow("not affine");
  });
});

describe("while loops", () => {
  it("names the first region's arguments beside the operands", () => {
    expect(reprint(whileLoopSyntax, "t.op (%a = %0) : (index) -> () {} do {} attributes {note}")).toBe(
      "t.op (%arg0 = %0) : (index) -> () {} do {} attributes {note}",
    );
  });

  it("prints the generic form where they do not match", () => {
    const generic = '"t.op"(%0) ({}, {}) : (index) -> ()';
    expect(reprint(whileLoopSyntax, generic)).toBe(generic);
  });
});
