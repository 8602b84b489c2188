// The fields of a struct, which is a plain object in TypeScript.
import { bodyOf, resolveType, scopeInside } from "../names/resolve.js";
import type { NameScope, Symbols } from "../names/scope.js";
import { treeOf } from "../syntax/outline.js";
import { attempt, Refusal, unlessRefused } from "../syntax/refusal.js";
import type { Variable } from "../syntax/tree.js";
import { lineageOf } from "../types/classes.js";
import type { ClassInfo, ValueType } from "../types/types.js";
import * as T from "../types/value-types.js";

export interface Field {
  readonly name: string;
  /** A field of an unknown type is left out of the object, and only code that needs it is refused. */
  readonly type: ValueType | Refusal;
  readonly node: Variable;
  readonly scope: NameScope;
}

const known = new WeakMap<ClassInfo, readonly Field[]>();

/** The fields that the struct itself declares, in order. */
export function ownFields(info: ClassInfo, symbols: Symbols): readonly Field[] {
  const isShared = info.declared?.outline.file.origin === "library";
  let fields = isShared ? undefined : known.get(info);
  if (!fields) {
    const scope = scopeInside(info, symbols);
    const outlines = info.declared ? bodyOf(info).all.filter(({ kind }) => kind === "variable") : [];
    fields = outlines
      .sort((a, b) => a.start - b.start)
      .flatMap(
        (each) =>
          unlessRefused(() =>
            treeOf(each, "variables").filter(({ name, type }) => name === each.name && !type.isStatic),
          ) ?? [],
      )
      .map((node) => ({ name: node.name, node, scope, type: attempt(() => typeOfField(node, scope)) }));
    known.set(info, fields);
  }
  return fields;
}

function typeOfField({ type, array }: Variable, scope: NameScope): ValueType {
  const resolved = resolveType(type, scope);
  if (type.reference && !type.isConst && !T.changesInPlace(resolved) && T.natureOf(resolved) !== "entity")
    throw new Refusal("a field that is a reference is not translated");
  return array ? T.vectorOf(resolved) : resolved;
}

/** All fields, with the inherited ones first. */
export const fieldsOf = (info: ClassInfo, symbols: Symbols): Field[] =>
  lineageOf(info)
    .toReversed()
    .flatMap((base) => ownFields(base, symbols));
