import type { Value } from "./value.js";

let mapCount = 0;
/** The id of the map that last wrote a `labelPlace`. */
let lastWriter = 0;

/** A map from values to labels. Each value stores its own index in `labelPlace`, which is much faster than hashing. */
export class ValueLabels<Label> {
  private readonly values: Value[] = [];
  private readonly labels: Label[] = [];
  /** A fallback for when another map has overwritten `labelPlace`, as when a hook turns an op into a string. */
  private places: Map<Value, number> | undefined;
  private readonly id = ++mapCount;
  private wasInterrupted = false;
  size = 0;

  has(value: Value): boolean {
    return this.placeOf(value) !== -1;
  }

  get(value: Value): Label | undefined {
    return this.labels[this.placeOf(value)];
  }

  set(value: Value, label: Label): void {
    if (lastWriter !== this.id) {
      this.wasInterrupted ||= this.size > 0;
      lastWriter = this.id;
    }
    const place = this.size++;
    value.labelPlace = place;
    this.values[place] = value;
    this.labels[place] = label;
    this.places?.set(value, place);
  }

  /** Forgets all but the first `size` labels. */
  truncate(size: number): void {
    for (; this.size > size; this.size--) this.places?.delete(this.values[this.size - 1]);
  }

  private placeOf(value: Value): number {
    const { labelPlace } = value;
    if (labelPlace < this.size && this.values[labelPlace] === value) return labelPlace;
    if (this.size === 0 || (lastWriter === this.id && !this.wasInterrupted)) return -1;
    this.places ??= new Map(this.values.slice(0, this.size).map((each, place) => [each, place]));
    return this.places.get(value) ?? -1;
  }
}
