// The ops that run one of their regions once.
import {
  DenseI64ArrayAttr,
  i1,
  type OpHooks,
  parseOptionalArrowTypes,
  printOptionalArrowTypes,
  type Region,
  typesOf,
  UnitAttr,
  verifyEdge,
} from "odsgen/runtime";
import type { ExecuteRegionOp, Hooks, IfOp, IndexSwitchOp } from "../index.js";
import { parseBody, printBody, requireTerminator } from "./regions.js";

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
    if (op.noInline) printer.write(" no_inline");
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
    parseBody(parser, state);
    if (parser.consumeKeyword("else")) parseBody(parser, state);
    else state.addRegion();
    parser.parseAttrDict(state);
  },
  print(op, printer) {
    printer.write(` ${printer.nameOf(op.condition)}`);
    printOptionalArrowTypes(printer, typesOf(op.results), { parenthesized: true });
    printBody(printer, op.thenRegion);
    if (!op.elseRegion.isEmpty) {
      printer.write(" else");
      printBody(printer, op.elseRegion);
    }
    printer.printAttrDict(op);
  },
  inferResultTypes: (op) => typesOf(requireTerminator(op, op.thenRegion, "scf.yield").operands),
  verify(op) {
    if (op.results.length > 0 && op.elseRegion.isEmpty) throw op.error("has results, and so needs an 'else' region");
  },
};

/** `case 2 { ... }`, each on a line of its own. */
export const switchCases: NonNullable<Hooks["custom"]>["SwitchCases"] = {
  parse(parser) {
    const values: bigint[] = [];
    const regions: Region[] = [];
    while (parser.consumeKeyword("case")) {
      values.push(parser.parseBigInt(64));
      regions.push(parser.parseRegion());
    }
    return [DenseI64ArrayAttr.get(parser.context, values), regions];
  },
  print(printer, _op, cases, regions) {
    regions.forEach((region, index) => {
      printer.newline();
      printer.write(`case ${cases.values[index]} `);
      printer.printRegion(region);
    });
  },
};

export const indexSwitch: OpHooks<IndexSwitchOp> = {
  verify(op) {
    const { cases, caseRegions } = op;
    if (cases.length !== caseRegions.length)
      throw op.error(`needs a region for each case, but has ${caseRegions.length} for ${cases.length}`);
    const seen = new Set<bigint>();
    for (const value of cases) {
      if (seen.has(value)) throw op.error(`has the case ${value} twice`);
      seen.add(value);
    }
    for (const region of op.regions) {
      const { operands } = requireTerminator(op, region, "scf.yield");
      verifyEdge(op, "from 'scf.yield' to its results", operands, op.results);
    }
  },
};
