import { elementOf, INT, type Type, UNSET } from "../values/types.js";
import { costOf, DagValue, type Datum, integerOf, List, textOf, typeOf } from "../values/values.js";
import { toBytes } from "./bytes.js";
import { areEqual } from "./numbers.js";
import {
  A_DAG,
  A_LIST,
  A_STRING,
  AN_INT,
  ANYTHING,
  type Call,
  either,
  Misfit,
  type Operator,
  type Operators,
  refuse,
  sharedType,
} from "./operator.js";

function makeList(items: readonly Datum[], element: Type, { database, location }: Call): List {
  return database.admit(new List(items, element), location);
}

function measure(result: (size: number) => bigint): Operator {
  return {
    operands: [either(A_LIST, A_STRING, A_DAG)],
    result: INT,
    apply(operands, { database, location }) {
      const value = operands[0];
      if (value instanceof List) return result(value.items.length);
      if (value instanceof DagValue) return result(value.args.length);
      const text = textOf(value);
      database.spend(costOf(value), location);
      return text === undefined ? undefined : result(toBytes(text).length);
    },
  };
}

function ofFilledList(result: Operator["result"], select: (list: List, call: Call) => Datum): Operator {
  return {
    operands: [A_LIST],
    result,
    apply([list], call) {
      if (!(list instanceof List)) return undefined;
      return list.items.length > 0 ? select(list, call) : new Misfit("is given an empty list");
    },
  };
}

function range(operands: readonly Datum[], call: Call): Datum | undefined {
  const [first] = operands;
  const bounds = first instanceof List ? [BigInt(first.items.length)] : operands.map(integerOf);
  if (bounds.includes(undefined)) return undefined;
  const [start = 0n, end = 0n, step = 1n] = bounds.length === 1 ? [0n, ...bounds] : bounds;
  if (step === 0n) refuse(call, "cannot have a step of 0");
  const count = (end - start + step - (step > 0n ? 1n : -1n)) / step;
  call.database.checkSize(count, call.location);
  const items: bigint[] = [];
  for (let value = start; items.length < count; value += step) items.push(value);
  call.database.spend(4 * items.length, call.location);
  return makeList(items, INT, call);
}

export const LIST_OPERATORS: Operators = {
  size: measure(BigInt),
  empty: measure((size) => (size === 0 ? 1n : 0n)),
  head: ofFilledList(
    ([list]) => elementOf(list),
    ({ items }) => items[0],
  ),
  tail: ofFilledList(
    ([list]) => list,
    ({ items, element }, call) => makeList(items.slice(1), element, call),
  ),
  listconcat: {
    operands: [A_LIST, A_LIST],
    chains: true,
    result: sharedType,
    apply(operands, call) {
      const left = operands[0];
      const right = operands[1];
      if (!(left instanceof List && right instanceof List)) return undefined;
      return makeList(left.items.concat(right.items), left.element === UNSET ? right.element : left.element, call);
    },
  },
  listsplat: {
    operands: [ANYTHING, AN_INT],
    result: ([item]) => item.list(),
    apply([item, times], call) {
      const count = integerOf(times);
      if (count === undefined) return undefined;
      if (count < 0n) refuse(call, `cannot repeat a value ${count} times`);
      call.database.checkSize(count, call.location);
      return makeList(new Array<Datum>(Number(count)).fill(item), typeOf(item), call);
    },
  },
  listremove: {
    operands: [A_LIST, A_LIST],
    result: sharedType,
    apply([list, unwanted], call) {
      if (!(list instanceof List && unwanted instanceof List && list.known && unwanted.known)) return undefined;
      call.database.spend(list.items.length * unwanted.items.length, call.location);
      const kept = list.items.filter((item) => !unwanted.items.some((other) => areEqual(item, other)));
      return makeList(kept, list.element, call);
    },
  },
  listflatten: {
    operands: [A_LIST],
    result: ([list]) => (elementOf(list).kind === "list" ? elementOf(list) : list),
    apply([list], call) {
      if (!(list instanceof List)) return undefined;
      if (list.element.kind !== "list") return list;
      const inner = list.items.filter((item) => item instanceof List);
      if (inner.length < list.items.length) return undefined;
      return makeList(
        inner.flatMap(({ items }) => items),
        list.element.element,
        call,
      );
    },
  },
  range: {
    operands: [either(AN_INT, A_LIST), AN_INT, AN_INT],
    required: 1,
    result: (types, call) =>
      types[0].kind === "list" && types.length > 1 ? refuse(call, "of a list takes nothing else") : INT.list(),
    apply: range,
  },
};
