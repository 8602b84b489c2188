// What is moved to a device, and allocated there.
import { parseColonType, parseTypedOperands, printColonType, printTypedOperands } from "odsgen/hooks";
import { ArrayAttr, cast, DenseI32ArrayAttr, IntegerAttr, i64, index, integerAttr, TypeAttr } from "odsgen/runtime";
import {
  type ClauseMapFlags,
  ClauseMapFlagsAttr,
  type Hooks,
  VariableCaptureKind,
  VariableCaptureKindAttr,
} from "../index.js";

/** In the order in which they print. */
const MAP_KEYWORDS: readonly (readonly [keyword: string, flags: ClauseMapFlags])[] = [
  ["always", ["always"]],
  ["implicit", ["implicit"]],
  ["ompx_hold", ["ompx_hold"]],
  ["close", ["close"]],
  ["present", ["present"]],
  ["tofrom", ["to", "from"]],
  ["from", ["from"]],
  ["to", ["to"]],
  ["delete", ["del"]],
  ["return_param", ["return_param"]],
  ["storage", ["storage"]],
  ["private", ["priv"]],
  ["literal", ["literal"]],
  ["attach", ["attach"]],
  ["attach_always", ["attach_always"]],
  ["attach_none", ["attach_none"]],
  ["attach_auto", ["attach_auto"]],
  ["ref_ptr", ["ref_ptr"]],
  ["ref_ptee", ["ref_ptee"]],
  ["ref_ptr_ptee", ["ref_ptr_ptee"]],
  ["is_device_ptr", ["is_device_ptr"]],
];

export const mapClauses: NonNullable<Hooks["custom"]> = {
  MapClause: {
    parse(parser) {
      // As in MLIR, any other keyword stands for no flag: older files say `exit_release_or_enter_alloc`.
      const words = parser.parseSeparated(() => parser.parseKeyword());
      const value = MAP_KEYWORDS.flatMap(([keyword, flags]) => (words.includes(keyword) ? flags : []));
      return [ClauseMapFlagsAttr.get(parser.context, { value })];
    },
    print(printer, _op, { value }) {
      const left = new Set(value);
      const keywords = MAP_KEYWORDS.filter(
        ([, flags]) => flags.every((flag) => left.has(flag)) && flags.every((flag) => left.delete(flag)),
      );
      printer.write(keywords.map(([keyword]) => keyword).join(", ") || "none");
    },
  },
  CaptureType: {
    parse: (parser) => [VariableCaptureKindAttr.get(parser.context, { value: VariableCaptureKind.parse(parser) })],
    print: (printer, _op, { value }) => printer.write(value),
  },
  MembersIndex: {
    parse(parser) {
      const { context } = parser;
      const parseIndex = (): IntegerAttr => integerAttr(i64(context), parser.parseBigInt(64));
      const parsePath = (): ArrayAttr => ArrayAttr.get(context, { value: parser.parseList("[", parseIndex) });
      return [parser.at("[") ? ArrayAttr.get(context, { value: parser.parseSeparated(parsePath) }) : undefined];
    },
    print: (printer, _op, paths) =>
      printer.printList(paths?.value ?? [], (path) =>
        printer.write(
          `[${cast(path, ArrayAttr)
            .value.map((step) => cast(step, IntegerAttr).value)
            .join(", ")}]`,
        ),
      ),
  },
};

/** `%device : i32, type(%parameter : i32), %extent, ...` */
export const targetAllocMem: NonNullable<Hooks["TargetAllocMemOp"]> = {
  parse(parser, state) {
    const { context } = parser;
    parser.addOperand(state, parser.parseOperand(), parseColonType(parser));
    parser.expect(",");
    state.setProperty("in_type", TypeAttr.get(context, { value: parser.parseType() }));
    const { operands: parameters, types } = parser.at("(") ? parseTypedOperands(parser) : { operands: [], types: [] };
    parser.addOperands(state, parameters, types);
    const extents = parser.consume(",") ? parser.parseOperands() : [];
    parser.addOperands(state, extents, index(context));
    state.setProperty("operandSegmentSizes", DenseI32ArrayAttr.get(context, [1, parameters.length, extents.length]));
    parser.parseAttrDict(state);
    state.resultTypes.push(i64(context));
  },
  print(op, printer) {
    printer.write(` ${printer.nameOf(op.device)}`);
    printColonType(printer, op.device.type);
    printer.write(", ");
    printer.printType(op.inType);
    if (op.typeparams.length > 0) printTypedOperands(printer, op.typeparams);
    for (const extent of op.shape) printer.write(`, ${printer.nameOf(extent)}`);
    printer.printAttrDict(op, ["in_type", "operandSegmentSizes"]);
  },
  canPrint: (op) => op.shape.every(({ type }) => type === index(op.context)),
};
