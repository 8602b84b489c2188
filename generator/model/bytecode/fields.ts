// One member of an entry in a `DialectAttributes` or `DialectTypes` table.

import { runtimeClass, type Typed, typeScriptType, type ValueType } from "../../cpp/index.js";
import { type Code, runtimeType, runtimeValue } from "../../support/code.js";
import { nameFromWords } from "../../support/names.js";
import type { Def } from "../../tablegen/index.js";
import { child, cpp } from "../fields.js";
import type { DialectScope } from "../scope.js";
import { listWire, type Primitive, primitiveWire, type Wire } from "./wire.js";

export const OPAQUE: ValueType = { kind: "typescript", code: "unknown" };
export const isSnippet = (source: string): boolean => source.startsWith("@ts<");

/** What a member's code may refer to. */
export interface Surroundings {
  readonly scope: DialectScope;
  /** The earlier members: the code for each one's value when reading, and when writing. */
  readonly earlier: ReadonlyMap<string, { readonly read: Typed; readonly written: Code | undefined }>;
  /** Collects the hooks that the member needs. */
  readonly hooks: string[];
  translate(source: string, expected: ValueType, getter?: Typed): Code | undefined;
}

/** `$_reader.readVarInt($_var)`, or `readFoo<T>($_reader, type, $_var)`, in `succeeded(...)`. */
const READ_CALL = /^succeeded\(\s*(\$_reader\.)?(\w+)(?:<(.*)>)?\((?:\$_reader,\s*)?(?:(\w+),\s*)?\$_var\)\s*\)$/s;
const WRITE_CALL = /^(\$_writer\.)?(\w+)(?:<.*?>)?\((?:\$_writer,\s*)?(.*)\)$/s;
const LOCAL_VARIABLE = /^\(\(\$_var = (.*)\), true\)$/s;

const NATURAL_TYPES: Readonly<Record<Primitive, () => ValueType>> = {
  VarInt: () => ({ kind: "integer", width: 64, signed: false }),
  SignedVarInt: () => ({ kind: "integer", width: 64, signed: true }),
  Bool: () => ({ kind: "boolean" }),
  String: () => ({ kind: "string" }),
  Blob: () => ({ kind: "typescript", code: "Uint8Array" }),
  Attribute: () => ({ kind: "object", class: runtimeClass("mlir::Attribute") }),
  OptionalAttribute: () => ({ kind: "optional", value: NATURAL_TYPES.Attribute() }),
  Type: () => ({ kind: "object", class: runtimeClass("mlir::Type") }),
};

function primitiveOf(def: Def): Primitive | undefined {
  const [, isMethod, name = ""] = READ_CALL.exec(cpp(def, "cParser")) ?? [];
  const isPrimitive = (each: string): each is Primitive => Object.hasOwn(NATURAL_TYPES, each);
  const stem = name.slice("read".length);
  return isMethod && isPrimitive(stem) ? stem : undefined;
}

/** The type of a member that stands for no parameter. */
export function naturalType(scope: DialectScope, def: Def): ValueType {
  const element = child(def, "elemT");
  if (element) return { kind: "array", element: naturalType(scope, element) };
  const primitive = primitiveOf(def);
  const cppType = cpp(def, "cType") || (def.isA("DialectAttrOrType") ? def.name : "");
  const declared =
    cppType && (!primitive || primitive === "Attribute" || primitive === "Type") && scope.resolveType(cppType);
  return declared || (primitive ? NATURAL_TYPES[primitive]() : OPAQUE);
}

/** The C++ of what a member writes, in which `$_getter` stands for its value. */
export function writtenExpression(def: Def): string {
  const printer = cpp(def, "cPrinter");
  return (primitiveOf(def) && WRITE_CALL.exec(printer)?.[3].trim()) || "$_getter";
}

/** Whether the member has a way to say that a value is absent. */
export function mayBeAbsent(def: Def): boolean {
  return !def.has("elemT") && (primitiveOf(def) ?? "OptionalAttribute") === "OptionalAttribute";
}

export function takesNoBytes(def: Def): boolean {
  return LOCAL_VARIABLE.test(cpp(def, "cParser"));
}

