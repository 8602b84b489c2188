// The forms that a `DialectAttributes` or `DialectTypes` table lists. An entry's index is its code.

import type { Typed, ValueType } from "../../cpp/index.js";
import { type Code, runtimeType, runtimeValue } from "../../support/code.js";
import { camelCase, nameFromWords, upperFirst } from "../../support/names.js";
import type { Def } from "../../tablegen/index.js";
import { classOf } from "../classes.js";
import { children, cpp, dagArguments, isDef, text, unqualified } from "../fields.js";
import type { Parameter } from "../model.js";
import type { DialectScope } from "../scope.js";
import { objectOf } from "../value-types.js";
import {
  isSnippet,
  mayBeAbsent,
  memberWire,
  naturalType,
  type Surroundings,
  takesNoBytes,
  writtenExpression,
} from "./fields.js";
import type { Subject } from "./index.js";
import type { WireForm } from "./model.js";
import { erasOf } from "./versions.js";
import { holdsDefault, localNames } from "./wire.js";

export function tableForms(scope: DialectScope, table: Def, subjects: readonly Subject[]): WireForm[] {
  return children(table, "elems").flatMap((entry, code) => {
    if (entry.name === "ReservedOrDead") return [];
    const cppName = unqualified(cpp(entry, "cType") || entry.name);
    const subject = subjects.find(({ def }) => text(def, "cppClassName") === cppName);
    if (subject) {
      const form = new TableEntry(scope, entry, subject, code);
      return [form.translate() ?? form.hooked()];
    }
    const fix = "define the class, or read its code in the dialect's readAttribute or readType hook";
    scope.problems.warn(`'${scope.name}' defines no '${cppName}', so code ${code} cannot be read`, entry.location, fix);
    return [];
  });
}

interface Field {
  readonly name: string;
  readonly local: string;
  readonly wire: string;
  readonly read: Code;
  readonly write: readonly Code[];
}

/** The usual ways to call the class's `get` with the members that were read. */
const PLAIN_BUILDER = /^(?:get<\$_resultType>|\$_resultType::get)\(\s*context\s*(?:,([\w\s,*$]*))?\)$/;

/** Matches a cast of a list's items to another integer type. Members already get their parameter's type. */
const CAST_ITEMS =
  /(?:llvm::)?to_vector\(\s*(?:llvm::)?map_range\(\s*(\w+),\s*\[\]\(\w+ (\w+)\)\s*\{\s*return static_cast<u?int\d+_t>\(\2\);\s*\}\s*\)\s*\)/g;

class TableEntry {
  private readonly members: readonly { readonly name: string; readonly def: Def | undefined }[];
  private readonly value: Typed;
  private readonly conditions = new Set<Code>();
  private readonly hooks: string[] = [];
  private readonly earlier = new Map<string, { read: Typed; written: Code | undefined }>();

  constructor(
    private readonly scope: DialectScope,
    private readonly entry: Def,
    private readonly subject: Subject,
    private readonly code: number,
  ) {
    this.members = dagArguments(entry, "members").map(({ name = "", value }) => ({
      name,
      def: isDef(value) ? value : undefined,
    }));
    this.value = { code: "value", type: objectOf(classOf(scope, subject.def)) };
  }

  /** Undefined if some of its C++ does not translate. */
  translate(): WireForm | undefined {
    const { scope, entry, subject, code } = this;
    const passed = this.passedMembers();
    const names = localNames();
    const fields: Field[] = [];
    for (const { name, def } of this.members) {
      const parameter = passed ? passed.get(name) : this.parameterNamed(name);
      const field = def && this.fieldOf(name, names.claim(camelCase(name)), def, parameter);
      if (!field) return undefined;
      fields.push(field);
    }
    const built = passed ? this.plainGet(passed) : this.translateCode(cpp(entry, "cBuilder"), this.value.type);
    if (!built || cpp(entry, "postProcess") || !this.addConditions(passed)) return undefined;
    const layouts = erasOf(scope, subject, fields).map(({ before, fields: named, guards }) => {
      const stored = named.map(([, field]) => field);
      const absent = fields
        .filter((field) => !stored.includes(field))
        .map(({ local }) => `const ${local} = undefined;`);
      return {
        before,
        read: [...stored.map(({ local, read }) => `const ${local} = ${read};`), ...absent, `return ${built};`],
        write: [...guards, `writer.writeVarInt(${code});`, ...stored.flatMap(({ write }) => write)],
      };
    });
    const hasHooks = [...new Set(this.hooks)].map((path) => `${scope.hooks.optional(path)} !== undefined`);
    return {
      code,
      className: subject.model.className,
      fields: fields.map(({ name, wire }) => ({ name, wire })),
      conditions: [...this.conditions, ...hasHooks],
      layouts,
    };
  }

  /** A form that hooks read and write. While the writing hook is missing, the value is stored as text. */
  hooked(): WireForm {
    const { scope, entry, subject, code } = this;
    const { type } = classOf(scope, subject.def);
    const request = (verb: string, signature: Code): string =>
      scope.hooks.request({
        group: "bytecode",
        name: verb + nameFromWords(entry.anonymous ? `code ${code}` : entry.name, 12),
        kind: "bytecode",
        reason: `the C++ of what follows code ${code} does not translate`,
        location: entry.location,
        type: signature,
      });
    const read = request("read", `(reader: ${runtimeType("BytecodeReader")}) => ${type}`);
    const write = request("write", `(value: ${type}, writer: ${runtimeType("BytecodeWriter")}) => void`);
    const predicate = this.translateCode(cpp(entry, "printerPredicate") || "true", { kind: "boolean" });
    const layout = {
      before: undefined,
      read: [`return ${scope.hooks.required(read)}(reader);`],
      write: [`writer.writeVarInt(${code});`, `${scope.hooks.required(write)}(value, writer);`],
    };
    const conditions = [
      `${scope.hooks.optional(write)} !== undefined`,
      ...(predicate === "true" ? [] : [`(${predicate ?? "false"})`]),
    ];
    return { code, className: subject.model.className, fields: [], conditions, layouts: [layout] };
  }

