import {
  type OperationState,
  type OpParser,
  type OpPrinter,
  parseColonType,
  parseFunctionBody,
  parseSignature,
  printColonType,
  printFunctionBody,
  printSignature,
} from "odsgen/hooks";
import { FunctionType, Region, StringAttr, type Type, TypeAttr, UnitAttr } from "odsgen/runtime";
import { type FuncOp, type Hooks, LocalRefType } from "../index.js";

function parseFlag(parser: OpParser, state: OperationState, keyword: string, property: string): void {
  if (parser.consumeKeyword(keyword)) state.setProperty(property, UnitAttr.get(parser.context));
}

/** `exported @name` */
function parseName(parser: OpParser, state: OperationState): void {
  parseFlag(parser, state, "exported", "exported");
  state.setProperty("sym_name", StringAttr.get(parser.context, { value: parser.parseSymbolName() }));
}

function printName(printer: OpPrinter, op: { readonly exported: boolean; readonly symName: string }): void {
  printer.write(op.exported ? " exported " : " ");
  printer.printSymbolName(op.symName);
}

function setType(state: OperationState, property: string, value: Type): void {
  state.setProperty(property, TypeAttr.get(state.context, { value }));
}

/** A function's body sees each argument as a local variable. */
const localsOf = ({ context, functionType }: FuncOp): Type[] =>
  functionType.inputs.map((elementType) => LocalRefType.get(context, { elementType }));

export const hooks: Hooks = {
  custom: {
    ElseRegion: {
      // MLIR prints the keyword in quotes, with a space.
      parse(parser) {
        const isThere = parser.consumeKeyword("else") || (parser.tokenText === '"else "' && parser.consume("string"));
        return [isThere ? parser.parseRegion() : new Region(parser.context)];
      },
      print(printer, _op, region) {
        if (region.isEmpty) return;
        printer.write('"else "');
        printer.printRegion(region);
      },
    },
  },
  LocalOp: { inferResultTypes: ({ context, type }) => [LocalRefType.get(context, { elementType: type })] },
  LocalGetOp: { inferResultTypes: (op) => [op.localVar.type.elementType] },
  LocalTeeOp: { inferResultTypes: (op) => [op.localVar.type.elementType] },
  FuncOp: {
    parse(parser, state) {
      parseName(parser, state);
      const { offset } = parser;
      const signature = parseSignature(parser, state);
      const inputs = signature.inputs.map((type) => {
        if (type instanceof LocalRefType) return type.elementType;
        throw parser.error(`an argument must be a '!wasmssa<local ref to ...>', but one is '${type}'`, offset);
      });
      setType(state, "functionType", FunctionType.get(parser.context, { inputs, results: signature.results }));
      parser.parseAttrDictWithKeyword(state);
      parseFunctionBody(parser, state, signature.arguments);
    },
    print(op, printer) {
      printName(printer, op);
      printSignature(printer, op, { inputs: localsOf(op), results: op.functionType.results });
      printer.printAttrDictWithKeyword(op, ["sym_name", "exported", "functionType", "arg_attrs", "res_attrs"]);
      printFunctionBody(printer, op);
    },
    signature: (op) => ({ inputs: localsOf(op), results: op.functionType.results }),
  },
  GlobalOp: {
    parse(parser, state) {
      parseName(parser, state);
      setType(state, "type", parser.parseType());
      parseFlag(parser, state, "mutable", "isMutable");
      parser.expect(":");
      state.addRegion(parser.parseRegion());
    },
    print(op, printer) {
      printName(printer, op);
      printer.write(" ");
      printer.printType(op.type);
      printer.write(op.isMutable ? " mutable : " : " : ");
      printer.printRegion(op.initializer);
    },
    canPrint: (op) => op.attributes.size === 0,
  },
  GlobalImportOp: {
    parse(parser, state) {
      const readString = (): StringAttr => StringAttr.get(parser.context, { value: parser.parseString() });
      state.setProperty("importName", readString());
      parser.expectKeyword("from");
      state.setProperty("moduleName", readString());
      parser.expectKeyword("as");
      state.setProperty("sym_name", StringAttr.get(parser.context, { value: parser.parseSymbolName() }));
      parseFlag(parser, state, "mutable", "isMutable");
      setType(state, "type", parseColonType(parser));
    },
    print(op, printer) {
      printer.write(" ");
      printer.printString(op.importName);
      printer.write(" from ");
      printer.printString(op.moduleName);
      printer.write(" as ");
      printer.printSymbolName(op.symName);
      if (op.isMutable) printer.write(" mutable");
      printColonType(printer, op.type);
    },
    canPrint: (op) => op.attributes.size === 0,
  },
};
