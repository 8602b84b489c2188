import { BIT, INT, isNumeric } from "../values/types.js";
import { type Datum, integerOf, isRecord, textOf } from "../values/values.js";
import { toBytes } from "./bytes.js";
import {
  A_RECORD,
  A_STRING,
  AN_INT,
  type Call,
  either,
  type Operator,
  type Operators,
  refuse,
  sharedType,
} from "./operator.js";

function unary(compute: (value: bigint, call: Call) => bigint): Operator {
  return {
    operands: [AN_INT],
    result: INT,
    apply(operands, call) {
      const value = integerOf(operands[0]);
      return value === undefined ? undefined : compute(value, call);
    },
  };
}

function binary(compute: (a: bigint, b: bigint, call: Call) => bigint, chains = false): Operator {
  return {
    operands: [AN_INT, AN_INT],
    chains,
    result: INT,
    apply(operands, call) {
      const a = integerOf(operands[0]);
      const b = integerOf(operands[1]);
      return a === undefined || b === undefined ? undefined : BigInt.asIntN(64, compute(a, b, call));
    },
  };
}

function shift(compute: (value: bigint, count: bigint) => bigint): Operator {
  return binary((value, count, call) =>
    count < 0n || count > 63n ? refuse(call, `shifts by 0 to 63 bits, not by ${count}`) : compute(value, count),
  );
}

function divide(a: bigint, b: bigint, call: Call): bigint {
  if (b === 0n) refuse(call, "cannot divide by zero");
  if (a === -(1n << 63n) && b === -1n) refuse(call, "has a result that does not fit in 64 bits");
  return a / b;
}

/** `undefined` for values that cannot be compared. */
export function areEqual(a: Datum, b: Datum): boolean | undefined {
  if (isRecord(a) && isRecord(b)) return a === b;
  const left = textOf(a) ?? integerOf(a);
  const right = textOf(b) ?? integerOf(b);
  return left === undefined || typeof left !== typeof right ? undefined : left === right;
}

/** Strings are ordered by their bytes. `undefined` for values that have no order. */
export function compare(a: Datum, b: Datum): number | undefined {
  const [left, right] = [textOf(a), textOf(b)];
  if (left !== undefined && right !== undefined) return left === right ? 0 : toBytes(left) < toBytes(right) ? -1 : 1;
  const [first, second] = [integerOf(a), integerOf(b)];
  return first === undefined || second === undefined ? undefined : Number(first - second);
}

const comparable: Operator["result"] = (types, call) => {
  if (!types.every(isNumeric)) sharedType(types, call);
  return BIT;
};

function equality(wanted: boolean): Operator {
  const kind = either(AN_INT, A_STRING, A_RECORD);
  return {
    operands: [kind, kind],
    scans: true,
    result: comparable,
    apply(operands) {
      const equal = areEqual(operands[0], operands[1]);
      return equal === undefined ? undefined : equal === wanted;
    },
  };
}

function ordering(holds: (order: number) => boolean): Operator {
  const kind = either(AN_INT, A_STRING);
  return {
    operands: [kind, kind],
    scans: true,
    result: comparable,
    apply(operands) {
      const order = compare(operands[0], operands[1]);
      return order === undefined ? undefined : holds(order);
    },
  };
}

export const NUMBER_OPERATORS: Operators = {
  add: binary((a, b) => a + b, true),
  mul: binary((a, b) => a * b, true),
  and: { ...binary((a, b) => a & b, true), settledBy: 0n },
  or: { ...binary((a, b) => a | b, true), settledBy: -1n },
  xor: binary((a, b) => a ^ b, true),
  sub: binary((a, b) => a - b),
  div: binary(divide),
  shl: shift((value, count) => value << count),
  sra: shift((value, count) => value >> count),
  srl: shift((value, count) => BigInt.asUintN(64, value) >> count),
  not: unary((value) => (value === 0n ? 1n : 0n)),
  logtwo: unary((value, call) =>
    value > 0n ? BigInt(value.toString(2).length - 1) : refuse(call, `needs a positive number, not ${value}`),
  ),
  eq: equality(true),
  ne: equality(false),
  lt: ordering((order) => order < 0),
  le: ordering((order) => order <= 0),
  gt: ordering((order) => order > 0),
  ge: ordering((order) => order >= 0),
};
