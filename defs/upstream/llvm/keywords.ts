// Enum cases that are written as bare words before a symbol or a callee, and that may be left out.
import type { IntEnum, OpPrinter, Parser } from "odsgen/hooks";

export function parseCaseOr<Case extends string>(parser: Parser, cases: IntEnum<Case>, fallback: NoInfer<Case>): Case {
  const found = parser.at("identifier") ? cases.symbolize(parser.tokenText) : undefined;
  if (found !== undefined) parser.parseKeyword();
  return found ?? fallback;
}

/** Each word that is there, after a space. */
export function printWords(printer: OpPrinter, ...words: readonly (string | false | undefined)[]): void {
  for (const word of words) if (word) printer.write(` ${word}`);
}
