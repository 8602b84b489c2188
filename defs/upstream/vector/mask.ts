// `%mask, %passthru { op } : type -> types`. The one op in the braces is written without its results.
import { type OpHooks, parseOptionalArrowTypes, printOptionalArrowTypes, typesOf } from "odsgen/runtime";
import { type MaskOp, YieldOp } from "../index.js";

/** Whether the region is a lone yield, or one op and the yield that the parser would add to it. */
function isWrittenByFirstOp({ maskRegion }: MaskOp): boolean {
  const [first, last, extra] = maskRegion.entryBlock.ops;
  if (!last) return first instanceof YieldOp;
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
    const written = region.blocks[0]?.ops ?? [];
    parser.ensureTerminator(region, state);
    if (written.length === 1) written[0].nextOp?.setOperands(written[0].results);
    parser.parseAttrDict(state);
    parser.expect(":");
    parser.addOperand(state, maskOperand, parser.parseType());
    state.addResultTypes(parseOptionalArrowTypes(parser));
    if (!passthru) return;
    if (state.resultTypes.length === 0)
      throw parser.error("a passthru value needs a result to pass through to", parser.nameOffset);
    parser.addOperand(state, passthru, state.resultTypes[0]);
  },
  print(op, printer) {
    printer.write(" ");
    printer.printOperands(op.operands);
    printer.write(" { ");
    printer.printOperation(op.maskRegion.entryBlock.ops[0]);
    printer.write(" }");
    printer.printAttrDict(op);
    printer.write(" : ");
    printer.printType(op.mask.type);
    printOptionalArrowTypes(printer, typesOf(op.results));
  },
  canPrint: (op) => isWrittenByFirstOp(op) && (!op.passthru || op.passthru.type === op.results[0]?.type),
};
