import type { SourceLocation } from "../support/source.js";
import type { Scope } from "./scope.js";
import type { ClassReference, Declaration } from "./syntax/tree.js";
import type { Parameter, Parameterized } from "./template.js";
import { coerce, EARLY, type Expression, type Frame, Uses } from "./values/expression.js";
import type { Type } from "./values/types.js";
import { BitString, type Datum, List, Unknown } from "./values/values.js";

/** A variable in the next slot of the scope's frame. `compute` fills the slot on first use. */
export function slotVariable(
  scope: Scope,
  { type, uses, location }: Omit<Expression, "evaluate">,
  compute: (frame: Frame, slot: number) => Datum,
): Expression {
  const slot = scope.frame.slots++;
  const evaluate = (frame: Frame): Datum => {
    const known = frame.slots[slot];
    if (known !== undefined) return known;
    const value = compute(frame, slot);
    frame.slots[slot] = value;
    return value;
  };
  return { type, uses: uses | Uses.frame, location, evaluate };
}

/** A variable whose slot is filled before it is used, except in a rehearsal. */
export function presetVariable(
  scope: Scope,
  name: string,
  type: Type,
  uses: number,
  location: SourceLocation,
): Expression {
  const variable = slotVariable(scope, { type, uses, location }, () => Unknown.variable(name, type));
  scope.variables.set(name, variable);
  return variable;
}

/** Template arguments take the first slots of a new frame. */
export function declareParameters(scope: Scope, declarations: readonly Declaration[], into: Parameter[]): void {
  scope.frame = { slots: 0 };
  for (const declaration of declarations) {
    const { name } = declaration;
    if (name === "NAME") scope.fail("the name NAME is reserved", declaration);
    if (scope.variables.has(name)) scope.fail(`there is already a template argument '${name}'`, declaration);
    const type = scope.resolveType(declaration.type);
    const written = declaration.value && scope.compile(declaration.value, type);
    const coerced = written && coerce(scope.database, written, type, "template argument", name);
    // A default that is unset, even in part, counts as none.
    const fallback = coerced && (coerced.uses !== 0 || isComplete(coerced.evaluate(EARLY))) ? coerced : undefined;
    into.push({ name, type, fallback });
    const variable = slotVariable(scope, { type, uses: 0, location: scope.locate(declaration) }, (frame, slot) => {
      const given = frame.args?.[slot];
      if (given && frame.caller) return given.evaluate(frame.caller);
      return frame.args && fallback ? fallback.evaluate(frame) : Unknown.variable(name, type);
    });
    scope.variables.set(name, variable);
  }
}

function isComplete(value: Datum): boolean {
  if (value instanceof List) return value.items.every(isComplete);
  return value instanceof BitString ? value.bits.every(isComplete) : value !== null;
}

export interface Arguments {
  /** By parameter, with gaps for defaults. */
  readonly values: readonly (Expression | undefined)[];
  /** The parameter of each argument, in the order written. */
  readonly order: readonly number[];
}

export function compileArguments(reference: ClassReference, target: Parameterized, scope: Scope): Arguments {
  const { database } = scope;
  const { parameters } = target;
  const values = new Array<Expression | undefined>(parameters.length);
  const order: number[] = [];
  const declared = [{ message: `'${target.name}' is declared here`, location: target.location }];
  let sawName = false;
  for (const { name, value } of reference.args) {
    let index = order.length;
    if (name !== null) {
      sawName = true;
      index = parameters.findIndex((parameter) => parameter.name === name);
      if (index === -1)
        database.fail(`'${target.name}' has no template argument '${name}'`, scope.locate(value), declared);
      if (value.kind === "literal" && value.value === null) scope.fail("an argument with a name cannot be '?'", value);
      if (values[index]) scope.fail(`template argument '${name}' is given twice`, value);
    } else if (sawName) scope.fail("an argument without a name cannot follow one with a name", value);
    else if (index >= parameters.length) {
      const count = `${parameters.length} template argument${parameters.length === 1 ? "" : "s"}`;
      database.fail(
        `'${target.name}' takes ${count}, but is given ${reference.args.length}`,
        scope.locate(value),
        declared,
      );
    }
    const parameter = parameters[index];
    values[index] = coerce(
      database,
      scope.compile(value, parameter.type),
      parameter.type,
      "template argument",
      parameter.name,
    );
    order.push(index);
  }
  for (let index = 0; index < parameters.length; index++) {
    if (values[index] || parameters[index].fallback) continue;
    const message = `'${target.name}' needs a value for its template argument '${parameters[index].name}'`;
    database.fail(message, scope.locate(reference), declared);
  }
  return { values, order };
}
