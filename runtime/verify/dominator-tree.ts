import type { Block } from "../ir/block.js";
import type { Region } from "../ir/region.js";

/** The dominators of a region's blocks, by the Semi-NCA algorithm. It never recurses, so any number of blocks is safe. */
export class DominatorTree {
  /** Each reachable block's place in a depth-first walk from the entry. */
  private readonly numbers = new Map<Block, number>();
  /** A block dominates those whose `start` lies in its own range. */
  private readonly start: Int32Array;
  private readonly size: Int32Array;

  constructor(region: Region) {
    const parents: number[] = [];
    const predecessors: number[][] = [];
    const pending: [Block, number][] = [[region.entryBlock, 0]];
    for (let edge = pending.pop(); edge; edge = pending.pop()) {
      const [block, from] = edge;
      const known = this.numbers.get(block);
      if (known !== undefined) predecessors[known].push(from);
      else if (block.parentRegion === region) {
        for (const successor of block.successors) pending.push([successor, parents.length]);
        this.numbers.set(block, parents.length);
        parents.push(from);
        predecessors.push([from]);
      }
    }
    const dominators = immediateDominators(parents, predecessors);
    this.size = new Int32Array(parents.length).fill(1);
    this.start = new Int32Array(parents.length);
    for (let node = parents.length - 1; node > 0; node--) this.size[dominators[node]] += this.size[node];
    const nextFree = new Int32Array(parents.length).fill(1);
    for (let node = 1; node < parents.length; node++) {
      const dominator = dominators[node];
      this.start[node] = this.start[dominator] + nextFree[dominator];
      nextFree[dominator] += this.size[node];
    }
  }

  reaches(block: Block): boolean {
    return this.numbers.has(block);
  }

  /** Everything dominates a block that cannot be reached. */
  dominates(dominator: Block, block: Block): boolean {
    const [outer, inner] = [this.numbers.get(dominator), this.numbers.get(block)];
    if (inner === undefined || outer === undefined) return inner === undefined;
    return this.start[inner] >= this.start[outer] && this.start[inner] < this.start[outer] + this.size[outer];
  }
}

function immediateDominators(parents: readonly number[], predecessors: readonly (readonly number[])[]): Int32Array {
  const semi = Int32Array.from(parents, (_, node) => node);
  // A forest over the nodes already done, with each node's least semidominator on the way to its root.
  const ancestors = Int32Array.from(parents);
  const least = semi.slice();
  const path: number[] = [];
  for (let node = parents.length - 1; node > 0; node--) {
    for (const predecessor of predecessors[node]) {
      for (let at = predecessor; at > node && ancestors[at] > node; at = ancestors[at]) path.push(at);
      for (let at = path.pop(); at !== undefined; at = path.pop()) {
        least[at] = Math.min(least[at], least[ancestors[at]]);
        ancestors[at] = ancestors[ancestors[at]];
      }
      semi[node] = Math.min(semi[node], least[predecessor]);
    }
    least[node] = semi[node];
  }
  const dominators = Int32Array.from(parents);
  for (let node = 1; node < parents.length; node++) {
    while (dominators[node] > semi[node]) dominators[node] = dominators[dominators[node]];
  }
  return dominators;
}
