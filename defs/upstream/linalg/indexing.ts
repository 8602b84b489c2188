import { itemAt } from "odsgen/hooks";
import {
  type AffineExpr,
  AffineMap,
  AffineMapAttr,
  ArrayAttr,
  type Attribute,
  affineDim,
  type Context,
  DenseIntElementsAttr,
  type Operation,
} from "odsgen/runtime";

/**
 * An op's loops, a letter each, then the subscripts of each operand: `mnk: mk,kn,mn`. A capital letter is the loop over
 * a window. In the first operand, `h` stands for `h * stride + H * dilation` if there is a loop `H`.
 */
export type Indexing = `${string}: ${string}`;

export function mapArray(context: Context, maps: readonly AffineMap[]): ArrayAttr {
  return ArrayAttr.get(context, { value: maps.map((value) => AffineMapAttr.get(context, { value })) });
}

function stepAt(steps: Attribute | undefined, index: number): bigint {
  const step = DenseIntElementsAttr.is(steps) ? steps.elementAt(index) : undefined;
  return typeof step === "bigint" ? step : 1n;
}

/** The strides and dilations are the properties of `op`, and 1 where it has none. */
export function indexingMaps(context: Context, indexing: Indexing, op?: Operation): ArrayAttr {
  const parts = indexing.split(": ");
  const [loops, operands] = [itemAt(parts, 0), itemAt(parts, 1)];
  const windows = loops.replace(/[a-z]/g, "");
  const loop = (letter: string): AffineExpr => affineDim(loops.indexOf(letter));
  const slide = (letter: string): AffineExpr => {
    const axis = windows.indexOf(letter.toUpperCase());
    if (axis === -1) return loop(letter);
    const stride = stepAt(op?.properties.get("strides"), axis);
    const dilation = stepAt(op?.properties.get("dilations"), axis);
    return loop(letter).mul(stride).add(loop(letter.toUpperCase()).mul(dilation));
  };
  return mapArray(
    context,
    operands
      .split(",")
      .map((letters, index) => new AffineMap(loops.length, 0, [...letters].map(index === 0 ? slide : loop))),
  );
}
