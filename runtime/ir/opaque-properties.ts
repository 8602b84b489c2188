// An unregistered op keeps its `<...>` as one attribute. When that is a dictionary, its entries are the op's properties.
import type { Context } from "../core/context.js";
import { invalid } from "../core/diagnostics.js";
import type { Attribute } from "../core/interned.js";
import type { Operation } from "./operation.js";

type Entries = ReadonlyMap<string, Attribute>;

/** The part of `DictionaryAttr` needed here. This folder cannot import the builtin dialect, which imports it. */
interface DictionaryClass {
  get(context: Context, fields: { readonly value: Entries }): Attribute;
}

const DICTIONARY = "builtin.dictionary";

export function opaqueEntries({ opaqueProperties: held }: Operation): Entries | undefined {
  return held?.definition.name === DICTIONARY ? (held.parameterValues[0] as Entries) : undefined;
}

/** The op's `<...>` with one entry set or removed. Undefined if no entry is left. */
export function withOpaqueEntry(op: Operation, name: string, value: Attribute | undefined): Attribute | undefined {
  const known = opaqueEntries(op);
  if (!known && op.opaqueProperties)
    throw invalid(`the properties of '${op.name}' are not a dictionary, so '${name}' cannot be set among them`);
  const entries = new Map(known);
  if (value) entries.set(name, value);
  else entries.delete(name);
  if (entries.size === 0) return undefined;
  const classes = op.context.getDialect("builtin")?.attributes();
  const dictionary: unknown = classes?.find(({ definition }) => definition.name === DICTIONARY);
  return (dictionary as DictionaryClass).get(op.context, { value: entries });
}
