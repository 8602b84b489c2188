// Helpers for the rewrite patterns that are generated from TableGen.
import { fuseLocations } from "../builtin/views.js";
import { segmentSizes } from "../codegen/segments.js";
import type { Attribute, Type } from "../core/interned.js";
import type { Location } from "../core/location.js";
import type { Builder } from "../ir/builder.js";
import type { OpClass } from "../ir/definition/op-definition.js";
import type { Operation } from "../ir/operation.js";
import type { Value } from "../ir/value.js";

type Group<T> = T | readonly T[] | undefined;

/** The parts of an op for `buildOp`: groups of operands and types in definition order, and attributes by ODS name. */
export interface OpArguments {
  readonly location: Location;
  readonly operands?: readonly Group<Value>[];
  readonly attributes?: Readonly<Record<string, Attribute | undefined>>;
  /** Inferred if left out. */
  readonly resultTypes?: readonly Group<Type>[];
}

const isList = <T>(group: Group<T>): group is readonly T[] => Array.isArray(group);
const itemsOf = <T>(group: Group<T>): readonly T[] => (isList(group) ? group : group === undefined ? [] : [group]);

/**
 * Builds an op with empty regions. Unlike `create`, it takes `Attribute`s, so their types and bits are kept exactly.
 */
export function buildOp<T extends Operation>(builder: Builder, opClass: OpClass<T>, parts: OpArguments): T {
  const { location, operands = [], attributes = {}, resultTypes } = parts;
  const { regions = 0, results = 0, properties = [] } = opClass.definition;
  const state = builder.begin(opClass, { location });
  for (const group of operands) state.addOperands(itemsOf(group));
  for (const group of resultTypes ?? []) state.addResultTypes(itemsOf(group));
  state.inferResultTypes = resultTypes === undefined && results !== 0;
  for (const [name, value] of Object.entries(attributes)) state.setProperty(name, value);
  const setSizes = (name: string, groups: readonly Group<unknown>[]): void => {
    if (properties.includes(name)) state.setProperty(name, segmentSizes(builder.context, groups.map(itemsOf)));
  };
  setSizes("operandSegmentSizes", operands);
  if (resultTypes) setSizes("resultSegmentSizes", resultTypes);
  for (let count = typeof regions === "number" ? regions : regions[0]; count > 0; count--) state.addRegion();
  return builder.finish(state);
}

/** Tries `match` on two operands in order, and then swapped. */
export function either<T>(first: Value, second: Value, match: (first: Value, second: Value) => T | false): T | false {
  return match(first, second) || match(second, first);
}

/** The fused location of the ops. */
export function locationOf(...ops: readonly [Operation, ...Operation[]]): Location {
  return fuseLocations(
    ops[0].context,
    ops.map((op) => op.location),
  );
}
