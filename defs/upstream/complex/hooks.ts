import { invalid, resultNamed, verifyCast } from "odsgen/hooks";
import {
  ArrayAttr,
  type Attribute,
  bitWidthOf,
  ComplexType,
  FloatAttr,
  FloatType,
  floatFormats,
  IntegerAttr,
  IntegerType,
  type Type,
} from "odsgen/runtime";
import { ConstantOp, type Hooks, NumberAttr } from "../index.js";

const isScalar = (type: Type): boolean => type instanceof IntegerType || type instanceof FloatType;

function packsInto(complex: Type, scalar: Type): boolean {
  return (
    complex instanceof ComplexType && isScalar(scalar) && 2 * bitWidthOf(complex.elementType) === bitWidthOf(scalar)
  );
}

function holdsPartsOf({ value: parts }: ArrayAttr, { elementType }: ComplexType): boolean {
  const fits = (part: Attribute): boolean =>
    (part instanceof FloatAttr || part instanceof IntegerAttr) && part.type === elementType;
  return parts.length === 2 && parts.every(fits);
}

export const hooks: Hooks = {
  dialect: {
    materializeConstant(builder, value, type) {
      if (value instanceof ArrayAttr && type instanceof ComplexType && holdsPartsOf(value, type))
        return ConstantOp.create(builder, { value, complexType: type });
      return builder.context.getDialect("arith")?.hooks().dialect?.materializeConstant?.(builder, value, type);
    },
  },
  NumberAttr: {
    parse(parser) {
      const { context } = parser;
      parser.expect("<");
      parser.expect(":");
      const elementType = parser.parseTypeOf(FloatType);
      // Whatever the type, the text is that of an f64, hexadecimal bits included.
      const real = parser.parseFloat(floatFormats.f64).convert(elementType.format);
      parser.expect(",");
      const imag = parser.parseFloat(floatFormats.f64).convert(elementType.format);
      parser.expect(">");
      return NumberAttr.get(context, { real, imag, type: ComplexType.get(context, { elementType }) });
    },
    print({ real, imag, type }, printer) {
      const parts = [real, imag].map((part) => `${`${part}`.startsWith("0x") ? part.convert(floatFormats.f64) : part}`);
      printer.write("<:");
      printer.printType(type instanceof ComplexType ? type.elementType : type);
      printer.write(` ${parts.join(", ")}>`);
    },
    verify({ real, imag, type }) {
      const elementType = type instanceof ComplexType ? type.elementType : undefined;
      if (!(elementType instanceof FloatType))
        throw invalid(`a complex number needs a complex type of floats, not '${type}'`);
      if (real.format !== elementType.format || imag.format !== elementType.format)
        throw invalid(`both parts of a '${type}' must be '${elementType}'`);
    },
  },
  BitcastOp: {
    verify: (op) =>
      verifyCast(
        op,
        "one must be complex, and the other an integer or a float of the same width",
        (from, to) => from === to || packsInto(from, to) || packsInto(to, from),
      ),
  },
  ConstantOp: {
    verify(op) {
      const { type } = op.complex;
      if (!holdsPartsOf(op.value, type))
        throw op.error(`needs two numbers of type '${type.elementType}' as its value, but has ${op.value}`);
    },
    nameResults: resultNamed("cst"),
    fold: (op) => op.value,
  },
};
