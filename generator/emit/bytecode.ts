import type { Version, WireForm, WireLayout, WireProperty } from "../model/bytecode/model.js";
import type { Dialect } from "../model/index.js";
import { type Code, quote, valueRef } from "../support/code.js";
import { nameIfUsed } from "../support/unused-parameters.js";
import { block, type Statements, withContext } from "./statements.js";
import { templates } from "./templates.js";

/** The code of a dialect's `bytecode.ts`. Empty if the dialect declares nothing about bytecode. */
export function emitBytecode(dialect: Dialect): Code[] {
  const { version, attributes, types, properties, olderOps } = dialect.bytecode;
  if (!version && attributes.length + types.length + properties.size === 0) return [];
  const pairs = (list: readonly (readonly string[])[]): Code =>
    `[${list.map((pair) => `[${pair.map(quote).join(", ")}]`).join(", ")}]`;
  const text = templates.bytecode({
    version: version && versionLiteral(version),
    tables: Object.entries({ attributes, types })
      .filter(([, forms]) => forms.length > 0)
      .map(([family, forms]) => ({ family, forms: forms.map((form) => formView(dialect, family, form)) })),
    properties: [...properties].map(([name, list]) => ({ name: quote(name), list: propertyList(list) })),
    olderOps: olderOps.map((op) => ({
      name: quote(op.name),
      before: versionLiteral(op.before),
      formerName: quote(op.formerName),
      properties: propertyList(op.properties),
      renamed: pairs(op.renamed),
      added: pairs(op.added),
    })),
  });
  return [text];
}

const versionLiteral = (version: Version): Code => `[${version.join(", ")}]`;

function formView({ name }: Dialect, family: string, { code, className, conditions, layouts }: WireForm): object {
  const body = (holder: Code, part: (layout: WireLayout) => Statements): Statements =>
    withContext(
      holder,
      layouts.flatMap((layout) =>
        layout.before
          ? block(`if (${holder}.isBefore(${quote(name)}, ${versionLiteral(layout.before)}))`, part(layout))
          : part(layout),
      ),
    );
  const read = body("reader", (layout) => layout.read);
  const write = body("writer", (layout) => (layout.before ? [...layout.write, "return;"] : layout.write));
  const fits = conditions.length > 0 ? withContext("value", [`return ${conditions.join(" && ")};`]) : [];
  return {
    code: typeof code === "string" ? quote(code) : String(code),
    valueClass: valueRef(`${name}/${family}`, className),
    fits,
    fitsValue: nameIfUsed("value", fits),
    readParameters: (typeof code === "string" ? ["reader", "fields"] : ["reader"])
      .map((name) => nameIfUsed(name, read))
      .join(", "),
    writer: nameIfUsed("writer", write),
    read,
    value: nameIfUsed("value", write),
    write,
  };
}

function propertyList(properties: readonly WireProperty[]): Code {
  const items = properties.map(({ name, kind, segments, codec, defaultValue }) => {
    const parts = [
      `name: ${quote(name)}`,
      kind === "optional" && "optional: true",
      segments && `segments: [${segments.join(", ")}]`,
      codec && `codec: () => ${codec}`,
      defaultValue && `defaultValue: (${nameIfUsed("context", [defaultValue])}) => ${defaultValue}`,
    ];
    return `{ ${parts.filter(Boolean).join(", ")} }`;
  });
  return items.join(", ").length < 80
    ? `[${items.join(", ")}]`
    : `[\n${items.map((item) => `        ${item},\n`).join("")}      ]`;
}
