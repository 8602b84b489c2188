// Reads the clauses that bind a region's arguments.
import { itemAt, type OpParser, parseUntypedArgument, type RegionArgument, type UnresolvedOperand } from "odsgen/hooks";
import {
  ArrayAttr,
  type Attribute,
  DenseBoolArrayAttr,
  DenseI64ArrayAttr,
  type Region,
  SymbolRefAttr,
  type Type,
  UnitAttr,
} from "odsgen/runtime";
import { ReductionModifier, ReductionModifierAttr } from "../index.js";

type Operands = readonly [operands: readonly UnresolvedOperand[], types: readonly Type[]];
export type Optional<T> = T | undefined;

/** Reads the clauses in their fixed order, and then the region. */
export class ClauseReader {
  private readonly arguments: RegionArgument[] = [];
  private readonly parser: OpParser;

  constructor(parser: OpParser) {
    this.parser = parser;
  }

  plain(keyword: string): Operands {
    return this.opens(keyword) ? this.entries() : [[], []];
  }

  privates(): readonly [...Operands, symbols: Optional<ArrayAttr>, barrier: Optional<UnitAttr>] {
    const [operands, types, symbols, barrier] = this.mappedPrivates(false);
    return [operands, types, symbols, barrier];
  }

  mappedPrivates(
    allowsMaps = true,
  ): readonly [...Operands, Optional<ArrayAttr>, Optional<UnitAttr>, maps: Optional<DenseI64ArrayAttr>] {
    const { parser } = this;
    const { context } = parser;
    if (!this.opens("private")) return [[], [], undefined, undefined, undefined];
    const symbols: Attribute[] = [];
    const maps: bigint[] = [];
    const operands = this.entries(
      () => symbols.push(parser.parseAttributeOf(SymbolRefAttr)),
      () => maps.push(allowsMaps ? parseMapIndex(parser) : -1n),
    );
    return [
      ...operands,
      ArrayAttr.get(context, { value: symbols }),
      parser.consumeKeyword("private_barrier") ? UnitAttr.get(context) : undefined,
      allowsMaps ? DenseI64ArrayAttr.get(context, maps) : undefined,
    ];
  }

  reductions(
    keyword: string,
  ): readonly [...Operands, byReference: Optional<DenseBoolArrayAttr>, symbols: Optional<ArrayAttr>] {
    return this.opens(keyword) ? this.reductionEntries() : [[], [], undefined, undefined];
  }

  modifiedReductions(): readonly [Optional<ReductionModifierAttr>, ...ReturnType<ClauseReader["reductions"]>] {
    const { parser } = this;
    if (!this.opens("reduction")) return [undefined, [], [], undefined, undefined];
    if (!parser.consumeKeyword("mod")) return [undefined, ...this.reductionEntries()];
    parser.expect(":");
    const modifier = ReductionModifierAttr.get(parser.context, { value: ReductionModifier.parse(parser) });
    parser.expect(",");
    return [modifier, ...this.reductionEntries()];
  }

  /** Reads the region, and returns it followed by `clauses`, which were read before it. */
  withRegion<const Clauses extends readonly unknown[]>(...clauses: Clauses): readonly [Region, ...Clauses] {
    return [this.parser.parseRegion({ arguments: this.arguments }), ...clauses];
  }

  private opens(keyword: string): boolean {
    const isThere = this.parser.consumeKeyword(keyword);
    if (isThere) this.parser.expect("(");
    return isThere;
  }

  private reductionEntries(): ReturnType<ClauseReader["reductions"]> {
    const { parser } = this;
    const byReference: boolean[] = [];
    const value: Attribute[] = [];
    const operands = this.entries(() => {
      byReference.push(parser.consumeKeyword("byref"));
      value.push(parser.parseAttributeOf(SymbolRefAttr));
    });
    return [...operands, DenseBoolArrayAttr.get(parser.context, byReference), ArrayAttr.get(parser.context, { value })];
  }

  /** `%a -> %argument, ... : type, ...)` */
  private entries(parseBefore?: () => void, parseAfter?: () => void): Operands {
    const { parser } = this;
    const entries = parser.parseSeparated(() => {
      parseBefore?.();
      const operand = parser.parseOperand();
      parser.expect("->");
      const argument = parseUntypedArgument(parser);
      parseAfter?.();
      return { operand, argument };
    });
    parser.expect(":");
    const types = parser.parseTypes();
    if (types.length !== entries.length) throw parser.error("each entry of this clause needs one type");
    parser.expect(")");
    this.arguments.push(...entries.map(({ argument }, index) => ({ ...argument, type: itemAt(types, index) })));
    return [entries.map(({ operand }) => operand), types];
  }
}

/** `[map_idx=2]`, or -1 if it is not there. */
function parseMapIndex(parser: OpParser): bigint {
  if (!parser.consume("[")) return -1n;
  parser.expectKeyword("map_idx");
  parser.expect("=");
  const index = parser.parseBigInt(64);
  parser.expect("]");
  return index;
}
