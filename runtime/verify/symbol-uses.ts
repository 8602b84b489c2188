import { ArrayAttr, DictionaryAttr, SymbolRefAttr } from "../../generated/builtin/index.js";
import { type Attribute, forEachSubElement, type Interned } from "../core/interned.js";
import type { Operation } from "../ir/operation.js";
import { nearestSymbolTable, SymbolTables } from "./symbol-table.js";

/** The index of the part of `reference` that names `symbol`, or -1. `@a::@b` uses both `a` and `b`. */
function placeIn(reference: SymbolRefAttr, user: Operation, symbol: Operation, symbols: SymbolTables): number {
  // A symbol table's own attributes are looked up in the table around it.
  let scope = user.parentOp && nearestSymbolTable(user.parentOp);
  return [reference.rootReference, ...reference.nestedReferences].findIndex((name) => {
    scope = scope && symbols.lookupIn(scope, name);
    return scope === symbol;
  });
}

function referencesIn(
  value: Interned,
  found = new Set<SymbolRefAttr>(),
  seen = new Set<Interned>(),
): Set<SymbolRefAttr> {
  if (value instanceof SymbolRefAttr) found.add(value);
  seen.add(value);
  forEachSubElement(value, (part) => seen.has(part) || referencesIn(part, found, seen));
  return found;
}

/** The ops inside `within` whose attributes refer to `symbol`. */
export function symbolUsers(symbol: Operation, within: Operation): Operation[] {
  const symbols = new SymbolTables();
  const users: Operation[] = [];
  within.walk((op) => {
    const references = [...op.properties.values(), ...op.attributes.values()].flatMap((value) => [
      ...referencesIn(value),
    ]);
    if (op !== within && references.some((reference) => placeIn(reference, op, symbol, symbols) !== -1)) users.push(op);
  });
  return users;
}

/**
 * Makes the references to `symbol` inside `within` use another name; the symbol itself keeps its own. Returns false, and
 * changes nothing, if a reference stands inside a dialect's own attribute or type, which cannot be rebuilt here.
 */
export function replaceSymbolUses(symbol: Operation, name: string, within: Operation): boolean {
  const { context } = symbol;
  const symbols = new SymbolTables();
  let isComplete = true;
  const rename = (value: Attribute, user: Operation): Attribute => {
    if (value instanceof ArrayAttr)
      return ArrayAttr.get(context, { value: value.value.map((item) => rename(item, user)) });
    if (value instanceof DictionaryAttr) {
      return DictionaryAttr.get(context, {
        value: new Map([...value.value].map(([key, item]) => [key, rename(item, user)])),
      });
    }
    const [place = -1] = [...referencesIn(value)]
      .map((each) => placeIn(each, user, symbol, symbols))
      .filter((at) => at !== -1);
    if (!(value instanceof SymbolRefAttr)) isComplete &&= place === -1;
    if (!(value instanceof SymbolRefAttr) || place === -1) return value;
    const [rootReference, ...nestedReferences] = [value.rootReference, ...value.nestedReferences].with(place, name);
    return SymbolRefAttr.get(context, { rootReference, nestedReferences });
  };
  const changes = symbolUsers(symbol, within).flatMap((user) =>
    [...user.properties, ...user.attributes].map(([key, value]) => ({ user, key, value: rename(value, user) })),
  );
  if (isComplete) for (const { user, key, value } of changes) user.setAttribute(key, value);
  return isComplete;
}
