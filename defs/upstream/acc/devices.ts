// A clause may differ by device. Its entries each end in `[#acc.device_type<...>]`, unless they hold for any device.
import { type OpParser, type OpPrinter, parseColonType, printColonType, type UnresolvedOperand } from "odsgen/hooks";
import { ArrayAttr, type Attribute, type Context, DenseI32ArrayAttr, type Type, type Value } from "odsgen/runtime";
import { DeviceTypeAttr } from "../index.js";

const anyDevice = (context: Context): DeviceTypeAttr => DeviceTypeAttr.get(context, { value: "none" });

export const arrayOf = (context: Context, value: readonly Attribute[]): ArrayAttr => ArrayAttr.get(context, { value });

export const lengthOf = (array: ArrayAttr | undefined): number => array?.value.length ?? 0;

/** What a keyword with nothing after it stands for. */
export const onAnyDevice = (context: Context): ArrayAttr => arrayOf(context, [anyDevice(context)]);

export const isOnAnyDevice = (devices: ArrayAttr | undefined): boolean =>
  devices !== undefined && devices === onAnyDevice(devices.context);

export function parseDevice(parser: OpParser): Attribute {
  if (!parser.consume("[")) return anyDevice(parser.context);
  const device = parser.parseAttribute();
  parser.expect("]");
  return device;
}

export function printDevice(printer: OpPrinter, device: Attribute | undefined): void {
  if (!device || device === anyDevice(printer.context)) return;
  printer.write(" [");
  printer.printAttribute(device);
  printer.write("]");
}

/** `([devices], entry, ...)`, where the devices are those that have the bare keyword. Either part may be left out. */
export function parseClause(parser: OpParser, parseEntry: () => void): ArrayAttr {
  parser.expect("(");
  const hasDevices = parser.at("[");
  const devices = hasDevices ? parser.parseAttributeOf(ArrayAttr) : arrayOf(parser.context, []);
  if (!hasDevices || parser.consume(",")) parser.parseSeparated(parseEntry);
  parser.expect(")");
  return devices;
}

export function printClause(
  printer: OpPrinter,
  bare: ArrayAttr | undefined,
  devices: ArrayAttr | undefined,
  printEntries: () => void,
): void {
  if (lengthOf(devices) === 0 && (isOnAnyDevice(bare) || lengthOf(bare) === 0)) return;
  printer.write("(");
  if (bare && lengthOf(bare) > 0) {
    printer.printAttribute(bare);
    if (lengthOf(devices) > 0) printer.write(", ");
  }
  printEntries();
  printer.write(")");
}

/** False for a clause that is present but empty. It cannot be printed, as it would read back as the bare keyword. */
export function isSpelt(bare: ArrayAttr | undefined, devices: ArrayAttr | undefined): boolean {
  return lengthOf(bare) + lengthOf(devices) > 0 || (!bare && !devices);
}

/** Gathers the operands of a clause while it is read. */
export class Entries {
  readonly operands: UnresolvedOperand[] = [];
  readonly types: Type[] = [];
  private readonly deviceList: Attribute[] = [];
  private readonly sizeList: number[] = [];
  private readonly parser: OpParser;

  constructor(parser: OpParser) {
    this.parser = parser;
  }

  get devices(): ArrayAttr {
    return arrayOf(this.parser.context, this.deviceList);
  }

  get sizes(): DenseI32ArrayAttr {
    return DenseI32ArrayAttr.get(this.parser.context, this.sizeList);
  }

  /** `%a : i32` */
  parseOperand(): void {
    this.operands.push(this.parser.parseOperand());
    this.types.push(parseColonType(this.parser));
  }

  /** `%a : i32 [device]` */
  parseSingle(): void {
    this.parseOperand();
    this.deviceList.push(parseDevice(this.parser));
  }

  /** `{%a : i32, ...} [device]`. `parsePrefix` reads what comes before each operand. */
  parseGroup(parsePrefix?: (isFirst: boolean) => void): void {
    const start = this.operands.length;
    this.parser.expect("{");
    this.parser.parseSeparated(() => {
      parsePrefix?.(this.operands.length === start);
      this.parseOperand();
    });
    this.parser.expect("}");
    this.sizeList.push(this.operands.length - start);
    this.deviceList.push(parseDevice(this.parser));
  }
}

export function printTyped(printer: OpPrinter, value: Value): void {
  printer.printOperand(value);
  printColonType(printer, value.type);
}

export function printSingles(printer: OpPrinter, values: readonly Value[], devices: ArrayAttr | undefined): void {
  printer.printList(values, (value, index) => {
    printTyped(printer, value);
    printDevice(printer, devices?.value[index]);
  });
}

export interface Groups {
  readonly values: readonly Value[];
  readonly devices: ArrayAttr | undefined;
  readonly sizes: DenseI32ArrayAttr | undefined;
}

export function printGroups(
  printer: OpPrinter,
  { values, devices, sizes }: Groups,
  prefixOf?: (place: { operand: number; group: number; isFirst: boolean }) => string,
): void {
  let start = 0;
  printer.printList(sizes?.values ?? [], (size, group) => {
    printer.write("{");
    printer.printList(values.slice(start, start + size), (value, index) => {
      printer.write(prefixOf?.({ operand: start + index, group, isFirst: index === 0 }) ?? "");
      printTyped(printer, value);
    });
    printer.write("}");
    printDevice(printer, devices?.value[group]);
    start += size;
  });
}

/** Whether each group has a device and an operand, and each operand a group. */
export function areWhole({ values, devices, sizes }: Groups): boolean {
  const counts = [...(sizes?.values ?? [])];
  const total = counts.reduce((sum, count) => sum + count, 0);
  return counts.length === lengthOf(devices) && total === values.length && counts.every((count) => count > 0);
}
