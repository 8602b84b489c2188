// The lists of destinations of `llvm.switch` and `llvm.indirectbr`, and `llvm.landingpad`.
import { integerElements, itemAt, wrapInteger } from "odsgen/hooks";
import { bitWidthOf, DenseIntElementsAttr, IntegerType, UnitAttr, VectorType } from "odsgen/runtime";
import { type Hooks, LLVMArrayType } from "../index.js";
import { parseDestination, printDestination, splitGroups } from "./operands.js";

export const branchDirectives: NonNullable<Hooks["custom"]> = {
  // `[0: ^a, -1: ^b(%x : i32)]`
  SwitchOpCases: {
    parse(parser, elementType) {
      if (!(elementType instanceof IntegerType))
        throw parser.error(`can only switch on an integer, not on '${elementType}'`, parser.nameOffset);
      const { context } = parser;
      const { width, signedness } = elementType;
      const values: bigint[] = [];
      const cases = parser.parseList("[", () => {
        values.push(wrapInteger(parser.parseBigInt(width, "signless"), width, signedness));
        parser.expect(":");
        return parseDestination(parser);
      });
      const type = cases.length > 0 && VectorType.get(context, { shape: [BigInt(cases.length)], elementType });
      return [
        type ? DenseIntElementsAttr.get(context, { type, values }) : undefined,
        cases.map(({ block }) => block),
        ...splitGroups(cases),
      ];
    },
    print(printer, _op, type, values, blocks, operands) {
      printer.write("[");
      const printCase = (value: bigint, index: number): void => {
        printer.newline();
        printer.write(`  ${BigInt.asIntN(bitWidthOf(type), value)}: `);
        printDestination(printer, itemAt(blocks, index), itemAt(operands, index));
      };
      printer.printList(values ? integerElements(values) : [], printCase, ",");
      printer.newline();
      printer.write("]");
    },
  },

  // `[^a, ^b(%x : i32)]`
  IndirectBrOpSucessors: {
    parse(parser) {
      const destinations = parser.parseList("[", () => parseDestination(parser));
      return [destinations.map(({ block }) => block), ...splitGroups(destinations)];
    },
    print(printer, _op, _type, blocks, operands) {
      printer.write("[");
      printer.printList(
        blocks,
        (block, index) => {
          printer.newline();
          printDestination(printer, block, itemAt(operands, index));
        },
        ",",
      );
      if (blocks.length > 0) printer.newline();
      printer.write("]");
    },
  },
};

export const switchOp: NonNullable<Hooks["SwitchOp"]> = {
  successorOperands: (op, index) => (index === 0 ? op.defaultOperands : op.caseOperands[index - 1]),
  verify(op) {
    const { caseValues, caseDestinations, value } = op;
    const count = Number(caseValues?.type.numElements ?? 0n);
    if (count !== caseDestinations.length)
      throw op.error(`has ${count} case values, but ${caseDestinations.length} destinations for them`);
    if (caseValues && caseValues.type.elementType !== value.type)
      throw op.error(`switches on '${value.type}', but has cases of type '${caseValues.type.elementType}'`);
  },
  canPrint: ({ caseValues, caseOperands, caseDestinations }) =>
    caseOperands.length === caseDestinations.length && (!caseValues || caseValues.type.rank === 1),
};

export const indirectBrOp: NonNullable<Hooks["IndirectBrOp"]> = {
  successorOperands: (op, index) => op.succOperands[index],
  canPrint: (op) => op.succOperands.length === op.successors.length,
};

/** `cleanup (catch %a : !llvm.ptr) (filter %b : !llvm.array<1 x ptr>) : type`. A clause's type decides its keyword. */
export const landingpadOp: NonNullable<Hooks["LandingpadOp"]> = {
  parse(parser, state) {
    if (parser.consumeKeyword("cleanup")) state.setProperty("cleanup", UnitAttr.get(parser.context));
    while (parser.consume("(")) {
      parser.parseKeyword(["catch", "filter"]);
      const clause = parser.parseOperand();
      parser.expect(":");
      parser.addOperand(state, clause, parser.parseType());
      parser.expect(")");
    }
    parser.parseAttrDict(state);
    parser.expect(":");
    state.resultTypes.push(parser.parseType());
  },
  print(op, printer) {
    printer.write(op.cleanup ? " cleanup " : " ");
    for (const clause of op.operands) {
      printer.write(`(${clause.type instanceof LLVMArrayType ? "filter" : "catch"} ${printer.nameOf(clause)} : `);
      printer.printType(clause.type);
      printer.write(") ");
    }
    printer.printAttrDict(op, ["cleanup"]);
    printer.write(": ");
    printer.printType(op.res.type);
  },
};