  private parameterNamed(name: string): Parameter | undefined {
    return this.subject.model.parameters.find(
      (parameter) => camelCase(parameter.name) === camelCase(name) && !name.startsWith("_"),
    );
  }

  /**
   * Maps each member to its parameter, by name or else by position, if the builder only passes the members to `get`.
   */
  private passedMembers(): Map<string, Parameter> | undefined {
    const match = PLAIN_BUILDER.exec(cpp(this.entry, "cBuilder").replace(CAST_ITEMS, "$1"));
    if (!match) return undefined;
    const { parameters } = this.subject.model;
    const all = this.members.map(({ name }) => name).filter((name) => !name.startsWith("_"));
    const given = (match[1]?.match(/[\w$]+/g) ?? []).flatMap((word) => (word === "$_args" ? all : [word]));
    const byName = given.every((name) => name === "nullptr" || this.parameterNamed(name));
    const passed = new Map<string, Parameter>();
    for (const [index, name] of given.entries()) {
      if (name === "nullptr") continue;
      const parameter = byName ? this.parameterNamed(name) : given.length === parameters.length && parameters[index];
      if (!parameter || !this.members.some((member) => member.name === name)) return undefined;
      passed.set(name, parameter);
    }
    return parameters.every((each) => [...passed.values()].includes(each) || holdsDefault(each)) ? passed : undefined;
  }

  private plainGet(passed: ReadonlyMap<string, Parameter>): Code {
    const fields = [...passed].map(([name, { member }]) => {
      const local = this.earlier.get(name)?.read.code;
      return local === member ? member : `${member}: ${local}`;
    });
    const { def, model } = this.subject;
    return `${classOf(this.scope, def).value}.get(context${model.parameters.length > 0 ? `, { ${fields.join(", ")} }` : ""})`;
  }

  /** With no predicate of its own, a form applies only if each parameter that it omits has its default. */
  private addConditions(passed: ReadonlyMap<string, Parameter> | undefined): boolean {
    const source = cpp(this.entry, "printerPredicate");
    const predicate = source && this.translateCode(source, { kind: "boolean" });
    if (predicate) this.conditions.add(/[|?]/.test(predicate) ? `(${predicate})` : predicate);
    else if (passed) {
      const leftOut = this.subject.model.parameters.filter((each) => ![...passed.values()].includes(each));
      for (const parameter of leftOut) this.conditions.add(holdsDefault(parameter) ?? "true");
    }
    return predicate !== undefined;
  }

  private fieldOf(name: string, local: string, def: Def, parameter: Parameter | undefined): Field | undefined {
    const { scope, earlier, hooks } = this;
    const type = parameter?.type ?? naturalType(scope, def);
    const around: Surroundings = { scope, earlier, hooks, translate: (...given) => this.translateCode(...given) };
    const wire = memberWire(def, type, around);
    const needsValue = !takesNoBytes(def) && (!isSnippet(cpp(def, "cPrinter")) || parameter || cpp(def, "cGetter"));
    const written = needsValue ? this.writtenValue(name, def, type, parameter) : "value";
    if (!wire || written === undefined) return undefined;
    const mustBePresent = type.kind === "optional" && !mayBeAbsent(def);
    if (mustBePresent) this.conditions.add(`${written} !== undefined`);
    earlier.set(name, { read: { code: local, type }, written });
    const write = wire.write(mustBePresent ? `${runtimeValue("present")}(${written})` : written);
    return { name, local, wire: wire.spelling, read: wire.read, write };
  }

  private writtenValue(name: string, def: Def, type: ValueType, parameter: Parameter | undefined): Code | undefined {
    const getter = cpp(def, "cGetter");
    const expression = writtenExpression(def);
    const isPlain = ["", "$_member", "$_attrType"].includes(getter);
    if (parameter && isPlain && expression === "$_getter") return `value.${parameter.member}`;
    const getMember = `get${upperFirst(camelCase(name))}`;
    const source = isPlain ? `$_attrType.${getMember}()` : getter.replaceAll("$_getMember", getMember);
    return this.translateCode(expression.split("$_getter").join(source), type);
  }

  private translateCode(source: string, expected: ValueType, getter?: Typed): Code | undefined {
    const stream = (code: Code): Typed => ({ code, type: { kind: "typescript", code: "unknown" } });
    const variables = new Map([
      ...["$_val", "$_name", "$_attrType"].map((name) => [name, this.value] as const),
      ...[...this.earlier].flatMap(([name, { read }]) => [[name, read] as const, [`$${name}`, read] as const]),
      ["$_reader", stream("reader")],
      ["$_writer", stream("writer")],
      ["$_getter", getter ?? this.value],
    ]);
    const all = this.members.map(({ name }) => name).filter((name) => !name.startsWith("_"));
    const expanded = isSnippet(source)
      ? source
      : source
          .replace(/\bget<\$_resultType>/g, () => "$_resultType::get")
          .replaceAll("$_resultType", text(this.subject.def, "cppClassName"))
          .replaceAll("$_args", all.join(", "))
          .replace(/\bcontext\b/g, () => "$_ctxt");
    return this.scope.translatePlain(expanded, expected, { variables })?.code;
  }
}
