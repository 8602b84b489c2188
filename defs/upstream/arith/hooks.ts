import { signedValueOf } from "odsgen/hooks";
import {
  type Attribute,
  constantOf,
  ElementsAttr,
  FloatAttr,
  IndexType,
  IntegerAttr,
  IntegerType,
  i1,
  isSignlessInteger,
  ScalableVectorType,
  SplatElementsAttr,
  type Value,
  withElementType,
} from "odsgen/runtime";
import { ConstantOp, type Hooks } from "../index.js";
import { verifyArithCast, verifyNarrows, verifyWidens } from "./casts.js";
import { select } from "./select.js";

function isNumeric(value: Attribute): value is IntegerAttr | FloatAttr | ElementsAttr {
  return value instanceof IntegerAttr || value instanceof FloatAttr || value instanceof ElementsAttr;
}

function constantName(value: Attribute): string {
  if (!(value instanceof IntegerAttr)) return "cst";
  if (isSignlessInteger(value.type, 1)) return value.value === 0n ? "false" : "true";
  return `c${signedValueOf(value)}${value.type instanceof IntegerType ? `_${value.type}` : ""}`;
}

function vscaleMultipleName(factor: Value, scale: Value): string | undefined {
  const constant = scale.definingOp?.name === "vector.vscale" ? constantOf(factor) : undefined;
  return constant instanceof IntegerAttr ? `c${signedValueOf(constant)}_vscale` : undefined;
}

export const hooks: Hooks = {
  dialect: {
    materializeConstant(builder, value, type) {
      if (value.hasTrait("PoisonAttrInterface"))
        return builder.create("ub.poison", { resultTypes: [type], attributes: { value } });
      const hasSign = type instanceof IntegerType && !isSignlessInteger(type);
      return isNumeric(value) && value.type === type && !hasSign ? ConstantOp.create(builder, { value }) : undefined;
    },
  },
  functions: { getI1SameShape: (type) => withElementType(type, i1(type.context)) },
  traits: { CastOpInterface: verifyArithCast },
  ConstantOp: {
    verify(op) {
      const { type } = op.result;
      if (type instanceof IntegerType && !isSignlessInteger(type))
        throw op.error(`needs a signless integer type, but has '${type}'`);
      if (!isNumeric(op.value)) throw op.error("needs an integer, a float or elements as its value");
      if (type instanceof ScalableVectorType && !SplatElementsAttr.is(op.value))
        throw op.error("can only fill a scalable vector with one repeated value");
    },
    nameResults: (op, setName) => setName(op.result, constantName(op.value)),
    fold: (op) => op.value,
  },
  MulIOp: {
    nameResults({ lhs, rhs, result }, setName) {
      const name = result.type instanceof IndexType && (vscaleMultipleName(lhs, rhs) ?? vscaleMultipleName(rhs, lhs));
      if (name) setName(result, name);
    },
  },
  ExtUIOp: { verify: verifyWidens },
  ExtSIOp: { verify: verifyWidens },
  ExtFOp: { verify: verifyWidens },
  ScalingExtFOp: { verify: verifyWidens },
  TruncIOp: { verify: verifyNarrows },
  TruncFOp: { verify: verifyNarrows },
  ScalingTruncFOp: { verify: verifyNarrows },
  SelectOp: select,
};
