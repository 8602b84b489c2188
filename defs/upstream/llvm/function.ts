// `llvm.func internal fastcc @f(%a: i32, ...) -> i32 vscale_range(1, 4) comdat(@a::@b) attributes {...} {...}`
import {
  type FunctionSignature,
  type OperationState,
  type OpParser,
  parseSignature,
  printFunctionBody,
  printSignature,
  verifyTypesMatch,
} from "odsgen/hooks";
import { IntegerAttr, i32, TypeAttr } from "odsgen/runtime";
import { type Hooks, type LLVMFuncOp, LLVMFunctionType, LLVMVoidType, VScaleRangeAttr } from "../index.js";
import { parseCallingConvention } from "./calls.js";
import { isCompatibleType } from "./compatibility.js";
import { printWords } from "./keywords.js";
import { HEADER, parseComdat, parseName, parseQualifiers, printComdat, printName } from "./symbols.js";

const SPELLED_OUT = [...HEADER, "CConv", "function_type", "arg_attrs", "res_attrs", "vscale_range", "comdat"];

function signature({ functionType: { params, returnType } }: LLVMFuncOp): FunctionSignature {
  return { inputs: params, results: returnType instanceof LLVMVoidType ? [] : [returnType] };
}

function parseVScaleRange(parser: OpParser, state: OperationState): void {
  if (!parser.consumeKeyword("vscale_range")) return;
  const { context } = parser;
  const parseBound = (): IntegerAttr =>
    IntegerAttr.get(context, { type: i32(context), value: BigInt.asIntN(32, parser.parseBigInt(32, "signless")) });
  parser.expect("(");
  const minRange = parseBound();
  parser.expect(",");
  const maxRange = parseBound();
  parser.expect(")");
  state.setProperty("vscale_range", VScaleRangeAttr.get(context, { minRange, maxRange }));
}

export const funcOp: NonNullable<Hooks["LLVMFuncOp"]> = {
  parse(parser, state) {
    const { context } = parser;
    parseQualifiers(parser, state, { allowsThreadLocal: false });
    parseCallingConvention(parser, state);
    const { offset } = parser;
    parseName(parser, state);
    const { arguments: named, inputs, results, isVariadic } = parseSignature(parser, state, { allowsVariadic: true });
    if (results.length > 1) throw parser.error("a function has at most one result", offset);
    const foreign = [...inputs, ...results].find((type) => !isCompatibleType(type));
    if (foreign) throw parser.error(`LLVM has no type like '${foreign}'`, offset);
    const returnType = results[0] ?? LLVMVoidType.get(context);
    const value = parser.located(offset, () =>
      LLVMFunctionType.get(context, { returnType, params: inputs, varArg: isVariadic }),
    );
    state.setProperty("function_type", TypeAttr.get(context, { value }));
    parseVScaleRange(parser, state);
    parseComdat(parser, state);
    parser.parseAttrDictWithKeyword(state);
    state.addRegion(parser.at("{") ? parser.parseRegion({ arguments: named }) : undefined);
  },
  print(op, printer) {
    const { linkage, visibility_, unnamedAddr, CConv, vscaleRange } = op;
    printWords(printer, linkage !== "external" && linkage, visibility_, unnamedAddr, CConv !== "ccc" && CConv);
    printName(printer, op.symName);
    printSignature(printer, op, signature(op), { isVariadic: op.functionType.varArg });
    if (vscaleRange) printer.write(` vscale_range(${vscaleRange.minRange.value}, ${vscaleRange.maxRange.value})`);
    printComdat(printer, op.comdat);
    printer.printAttrDictWithKeyword(op, SPELLED_OUT);
    printFunctionBody(printer, op);
  },
  canPrint: ({ context, functionType, vscaleRange }) =>
    isCompatibleType(functionType) &&
    (!vscaleRange || [vscaleRange.minRange, vscaleRange.maxRange].every(({ type }) => type === i32(context))),
  signature,
  verify(op) {
    if (!op.body.isEmpty)
      verifyTypesMatch(op, "block argument", op.body.arguments, op.functionType.params, "the inputs of its type");
  },
};
