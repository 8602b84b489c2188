// The codecs of native properties. An op stores each property in its attribute form, which the generic form prints.

import {
  ArrayAttr,
  DenseArrayAttr,
  IntegerAttr,
  IntegerType,
  StringAttr,
  UnitAttr,
} from "../../generated/builtin/index.js";
import { i32, i64 } from "../builtin/type-helpers.js";
import { BoolAttr, denseArray } from "../builtin/views.js";
import type { BytecodeReader } from "../bytecode/reader.js";
import type { BytecodeWriter } from "../bytecode/writer.js";
import { cast, isInstance, type Kind } from "../core/casting.js";
import type { Context } from "../core/context.js";
import { invalid } from "../core/diagnostics.js";
import type { Attribute } from "../core/interned.js";
import type { Operation } from "../ir/operation.js";
import type { Parser } from "../text/parse/parser.js";
import type { Printer } from "../text/print/printer.js";
import { signedValueOf, unsignedValueOf } from "./cpp/ods.js";
import type { Enum } from "./enums.js";
import { integerAttr } from "./values.js";

export interface PropertyCodec<T> {
  /** The value of a property that was never set, and has no default. */
  readonly zero: T;
  toAttr(context: Context, value: T): Attribute;
  /** Throws `invalid(...)` if the attribute is of the wrong kind. */
  fromAttr(attr: Attribute | undefined): T;
  /** Whether a value comes next, where a format may leave it out. */
  isNext(parser: Parser): boolean;
  parse(parser: Parser): T;
  print(value: T, printer: Printer): void;
  /** The property's own bytecode encoding. Without `read` and `write`, bytecode stores its attribute form. */
  read?(reader: BytecodeReader): T;
  write?(value: T, writer: BytecodeWriter): void;
}

function readValue<T>(codec: PropertyCodec<T>, reader: BytecodeReader): T {
  return codec.read ? codec.read(reader) : codec.fromAttr(reader.readAttribute());
}

function writeValue<T>(codec: PropertyCodec<T>, value: T, writer: BytecodeWriter): void {
  if (codec.write) codec.write(value, writer);
  else writer.writeAttribute(codec.toAttr(writer.context, value));
}

/** Sets an absent property to its default, and normalizes the attribute of one that is present. */
export function initProperty<T>(op: Operation, name: string, codec: PropertyCodec<T>, fallback?: Attribute): void {
  const given = op.getProperty(name);
  op.setProperty(
    name,
    given ? codec.toAttr(op.context, codec.fromAttr(given)) : (fallback ?? codec.toAttr(op.context, codec.zero)),
  );
}

const writeAsIs = (value: unknown, printer: Printer): void => printer.write(String(value));

export function bigintProperty(width: number, signed: boolean): PropertyCodec<bigint> {
  return {
    zero: 0n,
    toAttr: (context, value) => integerAttr(IntegerType.get(context, { width }), value),
    fromAttr: (attr) => (signed ? BigInt.asIntN : BigInt.asUintN)(width, signedValueOf(cast(attr, IntegerAttr))),
    isNext: (parser) => parser.atNumber(),
    parse: (parser) => parser.parseBigInt(width, signed ? "signed" : "unsigned"),
    print: writeAsIs,
    read: (reader) => (signed ? BigInt.asIntN : BigInt.asUintN)(width, reader.readBigVarInt()),
    write: (value, writer) => writer.writeVarInt(value),
  };
}

export function numberProperty(width: number, signed: boolean): PropertyCodec<number> {
  const wide = bigintProperty(width, signed);
  return {
    zero: 0,
    toAttr: (context, value) => integerAttr(IntegerType.get(context, { width }), value),
    fromAttr: (attr) => Number(wide.fromAttr(attr)),
    isNext: wide.isNext,
    parse: (parser) => Number(wide.parse(parser)),
    print: writeAsIs,
    read: (reader) => Number(readValue(wide, reader)),
    write: (value, writer) => writer.writeVarInt(value),
  };
}

export const boolProperty: PropertyCodec<boolean> = {
  zero: false,
  toAttr: (context, value) => BoolAttr.get(context, value),
  fromAttr: (attr) => cast(attr, BoolAttr).value !== 0n,
  isNext: (parser) => parser.atBoolean(),
  parse: (parser) => parser.parseBoolean(),
  print: writeAsIs,
  read: (reader) => reader.readBool(),
  write: (value, writer) => writer.writeBool(value),
};

export const unitProperty: PropertyCodec<boolean> = {
  zero: false,
  toAttr: (context, value) => (value ? UnitAttr.get(context) : BoolAttr.get(context, false)),
  fromAttr: (attr) => attr instanceof UnitAttr || boolProperty.fromAttr(attr),
  isNext: (parser) => parser.atKeyword("unit") || parser.atKeyword("unit_absent"),
  parse: (parser) => parser.parseKeyword(["unit", "unit_absent"]) === "unit",
  print: (value, printer) => printer.write(value ? "unit" : "unit_absent"),
  read: (reader) => reader.readBool(),
  write: (value, writer) => writer.writeBool(value),
};

