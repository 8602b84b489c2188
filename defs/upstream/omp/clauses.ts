import {
  itemAt,
  type OpParser,
  type OpPrinter,
  parseColonType,
  printColonType,
  type UnresolvedOperand,
} from "odsgen/hooks";
import {
  ArrayAttr,
  type Attribute,
  type Context,
  cast,
  i64,
  integerAttr,
  SymbolRefAttr,
  type Type,
  UnitAttr,
  type Value,
} from "odsgen/runtime";
import {
  ClauseGrainsizeTypeAttr,
  ClauseNumTasksTypeAttr,
  ClauseOrderKind,
  ClauseOrderKindAttr,
  ClauseScheduleKind,
  ClauseScheduleKindAttr,
  ClauseTaskDepend,
  ClauseTaskDependAttr,
  type Hooks,
  OrderModifier,
  OrderModifierAttr,
  ScheduleModifier,
  ScheduleModifierAttr,
} from "../index.js";

interface Entry<Extra> {
  readonly operand: UnresolvedOperand;
  readonly type: Type;
  readonly extra: Extra;
}

/** Entries with commas between, as three lists. */
function parseEntries<Extra>(parser: OpParser, parseEntry: () => Entry<Extra>): [UnresolvedOperand[], Type[], Extra[]] {
  const entries = parser.parseSeparated(parseEntry);
  return [entries.map(({ operand }) => operand), entries.map(({ type }) => type), entries.map(({ extra }) => extra)];
}

function parseAnnotated(
  parser: OpParser,
  parseEntry: () => Entry<Attribute>,
): [UnresolvedOperand[], Type[], ArrayAttr] {
  const [operands, types, value] = parseEntries(parser, parseEntry);
  return [operands, types, ArrayAttr.get(parser.context, { value })];
}

const hasOneEach = (_op: unknown, values: readonly Value[], _types: unknown, extras: ArrayAttr | undefined): boolean =>
  values.length === 0 ? !extras : values.length === extras?.value.length;

const parseTyped = (parser: OpParser) => ({ operand: parser.parseOperand(), type: parseColonType(parser) });

function printTyped(printer: OpPrinter, value: Value): void {
  printer.printOperand(value);
  printColonType(printer, value.type);
}

function afterArrow<T>(parser: OpParser, parse: () => T): T {
  parser.expect("->");
  return parse();
}

/** `strict, %n : i32` */
function granularity<Strict extends Attribute>(strict: (context: Context) => Strict) {
  return {
    parse(parser: OpParser): [Strict | undefined, UnresolvedOperand, Type] {
      const isStrict = parser.consumeKeyword("strict");
      if (isStrict) parser.expect(",");
      return [isStrict ? strict(parser.context) : undefined, parser.parseOperand(), parseColonType(parser)];
    },
    print(printer: OpPrinter, _op: unknown, modifier: Strict | undefined, value: Value | undefined): void {
      if (!value) return;
      printer.write(`${modifier ? "strict, " : ""}${printer.nameOf(value)}: `);
      printer.printType(value.type);
    },
    canPrint: (_op: unknown, modifier: Strict | undefined, value: Value | undefined): boolean => !modifier || !!value,
  };
}

/** The name of each bit of a synchronization hint, from the lowest bit up. */
const HINTS = ["uncontended", "contended", "nonspeculative", "speculative"];

const takesChunk = (kind: ClauseScheduleKind): boolean => ["static", "dynamic", "guided"].includes(kind);

