// Affine expressions, and the simplifications made as one is built. Parsing applies them too, so they decide what is
// printed. They must therefore give MLIR's result, even where a simpler one exists.

import { abs, floorDivide, gcd, mixHash, wrap } from "./int64.js";
import { printAffineExpr } from "./print.js";

export type AffineBinaryKind = "add" | "mul" | "mod" | "floordiv" | "ceildiv";

/** An immutable expression over the dimensions and symbols of a map or set. Narrow it by `kind`. */
export type AffineExpr = AffineDimExpr | AffineSymbolExpr | AffineConstantExpr | AffineBinaryExpr;

type Operand = AffineExpr | bigint;

abstract class AffineExprBase {
  constructor(
    private readonly hash: number,
    /** Whether no dimension occurs in it. */
    readonly isSymbolicOrConstant: boolean,
    /** Whether it multiplies, divides and takes remainders only by constants. */
    readonly isPureAffine = true,
    /** The largest integer known to divide the expression. It is 0 for the constant 0, which every integer divides. */
    readonly largestKnownDivisor = 1n,
    /** The height of its tree. Operations on an expression recurse that deep, so readers put a limit on it. */
    readonly depth = 1,
  ) {}

  add(this: AffineExpr, other: Operand): AffineExpr {
    return build("add", this, other);
  }

  sub(this: AffineExpr, other: Operand): AffineExpr {
    return this.add(toExpr(other).negate());
  }

  mul(this: AffineExpr, other: Operand): AffineExpr {
    return build("mul", this, other);
  }

  mod(this: AffineExpr, other: Operand): AffineExpr {
    return build("mod", this, other);
  }

  floorDiv(this: AffineExpr, other: Operand): AffineExpr {
    return build("floordiv", this, other);
  }

  ceilDiv(this: AffineExpr, other: Operand): AffineExpr {
    return build("ceildiv", this, other);
  }

  negate(this: AffineExpr): AffineExpr {
    return this.mul(-1n);
  }

  /** Substitutes dimensions and symbols by position, and simplifies. Positions past the end of a list are unchanged. */
  replace(this: AffineExpr, dims: readonly AffineExpr[], symbols: readonly AffineExpr[] = []): AffineExpr {
    if (this.kind === "constant") return this;
    if ("position" in this) return (this.kind === "dim" ? dims : symbols)[this.position] ?? this;
    const lhs = this.lhs.replace(dims, symbols);
    const rhs = this.rhs.replace(dims, symbols);
    return lhs.equals(this.lhs) && rhs.equals(this.rhs) ? this : build(this.kind, lhs, rhs);
  }

  hashCode(): number {
    return this.hash;
  }

  abstract equals(other: unknown): boolean;

  toString(this: AffineExpr): string {
    return printAffineExpr(this);
  }
}

export class AffineDimExpr extends AffineExprBase {
  readonly kind = "dim";

  constructor(readonly position: number) {
    super(mixHash(1, position), false);
  }

  equals(other: unknown): boolean {
    return other instanceof AffineDimExpr && other.position === this.position;
  }
}

export class AffineSymbolExpr extends AffineExprBase {
  readonly kind = "symbol";

  constructor(readonly position: number) {
    super(mixHash(2, position), true);
  }

  equals(other: unknown): boolean {
    return other instanceof AffineSymbolExpr && other.position === this.position;
  }
}

export class AffineConstantExpr extends AffineExprBase {
  readonly kind = "constant";

  constructor(readonly value: bigint) {
    super(mixHash(Number(value >> 32n) + 3, Number(BigInt.asIntN(32, value))), true, true, abs(value));
  }

  equals(other: unknown): boolean {
    return other instanceof AffineConstantExpr && other.value === this.value;
  }
}

