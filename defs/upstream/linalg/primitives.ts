// map, reduce, transpose and broadcast. Their results are not written: there is one for each output that is a tensor.
import { itemAt, type OperationState, type OpHooks, type OpParser, type OpPrinter } from "odsgen/hooks";
import {
  type Attribute,
  type Block,
  Builder,
  DenseI64ArrayAttr,
  elementTypeOrSelf,
  type Operation,
  RankedTensorType,
  type Region,
  type Type,
  typesOf,
  type Value,
} from "odsgen/runtime";
import { YieldOp } from "../index.js";
import { parseInsOuts, printInsOuts } from "./operands.js";

interface Primitive {
  /** The name of the first result. */
  readonly resultName: string;
  /** The property that is written after the outputs, as `name = [1, 0]`. */
  readonly list?: string;
  inputCount(op: Operation): number;
}

function resultTypesFor(outputs: readonly Value[]): Type[] {
  return typesOf(outputs).filter((type) => type instanceof RankedTensorType);
}

function elementTypesOf(values: readonly Value[]): Type[] {
  return typesOf(values).map(elementTypeOrSelf);
}

function sameItems<T>(left: readonly T[], right: readonly T[]): boolean {
  return left.length === right.length && left.every((item, index) => item === right[index]);
}

function parseHead(parser: OpParser, state: OperationState, { list }: Primitive): void {
  state.addResultTypes(resultTypesFor(parseInsOuts(parser, state)[1]));
  if (list) {
    parser.expectKeyword(list);
    parser.expect("=");
    const entries = parser.parseList("[", () => parser.parseBigInt(64));
    state.setProperty(list, DenseI64ArrayAttr.get(parser.context, entries));
  }
  parser.parseAttrDict(state);
}

function printHead(printer: OpPrinter, op: Operation, { list, inputCount }: Primitive): void {
  printInsOuts(printer, op.operands.slice(0, inputCount(op)), op.operands.slice(inputCount(op)));
  const entries = list && op.getProperty(list);
  if (entries) {
    printer.write(` ${list} = `);
    printer.printStripped(entries);
    printer.write(" ");
  }
  printer.printOptionalDictionary(op.attributes);
}

function hasImpliedResults(op: Operation, { inputCount }: Primitive): boolean {
  const outputs = op.operands.slice(inputCount(op));
  return itemAt(op.regions, 0).blocks.length === 1 && sameItems(typesOf(op.results), resultTypesFor(outputs));
}

function nameFirstResult({ resultName }: Primitive): NonNullable<OpHooks<Operation>["nameResults"]> {
  return (op, setName) => op.results[0] && setName(op.results[0], resultName);
}

/** Whether a block ends by yielding one value and nothing more, and takes an element of each operand. */
function yieldsOnly(op: Operation, { lastOp, arguments: elements }: Block, value: Value | undefined): boolean {
  return (
    value !== undefined &&
    lastOp instanceof YieldOp &&
    lastOp.attributes.size === 0 &&
    sameItems(lastOp.operands, [value]) &&
    sameItems(typesOf(elements), elementTypesOf(op.operands))
  );
}

/** An op that only moves elements, and whose body is never written. */
export function rearrangingOp(resultName: string, list: string): OpHooks<Operation> {
  const primitive: Primitive = { resultName, list, inputCount: () => 1 };
  return {
    parse(parser, state) {
      parseHead(parser, state, primitive);
      const block = state.addRegion().addBlock();
      for (const { type, location } of state.operands) block.addArgument(elementTypeOrSelf(type), location);
      YieldOp.create(Builder.atEnd(block), { values: block.arguments.slice(0, 1), location: state.location });
    },
    print: (op, printer) => printHead(printer, op, primitive),
    canPrint(op) {
      const [block] = itemAt(op.regions, 0).blocks;
      return hasImpliedResults(op, primitive) && block?.ops.length === 1 && yieldsOnly(op, block, block.arguments[0]);
    },
    nameResults: nameFirstResult(primitive),
  };
}

