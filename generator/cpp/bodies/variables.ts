// Local variables, and how each is declared in TypeScript.
import { type Code, runtimeValue } from "../../support/code.js";
import { construct, constructNamed, zeroOf } from "../calls/construct.js";
import { findField } from "../calls/members.js";
import { fieldsOf } from "../calls/structs.js";
import { resolveParameter } from "../names/resolve.js";
import { refuse } from "../syntax/refusal.js";
import { identifierOf, lastPart, type TypeNode, type Variable } from "../syntax/tree.js";
import { isInstanceType } from "../types/classes.js";
import { referredType, typeScriptType } from "../types/spelling.js";
import type { ValueType } from "../types/types.js";
import * as T from "../types/value-types.js";
import type { Body } from "../values/body.js";
import { convert } from "../values/conversions.js";
import { copied } from "../values/copies.js";
import { convertKeepingNumber, isInteger } from "../values/integers.js";
import { dereference, tupleItem } from "../values/places.js";
import { closed, codeAs, isAbsent, type Place, type Term, truthOf } from "../values/terms.js";
import { literalOf } from "../values/text.js";
import { hasEffect, isIdentifier, parenthesize } from "../values/typescript.js";

/** `key` is the variable's declaration, which identifies it in `Notes`. */
export const isReassigned = (key: object, body: Body): boolean =>
  body.notes.has(key, "assigned") || body.notes.has(key, "boxed");

/** An assignment statement. `x = x + 1` is shortened to `x++`. */
function assignment(name: Code, value: Code): Code {
  const [, operator] = (value.startsWith(name) && /^ ([-+]) 1n?$/.exec(value.slice(name.length))) || [];
  return operator ? `${name}${operator}${operator};` : `${name} = ${value};`;
}

/** The term for a TypeScript variable. A write to it is noted, which changes how the next pass declares it. */
export function variableTerm(key: object, name: Code, type: ValueType, body: Body): Term {
  const { notes, depth } = body;
  const place: Place = {
    type,
    assign(value) {
      notes.add(key, "assigned");
      if (body.depth > depth) notes.add(key, "assigned from inside");
      if (T.mayBeAbsent(value.type)) notes.add(key, "may be null");
      body.emit(assignment(name, codeAs(value, type)));
      body.forget(name, type.kind === "optional" && !T.mayBeAbsent(value.type));
    },
    reference() {
      notes.add(key, "boxed");
      return name;
    },
  };
  return { code: name, type, root: key, place };
}

/** A variable that is held in a `Ref`. */
export function boxedTerm(key: object, name: Code, type: ValueType, body: Body): Term {
  const term = body.capture(() => dereference({ code: name, type: { kind: "pointer", target: type } }, body)).result;
  const { place } = term;
  const reference = (): Code => {
    // Code that gets the reference may change the value, so earlier facts about it no longer hold.
    body.forget(term.code);
    return name;
  };
  return { ...term, type: referredType(type), root: key, place: place && { ...place, reference } };
}

