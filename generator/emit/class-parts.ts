import type { Custom } from "../format/tree.js";
import { requiredHook } from "../model/hook-table.js";
import type { ClassDefinition, Dialect, DirectiveHook } from "../model/index.js";
import { type Code, quote, typeRef, valueRef } from "../support/code.js";
import { quoteAll } from "./statements.js";

export const dialectRef = (dialect: Dialect): Code => valueRef(`${dialect.name}/dialect`, dialect.identifier);

export function directiveHook(dialect: Dialect, custom: Custom<unknown>): DirectiveHook & { readonly code: Code } {
  const { name, mayDecline } = dialect.directiveHooks.get(custom) ?? { name: custom.name, mayDecline: false };
  return { name, mayDecline, code: requiredHook(dialect.name, `custom.${name}`) };
}

/** The entries of `static definition` that ops, attributes and types share, around those of one kind. */
export function definitionEntries(
  dialect: Dialect,
  definition: ClassDefinition,
  own: Readonly<Record<string, Code | undefined>>,
): Code[] {
  const { name, className, traits, interfaces, syntaxHooks } = definition;
  const withMethods = interfaces.filter((each) => each.interface.methods.length > 0);
  const entries = {
    name: quote(name),
    className: quote(className),
    dialect: `() => ${dialectRef(dialect)}`,
    ...own,
    traits: traits.length > 0 ? quoteAll(traits) : undefined,
    interfaces:
      withMethods.length > 0
        ? `() => [${withMethods.map((each) => valueRef(`${dialect.name}/interfaces`, each.interface.name)).join(", ")}]`
        : undefined,
    syntaxHooks: syntaxHooks.length > 0 ? quoteAll(syntaxHooks) : undefined,
  };
  return Object.entries(entries).flatMap(([key, value]) => (value === undefined ? [] : [`${key}: ${value},`]));
}

/** The interface methods that the runtime gives a class, as types. */
export function inheritedMethods(dialect: Dialect, { interfaces }: ClassDefinition): Code[] {
  return interfaces.flatMap(({ interface: { methods, methodsName }, omitted }) => {
    const type = typeRef(`${dialect.name}/interfaces`, methodsName);
    if (omitted.length === methods.length) return [];
    return [omitted.length === 0 ? type : `Omit<${type}, ${omitted.map(quote).join(" | ")}>`];
  });
}

export function documentationOf({ name, summary, description, assemblyFormat }: ClassDefinition): string {
  const format = assemblyFormat?.trim() && `Format: ${assemblyFormat.trim().replace(/\s*\n\s*/g, " ")}`;
  return [summary ? `\`${name}\`: ${summary}` : `\`${name}\``, description, format].filter(Boolean).join("\n\n");
}
