// The TypeScript function, or the snippet, that is being written.
import { type Code, replaceReferences } from "../../support/code.js";
import type { Engine } from "../engine.js";
import type { NameScope } from "../names/scope.js";
import { refuse } from "../syntax/refusal.js";
import type { Expression } from "../syntax/tree.js";
import { isInstanceType } from "../types/classes.js";
import type { ValueType } from "../types/types.js";
import * as T from "../types/value-types.js";
import type { Line } from "./lines.js";
import type { Notes } from "./notes.js";
import { closed, commonNarrowing, type Fact, type Term, unwrap } from "./terms.js";
import { dot, hasEffect, isCheap, isIdentifier } from "./typescript.js";

/** What the C++ at one point can name. */
export interface Env {
  readonly scope: NameScope;
  readonly locals: ReadonlyMap<string, Term>;
  /** What `this` points to. */
  readonly self?: Term;
  /** In a definition's snippet: a placeholder with its `$`, or a variable without. */
  readonly outer?: (name: string) => Term | undefined;
  /** Writes a `return`. */
  readonly emitReturn?: (value: Term | undefined) => void;
  /** Records whether the innermost loop or switch has a `break` or a `continue`. */
  readonly jumps?: { breaks: boolean; continues: boolean };
}

/** Statements that `Body.capture` collected without emitting them, and the state at their end. */
export interface CapturedCode<Result = void> {
  readonly lines: readonly Line[];
  readonly facts: readonly Fact[];
  /** Control never reaches their end. */
  readonly exits: boolean;
  readonly result: Result;
}

// JavaScript's own words, and the globals that translated code uses.
export const RESERVED: ReadonlySet<string> = new Set(
  `arguments await case catch class const debugger default delete do enum eval export extends finally function implements import
  in instanceof interface let new null package private protected public static super switch throw try typeof undefined var
  void while with yield each given`.split(/\s+/),
);

const HAS_CONTEXT =
  "Type Attribute Operation Region Block AsmParser AsmPrinter OperationState OperationName OpBuilder DialectBytecodeReader DialectBytecodeWriter".split(
    " ",
  );

export class Body {
  facts: readonly Fact[] = [];
  /** Nothing that is written now would be reached. */
  hasExited = false;
  /** How many lambdas deep the code is. */
  depth = 0;
  /** How often an operator had to be written with statements. */
  lowerings = 0;
  /** Every name that a variable was given. */
  readonly declared = new Set<string>();
  /** The function's parameters. They stay available inside code that is inlined into the function. */
  readonly parameters: Term[] = [];
  private lines: Line[] = [];
  private visible: ReadonlySet<string> = new Set();

  /** `context` is the code of the `Context`, where the surroundings have one. */
  constructor(
    readonly engine: Engine,
    readonly notes: Notes,
    public env: Env,
    private readonly surroundings: { readonly context?: Code; uses?(name: string): boolean } = {},
  ) {}

  evaluate(node: Expression): Term {
    return this.engine.evaluate(node, this);
  }

  emit(line: Line): void {
    if (!this.hasExited) this.lines.push(line);
  }

  /** Emits a `return`, a `throw`, a `break` or a `continue`. */
  exit(line: Code): void {
    if (line.startsWith("throw")) this.notes.add(this.notes, "has effect");
    this.emit(line);
    this.hasExited = true;
  }

  /** Takes back the last statement, if it is this one. */
  retract(line: Code): boolean {
    return this.lines.at(-1) === line && this.lines.pop() !== undefined;
  }

  /** Emits the side effects of an expression whose value is not used. */
  discard(term: Term): void {
    if (term.finish) term.finish();
    else if (isInstanceType(T.required(term.type), "InFlightDiagnostic") && !term.place)
      this.exit(`throw ${term.code};`);
    else if (hasEffect(term.code)) this.emit(`${term.code.replace(/^!/, "")};`);
    else if (term.open && term.type.kind === "void" && !term.callable) refuse(term.open.reason);
  }

  /** Runs `write` and collects its statements without emitting them. The body's state is restored afterwards. */
  capture<Result>(write: () => Result, assumed: readonly Fact[] = []): CapturedCode<Result> {
    const { lines, facts, hasExited, env, visible } = this;
    this.lines = [];
    this.facts = assumed.length === 0 ? facts : [...facts, ...assumed];
    this.hasExited = false;
    try {
      const result = write();
      return { lines: this.lines, facts: this.facts, exits: this.hasExited, result };
    } finally {
      Object.assign(this, { lines, facts, hasExited, env, visible });
    }
  }

  /** Emits a passage from `capture`, and takes on the state at its end. */
  adopt({ lines, facts, exits }: CapturedCode<unknown>): void {
    for (const line of lines) this.emit(line);
    const names = lines.flat().flatMap((line) => /^(?:const|let) (\w+)/.exec(line)?.[1] ?? []);
    if (names.length > 0) this.visible = new Set([...this.visible, ...names]);
    this.facts = facts;
    this.hasExited ||= exits;
  }

