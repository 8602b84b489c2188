// The ops that run one of their regions once.
import {
  type OpHooks,
  parseOptionalArrowTypes,
  printOptionalArrowTypes,
  verifyCaseRegions,
  verifyEdge,
} from "odsgen/hooks";
import { i1, typesOf, UnitAttr } from "odsgen/runtime";
import type { ExecuteRegionOp, IfOp, IndexSwitchOp } from "../index.js";
import { parseThenElse, printBody, printThenElse } from "../shared/bodies.js";
import { requireTerminator } from "./regions.js";

/** `-> types no_inline { ... }` */
export const executeRegion: OpHooks<ExecuteRegionOp> = {
  parse(parser, state) {
    state.addResultTypes(parseOptionalArrowTypes(parser));
    if (parser.consumeKeyword("no_inline")) state.setProperty("no_inline", UnitAttr.get(parser.context));
    state.addRegion(parser.parseRegion());
    parser.parseAttrDict(state);
  },
  print(op, printer) {
    printOptionalArrowTypes(printer, typesOf(op.results));
    if (op.getAttribute("no_inline")) printer.write(" no_inline");
    printBody(printer, op.region, true);
    printer.printAttrDict(op, ["no_inline"]);
  },
  verify(op) {
    if (op.region.isEmpty) throw op.error("needs a block in its region");
    if (op.region.arguments.length > 0) throw op.error("may have no arguments in its region");
  },
};

/** `%condition -> (types) { ... } else { ... }` */
export const ifOp: OpHooks<IfOp> = {
  parse(parser, state) {
    parser.addOperand(state, parser.parseOperand(), i1(parser.context));
    state.addResultTypes(parseOptionalArrowTypes(parser));
    parseThenElse(parser, state);
    parser.parseAttrDict(state);
  },
  print(op, printer) {
    printer.write(` ${printer.nameOf(op.condition)}`);
    printOptionalArrowTypes(printer, typesOf(op.results), { parenthesized: true });
    printThenElse(printer, op.thenRegion, op.elseRegion);
    printer.printAttrDict(op);
  },
  inferResultTypes: (op) => typesOf(requireTerminator(op, op.thenRegion, "scf.yield").operands),
  verify(op) {
    if (op.results.length > 0 && op.elseRegion.isEmpty) throw op.error("has results, and so needs an 'else' region");
  },
};

export const indexSwitch: OpHooks<IndexSwitchOp> = {
  verify(op) {
    verifyCaseRegions(op, op.cases, op.caseRegions);
    for (const region of op.regions) {
      const { operands } = requireTerminator(op, region, "scf.yield");
      verifyEdge(op, "from 'scf.yield' to its results", operands, op.results);
    }
  },
};
