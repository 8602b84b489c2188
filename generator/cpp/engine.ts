// An expression may hold a lambda, whose statements hold expressions, and a conversion may call a function. So the lower
// folders reach the higher ones through this interface, and no file imports one that imports it.

import type { Target } from "./calls/functions.js";
import type { Program } from "./program/program.js";
import type { Expression, Statement } from "./syntax/tree.js";
import type { FunctionType, ValueType } from "./types/types.js";
import type { Body } from "./values/body.js";
import type { Conversion, Term } from "./values/terms.js";

export interface Engine {
  readonly program: Program;
  evaluate(node: Expression, body: Body): Term;
  /** Writes statements whose variables stay in scope afterwards. */
  run(statements: readonly Statement[], body: Body): void;
  /** By a constructor or a conversion operator. */
  userConversion(term: Term, to: ValueType, body: Body): Conversion | undefined;
  /** Wraps a function whose signature differs. */
  asFunction(term: Term, to: FunctionType, body: Body): Conversion | undefined;
  /** As a stream would write it. */
  toText(term: Term, body: Body): Term;
  /** Calls a function that is translated by itself. */
  callTranslated(target: Target, args: readonly Term[], body: Body): Term;
}
