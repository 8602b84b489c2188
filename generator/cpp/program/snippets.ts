// Translates the C++ that stands in a definition. What has no sound translation is refused, with a reason.
import { type Code, plainText, valueRef } from "../../support/code.js";
import { writeFunction } from "../bodies/signatures.js";
import { declaredType, declareVariable, isReassigned, variableTerm } from "../bodies/variables.js";
import { libraryObject } from "../names/resolve.js";
import type { NameScope } from "../names/scope.js";
import { shownType } from "../names/shown-types.js";
import { parseBody, parseExpression } from "../syntax/parse.js";
import { preprocess } from "../syntax/preprocess.js";
import { attempt, Refusal, refuse } from "../syntax/refusal.js";
import { typeScriptType } from "../types/spelling.js";
import type { Typed, ValueType } from "../types/types.js";
import * as T from "../types/value-types.js";
import { Body, type Env, RESERVED } from "../values/body.js";
import { convert } from "../values/conversions.js";
import { typedCode } from "../values/copies.js";
import { Notes } from "../values/notes.js";
import { closed, type Term, unwrap } from "../values/terms.js";
import { braces, withoutMarks, wordsOf } from "../values/typescript.js";
import type { Scope, Translation } from "./declarations.js";
import { Translator } from "./translator.js";

export function nameScopeOf(scope: Pick<Scope, "program" | "namespace" | "receiver">, text = ""): NameScope {
  const symbols = Translator.of(scope.program);
  const namespace = scope.namespace.replace(/^::/, "");
  // An interface's default body is a template over the class that implements it.
  const concrete = scope.receiver && ({ kind: "type", type: scope.receiver.type } as const);
  const bindings = concrete && new Map(["ConcreteOp", "ConcreteType", "ConcreteAttr"].map((name) => [name, concrete]));
  const owner = T.classOf(symbols.findDefined(namespace) ?? T.VOID);
  return { symbols, namespace, owner, bindings, file: { text, origin: "definition" } };
}

/** A value from the definition is not null, unless its type is optional. */
const sure = (value: Typed): Term => ({ ...value, isNonNull: true });

function outerOf(scope: Scope): NonNullable<Env["outer"]> {
  return (name) => {
    const found =
      scope.lookup(name) ??
      (name === "odsBuilder" ? { code: scope.context, type: libraryObject("Builder") } : undefined);
    return found && sure(found);
  };
}

export function bodyIn(scope: Scope, source: string, notes: Notes): Body {
  let names: Set<string> | undefined;
  const uses = (name: string): boolean => {
    const found = (): Code[] => [...new Set(source.match(/\$?\w+/g))].map((word) => scope.lookup(word)?.code ?? "");
    names ??= new Set([scope.context, scope.receiver?.code ?? "", ...found()].flatMap(wordsOf));
    return names.has(name);
  };
  const self = scope.receiver && sure(scope.receiver);
  const env = { scope: nameScopeOf(scope, source), locals: new Map(), self, outer: outerOf(scope) };
  return new Body(Translator.of(scope.program), notes, env, { context: scope.context, uses });
}

/** Converts a result for the model: to `expected`, or else to the type that a generated signature would show. */
function shown(term: Term, expected: ValueType | undefined, body: Body): Term {
  if (body.hasExited) return term;
  if (expected?.kind === "void") return { code: term.code, type: expected };
  const own = (): ValueType => {
    const { type } = closed(term);
    return type.kind === "integer" && type.isNumber ? T.INT : (shownType(type) ?? T.declarable(type));
  };
  const type = expected ?? own();
  const converted = closed(convert(term, type, body));
  const value =
    type.kind === "optional" || type.kind === "typescript" || (!expected && T.mayBeAbsent(converted.type))
      ? converted
      : unwrap(converted);
  return {
    ...value,
    code: expected ? value.code : typedCode(value),
    type: expected ?? (T.mayBeAbsent(value.type) ? T.optional(type) : type),
  };
}

/** An expression as a term. One that needs statements becomes a call of a function of its own. */
export function expressionIn(source: string, expected: ValueType | undefined, scope: Scope, body: Body): Term {
  const node = parseExpression(source);
  const env = { ...body.env, scope: { ...body.env.scope, file: { text: source, origin: "definition" as const } } };
  const captured = body.capture(() => body.within(env, () => shown(body.evaluate(node), expected, body)));
  if (captured.lines.length === 0) return captured.result;
  const result = expected ?? captured.result.type;
  // For a lambda that is called on the spot, its body becomes the helper function's body.
  const lambda =
    node.kind === "call" && node.args.length === 0 && node.target.kind === "lambda" ? node.target : undefined;
  return body.within(env, () =>
    hoisted(result, scope, body, (inner) => {
      const { emitReturn } = inner.env;
      const own = lambda?.result && declaredType(lambda.result, inner);
      inner.env = {
        ...inner.env,
        emitReturn: (value) => emitReturn?.(value && shown(own ? convert(value, own, inner) : value, result, inner)),
      };
      if (lambda) inner.engine.run(lambda.body, inner);
      else inner.env.emitReturn?.(inner.evaluate(node));
    }),
  );
}

