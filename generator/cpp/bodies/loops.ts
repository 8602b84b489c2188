import type { Code } from "../../support/code.js";
import { nameIfUsed } from "../../support/unused-parameters.js";
import { zipped } from "../calls/intrinsics.js";
import { listOf } from "../calls/user-conversions.js";
import { refuse } from "../syntax/refusal.js";
import {
  type Condition,
  type ForEach,
  identifierOf,
  identifiersIn,
  type Loop,
  type Statement,
  type Variable,
} from "../syntax/tree.js";
import type { IntegerType } from "../types/types.js";
import * as T from "../types/value-types.js";
import type { Body } from "../values/body.js";
import { conversion, plainArray } from "../values/conversions.js";
import { convertInteger, isInteger, rangeOf } from "../values/integers.js";
import { headed, tidy } from "../values/lines.js";
import { itemOf } from "../values/places.js";
import { bool, not, type Term, truthOf } from "../values/terms.js";
import { braces, dot } from "../values/typescript.js";
import { bindVariable, declaredType, isReassigned, variableTerm } from "./variables.js";

/** Writes a condition, which may declare a variable. */
export type Test = (node: Condition) => Term;

interface Pass {
  readonly lines: Code[];
  readonly breaks: boolean;
  readonly continues: boolean;
}

/** Translates a loop's body. `before` declares the variables that each iteration starts with. */
function round(statement: Statement, body: Body, before: () => void = () => {}): Pass {
  const jumps = { breaks: false, continues: false };
  const { lines } = body.capture(() => {
    body.env = { ...body.env, jumps };
    before();
    body.engine.run([statement], body);
  });
  return { lines: tidy(lines), ...jumps };
}

export function forEach({ variable, range, body: statement }: ForEach, body: Body): void {
  const { notes } = body;
  const given = body.evaluate(range);
  const list = listOf(given, body);
  const declared = declaredType(variable.type, body);
  const keys: readonly object[] = variable.bindings ?? [variable];
  const zip = zipped.get(given);
  body.forgetVariables();
  const isWritten =
    keys.some((key) => isReassigned(key, body)) || (zip !== undefined && notes.has(variable, "changed"));
  const isReference = zip !== undefined || (variable.type.reference !== undefined && !variable.type.isConst);
  if (isWritten && isReference) {
    byIndex(variable, zip?.lists ?? [list], zip?.isCounted, statement, body);
    return;
  }
  const source = list.type.kind === "array" && list.type.element.kind === "boolean" ? plainArray(list) : list;
  const element = list.type.kind === "array" ? list.type.element : refuse("a loop is not over a list");
  const isCopied = !variable.type.reference && !zip && keys.some((key) => notes.has(key, "changed"));
  const parts =
    variable.bindings && element.kind === "tuple" ? element.items : variable.bindings ? undefined : [element];
  const converted =
    declared && !(declared.kind === "integer" && element.kind === "integer" && element.isNumber && element.range)
      ? conversion({ code: "item", type: element }, declared, body)
      : undefined;
  const isDirect =
    parts?.length === keys.length &&
    !isWritten &&
    !isCopied &&
    (!converted || body.capture(converted.apply).result.code === "item");
  let names: string[] = [];
  const { lines } = round(statement, body, () => {
    names = (isDirect ? (variable.bindings ?? [variable]) : [{ name: "item" }]).map(({ name }) => body.fresh(name));
    if (!isDirect) bindVariable(variable, { code: names[0], type: element, root: list.root }, declared, body);
    else
      for (const [index, key] of (variable.bindings ?? [variable]).entries()) {
        const type =
          declared?.kind === "integer" && element.kind === "integer"
            ? { ...declared, range: element.range, isNumber: element.isNumber }
            : (declared ?? parts[index]);
        const term = variableTerm(key, names[index], type, body);
        // Changing the item changes its list, so the list is noted as changed too.
        if (notes.has(key, "changed")) for (const each of zip?.lists ?? [list]) notes.add(each.root, "changed");
        body.bind(key.name, T.changesInPlace(type) && isReference ? { ...term, place: undefined } : term);
      }
  });
  const pattern = names.map((name) => nameIfUsed(name, lines)).join(", ");
  body.emit(headed(`for (const ${isDirect && variable.bindings ? `[${pattern}]` : pattern} of ${source.code})`, lines));
}

/**
 * Loops by index, so that the body can assign to the items. `isCounted` is true for `enumerate`, false for `zip`, and
 * undefined for one plain list.
 */
function byIndex(
  variable: Variable,
  given: readonly Term[],
  isCounted: boolean | undefined,
  statement: Statement,
  body: Body,
): void {
  const lists = given.map((list) => body.pin(list, "items"));
  let index = "";
  const { lines } = round(statement, body, () => {
    index = body.fresh("index");
    const items = [
      ...(isCounted ? [{ code: index, type: T.SIZE }] : []),
      ...lists.map((list) => itemOf(list, index, body)),
    ];
    const whole: Term =
      isCounted === undefined
        ? items[0]
        : {
            code: `[${items.map(({ code }) => code).join(", ")}]`,
            type: T.tupleOf(...items.map(({ type }) => type)),
            items,
          };
    if (!variable.bindings) body.bind(variable.name, whole);
    else if (!whole.items) bindVariable(variable, whole, undefined, body);
    else
      for (const [at, { name }] of variable.bindings.entries())
        body.bind(name, items[at] ?? refuse("a binding has no item"));
  });
  const bounds = lists.map((list) => `${index} < ${dot(list.code, "length")}`).join(" && ");
  body.emit(headed(`for (let ${index} = 0; ${bounds}; ${index}++)`, lines));
}

