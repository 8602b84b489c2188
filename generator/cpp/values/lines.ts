// Tidies the statements of a block, and writes the statements that hold blocks.
import { type Code, plainText } from "../../support/code.js";
import { braces, hasEffect, isLiteral, wordsOf } from "./typescript.js";

/** A nested list is a slot that is filled in later, for example with a lambda once its first call is translated. */
export type Line = Code | Code[];

const DECLARATION = /^(const|let) (\w+)(: (?:[^=]|=>)+?)?(?: = (.*))?;$/s;

/** Drops the variables that nothing reads, and declares a variable where it is first given a value. */
export function tidy(given: readonly Line[]): Code[] {
  const lines = given.flat();
  const later = new Map<string, number>();
  for (let index = lines.length - 1; index >= 0; index--) {
    const [, keyword, name, annotation = "", value] = DECLARATION.exec(lines[index]) ?? [];
    if (keyword && !later.has(name)) {
      lines[index] = value && hasEffect(value) ? `${value};` : "";
    } else if (keyword === "let") {
      const rest = lines.slice(index + 1);
      const writes = rest.join("\n").match(new RegExp(`(?<![\\w.$])${name}(?: = |\\+\\+|--)`, "g"))?.length ?? 0;
      const first = rest.findIndex((line) => wordsOf(line).includes(name));
      const isBlank = value === undefined || isLiteral(value) || /^(\[\]|[A-Z_]+)$/.test(plainText(value));
      const assigned = rest[first].startsWith(`${name} = `) && rest[first].slice(name.length + 3);
      if (isBlank && assigned && !wordsOf(assigned).includes(name)) {
        lines[index] = "";
        lines[index + 1 + first] = `${writes === 1 ? "const" : "let"} ${name}${annotation} = ${assigned}`;
        if (writes === 1 && later.get(name) === 1) lines[index + 1 + first] = hasEffect(assigned) ? assigned : "";
      }
      // TypeScript can be set to reject a variable that is only written.
      if (writes === later.get(name) && (lines[index] !== "" || writes > 1))
        lines[lines[index] ? index : index + 1 + first] += `\nvoid ${name};`;
    }
    for (const word of wordsOf(lines[index])) later.set(word, (later.get(word) ?? 0) + 1);
  }
  return lines.filter(Boolean);
}

const fitsOneLine = (lines: readonly Code[]): boolean =>
  lines.length === 1 && !/\n|^(const|let|if|for|while) /.test(lines[0]);

/** `head` is such as `while (x)`. */
export const headed = (head: Code, lines: readonly Code[]): Code =>
  `${head} ${fitsOneLine(lines) ? lines[0] : braces(lines)}`;

export function ifElse(test: Code, yes: readonly Code[], no: readonly Code[]): Code {
  if (no.length === 0) return headed(`if (${test})`, yes);
  const isChain = no.length === 1 && no[0].startsWith("if ");
  return `if (${test}) ${braces(yes)} else ${isChain ? no[0] : braces(no)}`;
}