/** The constructor does not simplify; `add`, `mul` and the other methods do. */
export class AffineBinaryExpr extends AffineExprBase {
  constructor(
    readonly kind: AffineBinaryKind,
    readonly lhs: AffineExpr,
    readonly rhs: AffineExpr,
  ) {
    const isLinear = kind === "add" || rhs.kind === "constant" || (kind === "mul" && lhs.kind === "constant");
    super(
      mixHash(mixHash(lhs.hashCode(), kind.charCodeAt(2)), rhs.hashCode()),
      lhs.isSymbolicOrConstant && rhs.isSymbolicOrConstant,
      isLinear && lhs.isPureAffine && rhs.isPureAffine,
      knownDivisor(kind, lhs.largestKnownDivisor, rhs),
      Math.max(lhs.depth, rhs.depth) + 1,
    );
  }

  equals(other: unknown): boolean {
    return (
      other === this ||
      (other instanceof AffineBinaryExpr &&
        other.hashCode() === this.hashCode() &&
        other.kind === this.kind &&
        other.rhs.equals(this.rhs) &&
        other.lhs.equals(this.lhs))
    );
  }
}

export function affineDim(position: number): AffineDimExpr {
  return new AffineDimExpr(position);
}

export function affineSymbol(position: number): AffineSymbolExpr {
  return new AffineSymbolExpr(position);
}

/** The value wraps to a signed 64-bit integer. */
export function affineConstant(value: bigint | number): AffineConstantExpr {
  return new AffineConstantExpr(wrap(BigInt(value)));
}

function toExpr(operand: Operand): AffineExpr {
  return typeof operand === "bigint" ? affineConstant(operand) : operand;
}

function knownDivisor(kind: AffineBinaryKind, left: bigint, rhs: AffineExpr): bigint {
  if (kind === "mul") return wrap(left * rhs.largestKnownDivisor);
  if (kind === "add" || kind === "mod") return gcd(left, rhs.largestKnownDivisor);
  return rhs.kind === "constant" && rhs.value && left % rhs.value === 0n ? abs(left / rhs.value) : 1n;
}

function build(kind: AffineBinaryKind, lhs: AffineExpr, operand: Operand): AffineExpr {
  const rhs = toExpr(operand);
  if (kind === "add" || kind === "mul") {
    const simplified = (kind === "add" ? simplifySum : simplifyProduct)(lhs, rhs);
    if (simplified) return simplified;
    const outOfOrder = "position" in lhs && "position" in rhs && lhs.kind === rhs.kind && lhs.position > rhs.position;
    return outOfOrder ? new AffineBinaryExpr(kind, rhs, lhs) : new AffineBinaryExpr(kind, lhs, rhs);
  }
  const simplified =
    rhs.kind === "constant" &&
    (kind === "mod" ? simplifyRemainder(lhs, rhs.value) : simplifyQuotient(kind, lhs, rhs.value));
  return simplified || new AffineBinaryExpr(kind, lhs, rhs);
}

/** A result that overflows is left unfolded. */
function fold(value: bigint): AffineExpr | undefined {
  return wrap(value) === value ? affineConstant(value) : undefined;
}

/** Takes `x <kind> constant` apart. */
function splitConstant(kind: AffineBinaryKind, expr: AffineExpr): [AffineExpr, bigint] | undefined {
  return expr.kind === kind && expr.rhs.kind === "constant" ? [expr.lhs, expr.rhs.value] : undefined;
}

/** In a sum or a product, dimensions come before symbols, and constants last. */
function belongsAfter(lhs: AffineExpr, rhs: AffineExpr): boolean {
  return lhs.kind === "constant" || (lhs.isSymbolicOrConstant && !rhs.isSymbolicOrConstant);
}

function simplifySum(lhs: AffineExpr, rhs: AffineExpr): AffineExpr | undefined {
  if (lhs.kind === "constant" && rhs.kind === "constant") return fold(lhs.value + rhs.value);
  if (belongsAfter(lhs, rhs)) return rhs.add(lhs);
  const offset = splitConstant("add", lhs);
  if (rhs.kind === "constant") {
    if (rhs.value === 0n) return lhs;
    if (offset) return offset[0].add(offset[1] + rhs.value);
  }
  const [left, leftFactor] = splitConstant("mul", lhs) ?? [lhs, 1n];
  const [right, rightFactor] = splitConstant("mul", rhs) ?? [rhs, 1n];
  if (left.equals(right)) return left.mul(leftFactor + rightFactor);
  if (offset) return offset[0].add(rhs).add(offset[1]);
  return recognizeRemainder(lhs, rhs);
}

