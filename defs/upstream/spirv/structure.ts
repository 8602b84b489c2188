// Modules, functions, graphs, and their entry points.
import {
  functionSyntax,
  itemAt,
  type OperationState,
  type OpParser,
  type OpPrinter,
  parseFunctionBody,
  parseSignature,
  printFunctionBody,
  printSignature,
} from "odsgen/hooks";
import {
  type ArrayAttr,
  cast,
  FlatSymbolRefAttr,
  FunctionType,
  GraphType,
  IntegerAttr,
  i32,
  TypeAttr,
} from "odsgen/runtime";
import {
  AddressingModel,
  AddressingModelAttr,
  ExecutionMode,
  ExecutionModeAttr,
  ExecutionModel,
  ExecutionModelAttr,
  FunctionControl,
  FunctionControlAttr,
  type Hooks,
  MemoryModel,
  MemoryModelAttr,
  VerCapExtAttr,
} from "../index.js";
import { hasNoAttributes, parseName, parseTrailingItems, printName, printTrailingItems } from "./pieces.js";

/** `@function, @variable, ...` */
function parseInterface(parser: OpParser, state: OperationState): void {
  const parseReference = (): FlatSymbolRefAttr => parser.parseAttributeOf(FlatSymbolRefAttr);
  state.setProperty("fn", parseReference());
  state.setProperty("interface", parseTrailingItems(parser, parseReference));
}

function printInterface(printer: OpPrinter, op: { readonly fn: string; readonly interface: ArrayAttr }): void {
  printName(printer, op.fn);
  printTrailingItems(printer, op.interface);
}

export const structureOps: Hooks = {
  ModuleOp: {
    parse(parser, state) {
      const { context } = parser;
      if (parser.at("@id")) parseName(parser, state);
      state.setProperty("addressing_model", AddressingModelAttr.get(context, { value: AddressingModel.parse(parser) }));
      state.setProperty("memory_model", MemoryModelAttr.get(context, { value: MemoryModel.parse(parser) }));
      if (parser.consumeKeyword("requires")) state.setProperty("vce_triple", parser.parseAttributeOf(VerCapExtAttr));
      parser.parseAttrDictWithKeyword(state);
      const body = state.addRegion(parser.parseRegion());
      if (body.isEmpty) body.addBlock();
    },
    print(op, printer) {
      if (op.symName !== undefined) printName(printer, op.symName);
      printer.write(` ${op.addressingModel} ${op.memoryModel}`);
      if (op.vceTriple) {
        printer.write(" requires ");
        printer.printAttribute(op.vceTriple);
      }
      printer.printAttrDictWithKeyword(op, ["sym_name", "addressing_model", "memory_model", "vce_triple"]);
      printer.write(" ");
      printer.printRegion(itemAt(op.regions, 0));
    },
  },
  FuncOp: {
    parse(parser, state) {
      const { context } = parser;
      parseName(parser, state);
      const signature = parseSignature(parser, state);
      state.setProperty("function_type", TypeAttr.get(context, { value: FunctionType.get(context, signature) }));
      const value = FunctionControl.parseKeyword(parser);
      state.setProperty("function_control", FunctionControlAttr.get(context, { value }));
      parser.parseAttrDictWithKeyword(state);
      parseFunctionBody(parser, state, signature.arguments);
    },
    print(op, printer) {
      printName(printer, op.symName);
      printSignature(printer, op, op.functionType);
      printer.write(` "${FunctionControl.stringify(op.functionControl)}"`);
      printer.printAttrDictWithKeyword(op, ["sym_name", "function_type", "function_control", "arg_attrs", "res_attrs"]);
      printFunctionBody(printer, op);
    },
  },
  GraphARMOp: {
    ...functionSyntax((context, signature) => GraphType.get(context, signature)),
    signature: (op) => cast(op.functionType, GraphType),
  },
  EntryPointOp: {
    parse(parser, state) {
      const value = ExecutionModel.parse(parser);
      state.setProperty("execution_model", ExecutionModelAttr.get(parser.context, { value }));
      parseInterface(parser, state);
    },
    print(op, printer) {
      printer.write(` "${op.executionModel}"`);
      printInterface(printer, op);
    },
    canPrint: hasNoAttributes,
  },
  GraphEntryPointARMOp: {
    parse: parseInterface,
    print: (op, printer) => printInterface(printer, op),
    canPrint: hasNoAttributes,
  },
  ExecutionModeOp: {
    parse(parser, state) {
      const { context } = parser;
      state.setProperty("fn", parser.parseAttributeOf(FlatSymbolRefAttr));
      state.setProperty("execution_mode", ExecutionModeAttr.get(context, { value: ExecutionMode.parse(parser) }));
      const values = parseTrailingItems(parser, () => parser.parseAttributeOf(IntegerAttr, i32(context)));
      state.setProperty("values", values);
    },
    print(op, printer) {
      printName(printer, op.fn);
      printer.write(` "${op.executionMode}"`);
      printTrailingItems(printer, op.values);
    },
    canPrint: hasNoAttributes,
  },
};
