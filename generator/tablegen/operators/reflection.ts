import { convert } from "../values/convert.js";
import { quote } from "../values/print.js";
import { INT, isConvertible, isSubtype, STRING, type Type, UNSET } from "../values/types.js";
import { type Datum, integerOf, isKnown, isRecord, List, textOf, typeOf } from "../values/values.js";
import { A_STRING, ANYTHING, type Call, Misfit, type Operator, type Operators, refuse } from "./operator.js";
import { matcher } from "./strings.js";

function recordArgument(call: Call): Type {
  const type = call.typeArgument;
  return type?.kind === "record" ? type : refuse(call, `needs a class in angle brackets, not ${type}`);
}

/** What `#` and `!cast<string>` make of a value. */
export function spell(value: Datum): Datum | undefined {
  if (value === null || textOf(value) !== undefined) return value;
  return isRecord(value) ? value.name : integerOf(value)?.toString();
}

const cast: Operator["apply"] = ([value], call, stage) => {
  const target = call.typeArgument ?? UNSET;
  const name = textOf(value);
  if (target.kind === "record" && name !== undefined) {
    const record = call.database.findDef(name, stage);
    if (!record) return new Misfit(`finds no record named '${name}'`);
    return isSubtype(record.type, target) ? record : refuse(call, `finds '${name}', but it is not a ${target}`);
  }
  const result = target === STRING ? spell(value) : convert(value, target);
  if (result !== undefined || !isKnown(value)) return result;
  return new Misfit(`cannot make a value of type ${target} from ${quote(value)}`);
};

export const REFLECTION_OPERATORS: Operators = {
  cast: {
    operands: [ANYTHING],
    scans: true,
    typeArgument: "required",
    result: (_, call) => call.typeArgument ?? UNSET,
    apply: cast,
  },
  isa: {
    operands: [ANYTHING],
    typeArgument: "required",
    result: INT,
    apply: ([value], { typeArgument = UNSET }) =>
      value === null ? undefined : BigInt(isConvertible(typeOf(value), typeArgument)),
  },
  exists: {
    operands: [A_STRING],
    typeArgument: "required",
    result: (_, call) => recordArgument(call) && INT,
    apply([value], call, stage) {
      const name = textOf(value);
      const record = name === undefined ? undefined : call.database.findDef(name, stage);
      if (record) return BigInt(isSubtype(record.type, recordArgument(call)));
      return name !== undefined && stage === "final" ? 0n : undefined;
    },
  },
  instances: {
    operands: [A_STRING],
    required: 0,
    omitted: ".*",
    typeArgument: "required",
    result: (_, call) => recordArgument(call).list(),
    apply([pattern], call, stage) {
      const source = textOf(pattern);
      if (source === undefined || stage !== "final") return undefined;
      const { database, location } = call;
      const type = recordArgument(call);
      const matches = matcher(source, call);
      database.spend(database.defs.size, location);
      const found = [...database.defs.values()].filter((def) => isSubtype(def.type, type) && matches(def.name));
      return new List(
        found.sort((a, b) => compareNames(a.name, b.name)),
        type,
      );
    },
  },
  initialized: {
    operands: [ANYTHING],
    result: INT,
    apply: ([value]) => (isKnown(value) ? BigInt(value !== null) : undefined),
  },
};

/** Runs of digits compare as numbers, so `R2` comes before `R10`. */
export function compareNames(a: string, b: string): number {
  const digitAt = (text: string, index: number): boolean => text[index] >= "0" && text[index] <= "9";
  for (let index = 0; index < a.length && index < b.length; index++) {
    if (digitAt(a, index) && digitAt(b, index)) {
      let end = index;
      while (digitAt(a, end) && digitAt(b, end)) end++;
      if (digitAt(a, end) !== digitAt(b, end)) return digitAt(a, end) ? 1 : -1;
    }
    if (a[index] !== b[index]) return a[index] < b[index] ? -1 : 1;
  }
  return a.length - b.length;
}
