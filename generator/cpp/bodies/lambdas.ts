// A lambda is translated when its use is known: inlined, or as an arrow function for each list of argument types.
import type { Code } from "../../support/code.js";
import { inline, isOneValue, isStraight } from "../calls/inline.js";
import { callValue } from "../calls/members.js";
import { passing } from "../calls/overloads.js";
import { resolveParameter } from "../names/resolve.js";
import { refuse } from "../syntax/refusal.js";
import { identifierOf, identifiersIn, type Lambda } from "../syntax/tree.js";
import { describe, describeParameter, isInterchangeable, typeScriptType } from "../types/spelling.js";
import type { FunctionType, ParameterType, ValueType } from "../types/types.js";
import * as T from "../types/value-types.js";
import type { Body, Env } from "../values/body.js";
import { convert } from "../values/conversions.js";
import { copied } from "../values/copies.js";
import { type Callable, type Conversion, closed, type Fact, open, ranked, type Term } from "../values/terms.js";
import { asArrow, callWritten, type Formal, type Written, writeFunction } from "./signatures.js";
import { declaredType, declareVariable, isReassigned } from "./variables.js";

/** The lambda's environment. A variable that is captured by value and changes elsewhere is copied now. */
function captured({ captures, body: statements }: Lambda, body: Body): Env {
  const locals = new Map(body.env.locals);
  const copiesAll = captures.some(({ name, byReference }) => !name && !byReference);
  for (const name of new Set(identifiersIn(statements))) {
    const capture = captures.find((each) => each.name === name);
    const variable = locals.get(name);
    const isChanging =
      variable?.root && (isReassigned(variable.root, body) || body.notes.has(variable.root, "changed"));
    if (capture?.value)
      locals.set(
        name,
        capture.byReference
          ? body.evaluate(capture.value)
          : declareVariable(capture, name, body.evaluate(capture.value), undefined, body),
      );
    else if (variable && isChanging && (capture ? !capture.byReference : copiesAll))
      locals.set(name, { ...body.snapshot(copied(variable), name), root: undefined });
  }
  return { ...body.env, locals };
}

class Closure implements Callable {
  private readonly env: Env;
  private readonly facts: readonly Fact[];
  /** Where its arrow functions are written, if the lambda is stored in a variable. */
  private home: { readonly name: string; readonly lines: Code[] } | undefined;
  private readonly written = new Map<string, readonly [name: string, Written]>();

  constructor(
    private readonly node: Lambda,
    private readonly body: Body,
  ) {
    this.env = captured(node, body);
    this.facts = body.facts;
  }

  get term(): Term {
    return { ...open("a lambda has no type here", (to) => this.conversionTo(T.required(to))), callable: this };
  }

  keepAs(name: string): Term {
    this.home ??= { name: this.body.fresh(name), lines: [] };
    this.body.emit(this.home.lines);
    return this.term;
  }

  parameterTypes(): (ValueType | undefined)[] {
    return this.body.within(this.env, () => this.node.parameters.map(({ type }) => declaredType(type, this.body)));
  }

  resultFor(parameters: readonly ParameterType[]): ValueType {
    return this.declaredResult ?? this.write(this.formals(parameters), undefined, false).result;
  }

  close(): Term {
    const parameters = this.formals([]);
    return convert(
      this.term,
      { kind: "function", parameters, result: T.declarable(this.resultFor(parameters)) },
      this.body,
    );
  }

  call(given: readonly Term[]): Term {
    const { node, body, env, home } = this;
    const rest = node.parameters
      .slice(given.length)
      .map(({ value }) => body.within(env, () => body.evaluate(value ?? refuse("a lambda is given too few values"))));
    if (given.length > node.parameters.length) refuse("a lambda is given too many values");
    const all = [...given, ...rest];
    const formals = this.formals(
      all.map((arg) => ({
        type: arg.type.kind === "void" ? arg.type : T.declarable(arg.place?.type ?? arg.type),
        isReference: arg.place !== undefined,
      })),
    );
    const args = all.map((arg, index) =>
      formals[index].type.kind === "void"
        ? arg
        : (passing(arg, formals[index], body)?.apply() ?? refuse(`a lambda cannot take ${describe(arg.type)}`)),
    );
    const changesCopy = formals.some(
      ({ key, isReference, isShared }) =>
        !isReference && (isReassigned(key, body) || (!isShared && body.notes.has(key, "changed"))),
    );
    const takesLambda = formals.some(({ type }) => type.kind === "void");
    if (
      takesLambda
        ? isStraight(node.body)
        : !home && !changesCopy && (isOneValue(node.body) || (isStraight(node.body) && !env.outer))
    ) {
      const named = args.map(
        (arg, index) =>
          [
            formals[index].name,
            formals[index].isReference || takesLambda ? arg : this.asParameter(arg, formals[index]),
          ] as const,
      );
      return inline({ env, code: node.body, args: named, result: this.declaredResult }, body);
    }
    const [name, written] = this.instance(formals);
    return callWritten(name, written, args, true, body);
  }

  /** Wraps an argument for inlining. A write to it is noted, so that the next pass does not inline the lambda. */
  private asParameter(arg: Term, { key, isShared }: Formal): Term {
    const note = (): string => {
      this.body.notes.add(key, "assigned");
      return arg.code;
    };
    return {
      ...arg,
      root: isShared ? arg.root : key,
      place:
        /^[\w.]+$/.test(arg.code) || arg.constant !== undefined
          ? { type: arg.type, assign: note, reference: note }
          : undefined,
    };
  }

