// What can be assigned to, apart from variables: fields, items and the targets of pointers.
import { type Code, quote } from "../../support/code.js";
import { refuse } from "../syntax/refusal.js";
import { describe, referredType } from "../types/spelling.js";
import type { ValueType } from "../types/types.js";
import * as T from "../types/value-types.js";
import type { Body } from "./body.js";
import { convert } from "./conversions.js";
import { copied } from "./copies.js";
import { closed, codeAs, type Place, type Term, unwrap } from "./terms.js";
import { callRuntime, dot, hasEffect, parenthesize, withEffect } from "./typescript.js";

/** Notes that a variable's list or struct changes, or that something outside the function may. */
export function noteChange({ root }: Term, body: Body): void {
  body.notes.add(root, "changed");
  body.notes.add(body.notes, "has effect");
}

function propertyOf(owner: Term, target: Code, key: Code, type: ValueType, body: Body): Place {
  return {
    type,
    assign(value) {
      noteChange(owner, body);
      body.emit(`${target} = ${codeAs(value, type)};`);
      body.forget(target);
    },
    reference() {
      noteChange(owner, body);
      return callRuntime("refTo", owner.code, key);
    },
  };
}

export function fieldOf(owner: Term, name: string, type: ValueType, body: Body): Term {
  const code = dot(owner.code, name);
  return body.narrowed({ code, type, root: owner.root, place: propertyOf(owner, code, quote(name), type, body) });
}

/** A field of the library that TypeScript reaches by a path of its own. */
export function accessorOf(owner: Term, code: Code, type: ValueType, body: Body): Term {
  const reference = (): Code => callRuntime("refBy", `() => ${code}`, `(given) => {\n  ${code} = given;\n}`);
  return { code, type, root: owner.root, place: { ...propertyOf(owner, code, "", type, body), reference } };
}

export function tupleItem(tuple: Term, index: number, body: Body): Term {
  const type =
    (tuple.type.kind === "tuple" && tuple.type.items[index]) || refuse(`${describe(tuple.type)} has no item ${index}`);
  if (tuple.items && !tuple.items.some(({ code }) => hasEffect(code))) return tuple.items[index];
  const code = `${parenthesize(tuple.code)}[${index}]`;
  return { code, type, root: tuple.root, place: propertyOf(tuple, code, String(index), type, body) };
}

/** `index` is the code of a number. */
export function itemOf(given: Term, index: Code, body: Body): Term {
  const list = hasEffect(given.code) ? body.pin(given, "items") : given;
  if (list.type.kind !== "array") refuse(`${describe(list.type)} is not a list`);
  const { element, isMutable } = list.type;
  const place = isMutable ? propertyOf(list, `${parenthesize(list.code)}[${index}]`, index, element, body) : undefined;
  return { code: callRuntime("itemAt", list.code, index), type: element, root: list.root, place };
}

export function dereference(given: Term, body: Body): Term {
  if (given.pointee) return given.pointee;
  const { type } = given;
  // A pointer to an op, a block or a region is represented by the object itself.
  if (type.kind === "optional" && type.value.kind !== "pointer")
    return { ...unwrap(given), place: given.place && writingThrough(given.place, type.value, body) };
  const pointer = unwrap(closed(given));
  if (pointer.type.kind !== "pointer") return pointer;
  const { target } = pointer.type;
  if (T.changesInPlace(target)) return { code: pointer.code, type: target, root: pointer.root };
  const field = fieldOf({ code: pointer.code, type: pointer.type }, "value", referredType(target), body);
  const assign = (value: Term): void => {
    field.place?.assign(value);
    body.forget(field.code, !T.mayBeAbsent(value.type));
  };
  return { ...field, place: { type: target, assign, reference: () => pointer.code } };
}

/** The value inside an optional variable. */
function writingThrough(place: Place, type: ValueType, body: Body): Place {
  return {
    type,
    assign: (value) => place.assign(convert(value, place.type, body)),
    reference: () => refuse("a reference to the value of an optional is not translated"),
  };
}

export function addressOf(term: Term, body: Body): Term {
  const type = T.declarable(term.place?.type ?? term.type);
  if (T.natureOf(type) === "entity" || term.callable) return term;
  if (T.changesInPlace(type)) noteChange(term, body);
  return { code: "", type: { kind: "pointer", target: type }, pointee: term };
}

export function assign(target: Term, given: Term, body: Body): void {
  const { place, items } = target;
  if (target.type.kind === "tuple" && items && !place) {
    // Assigns to each item of a `std::tie`.
    const source = body.snapshot(given, "parts");
    items.forEach((item, index) => {
      if (item.place) assign(item, tupleItem(source, index, body), body);
    });
    return;
  }
  const type = place?.type ?? target.type;
  if (!place && !T.changesInPlace(type)) refuse("what is assigned to cannot be changed");
  const value = closed(convert(given, T.isNullable(T.required(type)) ? T.declarable(type) : type, body));
  if (place) {
    place.assign(copied(value));
    return;
  }
  noteChange(target, body);
  body.emit(`${withEffect(callRuntime("overwrite", target.code, value.code))};`);
}
