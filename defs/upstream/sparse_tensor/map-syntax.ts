// An encoding's map: `[s]{l0, l1}(i = l0, j : slice) -> (l0 = i : dense, l1 = j : compressed)`. The symbols, the names
// of the levels, and the slices may each be left out.
import { itemAt, type Parser, type Printer, parseAffineExpr } from "odsgen/hooks";
import { type AffineExpr, AffineMap, affineDim, affineSymbol, printAffineExpr } from "odsgen/runtime";
import {
  SparseTensorDimSliceAttr,
  type SparseTensorEncodingAttr,
  type SparseTensorEncodingAttrFields,
} from "../index.js";
import { levelTypeText, parseLevelType } from "./level-types.js";
import { wholeDimension } from "./slices.js";

type Role = "symbol" | "level" | "dimension";

/** The names that a map has declared so far. */
class Variables {
  readonly declared: Record<Role, string[]> = { symbol: [], level: [], dimension: [] };
  private readonly meanings = new Map<string, { readonly role: Role; readonly expr: AffineExpr }>();
  private readonly parser: Parser;

  constructor(parser: Parser) {
    this.parser = parser;
  }

  declare(role: Role): void {
    const { parser } = this;
    if (this.meanings.has(parser.tokenText)) throw parser.error(`'${parser.tokenText}' is declared twice`);
    const name = parser.parseKeyword();
    const position = this.declared[role].push(name) - 1;
    this.meanings.set(name, { role, expr: role === "symbol" ? affineSymbol(position) : affineDim(position) });
  }

  /** An expression of the symbols, and of the variables of one role. */
  parseExpr(role: Role): AffineExpr {
    const { parser } = this;
    return parseAffineExpr(parser, () => {
      if (!parser.at("identifier")) return undefined;
      const meaning = this.meanings.get(parser.tokenText);
      if (meaning?.role !== role && meaning?.role !== "symbol")
        throw parser.error(`'${parser.tokenText}' is neither a ${role} nor a symbol here`);
      parser.parseKeyword();
      return meaning.expr;
    });
  }
}

export type MapFields = Pick<SparseTensorEncodingAttrFields, "lvlTypes" | "dimToLvl" | "lvlToDim" | "dimSlices">;

export function parseLevelMap(parser: Parser): MapFields {
  const variables = new Variables(parser);
  const { symbol: symbols, level: levelNames } = variables.declared;
  if (parser.at("[")) parser.parseList("[", () => variables.declare("symbol"));
  if (parser.at("{")) parser.parseList("{", () => variables.declare("level"));
  const dimensions = parser.parseList("(", () => {
    variables.declare("dimension");
    const expr = parser.consume("=") ? variables.parseExpr("level") : undefined;
    return { expr, slice: parser.consume(":") ? parser.parseAttributeOf(SparseTensorDimSliceAttr) : undefined };
  });
  parser.expect("->");
  const start = parser.offset;
  let position = 0;
  const levels = parser.parseList("(", () => {
    if (levelNames.length > 0) {
      if (position === levelNames.length) throw parser.error("this level is not among those declared in braces");
      parser.expectKeyword(itemAt(levelNames, position++));
      parser.expect("=");
    }
    const expr = variables.parseExpr("dimension");
    parser.expect(":");
    return { expr, type: parseLevelType(parser) };
  });
  if (position < levelNames.length) throw parser.error(`the level '${levelNames[position]}' is missing here`, start);

  const forward = levels.map(({ expr }) => expr);
  const backward = dimensions.flatMap(({ expr }) => expr ?? []);
  const isSliced = dimensions.some(({ slice }) => slice);
  return {
    lvlTypes: levels.map(({ type }) => type),
    dimToLvl: new AffineMap(dimensions.length, symbols.length, forward),
    lvlToDim: backward.length > 0 ? new AffineMap(levels.length, symbols.length, backward) : undefined,
    dimSlices: isSliced ? dimensions.map(({ slice }) => slice ?? wholeDimension(parser.context)) : [],
  };
}

const names = (prefix: string, length: number): string[] => Array.from({ length }, (_, index) => `${prefix}${index}`);

/** The map back to dimensions is left out, because it follows from this one. */
export function printLevelMap(printer: Printer, { dimToLvl, lvlTypes, dimSlices }: SparseTensorEncodingAttr): void {
  const { numDims, numSymbols, results } = dimToLvl;
  printer.write(numSymbols > 0 ? `[${names("s", numSymbols).join(", ")}](` : "(");
  printer.printList(names("d", numDims), (name, position) => {
    printer.write(name);
    if (dimSlices.length === 0) return;
    printer.write(" : ");
    printer.printAttribute(itemAt(dimSlices, position));
  });
  const levels = results.map((expr, level) => `${printAffineExpr(expr)} : ${levelTypeText(itemAt(lvlTypes, level))}`);
  printer.write(`) -> (${levels.join(", ")})`);
}
