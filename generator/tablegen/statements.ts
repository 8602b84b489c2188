import { compileCheck, compileOverride, defineClass, defineGlobal, defineVariable } from "./bodies.js";
import { compile } from "./compile.js";
import type { Database } from "./database.js";
import { type Action, compileDef, type Surroundings } from "./defs.js";
import type { Instance } from "./instance.js";
import { runCheck } from "./instantiate.js";
import { isStackOverflow } from "./limits.js";
import { compileDefm, defineMulticlass } from "./multiclasses.js";
import { compileCondition } from "./operators/control.js";
import { presetVariable } from "./parameters.js";
import { Scope } from "./scope.js";
import { constantRanges } from "./selections.js";
import { ParsedFile } from "./syntax/parser.js";
import type { Inclusion } from "./syntax/preprocessor.js";
import type { Statement, StatementOf } from "./syntax/tree.js";
import { constant, EARLY, type Expression, Frame } from "./values/expression.js";
import { quote } from "./values/print.js";
import { elementOf, INT } from "./values/types.js";
import { causeOf, type Datum, integerOf, List } from "./values/values.js";

/** Takes each statement's action as soon as the statement is checked. */
type Sink = (action: Action) => void;

/** Checks and runs a file. Outside of loops and multiclasses, a statement runs before the next one is checked. */
export function runFile(database: Database, inclusion: Inclusion): void {
  const file = new ParsedFile(inclusion, database.limits);
  const scope = new Scope(database, file);
  const surroundings: Surroundings = { defms: [], extensions: [], unnamed: false, defsets: [] };
  compileStatements(file.statements, scope, (action) => action(new Frame("final"), surroundings));
  database.throwErrors();
}

function compileBlock(statements: readonly Statement[], scope: Scope): Action {
  const actions: Action[] = [];
  compileStatements(statements, scope, (action) => actions.push(action));
  return (frame, surroundings) => {
    for (const action of actions) action(frame, surroundings);
  };
}

function compileStatements(statements: readonly Statement[], scope: Scope, sink: Sink): void {
  for (const statement of statements) {
    try {
      compileStatement(statement, scope, sink);
    } catch (error) {
      if (!(error instanceof RangeError) || scope.parent) throw error;
      if (!isStackOverflow(error)) scope.fail("this makes a value that is too large", statement);
      scope.fail("evaluation is nested more deeply than the stack allows; does a recursion never end?", statement);
    }
  }
}

function compileStatement(node: Statement, scope: Scope, sink: Sink): void {
  const { database } = scope;
  switch (node.kind) {
    case "def":
      sink(compileDef(node, scope));
      break;
    case "defm":
      sink(compileDefm(node, scope));
      break;
    case "class":
      requireTopLevel(node, scope);
      defineClass(node, scope);
      break;
    case "multiclass":
      requireTopLevel(node, scope);
      defineMulticlass(node, scope, (inner, add) => compileStatements(node.body, inner, add));
      break;
    case "defvar":
      defineVariable(node, scope);
      break;
    case "defset":
      defineSet(node, scope, sink);
      break;
    case "deftype":
      defineType(node, scope);
      break;
    case "include": {
      const { file } = scope;
      scope.file = new ParsedFile(file.includes[node.index], database.limits);
      compileStatements(scope.file.statements, scope, sink);
      scope.file = file;
      break;
    }
    case "let": {
      const inner = node.braced ? scope.child() : scope;
      const { overrides } = scope;
      inner.descend(node);
      inner.overrides = [
        ...scope.overrides,
        ...node.assignments.map((assignment) => compileOverride(assignment, scope)),
      ];
      compileStatements(node.body, inner, sink);
      inner.depth--;
      inner.overrides = overrides;
      break;
    }
    case "foreach":
      sink(compileForeach(node, scope));
      break;
    case "if":
      sink(compileIf(node, scope));
      break;
    default: {
      const check = compileCheck(node, scope);
      sink((frame) => runCheck(database, check, frame));
    }
  }
}

function loopScope(node: Statement, outer: Scope): Scope {
  const scope = outer.child();
  scope.descend(node);
  if (!outer.container) {
    scope.container = "loop";
    scope.frame = { slots: 0 };
  }
  return scope;
}

function requireTopLevel(node: Statement, scope: Scope): void {
  const place = scope.container === "loop" ? "a foreach or an if" : "a multiclass";
  if (scope.container) scope.fail(`a ${node.kind} cannot be defined inside ${place}`, node);
}

function defineSet(node: StatementOf<"defset">, scope: Scope, sink: Sink): void {
  const type = scope.resolveType(node.type);
  if (type.kind !== "list") scope.fail(`a defset must be a list, not ${type}`, node.type);
  if (scope.container === "multiclass") requireTopLevel(node, scope);
  const members: Instance[] = [];
  const defset = { element: type.element, members };
  scope.descend(node);
  compileStatements(node.body, scope, (action) =>
    sink((frame, surroundings) => action(frame, { ...surroundings, defsets: [...surroundings.defsets, defset] })),
  );
  scope.depth--;
  defineGlobal(node, constant(new List(members.slice(), type.element), scope.locate(node)), scope);
}

function defineType(node: StatementOf<"deftype">, scope: Scope): void {
  const { typeAliases, classes } = scope.database;
  if (scope.container === "multiclass") requireTopLevel(node, scope);
  if (typeAliases.has(node.name) || classes.has(node.name)) scope.fail(`there is already a type '${node.name}'`, node);
  const type = scope.resolveType(node.type);
  if (type.kind === "record") scope.fail("a deftype cannot stand for a class", node.type);
  typeAliases.set(node.name, type);
}

function compileLoopValues(node: StatementOf<"foreach">, scope: Scope): Expression {
  const [{ first, last }] = node.ranges;
  if (!node.braced && !last) {
    const values = compile(first, scope);
    if (values.type.kind === "list") return values;
    if (values.uses !== 0 || integerOf(values.evaluate(EARLY)) === undefined) {
      scope.fail(`a foreach needs a list or a range, not a value of type ${values.type}`, first);
    }
  }
  return constant(new List(constantRanges(node.ranges, scope), INT), scope.locate(first));
}

function compileForeach(node: StatementOf<"foreach">, outer: Scope): Action {
  const { database } = outer;
  const values = compileLoopValues(node, outer);
  const scope = loopScope(node, outer);
  const slot = scope.frame.slots;
  presetVariable(scope, node.name, elementOf(values.type), 0, scope.locate(node));
  const body = compileBlock(node.body, scope.child());
  return (frame, surroundings) => {
    const list = values.evaluate(frame);
    if (!(list instanceof List)) return failUnresolved(database, "the list of this foreach", values, list);
    for (const item of list.items) {
      database.spend(8, values.location);
      const turn = frame.copy(frame.stage);
      turn.slots[slot] = item;
      body(turn, surroundings);
    }
  };
}

function compileIf(node: StatementOf<"if">, outer: Scope): Action {
  const condition = compileCondition(node.condition, outer);
  const whenTrue = compileBlock(node.whenTrue, loopScope(node, outer));
  const whenFalse = compileBlock(node.whenFalse, loopScope(node, outer));
  return (frame, surroundings) => {
    const value = condition.evaluate(frame);
    const truth = integerOf(value) ?? failUnresolved(outer.database, "the condition of this if", condition, value);
    (truth === 0n ? whenFalse : whenTrue)(frame, surroundings);
  };
}

function failUnresolved(database: Database, what: string, { location }: Expression, value: Datum): never {
  const cause = causeOf([value]);
  return database.fail(`${what} cannot be resolved: it stays ${quote(value)}`, location, cause && [cause]);
}
