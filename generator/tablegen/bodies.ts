import type { SourceLocation } from "../support/source.js";
import { compile } from "./compile.js";
import { Instance } from "./instance.js";
import { compileCondition } from "./operators/control.js";
import { compileJoin } from "./operators/index.js";
import { compileArguments, declareParameters, slotVariable } from "./parameters.js";
import type { Scope } from "./scope.js";
import { bitIndices } from "./selections.js";
import type { Assignment, BodyItem, RecordBody, StatementOf } from "./syntax/tree.js";
import { type Check, type Override, RecordClass, type Template } from "./template.js";
import { constant, type Expression, Frame, Uses } from "./values/expression.js";
import { bitsType, elementOf, STRING, type Type, UNSET } from "./values/types.js";
import { type Datum, Unknown } from "./values/values.js";

const UNKNOWN_NAME = Unknown.variable("NAME", STRING);
const UNKNOWN_FRAMES = [new Frame("rehearsal")];

export function defineClass(node: StatementOf<"class">, outer: Scope): void {
  const { database } = outer;
  const { name } = node;
  const location = outer.locate(node);
  if (database.typeAliases.has(name)) outer.fail(`'${name}' is already the name of a type`, node);
  const recordClass = database.classes.get(name) ?? new RecordClass(name, location);
  if (recordClass.parameters.length > 0 || !recordClass.template.isEmpty()) {
    database.fail(`class '${name}' is already defined`, location, [
      { message: "the first definition is here", location: recordClass.location },
    ]);
  }
  // A class that was forward-declared may already have subclasses, whose ancestry now changes too.
  const affected =
    database.classes.has(name) && node.body.bases.length > 0 ? [...database.classes.values()] : [recordClass];
  database.spend(affected.length, location);
  database.classes.set(name, recordClass);
  recordClass.reopen(location);
  const { template } = recordClass;
  const scope = recordScope(outer, template, undefined);
  const evaluate = ({ record }: Frame): Datum => record?.nameValue ?? UNKNOWN_NAME;
  scope.variables.set("NAME", { type: STRING, uses: Uses.frame, location, evaluate });
  declareParameters(scope, node.parameters, recordClass.parameters);
  for (const reference of node.body.bases) {
    if (scope.findClass(reference).isOrDerivesFrom(name))
      scope.fail(`class '${name}' cannot derive from itself`, reference);
  }
  compileBases(node.body.bases, template, scope);
  for (const other of affected) other.forgetAncestry();
  compileItems(node.body.items, template, scope);
  recordClass.complete = true;
  rehearseLater(outer, template, location, UNKNOWN_NAME);
}

export function recordScope(outer: Scope, template: Template, name: string | undefined): Scope {
  const scope = outer.child();
  scope.template = template;
  scope.record = { template, name };
  return scope;
}

/** Queues a class or def, as it is written, for a rehearsal; see by-products.ts. */
export function rehearseLater(
  { database }: Scope,
  template: Template,
  location: SourceLocation,
  name: Datum = UNKNOWN_NAME,
): void {
  const record = new Instance("", true, location, [], template, name);
  database.rehearsals.push({ record, bodies: UNKNOWN_FRAMES, visibleRecordCount: database.defs.size, concrete: false });
}

/** Begins a template with its bases, and then the enclosing `let`s. */
export function compileBases(bases: RecordBody["bases"], template: Template, scope: Scope): void {
  const { database } = scope;
  for (const reference of bases) {
    const base = scope.findClass(reference);

    template.inherit(database, base, compileArguments(reference, base, scope).values, scope.locate(reference));
  }
  template.openBody();
  for (const override of scope.overrides) template.assign(database, override);
}

export function compileItems(items: RecordBody["items"], template: Template, scope: Scope): void {
  if (items.length === 0) return;
  const inner = scope.child();
  for (const item of items) compileItem(item, template, inner);
}

function compileItem(item: BodyItem, template: Template, scope: Scope): void {
  const { database } = scope;
  switch (item.kind) {
    case "field": {
      const { declaration } = item;
      const { name, value } = declaration;
      if (name === "NAME") scope.fail("the name NAME is reserved", declaration);
      if (scope.variables.has(name)) scope.fail(`there is already a variable '${name}'`, declaration);
      const type = scope.resolveType(declaration.type);
      template.declare(database, name, type, item.mayStayUnresolved, constant(null, scope.locate(declaration)));
      if (value) assign({ at: declaration.at, name, mode: null, ranges: null, value }, template, scope);
      break;
    }
    case "assign":
      assign(item.assignment, template, scope);
      break;
    case "defvar":
      if (template.field(item.name)) scope.fail(`there is already a field '${item.name}'`, item);
      defineVariable(item, scope);
      break;
    default:
      template.addCheck(compileCheck(item, scope));
  }
}

function assign(assignment: Assignment, template: Template, scope: Scope): void {
  const { name, value, ranges } = assignment;
  const field = template.field(name);
  if (field && !ranges && value.kind === "identifier" && value.name === name) {
    scope.fail(`field '${name}' is set to itself; a field hides any template argument or def of its name`, value);
  }
  template.assign(scope.database, compileOverride(assignment, scope, field?.type));
}

export function compileOverride(assignment: Assignment, scope: Scope, type?: Type): Override {
  const { name, mode, ranges } = assignment;
  if (mode && ranges) scope.fail(`'let ${mode}' cannot set single bits`, assignment);
  const indices = ranges ? bitIndices(ranges, scope) : undefined;
  const value = compile(assignment.value, scope, indices ? bitsType(indices.length) : type);
  const location = scope.locate(assignment);
  const joinFor = mode ? (fieldType: Type) => compileJoin(mode, name, fieldType, location, scope.database) : undefined;
  return { name, location, indices, value, joinFor };
}

export function compileCheck(node: StatementOf<"assert" | "dump">, scope: Scope): Check {
  const condition = node.kind === "assert" ? compileCondition(node.condition, scope) : undefined;
  const message = compile(node.message, scope);
  if (!condition && message.type !== STRING && message.type.kind !== "record") {
    scope.fail(`dump prints a string or a record; use !repr for a value of type ${message.type}`, node.message);
  }
  return { condition, message, location: scope.locate(node) };
}

export function defineVariable(node: StatementOf<"defvar">, scope: Scope): void {
  const { name } = node;
  if (scope.variables.has(name)) scope.fail(`there is already a variable '${name}'`, node);
  const value = compile(node.value, scope);
  if (value.type.kind === "list" && elementOf(value.type) === UNSET && node.value.kind === "list") {
    scope.fail("this list needs the type of its elements, as in []<int>", node.value);
  }
  if (!scope.parent) defineGlobal(node, value, scope);
  else if (value.uses & (Uses.frame | Uses.field))
    scope.variables.set(name, slotVariable(scope, value, value.evaluate));
  else scope.variables.set(name, metered(value, scope));
}

export function defineGlobal(node: StatementOf<"defvar" | "defset">, value: Expression, scope: Scope): void {
  const { defs, globals } = scope.database;
  if (defs.has(node.name) || globals.has(node.name))
    scope.fail(`there is already a def or variable '${node.name}'`, node);
  globals.set(node.name, metered(value, scope));
}

/**
 * Charges each use of a variable to the step limit. A variable that is not constant is evaluated at each use, so a
 * chain of them can take exponential time.
 */
function metered(value: Expression, { database }: Scope): Expression {
  if (value.uses === 0) return value;
  const evaluate = (frame: Frame): Datum => {
    database.spend(10, value.location);
    return value.evaluate(frame);
  };
  return { ...value, evaluate };
}
