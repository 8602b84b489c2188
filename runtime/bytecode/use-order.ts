// Use-list orders. After reading, a value's uses run from the last in the file to the first, which is called the plain
// order. For any other order, the file stores a shuffle.
import { invalid } from "../core/diagnostics.js";
import type { Block } from "../ir/block.js";
import type { Operation } from "../ir/operation.js";
import type { Use, Value } from "../ir/value.js";
import type { ByteReader } from "./byte-reader.js";
import type { ByteWriter } from "./byte-writer.js";

/** Tells which of two uses comes first in a file, where an op comes before those inside it. */
export class FileOrder {
  private readonly blockNumbers = new Map<Block, number>();

  /** Negative if `a` comes first. */
  compare(a: Use, b: Use): number {
    let first = a.owner;
    let second = b.owner;
    if (first === second) return a.index - b.index;
    if (first.parentBlock !== second.parentBlock) {
      const deeper = depthOf(first) - depthOf(second);
      for (let steps = deeper; steps > 0; steps--) first = first.parentOp ?? first;
      for (let steps = deeper; steps < 0; steps++) second = second.parentOp ?? second;
      if (first === second) return deeper;
      while (first.parentOp !== second.parentOp) {
        first = first.parentOp ?? first;
        second = second.parentOp ?? second;
      }
      const [one, other] = [first.parentBlock, second.parentBlock];
      if (one && other && one !== other) return this.numberOf(one) - this.numberOf(other);
    }
    return first.isBeforeInBlock(second) ? -1 : 1;
  }

  /** Whether the value's uses are in the plain order, and so need no shuffle. */
  isPlain({ firstUse }: Value): boolean {
    for (let use = firstUse; use?.nextUse; use = use.nextUse) if (this.compare(use, use.nextUse) < 0) return false;
    return true;
  }

  lastFirst(uses: readonly Use[]): Use[] {
    return uses.toSorted((a, b) => this.compare(b, a));
  }

  private numberOf(block: Block): number {
    if (!this.blockNumbers.has(block)) {
      const siblings = block.parentOp?.regions.flatMap((region) => region.blocks) ?? [];
      siblings.forEach((sibling, index) => void this.blockNumbers.set(sibling, index));
    }
    return this.blockNumbers.get(block) ?? 0;
  }
}

function depthOf(op: Operation): number {
  let depth = 0;
  for (let parent = op.parentOp; parent; parent = parent.parentOp) depth++;
  return depth;
}

/** Writes nothing, and returns false, if every value's uses are in the plain order. */
export function writeUseOrders(
  writer: ByteWriter,
  values: readonly Value[],
  order: FileOrder,
  root: Operation,
): boolean {
  let shuffled: number[] | undefined;
  for (let index = 0; index < values.length; index++) {
    if (order.isPlain(values[index])) continue;
    shuffled ??= [];
    shuffled.push(index);
  }
  if (!shuffled) return false;
  if (values.length > 1) writer.writeVarInt(shuffled.length);
  // Any order is valid. This one matches MLIR's hash table, so that both write the same bytes.
  for (const index of shuffled.sort((a, b) => ((a * 37) % 64) - ((b * 37) % 64))) {
    if (values.length > 1) writer.writeVarInt(index);
    const uses = values[index].uses.filter(({ owner }) => root.isAncestorOf(owner));
    const placeOf = new Map(uses.map((use, place) => [use, place]));
    const places = order.lastFirst(uses).map((use) => placeOf.get(use) ?? 0);
    const moves = places.flatMap((place, rank) => (place === rank ? [] : [place, rank]));
    const listsMoves = moves.length / 2 < Math.floor(places.length / 2);
    const numbers = listsMoves ? moves : places;
    writer.writeVarInt(2 * numbers.length + Number(listsMoves));
    for (const number of numbers) writer.writeVarInt(number);
  }
  return true;
}

export interface Shuffle {
  /** Where it is in the file. */
  readonly at: number;
  /**
   * For each use in the plain order, its index in the use list. With `listsMoves`, pairs of (new index, plain index).
   */
  readonly numbers: readonly number[];
  readonly listsMoves: boolean;
}

/** Reads the shuffles of a group of `count` values, each with the index of its value. */
export function readUseOrders(reader: ByteReader, count: number): [index: number, shuffle: Shuffle][] {
  const readOne = (): [number, Shuffle] => {
    const { at } = reader;
    const index = count > 1 ? reader.readVarInt() : 0;
    if (index >= count) throw invalid(`there is an order of uses for value #${index}, among ${count}`);
    const head = reader.readVarInt();
    const numbers = reader.readList(() => reader.readVarInt(), Math.floor(head / 2));
    return [index, { at, numbers, listsMoves: head % 2 === 1 }];
  };
  return count > 1 ? reader.readList(readOne) : [readOne()];
}

/** Puts a value's uses in the plain order, and then shuffles them. */
export function orderUses(value: Value, order: FileOrder, shuffle: Shuffle | undefined): void {
  const uses = order.lastFirst(value.uses);
  if (uses.length < 2) return;
  const places = !shuffle || shuffle.listsMoves ? [...uses.keys()] : shuffle.numbers;
  const ordered = new Array<Use | undefined>(uses.length).fill(undefined);
  const moves = new Map<number, number>();
  const pairs = shuffle?.listsMoves ? shuffle.numbers : [];
  for (let index = 0; index < pairs.length; index += 2) moves.set(pairs[index + 1], pairs[index]);
  places.forEach((given, rank) => {
    const place = moves.get(rank) ?? given;
    if (place < uses.length) ordered[place] = uses[rank];
  });
  if (places.length !== uses.length || ordered.includes(undefined))
    throw invalid(`this is no order of a value's ${uses.length} uses`);
  value.useList = undefined;
  for (const use of ordered.reverse()) use?.link(value);
}
