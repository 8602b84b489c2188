// The typed form of an expression, and what surrounds one while it is translated.
import { type Code, quote } from "../code.js";
import { refuse } from "./refusal.js";
import { invoke, wordsOf } from "./syntax.js";
import type { ClassInfo, EnumInfo, FunctionHook, Scope, Typed, ValueType } from "./types.js";
import { BOOL, CONTEXT, type IntegerType, isBig, optional, VOID } from "./value-types.js";

/** Something that TypeScript's narrowing has learnt about a variable or a path. */
export interface Fact {
  readonly subject: Code;
  /** With no field but `subject`, it is narrowed, but to what is not known. */
  readonly type?: ValueType;
  readonly isAbsent?: boolean;
  /** A literal that the subject is not. */
  readonly excluded?: Code;
}

export interface Term extends Typed {
  /** The value of a constant integer or enum. */
  readonly constant?: bigint;
  /** For an `APInt` whose width is known: that width, and the two readings of its bits. */
  readonly bits?: { readonly width: Term; readonly signed: Term; readonly unsigned: Term };
  readonly whenTrue?: readonly Fact[];
  readonly whenFalse?: readonly Fact[];
  /** The code of a condition's opposite, where there is a better one than `!`. */
  readonly opposite?: Code;
  /** The items of a list that is written out. */
  readonly items?: readonly Term[];
  /** For a term that takes its type from its use: `{}`, a hook's result, an island. `reason` is why it has none. */
  readonly open?: { readonly reason: string; as(type: ValueType): Term | undefined };
  /** For a lambda: its body, over these arguments. */
  readonly apply?: (args: readonly Term[], env: Env) => Term;
  /** For an iterator, whose code is an index. A search that finds nothing gives -1. */
  readonly iterator?: { readonly range: Term; readonly at: "begin" | "end" | "inside" | "match" };
  /** For a variable that is assigned to. */
  readonly isMutable?: boolean;
}

export interface Env extends Scope {
  readonly locals: ReadonlyMap<string, Term>;
  readonly facts: readonly Fact[];
  /** The TypeScript variables that are in scope and that the translation itself declared. */
  readonly bound: readonly string[];
  /** The members that are being inlined. */
  readonly inlining: readonly string[];
  /** What `$_get` builds. */
  readonly built?: ClassInfo;
  readonly isInReturn?: boolean;
  readonly hooks: FunctionHook[];
  /** The names that code from the scope uses. */
  outerNames(): ReadonlySet<string>;
}

export function rootEnv(scope: Scope, source: string): Env {
  let names: Set<string> | undefined;
  const outerNames = (): Set<string> => {
    const found = [...new Set(source.match(/\$?\w+/g))].map((name) => scope.lookup(name)?.code ?? "");
    return new Set([scope.context, scope.receiver?.code ?? "", ...found].flatMap(wordsOf));
  };
  return {
    declarations: scope.declarations,
    namespace: scope.namespace,
    context: scope.context,
    receiver: scope.receiver,
    lookup: (name) => scope.lookup(name),
    locals: new Map(),
    facts: scope.narrowed?.map((subject) => ({ subject })) ?? [],
    bound: [],
    inlining: [],
    hooks: [],
    outerNames: () => (names ??= outerNames()),
  };
}

// JavaScript's own words, and the functions that translated code calls.
const RESERVED = new Set(
  `arguments await case catch class debugger default delete do enum eval export extends finally function hooks implements
  import in instanceof interface let new null package private protected public static super switch throw try typeof
  undefined var void while with yield bf16 bitWidthOf cast dynCast elementTypeOrSelf f16 f32 f64 flattenedTypes i1 i8 i16
  i32 i64 index invalid isa isInteger isSignlessInteger isStrided itemAt none nonZero present sameValue typesOf`.split(
    /\s+/,
  ),
);

/** A name for a new variable that hides nothing, and the surroundings in which it is taken. */
export function freshName(wanted: string, env: Env): [string, Env] {
  const base = wanted[0].toLowerCase() + wanted.slice(1);
  let name = base;
  for (let n = 2; RESERVED.has(name) || env.bound.includes(name) || env.outerNames().has(name); n++) name = base + n;
  return [name, { ...env, bound: [...env.bound, name] }];
}

export const withLocal = (env: Env, name: string, term: Term): Env => ({
  ...env,
  locals: new Map(env.locals).set(name, term),
});

export const assuming = (env: Env, facts: readonly Fact[] = []): Env =>
  facts.length === 0 ? env : { ...env, facts: [...env.facts, ...facts] };

/** A term with the type that TypeScript gives it here. */
export function narrowed(term: Term, env: Env): Term {
  if (env.facts.some((fact) => fact.subject === term.code && fact.isAbsent)) return absent(term.type);
  const type = env.facts.findLast((fact) => fact.subject === term.code && fact.type)?.type;
  return type && !term.isMutable ? { ...term, type } : term;
}

export const bool = (code: Code): Term => ({ code, type: BOOL });
export const contextOf = (env: Scope): Term => ({ code: env.context, type: CONTEXT });
export const absent = (type: ValueType = VOID): Term => ({ code: "undefined", type: optional(type) });
export const isAbsent = (term: Term): boolean => term.code === "undefined";

export function open(reason: string, as: (type: ValueType) => Term | undefined): Term {
  return { code: "", type: VOID, open: { reason, as } };
}

/** A term that must have a type of its own. */
export function closed(term: Term): Term {
  if (term.type.kind === "void") refuse(term.open?.reason ?? "a value is needed, and there is none");
  return term;
}

/** Wraps as C++ does. */
export function integerConstant(value: bigint, type: IntegerType): Term {
  const wrap = type.signed ? BigInt.asIntN : BigInt.asUintN;
  const constant = type.width === undefined ? value : wrap(type.width, value);
  return { code: isBig(type) ? `${constant}n` : `${constant}`, type, constant };
}

export function enumConstant(info: EnumInfo, constant: bigint): Term | undefined {
  const type: ValueType = { kind: "enum", enum: info };
  const exact = info.cases.find(({ value }) => value === constant);
  if (!info.isBitEnum) return exact && { code: quote(exact.spelling), type, constant };
  const flags = info.cases.filter(
    ({ value }) => value !== 0n && (exact ? value === constant : (value & ~constant) === 0n),
  );
  if (flags.reduce((bits, { value }) => bits | value, 0n) !== constant) return undefined;
  return {
    code: invoke(info.value, "normalize", `[${flags.map(({ spelling }) => quote(spelling)).join(", ")}]`),
    type,
    constant,
  };
}
