import type { Block } from "../ir/block.js";
import type { Operation } from "../ir/operation.js";
import { outermostOp } from "../ir/running-hooks.js";
import { BlockArgument, type Value } from "../ir/value.js";
import { foreignContextError } from "./context.js";
import { Dominance } from "./dominance.js";

/**
 * Checks dominance and isolation inside one isolated op, or inside the op being verified. Nearly every operand is
 * defined earlier in an enclosing block, so only the remaining few get the full check.
 */
export class Scope {
  /** The blocks around the current op. `orders` has, for each, the `orderInBlock` of the op being visited in it. */
  private readonly blocks: Block[] = [];
  private readonly orders: number[] = [];
  private readonly opsNeedingFullCheck: Operation[] = [];

  constructor(private readonly root: Operation) {}

  enter(block: Block): void {
    block.numberOps();
    this.blocks.push(block);
    this.orders.push(0);
  }

  leave(): void {
    this.blocks.pop();
    this.orders.pop();
  }

  /** Called for each op of the innermost block, in order. */
  visit(op: Operation): void {
    this.orders[this.orders.length - 1] = op.orderInBlock;
    const { operands } = op;
    for (let index = 0; index < operands.length; index++) {
      if (this.isPlainlyAvailable(operands[index])) continue;
      operands.forEach((operand, place) => {
        if (operand.type.context !== op.context) throw foreignContextError(op, `operand #${place}`);
        if (isErasedArgument(operand)) throw op.error(`uses operand #${place}, a block argument that was erased`);
      });
      this.opsNeedingFullCheck.push(op);
      return;
    }
  }

  verifyIsolation(): void {
    const { root } = this;
    for (const op of this.opsNeedingFullCheck) {
      const region = root.regions.find((each) => each.isAncestorOf(op.parentRegion));
      if (op.operands.every((operand) => region?.isAncestorOf(operand.parentBlock?.parentRegion))) continue;
      verifyDefinitionsRemain(op);
      throw op.error(
        "uses a value from outside an isolated region",
        root.note(`'${root.name}' is isolated from above`),
      );
    }
  }

  verifyDominance(): void {
    if (this.opsNeedingFullCheck.length === 0) return;
    const dominance = new Dominance();
    for (const op of this.opsNeedingFullCheck) {
      const isReachable = op.parentBlock !== undefined && dominance.isReachable(op.parentBlock);
      const index = isReachable ? op.operands.findIndex((operand) => !dominance.isAvailable(operand, op)) : -1;
      if (index === -1) continue;
      verifyDefinitionsRemain(op);
      const note = op.context.diagnostic("note", "it is defined here", op.operands[index].location.position);
      throw op.error(`uses operand #${index} where its definition does not dominate it`, note);
    }
  }

  private isPlainlyAvailable(value: Value): boolean {
    const definer = value.definingOp;
    const home = definer ? definer.parentBlock : value.parentBlock;
    for (let depth = this.blocks.length - 1; depth >= 0; depth--) {
      if (this.blocks[depth] === home)
        return definer ? definer.orderInBlock < this.orders[depth] : !isErasedArgument(value);
    }
    return false;
  }
}

function isErasedArgument(value: Value): boolean {
  return value instanceof BlockArgument && value.owner.argumentList[value.index] !== value;
}

/** Gives a clearer error than isolation or dominance would, for an operand whose definition is not in the IR. */
function verifyDefinitionsRemain(op: Operation): void {
  const outermost = outermostOp(op);
  op.operands.forEach((operand, index) => {
    const { definingOp, location } = operand;
    const holder = definingOp ?? operand.parentBlock?.parentOp;
    const root = holder && outermostOp(holder);
    if (root === outermost || (outermost.parentBlock && (root ?? operand).parentBlock === outermost.parentBlock))
      return;
    const definer = definingOp ? `the '${definingOp.name}' that defines it` : "its block";
    throw op.error(
      `uses operand #${index}, but ${definer} is not in this IR: it was erased, detached or never inserted`,
      op.context.diagnostic("note", "it was defined here", location.position),
    );
  });
}
