// `%mask, %passthru { op } : type -> types`. The one op in the braces is written without its results.
import { itemAt, type OpHooks, parseOptionalArrowTypes, printOptionalArrowTypes } from "odsgen/hooks";
import { typesOf } from "odsgen/runtime";
import { type MaskOp, YieldOp } from "../index.js";

/** Whether the region is a lone yield, or one op and the yield that the parser would add to it. */
function isWrittenByFirstOp({ maskRegion }: MaskOp): boolean {
  const [first, last, extra] = maskRegion.entryBlock.ops;
  if (!first || !last) return first instanceof YieldOp;
  return (
    !extra &&
    first.hasTrait("MaskableOpInterface") &&
    last instanceof YieldOp &&
    last.attributes.size === 0 &&
    last.operands.length === first.results.length &&
    last.operands.every((value, index) => value === first.results[index])
  );
}

export const mask: OpHooks<MaskOp> = {
  parse(parser, state) {
    const maskOperand = parser.parseOperand();
    const passthru = parser.consume(",") ? parser.parseOperand() : undefined;
    const region = state.addRegion(parser.parseRegion());
    const [first, second] = region.blocks[0]?.ops ?? [];
    parser.ensureTerminator(region, state);
    if (first && !second) first.nextOp?.setOperands(first.results);
    parser.parseAttrDict(state);
    parser.expect(":");
    parser.addOperand(state, maskOperand, parser.parseType());
    state.addResultTypes(parseOptionalArrowTypes(parser));
    if (!passthru) return;
    const [resultType] = state.resultTypes;
    if (!resultType) throw parser.error("a passthru value needs a result to pass through to", parser.nameOffset);
    parser.addOperand(state, passthru, resultType);
  },
  print(op, printer) {
    printer.write(" ");
    printer.printOperands(op.operands);
    printer.write(" { ");
    printer.printOperation(itemAt(op.maskRegion.entryBlock.ops, 0));
    printer.write(" }");
    printer.printAttrDict(op);
    printer.write(" : ");
    printer.printType(op.mask.type);
    printOptionalArrowTypes(printer, typesOf(op.results));
  },
  canPrint: (op) => isWrittenByFirstOp(op) && (!op.passthru || op.passthru.type === op.results[0]?.type),
};
