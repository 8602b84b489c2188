import type { AffineExpr } from "./expr.js";
import { wrap } from "./int64.js";

type Namer = (kind: "dim" | "symbol", position: number) => string;

const defaultName: Namer = (kind, position) => kind[0] + position;

/** Prints an expression as MLIR does. `name` spells the dimensions and symbols, by default `d0` and `s0`. */
export function printAffineExpr(expr: AffineExpr, name: Namer = defaultName): string {
  if (expr.kind === "constant") return `${expr.value}`;
  if ("position" in expr) return name(expr.kind, expr.position);
  const { kind, lhs, rhs } = expr;
  if (kind === "add") return printAffineExpr(lhs, name) + printNextTerm(rhs, name);
  if (kind === "mul" && rhs.kind === "constant" && rhs.value === -1n) return `-${printFactor(lhs, name)}`;
  return `${printFactor(lhs, name)} ${kind === "mul" ? "*" : kind} ${printFactor(rhs, name)}`;
}

function printFactor(expr: AffineExpr, name: Namer): string {
  const text = printAffineExpr(expr, name);
  return "lhs" in expr ? `(${text})` : text;
}

/** A negative term of a sum is written as a subtraction. */
function printNextTerm(term: AffineExpr, name: Namer): string {
  if (term.kind === "constant" && term.value < 0n) return ` - ${wrap(-term.value)}`;
  if (term.kind === "mul" && term.rhs.kind === "constant" && term.rhs.value < 0n) {
    const { lhs, rhs } = term;
    if (rhs.value < -1n) return ` - ${printFactor(lhs, name)} * ${wrap(-rhs.value)}`;
    return ` - ${(lhs.kind === "add" ? printFactor : printAffineExpr)(lhs, name)}`;
  }
  return ` + ${printAffineExpr(term, name)}`;
}

/** The inputs of a map or set: `(d0, d1)[s0]`. */
export function printInputs(numDims: number, numSymbols: number): string {
  const list = (prefix: string, length: number) => Array.from({ length }, (_, i) => prefix + i).join(", ");
  return `(${list("d", numDims)})${numSymbols ? `[${list("s", numSymbols)}]` : ""}`;
}
