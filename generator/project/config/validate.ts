// Checks JSON against the part of JSON Schema that odsgen.schema.json uses, so that editors and odsgen agree.
import type { Diagnostic } from "../../support/diagnostics.js";
import type { SourceFile } from "../../support/source.js";
import { closest } from "../../support/suggest.js";
import type { Json, JsonEntry } from "./json.js";

export interface Schema {
  readonly type?: Json["type"];
  readonly anyOf?: readonly Schema[];
  readonly enum?: readonly string[];
  readonly minLength?: number;
  readonly minimum?: number;
  readonly items?: Schema;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: Schema | false;
}

/** What flags and other tools call our settings. */
const OTHER_NAMES = new Map([
  ["include", "includeDirs"],
  ["includes", "includeDirs"],
  ["input", "files"],
  ["inputs", "files"],
  ["output", "out"],
  ["outDir", "out"],
]);

const NOUNS = {
  string: "a string",
  array: "a list",
  object: "an object",
  number: "a number",
  boolean: "true or false",
  null: "null",
};

function describe(schema: Schema): string {
  const choices = schema.anyOf?.map(describe) ?? schema.enum?.map((each) => JSON.stringify(each));
  return choices?.join(" or ") ?? (schema.items ? "a list of strings" : NOUNS[schema.type ?? "object"]);
}

export class Validator {
  readonly mistakes: Diagnostic[] = [];

  constructor(private readonly file: SourceFile) {}

  /** The plain value, which fits the schema if no mistake was added. */
  read(json: Json, whole: Schema, subject: string): unknown {
    const schema = (whole.anyOf ?? [whole]).find(({ type }) => type === json.type);
    if (!schema || (json.type === "string" && schema.enum?.includes(json.value) === false)) {
      const found = json.type === "string" ? JSON.stringify(json.value) : NOUNS[json.type];
      return this.report(json, `${subject} must be ${describe(whole)}, not ${found}`, repairOf(json, whole));
    }
    if (json.type === "object") return this.readObject(json.entries, schema, subject);
    if (json.type === "array")
      return json.items.map((item) => this.read(item, schema.items ?? {}, `each item of ${subject}`));
    if (json.type === "number" && !(json.value >= (schema.minimum ?? -Infinity)))
      this.report(json, `${subject} must be a number of at least ${schema.minimum}`);
    if (json.type !== "string") return json.type === "number" ? json.value : undefined;
    if (json.value.length < (schema.minLength ?? 0)) this.report(json, `${subject} must not be empty`);
    if (/\p{Cc}/u.test(json.value))
      this.report(json, `${subject} holds a control character`, "write a backslash as \\\\, or use / in a path");
    if (json.value.includes("\uFFFD"))
      this.report(json, `${subject} holds bytes that are not UTF-8`, "save the file as UTF-8");
    return json.value;
  }

  private readObject(entries: readonly JsonEntry[], schema: Schema, subject: string): unknown {
    const properties = new Map(Object.entries(schema.properties ?? {}));
    const values = new Map<string, unknown>();
    for (const entry of entries) {
      const { key, value } = entry;
      const member = properties.get(key) ?? schema.additionalProperties;
      if (values.has(key)) this.report(entry, `'${key}' is given twice`);
      if (member)
        values.set(key, this.read(value, member, properties.has(key) ? `'${key}'` : `'${key}' in ${subject}`));
      else {
        const known = [...properties.keys()].filter((name) => !name.startsWith("$"));
        const guess = OTHER_NAMES.get(key) ?? closest(key, properties.keys());
        const hint = guess ? `did you mean '${guess}'?` : `the settings are ${known.join(", ")}`;
        this.report(entry, `there is no setting named '${key}'`, hint);
      }
    }
    return Object.fromEntries(values);
  }

  private report({ offset }: { readonly offset: number }, message: string, hint?: string): void {
    const notes = hint === undefined ? [] : [{ message: hint }];
    this.mistakes.push({ severity: "error", message, location: { file: this.file, offset }, notes });
  }
}

function repairOf(json: Json, schema: Schema): string | undefined {
  if (json.type !== "string") return undefined;
  const choices = schema.anyOf ?? [schema];
  const words = choices.flatMap((choice) => choice.enum ?? []);
  const guess = words.find((word) => word === json.value.toLowerCase()) ?? closest(json.value, words);
  if (guess) return `did you mean "${guess}"?`;
  const items = json.value.split(",").map((item) => JSON.stringify(item.trim()));
  return choices.some((choice) => choice.items) ? `did you mean [${items.join(", ")}]?` : undefined;
}
