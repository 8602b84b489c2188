// `gpu.func @f(%a: i32) workgroup(...) private(...) kernel attributes {...} {...}`
import { parseSignature, printFunctionBody, printSignature } from "odsgen/hooks";
import { FunctionType, StringAttr, symbolNameOf, TypeAttr, UnitAttr } from "odsgen/runtime";
import type { Hooks } from "../index.js";
import {
  canPrintAttributions,
  parseAttributions,
  printAttributions,
  SPELLED_BY_ATTRIBUTIONS,
  verifyAttributions,
} from "./attributions.js";

const KERNEL = "gpu.kernel";
const SPELLED_OUT = ["sym_name", "function_type", "arg_attrs", "res_attrs", KERNEL, ...SPELLED_BY_ATTRIBUTIONS];

export const funcOp: NonNullable<Hooks["GPUFuncOp"]> = {
  parse(parser, state) {
    const { context } = parser;
    state.setAttribute("sym_name", StringAttr.get(context, { value: parser.parseSymbolName() }));
    const { offset } = parser;
    const signature = parseSignature(parser, state);
    if (signature.arguments.length < signature.inputs.length)
      throw parser.error("each argument of this function needs a name", offset);
    state.setProperty("function_type", TypeAttr.get(context, { value: FunctionType.get(context, signature) }));
    const buffers = parseAttributions(parser, state);
    if (parser.consumeKeyword("kernel")) state.setAttribute(KERNEL, UnitAttr.get(context));
    parser.parseAttrDictWithKeyword(state);
    state.addRegion(parser.parseRegion({ arguments: [...signature.arguments, ...buffers] }));
  },
  print(op, printer) {
    printer.write(" ");
    printer.printSymbolName(symbolNameOf(op) ?? "");
    printSignature(printer, op, op.functionType);
    printAttributions(printer, op, op.functionType.inputs.length);
    if (op.attributes.has(KERNEL)) printer.write(" kernel");
    printer.printAttrDictWithKeyword(op, SPELLED_OUT);
    printFunctionBody(printer, op);
  },
  canPrint: (op) =>
    (op.attributes.get(KERNEL) ?? UnitAttr.get(op.context)) instanceof UnitAttr &&
    canPrintAttributions(op, op.functionType.inputs.length),
  signature: (op) => op.functionType,
  verify(op) {
    if (op.body.isEmpty) throw op.error("needs a body");
    if (op.attributes.has(KERNEL) && op.functionType.results.length > 0)
      throw op.error("is a kernel, and so cannot return anything");
    verifyAttributions(op, op.functionType.inputs.length);
  },
};
