// The C++ in a pattern, translated or asked for as a hook.

import { substitute, type Typed, translate, translateBody, typeScriptType, type ValueType } from "../../cpp/index.js";
import { type Code, runtimeType, typeRef } from "../../support/code.js";
import { LOCAL_NAMES, lowerFirst, Namer, nameFromWords, toIdentifier } from "../../support/names.js";
import type { Def } from "../../tablegen/index.js";
import { child, cpp, innermost, integer, text } from "../fields.js";
import type { Hook, OpAttribute } from "../model.js";
import { attributeKind } from "../op/attribute-views.js";
import { predicateSource } from "../predicates.js";
import type { DialectScope } from "../scope.js";
import { optionalOf, runtimeObject } from "../value-types.js";
import { type Draft, REWRITE } from "./draft.js";
import { mistake, type Node } from "./nodes.js";
import { ATTRIBUTE } from "./ops.js";

/** A piece of C++, and what its placeholders stand for. */
export interface Snippet {
  readonly source: string;
  /** Where it is used, and the record that holds it. */
  readonly node: Node;
  readonly args?: readonly Typed[];
  readonly self?: Typed;
  readonly op?: Typed;
  readonly location?: Code;
}

const BOOLEAN: ValueType = { kind: "boolean" };
const newHookPaths = (): Map<string, string> => new Map();

/** Asks for a hook that stands for a whole snippet, and returns the code that reads it. */
export function requestHook(
  scope: DialectScope,
  { source, node }: Snippet,
  { group, type, reason }: Required<Pick<Hook, "group" | "type" | "reason">>,
): { readonly name: string; readonly code: Code } {
  const paths = scope.memo(newHookPaths, group);
  const key = `${source}\n${type}`;
  const words = node.def && !node.def.anonymous && !node.literal ? node.def.name : source.replace(/\$\w+/g, "");
  let name = paths.get(key) ?? toIdentifier(lowerFirst(nameFromWords(words)));
  while (!paths.has(key) && scope.hooks.has(`${group}.${name}`)) name += "_";
  paths.set(key, name);
  const path = scope.hooks.request({
    group,
    name,
    type,
    kind: group === "predicates" ? "predicate" : "function",
    reason: `${reason}, in a pattern's ${source.replace(/\s+/g, " ")}`,
    location: node.def?.location ?? node.location,
  });
  return { name, code: scope.hooks.required(path) };
}

function placeholdersOf({ source, node, args = [], self, op, location }: Snippet): Map<string, Typed> {
  const variables = new Map(args.map((arg, index) => [`$${index}`, arg]));
  if (self) variables.set("$_self", self);
  if (op) variables.set("$_op", op);
  if (location) variables.set("$_loc", { code: location, type: runtimeObject("mlir::Location") });
  for (const [placeholder] of source.replace(/"(\\.|[^"\\])*"/g, "").matchAll(/\$(\d+(?!\d|\.\.\.)|_self\b)/g)) {
    if (variables.has(placeholder)) continue;
    const fix = placeholder === "$_self" ? "attach it to a name, as in 'Record:$name'" : "arguments count from $0";
    mistake(`the code uses ${placeholder}, but is given nothing for it`, node.location, fix);
  }
  return variables;
}

/** `$1...` is every argument from the second on. */
function expandRanges({ source, args = [] }: Snippet): string {
  return source.replace(/\$(\d+)\.\.\./g, (_, first: string) =>
    args
      .map((_arg, index) => `$${index}`)
      .slice(Number(first))
      .join(", "),
  );
}

/** The signature of a hook for a snippet, and the arguments to call it with. */
function hookCall({ source, args = [], self, location }: Snippet, builds: boolean): { parameters: Code; values: Code } {
  const names = new Namer(new Set([...LOCAL_NAMES, "rewriter", "location"]));
  const given = [...(self && source.includes("$_self") ? [self] : []), ...args].map(({ code, type }) => ({
    code,
    parameter: `${names.claim(parameterName(type))}: ${typeScriptType(type)}`,
  }));
  const all = [
    ...(builds && source.includes("$_builder")
      ? [{ code: "rewriter", parameter: `rewriter: ${typeRef(REWRITE, "Rewriter")}` }]
      : []),
    ...(location && source.includes("$_loc")
      ? [{ code: location, parameter: `location: ${runtimeType("Location")}` }]
      : []),
    ...given,
  ];
  return { parameters: all.map((each) => each.parameter).join(", "), values: all.map((each) => each.code).join(", ") };
}

