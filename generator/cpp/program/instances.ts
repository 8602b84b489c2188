// Translates a function by itself, once for each list of template arguments. One that fails becomes a hook.

import { type Code, valueRef } from "../../support/code.js";
import { lineAndColumn, type SourceLocation } from "../../support/source.js";
import { markUnused } from "../../support/unused-parameters.js";
import { evaluateAll } from "../bodies/expressions.js";
import { callWritten, type Formal, type Signature, writeFunction } from "../bodies/signatures.js";
import { construct, structLiteral, zeroOf } from "../calls/construct.js";
import { headOf, type Target } from "../calls/functions.js";
import { parameterName } from "../calls/hooks.js";
import type { Engine } from "../engine.js";
import { findType } from "../names/resolve.js";
import { shownType } from "../names/shown-types.js";
import { type Outline, treeOf } from "../syntax/outline.js";
import { attempt, Refusal, refuse } from "../syntax/refusal.js";
import { identifierOf, lastPart } from "../syntax/tree.js";
import { isSubclass, shortName } from "../types/classes.js";
import { describe, describeBinding, typeScriptType } from "../types/spelling.js";
import type { ValueType } from "../types/types.js";
import * as T from "../types/value-types.js";
import { Body } from "../values/body.js";
import { Notes } from "../values/notes.js";
import { NOTHING, type Term } from "../values/terms.js";
import { braces, withoutMarks } from "../values/typescript.js";

interface Instance {
  readonly name: string;
  /** Undefined while it is being translated. */
  signature: Signature | Refusal | undefined;
  hasEffect: boolean;
  isRecursive: boolean;
}

/** A template that instantiates itself without end stops here. */
const DEEPEST = 100;

const OPERATOR_WORDS: Readonly<Record<string, string>> = {
  "": "convert",
  "==": "equals",
  "!=": "differs",
  "<": "less",
  "<<": "write",
  "()": "call",
  "[]": "item",
};

export class Instances {
  private readonly known = new Map<Outline, Map<string, Instance>>();
  private depth = 0;

  constructor(private readonly engine: Engine) {}

  call(target: Target, given: readonly Term[], body: Body): Term {
    const { outline } = target.source.definition ?? target.source.prototype;
    const formals = formalsOf(target);
    if (formals.some(({ type }) => type.kind === "void")) refuse(`'${outline.name}' has an 'auto' parameter`);
    const instances = this.known.get(outline) ?? new Map<string, Instance>();
    this.known.set(outline, instances);
    const key =
      [...(target.scope.bindings?.values() ?? [])].map(describeBinding).join() +
      formals.map(({ type }) => typeScriptType(type) + describe(type));
    let instance = instances.get(key);
    if (!instance) {
      if (this.depth > DEEPEST) refuse(`'${outline.name}' is nested too deeply`);
      instance = {
        name: this.engine.program.claim(nameOf(target)),
        signature: undefined,
        hasEffect: true,
        isRecursive: false,
      };
      instances.set(key, instance);
      this.translate(target, formals, instance);
    }
    instance.isRecursive ||= instance.signature === undefined;
    const signature = instance.signature ?? declaredSignature(target, formals);
    if (signature instanceof Refusal) throw signature;
    const args = target.self ? [target.self, ...given] : given;
    return callWritten(valueRef(this.engine.program.module, instance.name), signature, args, instance.hasEffect, body);
  }

