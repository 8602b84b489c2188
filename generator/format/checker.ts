import type { Typed } from "../cpp/index.js";
import { closest } from "../support/suggest.js";
import type { FormatReporter, Syntax, SyntaxOf } from "./syntax.js";
import type { Constant, Custom, Literal, OptionalGroup, Ref, Whitespace } from "./tree.js";

const PUNCTUATION = new Set([..."{}()[]<>:,=?+*-/|", "->", "..."]);
const KEYWORD = /^[A-Za-z_][\w$.]*$/;

export interface FormatEnvironment {
  readonly report: FormatReporter;
  /** The value of a custom directive's quoted argument. */
  constant(cpp: string): Typed;
}

/** The rules that the formats of ops, attributes and types share. An element with a mistake is left out. */
export abstract class FormatChecker<Element extends { kind: string }, Target> {
  protected readonly report: FormatReporter;
  private readonly bound = new Set<unknown>();

  constructor(private readonly environment: FormatEnvironment) {
    this.report = environment.report;
  }

  protected abstract element(syntax: Syntax): Element | undefined;
  /** Checks a custom directive's argument. One under `ref` must be bound already, and any other must not be. */
  protected abstract argument(syntax: Syntax, isRef: boolean): Target | undefined;

  protected sequence(elements: readonly Syntax[]): Element[] {
    return elements.flatMap((syntax) => {
      if (syntax.isAnchor) this.fail("an anchor means something only in an optional group", syntax, "remove the '^'");
      return this.element(syntax) ?? [];
    });
  }

  protected fail(message: string, at: { readonly offset: number }, fix?: string): undefined {
    this.report.error(message, at.offset, fix);
    return undefined;
  }

  protected unknown(what: string, name: string, at: Syntax, known: readonly string[], sigil = ""): undefined {
    const guess = closest(name, known);
    const choices = known.length === 0 ? undefined : `use one of: ${known.map((each) => sigil + each).join(", ")}`;
    return this.fail(`unknown ${what} '${sigil}${name}'`, at, guess ? `did you mean '${sigil}${guess}'?` : choices);
  }

  protected isBound(key: unknown): boolean {
    return this.bound.has(key);
  }

  protected bind(key: unknown, spelling: string, at: Syntax, isRef = false): void {
    if (isRef && !this.bound.has(key)) {
      this.fail(`'${spelling}' is passed by 'ref' before it is parsed`, at, "parse it earlier in the format");
    } else if (!isRef && this.bound.has(key)) {
      this.fail(
        `'${spelling}' appears twice in the format`,
        at,
        "remove one, or pass it to a custom directive by 'ref'",
      );
    }
    this.bound.add(key);
  }

  protected literal({ text, offset }: SyntaxOf<"literal">): Literal | Whitespace | undefined {
    if (text === "" || text === " ") return { kind: "whitespace", text };
    if (text === "\\n" || text === "\n") return { kind: "whitespace", text: "\n" };
    if (PUNCTUATION.has(text) || KEYWORD.test(text))
      return { kind: "literal", text, isKeyword: KEYWORD.test(text), offset };
    return this.fail(
      `\`${text}\` is neither a keyword nor one punctuation token`,
      { offset },
      "give each token its own backticks",
    );
  }

  protected onlyArgument(syntax: SyntaxOf<"directive">): Syntax | undefined {
    return syntax.args.length === 1 ? syntax.args[0] : this.fail(`'${syntax.name}' takes one argument`, syntax);
  }

  protected custom({ name, args, offset }: SyntaxOf<"custom">): Custom<Target> {
    const checked = args.flatMap((arg): (Target | Ref<Target> | Constant)[] => {
      if (arg.kind === "string") return [{ kind: "constant", value: this.environment.constant(arg.text) }];
      const isRef = arg.kind === "directive" && arg.name === "ref";
      const inner = isRef ? this.onlyArgument(arg) : arg;
      const target = inner && this.argument(inner, isRef);
      return target === undefined ? [] : [isRef ? { kind: "ref", target } : target];
    });
    return { kind: "custom", name, args: checked, offset };
  }

  protected optionalGroup(syntax: SyntaxOf<"optional">): OptionalGroup<Element> | undefined {
    const anchors: Element[] = [];
    const branch = (elements: readonly Syntax[]): Element[] =>
      elements.flatMap((each) => {
        const element = this.element(each);
        if (element && each.isAnchor) anchors.push(element);
        return element ?? [];
      });
    const [present, absent] = [branch(syntax.present), branch(syntax.absent)];
    const marked = [...syntax.present, ...syntax.absent].filter((each) => each.isAnchor);
    if (marked.length === 0) {
      return this.fail(
        "this optional group has no anchor",
        syntax,
        "put '^' after the variable whose presence decides it",
      );
    }
    if (marked.length > 1) return this.fail("an optional group takes one anchor", marked[1], "remove this '^'");
    if (anchors.length === 0) return undefined;
    return {
      kind: "optional",
      present,
      absent,
      anchor: anchors[0],
      inverted: absent.includes(anchors[0]),
      offset: syntax.offset,
    };
  }

  protected misplaced(syntax: Syntax): undefined {
    if (syntax.kind === "string")
      return this.fail(
        "a quoted string may only be a custom directive's argument",
        syntax,
        "put a literal in backticks",
      );
    const what =
      syntax.kind === "directive" ? `'${syntax.name}'` : `this ${syntax.kind === "optional" ? "group" : syntax.kind}`;
    return this.fail(`${what} cannot stand here`, syntax);
  }
}
