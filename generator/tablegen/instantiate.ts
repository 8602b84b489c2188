import type { SourceLocation } from "../support/source.js";
import type { Database } from "./database.js";
import { Instance } from "./instance.js";
import type { Check, RecordClass } from "./template.js";
import { isResolved } from "./values/convert.js";
import { type Expression, Frame } from "./values/expression.js";
import { quote, represent } from "./values/print.js";
import { STRING } from "./values/types.js";
import { causeOf, type Datum, integerOf, textOf, Unknown } from "./values/values.js";

const ALL_DEFAULTS: readonly Expression[] = [];
const NOWHERE: readonly SourceLocation[] = [];

/** Evaluates and adds the record of a `def`. */
export function instantiateDef(database: Database, record: Instance, bodies: readonly Frame[]): void {
  const { name, location, template } = record;
  database.enter({ keyword: "def", name, location });
  const earlier = database.defs.get(name);
  if (earlier) {
    database.fail(`def '${name}' is already defined`, location, [
      { message: "the first definition is here", location: earlier.instantiatedAt.at(-1) ?? earlier.location },
    ]);
  }

  database.currentDef = record;
  begin(database, record, bodies);
  const { fields } = template;
  for (let index = 0; index < fields.length; index++) {
    const value = record.valueAt(index);
    if (typeof value !== "object" || isResolved(value) || fields[index].mayStayUnresolved) continue;
    const cause = causeOf([value]);
    const message = `field '${fields[index].name}' of '${name}' cannot be resolved`;
    const written = fields[index].value.location;
    // Points into the def's own file, since a line in a library class would not tell its author what to change.
    const place = cause?.location?.file === location.file ? cause.location : location;
    const notes = place === written ? [] : [{ message: "the field is set here", location: written }];
    if (cause) database.complain(`${message}: ${cause.message}`, place, notes);
    else database.complain(`${message}: it stays ${quote(value)}`, written);
  }
  finish(database, record);
  database.currentDef = undefined;
}

/** The record for `Class<...>`. `slots` has the arguments that were given; `key` is equal for equal ones. */
export function instantiateClass(
  database: Database,
  recordClass: RecordClass,
  slots: (Datum | undefined)[],
  key: string,
  location: SourceLocation,
): Instance {
  const record = newInstance(database, recordClass, location);
  begin(database, record, [new Frame("final", slots, ALL_DEFAULTS)]);
  const count = record.template.fields.length;
  for (let index = 0; index < count; index++) record.valueAt(index);
  database.instances.set(key, record);
  finish(database, record);
  return record;
}

// A separate function keeps the caller's stack frame small, and a recursive class has one of those at each level.
function newInstance(database: Database, recordClass: RecordClass, location: SourceLocation): Instance {
  const { name } = recordClass;
  database.enter({ keyword: "class", name, location });
  const cause = { message: `NAME has no value in a record that is written as '${name}<...>'`, location };
  const nameValue = Unknown.variable(`${name}:NAME`, STRING, cause);
  const template = recordClass.instanceTemplate();
  return new Instance(database.newAnonymousName(), true, location, NOWHERE, template, nameValue);
}

function begin(database: Database, record: Instance, bodies: readonly Frame[]): void {
  const { template, location } = record;
  database.spend(4 * (template.layers.length + template.fields.length) + 50, location);
  record.bodies = bodies;
  record.frames = record.makeFrames(bodies, "final", record);
  database.rehearsals.push({ record, bodies, visibleRecordCount: database.defs.size, concrete: true });
}

function finish(database: Database, record: Instance): void {
  for (const { check, layer } of record.template.checks) runCheck(database, check, record.frames[layer]);
  record.release();
  database.add(record);
  database.leave();
}

export function runCheck(database: Database, { condition, message, location }: Check, frame: Frame): void {
  const text = (): string => {
    const value = message.evaluate(frame);
    return textOf(value) ?? represent(value);
  };
  if (!condition) {
    database.report({ severity: "note", message: text(), location });
    return;
  }
  const value = condition.evaluate(frame);
  const truth = integerOf(value);
  if (truth === undefined) database.complain(`an assertion needs a bit or an int, not ${quote(value)}`, location);
  else if (truth === 0n) database.complain(`assertion failed: ${text()}`, location);
}
