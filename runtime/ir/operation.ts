import { sortedByKey } from "../core/bytes.js";
import { isInstance, type Kind } from "../core/casting.js";
import type { Context } from "../core/context.js";
import { type Diagnostic, type DiagnosticError, PlacedError } from "../core/diagnostics.js";
import { inspectAsText } from "../core/inspect.js";
import type { Attribute, Type } from "../core/interned.js";
import type { Location } from "../core/location.js";
import type { Block } from "./block.js";
import { requireAttribute, requireValue } from "./check-parts.js";
import type { OpInfo } from "./definition/op-info.js";
import { type Positions, resolveLocation } from "./lazy-location.js";
import { opaqueEntries, withOpaqueEntry } from "./opaque-properties.js";
import { chainUses, holdOperands, indexedUses, LIST_NOT_SHARED, replaceOperand } from "./operands.js";
import type { PendingUses } from "./pending-uses.js";
import type { Region } from "./region.js";
import { NONE, type OperationState, slotOf } from "./state.js";
import { OpResult, type Use, type Value } from "./value.js";
import { type Visitor, type WalkOptions, walkOp } from "./walk.js";

/**
 * An op. Registered ops are instances of generated subclasses. Change it through its methods, which keep uses and
 * parents consistent. Lists such as `operands` are snapshots, so read them again after a change.
 */
export class Operation {
  static {
    inspectAsText(Operation.prototype);
    // Most ops leave these empty, so defaults on the prototype save memory.
    Object.assign(Operation.prototype, { regions: NONE, successors: NONE, attributes: new Map(), slots: NONE });
  }

  readonly info: OpInfo;
  readonly regions!: readonly Region[];
  successors!: readonly Block[];
  /** The discardable attributes, sorted by name. */
  attributes!: ReadonlyMap<string, Attribute>;
  parentBlock: Block | undefined;
  previousOp: Operation | undefined;
  nextOp: Operation | undefined;
  /**
   * @internal Up to two operands are stored without an array, as is a single result. That halves the garbage
   * collector's work.
   */
  heldOperands!: Value | Value[];
  /** @internal */
  secondOperand: Value | undefined | typeof LIST_NOT_SHARED;
  /** @internal */
  heldResults: OpResult | readonly OpResult[];
  /** @internal The uses of the operands: a chain, which takes less memory, until one is looked up by its index. */
  operandUses: Use | readonly Use[] | PendingUses | undefined;
  /** @internal The value of each of `info.propertyNames`, or an unregistered op's `<...>`. Ops may share the list. */
  slots!: readonly (Attribute | undefined)[];
  /** @internal Increases along the block. It is valid after `Block.numberOps`. */
  orderInBlock: number;
  /** @internal */
  locationOrigin: Location | Positions;
  /** @internal The op's offset in its source text, or its negated offset in bytecode. */
  readonly sourceOffset: number;

  /** Use a generated `create`, or `Builder.create`. */
  constructor(state: OperationState) {
    const { operands, regions, pendingUses } = state;
    this.info = state.info;
    holdOperands(this, operands);
    this.operandUses =
      operands.length > 0 && pendingUses?.add(this, operands) ? pendingUses : chainUses(this, operands);
    this.heldResults = makeResults(this, state.resultTypes);
    this.parentBlock = undefined;
    this.previousOp = undefined;
    this.nextOp = undefined;
    this.orderInBlock = 0;
    this.locationOrigin = state.origin;
    this.sourceOffset = state.sourceOffset;
    if (state.slots.length > 0) this.slots = state.slots;
    if (state.opaqueProperties) this.slots = [state.opaqueProperties];
    if (state.successors.length > 0) this.successors = state.successors;
    if (state.attributes?.size) this.attributes = sortedByKey(state.attributes);
    if (regions.length === 0) return;
    this.regions = regions.slice();
    for (const region of regions) region.parentOp = this;
  }

  /** With the dialect's prefix: `func.call`. */
  get name(): string {
    return this.info.name;
  }

