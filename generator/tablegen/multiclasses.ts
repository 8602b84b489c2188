import { type Action, compileName, evaluateName, prefixed } from "./defs.js";
import { compileArguments, declareParameters, presetVariable } from "./parameters.js";
import type { Scope } from "./scope.js";
import type { ClassReference, StatementOf } from "./syntax/tree.js";
import type { Parameter, Parameterized, Template } from "./template.js";
import { constant, type Expression, Frame, Uses } from "./values/expression.js";
import { STRING } from "./values/types.js";

/** Its frame holds the template arguments and then NAME. */
export interface Multiclass extends Parameterized {
  /** Grows as the body is read. A use inside the body itself gets only the statements so far. */
  readonly actions: readonly Action[];
}

export function defineMulticlass(
  node: StatementOf<"multiclass">,
  outer: Scope,
  compileBody: (scope: Scope, sink: (action: Action) => void) => void,
): void {
  const { database } = outer;
  const { name } = node;
  const location = outer.locate(node);
  const earlier = database.multiclasses.get(name);
  if (earlier) {
    database.fail(`multiclass '${name}' is already defined`, location, [
      { message: "the first definition is here", location: earlier.location },
    ]);
  }
  if (node.bases.length === 0 && node.body.length === 0) outer.fail("a multiclass needs a body or a base", node);
  const scope = outer.child();
  scope.container = "multiclass";
  const parameters: Parameter[] = [];
  // A default can mention NAME, whose slot comes after those of the arguments.
  scope.frame = { slots: node.parameters.length };
  const prefix = presetVariable(scope, "NAME", STRING, Uses.name, location);
  scope.prefix = prefix;
  declareParameters(scope, node.parameters, parameters);
  scope.frame.slots++;
  const actions = node.bases.map((reference) => compileUse(reference, prefix, scope));
  database.multiclasses.set(name, { name, location, parameters, actions });
  compileBody(scope.child(), (action) => actions.push(action));
}

export function compileDefm(node: StatementOf<"defm">, scope: Scope): Action {
  const { database } = scope;
  const location = scope.locate(node);
  const written = compileName(node.name, scope);
  const name = written ?? prefixed(constant(database.newAnonymousName(), location), scope);
  const firstClass = node.bases.findIndex((reference, index) => index > 0 && database.classes.has(reference.name));
  const split = firstClass === -1 ? node.bases.length : firstClass;
  const uses = node.bases.slice(0, split).map((reference) => compileUse(reference, name, scope));
  const extend = compileExtension(node.bases.slice(split), scope);
  return (frame, surroundings) => {
    const extensions = extend ? [{ extend, frame }, ...surroundings.extensions] : surroundings.extensions;
    const inner = { ...surroundings, extensions, unnamed: surroundings.unnamed || !written };
    for (const use of uses) use(frame, inner);
  };
}

function compileUse(reference: ClassReference, name: Expression, scope: Scope): Action {
  const location = scope.locate(reference);
  const { database } = scope;
  const multiclass = database.multiclasses.get(reference.name);
  if (!multiclass) {
    if (database.classes.has(reference.name)) scope.fail(`'${reference.name}' is a class, not a multiclass`, reference);
    return database.failUnknown("multiclass", reference.name, location, database.multiclasses.keys());
  }
  const { values } = compileArguments(reference, multiclass, scope);
  const actions = multiclass.actions.slice();
  return (frame, surroundings) => {
    const inner = new Frame(frame.stage, [], values, frame);
    inner.slots[values.length] = evaluateName(database, name, frame);
    database.spend(20, location);
    database.enter({ keyword: "multiclass", name: multiclass.name, location });
    const within = { ...surroundings, defms: [location, ...surroundings.defms] };
    for (const action of actions) action(inner, within);
    database.leave();
  };
}

/** A defm's classes, and the `let`s around it, apply to each of its records after the record's own body. */
function compileExtension(
  references: readonly ClassReference[],
  scope: Scope,
): ((template: Template) => Template) | undefined {
  const { database, overrides } = scope;
  if (references.length === 0 && overrides.length === 0) return undefined;
  const bases = references.map((reference) => {
    const base = scope.findClass(reference);
    return { base, args: compileArguments(reference, base, scope).values, location: scope.locate(reference) };
  });
  const extended = new Map<Template, Template>();
  return (original) => {
    let template = extended.get(original);
    if (template) return template;
    template = original.clone();
    for (const { base, args, location } of bases) template.inherit(database, base, args, location);
    template.openBody();
    for (const override of overrides) template.assign(database, override);
    extended.set(original, template);
    return template;
  };
}
