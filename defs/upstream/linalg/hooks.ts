import { dynamicIndexList } from "odsgen/hooks";
import type { Hooks } from "../index.js";
import { genericOp } from "./generic.js";
import { contractOp, elementwiseOp } from "./named.js";
import { namedOps } from "./named-ops.js";
import { combiningOp, rearrangingOp } from "./primitives.js";

export const hooks: Hooks = {
  ...namedOps,
  custom: { DynamicIndexList: dynamicIndexList },
  GenericOp: genericOp,
  ContractOp: contractOp,
  ElementwiseOp: elementwiseOp,
  MapOp: combiningOp({
    resultName: "mapped",
    inputCount: (op) => op.operands.length - 1,
    payloadOperands: (elements) => elements.slice(0, -1),
  }),
  ReduceOp: combiningOp({
    resultName: "reduced",
    list: "dimensions",
    inputCount: (op) => Math.floor(op.operands.length / 2),
    payloadOperands: (elements) => [...elements.slice(-1), ...elements.slice(0, -1)],
  }),
  TransposeOp: rearrangingOp("transposed", "permutation"),
  BroadcastOp: rearrangingOp("broadcasted", "dimensions"),
  PackOp: { nameResults: (op, setName) => setName(op.result, "pack") },
  UnPackOp: { nameResults: (op, setName) => setName(op.result, "unpack") },
  YieldOp: {
    parse(parser, state) {
      const operands = parser.parseOperands();
      parser.parseAttrDict(state);
      if (operands.length === 0) return;
      parser.expect(":");
      parser.addOperands(state, operands, parser.parseTypes());
    },
    print(op, printer) {
      if (op.operands.length > 0) printer.write(" ");
      printer.printOperands(op.operands);
      printer.printAttrDict(op);
      if (op.operands.length > 0) printer.write(" : ");
      printer.printTypesOf(op.operands);
    },
  },
};