  get operands(): readonly Value[] {
    const held = this.heldOperands;
    const second = this.secondOperand;
    if (!isList(held)) return second ? [held, second] : [held];
    if (second === LIST_NOT_SHARED) this.secondOperand = undefined;
    return held;
  }

  get results(): readonly OpResult[] {
    const held = this.heldResults;
    return isList(held) ? held : [held];
  }

  get context(): Context {
    return this.info.context;
  }

  get location(): Location {
    this.locationOrigin = resolveLocation(this.context, this.locationOrigin, this.sourceOffset);
    return this.locationOrigin;
  }

  set location(location: Location) {
    this.locationOrigin = location;
  }

  /** Whether the definition lists a trait or an interface, by its C++ name without a namespace: `IsTerminator`. */
  hasTrait(name: string): boolean {
    return this.info.traits.has(name);
  }

  /** The inherent attributes and properties that are set, sorted by name. For an unregistered op, its `<{...}>`. */
  get properties(): ReadonlyMap<string, Attribute> {
    const properties = new Map<string, Attribute>(opaqueEntries(this));
    this.info.propertyNames.forEach((name, slot) => {
      const value = this.slots[slot];
      if (value) properties.set(name, value);
    });
    return properties;
  }

  /** The `<...>` of an unregistered op. */
  get opaqueProperties(): Attribute | undefined {
    return this.info.definition ? undefined : this.slots[0];
  }

  getProperty(name: string): Attribute | undefined {
    return this.info.definition ? this.slots[slotOf(this.info, name)] : opaqueEntries(this)?.get(name);
  }

  /** Sets a property, or removes it if `value` is undefined. An unregistered op accepts any name. */
  setProperty(name: string, value: Attribute | undefined): void {
    requireAttribute(this.info, name, value);
    const slots = this.slots.slice();
    if (this.info.definition) slots[slotOf(this.info, name)] = value;
    else slots[0] = withOpaqueEntry(this, name, value);
    this.slots = slots;
    this.context.noteAttribute(value);
  }

  /** The property of that name if the op has one, and otherwise the discardable attribute. */
  getAttribute(name: string): Attribute | undefined {
    const slot = this.info.propertyNames.indexOf(name);
    return slot === -1 ? (opaqueEntries(this)?.get(name) ?? this.attributes.get(name)) : this.slots[slot];
  }

  /** Sets the property of that name if the op has one, and otherwise a discardable attribute. `undefined` removes it. */
  setAttribute(name: string, value: Attribute | undefined): void {
    requireAttribute(this.info, name, value);
    const isOpaque = opaqueEntries(this)?.has(name);
    if (isOpaque || this.info.propertyNames.includes(name)) {
      this.setProperty(name, value);
      // An unregistered op may have both a property and an attribute of this name. Removing it removes both.
      if (value || !isOpaque) return;
    }
    this.context.noteAttribute(value);
    const others = [...this.attributes].filter(([key]) => key !== name);
    this.attributes = sortedByKey(value ? [...others, [name, value]] : others);
  }

  setOperand(index: number, value: Value): void {
    const use = indexedUses(this)[index];
    if (!use) throw this.error(`has no operand #${index}`);
    requireValue(this.info, index, value);
    replaceOperand(this, use, value);
  }

  /** Replaces all operands. It does not update segment sizes; the generated setters do. */
  setOperands(values: readonly Value[]): void {
    for (let index = 0; index < values.length; index++) requireValue(this.info, index, values[index]);
    for (const use of indexedUses(this)) use.unlink(use.value);
    holdOperands(this, values);
    this.operandUses = chainUses(this, values);
  }

  /** @internal */
  linkUses(): void {
    this.operandUses = chainUses(this, this.operands);
  }

  setSuccessor(index: number, block: Block): void {
    if (!this.successors[index]) throw this.error(`has no successor #${index}`);
    this.successors = this.successors.map((successor, i) => (i === index ? block : successor));
  }

  get parentRegion(): Region | undefined {
    return this.parentBlock?.parentRegion;
  }

  get parentOp(): Operation | undefined {
    return this.parentBlock?.parentRegion?.parentOp;
  }