/** Declares a local variable. If `declared` is undefined, the variable takes the type of its value. */
export function declareVariable(
  key: object,
  wanted: string,
  given: Term,
  declared: ValueType | undefined,
  body: Body,
): Term {
  const { notes } = body;
  const isVariable = isReassigned(key, body);
  if (!declared && given.callable?.keepAs) return given.callable.keepAs(wanted);
  if (!declared && (given.members || given.callable)) return given;
  const base = declared ?? T.declarable(closed(given).type);
  const initial = initialValue(given, base, declared !== undefined, isVariable, body);
  const isShared =
    !notes.has(key, "changed") && (initial.root ? !notes.has(initial.root, "changed") : base.kind !== "array");
  const value = isShared ? initial : copied(initial);
  const marking = (term: Term): Term => ({ ...term, root: key, place: variableTerm(key, term.code, base, body).place });
  if (
    !isVariable &&
    (value.constant !== undefined || truthOf(value) !== undefined || literalOf(value) !== undefined || isAbsent(value))
  )
    return marking(value);
  if (!isVariable && value.maybe && truthOf(value.maybe.value) !== undefined) {
    const test = isIdentifier(value.maybe.test.code) ? value.maybe.test : body.snapshot(value.maybe.test, wanted);
    return marking({
      code: `${test.code} ? ${value.maybe.value.code} : undefined`,
      type: value.type,
      maybe: { ...value.maybe, test },
    });
  }
  const name = body.fresh(wanted);
  if (notes.has(key, "boxed")) {
    const held = typeScriptType(referredType(base));
    body.emit(`const ${name} = ${runtimeValue("ref")}<${held}>(${value.code});`);
    return boxedTerm(key, name, base, body);
  }
  const mayBeNull = T.isNullable(base) && (T.mayBeAbsent(value.type) || notes.has(key, "may be null"));
  const type = !isVariable ? value.type : mayBeNull ? T.optional(base) : base;
  const spelling = typeScriptType(type);
  const isPlain = /^(number|bigint|boolean|string)$/.test(spelling);
  const annotation = isPlain || (!isVariable && !/^[[{"(]/.test(value.code)) ? "" : `: ${spelling}`;
  if (!isVariable) body.emit(`const ${name}${annotation} = ${value.code};`);
  else if (isAbsent(value)) body.emit(`let ${name}${annotation};`);
  // TypeScript ignores assignments inside lambdas, so without `as` it would keep the type of the first value.
  else if (notes.has(key, "assigned from inside") && !/^(number|bigint|string)$/.test(spelling))
    body.emit(`let ${name} = ${parenthesize(value.code)} as ${spelling};`);
  else body.emit(`let ${name}${annotation} = ${value.code};`);
  if (isVariable && mayBeNull && !T.mayBeAbsent(value.type) && !notes.has(key, "assigned from inside"))
    body.forget(name, true);
  const term = variableTerm(key, name, type, body);
  return isVariable
    ? term
    : { ...term, isNonNull: value.isNonNull, edge: value.edge, place: term.place && { ...term.place, type: base } };
}

function initialValue(given: Term, type: ValueType, isDeclared: boolean, isVariable: boolean, body: Body): Term {
  const value =
    given.pointee || given.callable ? given : given.type.kind === "void" ? convert(given, type, body) : given;
  // An `APInt` whose width is lost can still be asked for its value.
  if (isInteger(value) && value.type.width === undefined && isInstanceType(type, "APInt") && !isVariable) return value;
  if (isVariable) return closed(convert(value, type, body));
  if (isInteger(value) && type.kind === "integer" && value.type.width && !type.enumeration)
    return convertKeepingNumber(value, type);
  return closed(isDeclared ? convert(value, type, body) : value);
}

const isAuto = (type: TypeNode): boolean => identifierOf(type) === "auto";

/** The variable's type, or undefined for `auto`. */
export const declaredType = (type: TypeNode, body: Body): ValueType | undefined =>
  isAuto(type) ? undefined : resolveParameter(type, body.env.scope).type;

export function declare(
  node: Variable,
  evaluateAll: (nodes: readonly NonNullable<Variable["value"]>[]) => Term[],
  body: Body,
): void {
  const { type, array, value, args, name } = node;
  const isDeduced =
    type.base.kind === "name" &&
    !lastPart(type.base).args &&
    /^(ArrayRef|SmallVector|vector|array|optional|pair|tuple)$/.test(lastPart(type.base).name);
  const element = isDeduced ? undefined : declaredType(type, body);
  const size = array?.size && body.evaluate(array.size).constant;
  const declared =
    element && array && !(element.kind === "integer" && element.isCharacter)
      ? { ...T.vectorOf(element), length: size === undefined ? undefined : Number(size) }
      : array
        ? T.STRING
        : element;
  if (declared?.kind === "function" && value) {
    // A lambda in a `std::function` may call itself.
    const code = body.fresh(name);
    body.bind(name, variableTerm(node, code, declared, body));
    body.emit(
      `${isReassigned(node, body) ? "let" : "const"} ${code}: ${typeScriptType(declared)} = ${convert(body.evaluate(value), declared, body).code};`,
    );
    return;
  }
  const parts = args ?? (value?.kind === "list" ? value.items : undefined);
  let initial: Term;
  if (isDeduced && type.base.kind === "name")
    initial = constructNamed(type.base, evaluateAll(parts ?? (value ? [value] : [])), body, value?.kind === "list");
  else if (declared && parts) initial = construct(declared, evaluateAll(parts), body, !args);
  else if (value || args?.length === 1)
    initial = body.evaluate(value ?? args?.[0] ?? refuse("a variable has no value"));
  else initial = zeroOf(declared ?? refuse("an 'auto' variable has no value"), body);
  if (type.isStatic && (isReassigned(node, body) || body.notes.has(node, "changed")))
    refuse(`the static variable '${name}' changes`);
  bindVariable(node, initial, declared, body);
}

/** Declares a variable, a reference or structured bindings. */
export function bindVariable(node: Variable, value: Term, declared: ValueType | undefined, body: Body): void {
  const { name, bindings, type } = node;
  if (!bindings) {
    body.bind(
      name,
      type.reference
        ? reference(node, name, value, declared, !type.isConst, body)
        : declareVariable(node, name, value, declared, body),
    );
    return;
  }
  const whole =
    value.items && !value.items.some(({ code }) => hasEffect(code)) ? value : body.pin(closed(value), "parts");
  const fields = whole.type.kind === "object" ? fieldsOf(whole.type.class, body.env.scope.symbols) : [];
  // The items of a `zip` are references, even when the tuple itself is a copy.
  const isReference = type.reference !== undefined || value.items?.some(({ place }) => place) === true;
  bindings.forEach((binding, index) => {
    const part = fields[index]
      ? (findField(whole, fields[index].name, body) ?? refuse("a binding has no field"))
      : tupleItem(whole, index, body);
    body.bind(
      binding.name,
      isReference
        ? reference(binding, binding.name, part, undefined, !type.isConst, body)
        : declareVariable(binding, binding.name, part, undefined, body),
    );
  });
}

function reference(
  key: object,
  name: string,
  target: Term,
  declared: ValueType | undefined,
  isWritable: boolean,
  body: Body,
): Term {
  if (target.type.kind === "void") return declareVariable(key, name, target, declared, body);
  if (T.changesInPlace(target.type)) {
    const value = declared ? convert(target, declared, body) : target;
    const isPlain = isIdentifier(value.code);
    const code = isPlain ? value.code : body.fresh(name);
    if (!isPlain)
      body.emit(`const ${code}${/^[[{]/.test(value.code) ? `: ${typeScriptType(value.type)}` : ""} = ${value.code};`);
    return { code, type: value.type, root: value.root ?? key, place: isPlain ? value.place : undefined };
  }
  const { place, root } = target;
  if (!place || !isWritable || T.natureOf(T.required(target.type)) === "entity")
    return declareVariable(key, name, target, declared, body);
  if (isIdentifier(target.code)) return target;
  if (!isReassigned(key, body) && !body.notes.has(root, "changed"))
    return declareVariable(key, name, target, declared, body);
  const code = body.fresh(name);
  body.emit(`const ${code} = ${place.reference()};`);
  return boxedTerm(key, code, T.declarable(place.type), body);
}
