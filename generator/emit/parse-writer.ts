import { type Code, quote } from "../code.js";
import type { Literal } from "../format/tree.js";
import { LOCAL_NAMES, Namer } from "../names.js";

export const expectLiteral = ({ text, isKeyword }: Literal): Code =>
  `parser.expect${isKeyword ? "Keyword" : ""}(${quote(text)});`;
export const consumeLiteral = ({ text, isKeyword }: Literal): Code =>
  `parser.consume${isKeyword ? "Keyword" : ""}(${quote(text)})`;

interface Variable {
  readonly name: string;
  /** It was parsed in a branch, and has no empty value to start from. */
  readonly mayBeUnset: boolean;
}

/** The variables of a generated parser. One that is parsed in a branch is declared at the top. */
export class ParserVariables {
  readonly declarations: Code[] = [];
  readonly names = new Namer(LOCAL_NAMES);
  private readonly variables = new Map<unknown, Variable>();
  private depth = 0;

  /** Runs `write` for statements that may not be reached. */
  branch<T>(write: () => T): T {
    this.depth++;
    const result = write();
    this.depth--;
    return result;
  }

  /** The statement that sets a variable. `empty` is its value when its branch is not taken. */
  assign(key: unknown, wanted: string, type: Code, value: Code, empty?: Code): Code {
    const name = this.names.claim(wanted.replace(/_+$/, ""));
    this.variables.set(key, { name, mayBeUnset: this.depth > 0 && empty === undefined });
    if (this.depth === 0) return `const ${name} = ${value};`;
    const isOptional = type.endsWith("| undefined");
    this.declarations.push(
      empty && !isOptional
        ? `let ${name}: ${type} = ${empty};`
        : `let ${name}: ${type}${isOptional ? "" : " | undefined"};`,
    );
    return `${name} = ${value};`;
  }

  get(key: unknown): Variable | undefined {
    return this.variables.get(key);
  }
}
