// `llvm.icmp`, `llvm.fcmp` and `llvm.alloca`.
import type { Elided, IntEnum, OperationState, OpParser, OpPrinter } from "odsgen/hooks";
import { IntegerAttr, TypeAttr, UnitAttr } from "odsgen/runtime";
import { type FCmpOp, FCmpPredicate, type Hooks, type ICmpOp, ICmpPredicate } from "../index.js";
import { getI1SameShape, isCompatibleType } from "./compatibility.js";

/** `"slt" %a, %b : i32` */
function parseComparison<Case extends string>(
  parser: OpParser,
  state: OperationState,
  predicates: IntEnum<Case>,
): void {
  const { offset } = parser;
  const spelling = parser.parseString();
  const predicate = predicates.symbolize(spelling);
  if (predicate === undefined) throw parser.error(`'${state.info.name}' has no predicate "${spelling}"`, offset);
  state.setProperty("predicate", predicates.toAttr(parser.context, predicate));
  const lhs = parser.parseOperand();
  parser.expect(",");
  const rhs = parser.parseOperand();
  parser.parseAttrDict(state);
  parser.expect(":");
  const typeOffset = parser.offset;
  const type = parser.parseType();
  if (!isCompatibleType(type)) throw parser.error(`LLVM has no type like '${type}'`, typeOffset);
  parser.addOperands(state, [lhs, rhs], type);
  state.resultTypes.push(getI1SameShape(type));
}

function printComparison(printer: OpPrinter, op: ICmpOp | FCmpOp, elided: Elided = []): void {
  printer.write(` "${op.predicate}" `);
  printer.printOperands(op.operands);
  printer.printAttrDict(op, ["predicate", ...elided]);
  printer.write(" : ");
  printer.printType(op.lhs.type);
}

export const icmpOp: NonNullable<Hooks["ICmpOp"]> = {
  parse: (parser, state) => parseComparison(parser, state, ICmpPredicate),
  print: (op, printer) => printComparison(printer, op),
};

export const fcmpOp: NonNullable<Hooks["FCmpOp"]> = {
  parse: (parser, state) => parseComparison(parser, state, FCmpPredicate),
  print: (op, printer) => printComparison(printer, op, [op.fastmathFlags.length === 0 && "fastmathFlags"]),
};

/** `inalloca %count x i32 : (i64) -> !llvm.ptr`. An alignment of 0 is the same as none. */
export const allocaOp: NonNullable<Hooks["AllocaOp"]> = {
  parse(parser, state) {
    const { context } = parser;
    if (parser.consumeKeyword("inalloca")) state.setProperty("inalloca", UnitAttr.get(context));
    const count = parser.parseOperand();
    parser.expectKeyword("x");
    state.setProperty("elem_type", TypeAttr.get(context, { value: parser.parseType() }));
    parser.parseAttrDict(state);
    const alignment = state.getProperty("alignment");
    if (alignment instanceof IntegerAttr && alignment.value === 0n) state.setProperty("alignment", undefined);
    parser.expect(":");
    const { offset } = parser;
    const { inputs, results } = parser.parseFunctionType();
    const [countType] = inputs;
    if (!countType || inputs.length > 1 || results.length !== 1)
      throw parser.error("expected a type with one input and one result, such as (i64) -> !llvm.ptr", offset);
    parser.addOperand(state, count, countType);
    state.addResultTypes(results);
  },
  print(op, printer) {
    printer.write(`${op.inalloca ? " inalloca" : ""} ${printer.nameOf(op.arraySize)} x `);
    printer.printType(op.elemType);
    printer.printAttrDict(op, ["elem_type", "inalloca", !op.alignment && "alignment"]);
    printer.write(" : ");
    printer.printFunctionalType([op.arraySize.type], [op.res.type]);
  },
};
