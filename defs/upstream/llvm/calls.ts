// `llvm.call`, `llvm.invoke` and `llvm.call_intrinsic`.
import {
  type OperationState,
  type OpParser,
  type OpPrinter,
  parseSignature,
  printSignature,
  segmentSizes,
  type UnresolvedOperand,
} from "odsgen/hooks";
import { ArrayAttr, FlatSymbolRefAttr, StringAttr, TypeAttr, typesOf, type Value } from "odsgen/runtime";
import {
  type CallIntrinsicOp,
  type CallOp,
  CConv,
  CConvAttr,
  type Hooks,
  type InvokeOp,
  LLVMVoidType,
  TailCallKind,
  TailCallKindAttr,
} from "../index.js";
import { parseBundles, printBundles, verifyBundles } from "./bundles.js";
import { parseCaseOr, printWords } from "./keywords.js";
import { parseDestination, printDestination, type TypedOperands } from "./operands.js";

type AnyCall = CallOp | InvokeOp | CallIntrinsicOp;

interface Callee {
  /** The address that an indirect call goes to. */
  readonly pointer?: UnresolvedOperand;
  readonly passed: readonly UnresolvedOperand[];
}

const SPELLED_OUT = [
  "callee",
  "CConv",
  "TailCallKind",
  "intrin",
  "var_callee_type",
  "operandSegmentSizes",
  "op_bundle_sizes",
  "op_bundle_tags",
  "arg_attrs",
  "res_attrs",
];

const parsePassed = (parser: OpParser): UnresolvedOperand[] => parser.parseList("(", () => parser.parseOperand());

export function parseCallingConvention(parser: OpParser, state: OperationState): void {
  state.setProperty("CConv", CConvAttr.get(parser.context, { CallingConv: parseCaseOr(parser, CConv, "ccc") }));
}

/** `@f(%a, %b)` or `%pointer(%a, %b)` */
function parseCallee(parser: OpParser, state: OperationState): Callee {
  if (parser.at("%id")) return { pointer: parser.parseOperand(), passed: parsePassed(parser) };
  state.setProperty("callee", parser.parseAttributeOf(FlatSymbolRefAttr));
  return { passed: parsePassed(parser) };
}

function parseVarargType(parser: OpParser, state: OperationState): void {
  if (!parser.consumeKeyword("vararg")) return;
  parser.expect("(");
  state.setProperty("var_callee_type", parser.parseAttributeOf(TypeAttr));
  parser.expect(")");
}

/** `[bundles] {attributes} : !llvm.ptr, (i32 {attributes}) -> i32`. It resolves all the operands, in their order. */
function parseTail(
  parser: OpParser,
  state: OperationState,
  { pointer, passed }: Callee,
  destinations: readonly TypedOperands[] = [],
): void {
  const { context } = parser;
  const { groups, tags } = parseBundles(parser);
  state.setProperty("op_bundle_tags", tags);
  parser.parseAttrDict(state);
  parser.expect(":");
  const { offset } = parser;
  if (pointer) {
    parser.addOperand(state, pointer, parser.parseType());
    parser.expect(",");
  }
  const { arguments: named, inputs, results } = parseSignature(parser, state);
  if (named.length > 0) throw parser.error("the type of a call has no names in it", offset);
  if (results.length > 1) throw parser.error("a call has at most one result", offset);
  if (results[0] instanceof LLVMVoidType) throw parser.error("write '-> ()' for a call with no result", offset);
  state.addResultTypes(results);
  parser.addOperands(state, passed, inputs);
  const calleeOperands = [...state.operands];
  for (const { operands, types } of [...destinations, ...groups]) parser.addOperands(state, operands, types);
  const bundled = groups.map(({ operands }) => operands);
  const segments = [calleeOperands, ...destinations.map(({ operands }) => operands), bundled.flat()];
  state.setProperty("op_bundle_sizes", segmentSizes(context, bundled));
  state.setProperty("operandSegmentSizes", segmentSizes(context, segments));
}

function operandsOf(op: AnyCall): { readonly pointer?: Value | undefined; readonly passed: readonly Value[] } {
  if ("intrin" in op) return { passed: op.args };
  const { callee, calleeOperands } = op;
  return callee === undefined
    ? { pointer: calleeOperands[0], passed: calleeOperands.slice(1) }
    : { passed: calleeOperands };
}

