import type { Attribute } from "../core/interned.js";
import type { Block } from "../ir/block.js";
import type { Operation } from "../ir/operation.js";
import type { Region } from "../ir/region.js";
import type { Rewriter } from "./rewriter.js";

/**
 * Moves constants to the top of the nearest isolated region, and merges equal ones. As in MLIR, a constant that is
 * merged or leaves its block loses its location, which would be misleading.
 */
export class ConstantPool {
  changed = false;
  private readonly byRegion = new Map<Region, Map<Attribute, Operation[]>>();
  private readonly members = new Set<Operation>();

  constructor(
    private readonly scope: Region,
    private readonly rewriter: Rewriter,
  ) {}

  /** Returns false if the pool had an equal op, which has now replaced this one. */
  add(op: Operation, value: Attribute): boolean {
    const region = this.homeOf(op);
    const byValue = this.byRegion.get(region) ?? new Map<Attribute, Operation[]>();
    const alike = byValue.get(value) ?? [];
    const twin = alike.find(
      ({ info, results }) => info.dialectName === op.info.dialectName && results[0].type === op.results[0].type,
    );
    if (twin) {
      this.rewriter.replaceOp(op, twin);
      twin.location = op.context.unknownLocation;
      this.changed = true;
      return false;
    }
    this.byRegion.set(region, byValue.set(value, [...alike, op]));
    this.hoist(op, region.entryBlock);
    this.members.add(op);
    return true;
  }

  private hoist(op: Operation, entry: Block): void {
    if (op.parentBlock === entry && (!op.previousOp || this.members.has(op.previousOp))) return;
    if (op.parentBlock !== entry) op.location = op.context.unknownLocation;
    entry.insert(op, entry.firstOp);
    this.changed = true;
  }

  /** The region to hoist `op` to. An unregistered op might be isolated, so constants stay inside it. */
  private homeOf(op: Operation): Region {
    for (
      let region = op.parentRegion;
      region?.parentOp && region !== this.scope;
      region = region.parentOp.parentRegion
    ) {
      const { info } = region.parentOp;
      if (info.isIsolatedFromAbove || !info.definition || info.hooks.keepsConstants?.(region.parentOp, region))
        return region;
    }
    return this.scope;
  }
}