  /** Merges the state after a branch, in which exactly one of these passages ran. */
  join(...passages: readonly CapturedCode<unknown>[]): void {
    const [first, ...others] = passages.filter(({ exits }) => !exits).map(({ facts }) => facts);
    if (!first) {
      this.hasExited = true;
      return;
    }
    const isKept = ({ subject, isPresent, instanceOf, excluded }: Fact, facts: readonly Fact[]): boolean =>
      facts.some(
        (other) =>
          other.subject === subject &&
          other.excluded === excluded &&
          other.instanceOf === instanceOf &&
          other.isPresent === isPresent,
      );
    const kept = first.filter((fact) => others.every((facts) => isKept(fact, facts)));
    const [lost, ...alsoLost] = [first, ...others].map((facts) => facts.filter((fact) => !isKept(fact, kept)));
    this.facts = [...commonNarrowing(lost, ...alsoLost), ...kept];
  }

  /** Renames, for the next pass, each variable that would hide something which the code imports. */
  checkNames(code: Code): void {
    replaceReferences(code, ({ name }) => {
      if (this.declared.has(name)) this.notes.add(name, "taken");
      return name;
    });
  }

  get statementsSoFar(): Code[] {
    return this.lines.flat();
  }

  within<Result>(env: Env, action: () => Result): Result {
    const outer = this.env;
    this.env = env;
    try {
      return action();
    } finally {
      this.env = outer;
    }
  }

  bind(name: string, term: Term): void {
    this.env = { ...this.env, locals: new Map(this.env.locals).set(name, term) };
  }

  /** A name for a new variable that shadows no other name. */
  fresh(wanted: string): string {
    const base = wanted.replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase()).replace(/^_+(?=[a-zA-Z])/, "");
    let name = base;
    const isTaken = (): boolean =>
      RESERVED.has(name) ||
      this.visible.has(name) ||
      this.notes.has(name, "taken") ||
      this.surroundings.uses?.(name) === true;
    for (let n = 2; isTaken(); n++) name = base + n;
    this.visible = new Set(this.visible).add(name);
    this.declared.add(name);
    this.facts = this.facts.filter(({ subject }) => subject !== name && !subject.startsWith(`${name}.`));
    return name;
  }

  /** Makes a value safe to use twice, by putting it in a constant unless its code is cheap. */
  pin(given: Term, name = "value"): Term {
    if (given.type.kind === "void" || given.pointee || given.constant !== undefined || isCheap(given.code))
      return given;
    return this.snapshot(given, name);
  }

  /** The same value, in a constant of its own. */
  snapshot(given: Term, wanted: string): Term {
    const { code, type, root, isNonNull } = closed(given);
    const name = this.fresh(wanted);
    this.emit(`const ${name} = ${code};`);
    return { code: name, type, root, isNonNull };
  }

  /** A term with the type that TypeScript gives it here. */
  narrowed(term: Term): Term {
    const isPresent =
      term.type.kind === "optional" && this.facts.some((fact) => fact.subject === term.code && fact.isPresent);
    return isPresent ? { ...term, type: T.engaged(term.type) } : term;
  }

  isNarrowed({ code }: Term): boolean {
    return this.facts.some((fact) => fact.subject === code);
  }

  /** Drops the facts about a variable or a path after it is assigned to. */
  forget(subject: Code, isPresent = false): void {
    const others = this.facts.filter((fact) => fact.subject !== subject && !fact.subject.startsWith(`${subject}.`));
    this.facts = isPresent ? [...others, { subject, isPresent }] : others;
  }

  /** Weakens the facts about everything but constants, before a loop or a lambda that may run after they change. */
  forgetVariables(): void {
    const changing = [...this.env.locals.values()]
      .filter(({ root }) => this.notes.has(root, "assigned"))
      .map(({ code }) => code);
    this.facts = this.facts.map((fact) =>
      isIdentifier(fact.subject) && !changing.includes(fact.subject) ? fact : { subject: fact.subject },
    );
  }

  /** The code of the `Context`: from the surroundings, or else from one of `near` or any other value in scope. */
  context(near: readonly Term[] = []): Code {
    if (this.surroundings.context) return this.surroundings.context;
    const { self, locals } = this.env;
    const terms = [...near, ...this.parameters, ...(self ? [self] : []), ...locals.values()].filter(
      ({ code }) => isCheap(code) && code !== "undefined",
    );
    for (const term of [
      ...terms.filter(({ type }) => !T.mayBeAbsent(type)),
      ...near.filter(({ code }) => !hasEffect(code)),
      ...terms,
    ]) {
      const code = term.code === "undefined" ? undefined : contextOf(unwrap(term));
      if (code) return code;
    }
    return refuse("no context is within reach");
  }
}

function contextOf({ code, type }: { code: Code; type: ValueType }): Code | undefined {
  if (isInstanceType(type, "MLIRContext") || isInstanceType(type, "Builder")) return code;
  if (isInstanceType(type, "Value")) return dot(code, "type.context");
  return HAS_CONTEXT.some((name) => isInstanceType(type, name)) ? dot(code, "context") : undefined;
}
