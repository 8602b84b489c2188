import { classOf, type Type } from "../../core/interned.js";
import type { Block } from "../../ir/block.js";
import type { Operation } from "../../ir/operation.js";
import type { Region } from "../../ir/region.js";
import { OpResult, type Value } from "../../ir/value.js";
import { ValueLabels } from "../../ir/value-labels.js";
import { sanitizeName } from "../escapes.js";

/** A value's number, or its name without the `%`. */
type Label = number | string;

const INVALID_IN_NAME = /[^\w$.-]+/g;

/** The names that values and blocks are printed with. They are MLIR's, down to the order in which regions are numbered. */
export class ValueNames {
  readonly values = new ValueLabels<Label>();
  /** The `%0:2, %x` of ops with several results. */
  private readonly headers = new Map<Operation, string>();
  private readonly blocks = new Map<Block, string>();
  private readonly inUse = new Set<string>();
  /** The names in `inUse`, in order, so that those of a region can be released when it ends. */
  private readonly taken: string[] = [];
  private readonly unnamed = new Set<Operation | undefined>();
  private readonly typesNameValues: boolean;
  private readonly outerLabels: number = 0;
  private nextValue = 0;
  private nextArgument = 0;
  private nextConflict = 0;

  /** In the generic form no hook names anything, and no two values share a number. */
  constructor(
    root: Operation | undefined,
    private readonly isGeneric: boolean,
    printsRoot = false,
  ) {
    this.typesNameValues =
      !isGeneric && [...(root?.context.interners.values() ?? [])].some(({ hooks }) => hooks.valueName);
    if (!root) return;
    this.nameResults(root);
    // The generic form numbers functions from last to first, so it cannot name each one lazily in `prepare`.
    if (isGeneric || !printsRoot || root.regions.length !== 1) this.nameRegions(root.regions);
    else for (const { parentOp } of this.nameContents(root.regions[0])) this.unnamed.add(parentOp);
    this.outerLabels = this.values.size;
  }

  /**
   * Call this before printing an op with regions. The values in a top-level op are named only now, so that they are
   * still in the CPU cache when they are printed.
   */
  prepare(op: Operation): void {
    if (!this.unnamed.delete(op)) return;
    const { nextValue, nextArgument, nextConflict } = this;
    this.values.truncate(this.outerLabels);
    this.nameRegions(op.regions);
    this.restore(nextValue, nextArgument, nextConflict);
  }

  nameOf(value: Value): string {
    const name = this.values.get(value);
    return name === undefined ? "<<UNKNOWN SSA VALUE>>" : `%${name}`;
  }

  /** What stands before the `=` of an op with several results. */
  resultsOf(op: Operation): string {
    return this.headers.get(op) ?? "";
  }

  blockName(block: Block): string {
    return this.blocks.get(block) ?? (block.isEntryBlock ? "^bb0" : "^INVALIDBLOCK");
  }

  /** Prints a region's arguments with the names of other values. */
  shadow(region: Region, values: readonly (Value | undefined)[]): void {
    values.forEach((value, index) => {
      if (value) this.values.set(region.arguments[index], this.values.get(value) ?? "");
    });
  }

  /** Names regions from last to first. Outside the generic form each starts from the same numbers, as in MLIR. */
  private nameRegions(regions: readonly Region[]): void {
    const { nextValue, nextArgument, nextConflict } = this;
    for (let index = regions.length - 1; index >= 0; index--) {
      if (!this.isGeneric) this.restore(nextValue, nextArgument, nextConflict);
      const mark = this.taken.length;
      this.nameRegions(this.nameContents(regions[index]));
      while (this.taken.length > mark) this.inUse.delete(this.taken.pop() ?? "");
    }
  }

  private restore(nextValue: number, nextArgument: number, nextConflict: number): void {
    this.nextValue = nextValue;
    this.nextArgument = nextArgument;
    this.nextConflict = nextConflict;
  }

  /** Names the values and blocks directly in `region`, and returns the regions nested in it. */
  private nameContents(region: Region): Region[] {
    const owner = region.parentOp;
    const setName = (argument: Value, name: string): void => void this.values.set(argument, this.claim(name));
    if (!this.isGeneric && owner) owner.info.hooks.nameBlockArguments?.(owner, region, setName);
    if (this.typesNameValues && !region.arguments.some((argument) => this.values.has(argument))) {
      for (const argument of region.arguments) {
        const name = nameByType(argument.type);
        if (name !== undefined) setName(argument, name);
      }
    }
    const nested: Region[] = [];
    region.blocks.forEach((block, index) => {
      if (index > 0 && !this.blocks.has(block)) this.blocks.set(block, `^bb${index}`);
      for (const argument of block.arguments) {
        if (this.values.has(argument)) continue;
        this.values.set(argument, index > 0 ? this.nextValue++ : this.unique(`arg${this.nextArgument++}`));
      }
      for (let op = block.firstOp; op; op = op.nextOp) {
        this.nameResults(op);
        if (op.regions.length > 0) for (const inner of op.regions) nested.push(inner);
      }
    });
    return nested;
  }

  private nameResults(op: Operation): void {
    const { results, info } = op;
    const { nameBlocks } = info.hooks;
    const { nameResults } = info.behavior;
    if (!this.isGeneric)
      nameBlocks?.(op, (block, name) => void this.blocks.set(block, `^${sanitizeName(name, INVALID_IN_NAME)}`));
    if (results.length === 1 && (this.isGeneric || (!nameResults && !this.typesNameValues)))
      this.values.set(results[0], this.nextValue++);
    else if (results.length === 1 && !this.typesNameValues) this.nameOnlyResult(op, results[0]);
    else if (results.length > 0) this.nameGroups(op);
  }

  private nameOnlyResult(op: Operation, only: Value): void {
    op.info.behavior.nameResults?.(op, (result, name) => result === only && this.values.set(only, this.claim(name)));
    if (!this.values.has(only)) this.values.set(only, this.nextValue++);
  }

  private nameGroups(op: Operation): void {
    const { results } = op;
    const starts = new Array<Label | undefined>(results.length);
    const setName = (result: Value, name: string): void => {
      if (result instanceof OpResult && result.owner === op) starts[result.index] = this.claim(name);
    };
    if (!this.isGeneric) op.info.behavior.nameResults?.(op, setName);
    if (this.typesNameValues && starts.every((name) => name === undefined)) {
      const names = results.map(({ type }) => nameByType(type));
      if (!names.includes(undefined)) names.forEach((name, index) => void setName(results[index], name ?? ""));
    }
    starts[0] ??= this.nextValue++;
    const groups: string[] = [];
    for (let start = 0, end = 1; start < results.length; start = end++) {
      while (end < results.length && starts[end] === undefined) end++;
      const name = starts[start] ?? "";
      for (let index = start; index < end; index++)
        this.values.set(results[index], end - start === 1 ? name : `${name}#${index - start}`);
      if (results.length > 1) groups.push(end - start === 1 ? `%${name}` : `%${name}:${end - start}`);
    }
    if (results.length > 1) this.headers.set(op, groups.join(", "));
  }

  /** An empty name asks for the next number. */
  private claim(name: string): Label {
    return name === "" ? this.nextValue++ : this.unique(sanitizeName(name, INVALID_IN_NAME));
  }

  private unique(wanted: string): string {
    let name = wanted;
    while (this.inUse.has(name)) name = `${wanted}_${this.nextConflict++}`;
    this.inUse.add(name);
    this.taken.push(name);
    return name;
  }
}

function nameByType(type: Type): string | undefined {
  return type.context.internerOf(classOf(type)).hooks.valueName?.(type);
}
