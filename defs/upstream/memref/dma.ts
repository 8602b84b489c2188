// `%source[...], %target[...], %count, %tag[...], %stride, %countPerStride : type, type, type`
import { itemAt, type OpHooks } from "odsgen/hooks";
import { IndexType, index, MemRefType, type Value } from "odsgen/runtime";
import type { DmaStartOp } from "../index.js";
import { addAccess, parseAccess, printAccess } from "./access.js";

type Group = readonly Value[];

/** The definition has one flat list of operands, which the memrefs' ranks divide. */
function splitOperands(op: DmaStartOp): Record<"source" | "target" | "count" | "tag" | "stride", Group> {
  const rest = [...op.operands];
  const takeIndices = (count: number, what: string): Group => {
    const values = rest.splice(0, count);
    if (values.length === count && values.every(({ type }) => type instanceof IndexType)) return values;
    throw op.error(`needs ${count} of type 'index' as ${what}`);
  };
  const takeAccess = (role: string): Group => {
    const memref = rest.shift();
    if (!(memref?.type instanceof MemRefType)) throw op.error(`needs a ranked memref as its ${role}`);
    return [memref, ...takeIndices(memref.type.rank, `the indices of its ${role}`)];
  };
  const [source, target] = [takeAccess("source"), takeAccess("target")];
  const [count, tag] = [takeIndices(1, "the number of elements"), takeAccess("tag")];
  const stride = rest.length > 0 ? takeIndices(2, "the stride and the elements in each") : [];
  if (rest.length > 0) throw op.error("has operands after those of its stride");
  return { source, target, count, tag, stride };
}

export const dmaStart: OpHooks<DmaStartOp> = {
  parse(parser, state) {
    const source = parseAccess(parser);
    parser.expect(",");
    const target = parseAccess(parser);
    parser.expect(",");
    const count = parser.parseOperand();
    parser.expect(",");
    const tag = parseAccess(parser);
    const stride = parser.consume(",") ? parser.parseOperands() : [];
    if (stride.length !== 0 && stride.length !== 2)
      throw parser.error("a stride is two operands: its length, and the elements in each", parser.nameOffset);
    parser.parseAttrDict(state);
    parser.expect(":");
    const [sourceType, targetType, tagType, extra] = parser.parseTypes();
    if (!sourceType || !targetType || !tagType || extra)
      throw parser.error("expected the types of the source, the target and the tag", parser.nameOffset);
    addAccess(parser, state, source, sourceType);
    addAccess(parser, state, target, targetType);
    parser.addOperand(state, count, index(parser.context));
    addAccess(parser, state, tag, tagType);
    parser.addOperands(state, stride, index(parser.context));
  },
  print(op, printer) {
    const { source, target, count, tag, stride } = splitOperands(op);
    printAccess(printer, source);
    printer.write(",");
    printAccess(printer, target);
    printer.write(`, ${printer.nameOf(itemAt(count, 0))},`);
    printAccess(printer, tag);
    for (const value of stride) printer.write(`, ${printer.nameOf(value)}`);
    printer.printAttrDict(op);
    printer.write(" : ");
    printer.printTypesOf([source, target, tag].map((access) => itemAt(access, 0)));
  },
  verify: (op) => void splitOperands(op),
};
