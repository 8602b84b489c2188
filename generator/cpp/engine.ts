// An expression may hold a lambda, whose statements hold expressions, and a conversion may call a function. To avoid
// import cycles, the lower folders call the higher ones through this interface.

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
  /** Converts by a constructor or a conversion operator. */
  userConversion(term: Term, to: ValueType, body: Body): Conversion | undefined;
  /** Wraps a function to give it another signature. */
  asFunction(term: Term, to: FunctionType, body: Body): Conversion | undefined;
  /** Converts to text, as a stream would write the value. */
  toText(term: Term, body: Body): Term;
  /** Calls a function that is translated separately, not inlined. */
  callTranslated(target: Target, args: readonly Term[], body: Body): Term;
}
