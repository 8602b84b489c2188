// A shape by itself: `4x?x8`, or `[]` if it has no dimension.
import { DenseI64ArrayAttr } from "../builtin/views.js";
import type { Operation } from "../ir/operation.js";
import type { Parser } from "../text/parse/parser.js";
import { parseDimensions } from "../text/parse/type.js";
import type { Printer } from "../text/print/printer.js";

export function parseDimensionList(parser: Parser): bigint[] {
  if (parser.consume("[")) {
    parser.expect("]");
    return [];
  }
  const shape = parseDimensions(parser, { trailingX: false });
  if (shape.length === 0) throw parser.expected("a shape such as 4x?x8, or []");
  return shape;
}

export function printDimensionList(printer: Printer, shape: Iterable<bigint>): void {
  const sizes = [...shape];
  if (sizes.length === 0) printer.write("[]");
  else printer.printDimensions(sizes);
}

/** `custom<DimensionList>($shape)` in an op. */
export const dimensionList: {
  parse(parser: Parser): readonly [DenseI64ArrayAttr];
  print(printer: Printer, op: Operation, shape: DenseI64ArrayAttr): void;
} = {
  parse: (parser) => [DenseI64ArrayAttr.get(parser.context, parseDimensionList(parser))],
  print: (printer, _op, shape) => printDimensionList(printer, shape.values),
};
