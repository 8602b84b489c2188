// `gpu.launch async [%t] clusters(...) in (...) blocks(%x, %y, %z) in (%w = %0, %h = %1, %d = %2) threads(...) in (...) {...}`
// The body's arguments come in threes: block ids, thread ids, grid size, block size; then cluster ids and cluster size.
import {
  type Assignment,
  itemAt,
  type OpParser,
  type OpPrinter,
  parseAssignments,
  parseUntypedArgument,
  type UntypedArgument,
} from "odsgen/hooks";
import { DenseI32ArrayAttr, FlatSymbolRefAttr, IndexType, i32, index, type Value } from "odsgen/runtime";
import { AsyncTokenType, type Hooks, type LaunchOp } from "../index.js";
import {
  canPrintAttributions,
  parseAttributions,
  printAttributions,
  SPELLED_BY_ATTRIBUTIONS,
  verifyAttributions,
} from "./attributions.js";
import { parseAsync } from "./directives.js";

interface Level {
  readonly ids: readonly UntypedArgument[];
  readonly sizes: readonly Assignment[];
}

const SYMBOLS = ["module", "function"];

function parseLevel(parser: OpParser, keyword: string): Level {
  const { offset } = parser;
  parser.expectKeyword(keyword);
  const ids = parser.parseList("(", () => parseUntypedArgument(parser));
  parser.expectKeyword("in");
  const sizes = parseAssignments(parser);
  if (ids.length !== 3 || sizes.length !== 3)
    throw parser.error(`'${keyword}' needs three ids and three sizes`, offset);
  return { ids, sizes };
}

function printLevel(
  printer: OpPrinter,
  keyword: string,
  ids: readonly Value[],
  sizes: readonly Value[],
  operands: readonly Value[],
): void {
  printer.write(` ${keyword}(`);
  printer.printOperands(ids);
  printer.write(") in (");
  printer.printList(sizes, (size, axis) =>
    printer.write(`${printer.nameOf(size)} = ${printer.nameOf(itemAt(operands, axis))}`),
  );
  printer.write(")");
}

const clusterSizes = (op: LaunchOp): Value[] =>
  [op.clusterSizeX, op.clusterSizeY, op.clusterSizeZ].filter((size) => size !== undefined);

/** How many of the body's arguments are ids and sizes. */
const indexCount = (op: LaunchOp): number => (clusterSizes(op).length > 0 ? 18 : 12);

export const launchOp: NonNullable<Hooks["LaunchOp"]> = {
  parse(parser, state) {
    const { context } = parser;
    const [token, dependencies] = parser.atKeyword("async") ? parseAsync(parser) : [undefined, []];
    if (token) state.resultTypes.push(token);
    parser.addOperands(state, dependencies, AsyncTokenType.get(context));

    const clusters = parser.atKeyword("clusters") ? parseLevel(parser, "clusters") : { ids: [], sizes: [] };
    const blocks = parseLevel(parser, "blocks");
    const threads = parseLevel(parser, "threads");
    const type = index(context);
    for (const { operand } of [...blocks.sizes, ...threads.sizes, ...clusters.sizes])
      parser.addOperand(state, operand, type);

    const hasSharedMemory = parser.consumeKeyword("dynamic_shared_memory_size");
    if (hasSharedMemory) parser.addOperand(state, parser.parseOperand(), i32(context));
    const cluster = Math.sign(clusters.sizes.length);
    const segments = [dependencies.length, 1, 1, 1, 1, 1, 1, cluster, cluster, cluster, Number(hasSharedMemory)];
    state.setProperty("operandSegmentSizes", DenseI32ArrayAttr.get(context, segments));

    for (const name of SYMBOLS) {
      if (!parser.consumeKeyword(name)) continue;
      parser.expect("(");
      state.setProperty(name, parser.parseAttributeOf(FlatSymbolRefAttr));
      parser.expect(")");
    }
    const sizesOf = ({ sizes }: Level): UntypedArgument[] => sizes.map(({ argument }) => argument);
    const indices = [blocks.ids, threads.ids, sizesOf(blocks), sizesOf(threads), clusters.ids, sizesOf(clusters)];
    const typed = indices.flat().map((argument) => ({ ...argument, type }));
    state.addRegion(parser.parseRegion({ arguments: [...typed, ...parseAttributions(parser, state)] }));
    parser.parseAttrDict(state);
  },

  print(op, printer) {
    const triple = (at: number): readonly Value[] => op.body.arguments.slice(3 * at, 3 * at + 3);
    if (op.asyncToken) printer.write(" async");
    if (op.asyncDependencies.length > 0) {
      printer.write(" [");
      printer.printOperands(op.asyncDependencies);
      printer.write("]");
    }
    if (op.clusterSizeX) printLevel(printer, "clusters", triple(4), triple(5), clusterSizes(op));
    printLevel(printer, "blocks", triple(0), triple(2), [op.gridSizeX, op.gridSizeY, op.gridSizeZ]);
    printLevel(printer, "threads", triple(1), triple(3), [op.blockSizeX, op.blockSizeY, op.blockSizeZ]);
    if (op.dynamicSharedMemorySize)
      printer.write(` dynamic_shared_memory_size ${printer.nameOf(op.dynamicSharedMemorySize)}`);
    for (const name of SYMBOLS) {
      const symbol = op.getProperty(name);
      if (symbol) printer.write(` ${name}(${symbol})`);
    }
    printAttributions(printer, op, indexCount(op));
    printer.write(" ");
    printer.printRegion(op.body, { entryArguments: false });
    printer.printAttrDict(op, ["operandSegmentSizes", ...SYMBOLS, ...SPELLED_BY_ATTRIBUTIONS]);
  },

  canPrint(op) {
    const count = indexCount(op);
    return (
      !op.body.isEmpty &&
      (op.asyncToken !== undefined || op.asyncDependencies.length === 0) &&
      op.body.arguments.slice(0, count).every(({ type }) => type instanceof IndexType) &&
      canPrintAttributions(op, count)
    );
  },

  verify(op) {
    if (clusterSizes(op).length % 3 !== 0) throw op.error("needs all three sizes of a cluster, or none");
    if (!op.body.isEmpty) verifyAttributions(op, indexCount(op));
  },
};
