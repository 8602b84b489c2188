// The methods of `APInt` and of strings.
import { binary } from "../operators.js";
import { refuse } from "../refusal.js";
import { callRuntime, dot, infix, invoke } from "../syntax.js";
import { bool, type Env, integerConstant, type Term } from "../terms.js";
import * as T from "../value-types.js";
import { aliases, callOverload, computed, type Methods, method, type Overload, own } from "./overloads.js";

const { APINT, BOOL, INT, STRING } = T;

type Reading = "signed" | "unsigned";

/** An `APInt` that has lost its width is taken at its value. */
const read = (term: Term, reading: Reading): Term => term.bits?.[reading] ?? term;
const against = (reading: Reading, operator: string, value: bigint): Overload[] =>
  computed([], (self, _, env) => binary(operator, read(self, reading), integerConstant(value, APINT), env));
const compared = (reading: Reading, operator: string): Overload[] =>
  computed([APINT], (self, [other], env) => binary(operator, read(self, reading), read(other, reading), env));
const extended = (reading: Reading): Overload[] =>
  computed([], (self) => ({ ...read(self, reading), type: T.integer(64, reading === "signed") }));

/** How many binary digits are left without those that match. */
const digitsWithout = (pattern: string): Overload[] =>
  computed([], (self) => ({
    code: `(${read(self, "unsigned").code}).toString(2).replace(${pattern}, "").length`,
    type: INT,
  }));

const APINT_METHODS: Methods = {
  getActiveBits: digitsWithout("/^0/"),
  popcount: digitsWithout("/0/g"),
  getBitWidth: computed([], ({ bits }) => bits?.width ?? refuse("the width of this 'APInt' is not kept")),
  getSExtValue: extended("signed"),
  ...aliases("getZExtValue getLimitedValue", extended("unsigned")),
  isNegative: against("signed", "<", 0n),
  isNonNegative: against("signed", ">=", 0n),
  isStrictlyPositive: against("signed", ">", 0n),
  isNonPositive: against("signed", "<=", 0n),
  isAllOnes: against("signed", "==", -1n),
  isZero: against("unsigned", "==", 0n),
  isOne: against("unsigned", "==", 1n),
  getBoolValue: against("unsigned", "!=", 0n),
  isPowerOf2: computed([], (self) => bool(callRuntime("isPowerOfTwo", read(self, "unsigned").code))),
  eq: compared("signed", "=="),
  ne: compared("signed", "!="),
  ...Object.fromEntries(
    Object.entries({ lt: "<", le: "<=", gt: ">", ge: ">=" }).flatMap(([name, operator]) => [
      [`s${name}`, compared("signed", operator)],
      [`u${name}`, compared("unsigned", operator)],
    ]),
  ),
};

const asking = (name: string): Overload[] => method([STRING], BOOL, (self, text) => invoke(self, name, text));

const STRING_METHODS: Methods = {
  ...aliases(
    "str data c_str getValue strref getStringRef",
    computed([], (self) => self),
  ),
  ...aliases(
    "size length",
    method([], INT, (self) => dot(callRuntime("stringToBytes", self), "length")),
  ),
  ...aliases("starts_with startswith", asking("startsWith")),
  ...aliases("ends_with endswith", asking("endsWith")),
  contains: asking("includes"),
  empty: method([], BOOL, (self) => infix(dot(self, "length"), "===", "0")),
  equals: computed([STRING], (self, [other], env) => binary("==", self, other, env)),
};

export function callScalarMethod(self: Term, name: string, args: readonly Term[], env: Env): Term | undefined {
  const overloads = own(
    self.type.kind === "string" ? STRING_METHODS : self.type.kind === "integer" ? APINT_METHODS : undefined,
    name,
  );
  return overloads && callOverload(name, overloads, self, args, env);
}
