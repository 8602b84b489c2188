// The ops that touch one place in a memref.

import type { OperationState, OpHooks, OpParser, OpPrinter } from "odsgen/hooks";
import { MemRefType, type Operation, type Type, type Value, VectorType } from "odsgen/runtime";
import type {
  AffineLoadOp,
  AffinePrefetchOp,
  AffineStoreOp,
  AffineVectorLoadOp,
  AffineVectorStoreOp,
} from "../index.js";
import { affineOperandsFit } from "../shared/affine-operands.js";
import { parsePrefetchHints, printPrefetchHints } from "../shared/prefetch-hints.js";
import { addSubscript, parseSubscript, printSubscript, type Subscript } from "./subscript.js";

/** What an op loads or stores. An element's type is not written; a vector's is written after the memref's type. */
type Moved = "element" | "vector";

function parseTail(parser: OpParser, state: OperationState, moved: Moved): [memref: MemRefType, moved: Type] {
  parser.parseAttrDict(state);
  parser.expect(":");
  const memref = parser.parseTypeOf(MemRefType);
  if (moved === "element") return [memref, memref.elementType];
  parser.expect(",");
  return [memref, parser.parseTypeOf(VectorType)];
}

function printTail(printer: OpPrinter, op: Operation & Subscript, vector?: Value): void {
  printer.printOptionalDictionary(op.attributes);
  printer.write(" : ");
  printer.printTypesOf(vector ? [op.memref, vector] : [op.memref]);
}

function hasItsIndices({ map, indices }: Subscript): boolean {
  return affineOperandsFit(map, indices);
}

/** `%memref[...] : type` */
function loadOf(moved: Moved): OpHooks<AffineLoadOp | AffineVectorLoadOp> {
  return {
    parse(parser, state) {
      const subscript = parseSubscript(parser, state);
      const [memref, result] = parseTail(parser, state, moved);
      addSubscript(parser, state, subscript, memref);
      state.addResultTypes([result]);
    },
    print(op, printer) {
      printSubscript(printer, op);
      printTail(printer, op, moved === "vector" ? op.result : undefined);
    },
    canPrint: (op) => hasItsIndices(op) && (moved === "vector" || op.result.type === op.memref.type.elementType),
  };
}

/** `%value, %memref[...] : type` */
function storeOf(moved: Moved): OpHooks<AffineStoreOp | AffineVectorStoreOp> {
  return {
    parse(parser, state) {
      const value = parser.parseOperand();
      parser.expect(",");
      const subscript = parseSubscript(parser, state);
      const [memref, stored] = parseTail(parser, state, moved);
      parser.addOperand(state, value, stored);
      addSubscript(parser, state, subscript, memref);
    },
    print(op, printer) {
      printer.write(` ${printer.nameOf(op.value)},`);
      printSubscript(printer, op);
      printTail(printer, op, moved === "vector" ? op.value : undefined);
    },
    canPrint: (op) => hasItsIndices(op) && (moved === "vector" || op.value.type === op.memref.type.elementType),
  };
}

export const load = loadOf("element");
export const vectorLoad = loadOf("vector");
export const store = storeOf("element");
export const vectorStore = storeOf("vector");

/** `%memref[...], read, locality<3>, data : type` */
export const prefetch: OpHooks<AffinePrefetchOp> = {
  parse(parser, state) {
    const subscript = parseSubscript(parser, state);
    parsePrefetchHints(parser, state);
    const [memref] = parseTail(parser, state, "element");
    addSubscript(parser, state, subscript, memref);
  },
  print(op, printer) {
    printSubscript(printer, op);
    printPrefetchHints(printer, op);
    printTail(printer, op);
  },
  canPrint: hasItsIndices,
};