function parameterName(type: ValueType): string {
  if (type.kind === "optional") return parameterName(type.value);
  if (type.kind === "array") return `${parameterName(type.element)}s`;
  return type.kind === "object" && type.class.family !== "other" ? type.class.family : "value";
}

/** Compiles a condition. It throws while a hook is missing, since either guess could rewrite a program wrongly. */
export function compileTest(scope: DialectScope, snippet: Snippet): Code {
  const translation = translate(expandRanges(snippet), scope.at({ variables: placeholdersOf(snippet) }), BOOLEAN);
  if (translation.translated) {
    scope.requestFunctions(translation, snippet.node.def?.location ?? snippet.node.location);
    return translation.code;
  }
  const { parameters, values } = hookCall(snippet, false);
  const hook = requestHook(scope, snippet, {
    group: "predicates",
    type: `(${parameters}) => boolean`,
    reason: translation.reason,
  });
  return `${hook.code}(${values})`;
}

export function constraintSource({ def, location }: Node): string {
  const predicate = def && child(def, "predicate");
  return predicate ? predicateSource(predicate) : mistake(`'${def?.name}' has no predicate`, location);
}

/** Compiles C++ that gives a value. `wanted` is the result type of the hook, if one is needed. */
export function compileCode(draft: Draft, snippet: Snippet, wanted: ValueType): Typed {
  const { scope } = draft;
  const source = expandRanges(snippet);
  const place = scope.at({ variables: placeholdersOf(snippet) });
  // Tries with no target type first, so that the result keeps its own type and each use can convert it.
  const attempts =
    wanted.kind === "void"
      ? [translateBody(`${source};`, place, wanted)]
      : [translate(source, place), translate(source, place, wanted)];
  for (const each of attempts) {
    if (each.translated && each.hooks.length === 0) return { code: each.code.replace(/;$/, ""), type: each.type };
  }
  const last = attempts[attempts.length - 1];
  const reason = last.translated
    ? `the C++ function '${last.hooks[0]?.name}' is not part of the definitions`
    : last.reason;
  const { parameters, values } = hookCall(snippet, true);
  const hook = requestHook(scope, snippet, {
    group: "functions",
    type: `(${parameters}) => ${typeScriptType(wanted)}`,
    reason,
  });
  const name = draft.variable(`${hook.name}Hook`);
  draft.hookReads.push({ kind: "bind", name, value: hook.code });
  return { code: `${name}(${values})`, type: wanted };
}

export const isConstant = (def: Def | undefined): def is Def =>
  def !== undefined && ["ConstantAttr", "ConstantProp", "EnumCase"].some((each) => def.isA(each));

/** Compiles a `ConstantAttr`, a `ConstantProp` or an enum's case to an attribute, or to a native property's value. */
export function compileConstant(draft: Draft, node: Node, def: Def, target: OpAttribute | undefined): Typed {
  const { scope } = draft;
  const isCase = def.isA("EnumCase");
  const value = isCase ? String(integer(def, "value")) : text(def, "value");
  const view = target?.view;
  if (view && (target.isNative || (isCase && view.type.kind === "enum"))) {
    const plain = scope.translatePlain(value, view.type) ?? compileCode(draft, { source: value, node }, view.type);
    return target.isNative || !view.build ? plain : { code: view.build(plain.code), type: ATTRIBUTE };
  }
  const attr = child(def, "attr") ?? def;
  const builder = cpp(attr, "constBuilderCall");
  const kind = scope.memo(attributeKind, innermost(attr, "baseAttr"));
  const source = substitute(builder, "$0", value);
  const built = builder ? scope.translatePlain(source, undefined) : undefined;
  if (built) return built;
  const plain = kind.view?.build && scope.translatePlain(value, kind.view.type);
  if (plain && kind.view?.build) return { code: kind.view.build(plain.code), type: ATTRIBUTE };
  if (!builder)
    mistake(
      `${text(attr, "summary") || "this attribute"} cannot be built from a constant`,
      node.location,
      "set its 'constBuilderCall'",
    );
  return compileCode(draft, { source, node }, optionalOf(ATTRIBUTE));
}
