// Enums, interfaces and the type of the hooks.

import type { ClassDefinition, Dialect, Enum, Hook, Interface } from "../model/index.js";
import { type Code, quote, runtimeType, runtimeValue, typeRef, valueRef } from "../support/code.js";
import { markUnused } from "../support/unused-parameters.js";
import { dialectRef, inheritedMethods } from "./class-parts.js";
import { withContext } from "./statements.js";
import { templates } from "./templates.js";

export function emitEnum({ name, caseName, summary, info, width, separator, primaryGroups }: Enum): Code {
  const cases = info.cases
    .filter((each, index) => info.cases.findIndex(({ spelling }) => spelling === each.spelling) === index)
    .map(({ spelling, value }) => ({
      spelling: quote(spelling),
      value: value < 2n ** 53n ? String(value) : `${value}n`,
    }));
  const spellings = cases.map(({ spelling }) => spelling);
  const union =
    spellings.join(" | ").length < 90
      ? ` ${spellings.join(" | ") || "never"}`
      : spellings.map((each) => `\n  | ${each}`).join("");
  const syntax = [separator !== "|" && `separator: ${quote(separator)}`, primaryGroups && "primaryGroups: true"]
    .filter(Boolean)
    .join(", ");
  const { isBitEnum } = info;
  return templates.enum({
    name,
    caseName,
    label: quote(name),
    summary,
    isBitEnum,
    width,
    union,
    cases,
    syntax: isBitEnum && syntax,
  });
}

export function emitInterface(
  dialect: Dialect,
  { name, traitName, family, methodsName, description, methods }: Interface,
): Code {
  return templates.interface({
    name,
    methodsName,
    traitName: quote(traitName),
    base: runtimeValue({ op: "Operation", attribute: "Attribute", type: "Type" }[family]),
    dialect: dialectRef(dialect),
    documentation: description,
    methods: methods.map((method) => {
      const parameters = method.parameters.map((parameter) => `${parameter.name}: ${parameter.type}`);
      return {
        ...method,
        parameters: parameters.join(", "),
        defaultParameters: markUnused(`(${[`this: ${name}`, ...parameters].join(", ")})`, method.body ?? []),
        hasDefault: method.body !== undefined,
        body: withContext("this", method.body ?? []),
      };
    }),
  });
}

/** The modules that hold a dialect's hooks, as specifiers from its generated folder. `own` overrides `provided`. */
export interface HookModules {
  readonly provided: string | undefined;
  readonly own: string | undefined;
}

export function emitHookTypes(dialect: Dialect, modules: HookModules): Code {
  const typed = new Map<string, Hook[]>();
  for (const hook of dialect.hooks) if (hook.type) typed.set(hook.group, [...(typed.get(hook.group) ?? []), hook]);
  const group = (name: string, standard: Code, declaresAll = false) => ({
    name,
    standard,
    members: (declaresAll ? [] : (typed.get(name) ?? [])).map((hook) => ({
      reason: hook.reason,
      declaration: `readonly ${hook.name}?: ${hook.type};`,
    })),
  });
  const methodHooks = (self: Code, methods: Code): Code => `${runtimeType("MethodHooks")}<${self}, ${methods}>`;
  const classGroup = (file: string, hooks: string) => (definition: ClassDefinition) => {
    const self = typeRef(`${dialect.name}/${file}`, definition.className);
    const methods = inheritedMethods(dialect, definition).join(" & ");
    return group(
      definition.className,
      `${runtimeType(hooks)}<${self}>${methods && ` & ${methodHooks(self, methods)}`}`,
    );
  };
  const inInterfaces = (name: string): Code => typeRef(`${dialect.name}/interfaces`, name);
  const [provided, own] = [modules.provided, modules.own].map(
    (specifier) => specifier && valueRef(`@${specifier}`, "hooks"),
  );
  return templates.hookTypes({
    groups: [
      ...["custom", "parameters", "properties", "predicates", "functions", "bytecode"]
        .filter((name) => typed.has(name))
        .map((name) => group(name, "")),
      ...dialect.types.map(classGroup("types", "AttrOrTypeHooks")),
      ...dialect.attributes.map(classGroup("attributes", "AttrOrTypeHooks")),
      ...dialect.ops.map(classGroup("ops", "OpHooks")),
      ...dialect.interfaces
        .filter(({ methods }) => methods.length > 0)
        .map(({ name, methodsName }) => group(name, methodHooks(inInterfaces(name), inInterfaces(methodsName)), true)),
    ],
    merges: Boolean(provided && own),
    provided,
    own,
    only: provided ?? own ?? "{}",
  });
}
