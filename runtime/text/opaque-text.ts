// Opaque attributes and types keep their text as written. This file tracks the aliases that such text uses.
import { OpaqueAttr, OpaqueType } from "../../generated/builtin/index.js";
import { describeMissingHook } from "../core/dialects/hooks.js";
import { type Attribute, type Interned, Type } from "../core/interned.js";
import { perContext } from "../core/per-context.js";
import type { Parser } from "./parse/parser.js";
import { Printer } from "./print/printer.js";

type Meanings = ReadonlyMap<string, Attribute | Type>;

/** A string, which is skipped; or a name with a sigil, no dot and no body, which can only be an alias. */
const STRING_OR_ALIAS = /"(?:[^"\\]|\\.)*"|[#!][\w$-]+(?![\w$.<-])/g;

/** What the aliases in each kept text stood for where it was read. */
const meaningsOf = new WeakMap<Interned, Meanings>();
/** Within a context a name has one meaning, so that equal texts are equal values. */
const tableOf = perContext(() => ({ meanings: new Map<string, Attribute | Type>(), hasWarned: false }));

const namesIn = (text: string): string[] => (text.match(STRING_OR_ALIAS) ?? []).filter((name) => name[0] !== '"');

/**
 * Builds an opaque value, and records the aliases in its text. One that an earlier file defined differently is inlined.
 */
export function keepText<T extends Interned>(parser: Parser, written: string, build: (text: string) => T): T {
  if (parser.aliases.size === 0) return build(written);
  const { meanings } = tableOf(parser.context);
  const own = new Map<string, Attribute | Type>();
  let weight = 1;
  const text = written.replace(STRING_OR_ALIAS, (name) => {
    const meaning = parser.aliases.get(name);
    if (!meaning) return name;
    weight += meaning.textWeight;
    parser.expand(meaning.textWeight);
    if ((meanings.get(name) ?? meaning) !== meaning) return selfContainedText(meaning);
    meanings.set(name, meaning);
    own.set(name, meaning);
    return name;
  });
  const value = build(text);
  // A value that already existed may be what its own alias stands for, so recording that would make a cycle.
  if (own.size === 0 || [...own.values()].some((meaning) => meaning.uid >= value.uid)) return value;
  meaningsOf.set(value, new Map([...(meaningsOf.get(value) ?? []), ...own]));
  value.textWeight = Math.max(value.textWeight, weight);
  return value;
}

/** The aliases that a value's own text needs. */
export const aliasesKeptIn = (value: Interned): Meanings | undefined => meaningsOf.get(value);

/** The names in a value's own text that look like aliases, whether or not they were defined. */
export function aliasNamesIn(value: Interned): string[] {
  return namesIn(value instanceof OpaqueAttr ? value.attrData : value instanceof OpaqueType ? value.typeData : "");
}

/** A value's own text, with the aliases that it keeps written out. */
export function withoutAliases(text: string, value: Interned): string {
  const meanings = meaningsOf.get(value);
  if (!meanings) return text;
  return text.replace(STRING_OR_ALIAS, (name) => {
    const meaning = meanings.get(name);
    return meaning ? selfContainedText(meaning) : name;
  });
}

function selfContainedText(value: Attribute | Type): string {
  const printer = new Printer(value.context, { localScope: true }, () => {});
  return printer.capture(() => (value instanceof Type ? printer.printType(value) : printer.printAttribute(value)));
}

/** Warns, once for each context, that the output lacks the definition of an alias that opaque text uses. */
export function warnOfLostAlias({ context }: Interned, name: string, form: string): void {
  const table = tableOf(context);
  if (table.hasWarned) return;
  table.hasWarned = true;
  const message = `${form} loses the definition of '${name}', which an unregistered attribute or type uses`;
  const note = {
    severity: "note",
    message: "load that dialect's bindings, or print the custom form in local scope",
  } as const;
  context.warn({ severity: "warning", message, notes: [note] });
}

/** For a value of a loaded dialect that was kept as text: the hook that would have read it. */
export function hookThatReads(value: Interned): string | undefined {
  if (!(value instanceof OpaqueAttr || value instanceof OpaqueType)) return undefined;
  const { context, dialectNamespace } = value;
  const loaded = context.loaded(dialectNamespace);
  if (!loaded) return undefined;
  const [classes, text, fallback] =
    value instanceof OpaqueAttr
      ? [loaded.index.attributes, value.attrData, "dialect.parseAttribute"]
      : [loaded.index.types, value.typeData, "dialect.parseType"];
  const valueClass = classes.get(/^\s*([\w$.]*)/.exec(text)?.[1] ?? "");
  const hook = valueClass ? context.internerOf<Interned>(valueClass).missingSyntaxHook : fallback;
  return hook && describeMissingHook(dialectNamespace, hook);
}
