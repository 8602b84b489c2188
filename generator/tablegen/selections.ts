import type { SourceLocation } from "../support/source.js";
import type { Database } from "./database.js";
import type { Scope } from "./scope.js";
import type { Name, RangeNode, ValueNode, ValueOf } from "./syntax/tree.js";
import { bitAt } from "./values/convert.js";
import { computed, EARLY, type Expression, usesOf } from "./values/expression.js";
import { print, quote } from "./values/print.js";
import { bitsType, INT, isNumeric, type Type, UNSET } from "./values/types.js";
import { BitString, causeOf, type Datum, integerOf, isKnown, isRecord, List, Unknown } from "./values/values.js";

/** `record.field` */
export function compileMember(base: Expression, field: Name, scope: Scope): Expression {
  const { name } = field;
  const { location } = base;
  const type = memberType(base, field, scope);
  return computed(type, base.uses, location, (frame) => {
    const record = base.evaluate(frame);
    if (!isRecord(record)) {
      const cause = record === null ? { message: `'?' has no field '${name}'`, location } : causeOf([record]);
      return new Unknown(type, () => `${print(record)}.${name}`, cause);
    }
    if (record === frame.record && frame.stage === "final") {
      scope.database.fail(
        `'${record.name}' cannot reach its own field through its name; write just '${name}'`,
        location,
      );
    }
    const index = record.template.indices.get(name);
    const value = index === undefined ? undefined : record.valueAt(index);
    if (value !== undefined && isKnown(value)) return value;
    return new Unknown(type, () => `${record.name}.${name}`, causeOf([value ?? null]));
  });
}

function memberType(base: Expression, field: Name, scope: Scope): Type {
  const { type } = base;
  if (type.kind !== "record") scope.fail(`a value of type ${type} has no fields, so no '${field.name}'`, field);
  const known = base.uses === 0 ? base.evaluate(EARLY) : null;
  const templates = isRecord(known) ? [known.template] : type.classes.map(({ template }) => template);
  for (const template of templates) {
    const found = template.field(field.name);
    if (found) return found.type;
  }
  const owner = isRecord(known) && !known.anonymous ? known.name : type;
  return scope.fail(`'${owner}' has no field '${field.name}'`, field);
}

/** From `first` to `last`, both included, up or down. */
function span(database: Database, first: bigint, last: bigint, location: SourceLocation, into: bigint[]): void {
  const step = first <= last ? 1n : -1n;
  const count = Number((last - first) * step) + 1;
  database.checkSize(count + into.length, location);
  database.spend(8 * count, location);
  for (let index = first; index !== last + step; index += step) into.push(index);
}

/** Ranges whose bounds must be known where they are written: those of bits and of loops. */
export function constantRanges(ranges: readonly RangeNode[], scope: Scope): bigint[] {
  const bound = (node: ValueNode): bigint => {
    const expression = scope.compile(node);
    const value = expression.uses === 0 ? integerOf(expression.evaluate(EARLY)) : undefined;
    if (value === undefined) scope.fail("expected an integer that is known at this point", node);
    return value;
  };
  const indices: bigint[] = [];
  for (const { first, last } of ranges) {
    const from = bound(first);
    const to = last ? bound(last) : from;
    if (from < 0n || to < 0n) scope.fail("a range cannot be negative", first);
    span(scope.database, from, to, scope.locate(first), indices);
  }
  return indices;
}

/** The bits that `{...}` names, least significant first. */
export function bitIndices(ranges: readonly RangeNode[], scope: Scope): number[] {
  return constantRanges(ranges, scope).map(Number).reverse();
}

/** `value{3...0}` */
export function compileBitSlice(base: Expression, node: ValueOf<"bitSlice">, scope: Scope): Expression {
  const { type } = base;
  const indices = bitIndices(node.ranges, scope);
  const width = type.kind === "bits" ? type.width : type === INT && base.uses === 0 ? 64 : 0;
  const outside = indices.find((index) => index >= width);
  if (outside !== undefined) scope.fail(`a value of type ${type} has no bit ${outside}`, node.ranges[0].first);
  return computed(bitsType(indices.length), base.uses, base.location, (frame) => {
    const value = base.evaluate(frame);
    return scope.database.admit(new BitString(indices.map((index) => bitAt(value, index))), base.location);
  });
}

/** `list[1]` is an element; `list[1,]`, `list[1...3]` and `list[indices]` are lists. */
export function compileListSlice(base: Expression, node: ValueOf<"listSlice">, scope: Scope): Expression {
  const { database } = scope;
  const { type, location } = base;
  if (type.kind !== "list") scope.fail(`a value of type ${type} cannot be indexed`, node.ranges[0].first);
  const bound = (written: ValueNode, mayBeList: boolean): Expression => {
    const index = scope.compile(written);
    const scalar = mayBeList && index.type.kind === "list" ? index.type.element : index.type;
    if (!isNumeric(scalar) && scalar !== UNSET) scope.fail(`an index must be an int, not ${index.type}`, written);
    return index;
  };
  const ranges = node.ranges.map(({ first, last }) =>
    last ? [bound(first, false), bound(last, false)] : [bound(first, true)],
  );
  const bounds = ranges.flat();
  const single = bounds.length === 1 && !node.trailingComma && bounds[0].type.kind !== "list";
  const result = single ? type.element : type;
  return computed(result, base.uses | usesOf(bounds), location, (frame) => {
    const list = base.evaluate(frame);
    const limits = ranges.map((range) => range.map((limit) => limit.evaluate(frame)));
    const indices = expandIndices(database, limits, location);
    const unknown = (cause = causeOf([list, ...limits.flat()])): Unknown =>
      new Unknown(
        result,
        () => `${print(list)}[${limits.map((range) => range.map(print).join("...")).join(", ")}]`,
        cause,
      );
    if (!(list instanceof List) || !indices) return unknown();
    const outside = indices.find((index) => index < 0n || index >= list.items.length);
    if (outside !== undefined) {
      return unknown({ message: `index ${outside} is outside the list ${quote(list)}`, location: bounds[0].location });
    }
    const items = indices.map((index) => list.items[Number(index)]);
    return single ? items[0] : database.admit(new List(items, list.element), location);
  });
}

function expandIndices(database: Database, ranges: readonly Datum[][], location: SourceLocation): bigint[] | undefined {
  const indices: bigint[] = [];
  for (const [first, last] of ranges) {
    for (const item of first instanceof List ? first.items : [first]) {
      const from = integerOf(item);
      const to = last === undefined ? from : integerOf(last);
      if (from === undefined || to === undefined) return undefined;
      span(database, from, to, location, indices);
    }
  }
  return indices;
}
