import { defineGuard, type Guard, isInstance, type Kind } from "./casting.js";
import type { Definition, Dialect } from "./dialects/dialect.js";
import { hooksOf, requireHook } from "./dialects/hooks.js";
import { Attribute, type Type } from "./interned.js";

type Method = (this: never, ...args: never[]) => unknown;

interface Implementer {
  readonly prototype: object;
  readonly definition: Definition;
}

export interface Interface<T> extends Guard<T> {
  /** @internal */
  install(implementer: Implementer): void;
}

export interface InterfaceMethods {
  dialect(): Dialect;
  /** The interface's key among that dialect's hooks. */
  readonly hookGroup: string;
  /** Every method, with its default if the definition gives one. */
  readonly defaults: Readonly<Record<string, Method | undefined>>;
}

/** Hooks for an interface's methods: the same functions, with the receiver first. */
export type MethodHooks<Self, Methods> = {
  readonly [Name in keyof Methods]?: Methods[Name] extends (...args: infer Args) => infer Result
    ? (self: Self, ...args: Args) => Result
    : never;
};

/** Interfaces are told apart by name, so that dialects generated at different times agree on them. */
export function defineInterface<T>(
  name: string,
  base: Kind<{ hasTrait(name: string): boolean; getAttribute?(name: string): unknown }>,
  methods?: InterfaceMethods,
): Interface<T> {
  const installed = new WeakSet<Implementer>();
  const install = (implementer: Implementer): void => {
    if (!methods || installed.has(implementer)) return;
    installed.add(implementer);
    for (const method of Object.keys(methods.defaults)) {
      if (method in implementer.prototype) continue;
      Object.defineProperty(implementer.prototype, method, {
        value: findMethod(implementer.definition, methods, method),
        writable: true,
      });
    }
  };
  const guard = defineGuard<T>(name, (value) => {
    if (!isInstance(value, base) || !value.hasTrait(name)) return false;
    // An op with an optional `sym_name` is a symbol only while it has one.
    if (name === "SymbolOpInterface" && !value.getAttribute?.("sym_name")) return false;
    // The value's dialect may have been generated without this interface's methods.
    install(value.constructor as unknown as Implementer);
    return true;
  });
  return { ...guard, install };
}

/** The class's hook, or the interface's, or the default; otherwise a method that says which hook to write. */
function findMethod(definition: Definition, { dialect, hookGroup, defaults }: InterfaceMethods, name: string): Method {
  type Hooks = Record<string, (...args: unknown[]) => unknown>;
  const hook = hooksOf<Hooks>(definition)[name] ?? hooksOf<Hooks>({ dialect, className: hookGroup })[name];
  const fallback = defaults[name];
  if (fallback && !hook) return fallback;
  return function (this: unknown, ...args: unknown[]): unknown {
    return requireHook(hook, definition.dialect().name, `${definition.className}.${name}`)(this, ...args);
  };
}

/** Gives a class the methods of its interfaces. Done on its first use, so that an unused class costs nothing. */
export function installInterfaces(implementer: Implementer): void {
  for (const each of implementer.definition.interfaces?.() ?? []) each.install(implementer);
}

export interface TypedAttr extends Attribute {
  readonly type: Type;
}
export const TypedAttr: Guard<TypedAttr> = defineInterface("TypedAttr", Attribute);
