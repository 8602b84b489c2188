import { represent } from "../values/print.js";
import { BIT, elementOf, INT, isNumeric, STRING, UNSET } from "../values/types.js";
import { Code, type Datum, integerOf, isKnown, isRecord, List, textOf } from "../values/values.js";
import { fromBytes, toBytes } from "./bytes.js";
import {
  A_LIST,
  A_STRING,
  AN_INT,
  ANYTHING,
  type Call,
  Misfit,
  type Operator,
  type Operators,
  refuse,
} from "./operator.js";
import { compilePattern } from "./pattern.js";

function changeCase(letters: RegExp, change: (run: string) => string): Operator {
  return {
    operands: [A_STRING],
    result: STRING,
    apply([value], call) {
      const text = textOf(value);
      call.database.spend(text?.length ?? 0, call.location);
      return text?.replace(letters, change);
    },
  };
}

function checkStart(start: bigint, bytes: string, call: Call): Misfit | undefined {
  call.database.checkLength(bytes.length, call.location);
  if (start >= 0n && start <= bytes.length) return undefined;
  return new Misfit(`cannot start at ${start} in a string of ${bytes.length} bytes`);
}

function interleave([list, between]: readonly Datum[], { database, location }: Call): Datum | undefined {
  const separator = textOf(between);
  if (!(list instanceof List) || separator === undefined) return undefined;
  const texts: string[] = [];
  let length = 0;
  for (const item of list.items) {
    const text = textOf(item) ?? integerOf(item)?.toString();
    if (text === undefined) return undefined;
    length += text.length + separator.length;
    texts.push(text);
  }
  database.checkLength(length - separator.length, location);
  database.spend(texts.length, location);
  const text = texts.join(separator);
  return list.items.some((item, index) => index > 0 && item instanceof Code) ? new Code(text) : text;
}

function substitute([target, replacement, value]: readonly Datum[], call: Call): Datum | undefined {
  if (isRecord(target) && isRecord(replacement) && isRecord(value)) return value === target ? replacement : value;
  const [from, to, text] = [textOf(target), textOf(replacement), textOf(value)];
  if (from === undefined || to === undefined || text === undefined) return undefined;
  if (from === "") refuse(call, "cannot replace the empty string");
  const pieces = text.split(from);
  call.database.checkLength(text.length + (pieces.length - 1) * (to.length - from.length), call.location);
  call.database.spend(pieces.length, call.location);
  return pieces.join(to);
}

/** Whether a text holds a match of a POSIX extended regular expression. */
export function matcher(pattern: string, call: Call): (text: string) => boolean {
  const spend = (steps: number): void => call.database.spend(steps, call.location);
  const matches = compilePattern(toBytes(pattern), spend) ?? refuse(call, `is given the invalid pattern "${pattern}"`);
  return (text) => matches(toBytes(text));
}

export const STRING_OPERATORS: Operators = {
  strconcat: {
    operands: [A_STRING, A_STRING],
    chains: true,
    result: STRING,
    apply(operands, { database, location }) {
      const left = textOf(operands[0]);
      const right = textOf(operands[1]);
      if (left === undefined || right === undefined) return undefined;
      database.checkLength(left.length + right.length, location);
      return left === operands[0] && right === operands[1] ? left + right : new Code(left + right);
    },
  },
  interleave: {
    operands: [A_LIST, A_STRING],
    result([list], call) {
      const element = elementOf(list);
      if (element !== STRING && element !== UNSET && !isNumeric(element))
        refuse(call, `joins strings or numbers, not a ${list}`);
      return STRING;
    },
    apply: interleave,
  },
  substr: {
    operands: [A_STRING, AN_INT, AN_INT],
    required: 2,
    omitted: (1n << 63n) - 1n,
    result: STRING,
    apply([value, from, count], call) {
      const [text, start, length] = [textOf(value), integerOf(from), integerOf(count)];
      if (text === undefined || start === undefined || length === undefined) return undefined;
      const bytes = toBytes(text);
      if (length < 0n) return new Misfit(`cannot take ${length} bytes`);
      const part = fromBytes(bytes.slice(Number(start), Number(start + length)));
      return checkStart(start, bytes, call) ?? (value instanceof Code ? new Code(part) : part);
    },
  },
  find: {
    operands: [A_STRING, A_STRING, AN_INT],
    required: 2,
    omitted: 0n,
    result: INT,
    apply([value, target, from], call) {
      const [text, wanted, start] = [textOf(value), textOf(target), integerOf(from)];
      if (text === undefined || wanted === undefined || start === undefined) return undefined;
      const bytes = toBytes(text);
      return checkStart(start, bytes, call) ?? BigInt(bytes.indexOf(toBytes(wanted), Number(start)));
    },
  },
  subst: { operands: [ANYTHING, ANYTHING, ANYTHING], result: (types) => types[2], apply: substitute },
  tolower: changeCase(/[A-Z]+/g, (run) => run.toLowerCase()),
  toupper: changeCase(/[a-z]+/g, (run) => run.toUpperCase()),
  match: {
    operands: [A_STRING, A_STRING],
    result: BIT,
    apply(operands, call) {
      const [text, pattern] = operands.map(textOf);
      return text === undefined || pattern === undefined ? undefined : matcher(pattern, call)(text);
    },
  },
  repr: {
    operands: [ANYTHING],
    result: STRING,
    apply([value], { database, location }) {
      if (!isKnown(value)) return undefined;
      const text = represent(value);
      database.checkLength(text.length, location);
      database.spend(text.length, location);
      return text;
    },
  },
};
