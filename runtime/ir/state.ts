import type { Context } from "../core/context.js";
import { invalid } from "../core/diagnostics.js";
import type { Attribute, Type } from "../core/interned.js";
import type { Location } from "../core/location.js";
import type { Block } from "./block.js";
import type { OpInfo } from "./definition/op-info.js";
import type { Positions } from "./lazy-location.js";
import { resolveLocation } from "./lazy-location.js";
import type { PendingUses } from "./pending-uses.js";
import { Region } from "./region.js";
import type { Value } from "./value.js";

/** The one empty list that all ops share. It must never be changed. */
export const NONE: readonly never[] = [];

/** The parts of an op that a parser or a builder gathers. */
export class OperationState {
  operands: Value[] = [];
  resultTypes: Type[] = [];
  /** Set this instead of `resultTypes` to have them inferred from the rest of the op. */
  inferResultTypes = false;
  regions: readonly Region[] = NONE;
  successors: readonly Block[] = NONE;
  /** The `<...>` of an unregistered op. */
  opaqueProperties: Attribute | undefined = undefined;
  /** @internal One for each of the op's property names. */
  readonly slots: (Attribute | undefined)[];
  /** @internal The discardable attributes, in any order. */
  attributes: Map<string, Attribute> | undefined = undefined;

  /** @internal */
  pendingUses: PendingUses | undefined = undefined;

  /** @internal */
  constructor(
    readonly info: OpInfo,
    /** @internal */
    public origin: Location | Positions,
    /** @internal */
    readonly sourceOffset = 0,
  ) {
    const count = info.propertyNames.length;
    this.slots = count === 0 ? (NONE as never[]) : new Array(count);
  }

  get context(): Context {
    return this.info.context;
  }

  /** The location that the op will have. A parse hook can give it to other IR that it builds. */
  get location(): Location {
    return resolveLocation(this.context, this.origin, this.sourceOffset);
  }

  set location(location: Location) {
    this.origin = location;
  }

  getProperty(name: string): Attribute | undefined {
    return this.slots[slotOf(this.info, name)];
  }

  setProperty(name: string, value: Attribute | undefined): void {
    this.slots[slotOf(this.info, name)] = value;
  }

  /** The property of that name if the op has one, and otherwise the discardable attribute. */
  getAttribute(name: string): Attribute | undefined {
    const slot = this.info.propertyNames.indexOf(name);
    return slot === -1 ? this.attributes?.get(name) : this.slots[slot];
  }

  /** Sets the property of that name if the op has one, and otherwise a discardable attribute. */
  setAttribute(name: string, value: Attribute | undefined): void {
    const slot = this.info.propertyNames.indexOf(name);
    if (slot !== -1) this.slots[slot] = value;
    else if (!value) this.attributes?.delete(name);
    else this.attributes = (this.attributes ?? new Map()).set(name, value);
  }

  addRegion(region: Region = new Region(this.context)): Region {
    this.regions = [...this.regions, region];
    return region;
  }

  addOperands(values: readonly Value[]): void {
    for (const value of values) this.operands.push(value);
  }

  addResultTypes(types: readonly Type[]): void {
    for (const type of types) this.resultTypes.push(type);
  }
}

export function slotOf(info: OpInfo, name: string): number {
  const slot = info.propertyNames.indexOf(name);
  if (slot === -1) throw invalid(`'${info.name}' has no property '${name}'`);
  return slot;
}
