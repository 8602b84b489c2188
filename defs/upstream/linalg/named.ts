// The syntax of the ops whose name says what their body is.
import {
  invalid,
  type OperationState,
  type OpHooks,
  type OpParser,
  type OpPrinter,
  parseOptionalArrowTypes,
  printOptionalArrowTypes,
} from "odsgen/hooks";
import {
  AffineMap,
  AffineMapAttr,
  ArrayAttr,
  type Attribute,
  type Context,
  type Operation,
  ShapedType,
  typesOf,
  type Value,
} from "odsgen/runtime";
import { type ContractOp, ElementwiseKindAttr, type ElementwiseOp, TypeFnAttr } from "../index.js";
import { type Body, buildBody, elementwise, hasBody, multiplyAdd } from "./bodies.js";
import { type Indexing, indexingMaps, mapArray } from "./indexing.js";
import { parseSegmentedInsOuts, printSegmentedInsOuts } from "./operands.js";

/** MLIR's verifier leaves the indexing maps that an op's name implies in this attribute, which the generic form shows. */
const CACHED_MAPS = "linalg.memoized_indexing_maps";

function castsUnsigned(op: Operation | OperationState): boolean {
  const cast = op.info.propertyNames.includes("cast") ? op.getProperty("cast") : undefined;
  return cast instanceof TypeFnAttr && cast.value === "cast_unsigned";
}

/** `{attributes} ins(...) outs(...) {attributes} -> types` */
function parseNamed(parser: OpParser, state: OperationState, body: Body): void {
  parseSegmentedInsOuts(parser, state);
  parser.parseAttrDict(state);
  state.addResultTypes(parseOptionalArrowTypes(parser));
  state.addRegion(buildBody(parser.context, body, state.operands, castsUnsigned(state)));
}

function printNamed(printer: OpPrinter, op: Operation, printed: readonly string[] = []): void {
  printer.printAttrDict(op, ["operandSegmentSizes", CACHED_MAPS, ...printed]);
  printSegmentedInsOuts(printer, op);
  printOptionalArrowTypes(printer, typesOf(op.results));
}

/** An op of any rank, or one with a fixed `indexing`. */
export function namedOp(body: Body, indexing?: Indexing): OpHooks<Operation> {
  return {
    parse: (parser, state) => parseNamed(parser, state, body),
    print: (op, printer) => printNamed(printer, op),
    canPrint: (op) => hasBody(op, body, castsUnsigned(op)),
    verify(op) {
      if (indexing && !op.attributes.has(CACHED_MAPS))
        op.setAttribute(CACHED_MAPS, indexingMaps(op.context, indexing, op));
    },
  };
}

/** `indexing_maps = [...]`, if it is there, and then the rest. */
function parseWithMaps(parser: OpParser, state: OperationState, body: Body, defaultMaps: () => ArrayAttr): void {
  if (parser.consumeKeyword("indexing_maps")) {
    parser.expect("=");
    const start = parser.offset;
    const maps = parser.parseAttributeOf(ArrayAttr);
    if (!maps.value.every((map) => map instanceof AffineMapAttr))
      throw parser.error("each of the indexing maps must be an affine map", start);
    state.setProperty("indexing_maps", maps);
  }
  parseNamed(parser, state, body);
  if (!state.getProperty("indexing_maps")) state.setProperty("indexing_maps", defaultMaps());
}

function printWithMaps(printer: OpPrinter, op: Operation, defaultMaps?: Attribute, printed: string[] = []): void {
  const maps = op.getProperty("indexing_maps");
  if (maps && maps !== defaultMaps) {
    printer.write(" indexing_maps = ");
    printer.printAttribute(maps);
  }
  printNamed(printer, op, ["indexing_maps", ...printed]);
}

/** A matrix product whose maps may be given, to transpose or broadcast its operands. */
export function matmulOp(
  body: Body,
  indexing: Indexing,
): OpHooks<Operation> & { defaultIndexingMaps(context: Context): ArrayAttr } {
  return {
    parse: (parser, state) => parseWithMaps(parser, state, body, () => indexingMaps(parser.context, indexing)),
    print: (op, printer) => printWithMaps(printer, op, indexingMaps(op.context, indexing)),
    canPrint: (op) => hasBody(op, body, castsUnsigned(op)),
    defaultIndexingMaps: (context) => indexingMaps(context, indexing),
  };
}

export const contractOp: OpHooks<ContractOp> = {
  parse(parser, state) {
    parseWithMaps(parser, state, multiplyAdd, () => {
      throw invalid("it needs 'indexing_maps = [...]' after its name");
    });
  },
  print: (op, printer) => printWithMaps(printer, op),
  canPrint: (op) => hasBody(op, multiplyAdd, castsUnsigned(op)),
};

/** An identity map for each operand, with as many dimensions as the output has. */
function identityMaps(context: Context, operands: readonly Value[]): ArrayAttr {
  const output = operands.at(-1)?.type;
  if (!(output instanceof ShapedType)) throw invalid(`its output must be a tensor or a memref, but is '${output}'`);
  return mapArray(
    context,
    operands.map(() => AffineMap.identity(output.rank)),
  );
}

export const elementwiseOp: OpHooks<ElementwiseOp> = {
  parse(parser, state) {
    parser.expectKeyword("kind");
    parser.expect("=");
    const kind = parser.parseAttributeOf(ElementwiseKindAttr);
    state.setProperty("kind", kind);
    parseWithMaps(parser, state, elementwise(kind.value), () => identityMaps(parser.context, state.operands));
  },
  print(op, printer) {
    printer.write(" kind=");
    printer.printAttribute(op.kindAttr);
    printWithMaps(printer, op, identityMaps(op.context, op.operands), ["kind"]);
  },
  canPrint: (op) => op.outputs.length > 0 && hasBody(op, elementwise(op.kind), false),
};
