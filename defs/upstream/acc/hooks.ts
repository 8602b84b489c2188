import {
  type OpParser,
  type OpPrinter,
  parseColonType,
  parseTypedOperands,
  printColonType,
  printTypedOperands,
  type UnresolvedOperand,
} from "odsgen/hooks";
import { BaseMemRefType, SymbolRefAttr, Type, TypeAttr, type Value } from "odsgen/runtime";
import { CombinedConstructsTypeAttr, type Hooks, PointerLikeType } from "../index.js";
import { clauses } from "./clauses.js";
import { printTyped } from "./devices.js";
import { routineClauses } from "./routine.js";

const isLLVMPointer = (type: Type): boolean => type.definition.name === "llvm.ptr";

/** The `varType` when the text has none: a pointer's element type, if it has one, or a non-pointer's own type. */
function impliedVarType(type: Type): Type | undefined {
  if (!PointerLikeType.is(type)) return type;
  return type instanceof BaseMemRefType ? type.elementType : isLLVMPointer(type) ? undefined : type.getElementType();
}

/** `varPtr(%a`, with one of two keywords. */
function parseVariable(parser: OpParser, keywords: readonly string[]): UnresolvedOperand {
  parser.parseKeyword(keywords);
  parser.expect("(");
  return parser.parseOperand();
}

function printVariable(printer: OpPrinter, value: Value, pointer: string, other: string): void {
  printer.write(`${PointerLikeType.is(value.type) ? pointer : other}(${printer.nameOf(value)}`);
}

export const hooks: Hooks = {
  dialect: {
    externalModels: {
      PointerLikeType: (type) => type instanceof BaseMemRefType || (type instanceof Type && isLLVMPointer(type)),
    },
  },
  custom: {
    ...clauses,
    ...routineClauses,
    Var: {
      parse: (parser) => [parseVariable(parser, ["varPtr", "var"])],
      print: (printer, _op, value) => printVariable(printer, value, "varPtr", "var"),
    },
    VarPtrType: {
      parse(parser) {
        const type = parser.parseType();
        parser.expect(")");
        const { offset } = parser;
        const [value, ...more] = parser.consumeKeyword("varType")
          ? parser.parseList("(", () => parser.parseType())
          : [impliedVarType(type)];
        if (!value || more.length > 0)
          throw parser.error(`expected the type that '${type}' points to, as varType(...)`, offset);
        return [type, TypeAttr.get(parser.context, { value })];
      },
      print(printer, _op, type, varType) {
        printer.printType(type);
        printer.write(")");
        if (varType.value === impliedVarType(type)) return;
        printer.write(" varType(");
        printer.printType(varType.value);
        printer.write(")");
      },
    },
    AccVar: {
      parse(parser) {
        const parsed = [parseVariable(parser, ["accPtr", "accVar"]), parseColonType(parser)] as const;
        parser.expect(")");
        return parsed;
      },
      print(printer, _op, value, type) {
        printVariable(printer, value, "accPtr", "accVar");
        printColonType(printer, type);
        printer.write(")");
      },
    },
    RecipeSym: {
      parse: (parser) => [parser.parseAttributeOf(SymbolRefAttr)],
      print: (printer, _op, recipe) => recipe && printer.printAttribute(recipe),
    },
    CombinedConstructsLoop: {
      parse(parser) {
        const value = `${parser.parseKeyword(["kernels", "parallel", "serial"])}_loop` as const;
        return [CombinedConstructsTypeAttr.get(parser.context, { value })];
      },
      print: (printer, _op, combined) => printer.write(combined?.value.replace("_loop", "") ?? ""),
    },
    LoopControl: {
      parse(parser) {
        if (!parser.consumeKeyword("control")) return [parser.parseRegion(), [], [], [], [], [], []];
        const counters = parser.parseList("(", () => parser.parseArgument());
        parser.expect("=");
        const lower = parseTypedOperands(parser);
        parser.expectKeyword("to");
        const upper = parseTypedOperands(parser);
        parser.expectKeyword("step");
        const steps = parseTypedOperands(parser);
        if ([lower, upper, steps].some(({ operands }) => operands.length !== counters.length))
          throw parser.error("each counter needs one lower bound, one upper bound and one step", parser.nameOffset);
        return [
          parser.parseRegion({ arguments: counters }),
          lower.operands,
          lower.types,
          upper.operands,
          upper.types,
          steps.operands,
          steps.types,
        ];
      },
      print(printer, _op, region, lower, _lowerTypes, upper, _upperTypes, steps) {
        if (lower.length > 0) {
          printer.write("control(");
          printer.printList(region.arguments, (counter) => printTyped(printer, counter));
          for (const [before, values] of [
            [") = ", lower],
            [" to ", upper],
            ["  step ", steps],
          ] as const) {
            printer.write(before);
            printTypedOperands(printer, values);
          }
          printer.write(" ");
        }
        printer.printRegion(region, { entryArguments: false });
      },
      canPrint: (_op, region, lower, _lowerTypes, upper, _upperTypes, steps) =>
        [lower, upper, steps].every(({ length }) => length === region.arguments.length),
    },
  },
};
