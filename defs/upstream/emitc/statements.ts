// Loops and branches.

import { itemAt, type OpHooks, verifyCaseRegions } from "odsgen/hooks";
import { IndexType, i1, index } from "odsgen/runtime";
import { DoOp, ExpressionOp, type ForOp, type IfOp, type SwitchOp, YieldOp } from "../index.js";
import { parseBody, parseThenElse, printBody, printThenElse } from "../shared/bodies.js";
import { parseCounterRange, printCounterRange } from "../shared/counter-range.js";

/** `%i = %lower to %upper step %step : type { ... }` */
export const forOp: OpHooks<ForOp> = {
  parse(parser, state) {
    const { counter, bounds } = parseCounterRange(parser);
    const type = parser.consume(":") ? parser.parseType() : index(parser.context);
    parser.addOperands(state, bounds, type);
    parseBody(parser, state, [{ ...counter, type }]);
    parser.parseAttrDict(state);
  },
  print(op, printer) {
    const counter = itemAt(op.region.arguments, 0);
    printCounterRange(printer, counter, [op.lowerBound, op.upperBound, op.step]);
    if (!(counter.type instanceof IndexType)) {
      printer.write("  : ");
      printer.printType(counter.type);
    }
    printBody(printer, op.region);
    printer.printAttrDict(op);
  },
  verifyRegions(op) {
    const counters = op.region.arguments;
    if (counters.length !== 1 || counters[0]?.type !== op.lowerBound.type)
      throw op.error(`needs its body to have one argument, of type '${op.lowerBound.type}' like its bounds`);
  },
};

/** `%condition { ... } else { ... }` */
export const ifOp: OpHooks<IfOp> = {
  parse(parser, state) {
    parser.addOperand(state, parser.parseOperand(), i1(parser.context));
    parseThenElse(parser, state);
    parser.parseAttrDict(state);
  },
  print(op, printer) {
    printer.write(` ${printer.nameOf(op.condition)}`);
    printThenElse(printer, op.thenRegion, op.elseRegion);
    printer.printAttrDict(op);
  },
};

export const switchOp: OpHooks<SwitchOp> = {
  verify(op) {
    verifyCaseRegions(op, op.cases, op.caseRegions);
    op.regions.forEach(({ entryBlock: { lastOp } }, position) => {
      if (!(lastOp instanceof YieldOp) || lastOp.operands.length > 0)
        throw op.error(`needs region #${position} to end with an 'emitc.yield' of nothing`);
    });
  },
};

function verifyCondition(op: DoOp): void {
  const [test, last, extra] = op.conditionRegion.entryBlock.ops;
  if (!(test instanceof ExpressionOp) || !(last instanceof YieldOp) || extra)
    throw op.error("needs its condition to be an 'emitc.expression' and an 'emitc.yield', and nothing else");
  const [result] = test.results;
  if (result?.type !== i1(op.context)) throw op.error("needs the expression in its condition to give 'i1'");
  if (last.operands.length !== 1 || last.operands[0] !== result)
    throw op.error("needs its condition to yield the value of its expression");
}

/** `{ ... } while { ... }` */
export const doOp: OpHooks<DoOp> = {
  parse(parser, state) {
    const body = state.addRegion(parser.parseRegion());
    if (body.isEmpty) body.addBlock();
    parser.expectKeyword("while");
    state.addRegion(parser.parseRegion());
    parser.parseAttrDictWithKeyword(state);
  },
  print(op, printer) {
    printer.write(" ");
    printer.printRegion(op.bodyRegion);
    printer.write(" while ");
    printer.printRegion(op.conditionRegion);
    printer.printAttrDictWithKeyword(op);
  },
  verify(op) {
    verifyCondition(op);
    const { lastOp, terminator } = op.bodyRegion.entryBlock;
    if (terminator) throw op.error("cannot have a terminator in its body");
    if (lastOp && !lastOp.info.definition)
      throw op.error(`cannot end its body with '${lastOp.name}', which is unknown and may be a terminator`);
  },
};

export const yieldOp: OpHooks<YieldOp> = {
  verify(op) {
    const parent = op.parentOp;
    // The value that a loop's condition yields is not a result.
    if (parent && !(parent instanceof DoOp) && op.operands.length !== parent.results.length)
      throw op.error(`must yield ${parent.results.length > 0 ? "a" : "no"} value to '${parent.name}'`);
  },
};
