// `%memref[...], ..., %count : types`. The ops have one flat list of operands, which their maps divide.

import type { OpHooks } from "odsgen/hooks";
import { AffineMapAttr, IndexType, index, MemRefType, type Operation, type Value } from "odsgen/runtime";
import { affineOperandsFit } from "../shared/affine-operands.js";
import { addSubscript, parseSubscript, printSubscript, type Subscript } from "./subscript.js";

/** `mapNames` has one for each memref. `amounts` says how many operands may follow the memrefs, and what they are. */
interface Layout {
  readonly mapNames: readonly string[];
  readonly amounts: { readonly counts: readonly number[]; readonly meaning: string };
}

function splitOperands(op: Operation, { mapNames, amounts }: Layout): [subscripts: Subscript[], amounts: Value[]] {
  const rest = [...op.operands];
  const subscripts = mapNames.map((name): Subscript => {
    const map = op.getAttribute(name);
    if (!(map instanceof AffineMapAttr)) throw op.error(`needs an affine map named '${name}'`);
    const [memref, ...indices] = rest.splice(0, 1 + map.value.numInputs);
    if (!(memref?.type instanceof MemRefType)) throw op.error(`needs a ranked memref for '${name}' to index`);
    if (!affineOperandsFit(map.value, indices)) throw op.error(`needs an 'index' for each input of '${name}'`);
    return { memref, map: map.value, indices };
  });
  if (!amounts.counts.includes(rest.length)) throw op.error(`needs its operands to end with ${amounts.meaning}`);
  return [subscripts, rest];
}

function dmaOp(layout: Layout): OpHooks<Operation> {
  const { mapNames, amounts } = layout;
  return {
    parse(parser, state) {
      const subscripts = mapNames.map((name) => {
        const subscript = parseSubscript(parser, state, name);
        parser.expect(",");
        return subscript;
      });
      const operands = [parser.parseOperand(), ...(parser.consume(",") ? parser.parseOperands() : [])];
      if (!amounts.counts.includes(operands.length))
        throw parser.error(`expected ${amounts.meaning}`, parser.nameOffset);
      subscripts.forEach((subscript, position) => {
        parser.expect(position === 0 ? ":" : ",");
        addSubscript(parser, state, subscript, parser.parseTypeOf(MemRefType));
      });
      parser.addOperands(state, operands, index(parser.context));
    },
    print(op, printer) {
      const [subscripts, operands] = splitOperands(op, layout);
      printer.printList(subscripts, (subscript) => printSubscript(printer, subscript), ",");
      printer.write(", ");
      printer.printOperands(operands);
      printer.write(" : ");
      printer.printTypesOf(subscripts.map(({ memref }) => memref));
    },
    // The custom form has no place for other attributes.
    canPrint: (op) =>
      op.attributes.size === mapNames.length &&
      splitOperands(op, layout)[1].every(({ type }) => type instanceof IndexType),
    verify: (op) => void splitOperands(op, layout),
  };
}

export const dmaStart = dmaOp({
  mapNames: ["src_map", "dst_map", "tag_map"],
  amounts: { counts: [1, 3], meaning: "the number of elements, and optionally a stride and the elements in each" },
});

export const dmaWait = dmaOp({ mapNames: ["tag_map"], amounts: { counts: [1], meaning: "the number of elements" } });
