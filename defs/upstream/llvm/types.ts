// The syntax and the rules of the types. Inside an array, a struct or a function, most drop their `!llvm.`.
import { invalid, type Parser, type Printer } from "odsgen/hooks";
import { isa, type Type } from "odsgen/runtime";
import {
  type Hooks,
  LLVMArrayType,
  LLVMFunctionType,
  LLVMLabelType,
  LLVMMetadataType,
  LLVMPointerType,
  LLVMPPCFP128Type,
  LLVMStructType,
  LLVMTargetExtType,
  LLVMTokenType,
  LLVMVoidType,
  LLVMX86AMXType,
} from "../index.js";
import { isCompatibleType } from "./compatibility.js";

export function parseNestedType(parser: Parser): Type {
  if (parser.atType()) return parser.parseType();
  if (parser.consumeKeyword("ptr")) return parser.parseStrippedType(LLVMPointerType);
  if (parser.consumeKeyword("struct")) return parser.parseStrippedType(LLVMStructType);
  if (parser.consumeKeyword("array")) return parser.parseStrippedType(LLVMArrayType);
  if (parser.consumeKeyword("func")) return parser.parseStrippedType(LLVMFunctionType);
  if (parser.consumeKeyword("target")) return parser.parseStrippedType(LLVMTargetExtType);
  const plain = [LLVMVoidType, LLVMTokenType, LLVMLabelType, LLVMMetadataType, LLVMX86AMXType, LLVMPPCFP128Type].find(
    ({ definition }) => parser.consumeKeyword(definition.mnemonic ?? ""),
  );
  if (!plain) throw parser.expected("a type");
  return plain.get(parser.context);
}

export function printNestedType(printer: Printer, type: Type): void {
  const { dialect, mnemonic = "" } = type.definition;
  if (dialect().name !== "llvm" || type instanceof LLVMPPCFP128Type || !isCompatibleType(type)) {
    printer.printType(type);
    return;
  }
  printer.write(mnemonic);
  const hasBody =
    type instanceof LLVMPointerType
      ? type.addressSpace !== 0
      : isa(type, LLVMStructType, LLVMArrayType, LLVMFunctionType, LLVMTargetExtType);
  if (hasBody) printer.printStripped(type);
}

export function checkElementType(holder: string, type: Type): void {
  if (isa(type, LLVMVoidType, LLVMTokenType, LLVMLabelType, LLVMMetadataType, LLVMFunctionType))
    throw invalid(`${holder} cannot hold '${type}', which has no size`);
}

export const arrayType: NonNullable<Hooks["LLVMArrayType"]> = {
  verify: ({ elementType }) => checkElementType("an array", elementType),
  fromElementTypeNumElements: (context, elementType, numElements) =>
    LLVMArrayType.get(context, { elementType, numElements }),
};

export const functionType: NonNullable<Hooks["LLVMFunctionType"]> = {
  verify({ returnType, params }) {
    if (isa(returnType, LLVMFunctionType, LLVMLabelType, LLVMMetadataType))
      throw invalid(`a function cannot return '${returnType}'`);
    const wrong = params.find((type) => isa(type, LLVMVoidType, LLVMFunctionType));
    if (wrong) throw invalid(`a function cannot take '${wrong}'`);
  },
  getReturnTypes: ({ returnType }) => [returnType],
  fromResultArgumentsIsVarArg: (context, returnType, params, varArg) =>
    LLVMFunctionType.get(context, { returnType, params, varArg }),
};

export const typeDirectives: NonNullable<Hooks["custom"]> = {
  PrettyLLVMType: { parse: (parser) => [parseNestedType(parser)], print: printNestedType },

  // `i32, ptr, ...)`: the format has the opening parenthesis, but not the closing one.
  FunctionTypes: {
    parse(parser) {
      const params: Type[] = [];
      let varArg = false;
      for (let more = !parser.at(")"); more; more = !varArg && parser.consume(",")) {
        varArg = parser.consume("...");
        if (!varArg) params.push(parseNestedType(parser));
      }
      parser.expect(")");
      return [params, varArg];
    },
    print(printer, params, varArg) {
      printer.printList(params, (type) => printNestedType(printer, type));
      printer.write(varArg ? `${params.length > 0 ? ", " : ""}...)` : ")");
    },
  },

  // `!llvm.ptr, i32, 1, 2`: types, and then numbers.
  ExtTypeParams: {
    parse(parser) {
      const types: Type[] = [];
      const numbers: number[] = [];
      parser.parseSeparated(() =>
        numbers.length > 0 || parser.atNumber() || parser.atBoolean()
          ? numbers.push(parser.parseInteger(32, "unsigned"))
          : types.push(parseNestedType(parser)),
      );
      return [types, numbers];
    },
    print(printer, types, numbers) {
      printer.printTypes(types);
      if (types.length > 0 && numbers.length > 0) printer.write(", ");
      printer.write(numbers.join(", "));
    },
  },
};
