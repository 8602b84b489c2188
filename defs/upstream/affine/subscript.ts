// `%memref[%i + 1, symbol(%n)]`

import type { OperationState, OpParser, OpPrinter, UnresolvedOperand } from "odsgen/hooks";
import { type AffineMap, AffineMapAttr, index, type Type, type Value } from "odsgen/runtime";
import {
  type AppliedAffineMap,
  parseAffineMapOfOperands,
  printAffineMapOfOperands,
} from "../shared/affine-operands.js";

export interface ParsedSubscript extends AppliedAffineMap {
  readonly memref: UnresolvedOperand;
}

export interface Subscript {
  readonly memref: Value;
  readonly map: AffineMap;
  readonly indices: readonly Value[];
}

/** Sets the map, as the attribute `mapName`. */
export function parseSubscript(parser: OpParser, state: OperationState, mapName = "map"): ParsedSubscript {
  const memref = parser.parseOperand();
  const { map, operands } = parseAffineMapOfOperands(parser);
  state.setAttribute(mapName, AffineMapAttr.get(parser.context, { value: map }));
  return { memref, map, operands };
}

export function addSubscript(parser: OpParser, state: OperationState, subscript: ParsedSubscript, type: Type): void {
  parser.addOperand(state, subscript.memref, type);
  parser.addOperands(state, subscript.operands, index(parser.context));
}

/** With a leading space. */
export function printSubscript(printer: OpPrinter, { memref, map, indices }: Subscript): void {
  printer.write(` ${printer.nameOf(memref)}[`);
  printAffineMapOfOperands(printer, map, indices);
  printer.write("]");
}
