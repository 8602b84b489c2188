import { verifyCast } from "odsgen/hooks";
import { BoolAttr, IndexType, IntegerAttr } from "odsgen/runtime";
import { BoolConstantOp, ConstantOp, type Hooks } from "../index.js";

export const hooks: Hooks = {
  dialect: {
    materializeConstant(builder, value, type) {
      if (!(value instanceof IntegerAttr) || value.type !== type) return undefined;
      if (type instanceof IndexType) return ConstantOp.create(builder, { value: value.value });
      return BoolAttr.is(value) ? BoolConstantOp.create(builder, { value: value.value !== 0n }) : undefined;
    },
  },
  traits: {
    CastOpInterface: (op) =>
      verifyCast(
        op,
        "just one of them must be 'index'",
        (from, to) => from instanceof IndexType !== to instanceof IndexType,
      ),
  },
  ConstantOp: { nameResults: (op, setName) => setName(op.result, `idx${op.value}`), fold: (op) => op.valueAttr },
  BoolConstantOp: { nameResults: (op, setName) => setName(op.result, `${op.value}`), fold: (op) => op.valueAttr },
};
