import { DefinitionError } from "../support/diagnostics.js";
import type { Database } from "./database.js";
import { Instance } from "./instance.js";
import { isStackOverflow } from "./limits.js";
import type { Field } from "./template.js";
import type { Frame } from "./values/expression.js";
import type { Type } from "./values/types.js";
import { type Datum, Unknown } from "./values/values.js";

/**
 * llvm-tblgen makes the record for `Class<...>` as soon as the arguments are known, even in a field that a `let` then
 * replaces, or in a branch that is not taken. Nothing refers to those records (by-products), so a load skips them. A
 * listing of all records makes them afterwards, by a rehearsal: it evaluates each definition again with what was known
 * at each step.
 */
export interface Rehearsal {
  readonly record: Instance;
  readonly bodies: readonly Frame[];
  /** How many records existed when the rehearsal was queued. */
  readonly visibleRecordCount: number;
  /** False for a class or def as it is written, before it has arguments or loop variables. */
  readonly concrete: boolean;
}

/** A record whose fields are not known yet. */
class Outline extends Instance {
  override read(name: string, type: Type): Datum {
    return Unknown.variable(name, type);
  }
}

export function makeByProducts(database: Database): void {
  // The list grows as by-products are made.
  for (const { record, bodies, visibleRecordCount, concrete } of database.rehearsals) {
    const { name, location, template, nameValue } = record;
    database.visibleRecordCount = visibleRecordCount;
    const outline = new Outline(name, true, location, [], template, nameValue);
    const fields = concrete ? template.fields : [...template.fields, ...template.replaced];
    for (const owner of concrete ? [outline, record] : [outline]) {
      rehearse(database, record, fields, record.makeFrames(bodies, "rehearsal", owner));
    }
  }
  database.rehearsals.length = 0;
  database.throwErrors();
}

function rehearse(database: Database, record: Instance, fields: readonly Field[], frames: readonly Frame[]): void {
  const checks = record.template.checks.flatMap(({ check: { condition, message }, layer }) =>
    (condition ? [condition, message] : [message]).map((value) => ({ value, layer })),
  );
  for (const { value, layer } of [...fields, ...checks]) {
    try {
      if (value.uses !== 0) value.evaluate(frames[layer]);
    } catch (error) {
      // A mistake in a value that nothing uses does no harm, and nor does a recursion that never ends.
      const neverEnds = isStackOverflow(error) || database.activities.length > database.limits.instantiationDepth;
      if (!neverEnds && (!(error instanceof DefinitionError) || database.exhausted)) throw error;
      database.exhausted = false;
      database.activities.length = 0;
    }
  }
}
