import { invalid, itemAt, type Parser, type Printer, parseDimensions } from "odsgen/hooks";
import { DYNAMIC, FloatType, IntegerType, type Type, VectorType } from "odsgen/runtime";
import {
  ArrayType,
  CooperativeMatrixType,
  CooperativeMatrixUseKHR,
  type Hooks,
  MatrixType,
  RuntimeArrayType,
  Scope,
  TensorArmType,
} from "../index.js";

function fitsInComposite(type: Type): boolean {
  if (type instanceof IntegerType) return [1, 8, 16, 32, 64].includes(type.width);
  if (type instanceof VectorType) return type.rank === 1 && itemAt(type.shape, 0) <= 4n;
  return type instanceof FloatType || type.definition.dialect().name === "spirv";
}

function parseElementType(parser: Parser): Type {
  const { offset } = parser;
  const type = parser.parseType();
  if (!fitsInComposite(type)) throw parser.error(`'${type}' cannot be an element of a SPIR-V type`, offset);
  return type;
}

/** `<4 x` */
function parseLength(parser: Parser): number {
  parser.expect("<");
  const { offset } = parser;
  const [length, ...more] = parseDimensions(parser);
  if (length === undefined || more.length > 0 || length <= 0n || length >= 2n ** 32n)
    throw parser.error("expected one length, above 0, as in '4 x'", offset);
  return Number(length);
}

/** `, stride=4>`, or just `>` */
function parseStride(parser: Parser): number {
  if (!parser.consume(",")) {
    parser.expect(">");
    return 0;
  }
  parser.expectKeyword("stride");
  parser.expect("=");
  const { offset } = parser;
  const stride = parser.parseInteger(32, "unsigned");
  if (stride === 0) throw parser.error("a stride must be above 0", offset);
  parser.expect(">");
  return stride;
}

function printElement(printer: Printer, before: string, type: Type, after: string): void {
  printer.write(`<${before}`);
  printer.printType(type);
  printer.write(`${after}>`);
}

const strideText = ({ arrayStride }: ArrayType | RuntimeArrayType): string =>
  arrayStride === 0 ? "" : `, stride=${arrayStride}`;

export const types: Hooks = {
  ArrayType: {
    parse: (parser) =>
      ArrayType.get(parser.context, {
        numElements: parseLength(parser),
        elementType: parseElementType(parser),
        arrayStride: parseStride(parser),
      }),
    print: (type, printer) => printElement(printer, `${type.numElements} x `, type.elementType, strideText(type)),
  },
  RuntimeArrayType: {
    parse(parser) {
      parser.expect("<");
      const elementType = parseElementType(parser);
      return RuntimeArrayType.get(parser.context, { elementType, arrayStride: parseStride(parser) });
    },
    print: (type, printer) => printElement(printer, "", type.elementType, strideText(type)),
  },
  MatrixType: {
    parse(parser) {
      const fields = { numColumns: parseLength(parser), columnType: parser.parseTypeOf(VectorType) };
      parser.expect(">");
      return MatrixType.get(parser.context, fields);
    },
    print: (type, printer) => printElement(printer, `${type.numColumns} x `, type.columnType, ""),
    verify({ columnType, numColumns }) {
      if (numColumns < 2 || numColumns > 4) throw invalid(`a matrix has 2, 3 or 4 columns, not ${numColumns}`);
      if (!fitsInComposite(columnType) || !(columnType.elementType instanceof FloatType))
        throw invalid(`a matrix's column is a vector of 2, 3 or 4 floats, not '${columnType}'`);
    },
  },
  CooperativeMatrixType: {
    parse(parser) {
      parser.expect("<");
      const shaped = { shape: parseDimensions(parser), elementType: parseElementType(parser) };
      parser.expect(",");
      const scope = Scope.parse(parser);
      parser.expect(",");
      const use = CooperativeMatrixUseKHR.parse(parser);
      parser.expect(">");
      return CooperativeMatrixType.get(parser.context, { ...shaped, scope, use });
    },
    print: ({ shape, elementType, scope, use }, printer) =>
      printElement(printer, `${shape.join("x")}x`, elementType, `, ${scope}, ${use}`),
    verify({ shape }) {
      if (shape.length !== 2 || shape.includes(DYNAMIC))
        throw invalid("a cooperative matrix needs a fixed number of rows and of columns");
      if (shape.some((size) => size >= 2n ** 32n))
        throw invalid("a cooperative matrix counts its rows and columns in 32 bits");
    },
    cloneWith: ({ context, shape: own, scope, use }, shape, elementType) =>
      CooperativeMatrixType.get(context, { shape: shape ?? own, elementType, scope, use }),
  },
  TensorArmType: {
    parse(parser) {
      parser.expect("<");
      const isUnranked = parser.consume("*");
      if (isUnranked) {
        // The `x` is the start of a keyword that runs on into the element type.
        if (!parser.tokenText.startsWith("x")) throw parser.expected("'x'");
        parser.resetTo(parser.offset + 1);
      }
      const shape = isUnranked ? [] : parseDimensions(parser);
      if (!isUnranked && shape.length === 0) throw parser.expected("a shape, or '*'");
      const elementType = parseElementType(parser);
      parser.expect(">");
      return TensorArmType.get(parser.context, { shape, elementType });
    },
    print({ shape, elementType }, printer) {
      const sizes = shape.length === 0 ? "*" : printer.capture(() => printer.printDimensions(shape));
      printElement(printer, `${sizes}x`, elementType, "");
    },
    verify({ shape }) {
      if (shape.includes(0n)) throw invalid("a dimension of an arm.tensor cannot be 0");
      if (shape.includes(DYNAMIC) && shape.some((size) => size !== DYNAMIC))
        throw invalid("either every dimension of an arm.tensor is known, or none is");
    },
    cloneWith: (type, shape, elementType) =>
      TensorArmType.get(type.context, { shape: shape ?? type.shape, elementType }),
  },
};