/** How a member stores a value of `type`. Undefined if its C++ does not translate. */
export function memberWire(def: Def, type: ValueType, around: Surroundings): Wire | undefined {
  const required = type.kind === "optional" ? type.value : type;
  const element = child(def, "elemT");
  if (element) {
    const inner = required.kind === "array" ? memberWire(element, required.element, around) : undefined;
    return inner && listWire(inner);
  }
  const primitive = primitiveOf(def);
  if (primitive) {
    const wire = primitiveWire(primitive, required);
    const needsValue = primitive === "OptionalAttribute" && type === required;
    return wire && needsValue ? { ...wire, read: `${runtimeValue("present")}(${wire.read})` } : wire;
  }
  const parser = cpp(def, "cParser");
  const computed = isSnippet(parser) ? parser : LOCAL_VARIABLE.exec(parser)?.[1];
  if (computed === undefined) return calledWire(def, type, around);
  const read = around.translate(computed, type);
  const printer = cpp(def, "cPrinter");
  const write = (code: Code): Code | undefined => around.translate(printer, OPAQUE, { code, type });
  if (read === undefined || (printer && write("value") === undefined)) return undefined;
  return { spelling: printer ? "custom" : "none", read, write: (value) => (printer ? [`${write(value)};`] : []) };
}

/** A member that a C++ function reads. */
function calledWire(def: Def, type: ValueType, { scope, earlier, hooks }: Surroundings): Wire | undefined {
  const [, isMethod, name, typeArgument = "", argument] = READ_CALL.exec(cpp(def, "cParser")) ?? [];
  if (!name || isMethod) return undefined;
  if (name === "readResourceHandle")
    return {
      spelling: "resource",
      read: "reader.readResource()",
      write: (value) => [`writer.writeResource(${value});`],
    };
  if (argument !== undefined) {
    const { read, written } = earlier.get(argument) ?? {};
    return read && written ? numberWire(name, read.code, written) : undefined;
  }
  const stem = nameFromWords(`${name.replace(/^read/, "")} ${typeArgument}`, 12);
  const valueType = typeScriptType(type);
  const request = (verb: string, signature: Code): Code => {
    const clashes = (each: string): boolean =>
      scope.hooks.all.some((hook) => hook.name === each && hook.type !== signature);
    let hookName = verb + stem;
    while (clashes(hookName)) hookName += "_";
    const reason = `the C++ function '${name}', or the one that writes what it reads, is not part of the definitions`;
    hooks.push(
      scope.hooks.request({
        group: "bytecode",
        name: hookName,
        kind: "bytecode",
        reason,
        location: def.location,
        type: signature,
      }),
    );
    return scope.hooks.required(`bytecode.${hookName}`);
  };
  const read = request("read", `(reader: ${runtimeType("BytecodeReader")}) => ${valueType}`);
  const write = request("write", `(value: ${valueType}, writer: ${runtimeType("BytecodeWriter")}) => void`);
  return { spelling: "custom", read: `${read}(reader)`, write: (value) => [`${write}(${value}, writer);`] };
}

/** An integer or a float, whose type an earlier member gives. */
function numberWire(reader: string, typeRead: Code, typeWritten: Code): Wire | undefined {
  const widthOf = (type: Code): Code => `${runtimeValue("bitWidthOf")}(${type})`;
  const bits = `reader.readBits(${widthOf(typeRead)})`;
  const wire = (read: Code, suffix: string): Wire => ({
    spelling: "bits",
    read,
    write: (value) => [`writer.writeBits(${widthOf(typeWritten)}, ${value}${suffix});`],
  });
  if (reader === "readAPIntWithKnownWidth")
    return wire(
      `${runtimeValue("wrapInteger")}(${bits}, ${widthOf(typeRead)}, ${runtimeValue("signednessOf")}(${typeRead}))`,
      "",
    );
  if (reader !== "readAPFloatWithKnownSemantics") return undefined;
  const format = `${runtimeValue("cast")}(${typeRead}, ${runtimeValue("FloatType")}).format`;
  return wire(`${runtimeValue("FloatValue")}.fromBits(${format}, ${bits})`, ".bits");
}
