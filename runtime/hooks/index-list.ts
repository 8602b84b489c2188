// Lists that mix constants and values, `[4, %n]`. An array holds the constants, with `DYNAMIC` in each value's place.
import { DenseBoolArrayAttr, DenseI64ArrayAttr } from "../builtin/views.js";
import type { Type } from "../core/interned.js";
import { DYNAMIC } from "../core/type-families.js";
import type { Operation } from "../ir/operation.js";
import type { Value } from "../ir/value.js";
import type { OpParser, UnresolvedOperand } from "../text/parse/op-parser.js";
import type { OpPrinter } from "../text/print/op-printer.js";

export interface IndexListSyntax {
  /** Default `[`. */
  readonly open?: "[" | "(";
  /** Each value is followed by `: type`. */
  readonly typed?: boolean;
}

export interface ParsedIndexList {
  readonly operands: readonly UnresolvedOperand[];
  /** One for each operand, if the list is typed. */
  readonly types: readonly Type[];
  readonly constants: DenseI64ArrayAttr;
  /** For each entry, whether it is marked scalable by its own brackets, as in `[[4], 8]`. */
  readonly scalable: readonly boolean[];
}

export function parseIndexList(
  parser: OpParser,
  { open = "[", typed = false, allowsScalable = false }: IndexListSyntax & { readonly allowsScalable?: boolean } = {},
): ParsedIndexList {
  const operands: UnresolvedOperand[] = [];
  const types: Type[] = [];
  const scalable: boolean[] = [];
  const parseEntry = (): bigint => {
    if (!parser.at("%id")) {
      if (!parser.atNumber() && !parser.atBoolean()) throw parser.expected("a value or an integer");
      return parser.parseBigInt(64);
    }
    operands.push(parser.parseOperand());
    if (typed) {
      parser.expect(":");
      types.push(parser.parseType());
    }
    return DYNAMIC;
  };
  const entries = parser.parseList(open, () => {
    const isScalable = allowsScalable && parser.consume("[");
    const entry = parseEntry();
    if (isScalable) parser.expect("]");
    scalable.push(isScalable);
    return entry;
  });
  return { operands, types, constants: DenseI64ArrayAttr.get(parser.context, entries), scalable };
}

/** Whether there is exactly one value for each `DYNAMIC`. If not, the list cannot be printed. */
export function indexListIsComplete(values: readonly Value[], constants: Iterable<bigint>): boolean {
  return [...constants].filter((entry) => entry === DYNAMIC).length === values.length;
}

export function printIndexList(
  printer: OpPrinter,
  values: readonly Value[],
  constants: Iterable<bigint>,
  { open = "[", typed = false, scalable }: IndexListSyntax & { readonly scalable?: ArrayLike<boolean | number> } = {},
): void {
  let next = 0;
  printer.write(open);
  printer.printList(constants, (entry, index) => {
    if (scalable?.[index]) printer.write("[");
    const value = entry === DYNAMIC ? values[next++] : undefined;
    printer.write(value ? printer.nameOf(value) : `${entry}`);
    if (value && typed) {
      printer.write(" : ");
      printer.printType(value.type);
    }
    if (scalable?.[index]) printer.write("]");
  });
  printer.write(open === "[" ? "]" : ")");
}

/** The hook of an index-list directive. `Parsed` and `Printed` are its extra parse results and print arguments. */
export interface IndexListHook<Parsed extends unknown[], Printed extends unknown[]> {
  parse(parser: OpParser): readonly [readonly UnresolvedOperand[], DenseI64ArrayAttr, ...Parsed];
  print(
    printer: OpPrinter,
    op: Operation,
    values: readonly Value[],
    constants: DenseI64ArrayAttr | undefined,
    ...rest: Printed
  ): void;
  canPrint(op: Operation, values: readonly Value[], constants: DenseI64ArrayAttr | undefined): boolean;
}

const canPrint: IndexListHook<[], []>["canPrint"] = (_op, values, constants) =>
  indexListIsComplete(values, constants?.values ?? []);

function untypedIndexList(open: "[" | "("): IndexListHook<[], []> {
  return {
    parse(parser) {
      const { operands, constants } = parseIndexList(parser, { open });
      return [operands, constants];
    },
    print: (printer, _op, values, constants) => printIndexList(printer, values, constants?.values ?? [], { open }),
    canPrint,
  };
}

/** `custom<DynamicIndexList>($values, $constants)`: `[4, %n]` */
export const dynamicIndexList: IndexListHook<[], []> = /* @__PURE__ */ untypedIndexList("[");

/** `custom<DynamicIndexList>` with `Delimiter::Paren`: `(4, %n)` */
export const parenthesizedIndexList: IndexListHook<[], []> = /* @__PURE__ */ untypedIndexList("(");

/** `custom<DynamicIndexList>($values, $constants, type($values))`: `[4, %n : i32]` */
export const typedIndexList: IndexListHook<[readonly Type[]], []> = {
  parse(parser) {
    const { operands, constants, types } = parseIndexList(parser, { typed: true });
    return [operands, constants, types];
  },
  print: (printer, _op, values, constants) => printIndexList(printer, values, constants?.values ?? [], { typed: true }),
  canPrint,
};

/** `custom<DynamicIndexList>($values, $constants, $scalable)`: `[[4], %n]` */
export const scalableIndexList: IndexListHook<[DenseBoolArrayAttr], [DenseBoolArrayAttr | undefined]> = {
  parse(parser) {
    const { operands, constants, scalable } = parseIndexList(parser, { allowsScalable: true });
    return [operands, constants, DenseBoolArrayAttr.get(parser.context, scalable)];
  },
  print: (printer, _op, values, constants, scalable) =>
    printIndexList(printer, values, constants?.values ?? [], { scalable: scalable?.values }),
  canPrint,
};
