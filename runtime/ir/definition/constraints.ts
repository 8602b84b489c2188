import { invalid } from "../../core/diagnostics.js";
import { type Attribute, forEachSubElement, Interned, type Type } from "../../core/interned.js";
import type { Block } from "../block.js";
import type { Operation } from "../operation.js";
import type { Region } from "../region.js";
import type { Value } from "../value.js";

/** A predicate, with a summary for error messages. Generated verifiers pass these to the `check...` functions. */
export interface Constraint<T> {
  readonly summary: string;
  test(subject: T, op: Operation): boolean;
}

/** For an op, an attribute that passed its constraint only because it was kept as written. */
const excused = new WeakMap<Operation, Attribute>();

/** Whether the op still holds such an attribute, which its custom form could not print. */
export function holdsExcusedAttribute(op: Operation): boolean {
  const value = excused.get(op);
  return value !== undefined && op.slots.includes(value);
}

type OneOrMany<T> = T | readonly T[] | undefined;

const isMany = <T>(items: OneOrMany<T>): items is readonly T[] => Array.isArray(items);

export function checkOperands(op: Operation, name: string, values: OneOrMany<Value>, type: Constraint<Type>): void {
  checkTypes(op, "operand", name, values, type);
}

export function checkResults(op: Operation, name: string, values: OneOrMany<Value>, type: Constraint<Type>): void {
  checkTypes(op, "result", name, values, type);
}

function checkTypes(op: Operation, role: string, name: string, values: OneOrMany<Value>, type: Constraint<Type>): void {
  if (isMany(values)) for (const value of values) checkTypes(op, role, name, value, type);
  else if (values && !type.test(values.type, op) && !awaitsHook(values.type)) {
    throw op.error(`needs ${role} '${name}' to be ${type.summary}, but it has type '${values.type}'`);
  }
}

export function checkProperty(op: Operation, name: string, constraint?: Constraint<Attribute>): void {
  if (!op.getProperty(name)) throw op.error(`lacks the required attribute '${name}'`);
  if (constraint) checkOptionalProperty(op, name, constraint);
}

export function checkOptionalProperty(op: Operation, name: string, constraint: Constraint<Attribute>): void {
  const value = op.getProperty(name);
  if (!value || constraint.test(value, op)) return;
  if (!awaitsHook(value)) throw op.error(`needs attribute '${name}' to be ${constraint.summary}, but it is ${value}`);
  excused.set(op, value);
}

export function checkParts<T extends Region | Block>(
  op: Operation,
  name: string,
  parts: OneOrMany<T>,
  constraint: Constraint<T>,
): void {
  const passes = (isMany(parts) ? parts : parts ? [parts] : []).every((part) => constraint.test(part, op));
  if (!passes) throw op.error(`needs '${name}' to be ${constraint.summary}`);
}

export function checkParameter(name: string, value: unknown, passes: boolean, summary: string): void {
  if (passes || (value instanceof Interned && awaitsHook(value))) return;
  throw invalid(`'${name}' must be ${summary}, but is '${value}'`);
}

/** Whether a value is the text of a loaded dialect that was kept as written, because the hook to read it is missing. */
export function isKeptAsWritten(value: Interned): boolean {
  return value.hasTrait("IsOpaque") && value.context.getDialect(String(value.parameterValues[0])) !== undefined;
}

/** Whether a value is or holds such text, and so cannot be held to a constraint. */
export function awaitsHook(value: Interned, seen = new Set<Interned>()): boolean {
  if (value.hasTrait("IsOpaque")) return isKeptAsWritten(value);
  let found = false;
  if (seen.has(value)) return false;
  seen.add(value);
  forEachSubElement(value, (element) => {
    found ||= awaitsHook(element, seen);
  });
  return found;
}