  private get declaredResult(): ValueType | undefined {
    const { result } = this.node;
    return result && this.body.within(this.env, () => declaredType(result, this.body));
  }

  /** An `auto` parameter takes the type of its argument. */
  private formals(given: readonly ParameterType[]): Formal[] {
    return this.node.parameters.map((key, index) => {
      const { type, name = "" } = key;
      const common = { key, name, isShared: type.reference !== undefined };
      if (identifierOf(type) !== "auto") return { ...common, ...resolveParameter(type, this.env.scope) };
      const arg = given[index] ?? refuse("a generic lambda has no type here");
      return {
        ...common,
        type: arg.type,
        isReference:
          arg.isReference && type.reference !== undefined && !type.isConst && T.natureOf(arg.type) !== "entity",
      };
    });
  }

  private write(
    parameters: readonly Formal[],
    result: ValueType | undefined,
    isFixed: boolean,
    bind = (terms: readonly Term[]) => terms,
  ): Written {
    const { body, node } = this;
    return inside(body, this.env, this.facts, () =>
      writeFunction({ key: node, parameters, result: result ?? this.declaredResult, isFixed }, body, (terms) => {
        for (const [index, term] of bind(terms).entries()) body.bind(node.parameters[index].name ?? "", term);
        const { emitReturn } = body.env;
        const own = this.declaredResult;
        if (emitReturn && own && result && own.kind !== "void")
          body.env = { ...body.env, emitReturn: (value) => emitReturn(value && convert(value, own, body)) };
        body.engine.run(node.body, body);
      }),
    );
  }

  private instance(formals: readonly Formal[]): readonly [string, Written] {
    const { body, home } = this;
    const key = formals.map((each) => describeParameter(each) + typeScriptType(each.type)).join();
    const known = home && this.written.get(key);
    if (known) return known;
    // A later instance is written above variables that were declared since, so its name must not clash with theirs.
    const name = !home
      ? body.fresh("compute")
      : this.written.size === 0
        ? home.name
        : `${home.name}_${this.written.size + 1}`;
    const written = this.write(formals, undefined, false);
    const line = `const ${name} = ${asArrow(written, true)};`;
    if (home) home.lines.push(line);
    else body.emit(line);
    this.written.set(key, [name, written]);
    return [name, written];
  }

  private conversionTo(type: ValueType): Conversion | undefined {
    const { node, body } = this;
    const least = node.parameters.filter(({ value }) => !value).length;
    if (type.kind !== "function" || type.parameters.length > node.parameters.length || type.parameters.length < least)
      return undefined;
    if (this.home || least < node.parameters.length) return forwarding(this.term, type, body);
    return ranked(1, () => {
      const own = this.formals(type.parameters);
      const isSame = own.map((formal, index) => isInterchangeable(formal.type, type.parameters[index].type));
      const outer = type.parameters.map((each, index) => ({
        ...own[index],
        ...each,
        key: isSame[index] ? own[index].key : {},
        isReference: each.isReference,
      }));
      const bind = (terms: readonly Term[]): Term[] =>
        terms.map((term, index) => {
          const { key, name, type: wanted } = own[index];
          if (isSame[index]) return term;
          return wanted.kind === "object" && !isReassigned(key, body) && convert(term, wanted, body).code === term.code
            ? convert(term, wanted, body)
            : declareVariable(key, name, term, wanted, body);
        });
      return { code: asArrow(this.write(outer, type.result, true, bind), false), type, isNonNull: true };
    });
  }
}

/** Translates a lambda's body. The lambda may run at any later time, so only facts about constants are kept. */
function inside<Result>(body: Body, env: Env, facts: readonly Fact[], write: () => Result): Result {
  return body.capture(() => {
    body.facts = facts;
    body.env = env;
    body.forgetVariables();
    body.depth++;
    try {
      return write();
    } finally {
      body.depth--;
    }
  }).result;
}

export const lambdaTerm = (node: Lambda, body: Body): Term => new Closure(node, body).term;

/** The key in `Notes` for a forwarding function and its parameters, which have no C++ syntax node. */
const FORWARDED = {};

/** Wraps `callee` in an arrow function of the wanted type. */
export function forwarding(callee: Term, type: FunctionType, body: Body): Conversion {
  return ranked(1, () => {
    const parameters = type.parameters.map((each) => ({
      ...each,
      key: FORWARDED,
      name: "item",
      isShared: true,
    }));
    const written = inside(body, body.env, body.facts, () =>
      writeFunction({ key: FORWARDED, parameters, result: type.result, isFixed: true }, body, (terms) =>
        body.env.emitReturn?.(callValue(callee.callable ? callee : closed(callee), terms, body)),
      ),
    );
    const code = asArrow(written, false);
    // Simplifies `(item) => f(item)` to `f`.
    const names = written.head.replace(/: [^,]*/g, "");
    const [, direct] =
      type.parameters.length <= 1
        ? (new RegExp(`^(?:return )?\\W?(\\w+)\\(${/^\w*$/.test(names) ? names : "!"}\\);$`).exec(
            written.lines.join("\n"),
          ) ?? [])
        : [];
    return { code: direct && /^[a-z]/.test(direct) ? direct : code, type, isNonNull: true };
  });
}
