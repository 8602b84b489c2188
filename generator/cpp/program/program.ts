// The functions, structs and enums that one dialect's C++ becomes. Only those that its bindings reach are written.
import { type Code, replaceReferences, typeRef, valueRef } from "../../support/code.js";
import { KEYWORDS, LOCAL_NAMES, Namer } from "../../support/names.js";
import type { Outline } from "../syntax/outline.js";
import { passedAs, typeScriptType } from "../types/spelling.js";
import { braces } from "../values/typescript.js";
import type { Declarations, FunctionHook } from "./declarations.js";

export interface Entry {
  /** Makes its code, when something first needs that. */
  write(): Code;
  code?: Code;
  /** For a function that only calls a hook. */
  hook?: FunctionHook;
  isUsed?: boolean;
}

export class Program {
  private readonly names = new Namer(new Set([...LOCAL_NAMES, "Ref", "Map", "Set"]));
  private readonly entries = new Map<string, Entry>();
  private readonly keys = new Map<unknown, string>();
  private readonly beingInlined = new Set<Outline>();
  /** The hooks whose signatures were guessed from a call, and that a later call may still change. */
  private readonly tentative = new Set<string>();

  /** `module` is the generated file. `all` holds the run's programs by module, and this one adds itself to it. */
  constructor(
    readonly module: string,
    readonly declarations: Declarations,
    private readonly all = new Map<string, Program>(),
  ) {
    all.set(module, this);
  }

  claim(wanted: string): string {
    return this.names.claim(wanted);
  }

  define(name: string, entry: Entry): void {
    this.entries.set(name, entry);
  }

  /** Declares something once for each `key`, and returns its name. */
  declareOnce(key: unknown, wanted: string, write: (name: string) => Code): string {
    const known = this.keys.get(key);
    if (known) return known;
    const name = this.claim(wanted);
    this.keys.set(key, name);
    this.define(name, { write: () => write(name) });
    return name;
  }

  typeNamed(name: string): Code {
    return typeRef(this.module, name);
  }

  /** Defines a function that calls a hook, so that its callers look the same as if it had been translated. */
  defineHook(name: string, hook: FunctionHook, comment = ""): void {
    const locals = new Namer(new Set([...KEYWORDS, "hooks", "requireHook"]));
    const parameters = hook.parameters.map((each) => ({ ...each, name: locals.claim(each.name || "argument") }));
    const named = { ...hook, parameters };
    const call = `${this.declarations.requiredFunctionHook(hook.name)}(${parameters.map((each) => each.name).join(", ")});`;
    const write = (): Code =>
      `${comment}export function ${name}${hookSignature(named, ":")} ${braces([typeScriptType(hook.result) === "void" ? call : `return ${call}`])}`;
    this.define(name, { write, hook: named });
  }

  /** The hook for an undeclared function. Its signature is final once code that calls it is used in the bindings. */
  guessHook(hook: FunctionHook): { readonly code: Code; readonly hook: FunctionHook } {
    const name = this.declareOnce(`hook ${hook.name}`, hook.name, () => "");
    const known = this.entries.get(name);
    if (!known?.hook || (!known.isUsed && this.tentative.delete(name))) this.defineHook(name, hook);
    return { code: valueRef(this.module, name), hook: this.entries.get(name)?.hook ?? hook };
  }

  /** Lets a later call give another signature to the guessed hooks that only this code calls. */
  release(code: Code): void {
    replaceReferences(code, ({ module, name }) => {
      const { hook } = (module === this.module && this.entries.get(name)) || {};
      if (hook && this.keys.get(`hook ${hook.name}`) === name) this.tentative.add(name);
      return name;
    });
  }

  isInlining(outline: Outline): boolean {
    return this.beingInlined.has(outline);
  }

  inlining<Result>(outline: Outline, action: () => Result): Result {
    this.beingInlined.add(outline);
    try {
      return action();
    } finally {
      this.beingInlined.delete(outline);
    }
  }

  /** The hooks that code calls, at any depth. */
  hooksOf(code: Code): FunctionHook[] {
    return [...this.reach(code)].flatMap(({ hook }) => hook ?? []);
  }

  /** Marks everything that `code` reaches as used, so that it is written to the bindings. */
  use(code: Code): void {
    for (const entry of this.reach(code)) entry.isUsed = true;
  }

  get output(): Code[] {
    return [...this.entries.values()].flatMap(({ isUsed, code }) => (isUsed && code ? code : []));
  }

  private reach(code: Code, found = new Set<Entry>()): Set<Entry> {
    replaceReferences(code, ({ module, name }) => {
      const entry = this.all.get(module)?.entries.get(name);
      if (entry && !found.has(entry)) {
        found.add(entry);
        entry.code ??= entry.write();
        this.reach(entry.code, found);
      }
      return name;
    });
    return found;
  }
}

/** `(a: A): R` for a declaration, or `(a: A) => R` for a type. */
export function hookSignature({ parameters, result }: FunctionHook, arrow: ":" | " =>"): Code {
  return `(${parameters.map((each) => `${each.name}: ${typeScriptType(passedAs(each))}`).join(", ")})${arrow} ${typeScriptType(result)}`;
}
