import type { Type } from "../../core/interned.js";
import type { Location } from "../../core/location.js";
import { Block } from "../../ir/block.js";
import { Value } from "../../ir/value.js";
import type { Parser } from "./parser.js";

/** A value's name as it is written, before its type is known. */
export interface UnresolvedOperand {
  /** With its `%`. */
  readonly name: string;
  /** The `1` of `%x#1`. */
  readonly number: number;
  readonly offset: number;
}

/** Stands for a value that is used before it is defined. */
class ForwardReference extends Value {
  isResolved = false;

  constructor(
    type: Type,
    readonly use: UnresolvedOperand,
  ) {
    super(type);
  }

  get definingOp(): undefined {
    return undefined;
  }

  get parentBlock(): undefined {
    return undefined;
  }

  get location(): Location {
    return this.type.context.unknownLocation;
  }
}

/** A name that goes out of scope keeps its entry, since the next function is likely to use it again. */
type Names = Map<string, Value | undefined>;

const MOST_KEPT = 4096;

interface RegionScope {
  /** The keys that this region added to `values`. */
  readonly defined: string[];
  /** The values outside, while this region hides them. */
  readonly hidden: Names | undefined;
  /** `firstUse` is set until the block's label is seen. */
  blocks: Map<string, { readonly block: Block; firstUse: number | undefined }> | undefined;
}

const keyOf = (name: string, number: number): string => (number === 0 ? name : `${name}#${number}`);

/** The names of values and blocks, in the regions that are open. */
export class ValueScopes {
  values: Names = new Map();
  private readonly regions: RegionScope[] = [];
  readonly references: ForwardReference[] = [];
  private current: RegionScope = { defined: [], hidden: undefined, blocks: undefined };

  constructor(private readonly parser: Parser) {}

  enterRegion(hidesOuterNames: boolean): void {
    this.regions.push(this.current);
    this.current = { defined: [], hidden: hidesOuterNames ? this.values : undefined, blocks: undefined };
    if (hidesOuterNames) this.values = new Map();
  }

  leaveRegion(): void {
    const { defined, hidden, blocks } = this.current;
    for (const [name, { firstUse }] of blocks ?? []) {
      if (firstUse !== undefined) throw this.parser.error(`this region has no block ${name}`, firstUse);
    }
    if (hidden) this.values = hidden;
    else if (this.values.size > MOST_KEPT) for (const key of defined) this.values.delete(key);
    else for (const key of defined) this.values.set(key, undefined);
    this.current = this.regions.pop() ?? this.current;
  }

  /** At the end of the file. */
  finish(): void {
    const [first] = this.references.filter(({ isResolved }) => !isResolved).sort((a, b) => a.use.offset - b.use.offset);
    if (first) throw this.parser.error(`${keyOf(first.use.name, first.use.number)} is not defined`, first.use.offset);
    this.leaveRegion();
  }

  use(operand: UnresolvedOperand, type: Type): Value {
    const key = keyOf(operand.name, operand.number);
    const known = this.values.get(key);
    if (known?.type === type) return known;
    if (known)
      throw this.parser.error(`${key} is used as '${type}' here, but has type '${known.type}'`, operand.offset);
    const first = this.values.get(operand.name);
    if (first && !(first instanceof ForwardReference))
      throw this.parser.error(`${operand.name} has no result #${operand.number}`, operand.offset);
    const reference = new ForwardReference(type, operand);
    this.values.set(key, reference);
    this.references.push(reference);
    return reference;
  }

  /** Defines a value's name. With `mayBeUsedEarlier` off, as for a region's arguments, an earlier use is an error. */
  define(name: string, number: number, offset: number, value: Value, mayBeUsedEarlier = true): void {
    const key = keyOf(name, number);
    const known = this.values.get(key);
    if (known) {
      if (!(known instanceof ForwardReference) || !mayBeUsedEarlier)
        throw this.parser.error(`the name ${name} is already taken`, offset);
      if (known.type !== value.type) {
        const note = this.parser.diagnostic("note", "it is used here", known.use.offset);
        throw this.parser.error(`${key} has type '${value.type}', but was used as '${known.type}'`, offset, note);
      }
      known.replaceAllUsesWith(value);
      known.isResolved = true;
    }
    this.values.set(key, value);
    this.current.defined.push(key);
  }

  useBlock(name: string, offset: number): Block {
    this.current.blocks ??= new Map();
    const entry = this.current.blocks.get(name) ?? { block: new Block(this.parser.context), firstUse: offset };
    this.current.blocks.set(name, entry);
    return entry.block;
  }

  defineBlock(name: string, offset: number): Block {
    const block = this.useBlock(name, offset);
    const entry = this.current.blocks?.get(name);
    if (entry?.firstUse === undefined) throw this.parser.error(`this region already has a block ${name}`, offset);
    entry.firstUse = undefined;
    return block;
  }
}

/** For backtracking: returns a function that drops the forward references made since, except those that an op uses. */
export function saveUses({ references, values }: ValueScopes): () => void {
  const { length } = references;
  return () => {
    for (const reference of references.splice(length)) {
      if (reference.isResolved || reference.isUsed) references.push(reference);
      else values.delete(keyOf(reference.use.name, reference.use.number));
    }
  };
}

/** How a value that is not defined yet was written. */
export function nameOfUndefined(value: Value): string | undefined {
  return value instanceof ForwardReference ? keyOf(value.use.name, value.use.number) : undefined;
}
