// The native traits and interfaces that are about an op's place, its regions and its symbols.
import { StringAttr } from "../../generated/builtin/index.js";
import { DiagnosticError, withPlace } from "../core/diagnostics.js";
import type { Operation } from "../ir/operation.js";
import { SymbolTables, symbolNameOf } from "./symbol-table.js";

type Checks = Readonly<Record<string, (op: Operation) => void>>;

/** Checked before the definition's own constraints. */
export const STRUCTURAL_TRAITS: Checks = {
  HasParent(op) {
    const parents = op.info.definition?.parents;
    if (parents && !parents.includes(op.parentOp?.name ?? ""))
      throw op.error(`must stand directly in '${parents.join("' or '")}'`);
  },
  IsTerminator(op) {
    if (op.nextOp || !op.parentBlock) throw op.error("is a terminator, and so must end its block");
  },
  NoRegionArguments(op) {
    const index = op.regions.findIndex((region) => region.arguments.length > 0);
    if (index !== -1) throw op.error(`may have no arguments in region #${index}`);
  },
  SingleBlock(op) {
    op.regions.forEach(({ blocks }, index) => {
      if (blocks.length > 1) throw op.error(`may have only one block in region #${index}`);
      if (blocks[0] && !blocks[0].firstOp && !op.hasTrait("NoTerminator"))
        throw op.error(`has an empty block in region #${index}`);
    });
  },
};

/** Checked after the ops inside are. */
export const REGION_TRAITS: Checks = {
  SingleBlockImplicitTerminator(op) {
    const terminator = op.info.definition?.implicitTerminator;
    for (const { blocks } of op.regions) {
      const last = blocks[0]?.lastOp;
      if (terminator && last && last.name !== terminator)
        throw op.error(`needs its regions to end with '${terminator}', not '${last.name}'`);
    }
  },
  SymbolTable(op) {
    // A symbol table with regions was already checked by `verifyContents`.
    if (op.regions.length === 0) verifySymbolTable(op, []);
  },
};

export function verifySymbolTable(table: Operation, users: readonly Operation[]): void {
  const [region, ...others] = table.regions;
  if (others.length > 0 || region?.blocks.length !== 1)
    throw table.error("is a symbol table, and so needs one region with one block");
  const symbols = new SymbolTables();
  for (let op = region.entryBlock.firstOp; op; op = op.nextOp) {
    const name = symbolNameOf(op);
    const first = name === undefined ? op : symbols.symbolsOf(table).get(name);
    if (first && first !== op)
      throw op.error(`defines the symbol @${name} a second time`, first.note("it is first defined here"));
  }
  for (const op of users) {
    try {
      op.info.hooks.verifySymbolUses?.(op, symbols);
    } catch (error) {
      throw withPlace(error, (message) => op.error(`is invalid: ${message}`));
    }
  }
}

/** Whether the symbol is only a declaration. It asks the hook, or else the op's `isDeclaration` method. */
function isDeclaration(op: Operation & { isDeclaration?(): boolean }): boolean {
  if (op.info.hooks.isDeclaration) return op.info.hooks.isDeclaration(op);
  try {
    return op.info.definition?.mayBeDeclaration === true && op.isDeclaration?.() === true;
  } catch (error) {
    // The method needs a hook that is missing, so assume that the op is a definition.
    if (error instanceof DiagnosticError) return false;
    throw error;
  }
}

export function verifySymbol(op: Operation): void {
  if (symbolNameOf(op) === undefined) {
    // Where the name is a property, its own constraint has said whether it may be left out.
    if (op.info.propertyNames.includes("sym_name")) return;
    throw op.error("is a symbol, and so needs a string attribute 'sym_name'");
  }
  const written = op.getAttribute("sym_visibility");
  const visibility = written instanceof StringAttr ? written.value : written ? "" : "public";
  if (!["public", "private", "nested"].includes(visibility))
    throw op.error(`needs its visibility to be "public", "private" or "nested", but it is ${written}`);
  if (visibility === "public" && isDeclaration(op)) throw op.error("only declares its symbol, and so cannot be public");
  if (op.results.length > 0) throw op.error("is a symbol, and so cannot have results");
  const parent = op.parentOp;
  if (parent?.info.definition && !parent.hasTrait("SymbolTable"))
    throw op.error(`is a symbol, but '${parent.name}' around it is no symbol table`);
}
