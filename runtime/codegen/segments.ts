// Divides an op's operands or results among its variadic and optional groups.
import { DenseI32ArrayAttr } from "../builtin/views.js";
import { cast } from "../core/casting.js";
import type { Context } from "../core/context.js";
import type { Attribute } from "../core/interned.js";
import type { Operation } from "../ir/operation.js";
import type { OpResult, Value } from "../ir/value.js";

const sum = (sizes: Int32Array): number => sizes.reduce((total, size) => total + size, 0);

function bounds(op: Operation, role: "operand" | "result", index: number): [start: number, end: number] {
  const sizes = cast(
    op.getProperty(role === "operand" ? "operandSegmentSizes" : "resultSegmentSizes"),
    DenseI32ArrayAttr,
  ).values;
  let start = 0;
  for (let before = 0; before < index; before++) start += sizes[before];
  return [start, start + sizes[index]];
}

export function operandSegment(op: Operation, index: number): readonly Value[] {
  return op.operands.slice(...bounds(op, "operand", index));
}

export function resultSegment(op: Operation, index: number): readonly OpResult[] {
  return op.results.slice(...bounds(op, "result", index));
}

export function setOperandSegment(op: Operation, index: number, values: readonly Value[]): void {
  const [start, end] = bounds(op, "operand", index);
  const sizes = cast(op.getProperty("operandSegmentSizes"), DenseI32ArrayAttr).values.with(index, values.length);
  op.setOperands([...op.operands.slice(0, start), ...values, ...op.operands.slice(end)]);
  op.setProperty("operandSegmentSizes", DenseI32ArrayAttr.get(op.context, sizes));
}

/** The values of group `index`, for an op whose variadic groups all have the same size. */
export function equalSegment<T>(values: readonly T[], index: number, isVariadic: readonly boolean[]): readonly T[] {
  const count = (flags: readonly boolean[]): number => flags.filter(Boolean).length;
  const size = Math.floor((values.length - isVariadic.length) / count(isVariadic)) + 1;
  const start = index + count(isVariadic.slice(0, index)) * (size - 1);
  return values.slice(start, start + (isVariadic[index] ? size : 1));
}

/** Splits a variadic of variadics by its sizes. */
export function nestedSegments<T>(values: readonly T[], sizes: Attribute | undefined): readonly (readonly T[])[] {
  let end = 0;
  return Array.from(cast(sizes, DenseI32ArrayAttr).values, (size) => {
    end += size;
    return values.slice(end - size, end);
  });
}

/** The attribute that holds the sizes of groups. */
export function segmentSizes(context: Context, groups: readonly (readonly unknown[])[]): DenseI32ArrayAttr {
  return DenseI32ArrayAttr.get(
    context,
    groups.map((group) => group.length),
  );
}

export function checkNestedSegments(
  op: Operation,
  role: "operand" | "result",
  name: string,
  count: number,
): Int32Array {
  const attribute = op.getProperty(name);
  if (!DenseI32ArrayAttr.is(attribute)) throw op.error(`needs an array of i32 as '${name}'`);
  const sizes = attribute.values;
  if (sizes.some((size) => size < 0)) throw op.error(`has a negative size in '${name}'`);
  if (sum(sizes) !== count) throw op.error(`has ${count} ${role}s, but the sizes in '${name}' add up to ${sum(sizes)}`);
  return sizes;
}

export function checkSegments(op: Operation, role: "operand" | "result", arities: readonly string[]): void {
  const name = role === "operand" ? "operandSegmentSizes" : "resultSegmentSizes";
  const sizes = checkNestedSegments(op, role, name, (role === "operand" ? op.operands : op.results).length);
  if (sizes.length !== arities.length)
    throw op.error(`needs ${arities.length} sizes in '${name}', but has ${sizes.length}`);
  const wrong = arities.findIndex((arity, index) =>
    arity === "single" ? sizes[index] !== 1 : arity === "optional" && sizes[index] > 1,
  );
  if (wrong !== -1)
    throw op.error(
      `needs ${arities[wrong] === "single" ? "one" : "at most one"} value in ${role} group #${wrong}, but has ${sizes[wrong]}`,
    );
}
