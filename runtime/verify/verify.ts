// The order of the checks is MLIR's, so that both report the same fault first.
import { type Diagnostic, DiagnosticError, plural, withPlace } from "../core/diagnostics.js";
import { sameValue } from "../core/structural.js";
import type { Block } from "../ir/block.js";
import type { Arity } from "../ir/op-definition.js";
import type { OpInfo } from "../ir/op-info.js";
import type { Operation } from "../ir/operation.js";
import { typesOf } from "../ir/value.js";
import { isGraphRegion, verifyDominance } from "./dominance.js";
import { REGION_TRAITS, STRUCTURAL_TRAITS } from "./structural-traits.js";
import { VALUE_TRAITS } from "./value-traits.js";

type Check = (op: Operation) => void;

/** The checks of one op name: those before its regions' ops are verified, and those after. */
interface Plan {
  readonly before: readonly Check[];
  readonly after: readonly Check[];
}

/** The interfaces whose `traits` hooks may count on the ops inside being valid. */
const CHECKED_AFTER_REGIONS = ["DestinationStyleOpInterface", "LoopLikeOpInterface", "RegionBranchOpInterface"];

const plans = new WeakMap<OpInfo, Plan>();

/** Throws a `DiagnosticError` unless the op and all inside it are valid. Each isolated op, such as a function, adds its first fault. */
export function verify(op: Operation): void {
  verifyOperation(op);
  if (op.regions.length > 0) verifyDominance(op);
}

function verifyOperation(op: Operation): void {
  const { info, regions, attributes } = op;
  let plan = plans.get(info);
  if (!plan) {
    plan = planFor(info);
    plans.set(info, plan);
  }
  if (attributes.size > 0) run(verifyDialectAttributes, op);
  for (const check of plan.before) run(check, op);
  if (regions.length > 0) verifyRegions(op);
  for (const check of plan.after) run(check, op);
}

function run(check: Check, op: Operation): void {
  try {
    check(op);
  } catch (error) {
    throw withPlace(error, (message) => op.error(`is invalid: ${message}`));
  }
}

function planFor({ definition, opClass, hooks, traits }: OpInfo): Plan {
  if (!definition) return { before: [], after: [verifyUnregistered] };
  const from = (table: Readonly<Record<string, Check | undefined>> = {}, names = [...traits]): Check[] =>
    names.flatMap((name) => (Object.hasOwn(table, name) && table[name]) || []);
  const fromHooks = (late: boolean): Check[] =>
    from(
      definition.dialect().hooks().traits,
      [...traits].filter((name) => CHECKED_AFTER_REGIONS.includes(name) === late),
    );
  const before = [
    verifyCounts,
    ...from(STRUCTURAL_TRAITS),
    opClass?.verify,
    ...from(VALUE_TRAITS),
    ...fromHooks(false),
    hooks.verify,
  ];
  const after = [
    ...from(REGION_TRAITS),
    ...fromHooks(true),
    hooks.inferResultTypes && verifyInferredTypes,
    hooks.verifyRegions,
  ];
  return { before: before.filter((check) => check !== undefined), after: after.filter((check) => check !== undefined) };
}

function verifyUnregistered(op: Operation): void {
  const { context, dialectName } = op.info;
  const dialect = context.getDialect(dialectName);
  if (dialect && !dialect.hooks().dialect?.allowsUnknownOps)
    throw op.error(`is not defined by the '${dialectName}' dialect`);
  if (!dialect && !context.allowUnregisteredDialects)
    throw op.error(`is of the dialect '${dialectName}', which is not loaded`);
}

function verifyDialectAttributes(op: Operation): void {
  for (const [name, value] of op.attributes) {
    if (name.includes("."))
      op.context.getDialect(name.split(".", 1)[0])?.hooks().dialect?.verifyOpAttribute?.(op, name, value);
  }
}

function verifyCounts(op: Operation): void {
  const { definition } = op.info;
  verifyCount(op, "region", op.regions.length, definition?.regions);
  verifyCount(op, "result", op.results.length, definition?.results);
  verifyCount(op, "successor", op.successors.length, definition?.successors);
  verifyCount(op, "operand", op.operands.length, definition?.operands);
}

function verifyCount(op: Operation, noun: string, count: number, arity: Arity = 0): void {
  if (count === arity) return;
  const [least, most = Infinity] = typeof arity === "number" ? [arity, arity] : arity;
  if (count >= least && count <= most) return;
  const needed =
    least === most
      ? plural(least, noun)
      : count < least
        ? `at least ${plural(least, noun)}`
        : `at most ${plural(most, noun)}`;
  throw op.error(`needs ${needed}, but has ${count}`);
}

function verifyInferredTypes(op: Operation): void {
  const { inferResultTypes, acceptsResultTypes } = op.info.hooks;
  const actual = typesOf(op.results);
  const inferred = inferResultTypes?.(op) ?? actual;
  if (acceptsResultTypes ? acceptsResultTypes(op, inferred) : sameValue(inferred, actual)) return;
  throw op.error(
    `has the result types (${actual.join(", ")}), but its operands and attributes give (${inferred.join(", ")})`,
  );
}

function verifyRegions(op: Operation): void {
  op.regions.forEach((region, index) => {
    const { blocks } = region;
    if (blocks.length > 1 && op.info.definition && isGraphRegion(op, index))
      throw op.error(`may have only one block in its graph region #${index}`);
    if (blocks.some((block) => block.successors.includes(blocks[0])))
      throw op.error(`has a branch to the first block of region #${index}`);
  });
  const isolated: Operation[] = [];
  for (const region of op.regions) for (const block of region.blocks) verifyBlock(block, op, isolated);

  const faults: Diagnostic[] = [];
  for (const inner of isolated) {
    try {
      verify(inner);
    } catch (error) {
      if (!(error instanceof DiagnosticError)) throw error;
      for (const diagnostic of error.diagnostics) faults.push(diagnostic);
    }
  }
  if (faults.length > 0) throw new DiagnosticError(faults);
}

/** Isolated ops are left for the caller, which goes on after a fault in one. */
function verifyBlock(block: Block, owner: Operation, isolated: Operation[]): void {
  const { lastOp, parentRegion } = block;
  const needsTerminator =
    parentRegion?.blocks.length !== 1 || (owner.info.definition !== undefined && !owner.hasTrait("NoTerminator"));
  if (!lastOp && needsTerminator) throw owner.error("has an empty block, where there must be at least a terminator");
  for (let op = block.firstOp; op && op !== lastOp; op = op.nextOp) {
    if (op.successors.length > 0) throw op.error("has successors, and so must end its block");
  }
  for (let op = block.firstOp; op; op = op.nextOp) {
    if (op.info.isIsolatedFromAbove && op.regions.length > 0) isolated.push(op);
    else verifyOperation(op);
  }
  if (lastOp?.successors.some((successor) => successor.parentRegion !== parentRegion))
    throw lastOp.error("branches to a block of another region");
  if (needsTerminator && lastOp?.info.definition && !lastOp.info.isTerminator)
    throw lastOp.error("ends its block, but is not a terminator");
}
