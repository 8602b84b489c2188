// The traits that tie one type to another, from which parsers and builders infer types.

import { type Translation, translate, type ValueType } from "../../cpp/index.js";
import { type Code, runtimeType, runtimeValue } from "../../support/code.js";
import { nameFromWords } from "../../support/names.js";
import { closest } from "../../support/suggest.js";
import type { Def } from "../../tablegen/index.js";
import { cpp, locateField, text, texts } from "../fields.js";
import type { OpAttribute, TypeRule, ValueGroup } from "../model.js";
import type { DialectScope } from "../scope.js";
import { traitsOf } from "../traits.js";
import { listOf, runtimeObject } from "../value-types.js";
import type { OpParts } from "./parts.js";

/** A placeholder for the source type in a translated transform, replaced once the source's code is known. */
const SOURCE = "$source$";

export function typeRulesOf(scope: DialectScope, op: Def, parts: OpParts): TypeRule[] {
  const { names, predicates } = traitsOf(scope, op);
  const groups = [...parts.operands, ...parts.results];
  const find = (name: string): ValueGroup | OpAttribute | undefined => {
    const all = [...groups, ...parts.attributes];
    const found = all.find((item) => item.name === name);
    if (found || name.startsWith("_")) return found;
    const guess = closest(
      name,
      all.map((item) => item.name),
    );
    const message = `a trait of '${op.name}' names '${name}', which is none of its operands, results or attributes`;
    scope.problems.error(message, locateField(op, "traits"), guess && `did you mean '${guess}'?`);
    return undefined;
  };
  const allSame = (items: readonly (ValueGroup | OpAttribute | undefined)[]): TypeRule[] =>
    items.flatMap((from) => items.flatMap((to) => (from && to && from !== to && "arity" in to ? [{ from, to }] : [])));

  const rules: TypeRule[] = [];
  for (const trait of predicates) {
    if (trait.isA("AllTypesMatch")) rules.push(...allSame(texts(trait, "values").map(find)));
    const isShaped = trait.isA("ShapedTypeMatchesElementCountAndTypes");
    if (!isShaped && !trait.isA("TypesMatchWith")) continue;
    const [from, to] = (isShaped ? ["shaped", "elements"] : ["lhs", "rhs"]).map((field) => find(text(trait, field)));
    if (from && to && "arity" in to)
      rules.push({ from, to, transform: isShaped ? EACH_ELEMENT : transformOf(scope, op, trait, from, to) });
  }
  const first = parts.attributes[0];
  if (names.has("FirstAttrDerivedResultType") && first) {
    const transform = { apply: (type: Code) => type, givesList: false, hooks: [] };
    rules.push(...parts.results.map((to) => ({ from: first, to, transform })));
  }
  // These traits give every single value the same type. So for a list, its first type is the source.
  const same = names.has("SameOperandsAndResultType") ? groups : names.has("SameTypeOperands") ? parts.operands : [];
  for (const rule of allSame(same))
    rules.push("arity" in rule.from && isList(rule.from) ? { ...rule, transform: FIRST_OF_LIST } : rule);
  return rules;
}

const isList = (group: ValueGroup): boolean => group.arity === "variadic" || group.arity === "nested";

const FIRST_OF_LIST: TypeRule["transform"] = {
  apply: (types) => `${runtimeValue("present")}(${types}[0], "a type to infer the others from")`,
  givesList: false,
  hooks: [],
};

const EACH_ELEMENT: TypeRule["transform"] = {
  apply: (type) => `${runtimeValue("elementTypesOf")}(${type})`,
  givesList: true,
  hooks: [],
};

function transformOf(
  scope: DialectScope,
  op: Def,
  trait: Def,
  from: ValueGroup | OpAttribute,
  to: ValueGroup,
): TypeRule["transform"] {
  const source = cpp(trait, "transformer");
  if (source === "$_self") return undefined;
  const type = runtimeObject("mlir::Type");
  const fromList = "arity" in from && isList(from);
  const place = { variables: new Map([["$_self", { code: SOURCE, type: fromList ? listOf(type) : type }]]) };
  const attempt = (expected: ValueType): Translation => translate(source, scope.at(place), expected);
  const shapes = !isList(to) ? [false] : trait.isA("RangedTypesMatchWith") || fromList ? [true, false] : [false, true];
  for (const givesList of shapes) {
    const translation = attempt(givesList ? listOf(type) : type);
    if (!translation.translated) continue;
    const hooks = scope.requestFunctions(translation, trait.location);
    return { apply: (code) => translation.code.replaceAll(SOURCE, () => code), givesList, hooks };
  }
  const typeCode = (list: boolean): Code => (list ? `readonly ${runtimeType("Type")}[]` : runtimeType("Type"));
  const path = scope.hooks.request({
    group: scope.classNameOf(op),
    name: `infer${nameFromWords(to.member)}Type`,
    kind: "inference",
    reason: `the type of '${to.name}' follows from that of '${from.name}' by C++ that does not translate: ${source.replace(/\s+/g, " ")}`,
    location: trait.location,
    type: `(source: ${typeCode(fromList)}) => ${typeCode(isList(to))}`,
  });
  return { apply: (code) => `${scope.hooks.required(path)}(${code})`, givesList: isList(to), hooks: [path] };
}