/** `for (T i = a; i < n; ++i)`, whose counter neither wraps nor needs to be a bigint when `n` is small. */
function counted({ start, test, step, body: statement }: Loop, body: Body, runTest: Test): boolean {
  const [counter, ...others] = start?.kind === "variables" ? start.variables : [];
  const isStep = step?.kind === "step" && step.operator === "+" && identifierOf(step.target) === counter?.name;
  if (
    !start ||
    !isStep ||
    !counter.value ||
    test?.kind !== "binary" ||
    identifierOf(test.left) !== counter.name ||
    isReassigned(counter, body)
  )
    return false;
  if (!["<", "<=", "!="].includes(test.operator) || identifiersIn([others, test.right]).includes(counter.name))
    return false;
  const { value } = counter;
  const captured = body.capture(() => {
    const first = body.evaluate(value);
    const declared = declaredType(counter.type, body) ?? T.declarable(first.type);
    if (others.length > 0) body.engine.run([{ ...start, kind: "variables", variables: others }], body);
    body.forgetVariables();
    const bound = body.capture(() => body.evaluate(test.right));
    if (
      !isInteger(first) ||
      declared.kind !== "integer" ||
      !declared.width ||
      bound.lines.length > 0 ||
      !isInteger(bound.result)
    )
      return false;
    const [least, most] = [rangeOf(convertInteger(first, declared))[0], rangeOf(bound.result)[1]];
    if (least < 0n || (test.operator === "!=" && (least !== 0n || rangeOf(bound.result)[0] < 0n))) return false;
    const limit = 2n ** BigInt(declared.width - Number(declared.signed)) - (test.operator === "<=" ? 1n : 0n);
    // Only an unsigned counter can wrap. Signed overflow is undefined, so a signed one is assumed to reach its bound.
    if (most >= limit && !declared.signed) return false;
    const type: IntegerType = {
      ...declared,
      range: [least, most < limit ? most : limit - 1n],
      isNumber: declared.width > 32 && most < 2n ** 33n,
    };
    const name = body.fresh(counter.name);
    body.bind(counter.name, variableTerm(counter, name, type, body));
    const head = `for (let ${name} = ${convertInteger(first, type).code}; ${runTest(test).code}; ${name}++)`;
    body.emit(headed(head, round(statement, body).lines));
    return true;
  });
  if (captured.result) body.adopt(captured);
  return captured.result;
}

export function loop(node: Loop, body: Body, runTest: Test): void {
  if (counted(node, body, runTest)) return;
  const { start, test, step, body: statement } = node;
  if (start) body.engine.run([start], body);
  body.forgetVariables();
  const asked = body.capture(() => ({ term: test ? runTest(test) : bool("true"), env: body.env }));
  const isPlain = asked.lines.length === 0;
  const pass = round(statement, body, () => {
    const term = isPlain ? asked.result.term : runTest(test ?? refuse("a loop has no test"));
    if (!isPlain && truthOf(term) !== true)
      body.emit(truthOf(term) === false ? "break;" : `if (${not(term).code}) break;`);
    body.facts = [...body.facts, ...(term.whenTrue ?? [])];
  });
  const steps = step ? tidy(body.capture(() => body.discard(body.evaluate(step))).lines) : [];
  const fitsHead = steps.every((line) => !/^(const|let|if|for|throw)\b|\n/.test(line));
  if (!fitsHead && pass.continues) refuse("a loop with 'continue' has a step that needs statements");
  const goesOn = isPlain ? asked.result.term.code : "true";
  const head =
    steps.length > 0 && fitsHead
      ? `for (; ${goesOn}; ${steps.map((line) => line.slice(0, -1)).join(", ")})`
      : `while (${goesOn})`;
  if (goesOn !== "false") body.emit(headed(head, [...pass.lines, ...(fitsHead ? [] : steps)]));
  if (truthOf(asked.result.term) === true && !pass.breaks) body.hasExited = true;
}

export function doWhile(statement: Statement, test: Condition, body: Body, runTest: Test): void {
  body.forgetVariables();
  const pass = round(statement, body);
  const asked = body.capture(() => runTest(test));
  if (asked.lines.length === 0) {
    body.emit(`do ${braces(pass.lines)} while (${asked.result.code});`);
    return;
  }
  if (pass.continues) refuse("a loop with 'continue' has a test that needs statements");
  const ending = tidy([...asked.lines, `if (${not(asked.result).code}) break;`]);
  body.emit(headed("while (true)", [braces(pass.lines), ...ending]));
}
