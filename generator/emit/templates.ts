import type Handlebars from "handlebars";
import runtime from "handlebars/runtime.js";
import { type Code, runtimeType, runtimeValue } from "../support/code.js";
import attrOrType from "./templates/attr-or-type.hbs";
import bytecode from "./templates/bytecode.hbs";
import constraints from "./templates/constraints.hbs";
import dialect from "./templates/dialect.hbs";
import enumeration from "./templates/enum.hbs";
import hookTypes from "./templates/hook-types.hbs";
import hooksStub from "./templates/hooks-stub.hbs";
import anInterface from "./templates/interface.hbs";
import module from "./templates/module.hbs";
import op from "./templates/op.hbs";
import patterns from "./templates/patterns.hbs";
import rootIndex from "./templates/root-index.hbs";

// The package gives no types for its smaller, runtime-only entry.
const handlebars = (runtime as typeof Handlebars).create();

handlebars.registerHelper({
  runtime: runtimeValue,
  runtimeType,
  /** Indents lines. The template leaves all of their indentation to this helper. */
  lines(lines: Code | readonly Code[], indentation: number): Code {
    const margin = " ".repeat(indentation);
    const text = typeof lines === "string" ? lines : lines.join("\n");
    return margin + text.replace(/\n(?!\n)/g, `\n${margin}`);
  },
  /** A JSDoc comment with its final newline, or nothing. */
  doc: (text: string, indentation: number): Code => docComment(text, " ".repeat(indentation)),
});

function docComment(text: string, margin: string): Code {
  // Control characters could be taken for references, and `*/` would end the comment.
  const safe = text
    .replace(/[^\P{Cc}\n\t]/gu, "")
    .replaceAll("*/", "*\\/")
    .trim();
  if (safe === "") return "";
  if (!safe.includes("\n") && safe.length < 110) return `${margin}/** ${safe} */\n`;
  const lines = safe.split("\n").map((line) => `${margin} * ${line}`.trimEnd());
  return `${margin}/**\n${lines.join("\n")}\n${margin} */\n`;
}

export const load = (specification: TemplateSpecification): ((view: object) => Code) =>
  handlebars.template(specification);

export const templates = {
  attrOrType: load(attrOrType),
  bytecode: load(bytecode),
  constraints: load(constraints),
  dialect: load(dialect),
  enum: load(enumeration),
  hookTypes: load(hookTypes),
  hooksStub: load(hooksStub),
  interface: load(anInterface),
  module: load(module),
  op: load(op),
  patterns: load(patterns),
  rootIndex: load(rootIndex),
};