  private translate(target: Target, formals: readonly Formal[], instance: Instance): void {
    const { program } = this.engine;
    const { definition, prototype } = target.source;
    const { outline } = definition ?? prototype;
    const notes = new Notes();
    let draft: readonly Code[] = [];
    const pass = () => {
      if (!definition?.outline.body)
        refuse(
          `the C++ function '${outline.name}' is not part of the ${outline.file.path ? "sources" : "definitions"}`,
        );
      if (program.declarations.isWritten?.(`functions.${instance.name}`)) refuse("its hook is written");
      const body = new Body(this.engine, notes, { scope: target.scope, locals: new Map() });
      const isFixed = instance.isRecursive;
      const result = isFixed && target.result ? resultOfHook(target.result) : target.result;
      const written = writeFunction({ key: outline, parameters: formals, result, isFixed }, body, (terms) => {
        try {
          runDefinition(target, terms, body);
        } catch (error) {
          draft = body.statementsSoFar;
          throw error;
        }
      });
      if (isFixed !== instance.isRecursive) notes.add(instance, "taken");
      body.checkNames(written.lines.join("\n"));
      return written;
    };
    this.depth++;
    const written = attempt(() => notes.settle(pass));
    this.depth--;
    const place = placeOf(outline);
    const comment = place ? `/** ${place.file.path}:${lineAndColumn(place).line} */\n` : "";
    if (!(written instanceof Refusal)) {
      instance.signature = written;
      instance.hasEffect = notes.has(notes, "has effect");
      const code = withoutMarks(
        `${comment}export function ${instance.name}${markUnused(`(${written.head})`, written.lines)}: ${written.resultCode} ${braces(written.lines)}`,
      );
      program.define(instance.name, { write: () => code });
      return;
    }
    const location = written.location ?? (place && { ...place, offset: written.offset ?? place.offset });
    written.location = location;
    const signature = target.result ? declaredSignature(target, formals, !place && !instance.isRecursive) : written;
    instance.signature = signature;
    if (signature instanceof Refusal) return;
    const parameters = signature.parameters.map((each, index) => ({
      ...each,
      name: formals[index].name || `arg${index}`,
    }));
    const reason = definition?.outline.body || place ? written.reason : undefined;
    program.defineHook(
      instance.name,
      { name: instance.name, parameters, result: signature.result, reason, location, draft: draft.map(withoutMarks) },
      comment,
    );
  }
}

const placeOf = ({ file: { path, text }, start }: Outline): SourceLocation | undefined =>
  path === undefined ? undefined : { file: { path, text }, offset: start };

/** A hook may return null for any handle or entity, so those results are optional. */
const resultOfHook = (type: ValueType): ValueType =>
  T.natureOf(type) === "handle" || T.natureOf(type) === "entity" ? T.optional(type) : type;

/**
 * The signature that C++ declares. With `usesShownTypes` it has the looser types of `shownType`, as hooks for a
 * definition's own members do.
 */
function declaredSignature(
  { result, source }: Target,
  formals: readonly Formal[],
  usesShownTypes = false,
): Signature | Refusal {
  if (!result) return new Refusal(`'${source.prototype.outline.name}' calls itself, and its result is 'auto'`);
  const shown = (type: ValueType): ValueType => (usesShownTypes && shownType(type)) || type;
  const parameters = formals.map(({ type, isReference }) => ({
    type: isReference ? type : shown(type),
    isReference,
    isChanged: isReference && T.changesInPlace(type),
  }));
  return { parameters, result: resultOfHook(shown(result)) };
}

/** The function's parameters. For a member function, the object comes first. */
function formalsOf({ parameters, self, scope, source }: Target): Formal[] {
  const formals = parameters.map((each) => ({ ...each, key: {} }));
  if (!self) return formals;
  const owner = scope.owner && T.objectOf(scope.owner);
  // A trait's members are compiled for the class that has the trait.
  const type =
    owner && scope.owner && self.type.kind === "object" && isSubclass(self.type.class, scope.owner)
      ? owner
      : T.declarable(self.type);
  const isReference = T.changesInPlace(type) && !headOf(source.prototype).specifiers.includes("const");
  return [
    { key: {}, name: T.natureOf(type) === "struct" ? "self" : parameterName(type), type, isReference, isShared: true },
    ...formals,
  ];
}

