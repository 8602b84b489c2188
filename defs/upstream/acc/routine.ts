// The clauses of `acc.routine`.
import type { OpPrinter } from "odsgen/hooks";
import { ArrayAttr, type Attribute, StringAttr, SymbolRefAttr } from "odsgen/runtime";
import type { Hooks } from "../index.js";
import {
  arrayOf,
  isOnAnyDevice,
  isSpelt,
  lengthOf,
  onAnyDevice,
  parseClause,
  parseDevice,
  printClause,
  printDevice,
} from "./devices.js";

function printEntries(
  printer: OpPrinter,
  prefix: string,
  values: readonly Attribute[],
  devices: readonly Attribute[],
): void {
  printer.printList(values, (value, index) => {
    printer.write(prefix);
    printer.printAttribute(value);
    printDevice(printer, devices[index]);
  });
}

const joined = (...arrays: (ArrayAttr | undefined)[]): Attribute[] => arrays.flatMap((array) => array?.value ?? []);

export const routineClauses: NonNullable<Hooks["custom"]> = {
  BindName: {
    parse(parser) {
      const entries = parser.parseSeparated(() => ({
        name: parser.at("string") ? parser.parseAttributeOf(StringAttr) : parser.parseAttributeOf(SymbolRefAttr),
        device: parseDevice(parser),
      }));
      const column = (isString: boolean, key: "name" | "device"): ArrayAttr =>
        arrayOf(
          parser.context,
          entries.filter(({ name }) => name instanceof StringAttr === isString).map((entry) => entry[key]),
        );
      return [column(false, "name"), column(true, "name"), column(false, "device"), column(true, "device")];
    },
    print: (printer, _op, symbols, strings, symbolDevices, stringDevices) =>
      printEntries(printer, "", joined(symbols, strings), joined(symbolDevices, stringDevices)),
    canPrint: (_op, symbols, strings, symbolDevices, stringDevices) =>
      lengthOf(symbols) === lengthOf(symbolDevices) &&
      lengthOf(strings) === lengthOf(stringDevices) &&
      isSpelt(symbols, strings),
  },
  RoutineGangClause: {
    parse(parser) {
      const { context } = parser;
      if (!parser.at("(")) return [onAnyDevice(context), undefined, undefined];
      const dimensions: Attribute[] = [];
      const devices: Attribute[] = [];
      const bare = parseClause(parser, () => {
        parser.expectKeyword("dim");
        parser.expect(":");
        dimensions.push(parser.parseAttribute());
        devices.push(parseDevice(parser));
      });
      if (devices.length === 0) return [bare, undefined, undefined];
      return [bare, arrayOf(context, dimensions), arrayOf(context, devices)];
    },
    print: (printer, _op, bare, dimensions, devices) =>
      printClause(printer, bare, devices, () => printEntries(printer, "dim: ", joined(dimensions), joined(devices))),
    canPrint: (_op, bare, dimensions, devices) => lengthOf(dimensions) === lengthOf(devices) && isSpelt(bare, devices),
  },
  DeviceTypeArrayAttr: {
    parse(parser) {
      if (!parser.consume("(")) return [onAnyDevice(parser.context)];
      const devices = parser.parseAttributeOf(ArrayAttr);
      parser.expect(")");
      return [devices];
    },
    print(printer, _op, devices) {
      if (!devices || isOnAnyDevice(devices)) return;
      printer.write("(");
      printer.printAttribute(devices);
      printer.write(")");
    },
  },
};
