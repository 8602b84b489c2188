// The typed form of an expression.
import { type Code, quote } from "../../support/code.js";
import { refuse } from "../syntax/refusal.js";
import type {
  Binding,
  ClassInfo,
  EnumInfo,
  ParameterType,
  Range,
  StatusType,
  Typed,
  ValueType,
} from "../types/types.js";
import * as T from "../types/value-types.js";
import { callRuntime, invoke, negation, parenthesize } from "./typescript.js";

/** Something that TypeScript's narrowing has learnt about a variable or a path. */
export interface Fact {
  readonly subject: Code;
  /** The subject is not `undefined`. A fact with only a `subject` means that it is narrowed in some unknown way. */
  readonly isPresent?: boolean;
  /** The class that it is narrowed to. Its C++ type stays the same, since that type chooses between overloads. */
  readonly instanceOf?: ClassInfo;
  /** A literal that the subject is not. */
  readonly excluded?: Code;
}

/** A way from one type to another. A lower rank fits better, and nothing is written until it is applied. */
export interface Conversion {
  readonly rank: number;
  apply(): Term;
}

/** Something that can be assigned to. */
export interface Place {
  /** Writes the statement that stores a value, which has the place's type. */
  assign(value: Term): void;
  /** The code of a `Ref` to it. */
  reference(): Code;
  /** The declared type, which may be wider than the term's own. */
  readonly type: ValueType;
}

/** A piece of a text: literal, or the code of a value. */
export type Segment = string | { readonly code: Code };

export interface Term extends Typed {
  /** The value of a constant integer or enum. */
  readonly constant?: bigint;
  /** For an integer that wraps: the result before wrapping, which further sums and products can use. */
  readonly unwrapped?: { readonly code: Code; readonly range: Range; readonly isBig: boolean };
  readonly whenTrue?: readonly Fact[];
  readonly whenFalse?: readonly Fact[];
  /** The code of a condition's opposite, where there is a better one than `!`. */
  readonly opposite?: Code;
  /** The items of a list or a tuple that is written out. */
  readonly items?: readonly Term[];
  /**
   * For a term that takes its type from its use: `{}`, a lambda, a hook's result. `reason` is the refusal if no use
   * gives one.
   */
  readonly open?: { readonly reason: string; to(type: ValueType): Conversion | undefined };
  readonly callable?: Callable;
  readonly place?: Place;
  /** The declaration of the variable that the term is, or is a part of. */
  readonly root?: object;
  /** For `&x`: the term `x`. The pointer has no code until it is stored or passed. */
  readonly pointee?: Term;
  /** Nothing else holds this list or struct, so it needs no copy. */
  readonly isFresh?: boolean;
  /** The handle is known not to be null. Any other handle may be, even if its TypeScript type says otherwise. */
  readonly isNonNull?: boolean;
  /** The same value in a simpler type, such as the text of a `StringAttr` that was just made from it. */
  readonly view?: Term;
  /** For an optional: whether it holds a value, and that value. */
  readonly maybe?: { readonly test: Term; readonly value: Term };
  readonly segments?: readonly Segment[];
  /** For a diagnostic that is still being written: its text so far, and how to make it from the whole text. */
  readonly message?: { readonly text: Term; make(text: Code): Code };
  /** For an iterator at one end of a list. */
  readonly edge?: { readonly list: Term; readonly isEnd: boolean };
  readonly pack?: readonly Term[];
  /** For a value with members that exist only while translating, such as a `TypeSwitch`. */
  readonly members?: (name: string, call: MemberCall) => Term;
  /** Writes what an expression does when its value is not used. */
  readonly finish?: () => void;
}

export interface MemberCall {
  readonly types: readonly Binding[];
  readonly args: readonly Term[];
}

/** A lambda, or the name of a function. */
export interface Callable {
  call(args: readonly Term[]): Term;
  /** The declared types of its parameters, where it has such. An `auto` one has none. */
  parameterTypes?(): readonly (ValueType | undefined)[];
  /** What it returns for arguments of these types. Nothing is written. */
  resultFor(parameters: readonly ParameterType[]): ValueType;
  /** Binds a lambda to a variable. The lambda is written at that place only once something calls it. */
  keepAs?(name: string): Term;
  /** Turns it into a function value with its own signature. */
  close(): Term;
}

export const NOTHING: Term = { code: "", type: T.VOID };
export const bool = (code: Code): Term => ({ code, type: T.BOOL });
export const status = (code: Code, type: StatusType = T.STATUS): Term => ({ code, type });
export const absent = (type: ValueType = T.VOID): Term => ({ code: "undefined", type: T.optional(type) });
export const isAbsent = (term: Term): boolean => term.code === "undefined";
/** Whether a condition or a status is known to be true, or to be false. */
export const truthOf = ({ code }: Term): boolean | undefined =>
  code === "true" ? true : code === "false" ? false : undefined;

export function open(reason: string, to: (type: ValueType) => Conversion | undefined): Term {
  return { ...NOTHING, open: { reason, to } };
}

export const ranked = (rank: number, apply: () => Term): Conversion => ({ rank, apply });

/** Gives a term a type of its own, for a use that supplies none. Refuses if that is not possible. */
export function closed(term: Term): Term {
  if (term.pointee && term.code === "") return { code: referenceTo(term.pointee), type: term.type, isNonNull: true };
  if (term.type.kind !== "void") return term;
  return term.callable?.close() ?? refuse(term.open?.reason ?? "a value is needed, and there is none");
}

/** What a pointer or a reference to a term is in TypeScript. */
export function referenceTo(term: Term): Code {
  if (T.changesInPlace(term.type)) return term.code;
  return term.place?.reference() ?? callRuntime("ref", term.code);
}

export function not(term: Term): Term {
  const code = term.opposite ?? negation(term.code);
  return { ...bool(code), opposite: term.code, whenTrue: term.whenFalse, whenFalse: term.whenTrue };
}

/** The same condition in another type. */
export const retyped = ({ code, opposite, whenTrue, whenFalse }: Term, type: ValueType): Term => ({
  code,
  type,
  opposite,
  whenTrue,
  whenFalse,
});

/** The value inside an optional. The generated code throws if there is none. */
export function unwrap(term: Term): Term {
  const { type } = term;
  if (type.kind !== "optional") return term;
  if (term.maybe) return term.maybe.value;
  if (isAbsent(term)) refuse("a null value is used");
  return { code: type.isEngaged ? term.code : callRuntime("present", term.code), type: type.value, root: term.root };
}

/** A value's code where TypeScript expects `type`. It adds `!` if needed, since C++ passes null handles unchecked. */
export function codeAs(term: Term, type: ValueType): Code {
  return T.mayBeAbsent(term.type) && !T.mayBeAbsent(type) && type.kind !== "typescript"
    ? `${parenthesize(term.code)}!`
    : term.code;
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

/** The facts left when only one of several sets holds: just that a subject is narrowed, if every set narrows it. */
export function commonNarrowing(first: readonly Fact[] = [], ...others: (readonly Fact[] | undefined)[]): Fact[] {
  const subjects = [...new Set(first.map(({ subject }) => subject))];
  return subjects
    .filter((each) => others.every((facts) => facts?.some(({ subject }) => subject === each)))
    .map((subject) => ({ subject }));
}
