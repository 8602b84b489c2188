// `%memref[%i, %j]`
import { type OperationState, type OpParser, type OpPrinter, present, type UnresolvedOperand } from "odsgen/hooks";
import { index, type Type, type Value } from "odsgen/runtime";

export interface Access {
  readonly memref: UnresolvedOperand;
  readonly indices: readonly UnresolvedOperand[];
}

export function parseAccess(parser: OpParser): Access {
  return { memref: parser.parseOperand(), indices: parser.parseList("[", () => parser.parseOperand()) };
}

export function addAccess(parser: OpParser, state: OperationState, { memref, indices }: Access, type: Type): void {
  parser.addOperand(state, memref, type);
  parser.addOperands(state, indices, index(parser.context));
}

/** With a leading space. */
export function printAccess(printer: OpPrinter, [memref, ...indices]: readonly Value[]): void {
  printer.write(` ${printer.nameOf(present(memref, "the memref"))}[`);
  printer.printOperands(indices);
  printer.write("]");
}