export const clauses: NonNullable<Hooks["custom"]> = {
  GrainsizeClause: granularity((context) => ClauseGrainsizeTypeAttr.get(context, { value: "strict" })),
  NumTasksClause: granularity((context) => ClauseNumTasksTypeAttr.get(context, { value: "strict" })),
  AllocateAndAllocator: {
    parse(parser) {
      const [allocators, allocatorTypes, variables] = parseEntries(parser, () => ({
        ...parseTyped(parser),
        extra: afterArrow(parser, () => parseTyped(parser)),
      }));
      return [variables.map(({ operand }) => operand), variables.map(({ type }) => type), allocators, allocatorTypes];
    },
    print: (printer, _op, variables, _types, allocators) =>
      printer.printList(variables, (variable, index) => {
        printTyped(printer, itemAt(allocators, index));
        printer.write(" -> ");
        printTyped(printer, variable);
      }),
    canPrint: (_op, variables, _types, allocators) => variables.length === allocators.length,
  },
  AlignedClause: {
    parse: (parser) =>
      parseAnnotated(parser, () => ({
        ...parseTyped(parser),
        extra: afterArrow(parser, () => parser.parseAttribute()),
      })),
    print: (printer, _op, values, _types, alignments) =>
      printer.printList(alignments?.value ?? [], (alignment, index) => {
        printTyped(printer, itemAt(values, index));
        printer.write(" -> ");
        printer.printAttribute(alignment);
      }),
    canPrint: hasOneEach,
  },
  Copyprivate: {
    parse: (parser) =>
      parseAnnotated(parser, () => ({
        operand: parser.parseOperand(),
        extra: afterArrow(parser, () => parser.parseAttributeOf(SymbolRefAttr)),
        type: parseColonType(parser),
      })),
    print: (printer, _op, values, types, functions) =>
      printer.printList(functions?.value ?? [], (copy, index) => {
        printer.write(`${printer.nameOf(itemAt(values, index))} -> `);
        printer.printAttribute(copy);
        printColonType(printer, itemAt(types, index));
      }),
    canPrint: hasOneEach,
  },
  DependVarList: {
    parse: (parser) =>
      parseAnnotated(parser, () => ({
        extra: ClauseTaskDependAttr.get(parser.context, { value: ClauseTaskDepend.parse(parser) }),
        ...afterArrow(parser, () => parseTyped(parser)),
      })),
    print: (printer, _op, values, _types, kinds) =>
      printer.printList(kinds?.value ?? [], (kind, index) => {
        printer.write(`${cast(kind, ClauseTaskDependAttr).value} -> `);
        printTyped(printer, itemAt(values, index));
      }),
    canPrint: hasOneEach,
  },
  LinearClause: {
    parse: (parser) =>
      parseEntries(parser, () => {
        const operand = parser.parseOperand();
        parser.expect("=");
        return { operand, extra: parser.parseOperand(), type: parseColonType(parser) };
      }),
    print: (printer, _op, values, types, steps) =>
      printer.printList(values, (value, index) => {
        printer.write(`${printer.nameOf(value)} = ${printer.nameOf(itemAt(steps, index))}`);
        printColonType(printer, itemAt(types, index));
      }),
    canPrint: (_op, values, _types, steps) => values.length === steps.length,
  },
  OrderClause: {
    parse(parser) {
      const { context } = parser;
      const modifier = OrderModifier.isNext(parser) ? OrderModifier.parse(parser) : undefined;
      if (modifier) parser.expect(":");
      const order = ClauseOrderKindAttr.get(context, { value: ClauseOrderKind.parse(parser) });
      return [order, modifier && OrderModifierAttr.get(context, { value: modifier })];
    },
    print: (printer, _op, order, modifier) => printer.write(`${modifier ? `${modifier.value}:` : ""}${order?.value}`),
    canPrint: (_op, order, modifier) => !!order || !modifier,
  },
  ScheduleClause: {
    parse(parser) {
      const { context } = parser;
      const value = ClauseScheduleKind.parse(parser);
      const chunk = takesChunk(value) && parser.consume("=") ? parseTyped(parser) : undefined;
      const modifier = parser.consume(",") ? ScheduleModifier.parse(parser) : undefined;
      const isFollowed = modifier !== undefined && modifier !== "simd" && parser.consume(",");
      if (isFollowed) parser.expectKeyword("simd");
      return [
        ClauseScheduleKindAttr.get(context, { value }),
        modifier && ScheduleModifierAttr.get(context, { value: modifier === "simd" ? "none" : modifier }),
        isFollowed || modifier === "simd" ? UnitAttr.get(context) : undefined,
        chunk?.operand,
        chunk?.type,
      ];
    },
    print(printer, _op, kind, modifier, isSimd, chunk) {
      printer.write(`${kind?.value}${chunk ? " = " : ""}`);
      if (chunk) printTyped(printer, chunk);
      printer.write(`${modifier ? `, ${modifier.value}` : ""}${isSimd ? ", simd" : ""}`);
    },
    canPrint: (_op, kind, modifier, isSimd, chunk) =>
      kind ? modifier?.value !== "simd" && (!chunk || takesChunk(kind.value)) : !modifier && !isSimd && !chunk,
  },
  SynchronizationHint: {
    parse(parser) {
      const hints = parser.consumeKeyword("none") ? [] : parser.parseSeparated(() => parser.parseKeyword(HINTS));
      return [
        integerAttr(
          i64(parser.context),
          hints.reduce((bits, hint) => bits | (1 << HINTS.indexOf(hint)), 0),
        ),
      ];
    },
    print: (printer, _op, hint) =>
      printer.write(HINTS.filter((_, bit) => (Number(hint?.value) >> bit) & 1).join(", ") || "none"),
    canPrint: (_op, hint) => !hint || (hint.value >= 0n && hint.value < 1 << HINTS.length),
  },
};
