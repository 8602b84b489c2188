import type { SourceLocation } from "../support/source.js";
import type { Database } from "./database.js";
import { bitAt } from "./values/convert.js";
import { coerce, coerceForField, type Expression, type Frame, type Stage } from "./values/expression.js";
import { bitsType, RecordType, type Type } from "./values/types.js";
import { BitString, type Datum, Unknown } from "./values/values.js";

export interface Parameter {
  readonly name: string;
  readonly type: Type;
  readonly fallback: Expression | undefined;
}

/** A class or a multiclass. */
export interface Parameterized {
  readonly name: string;
  readonly location: SourceLocation;
  readonly parameters: readonly Parameter[];
}

export class RecordClass implements Parameterized {
  readonly type: RecordType = new RecordType([this]);
  readonly parameters: Parameter[] = [];
  template = new Template();
  /** False while its body is being read. The body can already instantiate the incomplete class. */
  complete = false;
  private ancestry: { readonly list: readonly string[]; readonly set: ReadonlySet<string> } | undefined;
  private forInstances: Template | undefined;

  constructor(
    readonly name: string,
    public location: SourceLocation,
  ) {}

  /** The template for `Class<...>` values: a copy of the class's own, with the class as its only base. */
  instanceTemplate(): Template {
    if (this.complete && this.forInstances) return this.forInstances;
    const template = this.template.clone();
    template.bases = [this];

    this.forInstances = this.complete ? template : undefined;
    return template;
  }

  /** Starts its definition, which may follow a declaration without a body. */
  reopen(location: SourceLocation): void {
    this.location = location;
    this.template = new Template();
    this.complete = false;
    this.forInstances = undefined;
  }

  /** The names of all that this class derives from, each after its own bases, and then its own. */
  lineage(): readonly string[] {
    return this.traceAncestry().list;
  }

  isOrDerivesFrom(className: string): boolean {
    return (this.ancestry ?? this.traceAncestry()).set.has(className);
  }

  /** Call when this class, or one that it derives from, gets another base. */
  forgetAncestry(): void {
    this.ancestry = undefined;
  }

  private traceAncestry(): NonNullable<RecordClass["ancestry"]> {
    if (!this.ancestry) {
      const list = [...this.template.superclasses(), this.name];
      this.ancestry = { list, set: new Set(list) };
    }
    return this.ancestry;
  }
}

/** One source of a record's fields, with a frame of its own: a base class, or the body of a def, class or defm. */
export interface Layer {
  readonly base: RecordClass | undefined;
  readonly args: readonly (Expression | undefined)[];
  /** The layer in which the arguments are written. */
  caller: number;
}

export interface Field {
  readonly name: string;
  readonly type: Type;
  /** Declared with the `field` keyword. */
  readonly mayStayUnresolved: boolean;
  readonly value: Expression;
  readonly layer: number;
  /** Set when `value` gives only these bits, and the others come from an earlier definition. */
  readonly part: { readonly indices: readonly number[]; readonly rest: Field } | undefined;
  /** Set when `value` is appended or prepended to an earlier definition. */
  readonly addedTo: { readonly earlier: Field; readonly join: Join } | undefined;
}

export type Join = (earlier: Datum, added: Datum, stage: Stage) => Datum;

/** An `assert`, or without a condition a `dump`. */
export interface Check {
  readonly condition: Expression | undefined;
  readonly message: Expression;
  readonly location: SourceLocation;
}

/** `let name = value`, with the bits that it sets, least significant first. */
export interface Override {
  readonly name: string;
  readonly location: SourceLocation;
  readonly indices: readonly number[] | undefined;
  readonly value: Expression;
  /** Set for `let append` and `let prepend`. */
  readonly joinFor: ((fieldType: Type) => Join) | undefined;
}

/** Limits how far bit references are followed, since bits may be set to each other in a cycle. */
const MAX_HOPS = 64;
const NO_FIELDS = new Map<string, number>();

/**
 * The layout of a record, with all inheritance and every `let` already applied: for each field, the one expression
 * that gives its value. Layers are in the order of `!superclasses`, and a body comes after the classes that it names.
 */
export class Template {
  bases: RecordClass[] = [];
  layers: Layer[] = [];
  fields: Field[] = [];
  checks: { readonly check: Check; readonly layer: number }[] = [];
  /** Definitions that this template itself replaced. */
  readonly replaced: Field[] = [];
  indices = NO_FIELDS;

  /** Copy-on-write: most defs add no field, and share the `indices` of their class. */
  private ownsIndices = false;
  private openLayers: Layer[] = [];

  clone(): Template {
    const copy = new Template();
    copy.bases = this.bases.slice();
    copy.adopt(this);
    return copy;
  }

  isEmpty(): boolean {
    return this.fields.length === 0 && this.bases.length === 0;
  }

  field(name: string): Field | undefined {
    const index = this.indices.get(name);
    return index === undefined ? undefined : this.fields[index];
  }

  superclasses(): string[] {
    return this.bases.flatMap((base) => base.lineage());
  }

  inherit(database: Database, base: RecordClass, args: Layer["args"], location: SourceLocation): void {
    if (this.bases.some((known) => known.isOrDerivesFrom(base.name))) {
      database.fail(`this already derives from '${base.name}'`, location);
    }
    const source = base.template;
    database.spend(source.layers.length * 16 + source.fields.length + source.checks.length, location);
    const shift = this.layers.length;
    if (shift === 0) this.adopt(source);
    else {
      for (const layer of source.layers) this.layers.push({ ...layer, caller: layer.caller + shift });
      for (const { check, layer } of source.checks) this.checks.push({ check, layer: layer + shift });
      for (const field of source.fields) this.merge(database, shifted(field, shift));
    }
    // The last layer of a class is its body, which now gets its arguments from here.
    const layer = { base, args, caller: -1 };
    this.layers[this.layers.length - 1] = layer;
    this.openLayers.push(layer);
    this.bases.push(base);
  }

