import { StringAttr, type SymbolRefAttr } from "../../generated/builtin/index.js";
import type { Operation } from "../ir/operation.js";

/** The name that an op defines, if it is a symbol. */
export function symbolNameOf(op: Operation): string | undefined {
  const name = op.getAttribute("sym_name");
  return name instanceof StringAttr ? name.value : undefined;
}

/** The nearest symbol table: `from` or an op around it. Undefined if an unknown op that might be one comes first. */
export function nearestSymbolTable(from: Operation): Operation | undefined {
  for (let op: Operation | undefined = from; op; op = op.parentOp) {
    if (op.hasTrait("SymbolTable")) return op;
    if (op.regions.length === 1 && !op.context.getDialect(op.info.dialectName)) return undefined;
  }
  return undefined;
}

/** Finds symbols. It reads each table once, so make a new one after adding, removing or renaming symbols. */
export class SymbolTables {
  private readonly tables = new Map<Operation, ReadonlyMap<string, Operation>>();

  /** The symbols directly in `table`, by name. If two share a name, the first wins. */
  symbolsOf(table: Operation): ReadonlyMap<string, Operation> {
    const known = this.tables.get(table);
    if (known) return known;
    const symbols = new Map<string, Operation>();
    for (let op = table.regions[0]?.blocks[0]?.firstOp; op; op = op.nextOp) {
      const name = symbolNameOf(op);
      if (name !== undefined && !symbols.has(name)) symbols.set(name, op);
    }
    this.tables.set(table, symbols);
    return symbols;
  }

  lookupIn(table: Operation, reference: string | SymbolRefAttr): Operation | undefined {
    const path = typeof reference === "string" ? [reference] : [reference.rootReference, ...reference.nestedReferences];
    return path.reduce<Operation | undefined>(
      (op, name) => (op?.hasTrait("SymbolTable") ? this.symbolsOf(op).get(name) : undefined),
      table,
    );
  }

  /** Looks in the nearest symbol table around `user`. */
  lookupFrom(user: Operation, reference: string | SymbolRefAttr): Operation | undefined {
    const table = nearestSymbolTable(user);
    return table && this.lookupIn(table, reference);
  }
}
