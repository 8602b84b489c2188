import type { SourceLocation } from "../support/source.js";
import { instantiateClass } from "./instantiate.js";
import { compileOperator, compilePaste } from "./operators/index.js";
import { compileArguments } from "./parameters.js";
import type { Scope } from "./scope.js";
import { compileBitSlice, compileListSlice, compileMember } from "./selections.js";
import type { ValueNode, ValueOf } from "./syntax/tree.js";
import { bitsOf, convert } from "./values/convert.js";
import { computed, constant, type Expression, evaluateAll, usesOf } from "./values/expression.js";
import { print, quote, unknownCall } from "./values/print.js";
import { BIT, bitsType, commonType, DAG, elementOf, isConvertible, type Type, UNSET } from "./values/types.js";
import { BitString, Code, causeOf, DagValue, type Datum, isKnown, List, Unknown } from "./values/values.js";

/**
 * Checks a value and resolves its names. `expected` is only a hint, which types an empty list. With `asName`, as in a
 * def's name and after `#`, an identifier that is not a local variable stands for its own spelling.
 */
export function compile(node: ValueNode, scope: Scope, expected?: Type, asName = false): Expression {
  const location = scope.locate(node);
  switch (node.kind) {
    case "literal":
      return constant(node.value, location);
    case "code":
      return constant(new Code(node.text), location);
    case "identifier":
      if (asName) return scope.findLocal(node.name, location) ?? constant(node.name, location);
      return scope.find(node.name, location);
    case "binary":
      return constant(new BitString([...node.digits].reverse().map((digit) => digit === "1")), location);
  }
  scope.descend(node);
  const expression = compileCompound(node, scope, location, expected, asName);
  scope.depth--;
  return expression;
}

function compileCompound(
  node: Exclude<ValueNode, ValueOf<"literal" | "code" | "identifier" | "binary">>,
  scope: Scope,
  location: SourceLocation,
  expected: Type | undefined,
  asName: boolean,
): Expression {
  switch (node.kind) {
    case "instance":
      return compileInstance(node, scope, location);
    case "list":
      return compileList(node, scope, location, expected);
    case "dag":
      return compileDag(node, scope, location);
    case "bits":
      return compileBits(node, scope, location);
    case "operator":
      return compileOperator(node, scope, expected);
    case "paste":
      return compilePaste(node, scope, expected, asName);
    case "member":
      return compileMember(compile(node.base, scope, undefined, asName), node.field, scope);
    case "bitSlice":
      return compileBitSlice(compile(node.base, scope), node, scope);
    case "listSlice":
      return compileListSlice(compile(node.base, scope, undefined, asName), node, scope);
  }
}

function compileInstance(node: ValueOf<"instance">, scope: Scope, location: SourceLocation): Expression {
  const { database } = scope;
  const recordClass = scope.findClass(node);
  const { values, order } = compileArguments(node, recordClass, scope);
  const args = order.flatMap((index) => values[index] ?? []);
  // As in llvm-tblgen, naming an argument or spelling out a default gives a distinct record.
  let spelling = node.name;
  for (const { name } of node.args) if (name !== null) spelling += ` ${name}`;
  // A class that is not complete yet may be recursing. A rehearsal takes every branch, so it might never stop.
  const mayRecur = !recordClass.complete;
  return computed(recordClass.type, usesOf(args), location, (frame) => {
    const given = evaluateAll(args, frame);
    if (!given.every(isKnown)) return unknownInstance(node.name, given, recordClass.type);
    const key = spelling + database.identities.key(given);
    const known = database.instances.get(key);
    if (known) return known;
    if (mayRecur && frame.stage === "rehearsal") return unknownInstance(node.name, given, recordClass.type);
    return instantiateClass(database, recordClass, inSlots(given, order), key, location);
  });
}

function inSlots(given: readonly Datum[], order: readonly number[]): (Datum | undefined)[] {
  const slots: (Datum | undefined)[] = [];
  for (let index = 0; index < given.length; index++) slots[order[index]] = given[index];
  return slots;
}

function unknownInstance(name: string, given: readonly Datum[], type: Type): Unknown {
  const text = (): string => `${name}<${given.map((value, index) => `${index}: ${print(value)}`).join(", ")}>`;
  return new Unknown(type, text, causeOf(given));
}

function compileList(node: ValueOf<"list">, scope: Scope, location: SourceLocation, expected?: Type): Expression {
  const declared = node.type ? scope.resolveType(node.type) : undefined;
  const hint = declared ?? elementOf(expected);
  const items = node.items.map((item) => compile(item, scope, hint));
  let element = UNSET;
  for (const item of items) {
    element =
      commonType(element, item.type) ??
      scope.database.fail(
        `this element has type ${item.type}, but those before it have type ${element}`,
        item.location,
      );
  }
  if (declared && !isConvertible(element, declared)) {
    scope.fail(`the elements have type ${element}, but the list is declared to hold ${declared}`, node);
  }
  if (declared || element === UNSET) element = hint;
  const { database } = scope;
  return computed(element.list(), usesOf(items), location, (frame) =>
    database.admit(new List(evaluateAll(items, frame), element), location),
  );
}

function compileDag(node: ValueOf<"dag">, scope: Scope, location: SourceLocation): Expression {
  const { database } = scope;
  const { name, value } = node.operator;
  if (
    ["code", "binary", "list", "bits", "dag"].includes(value.kind) ||
    (value.kind === "literal" && value.value !== null)
  ) {
    scope.fail("a dag must begin with its operator, which is a record or '?'", value);
  }
  const operator = compile(value, scope);
  const args = node.args.map((argument) => compile(argument.value, scope));
  const names = node.args.map((argument) => argument.name);
  return computed(DAG, operator.uses | usesOf(args), location, (frame) =>
    database.admit(new DagValue(operator.evaluate(frame), name, evaluateAll(args, frame), names), location),
  );
}

function compileBits(node: ValueOf<"bits">, scope: Scope, location: SourceLocation): Expression {
  const { database } = scope;
  const items = node.items.map((item) => compile(item, scope)).reverse();
  let width = 0;
  for (const { type, location: place } of items) {
    if (type.kind !== "bits" && !isConvertible(type, BIT)) database.fail(`expected a bit or bits, not ${type}`, place);
    width += type.kind === "bits" ? type.width : 1;
  }
  database.checkSize(width, location);
  return computed(bitsType(width), usesOf(items), location, (frame) => {
    const bits = items.flatMap((item) => {
      const value = item.evaluate(frame);
      if (item.type.kind === "bits") return bitsOf(value, item.type.width);
      const bit = convert(value, BIT);
      if (bit !== undefined) return [bit];
      const message = `expected a bit, not ${quote(value)}`;
      if (item.uses === 0) database.fail(message, item.location);
      return [unknownCall("cast<bit>", [value], BIT, { message, location: item.location })];
    });
    return database.admit(new BitString(bits), location);
  });
}
