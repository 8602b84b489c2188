// How the tables in this folder describe a function of MLIR's C++ API, and how a call picks one.
import type { Code } from "../../code.js";
import { tryCoerce } from "../convert.js";
import { refuse } from "../refusal.js";
import { dot } from "../syntax.js";
import type { Env, Term } from "../terms.js";
import type { ValueType } from "../types.js";
import { describe, required } from "../value-types.js";

export interface Overload {
  readonly parameters: readonly ValueType[];
  /** For a function that is no method, `self` is the context. */
  build(self: Term, args: readonly Term[], env: Env): Term;
}

export type Methods = Readonly<Record<string, readonly Overload[]>>;
/** By the class's name, without `mlir::` or `llvm::`. */
export type MethodTables = Readonly<Record<string, Methods>>;

export const own = <T>(table: Readonly<Record<string, T>> | undefined, name: string): T | undefined =>
  table && Object.hasOwn(table, name) ? table[name] : undefined;

/** One that works on terms. */
export const computed = (parameters: readonly ValueType[], build: Overload["build"]): Overload[] => [
  { parameters, build },
];

/** One that only puts code together. */
export function method(
  parameters: readonly ValueType[],
  type: ValueType,
  write: (self: Code, ...args: Code[]) => Code,
): Overload[] {
  return computed(parameters, (self, args) => ({ code: write(self.code, ...args.map(({ code }) => code)), type }));
}

/** A getter that is a property in TypeScript. */
export const field = (path: string, type: ValueType): Overload[] => method([], type, (self) => dot(self, path));

/** Gives each of several names the same meaning. */
export const aliases = (names: string, overloads: readonly Overload[]): Methods =>
  Object.fromEntries(names.split(" ").map((name) => [name, overloads]));

export function callOverload(
  name: string,
  overloads: readonly Overload[],
  self: Term,
  args: readonly Term[],
  env: Env,
): Term {
  const likeness = ({ parameters }: Overload): number =>
    args.filter((arg, index) => required(arg.type).kind === required(parameters[index]).kind).length;
  const candidates = overloads.filter(({ parameters }) => parameters.length === args.length);
  for (const overload of candidates.sort((a, b) => likeness(b) - likeness(a))) {
    const converted = args.flatMap((arg, index) => tryCoerce(arg, overload.parameters[index], env) ?? []);
    if (converted.length === args.length) return overload.build(self, converted, env);
  }
  const unknown = args.find((arg) => arg.type.kind === "void")?.open?.reason;
  return refuse(unknown ?? `'${name}' is not known for (${args.map(({ type }) => describe(type)).join(", ")})`);
}
