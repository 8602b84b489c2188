// The clauses of compute constructs, loops and data movement.
import { type OpParser, parseColonType, parseTypedOperands, printTypedOperands } from "odsgen/hooks";
import { type Attribute, BoolAttr, cast, UnitAttr } from "odsgen/runtime";
import { type GangArgType, GangArgTypeAttr, type Hooks } from "../index.js";
import {
  areWhole,
  arrayOf,
  Entries,
  isSpelt,
  lengthOf,
  onAnyDevice,
  parseClause,
  printClause,
  printGroups,
  printSingles,
  printTyped,
} from "./devices.js";

type Directives = NonNullable<Hooks["custom"]>;

const GANG_ARGUMENTS = { num: "Num", dim: "Dim", static: "Static" } as const satisfies Record<string, GangArgType>;

function parseGangArgument(parser: OpParser): Attribute {
  const value = GANG_ARGUMENTS[parser.parseKeyword(["num", "dim", "static"])];
  parser.expect("=");
  return GangArgTypeAttr.get(parser.context, { value });
}

const groups: Required<Directives>["NumGangs"] = {
  parse(parser) {
    const entries = new Entries(parser);
    parser.parseSeparated(() => entries.parseGroup());
    return [entries.operands, entries.types, entries.devices, entries.sizes];
  },
  print: (printer, _op, values, _types, devices, sizes) => printGroups(printer, { values, devices, sizes }),
  canPrint: (_op, values, _types, devices, sizes) =>
    areWhole({ values, devices, sizes }) && (values.length > 0 || (!devices && !sizes)),
};

export const clauses: Directives = {
  NumGangs: groups,
  DeviceTypeOperandsWithSegment: groups,
  DeviceTypeOperands: {
    parse(parser) {
      const entries = new Entries(parser);
      parser.parseSeparated(() => entries.parseSingle());
      return [entries.operands, entries.types, entries.devices];
    },
    print: (printer, _op, values, _types, devices) => printSingles(printer, values, devices),
    canPrint: (_op, values, _types, devices) => values.length === lengthOf(devices) && isSpelt(undefined, devices),
  },
  DeviceTypeOperandsWithKeywordOnly: {
    parse(parser) {
      if (!parser.at("(")) return [[], [], undefined, onAnyDevice(parser.context)];
      const entries = new Entries(parser);
      const bare = parseClause(parser, () => entries.parseSingle());
      const { operands, types, devices } = entries;
      return [operands, types, operands.length > 0 ? devices : undefined, lengthOf(bare) > 0 ? bare : undefined];
    },
    print: (printer, _op, values, _types, devices, bare) =>
      printClause(printer, bare, devices, () => printSingles(printer, values, devices)),
    canPrint: (_op, values, _types, devices, bare) => values.length === lengthOf(devices) && isSpelt(bare, devices),
  },
  WaitClause: {
    parse(parser) {
      const { context } = parser;
      if (!parser.at("(")) return [[], [], undefined, undefined, undefined, onAnyDevice(context)];
      const entries = new Entries(parser);
      const numbered: Attribute[] = [];
      const parseDeviceNumber = (isFirst: boolean): void => {
        if (!isFirst) return;
        const isNumbered = parser.consumeKeyword("devnum");
        if (isNumbered) parser.expect(":");
        numbered.push(BoolAttr.get(context, isNumbered));
      };
      const bare = parseClause(parser, () => entries.parseGroup(parseDeviceNumber));
      if (numbered.length === 0) return [[], [], undefined, undefined, undefined, bare];
      return [entries.operands, entries.types, entries.devices, entries.sizes, arrayOf(context, numbered), bare];
    },
    print(printer, _op, values, _types, devices, sizes, numbered, bare) {
      const yes = BoolAttr.get(printer.context, true);
      printClause(printer, bare, devices, () =>
        printGroups(printer, { values, devices, sizes }, ({ group, isFirst }) =>
          isFirst && numbered?.value[group] === yes ? "devnum: " : "",
        ),
      );
    },
    canPrint: (_op, values, _types, devices, sizes, numbered, bare) =>
      areWhole({ values, devices, sizes }) && lengthOf(numbered) === lengthOf(devices) && isSpelt(bare, devices),
  },
  GangClause: {
    parse(parser) {
      const { context } = parser;
      if (!parser.at("(")) return [[], [], undefined, undefined, undefined, onAnyDevice(context)];
      const entries = new Entries(parser);
      const kinds: Attribute[] = [];
      const bare = parseClause(parser, () => entries.parseGroup(() => kinds.push(parseGangArgument(parser))));
      if (kinds.length === 0) return [[], [], undefined, undefined, undefined, bare];
      return [entries.operands, entries.types, arrayOf(context, kinds), entries.devices, entries.sizes, bare];
    },
    print(printer, _op, values, _types, kinds, devices, sizes, bare) {
      printClause(printer, bare, devices, () =>
        printGroups(
          printer,
          { values, devices, sizes },
          ({ operand }) => `${cast(kinds?.value[operand], GangArgTypeAttr).value.toLowerCase()}=`,
        ),
      );
    },
    canPrint: (_op, values, _types, kinds, devices, sizes, bare) =>
      areWhole({ values, devices, sizes }) && lengthOf(kinds) === values.length && isSpelt(bare, devices),
  },
  OperandWithKeywordOnly: {
    parse(parser) {
      if (!parser.consume("(")) return [undefined, undefined, UnitAttr.get(parser.context)];
      const [operand, type] = [parser.parseOperand(), parseColonType(parser)];
      parser.expect(")");
      return [operand, type, undefined];
    },
    print(printer, _op, value) {
      if (!value) return;
      printer.write("(");
      printTyped(printer, value);
      printer.write(")");
    },
    canPrint: (_op, value, _type, isBare) => !(value && isBare),
  },
  OperandsWithKeywordOnly: {
    parse(parser) {
      if (!parser.at("(")) return [[], [], UnitAttr.get(parser.context)];
      const { operands, types } = parseTypedOperands(parser);
      return [operands, types, undefined];
    },
    print(printer, _op, values) {
      if (values.length > 0) printTypedOperands(printer, values);
    },
    canPrint: (_op, values, _types, isBare) => !(values.length > 0 && isBare),
  },
};
