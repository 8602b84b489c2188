import type { SourceLocation } from "../support/source.js";
import type { Def, Value } from "./records.js";
import { assembleBits, assembleJoined, type Field, type Template } from "./template.js";
import { Frame, type Stage, Uses } from "./values/expression.js";
import { RecordType, type Type, UNSET } from "./values/types.js";
import { BitString, type DagValue, type Datum, type List, Unknown } from "./values/values.js";

const NO_FRAMES: readonly Frame[] = [];
const UNDER_WAY = Unknown.variable("", UNSET);

/** A record: a template, with a frame for each layer, and the values of its fields once they are asked for. */
export class Instance implements Def {
  readonly kind = "def";
  readonly type: RecordType;
  /** Its index among all records, once it is finished. */
  order = Number.POSITIVE_INFINITY;
  frames = NO_FRAMES;
  /** The frames of its def and its defms, from which `makeFrames` builds `frames`. */
  bodies = NO_FRAMES;
  private readonly values: (Datum | undefined)[];

  constructor(
    readonly name: string,
    readonly anonymous: boolean,
    readonly location: SourceLocation,
    readonly instantiatedAt: readonly SourceLocation[],
    readonly template: Template,
    /** What NAME means in its classes. */
    readonly nameValue: Datum,
  ) {
    this.type = RecordType.of(template.bases);
    this.values = new Array(template.fields.length);
  }

  /** Makes the frames. `bodies` has one for each layer that is not a class; `owner` supplies fields and NAME. */
  makeFrames(bodies: readonly Frame[], stage: Stage, owner: Instance | undefined): Frame[] {
    const { layers } = this.template;
    const frames = new Array<Frame>(layers.length);
    let body = bodies.length;
    for (let index = layers.length - 1; index >= 0; index--) {
      const { base, args, caller } = layers[index];
      frames[index] = base ? new Frame(stage, [], args, frames[caller], owner) : bodies[--body].copy(stage, owner);
    }
    return frames;
  }

  release(): void {
    this.frames = NO_FRAMES;
  }

  valueAt(index: number): Datum {
    const known = this.values[index];
    if (known !== undefined && known !== UNDER_WAY) return known;
    const field = this.template.fields[index];
    if (known === UNDER_WAY) return unknownField(field, `field '${field.name}' depends on itself`);
    this.values[index] = UNDER_WAY;
    // A plain field is evaluated with no helper call, which saves stack at each level of a recursive class.
    const assemble = field.part ? assembleBits : field.addedTo && assembleJoined;
    const value = assemble ? assemble(field, this.frames) : field.value.evaluate(this.frames[field.layer]);
    this.values[index] = value;
    return value;
  }

  /** Reads a field for an expression in this same record. An unset field reads as unknown. */
  read(name: string, type: Type): Datum {
    const index = this.template.indices.get(name);
    if (index === undefined) return Unknown.variable(name, type);
    const value = this.valueAt(index);
    if (value === null) {
      const field = this.template.fields[index];
      return field.value.uses & Uses.field ? null : unknownField(field, `field '${name}' is never given a value`);
    }
    return value instanceof BitString && value.bits.includes(null) ? new BitString(value.bits, name) : value;
  }

  get superclasses(): readonly string[] {
    return this.template.superclasses();
  }

  get fieldNames(): readonly string[] {
    return this.template.fields.map(({ name }) => name);
  }

  isA(className: string): boolean {
    return this.type.derivesFrom(className);
  }

  has(field: string): boolean {
    return this.template.indices.has(field);
  }

  get(field: string): Value {
    const index = this.template.indices.get(field);
    return index === undefined ? undefined : exportValue(this.valueAt(index));
  }

  argumentOf(className: string, index: number): Value {
    if (!this.isA(className)) return undefined;
    const layer = this.template.layers.findIndex(({ base }) => base?.name === className);
    // A record that is written as `Class<...>` has that class's arguments in its own body, the last layer.
    const frame = this.makeFrames(this.bodies, "final", this).at(layer);
    const value = frame?.slots[index] ?? (frame?.caller && frame.args?.[index]?.evaluate(frame.caller));
    return value === undefined ? undefined : exportValue(value);
  }

  locationOf(field: string): SourceLocation {
    return this.template.field(field)?.value.location ?? this.location;
  }
}

function unknownField({ name, type, value }: Field, message: string): Unknown {
  return Unknown.variable(name, type, { message, location: value.location });
}

function exportValue(value: Datum): Value {
  if (value === null) return undefined;
  if (typeof value !== "object" || value.kind === "def") return value;
  if (value.kind === "code") return value.text;
  if (value.kind === "unknown") return { kind: "unresolved", text: value.print() };
  value.exported ??= exportAggregate(value);
  return value.exported;
}

function exportAggregate(value: List | BitString | DagValue): Value {
  if (value.kind === "list") return value.items.map(exportValue);
  if (value.kind === "bits") return { kind: "bits", bits: value.bits.map(exportValue) };
  const args = value.args.map((item, index) => ({ value: exportValue(item), name: value.names[index] ?? undefined }));
  return { kind: "dag", operator: exportValue(value.operator), name: value.name ?? undefined, args };
}
