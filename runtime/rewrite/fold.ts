// Folding: an op's `fold` hook, and then what its traits imply.

import { plural } from "../core/diagnostics.js";
import { Attribute } from "../core/interned.js";
import { constantOfOp } from "../ir/constants.js";
import type { FoldResult } from "../ir/definition/op-definition.js";
import type { Operation } from "../ir/operation.js";
import { NONE } from "../ir/state.js";
import { Value } from "../ir/value.js";
import type { Rewriter } from "./rewriter.js";

type Constants = readonly (Attribute | undefined)[];
type Folded = readonly (Value | Attribute)[];

/** The constant attribute of a `ConstantLike` op or its result: what the `fold` hook gives, or else its `value`. */
export function constantValueOf(subject: Value | Operation): Attribute | undefined {
  return constantOfOp(subject instanceof Value ? subject.definingOp : subject);
}

/** Folds an op, unless it is a constant. Undefined if it did not fold. */
export function foldOp(op: Operation, rewriter: Rewriter): "replaced" | "modified" | undefined {
  const folded = fold(op);
  if (!folded) return undefined;
  if (folded === true) {
    rewriter.listener.opModified?.(op);
    return "modified";
  }
  const values = materialize(op, folded, rewriter);
  if (values) rewriter.replaceOp(op, values);
  return values && "replaced";
}

function fold(op: Operation): Folded | true | undefined {
  const { hooks, traits } = op.info;
  if (traits.has("ConstantLike")) return undefined;
  const constants = hooks.fold || traits.has("IsCommutative") ? op.operands.map(constantValueOf) : NONE;
  const byHook = normalize(op, hooks.fold?.(op, constants));
  if (byHook && byHook !== true) return byHook;
  for (const trait of traits) {
    const byTrait = normalize(op, TRAIT_FOLDS.get(trait)?.(op, constants));
    if (byTrait) return byTrait;
  }
  return byHook;
}

/** An op that folds to its own results has changed in place. */
function normalize(op: Operation, result: FoldResult): Folded | true | undefined {
  if (result === undefined || result === true) return result;
  const items = result instanceof Value || result instanceof Attribute ? [result] : result;
  if (items.length !== op.results.length) {
    throw op.error(`has ${plural(op.results.length, "result")}, but its fold hook gave ${items.length}`);
  }
  return items.every((item, index) => item === op.results[index]) || items;
}

const feedsItself = ({ operands, name }: Operation): boolean => operands[0]?.definingOp?.name === name;

const TRAIT_FOLDS = new Map<string, (op: Operation, constants: Constants) => FoldResult>([
  ["IsCommutative", moveConstantsLast],
  ["IsInvolution", (op) => (feedsItself(op) ? op.operands[0].definingOp?.operands[0] : undefined)],
  [
    "IsIdempotent",
    (op) => {
      const [first, second] = op.operands;
      return (second ? first === second : feedsItself(op)) ? first : undefined;
    },
  ],
  [
    "CastOpInterface",
    ({ operands, results }) => {
      const changesNothing =
        operands.length === results.length && operands.every((value, index) => value.type === results[index].type);
      return changesNothing && operands.length > 0 ? operands : undefined;
    },
  ],
]);

function moveConstantsLast(op: Operation, constants: Constants): true | undefined {
  if (!constants.some((constant, index) => index > 0 && !constant && constants[index - 1])) return undefined;
  const those = (areConstant: boolean): Value[] =>
    op.operands.filter((_, index) => Boolean(constants[index]) === areConstant);
  [...those(false), ...those(true)].forEach((value, index) => {
    if (op.operands[index] !== value) op.setOperand(index, value);
  });
  return true;
}

/** Builds constant ops for a fold's attributes. Undefined, with nothing built, if the dialect cannot build one. */
function materialize(op: Operation, folded: Folded, rewriter: Rewriter): Value[] | undefined {
  const values: Value[] = [];
  const built: Operation[] = [];
  for (const [index, item] of folded.entries()) {
    const { type } = op.results[index];
    const constant = item instanceof Value ? undefined : buildConstant(op, item, index, rewriter);
    const value = item instanceof Value ? item : constant?.results[0];
    if (constant) built.push(constant);
    if (value?.type === type) {
      values.push(value);
      continue;
    }
    for (const each of built.toReversed()) rewriter.eraseOp(each);
    if (value) throw op.error(`folds result #${index}, of type '${type}', to a value of type '${value.type}'`);
    return undefined;
  }
  return values;
}

function buildConstant(op: Operation, value: Attribute, index: number, rewriter: Rewriter): Operation | undefined {
  rewriter.before(op).location = op.location;
  return op.info.definition?.dialect().hooks().dialect?.materializeConstant?.(rewriter, value, op.results[index].type);
}
