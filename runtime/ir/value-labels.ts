import type { Value } from "./value.js";

/** A map from values to labels. Each value remembers its place in it, which is several times faster than hashing. */
export class ValueLabels<Label> {
  private readonly values: Value[] = [];
  private readonly labels: Label[] = [];
  /** Needed only if another such map was filled meanwhile, as when a hook turns an op into a string. */
  private places: Map<Value, number> | undefined;
  size = 0;

  has(value: Value): boolean {
    return value.labelPlace < this.size && this.values[value.labelPlace] === value;
  }

  get(value: Value): Label | undefined {
    if (this.has(value)) return this.labels[value.labelPlace];
    this.places ??= new Map(this.values.slice(0, this.size).map((each, place) => [each, place]));
    return this.labels[this.places.get(value) ?? -1];
  }

  set(value: Value, label: Label): void {
    const place = this.size++;
    value.labelPlace = place;
    this.values[place] = value;
    this.labels[place] = label;
    this.places?.set(value, place);
  }

  /** Lets new labels take the places of all but the first `size`. */
  truncate(size: number): void {
    for (; this.size > size; this.size--) this.places?.delete(this.values[this.size - 1]);
  }
}
