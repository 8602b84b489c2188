// Translates C++ statements to lines of TypeScript.
import type { Code } from "../../support/code.js";
import { outline } from "../syntax/outline.js";
import { Refusal, refuse } from "../syntax/refusal.js";
import type { Condition, Expression, If, Statement, Switch } from "../syntax/tree.js";
import { isInstanceType } from "../types/classes.js";
import { typeScriptType } from "../types/spelling.js";
import * as T from "../types/value-types.js";
import type { Body } from "../values/body.js";
import { condition, convert, enumToInteger, explicitConversion } from "../values/conversions.js";
import { convertInteger, isInteger } from "../values/integers.js";
import { ifElse, tidy } from "../values/lines.js";
import { closed, not, type Term, truthOf } from "../values/terms.js";
import { braces, isLiteral } from "../values/typescript.js";
import { evaluateAll } from "./expressions.js";
import { doWhile, forEach, loop } from "./loops.js";
import { declare } from "./variables.js";

export function run(statements: readonly Statement[], body: Body): void {
  const before = body.env.locals;
  for (const statement of statements) {
    if (body.hasExited) break;
    try {
      write(statement, body);
    } catch (error) {
      const { file } = body.env.scope;
      if (error instanceof Refusal && file?.path)
        error.location ??= { file: { path: file.path, text: file.text }, offset: statement.offset };
      throw error;
    }
  }
  if (body.env.emitReturn) reportDiagnostic(before, body);
}

/** A diagnostic in a variable is reported when the variable's block ends. */
function reportDiagnostic(before: ReadonlyMap<string, Term> | undefined, body: Body): void {
  for (const [name, term] of body.env.locals) {
    const isOwn = term.root !== undefined && "kind" in term.root && term.root.kind === "variable";
    if (isOwn && before?.get(name) !== term && isInstanceType(term.type, "InFlightDiagnostic"))
      body.exit(`throw ${term.code};`);
  }
}

function write(node: Statement, body: Body): void {
  if (node.kind === "expression") body.discard(body.evaluate(node.value));
  else if (node.kind === "variables")
    for (const each of node.variables) declare(each, (nodes) => evaluateAll(nodes, body), body);
  else if (node.kind === "return") leave(node.value && body.evaluate(node.value), body);
  else if (node.kind === "break" || node.kind === "continue") jump(node.kind, body);
  else if (node.kind === "local") declareType(node.offset, node.end, body);
  // Any other statement has its own scope.
  else body.within(body.env, () => nest(node, body));
}

function nest(node: Statement, body: Body): void {
  const test = (each: Condition): Term => runTest(each, body);
  if (node.kind === "block") run(node.body, body);
  else if (node.kind === "if") branch(node, body);
  else if (node.kind === "forEach") forEach(node, body);
  else if (node.kind === "loop") loop(node, body, test);
  else if (node.kind === "doWhile") doWhile(node.body, node.test, body, test);
  else if (node.kind === "switch") choose(node, body);
  else refuse("a 'case' stands inside another statement");
}

function leave(value: Term | undefined, body: Body): void {
  if (!value || !isInstanceType(value.type, "InFlightDiagnostic")) reportDiagnostic(undefined, body);
  if (!body.hasExited) (body.env.emitReturn ?? refuse("a 'return' stands outside a function"))(value);
}

function jump(keyword: "break" | "continue", body: Body): void {
  const jumps = body.env.jumps ?? refuse(`'${keyword}' stands outside a loop`);
  jumps[keyword === "break" ? "breaks" : "continues"] = true;
  body.exit(`${keyword};`);
}

function declareType(start: number, end: number, body: Body): void {
  const { scope } = body.env;
  const found = outline(scope.file ?? refuse("a local type is not translated here"), start, end, scope.namespace);
  const locals = [...found.map((each) => ({ outline: each, scope })), ...(scope.locals ?? [])];
  body.env = { ...body.env, scope: { ...scope, locals } };
}

function runTest(node: Condition, body: Body): Term {
  if (node.kind !== "variable") return asCondition(body.evaluate(node), body);
  declare(node, (nodes) => evaluateAll(nodes, body), body);
  return asCondition(body.narrowed(body.env.locals.get(node.name) ?? refuse("a condition has no value")), body);
}

const asCondition = (term: Term, body: Body): Term => (body.hasExited ? term : condition(term, body));

function operandsOf(node: Expression, operator: string): Expression[] {
  return node.kind === "binary" && node.operator === operator
    ? [...operandsOf(node.left, operator), ...operandsOf(node.right, operator)]
    : [node];
}

