// Works out how far a format's parser must look ahead, and whether all that the format prints is sure to read back.
import type { Code } from "../support/code.js";
import {
  ANY_KEYWORD,
  ATTRIBUTE_OUTLINE,
  anyIsNext,
  ITEM_COMMA,
  isKeyword,
  NUMBER,
  type Outline,
  outline,
  overlap,
  STRING,
  type Taken,
  type Token,
  TYPE_KEYWORD,
  UNKNOWN,
} from "./outline.js";
import type { Choice, Clauses, Piece, Shape, ShapeBuilder } from "./shape.js";

export interface ReadingPlan {
  /** For a group whose first token could also come after the group: a test of the next token that tells which. */
  readonly lookaheads: ReadonlyMap<object, Code>;
  /** The groups and the variables that two tokens of lookahead cannot decide. */
  readonly contested: ReadonlySet<object>;
  /** The parser must backtrack, because lookahead cannot decide some part. */
  readonly backtracks: boolean;
  /** The groups and the variables that could consume the start of the next op. */
  readonly atEnd: ReadonlySet<object>;
  /** The keywords that the parser could consume from the start of the next op, if any. */
  readonly trailingKeywords: readonly string[] | undefined;
  /** The elements whose first token may run into the one before. */
  readonly gaps: ReadonlySet<object>;
  /** All that the format prints is sure to parse back. Otherwise each instance is checked when it is printed. */
  readonly isProven: boolean;
  /** The outline of the whole format, for other formats that contain this attribute or type. */
  readonly outline: Outline;
  readonly mayBeEmpty: boolean;
}

/** A piece, with those that may come straight after it. */
interface Step {
  readonly piece: Piece;
  readonly next: readonly Step[];
}

/** What may stand where a format ends: an op's location, or an attribute's type. */
const AFTER = { op: ["loc"], attribute: [":"], type: [] };
/** The tokens that may start the next statement. Result names and keywords are handled separately. */
const STATEMENT_STARTS = [STRING, "^id", "#id", "!id", "}"];

export function planReading(shapes: readonly Shape[], notes: ShapeBuilder, family: keyof typeof AFTER): ReadingPlan {
  return new Planner(family).plan(shapes, notes);
}

const firstOf = (steps: readonly Step[]): Token[] => steps.flatMap(({ piece }) => piece.outline.first);
const headOf = (taken: Taken): Token => (typeof taken === "string" ? taken : taken[0]);
/** Leaves out the keywords of builtin attributes, which the runtime already knows. */
const isOwnKeyword = (token: Token): boolean => isKeyword(token) && !ATTRIBUTE_OUTLINE.first.includes(token);
const startsWord = (token: Token): boolean => isKeyword(token) || [NUMBER, TYPE_KEYWORD, ANY_KEYWORD].includes(token);

/** Whether the lexer could read the end of one piece and the start of the next as one token. */
function runsInto({ literal, outline: before }: Piece, after: Outline): boolean {
  const first = after.unspaced ?? after.first;
  if (literal === "-" || literal === "/") return first.includes(literal === "-" ? ">" : "/");
  if (literal !== undefined && !isKeyword(literal)) return false;
  const joiners = literal ? ["..."] : ["...", "-", "->", ...(before.mayEndInName ? ["<"] : [])];
  return first.some((token) => startsWord(token) || joiners.includes(token));
}

class Planner {
  private readonly lookaheads = new Map<object, Code>();
  private readonly contested = new Set<object>();
  private readonly atEnd = new Set<object>();
  private readonly gaps = new Set<object>();
  /** The tokens that the parser may still consume at a point where the format could end. */
  private readonly takes: Taken[] = [];
  /** Every token that any piece may start with. */
  private readonly tokens: Token[] = [];
  private readonly end: Step;
  private isInDoubt = false;

  constructor(private readonly family: keyof typeof AFTER) {
    const piece: Piece = { kind: "piece", element: {}, outline: outline(AFTER[family], undefined), isGlued: false };
    this.end = { piece, next: [] };
  }

  plan(shapes: readonly Shape[], notes: ShapeBuilder): ReadingPlan {
    const { lookaheads, contested, atEnd, gaps, takes } = this;
    const entry = this.sequence(shapes, [this.end]);
    const starts = entry.filter((step) => step !== this.end).map(({ piece }) => piece.outline);
    // The op's name, or the mnemonic, comes first.
    this.findGaps({ ...this.end.piece, literal: "name" }, entry);
    const backtracks = contested.size > 0 || notes.needsBacktracking;
    // A parser that backtracks may try any keyword of the format on the next line.
    const words = (backtracks ? this.tokens : takes.map(headOf)).filter(
      (token) => isKeyword(token) || token === TYPE_KEYWORD,
    );
    const last = shapes.at(-1);
    const isClosed = last?.kind === "piece" && [">", "]", ")", "}"].includes(last.literal ?? "");
    const mayLookLikeNextLine = notes.hasLineBreak && takes.length > 0;
    return {
      lookaheads,
      contested,
      backtracks,
      atEnd,
      trailingKeywords: words.length > 0 ? [...new Set(words.filter(isOwnKeyword))] : undefined,
      gaps,
      isProven: !(backtracks || notes.mayLoseData || this.isInDoubt || gaps.size > 0 || mayLookLikeNextLine),
      outline: {
        first: starts.flatMap(({ first }) => first),
        unspaced: firstOf(entry.filter(({ piece }) => piece.isGlued)),
        // Hand-written syntax nearly always opens with `<`.
        isNext: anyIsNext(starts.map((each) => ({ ...each, isNext: each.isNext ?? 'parser.at("<")' }))),
        takes: backtracks && !isClosed ? [UNKNOWN] : takes,
      },
      mayBeEmpty: entry.includes(this.end),
    };
  }