export const stringProperty: PropertyCodec<string> = {
  zero: "",
  toAttr: (context, value) => StringAttr.get(context, { value }),
  fromAttr: (attr) => cast(attr, StringAttr).value,
  isNext: (parser) => parser.at("string"),
  parse: (parser) => parser.parseString(),
  print: (value, printer) => printer.printString(value),
  read: (reader) => reader.readString(),
  write: (value, writer) => writer.writeString(value),
};

export function arrayProperty<T>(element: PropertyCodec<T>): PropertyCodec<readonly T[]> {
  return {
    zero: [],
    toAttr: (context, values) =>
      ArrayAttr.get(context, { value: values.map((value) => element.toAttr(context, value)) }),
    fromAttr: (attr) => cast(attr, ArrayAttr).value.map((item) => element.fromAttr(item)),
    isNext: (parser) => parser.at("["),
    parse: (parser) => parser.parseList("[", () => element.parse(parser)),
    print(values, printer) {
      printer.write("[");
      printer.printList(values, (value) => element.print(value, printer));
      printer.write("]");
    },
    read: (reader) => reader.readList(() => readValue(element, reader)),
    write: (values, writer) => writer.writeList(values, (value) => writeValue(element, value, writer)),
  };
}

/** Integers whose attribute form is a dense array. */
export function denseArrayProperty<T extends number | bigint>(element: PropertyCodec<T>): PropertyCodec<readonly T[]> {
  const storedType = typeof element.zero === "bigint" ? i64 : i32;
  return {
    ...arrayProperty(element),
    toAttr: (context, values) => denseArray(storedType(context), values),
    fromAttr(attr) {
      const { context, elementType, values } = cast(attr, DenseArrayAttr);
      const ownType = cast(element.toAttr(context, element.zero), IntegerAttr).type;
      if (elementType !== storedType(context) && elementType !== ownType)
        throw invalid(`expected an array of ${storedType(context)}, but found '${attr}'`);
      return [...values].map((value) => element.fromAttr(integerAttr(elementType, value)));
    },
  };
}

/** A property written as `none` or as its value. `wraps` writes `some<value>`, for values that could read as `none`. */
export function optionalProperty<T>(element: PropertyCodec<T>, wraps: boolean): PropertyCodec<T | undefined> {
  const list = arrayProperty(element);
  return {
    zero: undefined,
    toAttr: (context, value) => list.toAttr(context, value === undefined ? [] : [value]),
    fromAttr(attr) {
      const values = list.fromAttr(attr);
      if (values.length > 1) throw invalid(`an optional property is an array of at most one value, not ${attr}`);
      return values[0];
    },
    isNext: (parser) => parser.atKeyword("none") || (wraps ? parser.atKeyword("some") : element.isNext(parser)),
    parse: (parser) =>
      parser.consumeKeyword("none")
        ? undefined
        : parseWrapped(parser, wraps ? "some" : undefined, () => element.parse(parser)),
    print(value, printer) {
      printer.write(value === undefined ? "none" : wraps ? "some<" : "");
      if (value !== undefined) element.print(value, printer);
      if (value !== undefined && wraps) printer.write(">");
    },
    read: (reader) => (reader.readBool() ? readValue(element, reader) : undefined),
    write(value, writer) {
      writer.writeBool(value !== undefined);
      if (value !== undefined) writeValue(element, value, writer);
    },
  };
}

function parseWrapped<T>(parser: Parser, keyword: string | undefined, parseValue: () => T): T {
  if (keyword === undefined) return parseValue();
  parser.expectKeyword(keyword);
  parser.expect("<");
  const value = parseValue();
  parser.expect(">");
  return value;
}

export interface EnumPropertyOptions<Value> {
  /** The value is written as `mnemonic<value>`. */
  readonly mnemonic?: string;
  /** Several flags are written as one string. */
  readonly quoted?: boolean;
  /** An attribute class that is accepted as the attribute form, besides an integer. */
  attrClass?(): Kind<{ readonly value: Value }> & {
    get(context: Context, fields: { readonly value: Value }): Attribute;
  };
  /** Store the value as an `attrClass`, and not as an integer. */
  readonly storesAttrClass?: boolean;
}

export function enumProperty<Case extends string, Value>(
  values: Enum<Case, Value>,
  options: EnumPropertyOptions<Value>,
): PropertyCodec<Value> {
  const { mnemonic, quoted, attrClass, storesAttrClass } = options;
  return {
    get zero() {
      return values.fromInteger(0n);
    },
    toAttr: (context, value) =>
      attrClass && storesAttrClass ? attrClass().get(context, { value }) : values.toAttr(context, value),
    fromAttr: (attr) =>
      attrClass && isInstance(attr, attrClass())
        ? attr.value
        : values.fromInteger(unsignedValueOf(cast(attr, IntegerAttr))),
    isNext: (parser) => (mnemonic ? parser.atKeyword(mnemonic) : values.isNext(parser)),
    parse: (parser) =>
      parseWrapped(parser, mnemonic, () => (quoted ? values.parseKeyword(parser) : values.parse(parser))),
    print(value, printer) {
      const text = quoted ? values.toQuoted(value) : values.toText(value);
      printer.write(mnemonic ? `${mnemonic}<${text}>` : text);
    },
    read: (reader) => values.fromInteger(reader.readBigVarInt()),
    write: (value, writer) => writer.writeVarInt(values.toInteger(value)),
  };
}