function printCallee(printer: OpPrinter, op: AnyCall): void {
  const { pointer, passed } = operandsOf(op);
  printer.write(" ");
  if (pointer) printer.printOperand(pointer);
  else if ("intrin" in op) printer.printAttribute(op.intrinAttr);
  else printer.printSymbolName(op.callee ?? "");
  printer.write("(");
  printer.printOperands(passed);
  printer.write(")");
}

function printVarargType(printer: OpPrinter, { varCalleeType }: CallOp | InvokeOp): void {
  if (!varCalleeType) return;
  printer.write(" vararg(");
  printer.printType(varCalleeType);
  printer.write(")");
}

function printTail(printer: OpPrinter, op: AnyCall): void {
  const { pointer, passed } = operandsOf(op);
  if (op.opBundleOperands.length > 0) {
    printer.write(" ");
    printBundles(printer, op, op.opBundleOperands);
  }
  const isStrict = "fastmathFlags" in op && op.fastmathFlags.length === 0;
  printer.printAttrDict(op, [...SPELLED_OUT, isStrict && "fastmathFlags"]);
  printer.write(" : ");
  if (pointer) {
    printer.printType(pointer.type);
    printer.write(", ");
  }
  printSignature(printer, op, { inputs: typesOf(passed), results: typesOf(op.results) }, { printsEmptyResults: true });
}

function canPrint(op: AnyCall): boolean {
  const fits = (name: string, count: number): boolean => {
    const list = op.getProperty(name);
    return !(list instanceof ArrayAttr) || list.value.length === count;
  };
  return (
    fits("arg_attrs", operandsOf(op).passed.length) &&
    fits("res_attrs", op.results.length) &&
    !(op.results[0]?.type instanceof LLVMVoidType) &&
    SPELLED_OUT.every((name) => !op.attributes.has(name))
  );
}

function verify(op: CallOp | InvokeOp): void {
  if (op.callee === undefined && op.calleeOperands.length === 0)
    throw op.error("needs a 'callee', or an operand with the address to call");
  verifyBundles(op);
}

export const callOp: NonNullable<Hooks["CallOp"]> = {
  parse(parser, state) {
    parseCallingConvention(parser, state);
    const tailCallKind = parseCaseOr(parser, TailCallKind, "none");
    state.setProperty("TailCallKind", TailCallKindAttr.get(parser.context, { tailCallKind }));
    const callee = parseCallee(parser, state);
    parseVarargType(parser, state);
    parseTail(parser, state, callee);
  },
  print(op, printer) {
    printWords(printer, op.CConv !== "ccc" && op.CConv, op.TailCallKind !== "none" && op.TailCallKind);
    printCallee(printer, op);
    printVarargType(printer, op);
    printTail(printer, op);
  },
  canPrint,
  verify,
};

export const invokeOp: NonNullable<Hooks["InvokeOp"]> = {
  parse(parser, state) {
    parseCallingConvention(parser, state);
    const callee = parseCallee(parser, state);
    const destinations = ["to", "unwind"].map((keyword) => {
      parser.expectKeyword(keyword);
      return parseDestination(parser);
    });
    state.successors = destinations.map(({ block }) => block);
    parseVarargType(parser, state);
    parseTail(parser, state, callee, destinations);
  },
  print(op, printer) {
    printWords(printer, op.CConv !== "ccc" && op.CConv);
    printCallee(printer, op);
    printer.write(" to ");
    printDestination(printer, op.normalDest, op.normalDestOperands);
    printer.write(" unwind ");
    printDestination(printer, op.unwindDest, op.unwindDestOperands);
    printVarargType(printer, op);
    printTail(printer, op);
  },
  successorOperands: (op, index) => (index === 0 ? op.normalDestOperands : op.unwindDestOperands),
  canPrint,
  verify,
};

export const callIntrinsicOp: NonNullable<Hooks["CallIntrinsicOp"]> = {
  parse(parser, state) {
    state.setProperty("intrin", StringAttr.get(parser.context, { value: parser.parseString() }));
    parseTail(parser, state, { passed: parsePassed(parser) });
  },
  print(op, printer) {
    printCallee(printer, op);
    printTail(printer, op);
  },
  canPrint,
  verify(op) {
    if (!op.intrin.startsWith("llvm.")) throw op.error(`needs a name that starts with "llvm.", but has "${op.intrin}"`);
    verifyBundles(op);
  },
};
