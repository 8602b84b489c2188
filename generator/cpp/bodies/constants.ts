// Translates names: variables, fields, enumerators, constants and functions.
import { type Code, valueRef } from "../../support/code.js";
import { construct } from "../calls/construct.js";
import { functionsAmong, headOf } from "../calls/functions.js";
import { findField } from "../calls/members.js";
import { callNamed } from "../calls/named.js";
import { classWithMembers } from "../calls/tables.js";
import { findLimit, findTrait } from "../calls/traits.js";
import {
  declaredIn,
  enumType,
  expandParameters,
  type Holder,
  holdersOf,
  lookupOrder,
  ownMembers,
  resolveType,
} from "../names/resolve.js";
import type { Declared } from "../names/scope.js";
import { type Outline, treeOf } from "../syntax/outline.js";
import { refuse } from "../syntax/refusal.js";
import { identifierOf, lastPart, type Name, spell } from "../syntax/tree.js";
import type { EnumInfo, ValueType } from "../types/types.js";
import * as T from "../types/value-types.js";
import type { Body } from "../values/body.js";
import { conversion, convert } from "../values/conversions.js";
import { integerConstant } from "../values/integers.js";
import { bool, type Callable, closed, enumConstant, open, type Term } from "../values/terms.js";
import { objectLiteral } from "../values/typescript.js";
import { forwarding } from "./lambdas.js";

export function evaluateName(node: Name, body: Body): Term {
  const { locals, self, outer, scope } = body.env;
  const { name, args } = lastPart(node);
  if (node.parts.length === 1 && !node.global) {
    const variable = locals.get(name) ?? outer?.(name) ?? (self && findField(self, name, body));
    if (variable) return body.narrowed(variable);
    const binding = scope.bindings?.get(name);
    if (binding?.kind === "value") return constantOfType(binding.constant, binding.type);
    for (const local of scope.locals ?? []) {
      const found = local.outline.kind === "enum" ? enumerator(local, name, body) : undefined;
      if (found) return found;
    }
  }
  const known = args || name === "value" ? (findTrait(node, scope) ?? findLimit(node, scope)) : undefined;
  if (known) return known;
  let functions: readonly Declared[] = [];
  for (const holder of holdersOf(node, scope)) {
    if (typeof holder !== "string" && holder.kind === "enum")
      return enumCase(holder.enum, name) ?? refuse(`'${name}' is no case of ${holder.enum.cppName}`);
    const declared = membersOf(holder, name, body);
    const value = valueAmong(declared, name, body);
    if (value) return value;
    if (functions.length === 0) functions = declared;
  }
  return functionName(node, functions, body);
}

function constantOfType(constant: bigint, type: ValueType): Term {
  if (type.kind === "enum")
    return enumConstant(type.enum, constant) ?? refuse("a template's argument is no case of its enum");
  return type.kind === "integer" ? integerConstant(constant, type) : bool(`${constant !== 0n}`);
}

function membersOf(holder: Holder, name: string, body: Body): readonly Declared[] {
  const { scope } = body.env;
  if (typeof holder === "string") return declaredIn(holder, name, scope);
  if (holder.kind === "integer" && holder.enumeration) return [holder.enumeration.declared];
  const info = classWithMembers(holder, scope);
  return info ? lookupOrder(info).flatMap((base) => ownMembers(base, name, scope.symbols)) : [];
}

function valueAmong(declared: readonly Declared[], name: string, body: Body): Term | undefined {
  for (const each of declared) {
    const value =
      each.outline.kind === "enum"
        ? enumerator(each, name, body)
        : each.outline.kind === "variable"
          ? constant(each, body)
          : undefined;
    if (value) return value;
  }
  return undefined;
}

const inProgress = new Set<Outline>();