  /** The nearest enclosing op that is a `kind`. */
  findParent<T>(kind: Kind<T>): T | undefined {
    for (let op = this.parentOp; op; op = op.parentOp) if (isInstance(op, kind)) return op;
    return undefined;
  }

  /** Whether `other` is this op or lies inside it. */
  isAncestorOf(other: Operation | undefined): boolean {
    for (let op = other; op; op = op.parentOp) if (op === this) return true;
    return false;
  }

  /** Whether this op comes before `other`. Both must be in the same block. */
  isBeforeInBlock(other: Operation): boolean {
    this.parentBlock?.numberOps();
    return this.orderInBlock < other.orderInBlock;
  }

  /** Visits this op and all inside it, or those of a kind. Returns false if a visitor stopped the walk. */
  walk(visit: Visitor<Operation>, options?: WalkOptions): boolean;
  walk<T>(kind: Kind<T>, visit: Visitor<T>, options?: WalkOptions): boolean;
  walk<T>(first: Kind<T> | Visitor<Operation>, second?: Visitor<T> | WalkOptions, options?: WalkOptions): boolean {
    if (typeof second !== "function") return walkOp(this, first as Visitor<Operation>, second?.order === "pre");
    return walkOp(this, (op) => isInstance(op, first as Kind<T>) && second(op), options?.order === "pre");
  }

  /** Removes the op from its block without erasing it, so that it can be inserted elsewhere. */
  detach(): void {
    this.parentBlock?.unlink(this);
  }

  /** Removes the op for good. If anything outside it uses a value defined in it, throws and changes nothing. */
  erase(): void {
    const checkUnused = (value: Value): void => {
      for (let use = value.firstUse; use; use = use.nextUse) {
        if (this.isAncestorOf(use.owner)) continue;
        throw this.error("cannot be erased while a value that it defines is in use", use.owner.note("used here"));
      }
    };
    this.walk((op) => {
      op.results.forEach(checkUnused);
      for (const region of op.regions) for (const block of region.blocks) block.arguments.forEach(checkUnused);
    });
    this.walk((op) => op.setOperands(NONE));
    this.detach();
  }

  /** An error at this op, to be thrown. The message continues the sentence `'dialect.name' op ...`. */
  error(message: string, ...notes: readonly Diagnostic[]): DiagnosticError {
    const diagnostic = this.context.diagnostic("error", `'${this.name}' op ${message}`, this.location.position);
    const origin = { severity: "note", message: `the op was read at byte ${-this.sourceOffset}` } as const;
    return new PlacedError([{ ...diagnostic, notes: this.sourceOffset < 0 ? [...notes, origin] : notes }]);
  }

  /** A note at this op, for another op's error. */
  note(message: string): Diagnostic {
    return this.context.diagnostic("note", message, this.location.position);
  }

  toString(): string {
    return this.context.textOf(this);
  }
}

const isList = (held: unknown): held is readonly unknown[] => Array.isArray(held);

function makeResults(op: Operation, types: readonly Type[]): OpResult | readonly OpResult[] {
  if (types.length === 0) return NONE;
  if (types.length === 1) return new OpResult(types[0], op, 0);
  const results = new Array<OpResult>(types.length);
  for (let index = 0; index < types.length; index++) results[index] = new OpResult(types[index], op, index);
  return results;
}

/** Makes the op that a state describes, in no block, with its defaults set and its result types inferred if asked. */
export function createOperation(state: OperationState): Operation {
  const { opClass, behavior } = state.info;
  const op = new (opClass ?? Operation)(state);
  if (state.attributes) for (const value of state.attributes.values()) state.context.noteAttribute(value);
  if (!opClass) return op;
  try {
    opClass.populateDefaults?.(op);
    if (state.slots.length > 0) op.slots = state.info.share(op.slots);
    if (state.inferResultTypes) {
      if (!behavior.inferResultTypes) {
        const { className } = opClass.definition;
        throw op.error(`needs its result types, or the hook '${className}.inferResultTypes' to infer them`);
      }
      op.heldResults = makeResults(op, behavior.inferResultTypes(op));
    }
  } catch (error) {
    op.setOperands(NONE);
    throw error;
  }
  return op;
}
