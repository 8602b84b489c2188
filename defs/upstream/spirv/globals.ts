// Global variables, and specialization constants.
import {
  itemAt,
  type OperationState,
  type OpParser,
  type OpPrinter,
  parseColonType,
  parseNamedOperation,
  printColonType,
} from "odsgen/hooks";
import {
  ArrayAttr,
  type Attribute,
  Builder,
  FlatSymbolRefAttr,
  IntegerAttr,
  i64,
  type Kind,
  SymbolRefAttr,
  type Type,
  TypeAttr,
  typesOf,
} from "odsgen/runtime";
import { type Hooks, PointerType, YieldOp } from "../index.js";
import { parseVariableDecorations, printVariableDecorations } from "./decorations.js";
import { hasNoAttributes, parseName, printName } from "./pieces.js";

/** `(@a, @b)` */
const parseReferences = (parser: OpParser): Attribute[] =>
  parser.parseList("(", () => parser.parseAttributeOf(FlatSymbolRefAttr));

/** `(attribute)` */
function parseOne(parser: OpParser, kind: Kind<Attribute>): Attribute {
  parser.expect("(");
  const attribute = parser.parseAttributeOf(kind);
  parser.expect(")");
  return attribute;
}

function printAll(printer: OpPrinter, before: string, attributes: readonly Attribute[]): void {
  printer.write(` ${before}(`);
  printer.printList(attributes, (attribute) => printer.printAttribute(attribute));
  printer.write(")");
}

function setType(state: OperationState, value: Type): void {
  state.setProperty("type", TypeAttr.get(state.context, { value }));
}

export const globalOps: Hooks = {
  GlobalVariableOp: {
    parse(parser, state) {
      parseName(parser, state);
      if (parser.consumeKeyword("initializer")) state.setProperty("initializer", parseOne(parser, FlatSymbolRefAttr));
      parseVariableDecorations(parser, state);
      parser.expect(":");
      setType(state, parser.parseTypeOf(PointerType));
    },
    print(op, printer) {
      printName(printer, op.symName);
      if (op.initializerAttr) printAll(printer, "initializer", [op.initializerAttr]);
      printVariableDecorations(printer, op, ["sym_name", "initializer", "type"]);
      printColonType(printer, op.type);
    },
    canPrint: (op) => op.type instanceof PointerType,
  },
  AddressOfOp: { nameResults: (op, setName) => setName(op.pointer, `${op.variable}_addr`) },
  SpecConstantOp: {
    parse(parser, state) {
      parseName(parser, state);
      if (parser.consumeKeyword("spec_id")) state.setAttribute("spec_id", parseOne(parser, IntegerAttr));
      parser.expect("=");
      state.setProperty("default_value", parser.parseAttribute());
    },
    print(op, printer) {
      printName(printer, op.symName);
      const id = op.getAttribute("spec_id");
      if (id instanceof IntegerAttr) printer.write(` spec_id(${id.value})`);
      printer.write(" = ");
      printer.printAttribute(op.defaultValue);
    },
    canPrint: (op) =>
      [...op.attributes].every(
        ([name, value]) => name === "spec_id" && value instanceof IntegerAttr && value.type === i64(op.context),
      ),
  },
  SpecConstantCompositeOp: {
    parse(parser, state) {
      parseName(parser, state);
      state.setProperty("constituents", ArrayAttr.get(parser.context, { value: parseReferences(parser) }));
      setType(state, parseColonType(parser));
    },
    print(op, printer) {
      printName(printer, op.symName);
      printAll(printer, "", op.constituents.value);
      printColonType(printer, op.type);
    },
    canPrint: hasNoAttributes,
  },
  EXTSpecConstantCompositeReplicateOp: {
    parse(parser, state) {
      parseName(parser, state);
      state.setProperty("constituent", parseOne(parser, SymbolRefAttr));
      setType(state, parseColonType(parser));
    },
    print(op, printer) {
      printName(printer, op.symName);
      printAll(printer, "", [op.constituent]);
      printColonType(printer, op.type);
    },
    canPrint: hasNoAttributes,
  },
  SpecConstantOperationOp: {
    parse(parser, state) {
      parser.expectKeyword("wraps");
      const { offset } = parser;
      if (!parser.at("string")) throw parser.expected("an op in the generic form");
      const wrapped = parseNamedOperation(parser);
      const [result, extra] = wrapped.results;
      if (!result || extra) throw parser.error("the wrapped op must have one result", offset);
      const builder = Builder.atEnd(state.addRegion().addBlock());
      builder.insert(wrapped);
      YieldOp.create(builder, { operand: result, location: wrapped.location });
      state.location = wrapped.location;
      state.addResultTypes(typesOf(wrapped.results));
      parser.parseAttrDict(state);
    },
    print(op, printer) {
      const wrapped = itemAt(op.body.entryBlock.ops, 0);
      printer.write(" wraps ");
      printer.printString(wrapped.name);
      printer.printGenericForm(wrapped);
    },
    canPrint(op) {
      const [wrapped, last, ...more] = op.body.entryBlock.ops;
      const isPlain = last instanceof YieldOp && more.length === 0 && hasNoAttributes(op) && hasNoAttributes(last);
      return (
        isPlain &&
        wrapped?.results.length === 1 &&
        last.operand === wrapped.results[0] &&
        last.operand.type === op.result.type
      );
    },
  },
};