/** Translates a named constant by inlining its value. */
function constant({ outline, scope }: Declared, body: Body): Term | undefined {
  const node = treeOf(outline, "variables").find(({ name }) => name === outline.name);
  const { value, args, script } = node ?? {};
  if (!node || (!value && !args && !script) || (scope.owner && !node.type.isStatic && !outline.qualifier))
    return undefined;
  if (!node.type.isConst) refuse(`the variable '${outline.name}' is not a constant`);
  if (inProgress.has(outline)) refuse(`'${outline.name}' is defined by itself`);
  inProgress.add(outline);
  try {
    return body.within({ scope, locals: new Map() }, () => {
      const source = script ?? value;
      const element = identifierOf(node.type) === "auto" ? undefined : resolveType(node.type, scope);
      const type =
        element && node.array
          ? element.kind === "integer" && element.isCharacter
            ? T.STRING
            : T.arrayOf(element)
          : element;
      if (!source)
        return construct(
          type ?? refuse("an 'auto' constant has no value"),
          (args ?? []).map((arg) => body.evaluate(arg)),
          body,
        );
      return type ? convert(body.evaluate(source), type, body) : body.evaluate(source);
    });
  } finally {
    inProgress.delete(outline);
  }
}

const enumValues = new WeakMap<Outline, Map<string, bigint>>();

function enumerator(declared: Declared, name: string, body: Body): Term | undefined {
  const { outline, scope } = declared;
  const type = enumType(declared);
  if (type.kind !== "integer") return undefined;
  let values = enumValues.get(outline);
  if (!values) {
    values = new Map();
    const locals = new Map<string, Term>();
    let next = 0n;
    for (const each of treeOf(outline, "enumerators")) {
      const { value } = each;
      const given = value ? body.within({ scope, locals }, () => body.evaluate(value)).constant : next;
      const known = given ?? refuse(`the value of '${each.name}' is not a constant`);
      values.set(each.name, known);
      locals.set(each.name, integerConstant(known, T.integer(type.width, type.signed)));
      next = known + 1n;
    }
    enumValues.set(outline, values);
  }
  const value = values.get(name);
  if (value === undefined) return undefined;
  const term = integerConstant(value, type);
  if (term.constant !== value) refuse(`'${name}' does not fit in an int`);
  if (!outline.name || !outline.file.path) return term;
  const entries = [...values].map(([key, each]): [string, Code] => [key, integerConstant(each, type).code]);
  const object = body.engine.program.declareOnce(
    outline,
    outline.name,
    (own) => `export const ${own} = ${objectLiteral(entries)};`,
  );
  return { ...term, code: `${valueRef(body.engine.program.module, object)}.${name}` };
}

function enumCase(info: EnumInfo, symbol: string): Term | undefined {
  const found = info.cases.find((item) => item.symbol === symbol);
  return found && enumConstant(info, found.value);
}

/** A name that is resolved only when it is used: a function, or a case of a plain or aliased `enum`. */
function functionName(node: Name, declared: readonly Declared[], body: Body): Term {
  const { env } = body;
  const reason = `the name '${spell(node)}' is not known`;
  const callable: Callable = {
    call: (args) => body.within(env, () => callNamed(node, args, body)),
    resultFor: (parameters) =>
      body.capture(() => closed(callable.call(parameters.map(({ type }) => ({ code: "item", type })))).type).result,
    close() {
      const [only, ...others] = functionsAmong(declared);
      const head = only && others.length === 0 ? headOf(only.prototype) : undefined;
      if (!head?.result || head.templateParameters) return refuse(reason);
      const { scope } = only.prototype;
      return convert(
        term,
        {
          kind: "function",
          parameters: expandParameters(head.parameters, scope),
          result: resolveType(head.result, scope),
        },
        body,
      );
    },
  };
  const unknown = open(reason, (type) => {
    const wanted = T.required(type);
    if (wanted.kind === "function") return forwarding(term, wanted, body);
    const found = wanted.kind === "enum" ? enumCase(wanted.enum, lastPart(node).name) : undefined;
    return found && conversion(found, type, body);
  });
  const term: Term = { ...unknown, callable };
  return term;
}
