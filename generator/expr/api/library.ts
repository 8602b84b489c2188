// The free functions of MLIR, LLVM and the standard library, other than algorithms.
import { runtimeValue } from "../../code.js";
import { coerce } from "../convert.js";
import { binary, conditional, not, unary } from "../operators.js";
import { callRuntime, dot } from "../syntax.js";
import { absent, bool, contextOf, type Env, integerConstant, open, type Term } from "../terms.js";
import * as T from "../value-types.js";
import { aliases, callOverload, computed, type Methods, method, type Overload, own } from "./overloads.js";
import { callRangeMethod } from "./ranges.js";

const { BOOL, TYPE } = T;

const isOk = computed([BOOL], (_, [result]) => result);
const isNotOk = computed([BOOL], (_, [result]) => not(result));
const onTypeOf = (parameter: string): Overload[] =>
  method([T.object(parameter)], TYPE, (_, value) => callRuntime("elementTypeOrSelf", dot(value, "type")));

const FUNCTIONS: Methods = {
  getElementTypeOrSelf: [
    ...method([TYPE], TYPE, (_, type) => callRuntime("elementTypeOrSelf", type)),
    ...onTypeOf("Value"),
    ...onTypeOf("TypedAttr"),
  ],
  getFlattenedTypes: method([T.object("TupleType")], T.arrayOf(TYPE), (_, tuple) =>
    callRuntime("flattenedTypes", tuple),
  ),
  verifyCompatibleShape: [
    ...method([TYPE, TYPE], BOOL, (_, a, b) => callRuntime("shapesAgree", a, b)),
    ...method([T.SHAPE, T.SHAPE], BOOL, (_, a, b) => callRuntime("shapesAgree", a, b)),
  ],
  isStrided: method([T.object("MemRefType")], BOOL, (_, type) => callRuntime("isStrided", type)),
  isOpaqueTypeWithName: computed([TYPE, T.STRING, T.STRING], (_, [type, dialect, name]) => {
    const opaque = callRuntime("dynCast", type.code, runtimeValue("OpaqueType"));
    return bool(callRuntime("sameValue", `${opaque}?.parameterValues`, `[${dialect.code}, ${name.code}]`));
  }),
  ...aliases(
    "isPowerOf2_32 isPowerOf2_64 has_single_bit",
    method([T.APINT], BOOL, (_, value) => callRuntime("isPowerOfTwo", value)),
  ),
  success: [...computed([], () => bool("true")), ...isOk],
  failure: [
    // It is also the empty `FailureOr`.
    ...computed([], () => ({
      ...open("'failure()' is no such value", (type) =>
        type.kind === "optional" ? absent(type) : type.kind === "boolean" ? bool("false") : undefined,
      ),
      ...bool("false"),
    })),
    ...isNotOk,
  ],
  to_string: method([T.APINT], T.STRING, (_, value) => `String(${value})`),
  "SymbolTable::getSymbolAttrName": method([], T.STRING, () => '"sym_name"'),
  "SymbolTable::getVisibilityAttrName": method([], T.STRING, () => '"sym_visibility"'),
  succeeded: isOk,
  failed: isNotOk,
};

export function callLibrary(name: string, args: readonly Term[], env: Env): Term | undefined {
  const [a, b] = args;
  if (args.length === 1 && ["move", "make_optional"].includes(name)) return a;
  const count = b ?? integerConstant(1n, T.INT);
  if (a?.iterator && (name === "next" || name === "prev")) return binary(name === "next" ? "+" : "-", a, count, env);
  if (a && (name === "drop_begin" || name === "drop_end")) {
    return callRangeMethod(a, { name: name === "drop_begin" ? "drop_front" : "drop_back" }, [count], env);
  }
  if (args.length === 1 && name === "to_underlying") return coerce(a, T.UINT64, env);
  if (args.length === 1 && name === "abs") {
    return conditional(binary("<", a, integerConstant(0n, T.INT), env), unary("-", a, env), a, env);
  }
  if (args.length === 2 && (name === "min" || name === "max"))
    return conditional(binary(name === "min" ? "<" : ">", b, a, env), b, a, env);
  const overloads = own(FUNCTIONS, name);
  return overloads && callOverload(name, overloads, contextOf(env), args, env);
}