/** `x - (x floordiv q) * q` is `x mod q`. */
function recognizeRemainder(lhs: AffineExpr, rhs: AffineExpr): AffineExpr | undefined {
  if (rhs.kind !== "mul") return undefined;
  const negated = splitConstant("mul", rhs);
  if (negated?.[1] === -1n && negated[0].kind === "mul") {
    const { lhs: quotient, rhs: divisor } = negated[0];
    const matches = quotient.kind === "floordiv" && quotient.lhs.equals(lhs) && quotient.rhs.equals(divisor);
    return matches ? lhs.mod(divisor) : undefined;
  }
  if (rhs.lhs.kind !== "floordiv") return undefined;
  const { lhs: dividend, rhs: divisor } = rhs.lhs;
  const cancels = divisor.kind === "constant" && divisor.value > 0n && negated?.[1] === -divisor.value;
  if (cancels && dividend.equals(lhs)) return lhs.mod(divisor);
  // The dividend may be the last term of a sum. Any other rule that fits that term applies too.
  if (lhs.kind !== "add") return undefined;
  const tail = simplifySum(lhs.rhs, rhs);
  return tail && lhs.lhs.add(tail);
}

function simplifyProduct(lhs: AffineExpr, rhs: AffineExpr): AffineExpr | undefined {
  if (lhs.kind === "constant" && rhs.kind === "constant") return fold(lhs.value * rhs.value);
  if (belongsAfter(lhs, rhs)) return rhs.mul(lhs);
  if (!rhs.isSymbolicOrConstant) return undefined;
  const scaled = splitConstant("mul", lhs);
  if (rhs.kind !== "constant") return scaled?.[0].mul(rhs).mul(scaled[1]);
  if (rhs.value === 0n) return rhs;
  return rhs.value === 1n ? lhs : scaled?.[0].mul(scaled[1] * rhs.value);
}

function isMultiple(expr: AffineExpr, divisor: bigint): boolean {
  return expr.largestKnownDivisor % divisor === 0n;
}

function simplifyQuotient(kind: "floordiv" | "ceildiv", lhs: AffineExpr, divisor: bigint): AffineExpr | undefined {
  if (divisor === 0n) return undefined;
  if (divisor === 1n) return lhs;
  if (lhs.kind === "constant") {
    return fold(kind === "floordiv" ? floorDivide(lhs.value, divisor) : -floorDivide(-lhs.value, divisor));
  }
  const scaled = splitConstant("mul", lhs);
  if (scaled && scaled[1] % divisor === 0n) return scaled[0].mul(scaled[1] / divisor);
  if (kind === "floordiv" && lhs.kind === "add" && (isMultiple(lhs.lhs, divisor) || isMultiple(lhs.rhs, divisor))) {
    return lhs.lhs.floorDiv(divisor).add(lhs.rhs.floorDiv(divisor));
  }
  return undefined;
}

function simplifyRemainder(lhs: AffineExpr, modulus: bigint): AffineExpr | undefined {
  if (modulus < 1n) return undefined;
  if (lhs.kind === "constant") return fold(lhs.value - floorDivide(lhs.value, modulus) * modulus);
  if (isMultiple(lhs, modulus)) return fold(0n);
  if (lhs.kind === "add") {
    if (isMultiple(lhs.lhs, modulus)) return lhs.rhs.mod(modulus);
    if (isMultiple(lhs.rhs, modulus)) return lhs.lhs.mod(modulus);
  }
  const inner = splitConstant("mod", lhs);
  return inner && inner[1] > 0n && inner[1] % modulus === 0n ? inner[0].mod(modulus) : undefined;
}