  /** Ends a list of bases. What follows is evaluated in a new layer, as the arguments of those bases are. */
  openBody(): void {
    for (const layer of this.openLayers) layer.caller = this.layers.length;
    this.openLayers = [];
    this.layers.push({ base: undefined, args: [], caller: -1 });
  }

  /** Declaring a field again keeps its first type. */
  declare(database: Database, name: string, type: Type, mayStayUnresolved: boolean, unset: Expression): void {
    const value = coerceForField(database, unset, type, name);
    this.merge(database, {
      name,
      type,
      mayStayUnresolved,
      value,
      layer: this.layers.length - 1,
      part: undefined,
      addedTo: undefined,
    });
  }

  assign(database: Database, { name, location, indices, value, joinFor }: Override): void {
    const index = this.indices.get(name) ?? database.failUnknown("field", name, location, this.indices.keys());
    const rest = this.fields[index];
    const { type, mayStayUnresolved } = rest;
    const layer = this.layers.length - 1;
    if (!indices) {
      const addedTo = joinFor && { earlier: rest, join: joinFor(type) };
      const whole = coerceForField(database, value, type, name);
      this.replace(index, { name, type, mayStayUnresolved, value: whole, layer, part: undefined, addedTo });
      return;
    }
    if (type.kind !== "bits") database.fail(`field '${name}' has type ${type}, so it has no bits to set`, location);
    const outside = indices.find((bit) => bit >= type.width);
    if (outside !== undefined) database.fail(`field '${name}' has type ${type}, so it has no bit ${outside}`, location);
    if (new Set(indices).size < indices.length) database.fail(`this sets a bit of '${name}' twice`, location);
    const bits = coerce(database, value, bitsType(indices.length), "this range of field", name);
    this.fields[index] = {
      name,
      type,
      mayStayUnresolved,
      value: bits,
      layer,
      part: { indices, rest },
      addedTo: undefined,
    };
  }

  addCheck(check: Check): void {
    this.checks.push({ check, layer: this.layers.length - 1 });
  }

  private adopt(source: Template): void {
    this.layers = source.layers.slice();
    this.fields = source.fields.slice();
    this.checks = source.checks.slice();
    this.indices = source.indices;
    source.ownsIndices = false;
  }

  private merge(database: Database, field: Field): void {
    const { name } = field;
    const index = this.indices.get(name);
    if (index === undefined) {
      if (!this.ownsIndices) this.indices = new Map(this.indices);
      this.ownsIndices = true;
      this.indices.set(name, this.fields.push(field) - 1);
      return;
    }
    const { type, mayStayUnresolved } = this.fields[index];
    if (type === field.type) this.replace(index, { ...field, mayStayUnresolved });
    else if (field.part || field.addedTo)
      database.fail(`field '${name}' is both ${type} and ${field.type}`, field.value.location);
    else
      this.replace(index, {
        ...field,
        type,
        mayStayUnresolved,
        value: coerceForField(database, field.value, type, name),
      });
  }

  private replace(index: number, field: Field): void {
    if (this.fields[index].value.uses !== 0) this.replaced.push(this.fields[index]);
    this.fields[index] = field;
  }
}

function shifted(field: Field, shift: number): Field {
  const { name, type, mayStayUnresolved, value, layer, part, addedTo } = field;
  const moved = part && { indices: part.indices, rest: shifted(part.rest, shift) };
  const added = addedTo && { earlier: shifted(addedTo.earlier, shift), join: addedTo.join };
  return { name, type, mayStayUnresolved, value, layer: layer + shift, part: moved, addedTo: added };
}

/** The value of a field that `let append` or `let prepend` may have added to. */
export function assembleJoined({ value, layer, addedTo }: Field, frames: readonly Frame[]): Datum {
  const frame = frames[layer];
  if (!addedTo) return value.evaluate(frame);
  return addedTo.join(assembleJoined(addedTo.earlier, frames), value.evaluate(frame), frame.stage);
}

/** The value of a `bits` field that `let`s have set in parts. */
export function assembleBits(field: Field, frames: readonly Frame[]): BitString {
  const bits: (Datum | undefined)[] = [];
  let current = field;
  for (; current.part; current = current.part.rest) {
    const value = current.value.evaluate(frames[current.layer]);
    current.part.indices.forEach((bit, index) => {
      if (bits[bit] === undefined) bits[bit] = bitAt(value, index);
    });
  }
  const rest = current.value.evaluate(frames[current.layer]);
  const length = field.type.kind === "bits" ? field.type.width : 0;
  const all = Array.from({ length }, (_, bit) => (bits[bit] === undefined ? bitAt(rest, bit) : bits[bit]));
  return new BitString(all.map((bit) => followOwnBit(bit, field.name, all)));
}

/** Resolves a bit that is set to another bit of the same field, which was unknown while the field was assembled. */
function followOwnBit(start: Datum, name: string, bits: readonly Datum[]): Datum {
  let bit = start;
  for (let hops = 0; hops < MAX_HOPS && bit instanceof Unknown && bit.form.kind === "varbit"; hops++) {
    const { of, index } = bit.form;
    if (of.form.kind !== "var" || of.form.name !== name || bits[index] === null) break;
    bit = bits[index];
  }
  return bit;
}
