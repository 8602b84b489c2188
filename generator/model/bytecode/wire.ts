// How one value is read from `reader` and written to `writer`.

import type { ValueType } from "../../cpp/index.js";
import { type Code, runtimeValue } from "../../support/code.js";
import { LOCAL_NAMES, Namer } from "../../support/names.js";
import type { Parameter } from "../model.js";

export interface Wire {
  /** Derived forms store this name in the file, so the meaning of a spelling must never change. */
  readonly spelling: string;
  /** An expression. */
  readonly read: Code;
  /** Statements. */
  write(value: Code): readonly Code[];
}

/** Named after the methods of MLIR's bytecode reader. */
export type Primitive =
  "VarInt" | "SignedVarInt" | "Bool" | "String" | "Blob" | "Attribute" | "OptionalAttribute" | "Type";

export function localNames(): Namer {
  return new Namer(new Set([...LOCAL_NAMES, "reader", "writer", "value", "fields", "field"]));
}

function wire(spelling: string, read: Code, method: string, stored = (value: Code): Code => value): Wire {
  return { spelling, read, write: (value) => [`writer.${method}(${stored(value)});`] };
}

/** A value of `type`, stored as a primitive. Undefined if it cannot be. */
export function primitiveWire(primitive: Primitive, type: ValueType): Wire | undefined {
  switch (primitive) {
    case "VarInt":
    case "SignedVarInt":
      return integerWire(primitive, type);
    case "Bool":
      return type.kind === "boolean" ? wire("bool", "reader.readBool()", "writeBool") : undefined;
    case "Blob":
      return type.kind === "typescript" ? wire("blob", "reader.readBlob()", "writeBlob") : undefined;
    case "String":
      if (type.kind === "string") return wire("string", "reader.readString()", "writeString");
      if (type.kind !== "object" || type.class.cppName !== "mlir::StringAttr") return undefined;
      return wire(
        "string",
        `${type.class.value}.get(context, { value: reader.readString() })`,
        "writeString",
        (attr) => `${attr}.value`,
      );
    default:
      return entryWire(primitive, type);
  }
}

function integerWire(primitive: "VarInt" | "SignedVarInt", type: ValueType): Wire | undefined {
  const isSigned = primitive === "SignedVarInt";
  const [spelling, method] = [isSigned ? "sint" : "uint", `write${primitive}`];
  const big = isSigned ? "reader.readSignedVarInt()" : "reader.readBigVarInt()";
  if (type.kind === "boolean") return wire(spelling, `${big} !== 0n`, method, (value) => `Number(${value})`);
  if (type.kind === "enum") {
    const { value: values } = type.enum;
    return wire(spelling, `${values}.fromInteger(${big})`, method, (value) => `${values}.toInteger(${value})`);
  }
  if (type.kind !== "integer" || type.width === undefined) return undefined;
  const exact = type.signed === isSigned ? big : `BigInt.as${type.signed ? "Int" : "Uint"}N(64, ${big})`;
  return wire(
    spelling,
    type.width > 32 ? exact : type.signed || isSigned ? `Number(${exact})` : "reader.readVarInt()",
    method,
  );
}

function entryWire(primitive: "Attribute" | "OptionalAttribute" | "Type", type: ValueType): Wire | undefined {
  if (type.kind === "string" && primitive === "Attribute")
    return wire("attr", `reader.readAttribute(${runtimeValue("StringAttr")}).value`, "writeStringAttr");
  if (type.kind !== "object" || type.class.family !== (primitive === "Type" ? "type" : "attribute")) return undefined;
  const kind = /^mlir::(Attribute|Type)$/.test(type.class.cppName) ? "" : type.class.value;
  const spelling = { Attribute: "attr", OptionalAttribute: "attr?", Type: "type" }[primitive];
  return wire(spelling, `reader.read${primitive}(${kind})`, `write${primitive}`);
}

export function listWire(element: Wire): Wire {
  return {
    spelling: `${element.spelling}[]`,
    read: `reader.readList(() => ${element.read})`,
    write(values) {
      const body = element.write("item");
      if (body.length === 1 && !body[0].startsWith("if "))
        return [`writer.writeList(${values}, (item) => ${body[0].slice(0, -1)});`];
      return [`writer.writeList(${values}, (item) => {`, ...body.map((line) => `  ${line}`), "});"];
    },
  };
}

/** How a derived form stores a value. Undefined for a type of which too little is known. */
export function derivedWire(type: ValueType): Wire | undefined {
  switch (type.kind) {
    case "boolean":
      return primitiveWire("Bool", type);
    case "string":
      return primitiveWire("String", type);
    case "enum":
      return integerWire("VarInt", type);
    case "integer":
      return integerWire(type.signed ? "SignedVarInt" : "VarInt", type);
    case "float":
      return wire("double", "reader.readDouble()", "writeDouble");
    case "object":
      return entryWire("Attribute", type) ?? entryWire("Type", type);
    case "array": {
      const element = type.typedArray ? undefined : derivedWire(type.element);
      return element && listWire(element);
    }
    case "optional": {
      const inner = derivedWire(type.value);
      return inner?.spelling === "attr" ? entryWire("OptionalAttribute", type.value) : inner && flaggedWire(inner);
    }
    default:
      return undefined;
  }
}

function flaggedWire(inner: Wire): Wire {
  return {
    spelling: `${inner.spelling}?`,
    read: `reader.readBool() ? ${inner.read} : undefined`,
    write: (value) => [
      `writer.writeBool(${value} !== undefined);`,
      `if (${value} !== undefined) {`,
      ...inner.write(value).map((line) => `  ${line}`),
      "}",
    ],
  };
}

/** Code that tests whether a parameter of `value` has its default. Undefined if it has no default. */
export function holdsDefault({ member, type, defaultValue }: Parameter): Code | undefined {
  const fallback =
    defaultValue?.((other) => `value.${other.member}`) ?? (type.kind === "optional" ? "undefined" : undefined);
  if (fallback === undefined) return undefined;
  if (fallback === "[]") return `value.${member}.length === 0`;
  const isPlain = fallback === "undefined" || (type.kind === "integer" && /^[\w.-]+$/.test(fallback));
  return isPlain ? `value.${member} === ${fallback}` : `${runtimeValue("sameValue")}(value.${member}, ${fallback})`;
}
