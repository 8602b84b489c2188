import {
  itemAt,
  type OperationState,
  type OpHooks,
  type OpParser,
  type OpPrinter,
  parseDestination,
  printDestination,
} from "odsgen/hooks";
import {
  ArrayAttr,
  type Attribute,
  type Block,
  type Context,
  cast,
  DenseI32ArrayAttr,
  IntegerAttr,
  i1,
  i32,
  type Operation,
  typesOf,
  type Value,
} from "odsgen/runtime";
import { type Hooks, LoopControl, LoopControlAttr, SelectionControl, SelectionControlAttr } from "../index.js";
import { hasNoAttributes } from "./pieces.js";

/** `, ^block(%a : i32)`. Returns the number of operands. */
function parseTarget(parser: OpParser, state: OperationState): number {
  parser.expect(",");
  const { block, operands, types } = parseDestination(parser);
  state.successors = [...state.successors, block];
  parser.addOperands(state, operands, types);
  return operands.length;
}

function printTarget(printer: OpPrinter, block: Block, operands: readonly Value[]): void {
  printer.write(", ");
  printDestination(printer, block, operands);
}

/** `control(Unroll) -> i32 {...}` */
function structured<T extends Operation>(
  property: string,
  parseControl: (context: Context, parser: OpParser | undefined) => Attribute,
  controlOf: (op: T) => string,
): OpHooks<T> {
  return {
    parse(parser, state) {
      const isControlled = parser.consumeKeyword("control");
      if (isControlled) parser.expect("(");
      state.setProperty(property, parseControl(parser.context, isControlled ? parser : undefined));
      if (isControlled) parser.expect(")");
      if (parser.consume("->")) state.addResultTypes(parser.parseTypes());
      state.addRegion(parser.parseRegion());
    },
    print(op, printer) {
      if (controlOf(op) !== "None") printer.write(` control(${controlOf(op)})`);
      if (op.results.length > 0) printer.write(" -> ");
      printer.printTypes(typesOf(op.results));
      printer.write(" ");
      printer.printRegion(itemAt(op.regions, 0));
    },
    canPrint: hasNoAttributes,
  };
}

export const controlOps: Hooks = {
  BranchConditionalOp: {
    parse(parser, state) {
      const { context } = parser;
      parser.addOperand(state, parser.parseOperand(), i1(context));
      if (parser.at("[")) {
        const value = parser.parseList("[", () => parser.parseAttributeOf(IntegerAttr, i32(context)));
        state.setProperty("branch_weights", ArrayAttr.get(context, { value }));
      }
      const sizes = [1, parseTarget(parser, state), parseTarget(parser, state)];
      state.setProperty("operandSegmentSizes", DenseI32ArrayAttr.get(context, sizes));
    },
    print(op, printer) {
      const weights = op.branchWeights?.value.map((weight) => cast(weight, IntegerAttr).value);
      printer.write(` ${printer.nameOf(op.condition)}${weights ? ` [${weights.join(", ")}]` : ""}`);
      printTarget(printer, op.trueTarget, op.trueTargetOperands);
      printTarget(printer, op.falseTarget, op.falseTargetOperands);
    },
    canPrint: hasNoAttributes,
    successorOperands: (op, index) => (index === 0 ? op.trueTargetOperands : op.falseTargetOperands),
  },
  BranchOp: { successorOperands: (op) => op.targetOperands },
  SwitchOp: { successorOperands: (op, index) => (index === 0 ? op.defaultOperands : op.targetOperands[index - 1]) },
  LoopOp: structured(
    "loop_control",
    (context, parser) => LoopControlAttr.get(context, { value: parser ? LoopControl.parse(parser) : [] }),
    (op) => LoopControl.stringify(op.loopControl),
  ),
  SelectionOp: structured(
    "selection_control",
    (context, parser) => SelectionControlAttr.get(context, { value: parser ? SelectionControl.parse(parser) : [] }),
    (op) => SelectionControl.stringify(op.selectionControl),
  ),
};
