import type { SourceLocation } from "../../support/source.js";
import type { Database } from "../database.js";
import type { Stage } from "../values/expression.js";
import { commonType, DAG, isNumeric, STRING, type Type } from "../values/types.js";
import type { Datum } from "../values/values.js";

/** One use of an operator. */
export interface Call {
  readonly database: Database;
  readonly name: string;
  readonly location: SourceLocation;
  /** The type in angle brackets. */
  readonly typeArgument: Type | undefined;
}

/** Returned when the operands have the right types but give no result. It is an error only if the result is needed. */
export class Misfit {
  constructor(readonly message: string) {}
}

export interface OperandKind {
  readonly description: string;
  readonly accepts: (type: Type) => boolean;
}

/** An operator that evaluates its operands in order. */
export interface Operator {
  readonly operands: readonly OperandKind[];
  /** How many operands must be given, if not all. */
  readonly required?: number;
  /** The value of the last operand, when it is left out. */
  readonly omitted?: Datum;
  /** Takes two operands or more, and is applied to pairs from the right. */
  readonly chains?: boolean;
  /** An operand of this value settles the result, and those after it are not evaluated. */
  readonly settledBy?: bigint;
  /** The operator goes through all of its first operand, which counts toward the step limit. */
  readonly scans?: boolean;
  readonly typeArgument?: "required" | "optional";
  readonly result: Type | ((operands: readonly Type[], call: Call) => Type);
  /** No operand is itself unknown. `undefined` leaves the call unresolved, as when an operand is `?`. */
  readonly apply: (operands: readonly Datum[], call: Call, stage: Stage) => Datum | Misfit | undefined;
}

export type Operators = Readonly<Record<string, Operator>>;

export const AN_INT: OperandKind = { description: "an int, a bit or bits", accepts: isNumeric };
export const A_STRING: OperandKind = { description: "a string", accepts: (type) => type === STRING };
export const A_LIST: OperandKind = { description: "a list", accepts: ({ kind }) => kind === "list" };
export const A_DAG: OperandKind = { description: "a dag", accepts: (type) => type === DAG };
export const A_RECORD: OperandKind = { description: "a record", accepts: ({ kind }) => kind === "record" };
export const ANYTHING: OperandKind = { description: "a value", accepts: () => true };

export function either(...kinds: readonly OperandKind[]): OperandKind {
  return {
    description: kinds.map(({ description }) => description).join(", or "),
    accepts: (type) => kinds.some(({ accepts }) => accepts(type)),
  };
}

export function refuse({ database, name, location }: Call, problem: string): never {
  return database.fail(`!${name} ${problem}`, location);
}

export function sharedType(types: readonly Type[], call: Call): Type {
  return types.reduce((a, b) => commonType(a, b) ?? refuse(call, `cannot mix values of types ${a} and ${b}`));
}
