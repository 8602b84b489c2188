// Run-time checks of an op's parts, for JavaScript callers that have no compiler to catch a wrong one. They run before
// any IR changes.
import { invalid } from "../core/diagnostics.js";
import { Attribute, Type } from "../core/interned.js";
import { Block } from "./block.js";
import type { OpInfo } from "./definition/op-info.js";
import type { OperationState } from "./state.js";
import { Value } from "./value.js";

function describe(given: unknown): string {
  if (given === undefined || given === null) return "nothing";
  if (given instanceof Type) return `the type '${given}'`;
  if (given instanceof Attribute) return `the attribute ${given}`;
  if (typeof given === "function") return "a function; call it";
  if (typeof given !== "object") return `the ${typeof given} ${String(given)}`;
  return "results" in given ? "an op; use one of its results" : Array.isArray(given) ? "a list" : "another object";
}

function misfit({ name }: OpInfo, place: string, needed: string, given: unknown): Error {
  return invalid(`'${name}' needs ${needed} as ${place}, but is given ${describe(given)}`);
}

export function requireValue(info: OpInfo, index: number, given: unknown): void {
  if (!(given instanceof Value)) throw misfit(info, `operand #${index}`, "a Value", given);
}

export function requireAttribute(info: OpInfo, name: string, given: unknown): void {
  if (given !== undefined && !(given instanceof Attribute)) throw misfit(info, `'${name}'`, "an Attribute", given);
}

export function requireParts({ info, operands, resultTypes, slots, attributes, successors }: OperationState): void {
  for (let index = 0; index < operands.length; index++) requireValue(info, index, operands[index]);
  for (let slot = 0; slot < slots.length; slot++) requireAttribute(info, info.propertyNames[slot], slots[slot]);
  if (attributes) for (const [name, value] of attributes) requireAttribute(info, name, value);
  resultTypes.forEach((type: unknown, index) => {
    if (!(type instanceof Type)) throw misfit(info, `the type of result #${index}`, "a Type", type);
  });
  successors.forEach((block: unknown, index) => {
    if (!(block instanceof Block)) throw misfit(info, `successor #${index}`, "a Block", block);
  });
}
