import { type OpHooks, parseOptionalArrowTypes, printOptionalArrowTypes } from "odsgen/hooks";
import { AffineMapAttr, MemRefType, typesOf } from "odsgen/runtime";
import type { AllocaScopeOp, GenericAtomicRMWOp, PrefetchOp, TransposeOp } from "../index.js";
import { parsePrefetchHints, printPrefetchHints } from "../shared/prefetch-hints.js";
import { addAccess, parseAccess, printAccess } from "./access.js";

/** `-> (types) { ... }` */
export const allocaScope: OpHooks<AllocaScopeOp> = {
  parse(parser, state) {
    state.addResultTypes(parseOptionalArrowTypes(parser));
    parser.ensureTerminator(state.addRegion(parser.parseRegion()), state);
    parser.parseAttrDict(state);
  },
  print(op, printer) {
    printer.write(" ");
    printOptionalArrowTypes(printer, typesOf(op.results), { parenthesized: true });
    printer.write(" ");
    printer.printRegion(op.bodyRegion, { terminator: "unlessImplicit" });
    printer.printAttrDict(op);
  },
};

/** `%memref[...] : type { ... }` */
export const genericAtomicRMW: OpHooks<GenericAtomicRMWOp> = {
  parse(parser, state) {
    const access = parseAccess(parser);
    parser.expect(":");
    const type = parser.parseTypeOf(MemRefType);
    addAccess(parser, state, access, type);
    state.addRegion(parser.parseRegion());
    parser.parseAttrDict(state);
    state.addResultTypes([type.elementType]);
  },
  print(op, printer) {
    printAccess(printer, op.operands);
    printer.write(" : ");
    printer.printType(op.memref.type);
    printer.write(" ");
    printer.printRegion(op.atomicBody);
    printer.printAttrDict(op);
  },
};

/** `%memref[...], read, locality<3>, data : type` */
export const prefetch: OpHooks<PrefetchOp> = {
  parse(parser, state) {
    const access = parseAccess(parser);
    parsePrefetchHints(parser, state);
    parser.parseAttrDict(state);
    parser.expect(":");
    addAccess(parser, state, access, parser.parseType());
  },
  print(op, printer) {
    printAccess(printer, op.operands);
    printPrefetchHints(printer, op);
    printer.printAttrDict(op, ["isWrite", "localityHint", "isDataCache"]);
    printer.write(" : ");
    printer.printType(op.memref.type);
  },
};

/** `%memref (i, j) -> (j, i) : type to type` */
export const transpose: OpHooks<TransposeOp> = {
  parse(parser, state) {
    const source = parser.parseOperand();
    state.setProperty("permutation", AffineMapAttr.get(parser.context, { value: parser.parseAffineMap() }));
    parser.parseAttrDict(state);
    parser.expect(":");
    parser.addOperand(state, source, parser.parseTypeOf(MemRefType));
    parser.expectKeyword("to");
    state.addResultTypes([parser.parseTypeOf(MemRefType)]);
  },
  print(op, printer) {
    printer.write(` ${printer.nameOf(op.in)} ${op.permutation}`);
    printer.printAttrDict(op, ["permutation"]);
    printer.write(" : ");
    printer.printType(op.in.type);
    printer.write(" to ");
    printer.printType(op.result.type);
  },
};
