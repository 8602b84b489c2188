import { atLiteral } from "../format/outline.js";
import type { ReadingPlan } from "../format/reading-plan.js";
import type { Literal } from "../format/tree.js";
import { type Code, quote } from "../support/code.js";
import { LOCAL_NAMES, Namer } from "../support/names.js";
import { call } from "./statements.js";

export const expectLiteral = ({ text, isKeyword }: Literal): Code =>
  `parser.expect${isKeyword ? "Keyword" : ""}(${quote(text)});`;
const consumeLiteral = ({ text, isKeyword }: Literal): Code =>
  `parser.consume${isKeyword ? "Keyword" : ""}(${quote(text)})`;

/** The condition for parsing a group or a variable. `isNext` tests whether it comes next. */
export function takeIf(plan: ReadingPlan, element: object, isNext: Code): Code {
  const more = [
    ...(plan.atEnd.has(element) ? ["!parser.atNextStatement()"] : []),
    ...(plan.contested.has(element) ? ["parser.choose()"] : []),
  ];
  return [more.length > 0 && isNext.includes(" || ") ? `(${isNext})` : isNext, ...more].join(" && ");
}

/** The condition for a group that opens with a literal. It consumes the literal. */
export function takeOpening(plan: ReadingPlan, group: object, literal: Literal): Code {
  const isNext = atLiteral(literal.text);
  const condition = takeIf(plan, group, isNext);
  const lookahead = plan.lookaheads.get(group);
  const consume = lookahead
    ? call("consumeIf", "parser", quote(literal.text), `() => ${lookahead}`)
    : consumeLiteral(literal);
  return condition === isNext ? consume : `${condition} && ${consume}`;
}

/** Statements as the last argument of a call, whose text up to there is `head`. */
export function asCallback(head: Code, body: readonly Code[], parameter = ""): Code[] {
  return [`${head}(${parameter}) => {`, ...body.map((line) => `  ${line}`), "});"];
}

/** Names that a parser's variables must not shadow, including the runtime functions that parsers call. */
const RESERVED: ReadonlySet<string> = new Set([
  ...LOCAL_NAMES,
  ..."backtrack backtrackOp consumeClauseSeparator consumeIf listOfOptional parseProperties segmentSizes".split(" "),
]);

interface Variable {
  readonly name: string;
  /** It was parsed in a branch, and has no empty value to start from. */
  readonly mayBeUnset: boolean;
}

/** The variables of a generated parser. One that is parsed in a branch is declared at the top. */
export class ParserVariables {
  readonly declarations: Code[] = [];
  readonly names = new Namer(RESERVED);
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
