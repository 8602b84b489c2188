// The parts of the attributes' syntax that their formats leave to C++.
import { invalid } from "odsgen/hooks";
import { IntegerType } from "odsgen/runtime";
import { ConstantRangeAttr, type Hooks, TBAAMemberAttr } from "../index.js";
import { callingConventions, encodings, languages, operations, tags } from "./dwarf.js";

export const parameters: NonNullable<Hooks["parameters"]> = {
  LLVMDICallingConventionParameter: callingConventions,
  LLVMDIEncodingParameter: encodings,
  LLVMDILanguageParameter: languages,
  LLVMDIOperationEncodingParameter: operations,
  LLVMDITagParameter: tags,
  LLVMTBAAMemberAttrArray: {
    parse: (parser) => parser.parseList("{", () => parser.parseStrippedAttribute(TBAAMemberAttr)),
    print(printer, members) {
      printer.write("{");
      printer.printList(members, (member) => printer.printStripped(member));
      printer.write("}");
    },
  },
};

const isEncoding = (opcode: number, index: number): boolean =>
  index > 0 && operations.nameOf(opcode) === "DW_OP_LLVM_convert";

/** The numbers in `DW_OP_LLVM_fragment(0, 8)`. A conversion's second one has a name. */
export const expressionArguments: Required<NonNullable<Hooks["custom"]>>["ExpressionArg"] = {
  parse(parser, opcode) {
    let index = 0;
    const parseArgument = (): bigint =>
      isEncoding(opcode, index++) && parser.at("identifier")
        ? BigInt(encodings.parse(parser))
        : parser.parseBigInt(64, "unsigned");
    return [parser.parseSeparated(parseArgument)];
  },
  print(printer, opcode, values) {
    printer.printList(values, (value, index) =>
      printer.write((isEncoding(opcode, index) && encodings.nameOf(Number(value))) || `${value}`),
    );
  },
};

/** `<i32, 0, 64>`. The bounds wrap around, and are kept as signed numbers. */
export const constantRange: NonNullable<Hooks["ConstantRangeAttr"]> = {
  fromBitWidthLowerUpper: (context, width, lower, upper) =>
    ConstantRangeAttr.get(context, { width, lower: BigInt.asIntN(width, lower), upper: BigInt.asIntN(width, upper) }),
  verify({ width, lower, upper }) {
    const wrong = [lower, upper].find((bound) => bound !== BigInt.asIntN(width, bound));
    if (wrong !== undefined) throw invalid(`the bound ${wrong} is not a signed ${width}-bit integer`);
  },
  parse(parser) {
    parser.expect("<");
    const { width } = parser.parseTypeOf(IntegerType);
    parser.expect(",");
    const lower = parser.parseBigInt();
    parser.expect(",");
    const upper = parser.parseBigInt();
    parser.expect(">");
    return ConstantRangeAttr.fromBitWidthLowerUpper(parser.context, width, lower, upper);
  },
  print: ({ width, lower, upper }, printer) => printer.write(`<i${width}, ${lower}, ${upper}>`),
};
