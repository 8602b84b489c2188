import { itemAt, type OpHooks } from "odsgen/hooks";
import { type Operation, typesOf, UnitAttr, type Value } from "odsgen/runtime";
import { CExpressionInterface, type ExpressionOp, YieldOp } from "../index.js";

/** An op is written out in C once for each path to it from the root, and its effects would be repeated with it. */
function findRepeatedEffect(root: Operation): Operation | undefined {
  const visits = new Map<Operation, number>();
  const pending = [root];
  for (let op = pending.pop(); op; op = pending.pop()) {
    const count = (visits.get(op) ?? 0) + 1;
    visits.set(op, count);
    if (count > 2) continue;
    if (count === 2 && op instanceof CExpressionInterface && op.hasSideEffects()) return op;
    for (const { definingOp } of op.operands) if (definingOp) pending.push(definingOp);
  }
  return undefined;
}

function verifyPart(op: ExpressionOp, part: Operation): void {
  const fault = (cause: string) => op.error(`holds a '${part.name}' that ${cause}`, part.note("it is here"));
  if (!CExpressionInterface.is(part)) throw fault("cannot be part of a C expression");
  if (part.results.length !== 1) throw fault("does not give one value");
  if (!itemAt(part.results, 0).isUsed) throw fault("is not used");
}

const areDistinct = (values: readonly Value[]): boolean => new Set(values).size === values.length;

/** `%a, %b noinline : (types) -> type { ... }`, whose region knows the operands by their own names. */
export const expression: OpHooks<ExpressionOp> = {
  parse(parser, state) {
    const operands = parser.parseOperands();
    if (parser.consumeKeyword("noinline")) state.setProperty("do_not_inline", UnitAttr.get(parser.context));
    parser.expect(":");
    const { inputs, results } = parser.parseFunctionType();
    parser.addOperands(state, operands, inputs);
    state.resultTypes.push(parser.onlyType(results, "result"));
    const entryArguments = operands.map((name, index) => ({ name, type: itemAt(inputs, index) }));
    state.addRegion(parser.parseRegion({ arguments: entryArguments, shadowsNames: true }));
  },
  print(op, printer) {
    printer.write(" ");
    printer.printOperands(op.defs);
    printer.write(op.doNotInline ? " noinline : " : " : ");
    printer.printFunctionalType(typesOf(op.defs), [op.result.type]);
    printer.write(" ");
    printer.shadowArguments(op.region, op.defs);
    printer.printRegion(op.region, { entryArguments: false });
  },
  canPrint: ({ attributes, defs, region }) =>
    attributes.size === 0 &&
    areDistinct(defs) &&
    defs.length === region.arguments.length &&
    defs.every(({ type }, index) => type === region.arguments[index]?.type),
  verify(op) {
    const { ops } = op.region.entryBlock;
    const last = ops.at(-1);
    const yielded = last instanceof YieldOp ? last.operands.at(0) : undefined;
    if (!yielded) throw op.error("needs its region to end with an 'emitc.yield' of a value");
    if (!yielded.definingOp) throw op.error("cannot yield one of its operands as it is");
    if (yielded.type !== op.result.type) throw op.error(`gives '${op.result.type}', but yields '${yielded.type}'`);
    for (const part of ops.slice(0, -1)) verifyPart(op, part);
    const repeated = findRepeatedEffect(yielded.definingOp);
    if (repeated)
      throw op.error(`uses a '${repeated.name}' twice, which may have side effects`, repeated.note("it is here"));
  },
};
