import type { AffineExpr } from "./expr.js";
import { mixHash } from "./int64.js";
import { printInputs } from "./print.js";

/** `expr == 0` if it is an equality, else `expr >= 0`. */
export interface AffineConstraint {
  readonly expr: AffineExpr;
  readonly isEquality: boolean;
}

/** The immutable set of the integer points that meet every constraint. */
export class IntegerSet {
  readonly constraints: readonly AffineConstraint[];

  constructor(
    readonly numDims: number,
    readonly numSymbols: number,
    constraints: readonly AffineConstraint[],
  ) {
    this.constraints = constraints.map(({ expr, isEquality }) => ({ expr, isEquality }));
  }

  get numInputs(): number {
    return this.numDims + this.numSymbols;
  }

  hashCode(): number {
    return this.constraints.reduce(
      (hash, { expr, isEquality }) => mixHash(hash + Number(isEquality), expr.hashCode()),
      mixHash(this.numDims, this.numSymbols),
    );
  }

  equals(other: unknown): boolean {
    const { constraints } = this;
    return (
      other instanceof IntegerSet &&
      other.numDims === this.numDims &&
      other.numSymbols === this.numSymbols &&
      other.constraints.length === constraints.length &&
      other.constraints.every(
        ({ expr, isEquality }, i) => isEquality === constraints[i].isEquality && expr.equals(constraints[i].expr),
      )
    );
  }

  /** `(d0)[s0] : (d0 - s0 >= 0, d0 mod 2 == 0)` */
  toString(): string {
    const constraints = this.constraints.map(({ expr, isEquality }) => `${expr} ${isEquality ? "==" : ">="} 0`);
    return `${printInputs(this.numDims, this.numSymbols)} : (${constraints.join(", ")})`;
  }
}