/** The TypeScript name: `Class_member`, plus the template's arguments and a suffix that tells overloads apart. */
function nameOf({ source, scope, self, parameters, isConstructor }: Target): string {
  const { outline } = source.prototype;
  const symbol = /^operator(\W*)$/.exec(outline.name)?.[1];
  const own = symbol === undefined ? outline.name : (OPERATOR_WORDS[symbol] ?? "operate");
  const owner =
    (self && T.classOf(self.type)?.family === "op" && !scope.owner?.cppMembers ? T.classOf(self.type) : undefined) ??
    scope.owner;
  const word = (text: string): string => text.match(/\w+(?!\w*::)/g)?.join("_") ?? "";
  const args = (headOf(source.prototype).templateParameters ?? [])
    .flatMap(({ name = "" }) => scope.bindings?.get(name) ?? [])
    .map((each) => word(describeBinding(each)));
  const isOverloaded = source.siblings > 1 && args.length === 0;
  const telling = parameters.find(({ type }) => T.natureOf(type) !== "entity");
  const suffix = !isOverloaded
    ? ""
    : outline.file.path
      ? telling
        ? `_${word(describe(telling.type))}`
        : ""
      : source.ordinal > 0
        ? source.ordinal + 1
        : "";
  const base = isConstructor ? `make${own}` : owner ? `${shortName(owner.cppName)}_${own}` : own;
  return [base + suffix, ...args].filter(Boolean).join("_").slice(0, 100);
}

function runDefinition(target: Target, terms: readonly Term[], body: Body): void {
  const { source, parameters, result, isConstructor } = target;
  const definition = source.definition ?? source.prototype;
  const own = target.self ? terms.slice(1) : terms;
  body.parameters.push(...terms);
  if (target.self) body.env = { ...body.env, self: { ...terms[0], isNonNull: true } };
  for (const { name = "", type } of headOf(definition).parameters) {
    const matching = own.filter(
      (_, index) => parameters[index].name === name && parameters[index].isPack === (type.isPack === true),
    );
    body.bind(name, type.isPack ? { ...NOTHING, pack: matching } : matching[0]);
  }
  const made = isConstructor && result ? startObject(target, result, body) : undefined;
  const { emitReturn } = body.env;
  if (made) body.env = { ...body.env, self: made, emitReturn: () => body.exit(`return ${made.code};`) };
  body.engine.run(treeOf(definition.outline, "body"), body);
  if (made) emitReturn?.(made);
}

/** What a constructor's initializers make. */
function startObject({ source, scope }: Target, type: ValueType, body: Body): Term {
  const info = T.natureOf(type) === "struct" ? T.classOf(type) : undefined;
  if (!info) refuse(`a constructor of ${describe(type)} is not translated`);
  const { initializers } = headOf(source.definition ?? source.prototype);
  const argumentsFor = (test: (name: (typeof initializers)[number]["name"]) => boolean) => {
    const found = initializers.find(({ name }) => test(name));
    return found && evaluateAll(found.args, body);
  };
  const ofClass = (cppName: string) =>
    argumentsFor(
      (name) => /^[A-Z]/.test(lastPart(name).name) && T.classOf(findType(name, scope) ?? T.VOID)?.cppName === cppName,
    );
  const delegated = ofClass(info.cppName);
  const bases = delegated
    ? []
    : info.bases().map((base) => construct(T.objectOf(base), ofClass(base.cppName) ?? [], body));
  const value = delegated
    ? construct(type, delegated, body)
    : structLiteral(
        info,
        ({ name, type: held }) => {
          const args = argumentsFor((each) => identifierOf(each) === name);
          if (!args || held instanceof Refusal) return undefined;
          return args.length === 0
            ? zeroOf(held, body)
            : args.length === 1 && held.kind !== "array"
              ? args[0]
              : construct(held, args, body);
        },
        body,
        bases.filter(({ code }) => code !== "{}"),
      );
  const name = body.fresh("self");
  body.emit(`const ${name}: ${typeScriptType(type)} = ${value.code};`);
  return {
    code: name,
    type,
    isFresh: false,
    root: info,
    place: { type, assign: () => refuse("a constructor assigns to '*this'"), reference: () => name },
  };
}
