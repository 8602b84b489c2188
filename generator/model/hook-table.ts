import { type Code, quote, runtimeValue, valueRef } from "../support/code.js";
import type { Hook } from "./model.js";

/** The hooks that one dialect asks for, and the code that reaches them. */
export class HookTable {
  private readonly hooks = new Map<string, Hook>();

  constructor(private readonly dialect: string) {}

  /** Returns the hook's path. Of several requests for one path, the first is kept. */
  request(hook: Hook): string {
    const path = `${hook.group}.${hook.name}`;
    if (!this.hooks.has(path)) this.hooks.set(path, hook);
    return path;
  }

  has(path: string): boolean {
    return this.hooks.has(path);
  }

  get all(): readonly Hook[] {
    return [...this.hooks.values()];
  }

  optional(path: string): Code {
    return optionalHook(this.dialect, path);
  }

  required(path: string): Code {
    return requiredHook(this.dialect, path);
  }
}

/** Reads a hook, which is `undefined` until someone writes it. */
export function optionalHook(dialect: string, path: string): Code {
  return `${valueRef(`${dialect}/hook-types`, "hooks")}().${path.replace(".", "?.")}`;
}

/** Reads a hook, and throws an error that names it if it is missing. */
export function requiredHook(dialect: string, path: string): Code {
  return `${runtimeValue("requireHook")}(${optionalHook(dialect, path)}, ${quote(dialect)}, ${quote(path)})`;
}
