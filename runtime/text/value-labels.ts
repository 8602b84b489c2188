import type { Value } from "../ir/value.js";

/** A value's number, or its name without the `%`. */
export type Label = number | string;

/** A map from values to labels. Each value remembers its place in it, which is several times faster than hashing. */
export class ValueLabels {
  private readonly values: Value[] = [];
  private readonly labels: Label[] = [];
  /** Needed only if another printer has run meanwhile, as one does when a hook turns an op into a string. */
  private places: Map<Value, number> | undefined;

  has(value: Value): boolean {
    return this.values[value.labelPlace] === value;
  }

  get(value: Value): Label | undefined {
    if (this.has(value)) return this.labels[value.labelPlace];
    this.places ??= new Map(this.values.map((each, place) => [each, place]));
    return this.labels[this.places.get(value) ?? -1];
  }

  set(value: Value, label: Label): void {
    value.labelPlace = this.values.push(value) - 1;
    this.labels.push(label);
    this.places?.set(value, value.labelPlace);
  }
}