  /** The steps that may come first in `shapes`. `after` has the steps that follow `shapes`. */
  private sequence(shapes: readonly Shape[], after: readonly Step[]): readonly Step[] {
    return shapes.reduceRight((next: readonly Step[], shape) => {
      if (shape.kind === "piece") return [this.step(shape, next)];
      return [...new Set(shape.kind === "choice" ? this.choice(shape, next) : this.clauses(shape, next))];
    }, after);
  }

  private step(piece: Piece, next: readonly Step[]): Step {
    const { first, takes } = piece.outline;
    this.tokens.push(...first, ...takes.map(headOf));
    if (takes.some((taken) => this.mayTake(taken, next))) this.contested.add(piece.element);
    if (next.includes(this.end)) {
      this.takes.push(...takes);
      // The lexer would join a final `-` or `/` with what follows the format, as `->` or `//`.
      if (piece.literal === "-" || piece.literal === "/") this.takes.push(piece.literal === "-" ? ">" : "/");
      if (this.family === "op" && overlap(takes.map(headOf), STATEMENT_STARTS)) this.isInDoubt = true;
    }
    this.findGaps(piece, next);
    return { piece, next };
  }

  private findGaps(before: Piece, next: readonly Step[]): void {
    for (const { piece } of next) if (piece.isGlued && runsInto(before, piece.outline)) this.gaps.add(piece.element);
  }

  private mayTake(taken: Taken, steps: readonly Step[]): boolean {
    return steps.some(({ piece, next }) => {
      // Before `=`, the list's last item would look like a `key =`.
      if (taken === ITEM_COMMA && piece.literal === "=") return true;
      if (!overlap([headOf(taken)], piece.outline.first)) return false;
      return typeof taken === "string" || piece.literal === undefined || overlap([taken[1]], firstOf(next));
    });
  }

  private choice({ element, taken, otherwise, opening }: Choice, after: readonly Step[]): readonly Step[] {
    const [inside, outside] = [this.sequence(taken, after), this.sequence(otherwise, after)];
    const tokens = opening ?? firstOf(inside);
    const rivals = outside.filter(({ piece }) => overlap(tokens, piece.outline.first));
    if (rivals.length > 0) {
      const lookahead = this.secondTokenTest(inside, rivals);
      if (lookahead) this.lookaheads.set(element, lookahead);
      else this.contested.add(element);
    }
    // The parser does not look for an attribute at `loc`, and may not detect syntax that only a hook knows.
    if (inside[0].piece.literal === undefined && (tokens.includes("loc") || tokens.includes(UNKNOWN)))
      this.isInDoubt = true;
    if (outside.includes(this.end)) {
      this.takes.push(...tokens);
      if (this.family === "op" && overlap(tokens, STATEMENT_STARTS)) this.atEnd.add(element);
    }
    return [...inside, ...outside];
  }

  /**
   * When a group and its alternatives open with the same literal: a test of the next token, if that tells them apart.
   */
  private secondTokenTest([own]: readonly Step[], rivals: readonly Step[]): Code | undefined {
    const theirs = rivals.flatMap(({ next }) => next);
    const areLiterals = (steps: readonly Step[]): boolean => steps.every(({ piece }) => piece.literal !== undefined);
    const testFor = (steps: readonly Step[]): Code | undefined => anyIsNext(steps.map(({ piece }) => piece.outline));
    if (!areLiterals([own, ...rivals]) || [...own.next, ...theirs].includes(this.end)) return undefined;
    if (overlap(firstOf(own.next), firstOf(theirs))) return undefined;
    if (areLiterals(own.next)) return testFor(own.next);
    // A variable accepts more spellings than it prints, so this tests that no rival comes next instead.
    const other = firstOf(theirs).includes("loc") ? undefined : testFor(theirs);
    return other && (other.includes(" || ") ? `!(${other})` : `!${other}`);
  }

  private clauses({ element, clauses, separator }: Clauses, after: readonly Step[]): readonly Step[] {
    // Any clause may follow any other. Steps for just their keywords are enough to model that.
    const unknown: Step = { piece: { ...this.end.piece, outline: outline([UNKNOWN], undefined) }, next: [] };
    const keywords = clauses.flatMap(([piece]) => (piece.kind === "piece" ? [{ piece, next: [unknown] }] : []));
    const between = separator ? [{ piece: separator, next: keywords }] : keywords;
    const starts = clauses.flatMap((clause) => this.sequence(clause, [...between, ...after]));
    const tokens = firstOf([...keywords, ...between]);
    if (overlap(tokens, firstOf(after))) this.contested.add(element);
    if (separator) this.findGaps(separator, keywords);
    if (after.includes(this.end)) {
      this.takes.push(...tokens);
      if (overlap(tokens, STATEMENT_STARTS)) this.isInDoubt = true;
    }
    return [...starts, ...after];
  }
}
