import type { OpClass, Operation, SymbolTables } from "odsgen/runtime";

/** The op that `user` refers to, which must be of a class. */
export function findSymbol<T extends Operation>(
  user: Operation,
  name: string,
  opClass: OpClass<T>,
  symbols: SymbolTables,
): T {
  const found = symbols.lookupFrom(user, name);
  if (found instanceof opClass) return found;
  const cause = found ? `is a '${found.name}' and not an '${opClass.definition.name}'` : "is not defined";
  throw user.error(`refers to @${name}, which ${cause}`);
}
