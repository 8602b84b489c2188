// Helpers for generated parsers that need more than one token of lookahead. Other bundles leave them out.
import type { OperationState } from "../../ir/state.js";
import type { OpParser } from "../parse/op-parser.js";
import type { Parser } from "../parse/parser.js";
import { saveUses } from "../parse/value-scopes.js";
import { search } from "./search.js";

/** Takes a keyword or punctuation, if `test` holds after it. */
export function consumeIf(parser: Parser, token: string, test: () => boolean): boolean {
  if (!parser.atLiteral(token)) return false;
  const holds = parser.lookAhead(() => {
    parser.advance();
    return test();
  });
  if (holds) parser.advance();
  return holds;
}

/** Takes the separator between clauses, if one of their `openings` follows it. */
export function consumeClauseSeparator(parser: Parser, separator: string, openings: readonly string[]): boolean {
  return consumeIf(parser, separator, () => openings.some((opening) => parser.atLiteral(opening)) && parser.choose());
}

/**
 * Reads the format of an attribute or a type. Where the text does not fit, `read` runs again, and gets other answers
 * from `parser.choose`.
 */
export function backtrack<T>(parser: Parser, read: () => T): T {
  const end = parser.body.depth === parser.depth ? parser.body.end : 0;
  return search(parser, { read, isComplete: () => parser.offset >= end });
}

/** Like `backtrack`, for an op's format. It also restores `state` between attempts. */
export function backtrackOp(parser: OpParser, state: OperationState, read: () => void): void {
  const { regions, successors, inferResultTypes } = state;
  const [operands, resultTypes, slots] = [[...state.operands], [...state.resultTypes], [...state.slots]];
  const attributes = state.attributes && new Map(state.attributes);
  const forgetUses = saveUses(parser.scopes);
  const undo = (): void => {
    forgetUses();
    Object.assign(state, { regions, successors, inferResultTypes, attributes: attributes && new Map(attributes) });
    state.operands = [...operands];
    state.resultTypes = [...resultTypes];
    Object.assign(state.slots, slots);
  };
  const isComplete = (): boolean => parser.startsLine || parser.at("end") || parser.at("}") || parser.atKeyword("loc");
  search(parser, { read, isComplete, undo });
}
