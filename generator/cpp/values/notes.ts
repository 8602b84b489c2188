// How a variable is declared depends on what later code does with it. So a function is translated again until a pass
// learns nothing new.
import { attempt, Refusal } from "../syntax/refusal.js";

export type Note =
  | "assigned"
  /** A lambda assigns to it, and it is declared outside that lambda. */
  | "assigned from inside"
  /** A `Ref` to the variable is taken, so it must be stored in one. */
  | "boxed"
  /** A list or a struct is changed in place. */
  | "changed"
  | "may be null"
  /** For a parameter: the function expects that it may be null. */
  | "is tested"
  /** For a function: it may return a failure without having thrown. */
  | "may fail"
  /** For a function: it changes something. */
  | "has effect"
  /** For a name: the code uses it for an import, so no variable may have it. */
  | "taken";

export class Notes {
  private readonly notes = new Map<unknown, Set<Note>>();
  private changes = 0;

  has(subject: unknown, note: Note): boolean {
    return this.notes.get(subject)?.has(note) === true;
  }

  add(subject: unknown, note: Note): void {
    if (subject === undefined || this.has(subject, note)) return;
    this.notes.set(subject, (this.notes.get(subject) ?? new Set()).add(note));
    this.changes++;
  }

  /** The result of the first pass that adds no note. A pass that knew too little may refuse, and is repeated too. */
  settle<Result>(pass: () => Result): Result {
    for (;;) {
      const before = this.changes;
      const result = attempt(pass);
      if (this.changes > before) continue;
      if (result instanceof Refusal) throw result;
      return result;
    }
  }
}
