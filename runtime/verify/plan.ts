import { plural } from "../core/diagnostics.js";
import { sameValue } from "../core/structural.js";
import type { Arity, OpDefinition } from "../ir/definition/op-definition.js";
import type { OpInfo } from "../ir/definition/op-info.js";
import type { Operation } from "../ir/operation.js";
import { typesOf } from "../ir/value.js";
import { REGION_TRAITS, STRUCTURAL_TRAITS } from "./structural-traits.js";
import { unlessUniform, VALUE_TRAITS } from "./value-traits.js";

type Check = (op: Operation) => void;

/** The checks of one op name: those before its regions' ops are verified, and those after. */
export interface Plan {
  readonly before: readonly Check[];
  readonly after: readonly Check[];
  readonly isSymbolTable: boolean;
  readonly usesSymbols: boolean;
}

/** The interfaces whose `traits` hooks run after the nested ops are verified. */
const CHECKED_AFTER_REGIONS = ["DestinationStyleOpInterface", "LoopLikeOpInterface", "RegionBranchOpInterface"];

export function planFor(info: OpInfo): Plan {
  const { definition, opClass, hooks, traits } = info;
  const facts = { isSymbolTable: traits.has("SymbolTable"), usesSymbols: hooks.verifySymbolUses !== undefined };
  if (!definition) return { ...facts, before: [], after: [verifyUnregistered] };
  const from = (table: Readonly<Record<string, Check | undefined>> = {}, names = [...traits]): Check[] =>
    names.flatMap((name) => (Object.hasOwn(table, name) && table[name]) || []);
  const fromHooks = (late: boolean): Check[] =>
    from(
      definition.dialect().hooks().traits,
      [...traits].filter((name) => CHECKED_AFTER_REGIONS.includes(name) === late),
    );
  const before = [
    countsOf(definition),
    ...from(STRUCTURAL_TRAITS),
    opClass?.verify,
    ...from(VALUE_TRAITS),
    ...fromHooks(false),
    hooks.verify,
  ];
  const after = [...from(REGION_TRAITS), ...fromHooks(true), inferenceCheckOf(info), hooks.verifyRegions];
  return {
    ...facts,
    before: before.filter((check) => check !== undefined),
    after: after.filter((check) => check !== undefined),
  };
}

function verifyUnregistered(op: Operation): void {
  const { context, dialectName } = op.info;
  const dialect = context.getDialect(dialectName);
  if (dialect && !dialect.hooks().dialect?.allowsUnknownOps)
    throw op.error(`is not defined by the '${dialectName}' dialect`);
  if (!dialect && !context.allowUnregisteredDialects)
    throw op.error(`is of the dialect '${dialectName}', which is not loaded`);
}

function countsOf({ regions = 0, results = 0, successors = 0, operands = 0 }: OpDefinition): Check {
  return (op) => {
    verifyCount(op, "region", op.regions.length, regions);
    verifyCount(op, "result", op.results.length, results);
    verifyCount(op, "successor", op.successors.length, successors);
    verifyCount(op, "operand", op.operands.length, operands);
  };
}

function verifyCount(op: Operation, noun: string, count: number, arity: Arity): void {
  if (count === arity) return;
  const least = typeof arity === "number" ? arity : arity[0];
  const most = typeof arity === "number" ? arity : (arity[1] ?? Infinity);
  if (count >= least && count <= most) return;
  const needed =
    least === most
      ? plural(least, noun)
      : count < least
        ? `at least ${plural(least, noun)}`
        : `at most ${plural(most, noun)}`;
  throw op.error(`needs ${needed}, but has ${count}`);
}

function inferenceCheckOf({ definition, hooks, traits }: OpInfo): Check | undefined {
  if (hooks.inferResultTypes || hooks.acceptsResultTypes) return verifyInferredTypes;
  if (!definition?.comparesInferredTypes) return undefined;
  return traits.has("SameOperandsAndResultType") ? unlessUniform(verifyInferredTypes) : verifyInferredTypes;
}

function verifyInferredTypes(op: Operation): void {
  const { acceptsResultTypes } = op.info.hooks;
  const actual = typesOf(op.results);
  const inferred = op.info.behavior.inferResultTypes?.(op) ?? actual;
  if (acceptsResultTypes ? acceptsResultTypes(op, inferred) : sameValue(inferred, actual)) return;
  throw op.error(
    `has the result types (${actual.join(", ")}), but its operands and attributes give (${inferred.join(", ")})`,
  );
}
