// The order of the checks is MLIR's, so that both report the same fault first.
import { type Diagnostic, DiagnosticError, PlacedError, withPlace } from "../core/diagnostics.js";
import { withinStack } from "../core/limits.js";
import type { Block } from "../ir/block.js";
import { awaitsHook } from "../ir/definition/constraints.js";
import type { Operation } from "../ir/operation.js";
import type { Region } from "../ir/region.js";
import { withHooksUnderWay } from "../ir/running-hooks.js";
import { typesOf } from "../ir/value.js";
import { verifyContextOf, verifyContextOfBlock } from "./context.js";
import { isGraphRegion } from "./dominance.js";
import { type Plan, planFor } from "./plan.js";
import { Scope } from "./scope.js";
import { verifySymbolTable } from "./structural-traits.js";

/**
 * Throws a `DiagnosticError` unless the op and everything in it is valid. The error lists the first fault in each
 * isolated op, such as a function.
 */
export function verify(op: Operation): void {
  try {
    withHooksUnderWay(op, () =>
      withinStack(() => {
        verifyContextOf(op, op.parentOp?.context ?? op.context);
        verifyRoot(op, []);
      }),
    );
  } catch (error) {
    throw withPlace(error, (message) => op.error(`cannot be verified: ${message}`));
  }
}

/** `symbolUsers` collects the ops whose symbol uses are checked after their symbol table is verified. */
function verifyRoot(op: Operation, symbolUsers: Operation[]): void {
  const scope = new Scope(op);
  verifyOperation(op, scope, symbolUsers);
  scope.verifyDominance();
}

function verifyOperation(op: Operation, scope: Scope, symbolUsers: Operation[]): void {
  const { info } = op;
  info.plan ??= planFor(info);
  const { before, after, usesSymbols } = info.plan;
  try {
    if (op.attributes.size > 0) verifyDialectAttributes(op);
    for (let index = 0; index < before.length; index++) before[index](op);
    if (usesSymbols) symbolUsers.push(op);
    if (op.regions.length > 0) verifyContents(op, info.plan, scope, symbolUsers);
    for (let index = 0; index < after.length; index++) after[index](op);
  } catch (error) {
    throw withPlace(error instanceof TypeError ? explain(error, op) : error, (message) =>
      op.error(`is invalid: ${message}`),
    );
  }
}

/** An opaque value skips constraints, and so may crash a check that expects its real class. This reports that cause. */
function explain(error: TypeError, op: Operation): Error {
  const values = [...op.properties.values(), ...typesOf(op.operands), ...typesOf(op.results)];
  const kept = values.find((value) => awaitsHook(value));
  return kept ? op.error(`cannot be verified, since its dialect cannot read '${kept}'`) : error;
}

function verifyDialectAttributes(op: Operation): void {
  for (const [name, value] of op.attributes) {
    if (name.includes("."))
      op.context.getDialect(name.split(".", 1)[0])?.hooks().dialect?.verifyOpAttribute?.(op, name, value);
  }
}

function verifyContents(op: Operation, { isSymbolTable }: Plan, scope: Scope, outerUsers: Operation[]): void {
  const { regions, info } = op;
  const symbolUsers = isSymbolTable ? [] : outerUsers;
  const isolated: Operation[] = [];
  for (let index = 0; index < regions.length; index++) verifyRegionShape(op, regions[index], index);
  for (const region of regions) for (const block of region.blocks) verifyBlock(block, op, scope, symbolUsers, isolated);
  if (isolated.length > 0) verifyEach(isolated, symbolUsers);
  if (info.isIsolatedFromAbove) scope.verifyIsolation();
  if (isSymbolTable) verifySymbolTable(op, symbolUsers);
}

function verifyRegionShape(op: Operation, { blocks }: Region, index: number): void {
  if (blocks.length > 1 && op.info.definition && isGraphRegion(op, index))
    throw op.error(`may have only one block in its graph region #${index}`);
  for (const block of blocks) {
    if (block.successors.includes(blocks[0])) throw op.error(`has a branch to the first block of region #${index}`);
  }
}

/** Verifies every op even if some fail, and throws their errors together. */
function verifyEach(isolated: readonly Operation[], symbolUsers: Operation[]): void {
  const faults: Diagnostic[] = [];
  for (const op of isolated) {
    try {
      verifyRoot(op, symbolUsers);
    } catch (error) {
      if (!(error instanceof DiagnosticError)) throw error;
      for (const diagnostic of error.diagnostics) faults.push(diagnostic);
    }
  }
  if (faults.length > 0) throw new PlacedError(faults);
}

/** Adds isolated ops to `isolated` for the caller to verify. */
function verifyBlock(
  block: Block,
  owner: Operation,
  scope: Scope,
  symbolUsers: Operation[],
  isolated: Operation[],
): void {
  const { lastOp, parentRegion } = block;
  const needsTerminator =
    parentRegion?.blocks.length !== 1 || (owner.info.definition !== undefined && !owner.hasTrait("NoTerminator"));
  if (!lastOp && needsTerminator) throw owner.error("has an empty block, where there must be at least a terminator");
  verifyContextOfBlock(block, owner);
  scope.enter(block);
  for (let op = block.firstOp; op; op = op.nextOp) {
    if (op !== lastOp && op.successors.length > 0) throw op.error("has successors, and so must end its block");
    verifyContextOf(op, owner.info.context);
    scope.visit(op);
    if (op.info.isIsolatedFromAbove && op.regions.length > 0) isolated.push(op);
    else verifyOperation(op, scope, symbolUsers);
  }
  scope.leave();
  if (lastOp?.successors.some((successor) => successor.parentRegion !== parentRegion))
    throw lastOp.error("branches to a block of another region");
  if (needsTerminator && lastOp?.info.definition && !lastOp.info.isTerminator)
    throw lastOp.error("ends its block, but is not a terminator");
}
