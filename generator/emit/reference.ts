// A dialect's Markdown reference.

import { typeScriptType } from "../cpp/index.js";
import type {
  AttrOrType,
  ClassDefinition,
  Dialect,
  Documented,
  Enum,
  Interface,
  Op,
  OpAttribute,
  Part,
  ValueGroup,
} from "../model/index.js";
import { type Code, plainText } from "../support/code.js";
import specification from "./templates/reference.hbs";
import { load } from "./templates.js";

interface Table {
  readonly title: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

interface Entry extends Documented {
  readonly name: string;
  readonly syntax?: string;
  readonly facts: readonly (readonly [label: string, items: readonly string[]])[];
  readonly tables: readonly Table[];
}

const template = load(specification);
const oneLine = (text: string): string => text.replace(/\s+/g, " ").trim();
const CODE_SPAN = /(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)/.source;

/** Joins text into one line, and escapes each match of `marks` outside a code span. */
const escaped = (text: string, marks: RegExp): string =>
  oneLine(text).replace(new RegExp(`${CODE_SPAN}|${marks.source}`, "g"), (match, span) =>
    span ? match : `\\${match}`,
  );

/** A summary is plain text with code spans. Markdown would take `tensor<*xf32>` for a tag, and `# of lanes` for a heading. */
const prose = (text: string): string =>
  escaped(text, /[\\`*<[~]|&(?=#?\w+;)|(?<![A-Za-z\d])_|_(?![A-Za-z\d])|^[#>+-]|(?<=^\d+)[.)](?= |$)/);
const cell = (text: string): string => text.replaceAll("|", "\\|");

function code(text: Code): string {
  const plain = oneLine(plainText(text));
  const fence = "`".repeat(Math.max(0, ...(plain.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return plain.includes("`") ? `${fence} ${plain} ${fence}` : plain && `\`${plain}\``;
}

/** Fits a description under an entry: demotes its headings, and closes a code block that it leaves open. */
function nested(description: string): string {
  let isInCode = false;
  const lines = description.split("\n").map((line) => {
    if (/^\s*```[^`]*$/.test(line)) isInCode = !isInCode;
    return isInCode ? line : line.replace(/^#{1,3} /, "#### ");
  });
  return [...lines, ...(isInCode ? ["```"] : [])].join("\n").trim();
}

export function emitReference(dialect: Dialect): string {
  const anchors = new Map<string, number>();
  const view = (entry: Entry) => {
    const slug = entry.name.toLowerCase().replace(/[^\w-]/g, "");
    const repeats = anchors.get(slug) ?? 0;
    anchors.set(slug, repeats + 1);
    return {
      name: entry.name,
      anchor: repeats === 0 ? slug : `${slug}-${repeats}`,
      summary: prose(entry.summary),
      brief: cell(prose(entry.summary)),
      syntax: entry.syntax ?? "",
      description: nested(entry.description),
      facts: entry.facts.flatMap(([label, items]) => (items.length > 0 ? [{ label, text: items.join(", ") }] : [])),
      tables: entry.tables
        .filter(({ rows }) => rows.length > 0)
        .map((table) => ({ ...table, rows: table.rows.map((row) => row.map(cell)) })),
    };
  };
  const sections: [string, Entry[]][] = [
    ["Ops", dialect.ops.map(opEntry)],
    ["Attributes", dialect.attributes.map(valueEntry)],
    ["Types", dialect.types.map(valueEntry)],
    ["Enums", dialect.enums.map(enumEntry)],
    // An interface with no methods is one that the dialect only mentions, so it is left out.
    ["Interfaces", dialect.interfaces.filter(({ methods }) => methods.length > 0).map(interfaceEntry)],
  ];
  return template({
    name: dialect.name,
    introduction: [prose(dialect.summary), nested(dialect.description)].filter(Boolean),
    sections: sections
      .filter(([, entries]) => entries.length > 0)
      .map(([title, entries]) => ({ title, entries: entries.sort((a, b) => (a.name < b.name ? -1 : 1)).map(view) })),
  });
}

function classFacts(
  { className, traits, interfaces, checks }: ClassDefinition,
  hasFormat: boolean,
  otherwise: string[],
): Entry["facts"] {
  const implemented = interfaces.map((each) => each.interface);
  return [
    ["Class", [code(className)]],
    ["Syntax", hasFormat ? [] : otherwise],
    ["Traits", traits.filter((name) => !implemented.some(({ traitName }) => traitName === name)).map(code)],
    ["Interfaces", implemented.map(({ name }) => code(name))],
    ["Rules", checks.map(({ summary }) => prose(summary))],
  ];
}

const ARITIES = { single: "one", optional: "optional", variadic: "any number", nested: "any number of lists" };

function opEntry(op: Op): Entry {
  const values = (title: string, groups: readonly ValueGroup[]): Table => ({
    title,
    columns: ["name", "count", "class of its type", "constraint"],
    rows: groups.map(({ name, member, arity, typeClass, summary }) => [
      code(name || member),
      ARITIES[arity],
      code(typeClass.type),
      prose(summary),
    ]),
  });
  const parts = (title: string, list: readonly Part[]): Table => ({
    title,
    columns: ["name", "count", "constraint"],
    rows: list.map(({ name, member, isVariadic, summary }) => [
      code(name || member),
      ARITIES[isVariadic ? "variadic" : "single"],
      prose(summary),
    ]),
  });
  const attribute = ({ name, view, storage, isOptional, defaultValue, summary }: OpAttribute): string[] => [
    code(name),
    defaultValue ? "has a default" : isOptional ? "optional" : "required",
    code(view ? typeScriptType(view.type) : storage.type),
    prose(summary),
  ];
  const effects = op.effects?.map(({ kind, on }) => (on ? `${kind} ${code(on)}` : kind)) ?? [];
  return {
    ...op,
    syntax: op.assemblyFormat === undefined ? undefined : `${op.name} ${oneLine(op.assemblyFormat)}`,
    facts: [
      ...classFacts(op, op.assemblyFormat !== undefined, [
        op.syntaxHooks.length > 0 ? "hand-written" : "the generic form",
      ]),
      ["Parent", op.parents.map(code)],
      ["Result types", op.infersResults && op.results.length > 0 ? ["inferred"] : []],
      ["Memory effects", op.effects?.length === 0 ? ["none"] : effects],
    ],
    tables: [
      values("Operands", op.operands),
      {
        title: "Attributes",
        columns: ["name", "presence", "in TypeScript", "constraint"],
        rows: op.attributes.map(attribute),
      },
      values("Results", op.results),
      parts("Regions", op.regions),
      parts("Successors", op.successors),
    ],
  };
}

function valueEntry(value: AttrOrType): Entry {
  const name = `${value.family === "type" ? "!" : "#"}${value.name}`;
  const hasFormat =
    value.mnemonic !== undefined && (value.assemblyFormat !== undefined || value.syntaxHooks.length === 0);
  const rows = value.parameters.map((parameter) => [
    code(parameter.name),
    code(typeScriptType(parameter.type)),
    code(parameter.defaultValue?.((other) => other.member) ?? ""),
    prose(parameter.summary),
  ]);
  return {
    ...value,
    name,
    syntax: hasFormat ? oneLine(`${name} ${value.assemblyFormat ?? ""}`) : undefined,
    facts: classFacts(value, hasFormat, ["hand-written"]),
    tables: [{ title: "Parameters", columns: ["name", "in TypeScript", "default", "summary"], rows }],
  };
}

function enumEntry(each: Enum): Entry {
  const { isBitEnum, cases } = each.info;
  const rows = cases.map(({ spelling, symbol, value }) => [code(spelling), code(symbol), String(value)]);
  return {
    ...each,
    facts: [["Flags", isBitEnum ? [`several may be set, with ${code(each.separator)} between them`] : []]],
    tables: [{ title: "Cases", columns: ["spelling", "symbol", "value"], rows }],
  };
}

function interfaceEntry(each: Interface): Entry {
  const rows = each.methods.map(({ name, parameters, result, description }) => [
    code(`${name}(${parameters.map((parameter) => `${parameter.name}: ${parameter.type}`).join(", ")}): ${result}`),
    // A description is Markdown already.
    escaped(description, /</),
  ]);
  return {
    ...each,
    facts: [["For", [`${each.family}s`]]],
    tables: [{ title: "Methods", columns: ["method", "description"], rows }],
  };
}