/** Whether a statement is short and always jumps away, so that it is safe to duplicate. */
function isExit(node: Statement): boolean {
  if (node.kind === "block") return node.body.length <= 2 && node.body.some(isExit);
  return node.kind === "return" || node.kind === "break" || node.kind === "continue";
}

/**
 * Splits `if (a || b) return;` into two statements, and `if (a && b)` into nested ones, for operands that need
 * statements.
 */
function split(node: If & Statement): readonly Statement[] | undefined {
  const { test, whenTrue, whenFalse, offset } = node;
  if (test.kind !== "binary" || whenFalse) return undefined;
  const operands = operandsOf(test, test.operator);
  if (test.operator === "||" && isExit(whenTrue))
    return operands.map((each) => ({ kind: "if", test: each, whenTrue, offset }));
  if (test.operator !== "&&") return undefined;
  return [
    operands.reduceRight<Statement>((inner, each) => ({ kind: "if", test: each, whenTrue: inner, offset }), whenTrue),
  ];
}

function branch(node: If & Statement, body: Body): void {
  if (node.start) write(node.start, body);
  const parts = split(node);
  const { lowerings } = body;
  const trial = parts && body.capture(() => runTest(node.test, body));
  if (parts && body.lowerings > lowerings) {
    run(parts, body);
    return;
  }
  if (trial) body.adopt(trial);
  const test = trial?.result ?? runTest(node.test, body);
  if (body.hasExited) return;
  const truth = truthOf(test);
  const only = truth ? node.whenTrue : node.whenFalse;
  if (truth !== undefined) {
    if (only) run([only], body);
    return;
  }
  const yes = body.capture(() => run([node.whenTrue], body), test.whenTrue);
  const no = body.capture(() => run(node.whenFalse ? [node.whenFalse] : [], body), test.whenFalse);
  const [first, second] = [tidy(yes.lines), tidy(no.lines)];
  if (first.length + second.length === 0) body.discard(test);
  else body.emit(first.length === 0 ? ifElse(not(test).code, second, []) : ifElse(test.code, first, second));
  body.join(yes, no);
}

function choose({ subject: node, body: statements }: Switch, body: Body): void {
  const given = closed(body.evaluate(node));
  const subject =
    given.type.kind === "enum" && given.type.enum.isBitEnum
      ? enumToInteger(given, given.type.enum)
      : given.type.kind === "boolean"
        ? convert(given, T.INT, body)
        : given;
  const type = subject.type.kind === "integer" ? subject.type : T.declarable(subject.type);
  const label = (value: Expression | undefined): Code => {
    if (!value) return "default:";
    const term = body.evaluate(value);
    const converted = explicitConversion(term, type, body)?.apply() ?? refuse("a case does not fit its switch");
    return `case ${isInteger(converted) && type.kind === "integer" ? convertInteger(converted, type).code : converted.code}:`;
  };
  const outer = body.env.jumps;
  const jumps = { breaks: false, continues: false };
  const cases: Code[] = [];
  for (const [index, statement] of statements.entries()) {
    if (statement.kind !== "case") continue;
    if (statements[index + 1]?.kind === "case") {
      cases.push(label(statement.value));
      continue;
    }
    // Repeats the statements that a case falls through to, since TypeScript can be set to reject falling through.
    const captured = body.capture(() => {
      body.env = { ...body.env, jumps };
      run(
        statements.slice(index + 1).filter(({ kind }) => kind !== "case"),
        body,
      );
      jumps.breaks ||= !body.hasExited;
      body.exit("break;");
    });
    const lines = tidy(captured.lines);
    const isBare = !lines.some((line) => /^(const|let) /.test(line));
    cases.push(
      `${label(statement.value)}${isBare ? lines.map((line) => `\n  ${line.replaceAll("\n", "\n  ")}`).join("") : ` ${braces(lines)}`}`,
    );
  }
  const isKnown =
    isLiteral(subject.code) ||
    body.isNarrowed(subject) ||
    (type.kind === "enum" && body.notes.has(subject.root, "assigned"));
  body.emit(`switch (${subject.code}${isKnown ? ` as ${typeScriptType(type)}` : ""}) ${braces(cases)}`);
  if (outer && jumps.continues) outer.continues = true;
  body.forgetVariables();
  body.hasExited = !jumps.breaks && statements.some((each) => each.kind === "case" && !each.value);
}
