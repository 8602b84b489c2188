import {
  type AffineExpr,
  AffineMap,
  affineConstant,
  affineDim,
  affineSymbol,
  IntegerSet,
} from "../../core/affine/index.js";
import { tooDeep } from "../../core/limits.js";
import type { Parser } from "./parser.js";

/** Reads a dimension or a symbol if one comes next. */
export type AffineNameReader = () => AffineExpr | undefined;

const DIVISIONS = [
  ["floordiv", "floorDiv"],
  ["ceildiv", "ceilDiv"],
  ["mod", "mod"],
] as const;

/** An affine expression, simplified as MLIR simplifies it. */
export function parseAffineExpr(parser: Parser, parseName: AffineNameReader): AffineExpr {
  let sum = parseProduct(parser, parseName);
  while (parser.at("+") || parser.at("-")) {
    const subtracts = parser.at("-");
    parser.advance();
    const term = parseProduct(parser, parseName);
    sum = checkDepth(parser, subtracts ? sum.sub(term) : sum.add(term));
  }
  return sum;
}

function checkDepth(parser: Parser, expr: AffineExpr): AffineExpr {
  const { limits } = parser.context;
  if (expr.depth > limits.nesting) throw parser.error(tooDeep(limits));
  return expr;
}

function parseProduct(parser: Parser, parseName: AffineNameReader): AffineExpr {
  let product = parseFactor(parser, parseName);
  for (;;) {
    const start = parser.offset;
    const division = DIVISIONS.find(([keyword]) => parser.atKeyword(keyword));
    if (!division && !parser.at("*")) return product;
    parser.advance();
    const factor = parseFactor(parser, parseName);
    if (!factor.isSymbolicOrConstant && (division || !product.isSymbolicOrConstant)) {
      const cause = division
        ? `the right side of '${division[0]}' uses a dimension`
        : "both sides of '*' use a dimension";
      throw parser.error(`this is not affine: ${cause}`, start);
    }
    product = checkDepth(parser, product[division?.[1] ?? "mul"](factor));
  }
}

function parseFactor(parser: Parser, parseName: AffineNameReader): AffineExpr {
  if (parser.at("integer")) return affineConstant(parser.parseBigInt(64));
  if (!parser.at("(") && !parser.at("-")) {
    const named = parseName();
    if (!named) throw parser.expected("an affine expression");
    return named;
  }
  parser.descend();
  const isNegation = parser.at("-");
  parser.advance();
  const inner = isNegation ? parseFactor(parser, parseName).mul(-1n) : parseAffineExpr(parser, parseName);
  if (!isNegation) parser.expect(")");
  parser.ascend();
  return inner;
}

/** `(d0, d1)[s0]`, and a reader of expressions over those names. */
function parseSpace(parser: Parser): { numDims: number; numSymbols: number; parseExpr(): AffineExpr } {
  const names = new Map<string, AffineExpr>();
  const declare = (open: "(" | "[", make: (position: number) => AffineExpr): number => {
    const first = names.size;
    return parser.parseList(open, () => {
      if (names.has(parser.tokenText)) throw parser.error(`'${parser.tokenText}' is declared twice`);
      names.set(parser.parseKeyword(), make(names.size - first));
    }).length;
  };
  const numDims = declare("(", affineDim);
  const numSymbols = parser.at("[") ? declare("[", affineSymbol) : 0;
  const parseName = (): AffineExpr | undefined => {
    if (parser.at("identifier") && !names.has(parser.tokenText))
      throw parser.error(`'${parser.tokenText}' is neither a dimension nor a symbol here`);
    return parser.at("identifier") ? names.get(parser.parseKeyword()) : undefined;
  };
  return { numDims, numSymbols, parseExpr: () => parseAffineExpr(parser, parseName) };
}

export function parseAffineMap(parser: Parser): AffineMap {
  const { numDims, numSymbols, parseExpr } = parseSpace(parser);
  parser.expect("->");
  return new AffineMap(numDims, numSymbols, parser.parseList("(", parseExpr));
}

export function parseIntegerSet(parser: Parser): IntegerSet {
  const { numDims, numSymbols, parseExpr } = parseSpace(parser);
  parser.expect(":");
  const constraints = parser.parseList("(", () => {
    const left = parseExpr();
    const relation = parser.kind;
    if (
      (relation !== ">" && relation !== "<" && relation !== "=") ||
      !parser.consume(relation) ||
      !parser.consume("=")
    ) {
      throw parser.expected("'>=', '<=' or '=='");
    }
    const right = parseExpr();
    return { expr: relation === "<" ? right.sub(left) : left.sub(right), isEquality: relation === "=" };
  });
  return new IntegerSet(
    numDims,
    numSymbols,
    constraints.length > 0 ? constraints : [{ expr: affineConstant(0n), isEquality: true }],
  );
}
