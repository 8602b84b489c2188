// `!gpu.mma_matrix<16x8xf16, "AOp">`
import { invalid, parseDimensions } from "odsgen/hooks";
import { DYNAMIC, FloatType, isInteger, type Type } from "odsgen/runtime";
import { type Hooks, MMAMatrixType } from "../index.js";

function isElementType(type: Type): boolean {
  if (type instanceof FloatType) return ["f16", "f32", "f64"].includes(type.format.name);
  return isInteger(type, 32) || isInteger(type, 8, "signed") || isInteger(type, 8, "unsigned");
}

export const matrixType: NonNullable<Hooks["MMAMatrixType"]> = {
  verify({ shape, elementType, operand }) {
    if (!["AOp", "BOp", "COp"].includes(operand))
      throw invalid(`a matrix is "AOp", "BOp" or "COp", and cannot be "${operand}"`);
    if (shape.length !== 2 || shape.includes(DYNAMIC)) throw invalid("a matrix needs two dimensions of known size");
    if (!isElementType(elementType))
      throw invalid(`a matrix holds si8, ui8, i32, f16, f32 or f64, and cannot hold '${elementType}'`);
  },
};

export const matrixSyntax: NonNullable<Hooks["dialect"]> = {
  parseType(parser) {
    if (!parser.consumeKeyword("mma_matrix")) return undefined;
    parser.expect("<");
    const shape = parseDimensions(parser);
    const elementType = parser.parseType();
    parser.expect(",");
    const operand = parser.parseString();
    parser.expect(">");
    return MMAMatrixType.get(parser.context, { shape, elementType, operand });
  },
  print(type, printer) {
    if (!(type instanceof MMAMatrixType)) return false;
    printer.write(`mma_matrix<${type.shape.join("x")}x`);
    printer.printType(type.elementType);
    printer.write(`, "${type.operand}">`);
    return true;
  },
};
