import type { Value } from "./value.js";

let mapCount = 0;
/** Which map last told a value its place. */
let lastWriter = 0;

/** A map from values to labels. Each value remembers its place in it, which is several times faster than hashing. */
export class ValueLabels<Label> {
  private readonly values: Value[] = [];
  private readonly labels: Label[] = [];
  /** Needed only if another such map was filled meanwhile, as when a hook turns an op into a string. */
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

  /** Lets new labels take the places of all but the first `size`. */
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
