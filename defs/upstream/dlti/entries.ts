// Keys with values: one by itself, and the lists that the other attributes are.
import { type AttrOrTypeHooks, invalid, type Parser, type Printer } from "odsgen/hooks";
import { type Attribute, type Context, StringAttr, Type } from "odsgen/runtime";
import { DataLayoutEntryAttr, DataLayoutEntryInterface } from "../index.js";

type Key = Type | StringAttr;
type Entries = readonly DataLayoutEntryInterface[];

function parseKey(parser: Parser): Key {
  if (parser.atType()) return parser.parseType();
  if (!parser.at("string")) throw parser.expected("a type or a string as the key");
  return StringAttr.get(parser.context, { value: parser.parseString() });
}

function printEntry(printer: Printer, key: Key, separator: string, value: Attribute): void {
  if (key instanceof Type) printer.printType(key);
  else printer.printAttribute(key);
  printer.write(separator);
  printer.printAttribute(value);
}

/** `<key, value>` */
export const entry: AttrOrTypeHooks<DataLayoutEntryAttr> = {
  parse(parser) {
    parser.expect("<");
    const key = parseKey(parser);
    parser.expect(",");
    const value = parser.parseAttribute();
    parser.expect(">");
    return DataLayoutEntryAttr.get(parser.context, { key, value });
  },
  print({ key, value }, printer) {
    printer.write("<");
    printEntry(printer, key, ", ", value);
    printer.write(">");
  },
};

/** `key = value`, or an entry as an attribute. */
function parseItem(parser: Parser): DataLayoutEntryInterface {
  if (parser.at("#id")) return parser.parseAttributeOf(DataLayoutEntryInterface);
  const key = parseKey(parser);
  parser.expect("=");
  return DataLayoutEntryAttr.get(parser.context, { key, value: parser.parseAttribute() });
}

/** `<key = value, ...>` */
export function entryList<T extends { readonly entries: Entries }>(
  get: (context: Context, entries: Entries) => T,
): AttrOrTypeHooks<T> {
  return {
    parse: (parser) =>
      get(
        parser.context,
        parser.parseList("<", () => parseItem(parser)),
      ),
    print({ entries }, printer) {
      printer.write("<");
      printer.printList(entries, (item) => printEntry(printer, item.getKey(), " = ", item.getValue()));
      printer.write(">");
    },
  };
}

function verifyDistinct(keys: readonly Key[]): void {
  const seen = new Set<Key>();
  for (const key of keys) {
    if (seen.has(key)) throw invalid(`the key ${key} is given twice`);
    seen.add(key);
  }
}

export function verifyKeys({ entries }: { readonly entries: Entries }): void {
  const keys = entries.map((item) => item.getKey());
  if (keys.some((key) => key instanceof StringAttr && key.value === "")) throw invalid("a key cannot be empty");
  verifyDistinct(keys);
}

/** A target's description has entries, and each has a name of its own. */
export function verifyNames(noun: string, entries: Entries): void {
  const keys = entries.map((item) => item.getKey());
  const type = keys.find((key) => key instanceof Type);
  if (keys.length === 0) throw invalid(`the description of a ${noun} needs an entry`);
  if (type) throw invalid(`the description of a ${noun} cannot have the type '${type}' as a key`);
  verifyDistinct(keys);
}
