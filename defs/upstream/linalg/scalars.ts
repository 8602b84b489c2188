// The arithmetic in the bodies of named ops, which picks its ops by the types of its operands.
import { invalid, itemAt } from "odsgen/hooks";
import {
  type Attribute,
  type Builder,
  ComplexType,
  elementTypeOrSelf,
  FloatAttr,
  FloatType,
  FloatValue,
  IndexType,
  type IntegerType,
  isSignlessInteger,
  type OpClass,
  type Type,
  type Value,
} from "odsgen/runtime";
import * as arith from "../../arith/index.js";
import * as complex from "../../complex/index.js";
import * as math from "../../math/index.js";
import type { BinaryFn, UnaryFn } from "../index.js";

type ScalarKind = "bool" | "integer" | "float" | "complex";

const BINARY_OPS: Record<BinaryFn, Partial<Record<ScalarKind, OpClass>>> = {
  add: { bool: arith.OrIOp, integer: arith.AddIOp, float: arith.AddFOp, complex: complex.AddOp },
  sub: { integer: arith.SubIOp, float: arith.SubFOp, complex: complex.SubOp },
  mul: { bool: arith.AndIOp, integer: arith.MulIOp, float: arith.MulFOp, complex: complex.MulOp },
  div: { integer: arith.DivSIOp, float: arith.DivFOp, complex: complex.DivOp },
  div_unsigned: { integer: arith.DivUIOp },
  max_signed: { bool: arith.MaxSIOp, integer: arith.MaxSIOp, float: arith.MaximumFOp },
  min_signed: { bool: arith.MinSIOp, integer: arith.MinSIOp, float: arith.MinimumFOp },
  max_unsigned: { integer: arith.MaxUIOp },
  min_unsigned: { integer: arith.MinUIOp },
  powf: { float: math.PowFOp },
};

const UNARY_OPS: Record<Exclude<UnaryFn, "reciprocal" | "square">, OpClass> = {
  exp: math.ExpOp,
  log: math.LogOp,
  abs: math.AbsFOp,
  ceil: math.CeilOp,
  floor: math.FloorOp,
  negf: arith.NegFOp,
  round: math.RoundOp,
  sqrt: math.SqrtOp,
  rsqrt: math.RsqrtOp,
  tanh: math.TanhOp,
  erf: math.ErfOp,
};

/** The arith dialect has no ops for `si8` or `ui8`. */
function isSignless(type: Type): type is IntegerType {
  return isSignlessInteger(type);
}

function kindOf(type: Type): ScalarKind | undefined {
  if (isSignless(type)) return type.width === 1 ? "bool" : "integer";
  if (type instanceof FloatType) return "float";
  return type instanceof ComplexType && type.elementType instanceof FloatType ? "complex" : undefined;
}

/** The one op that converts between two real types, if there is one. */
function conversion(from: Type, to: Type, isUnsigned: boolean): OpClass | undefined {
  const byWidth = (growth: number, extend: OpClass, truncate: OpClass): OpClass | undefined =>
    growth > 0 ? extend : growth < 0 ? truncate : undefined;
  if (isSignless(to)) {
    if (from instanceof IndexType) return arith.IndexCastOp;
    if (from instanceof FloatType) return isUnsigned ? arith.FPToUIOp : arith.FPToSIOp;
    if (isSignless(from))
      return byWidth(to.width - from.width, isUnsigned ? arith.ExtUIOp : arith.ExtSIOp, arith.TruncIOp);
  } else if (to instanceof FloatType) {
    if (isSignless(from)) return isUnsigned ? arith.UIToFPOp : arith.SIToFPOp;
    if (from instanceof FloatType) return byWidth(to.width - from.width, arith.ExtFOp, arith.TruncFOp);
  }
  return undefined;
}

/** Each method appends ops and returns their result, or throws if the types have no such arithmetic. */
export class Scalars {
  readonly builder: Builder;

  constructor(builder: Builder) {
    this.builder = builder;
  }

  constant(value: Attribute & { readonly type: Type }): Value {
    return this.emit(arith.ConstantOp, [], value.type, { value });
  }

  cast(value: Value, to: Type, isUnsigned = false): Value {
    if (value.type === to) return value;
    if (to instanceof ComplexType && to.elementType instanceof FloatType)
      return this.emit(complex.CreateOp, this.complexParts(value, to.elementType, isUnsigned), to);
    const opClass = conversion(value.type, to, isUnsigned);
    if (!opClass) throw invalid(`'${value.type}' cannot be converted to '${to}'`);
    return this.emit(opClass, [value], to);
  }

  unary(name: UnaryFn, value: Value): Value {
    const { type } = value;
    if (!(type instanceof FloatType)) throw invalid(`'${name}' needs a float, but has '${type}'`);
    if (name === "reciprocal") return this.binary("div", this.float(1, type), value);
    return name === "square" ? this.binary("mul", value, value) : this.emit(UNARY_OPS[name], [value], type);
  }

  binary(name: BinaryFn, left: Value, right: Value): Value {
    const kind = left.type === right.type ? kindOf(left.type) : undefined;
    const opClass = kind && BINARY_OPS[name][kind];
    if (!opClass) throw invalid(`there is no '${name}' of '${left.type}' and '${right.type}'`);
    return this.emit(opClass, [left, right], left.type);
  }

  select(condition: Value, whenTrue: Value, whenFalse: Value): Value {
    if (!isSignlessInteger(elementTypeOrSelf(condition.type), 1) || whenTrue.type !== whenFalse.type)
      throw invalid(`there is no 'select' of '${whenTrue.type}' or '${whenFalse.type}' by '${condition.type}'`);
    return this.emit(arith.SelectOp, [condition, whenTrue, whenFalse], whenTrue.type);
  }

  float(value: number, type: FloatType): Value {
    return this.constant(FloatAttr.get(type.context, { value: FloatValue.fromNumber(type.format, value), type }));
  }

  private complexParts(value: Value, partType: FloatType, isUnsigned: boolean): Value[] {
    const { type } = value;
    if (!(type instanceof ComplexType && type.elementType instanceof FloatType))
      return [this.cast(value, partType, isUnsigned), this.float(0, partType)];
    const parts = [complex.ReOp, complex.ImOp].map((opClass) => this.emit(opClass, [value], type.elementType));
    return parts.map((part) => this.cast(part, partType));
  }

  private emit(opClass: OpClass, operands: Value[], type: Type, attributes: Record<string, Attribute> = {}): Value {
    const state = this.builder.begin(opClass, { attributes });
    state.addOperands(operands);
    state.resultTypes.push(type);
    return itemAt(this.builder.finish(state).results, 0);
  }
}
