import { verifyEdge, verifyYieldsResults } from "odsgen/hooks";
import type { Operation } from "odsgen/runtime";
import { ConditionOp, ForallOp, ForOp, ParallelOp, WhileOp } from "../index.js";

/** Checks the values that pass into, between and out of an op's regions. */
export function verifyEdges(op: Operation): void {
  if (op instanceof ForOp) {
    verifyEdge(op, "into its body", op.initArgs, op.region.arguments.slice(1));
    verifyEdge(op, "from its initial values to its results", op.initArgs, op.results);
    verifyYieldsResults(op, op.region);
  } else if (op instanceof WhileOp) verifyWhileEdges(op);
  // The results of the parallel loops are combined, not passed.
  else if (!(op instanceof ForallOp || op instanceof ParallelOp))
    for (const region of op.regions) verifyYieldsResults(op, region);
}

function verifyWhileEdges(op: WhileOp): void {
  const { before, after } = op;
  const condition = before.entryBlock.lastOp;
  verifyEdge(op, "into its first region", op.inits, before.arguments);
  if (condition instanceof ConditionOp) {
    verifyEdge(op, "from 'scf.condition' to its second region", condition.args, after.arguments);
    verifyEdge(op, "from 'scf.condition' to its results", condition.args, op.results);
  }
  verifyEdge(op, "from 'scf.yield' to its first region", after.entryBlock.lastOp?.operands ?? [], before.arguments);
}
