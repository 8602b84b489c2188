import type { Type } from "./types.js";
import type { Datum } from "./values.js";

/** Numbers values so that equal ones, and only those, get the same number. */
export class Identities {
  private readonly leaves = new Map<Datum | Type, number>();
  private readonly codes = new Map<string, number>();
  private readonly aggregates = new Map<string, number>();
  private count = 0;

  of(value: Datum): number {
    if (typeof value !== "object" || value === null) return this.intern(this.leaves, value);
    switch (value.kind) {
      case "code":
        return this.intern(this.codes, value.text);
      case "list":
        // As in llvm-tblgen, lists with different element types are different arguments.
        value.identity ||= this.intern(
          this.aggregates,
          `[${this.intern(this.leaves, value.element)}${this.key(value.items)}`,
        );
        return value.identity;
      case "bits":
        value.identity ||= this.intern(this.aggregates, `{${this.key(value.bits)}`);
        return value.identity;
      case "dag":
        value.identity ||= this.intern(
          this.aggregates,
          `(${this.key([value.operator, value.name, ...value.args, ...value.names])}`,
        );
        return value.identity;
      default:
        return this.intern(this.leaves, value);
    }
  }

  key(values: readonly Datum[]): string {
    let key = "";
    for (let index = 0; index < values.length; index++) key += `,${this.of(values[index])}`;
    return key;
  }

  private intern<Key>(table: Map<Key, number>, key: Key): number {
    const known = table.get(key);
    if (known !== undefined) return known;
    table.set(key, ++this.count);
    return this.count;
  }
}
