import { inspectAsText } from "../core/inspect.js";
import type { Type } from "../core/interned.js";
import type { Location } from "../core/location.js";
import type { Source } from "../core/source.js";
import type { Block } from "./block.js";
import { resolveLocation } from "./lazy-location.js";
import type { Operation } from "./operation.js";
import { PendingUses } from "./pending-uses.js";

/** One operand of one op: a link in its value's list of uses. */
export class Use {
  static {
    inspectAsText(Use.prototype);
  }

  /** @internal */
  previousUse: Use | undefined = undefined;
  nextUse: Use | undefined = undefined;

  /** @internal */
  constructor(
    readonly owner: Operation,
    readonly index: number,
    /** @internal */
    readonly previousOperand: Use | undefined,
  ) {}

  get value(): Value {
    const { heldOperands: held, secondOperand } = this.owner;
    return Array.isArray(held) ? held[this.index] : this.index === 1 && secondOperand ? secondOperand : held;
  }

  toString(): string {
    return `operand #${this.index} of '${this.owner.name}'`;
  }

  /** @internal A new use goes first, as in MLIR, whose bytecode records the order. */
  link(value: Value): void {
    const next = value.firstUse;
    this.previousUse = undefined;
    this.nextUse = next;
    if (next) next.previousUse = this;
    value.useList = this;
  }

  /** @internal */
  unlink(value: Value): void {
    if (this.previousUse) this.previousUse.nextUse = this.nextUse;
    else value.useList = this.nextUse;
    if (this.nextUse) this.nextUse.previousUse = this.previousUse;
  }
}

export abstract class Value<T extends Type = Type> {
  static {
    inspectAsText(Value.prototype);
  }

  /** @internal */
  useList: Use | PendingUses | undefined = undefined;
  /** @internal This value's index in the `ValueLabels` that last labelled it. */
  labelPlace = 0;

  constructor(public type: T) {}

  /** Undefined for a block argument. */
  abstract get definingOp(): Operation | undefined;
  abstract get parentBlock(): Block | undefined;
  abstract get location(): Location;

  /** The head of the use list. */
  get firstUse(): Use | undefined {
    if (!(this.useList instanceof PendingUses)) return this.useList;
    this.useList.link();
    return this.firstUse;
  }

  get isUsed(): boolean {
    return this.useList !== undefined;
  }

  get hasOneUse(): boolean {
    return this.firstUse !== undefined && this.firstUse.nextUse === undefined;
  }

  /** A snapshot, newest first. */
  get uses(): Use[] {
    const uses: Use[] = [];
    for (let use = this.firstUse; use; use = use.nextUse) uses.push(use);
    return uses;
  }

  /** Each op that uses the value, once. */
  get users(): Operation[] {
    return [...new Set(this.uses.map((use) => use.owner))];
  }

  replaceAllUsesWith(replacement: Value): void {
    if (replacement === this) return;
    while (this.firstUse) this.firstUse.owner.setOperand(this.firstUse.index, replacement);
  }

  replaceUsesIf(replacement: Value, condition: (use: Use) => boolean): void {
    for (const { owner, index } of this.uses.filter(condition)) owner.setOperand(index, replacement);
  }

  /** Its name and its type: `%0 : i32`. */
  toString(): string {
    return this.type.context.textOf(this);
  }
}

export class OpResult<T extends Type = Type> extends Value<T> {
  /** @internal */
  constructor(
    type: T,
    readonly owner: Operation,
    readonly index: number,
  ) {
    super(type);
  }

  get definingOp(): Operation {
    return this.owner;
  }

  get parentBlock(): Block | undefined {
    return this.owner.parentBlock;
  }

  get location(): Location {
    return this.owner.location;
  }
}

export class BlockArgument<T extends Type = Type> extends Value<T> {
  /** @internal */
  constructor(
    type: T,
    readonly owner: Block,
    public index: number,
    /** @internal */
    public origin: Location | Source,
    private readonly sourceOffset: number,
  ) {
    super(type);
  }

  get definingOp(): undefined {
    return undefined;
  }

  get parentBlock(): Block {
    return this.owner;
  }

  get location(): Location {
    this.origin = resolveLocation(this.owner.context, this.origin, this.sourceOffset);
    return this.origin;
  }

  set location(location: Location) {
    this.origin = location;
  }
}

export function typesOf<T extends Type>(values: readonly Value<T>[]): T[] {
  return values.map((value) => value.type);
}
