// What follows from the map of a tensor's dimensions to its levels.
import { type AffineExpr, AffineMap, affineConstant, affineDim, DYNAMIC } from "odsgen/runtime";

/** A dimension that is cut into blocks, with the levels of `d floordiv size` and `d mod size`. */
interface Blocked {
  readonly dimension: number;
  readonly size: bigint;
  readonly outer: number;
  inner?: number;
}

/** Undefined unless some dimensions are cut into blocks, and the others are left whole. */
export function blocksOf({ results }: AffineMap): Blocked[] | undefined {
  const blocks = new Map<number, Blocked>();
  const whole = new Set<number>();
  for (const [level, expr] of results.entries()) {
    if (expr.kind === "dim") {
      if (whole.has(expr.position) || blocks.has(expr.position)) return undefined;
      whole.add(expr.position);
      continue;
    }
    if (expr.kind !== "floordiv" && expr.kind !== "mod") return undefined;
    const { lhs, rhs } = expr;
    if (lhs.kind !== "dim" || rhs.kind !== "constant" || rhs.value <= 0n || whole.has(lhs.position)) return undefined;
    const block = blocks.get(lhs.position);
    if (expr.kind === "floordiv" && !block)
      blocks.set(lhs.position, { dimension: lhs.position, size: rhs.value, outer: level });
    else if (expr.kind === "mod" && block?.size === rhs.value) block.inner ??= level;
    else return undefined;
  }
  const found = [...blocks.values()].sort((a, b) => a.dimension - b.dimension);
  return found.some(({ inner }) => inner !== undefined) ? found : undefined;
}

/** The map from levels back to dimensions, if there is one. As in MLIR, whole dimensions come before blocked ones. */
export function inverseOf(dimToLvl: AffineMap): AffineMap | undefined {
  const { results, numSymbols } = dimToLvl;
  if (numSymbols > 0) return undefined;
  const whole = results.flatMap((expr, level) => (expr.kind === "dim" ? [{ dimension: expr.position, level }] : []));
  if (dimToLvl.isPermutation)
    return AffineMap.permutation(whole.sort((a, b) => a.dimension - b.dimension).map(({ level }) => level));
  const joined = blocksOf(dimToLvl)?.map(({ size, outer, inner }) =>
    affineDim(outer)
      .mul(size)
      .add(inner === undefined ? 0n : affineDim(inner)),
  );
  return joined && new AffineMap(results.length, 0, [...whole.map(({ level }) => affineDim(level)), ...joined]);
}

/** The size of each level, for a tensor of a shape. */
export function levelShape({ results }: AffineMap, shape: readonly bigint[]): bigint[] {
  const lastIndices = shape.map((size, position) =>
    size === DYNAMIC ? affineDim(position) : affineConstant(size - 1n),
  );
  const sizeOf = (last: AffineExpr): bigint => {
    if (last.kind === "constant") return last.value + 1n;
    return last.kind === "mod" && last.rhs.kind === "constant" ? last.rhs.value : DYNAMIC;
  };
  return results.map((expr) => sizeOf(expr.replace(lastIndices)));
}
