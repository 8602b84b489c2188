import { fail } from "../support/diagnostics.js";
import type { SourceLocation } from "../support/source.js";
import { makeByProducts } from "./by-products.js";
import { Database } from "./database.js";
import type { Instance } from "./instance.js";
import { isStackOverflow } from "./limits.js";
import type { Records } from "./records.js";
import { print } from "./values/print.js";
import { costOf, type Datum, type Unknown } from "./values/values.js";

const quoted = JSON.stringify;

/** The records of `loadRecords`, in the format of `llvm-tblgen --dump-json`. Throws `DefinitionError`. */
export function recordsToJson(records: Records): string {
  if (!(records instanceof Database)) throw new TypeError("recordsToJson takes the result of loadRecords");
  try {
    makeByProducts(records);
    chargeForListing(records);
    return writeDatabase(records);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return fail(`the records are too ${isStackOverflow(error) ? "deeply nested" : "large"} to list`);
  }
}

/** Charges the listing to the step limit: records share their values, but the listing spells each one out. */
function chargeForListing(database: Database): void {
  for (const record of database.defs.values()) {
    for (const index of record.template.fields.keys())
      database.spend(4 * costOf(record.valueAt(index)), record.location);
  }
}

function writeDatabase({ defs, classes }: Database): string {
  const lines = new LineNumbers();
  const members = new Map([...classes.keys()].map((name): [string, string[]] => [name, []]));
  const entries: Entry[] = [["!tablegen_json_version", "1"]];
  for (const record of [...defs.values()].sort((a, b) => (a.name < b.name ? -1 : 1))) {
    for (const name of record.superclasses) members.get(name)?.push(record.name);
    entries.push([record.name, writeRecord(record, lines)]);
  }
  entries.push(["!instanceof", writeObject([...members].map(([name, names]) => [name, quoted(names)]))]);
  return `${writeObject(entries)}\n`;
}

type Entry = readonly [key: string, json: string];

function writeObject(entries: Entry[]): string {
  entries.sort(([a], [b]) => (a < b ? -1 : 1));
  return `{${entries.map(([key, json]) => `${quoted(key)}:${json}`).join(",")}}`;
}

function writeRecord(record: Instance, lines: LineNumbers): string {
  const { fields } = record.template;
  return writeObject([
    ["!anonymous", quoted(record.anonymous)],
    ["!fields", quoted(fields.filter((field) => field.mayStayUnresolved).map((field) => field.name))],
    ["!locs", quoted([record.location, ...record.instantiatedAt].map((location) => lines.describe(location)))],
    ["!name", quoted(record.name)],
    ["!superclasses", quoted(record.superclasses)],
    ...fields.map(({ name }, index): Entry => [name, writeValue(record.valueAt(index))]),
  ]);
}

function writeValue(value: Datum): string {
  if (value === null || typeof value === "string") return quoted(value);
  if (typeof value !== "object") return print(value);
  switch (value.kind) {
    case "code":
      return quoted(value.text);
    case "list":
      return `[${value.items.map(writeValue).join(",")}]`;
    case "bits":
      return `[${value.bits.map(writeValue).join(",")}]`;
    case "def":
      return quoted({ def: value.name, kind: "def", printable: value.name });
    case "dag": {
      const args = value.args.map((argument, index) => `[${writeValue(argument)},${quoted(value.names[index])}]`);
      const name = value.name === null ? "" : `"name":${quoted(value.name)},`;
      const operator = writeValue(value.operator);
      return `{"args":[${args.join(",")}],"kind":"dag",${name}"operator":${operator},"printable":${quoted(print(value))}}`;
    }
    case "unknown":
      return quoted(describeUnknown(value));
  }
}

function describeUnknown(value: Unknown): object {
  const { form } = value;
  const printable = value.print();
  if (form.kind === "var") return { kind: "var", printable, var: form.name };
  if (form.kind === "varbit" && form.of.form.kind === "var") {
    return { index: form.index, kind: "varbit", printable, var: form.of.form.name };
  }
  return { kind: "complex", printable };
}

/** Finds lines by bisection: counting them anew for each record would take quadratic time. */
class LineNumbers {
  private readonly breaks = new Map<SourceLocation["file"], number[]>();

  describe({ file, offset }: SourceLocation): string {
    const breaks = this.breaks.get(file) ?? Array.from(file.text.matchAll(/\n/g), (match) => match.index);
    this.breaks.set(file, breaks);
    let low = 0;
    for (let high = breaks.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (breaks[middle] < offset) low = middle + 1;
      else high = middle;
    }
    return `${file.path.split(/[/\\]/).at(-1)}:${low + 1}`;
  }
}
