// Writes a small function where it is called: those of the library, one-line members, and lambdas that are used once.
import { identifiersIn, type Script, type Statement } from "../syntax/tree.js";
import type { ValueType } from "../types/types.js";
import * as T from "../types/value-types.js";
import type { Body, Env } from "../values/body.js";
import { convert } from "../values/conversions.js";
import { NOTHING, status, type Term } from "../values/terms.js";
import { hasEffect } from "../values/typescript.js";
import { scriptTerm } from "./scripts.js";

export interface Inlined {
  readonly env: Env;
  readonly code: readonly Statement[] | Script;
  readonly args: readonly (readonly [name: string, value: Term])[];
  /** Undefined for `auto`. */
  readonly result: ValueType | undefined;
}

function holds(tree: unknown, kinds: readonly string[]): boolean {
  if (typeof tree !== "object" || tree === null) return false;
  const kind = Reflect.get(tree, "kind");
  return kinds.includes(kind) || (kind !== "lambda" && Object.values(tree).some((child) => holds(child, kinds)));
}

/** The names inside the loops and lambdas of a tree. */
function repeatedIn(tree: unknown): string[] {
  if (typeof tree !== "object" || tree === null) return [];
  const isRepeating = ["forEach", "loop", "lambda"].includes(Reflect.get(tree, "kind"));
  return isRepeating ? identifiersIn({ ...tree, range: undefined }) : Object.values(tree).flatMap(repeatedIn);
}

/** Whether the statements have no `return` before the last one. */
export const isStraight = (statements: readonly Statement[]): boolean =>
  !holds(statements.at(-1)?.kind === "return" ? statements.slice(0, -1) : statements, ["return"]);

/** Whether the statements are a single `return`, with no assignment in it. */
export const isOneValue = (statements: readonly Statement[]): boolean =>
  statements.length === 1 && statements[0].kind === "return" && !holds(statements, ["assign", "step"]);

export function inline({ env, code, args, result }: Inlined, body: Body): Term {
  const mentions = identifiersIn(code);
  const isScript = "kind" in code;
  const hasStatements = !isScript && code.some(({ kind }) => kind !== "return");
  // Finds names that may be evaluated many times: in a loop or a lambda. An island is opaque, so it may repeat any.
  const repeated = new Set(isScript ? code.text.match(/(?<==>.*\$)\w+/g) : repeatedIn(code));
  const hasIsland = holds(code, ["island"]);
  const settled = (term: Term, name: string, uses: number): Term => {
    if (uses === 0 && hasEffect(term.code)) body.discard(term);
    const mustPin =
      uses > 1 || (uses === 1 && (hasIsland || repeated.has(name) || (hasStatements && hasEffect(term.code))));
    return mustPin && !(term.place && !hasEffect(term.code)) && !term.segments ? body.pin(term, name) : term;
  };
  const selfUses = isScript ? (code.text.match(/\$(?!\w)/g)?.length ?? 0) : hasStatements ? 2 : 1;
  const self = env.self && (selfUses > 1 || hasEffect(env.self.code) ? settled(env.self, "self", selfUses) : env.self);
  const locals = new Map(env.locals);
  for (const [name, value] of args)
    locals.set(
      name,
      value.pack ? value : settled(value, name || "value", mentions.filter((each) => each === name).length),
    );

  return body.within({ ...env, self, locals, emitReturn: undefined }, () => {
    const last = isScript ? undefined : code.at(-1);
    if (!isScript) body.engine.run(last?.kind === "return" ? code.slice(0, -1) : code, body);
    const value = isScript
      ? scriptTerm(code.text, body)
      : last?.kind === "return" && last.value
        ? body.evaluate(last.value)
        : NOTHING;
    // The library's `Checked` is for what throws when it fails.
    const isChecked = result?.kind === "status" && result.throws;
    if (!result) return value;
    if (result.kind !== "void" && !isChecked) return convert(value, result, body);
    body.discard(value);
    return isChecked ? status("true", T.PARSE_RESULT) : NOTHING;
  });
}