/** Puts the statements of `write` in a helper function, and calls it with the placeholders that they use. */
export function hoisted(result: ValueType, scope: Scope, caller: Body, write: (body: Body) => void): Term {
  const notes = new Notes();
  const outerEnv = caller.env;
  const { head, args, lines } = notes.settle(() => {
    const body = new Body(caller.engine, notes, outerEnv, {
      context: "context",
      uses: (name) => name === "context" || given.has(name),
    });
    const given = new Map<string, Typed>();
    const parameterFor = (value: Term | undefined): Term | undefined => {
      if (!value || value.code === scope.context) return value && { ...value, code: "context" };
      const wanted = /(\w+)\W*$/.exec(plainText(value.code))?.[1].replace(/^(this|\d.*)$/, "self") ?? "value";
      let name = [...given].find(([, each]) => each.code === value.code)?.[0] ?? wanted;
      while (
        (given.has(name) && given.get(name)?.code !== value.code) ||
        notes.has(name, "taken") ||
        RESERVED.has(name)
      )
        name += "_";
      if (!given.has(name) && body.declared.has(name)) notes.add(name, "taken");
      given.set(name, value);
      return { code: name, type: value.type, isNonNull: true };
    };
    body.env = {
      ...outerEnv,
      self: parameterFor(outerEnv.self),
      outer: (name) => parameterFor(outerEnv.outer?.(name)),
    };
    const written = writeFunction({ key: write, parameters: [], result, isFixed: true }, body, () => write(body));
    body.checkNames(written.lines.join("\n"));
    const used = new Set(written.lines.flatMap(wordsOf));
    const parameters = [
      ...given,
      ["context", { code: scope.context, type: libraryObject("MLIRContext") }] as const,
    ].filter(([name]) => used.has(name));
    return {
      lines: written.lines,
      head: parameters.map(([name, { type }]) => `${name}: ${typeScriptType(type)}`).join(", "),
      args: parameters.map(([, { code }]) => code),
    };
  });
  const rest = withoutMarks(`(${head}): ${typeScriptType(result)} ${braces(lines)}`);
  const name = scope.program.declareOnce(rest, scope.hint ?? "compute", (own) => `export function ${own}${rest}`);
  return { code: `${valueRef(scope.program.module, name)}(${args.join(", ")})`, type: result };
}

export function translation(scope: Scope, source: string, action: (body: Body) => Typed): Translation {
  const notes = new Notes();
  const result = attempt(() =>
    notes.settle(() => {
      const body = bodyIn(scope, source, notes);
      const { code, type } = action(body);
      body.checkNames(code);
      return { code: withoutMarks(code), type };
    }),
  );
  if (result instanceof Refusal) return { translated: false, reason: result.reason, location: result.location };
  const hooks = scope.program.hooksOf(result.code);
  if (hooks.length === 0) scope.program.use(result.code);
  else scope.program.release(result.code);
  return { translated: true, ...result, hooks };
}

/** An expression, converted to `expected` if that is given. */
export function translate(source: string, scope: Scope, expected?: ValueType): Translation {
  return translation(scope, source, (body) => expressionIn(source, expected, scope, body));
}

/** A function's body, as statements with a newline between them. */
export function translateBody(given: string, scope: Scope, result: ValueType): Translation {
  const source = /#|assert|[A-Z]{4}/.test(given) && !given.includes("@ts<") ? attempt(() => preprocess(given)) : given;
  if (source instanceof Refusal) return { translated: false, reason: source.reason };
  const keys = new Map<string, object>();
  return translation(scope, source, (body) => {
    const statements = parseBody(source);
    const { outer } = body.env;
    // C++ may assign to a parameter, but its code may not be a variable. An assigned parameter is copied into one.
    const parameter = (name: string): Term | undefined => {
      const value = outer?.(name);
      if (!value || name.startsWith("$")) return value;
      const key = keys.get(name) ?? {};
      keys.set(name, key);
      return { ...variableTerm(key, value.code, value.type, body), isNonNull: true };
    };
    body.env = { ...body.env, outer: parameter };
    const { lines } = writeFunction({ key: statements, parameters: [], result, isFixed: true }, body, () => {
      const { emitReturn } = body.env;
      body.env = {
        ...body.env,
        emitReturn: (value) => emitReturn?.(value && result.kind !== "void" ? shown(value, result, body) : value),
      };
      for (const [name, key] of keys) {
        const value = outer?.(name);
        if (value?.isOutput && isReassigned(key, body))
          refuse(`'${name}' is assigned to, and the caller would not see that`);
        if (value && isReassigned(key, body)) body.bind(name, declareVariable(key, name, value, value.type, body));
      }
      body.engine.run(statements, body);
      if (!body.hasExited && result.kind !== "void" && !statements.some(({ kind }) => kind === "switch"))
        refuse("a function may end without returning a value");
    });
    return { code: lines.join("\n"), type: result };
  });
}

/** The code of `value` as a `to`, by C++'s conversions. */
export function convertValue(value: Typed, to: ValueType, scope: Scope): Code | undefined {
  const result = translation({ ...scope, receiver: value }, "", (body) => {
    const term = shown(sure(value), to, body);
    return body.statementsSoFar.length === 0 ? term : refuse("the conversion needs statements");
  });
  return result.translated ? result.code : undefined;
}