interface Combining extends Primitive {
  /** Picks which of the body's arguments go to the op in the short form, such as `{ arith.addf }`. */
  payloadOperands(elements: readonly Value[]): readonly Value[];
}

interface Payload {
  readonly name: string;
  readonly attributes: ReadonlyMap<string, Attribute> | undefined;
}

/** `{ arith.addf {attributes} }`, if it is there. */
function parsePayload(parser: OpParser): Payload | undefined {
  if (!parser.consume("{")) return undefined;
  const start = parser.offset;
  const name = parser.parseKeyword();
  if (!name.includes(".")) throw parser.error(`'${name}' is no op: an op's name starts with its dialect's`, start);
  const attributes = parser.at("{") ? parser.parseDictionary() : undefined;
  parser.expect("}");
  return { name, attributes };
}

function addPayloadBody(state: OperationState, payload: Payload, { payloadOperands }: Combining): void {
  const elementTypes = elementTypesOf(state.operands);
  const block = state.addRegion().addBlock(elementTypes);
  const builder = Builder.atEnd(block);
  builder.location = state.location;
  const { results } = builder.create(payload.name, {
    attributes: payload.attributes ?? {},
    operands: payloadOperands(block.arguments),
    resultTypes: elementTypes.slice(-1),
  });
  YieldOp.create(builder, { values: results });
}

/** The op that the short form names, if that form reads back as this body. */
function findPayload(op: Operation, { payloadOperands }: Combining): Operation | undefined {
  const block = itemAt(op.regions, 0).entryBlock;
  const [payload, ...others] = block.ops;
  const fits =
    payload !== undefined &&
    others.length === 1 &&
    payload.operands.length > 0 &&
    payload.regions.length === 0 &&
    !payload.opaqueProperties &&
    /^[a-z_][\w$]*\.[\w$.]+$/i.test(payload.name) &&
    sameItems(payload.operands, payloadOperands(block.arguments)) &&
    sameItems(typesOf(payload.results), typesOf(block.arguments.slice(-1))) &&
    yieldsOnly(op, block, payload.results[0]);
  return fits ? payload : undefined;
}

function printPayload(printer: OpPrinter, payload: Operation): void {
  const defaults = [...payload.properties].filter(([, value]) => `${value}` === "#arith.fastmath<none>");
  printer.write(` { ${payload.name}`);
  printer.printAttrDict(
    payload,
    defaults.map(([name]) => name),
  );
  printer.write(" }");
}

function parseBody(parser: OpParser): Region {
  const parseArgument = () => parser.parseArgument({ allowsAttributes: true });
  return parser.parseRegion({ arguments: parser.at("(") ? parser.parseList("(", parseArgument) : [] });
}

function printBody(printer: OpPrinter, body: Region): void {
  printer.indented(() => {
    printer.newline();
    printer.write("(");
    printer.printList(body.arguments, (argument) => printer.printArgument(argument));
    printer.write(") ");
    printer.printRegion(body, { entryArguments: false });
  });
}

/** An op whose body is written after it, or named before its operands if it is one op. */
export function combiningOp(combining: Combining): OpHooks<Operation> {
  return {
    parse(parser, state) {
      const payload = parsePayload(parser);
      parseHead(parser, state, combining);
      if (payload) addPayloadBody(state, payload, combining);
      else state.addRegion(parseBody(parser));
    },
    print(op, printer) {
      const payload = findPayload(op, combining);
      if (payload) printPayload(printer, payload);
      printHead(printer, op, combining);
      if (!payload) printBody(printer, itemAt(op.regions, 0));
    },
    canPrint: (op) => hasImpliedResults(op, combining),
    nameResults: nameFirstResult(combining),
    nameBlockArguments(op, region, setName) {
      const inputCount = combining.inputCount(op);
      for (const [index, argument] of region.arguments.entries()) setName(argument, index < inputCount ? "in" : "init");
    },
  };
}
