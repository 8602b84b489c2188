import type { Instance } from "../instance.js";
import type { Type } from "./types.js";
import { Code, causeOf, type Datum, Unknown } from "./values.js";

/** A value in TableGen's notation. As in llvm-tblgen, strings are not escaped. */
export function print(value: Datum): string {
  if (value === null) return "?";
  if (typeof value === "string") return `"${value}"`;
  if (typeof value === "boolean") return value ? "1" : "0";
  if (typeof value === "bigint") return String(value);
  switch (value.kind) {
    case "code":
      return `[{${value.text}}]`;
    case "def":
      return value.name;
    case "list":
      return `[${value.items.map(print).join(", ")}]`;
    case "bits":
      return `{ ${value.bits.map(print).reverse().join(", ")} }`;
    case "dag": {
      const named = (part: Datum, name: string | null): string => print(part) + (name === null ? "" : `:$${name}`);
      const args = value.args.map((argument, index) => named(argument, value.names[index]));
      return `(${named(value.operator, value.name)}${args.length > 0 ? " " : ""}${args.join(", ")})`;
    }
    case "unknown":
      return value.print();
  }
}

/** A value for use in a message. */
export function quote(value: Datum): string {
  const text = print(value);
  return text.length > 100 ? `${text.slice(0, 100)}...` : text;
}

/** What `!repr` gives: for a record its whole definition. */
export function represent(value: Datum): string {
  return typeof value === "object" && value?.kind === "def" ? printRecord(value) : print(value);
}

function printRecord(record: Instance): string {
  const { superclasses, template } = record;
  const line = (flagged: boolean): string[] =>
    template.fields.flatMap(({ name, type, mayStayUnresolved }, index) => {
      if (mayStayUnresolved !== flagged) return [];
      const value = record.valueAt(index);
      return `  ${flagged ? "field " : ""}${value instanceof Code ? "code" : type} ${name} = ${print(value)};\n`;
    });
  const heading = `${record.name} {${superclasses.length > 0 ? `\t// ${superclasses.join(" ")}` : ""}\n`;
  return `${heading}${[...line(true), ...line(false)].join("")}}\n`;
}

/** An operator that cannot be applied to these operands. */
export function unknownCall(name: string, operands: readonly Datum[], type: Type, cause = causeOf(operands)): Unknown {
  return new Unknown(type, () => `!${name}(${operands.map(print).join(", ")})`, cause);
}
