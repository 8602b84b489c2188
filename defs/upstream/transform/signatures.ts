// The shorthands for the types of an op that takes one handle.
import type { OpParser, OpPrinter } from "odsgen/hooks";
import type { Operation, Type } from "odsgen/runtime";

/** `(type) -> types`, or only `type` where there is no result. */
export function parseHandleSignature(parser: OpParser): [handle: Type, results: readonly Type[]] {
  if (!parser.at("(")) return [parser.parseType(), []];
  const start = parser.offset;
  const { inputs, results } = parser.parseFunctionType();
  const [handle, extra] = inputs;
  if (!handle || extra) throw parser.error(`expected the type of one operand, but found ${inputs.length}`, start);
  return [handle, results];
}

export function printHandleSignature(printer: OpPrinter, _op: Operation, handle: Type, results: readonly Type[]): void {
  if (results.length === 0) printer.printType(handle);
  else printer.printFunctionalType([handle], results);
}

/** `(type) -> type` */
export function parseUnarySignature(parser: OpParser): [handle: Type, result: Type] {
  const start = parser.offset;
  const [handle, [result, extra]] = parseHandleSignature(parser);
  if (!result || extra) throw parser.error("expected one operand type and one result type, as in (a) -> b", start);
  return [handle, result];
}

export function printUnarySignature(printer: OpPrinter, op: Operation, handle: Type, result: Type | undefined): void {
  printHandleSignature(printer, op, handle, result ? [result] : []);
}

/** For an op that writes one type for all its results. */
export function resultsShareType({ results }: Operation): boolean {
  return results.every(({ type }) => type === results[0]?.type);
}
