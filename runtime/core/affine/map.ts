import { type AffineExpr, affineConstant, affineDim, affineSymbol } from "./expr.js";
import { mixHash } from "./int64.js";
import { printInputs } from "./print.js";

/** An immutable function from dimensions and symbols to a list of affine expressions. */
export class AffineMap {
  readonly results: readonly AffineExpr[];

  constructor(
    readonly numDims: number,
    readonly numSymbols: number,
    results: readonly AffineExpr[],
  ) {
    this.results = [...results];
  }

  /** `(d0, d1) -> (d0, d1)` */
  static identity(numDims: number): AffineMap {
    return AffineMap.minorIdentity(numDims, numDims);
  }

  /** The identity on the last dimensions: `(d0, d1, d2) -> (d1, d2)`. */
  static minorIdentity(numDims: number, numResults: number): AffineMap {
    if (numResults > numDims) throw new RangeError(`cannot keep ${numResults} of ${numDims} dimensions`);
    const results = Array.from({ length: numResults }, (_, i) => affineDim(numDims - numResults + i));
    return new AffineMap(numDims, 0, results);
  }

  /** `() -> (value)` */
  static constant(value: bigint | number): AffineMap {
    return new AffineMap(0, 0, [affineConstant(value)]);
  }

  /** `[1, 0]` gives `(d0, d1) -> (d1, d0)`. */
  static permutation(positions: readonly number[]): AffineMap {
    const map = new AffineMap(positions.length, 0, positions.map(affineDim));
    if (!map.isPermutation) throw new RangeError(`[${positions.join(", ")}] is not a permutation`);
    return map;
  }

  get numInputs(): number {
    return this.numDims + this.numSymbols;
  }

  get numResults(): number {
    return this.results.length;
  }

  /** Whether the results are the dimensions, in order. Unused symbols are allowed here, as in MLIR. */
  get isIdentity(): boolean {
    return this.numDims === this.numResults && this.results.every((result, i) => result.equals(affineDim(i)));
  }

  get isMinorIdentity(): boolean {
    return this.numResults <= this.numDims && this.equals(AffineMap.minorIdentity(this.numDims, this.numResults));
  }

  get isPermutation(): boolean {
    return this.numDims === this.numResults && this.isProjectedPermutation();
  }

  /** Whether it is `() -> ()`. */
  get isEmpty(): boolean {
    return this.numInputs + this.numResults === 0;
  }

  /** Whether it has no symbols and picks distinct dimensions; with `allowZero`, a result may also be 0. */
  isProjectedPermutation(allowZero = false): boolean {
    if (this.numSymbols > 0 || this.numResults > this.numDims) return false;
    const unused = new Set(Array(this.numDims).keys());
    return this.results.every((result) =>
      result.kind === "dim" ? unused.delete(result.position) : allowZero && result.equals(affineConstant(0)),
    );
  }

  /** The map that applies `inner`, then this one. It takes this map's symbols, then those of `inner`. */
  compose(inner: AffineMap): AffineMap {
    if (inner.numResults !== this.numDims) {
      throw new RangeError(`the results of ${inner} do not match the dimensions of ${this}`);
    }
    const shifted = Array.from({ length: inner.numSymbols }, (_, i) => affineSymbol(this.numSymbols + i));
    const dims = inner.results.map((result) => result.replace([], shifted));
    const results = this.results.map((result) => result.replace(dims));
    return new AffineMap(inner.numDims, this.numSymbols + inner.numSymbols, results);
  }

  hashCode(): number {
    return this.results.reduce((hash, expr) => mixHash(hash, expr.hashCode()), mixHash(this.numDims, this.numSymbols));
  }

  equals(other: unknown): boolean {
    return (
      other instanceof AffineMap &&
      other.numDims === this.numDims &&
      other.numSymbols === this.numSymbols &&
      other.numResults === this.numResults &&
      other.results.every((result, i) => result.equals(this.results[i]))
    );
  }

  /** `(d0)[s0] -> (d0 + s0)` */
  toString(): string {
    return `${printInputs(this.numDims, this.numSymbols)} -> (${this.results.join(", ")})`;
  }
}
