// `scale:zeroPoint`, alone or in nested braces.
import { itemAt, type Parser, sameValue } from "odsgen/hooks";
import { type FloatFormat, type FloatType, FloatValue, floatFormats } from "odsgen/runtime";

export interface Mapping {
  readonly scale: number;
  readonly zeroPoint: bigint;
}

export interface Mappings {
  readonly shape: readonly bigint[];
  /** In row-major order. */
  readonly items: readonly Mapping[];
}

export const asDouble = (value: number): FloatValue => FloatValue.fromNumber(floatFormats.f64, value);

export function parseDouble(parser: Parser): number {
  const { offset } = parser;
  const written = parser.parseFloat(floatFormats.f64);
  const value = written.toNumber();
  if (!written.equals(asDouble(value))) throw parser.error("a quantized type cannot keep this NaN's bits", offset);
  return value;
}

/** The least and the greatest positive values of a format, as doubles. */
function positiveRange(format: FloatFormat): [least: number, greatest: number] {
  const { width, hasSign, nonFinite, precision } = format;
  const allOnes = (1n << BigInt(hasSign ? width - 1 : width)) - 1n;
  if (width > 64) return [0, Number.POSITIVE_INFINITY];
  const beyond = nonFinite === "ieee" ? FloatValue.fromNumber(format, Number.POSITIVE_INFINITY).bits : allOnes;
  const greatest = nonFinite === "ieee" || nonFinite === "nanAllOnes" ? beyond - 1n : allOnes;
  // A format without a fraction has no zero either.
  const least = precision > 1 ? 1n : 0n;
  return [FloatValue.fromBits(format, least).toNumber(), FloatValue.fromBits(format, greatest).toNumber()];
}

/** A reader of one mapping, whose scale the expressed type must be able to hold. */
export function mappingReader(parser: Parser, expressedType: FloatType): () => Mapping {
  const [least, greatest] = positiveRange(expressedType.format);
  return () => {
    const { offset } = parser;
    const scale = parseDouble(parser);
    if (scale < least || scale > greatest)
      throw parser.error(`a scale for '${expressedType}' must be from ${least} to ${greatest}`, offset);
    return { scale, zeroPoint: parser.consume(":") ? parser.parseBigInt(64) : 0n };
  };
}

export function parseMappings(parser: Parser, expressedType: FloatType): Mappings {
  const readMapping = mappingReader(parser, expressedType);
  const { nesting } = parser.context.limits;
  const items: Mapping[] = [];
  const parseRow = (depth: number): bigint[] => {
    const { offset } = parser;
    if (depth > nesting) throw parser.error(`these scales are more than ${nesting} lists deep, which is the limit`);
    parser.expect("{");
    const shapes = parser.parseSeparated(() => {
      if (parser.at("{")) return parseRow(depth + 1);
      items.push(readMapping());
      return [];
    });
    parser.expect("}");
    if (!shapes.every((shape) => sameValue(shape, shapes[0])))
      throw parser.error("the items of this list differ in shape", offset);
    return [BigInt(shapes.length), ...itemAt(shapes, 0)];
  };
  return { shape: parseRow(1), items };
}

export function mappingText(scale: FloatValue, zeroPoint: bigint): string {
  return zeroPoint === 0n ? `${scale}` : `${scale}:${zeroPoint}`;
}

/** Puts the items of a row-major list into braces, a pair for each dimension. */
export function nestedText(shape: readonly bigint[], items: readonly string[]): string {
  const nest = (parts: readonly string[], size: number): string[] =>
    Array.from(
      { length: parts.length / size },
      (_, row) => `{${parts.slice(row * size, (row + 1) * size).join(", ")}}`,
    );
  return itemAt(shape.map(Number).reduceRight(nest, items), 0);
}
