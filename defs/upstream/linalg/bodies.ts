// What each named op computes for one element. Its custom form leaves the body out, so the parser builds it.
import { invalid, itemAt } from "odsgen/hooks";
import {
  type Block,
  Builder,
  type Context,
  DiagnosticError,
  f64,
  IntegerAttr,
  i32,
  MemRefType,
  type Operation,
  RankedTensorType,
  Region,
  type Type,
  type Value,
} from "odsgen/runtime";
import { BinaryFn, type ElementwiseKind, IndexOp, type UnaryFn, YieldOp } from "../index.js";
import { Scalars } from "./scalars.js";

export interface Body {
  /** Inputs and outputs together. */
  readonly operandCount: number;
  /** `isUnsigned` says whether the op's `cast` is `cast_unsigned`. `elements` has one element of each operand. */
  compute(scalars: Scalars, isUnsigned: boolean, ...elements: Value[]): Value;
}

export const fill: Body = { operandCount: 2, compute: (_scalars, _isUnsigned, value) => value };

export const copy: Body = {
  operandCount: 2,
  compute: (scalars, isUnsigned, value, output) => scalars.cast(value, output.type, isUnsigned),
};

export function elementwise(kind: ElementwiseKind): Body {
  if (kind === "select")
    return { operandCount: 4, compute: (scalars, _isUnsigned, a, b, c) => scalars.select(a, b, c) };
  if (isBinary(kind)) return { operandCount: 3, compute: (scalars, _isUnsigned, a, b) => scalars.binary(kind, a, b) };
  return { operandCount: 2, compute: (scalars, _isUnsigned, a) => scalars.unary(kind, a) };
}

function isBinary(name: UnaryFn | BinaryFn): name is BinaryFn {
  return BinaryFn.symbolize(name) !== undefined;
}

/** `sum + left * right`, in the type of `sum`. */
export const multiplyAdd: Body = {
  operandCount: 3,
  compute(scalars, isUnsigned, left, right, sum) {
    const a = scalars.cast(left, sum.type, isUnsigned);
    const b = scalars.cast(right, sum.type, isUnsigned);
    return scalars.binary("add", sum, scalars.binary("mul", a, b));
  },
};

/** The same for an op that has a `cast` and ignores it. */
export const signedMultiplyAdd: Body = {
  operandCount: 3,
  compute: (scalars, _isUnsigned, ...elements) => multiplyAdd.compute(scalars, false, ...elements),
};

/** The same, with a zero point taken from each factor. */
export const quantizedMultiplyAdd: Body = {
  operandCount: 5,
  compute(scalars, _isUnsigned, left, right, leftZero, rightZero, sum) {
    const centered = (factor: Value, zero: Value): Value =>
      scalars.binary("sub", scalars.cast(factor, sum.type), scalars.cast(zero, sum.type));
    return multiplyAdd.compute(scalars, false, centered(left, leftZero), centered(right, rightZero), sum);
  },
};

/** The second operand only gives the window's shape. */
export function pool(combine: BinaryFn): Body {
  return {
    operandCount: 3,
    compute: (scalars, _isUnsigned, value, _window, pooled) =>
      scalars.binary(combine, pooled, scalars.cast(value, pooled.type, combine.endsWith("_unsigned"))),
  };
}

/** Two rounds of a linear congruential generator, one for each index, scaled to lie between `min` and `max`. */
export const randomFill: Body = {
  operandCount: 4,
  compute(scalars, _isUnsigned, min, max, seed, output) {
    const { builder } = scalars;
    const { context } = builder;
    const [word, real] = [i32(context), f64(context)];
    const integer = (value: bigint, type: Type): Value =>
      scalars.cast(scalars.constant(IntegerAttr.get(context, { value })), type);
    const round = (position: Value, previous: Value): Value => {
      const product = scalars.binary("mul", scalars.binary("add", position, previous), integer(1103515245n, word));
      return scalars.binary("add", product, integer(12345n, word));
    };
    const offset = integer(2n ** 31n - 1n, real);
    const positionIn = (dim: bigint): Value => scalars.cast(IndexOp.create(builder, { dim }).result, word);
    const [column, row] = [positionIn(1n), positionIn(0n)];
    const random = scalars.binary("add", offset, scalars.cast(round(column, round(row, seed)), real));
    const scale = scalars.binary("mul", scalars.binary("sub", max, min), scalars.float(2.3283064e-10, real));
    return scalars.cast(scalars.binary("add", scalars.binary("mul", random, scale), min), output.type);
  },
};

/** Throws if there is no such body for these operands. */
export function buildBody(context: Context, body: Body, operands: readonly Value[], isUnsigned: boolean): Region {
  if (operands.length !== body.operandCount)
    throw invalid(`it takes ${body.operandCount} inputs and outputs in all, but has ${operands.length}`);
  const region = new Region(context);
  const block = region.addBlock(
    operands.map(({ type }) =>
      type instanceof RankedTensorType || type instanceof MemRefType ? type.elementType : type,
    ),
  );
  const builder = Builder.atEnd(block);
  YieldOp.create(builder, { values: [body.compute(new Scalars(builder), isUnsigned, ...block.arguments)] });
  return region;
}

/** Whether the parser would give the op the body that it has, apart from locations. */
export function hasBody(op: Operation, body: Body, isUnsigned: boolean): boolean {
  const { blocks } = itemAt(op.regions, 0);
  try {
    return (
      blocks.length === 1 &&
      sameBlock(itemAt(blocks, 0), buildBody(op.context, body, op.operands, isUnsigned).entryBlock)
    );
  } catch (error) {
    if (error instanceof DiagnosticError) return false;
    throw error;
  }
}

function sameBlock(actual: Block, expected: Block): boolean {
  const counterparts = new Map<Value, Value>();
  const pairwise = <T>(left: readonly T[], right: readonly T[], test: (a: T, b: T) => boolean): boolean =>
    left.length === right.length && left.every((item, index) => test(item, itemAt(right, index)));
  const define = (a: Value, b: Value): boolean => counterparts.set(a, b) && a.type === b.type;
  const sameOp = (a: Operation, b: Operation): boolean =>
    a.name === b.name &&
    a.attributes.size === 0 &&
    pairwise([...a.properties].flat(), [...b.properties].flat(), Object.is) &&
    pairwise(a.operands, b.operands, (operand, other) => counterparts.get(operand) === other) &&
    pairwise(a.results, b.results, define);
  return pairwise(actual.arguments, expected.arguments, define) && pairwise(actual.ops, expected.ops, sameOp);
}
