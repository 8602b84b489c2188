// Operand bundles: `["deopt"(%a : i32), "cold"()]`.
import { itemAt, type OpParser, type OpPrinter } from "odsgen/hooks";
import { ArrayAttr, type Operation, StringAttr, type Value } from "odsgen/runtime";
import type { Hooks } from "../index.js";
import { parseTypedOperands, printTypedOperands, splitGroups, type TypedOperands } from "./operands.js";

export interface Bundled extends Operation {
  readonly opBundleOperands: readonly (readonly Value[])[];
}

/** There are none unless a bracket comes next. */
export function parseBundles(parser: OpParser): { groups: TypedOperands[]; tags: ArrayAttr | undefined } {
  const { context } = parser;
  const value: StringAttr[] = [];
  const parseBundle = (): TypedOperands => {
    value.push(StringAttr.get(context, { value: parser.parseString() }));
    return parseTypedOperands(parser);
  };
  const groups = parser.at("[") ? parser.parseList("[", parseBundle) : [];
  return { groups, tags: groups.length > 0 ? ArrayAttr.get(context, { value }) : undefined };
}

function tagsOf(op: Operation): ArrayAttr["value"] {
  const tags = op.getProperty("op_bundle_tags");
  return tags instanceof ArrayAttr ? tags.value : [];
}

export function printBundles(printer: OpPrinter, op: Operation, groups: Bundled["opBundleOperands"]): void {
  printer.write("[");
  printer.printList(tagsOf(op), (tag, index) => {
    printer.printAttribute(tag);
    printTypedOperands(printer, itemAt(groups, index));
  });
  printer.write("]");
}

export function verifyBundles(op: Bundled): void {
  const tags = tagsOf(op);
  const count = op.opBundleOperands.length;
  if (tags.length !== count) throw op.error(`needs ${count} tags, one for each operand bundle, but has ${tags.length}`);
  const wrong = tags.find((tag) => !(tag instanceof StringAttr));
  if (wrong) throw op.error(`needs strings as the tags of its operand bundles, but has ${wrong}`);
}

export const bundlesDirective: Required<NonNullable<Hooks["custom"]>>["OpBundles"] = {
  parse(parser) {
    const { groups, tags } = parseBundles(parser);
    return tags && [...splitGroups(groups), tags];
  },
  print: (printer, op, groups) => printBundles(printer, op, groups),
};
