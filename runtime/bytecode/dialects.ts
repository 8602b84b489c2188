import type { Context } from "../core/context.js";
import type { Dialect, DialectHooks } from "../core/dialects/dialect.js";
import type { Attribute, Interned, Type } from "../core/interned.js";
import type { DialectBytecode, WireForm } from "./codec.js";
import type { Versioning } from "./versioning.js";
import { type DialectVersion, isOlder } from "./versions.js";

/** The forms of a dialect's attributes, or of its types. */
export class Forms<T extends Interned> {
  readonly byCode = new Map<number | string, WireForm<T>>();
  readonly byClass = new Map<unknown, WireForm<T>[]>();
  readonly areDerived: boolean;

  constructor(forms: readonly WireForm<T>[] = []) {
    this.areDerived = typeof forms[0]?.code === "string";
    for (const form of forms) {
      this.byCode.set(form.code, form);
      this.byClass.set(form.valueClass, [...(this.byClass.get(form.valueClass) ?? []), form]);
    }
  }
}

interface Codecs {
  readonly bytecode: DialectBytecode;
  readonly attribute: Forms<Attribute>;
  readonly type: Forms<Type>;
}

const codecsByDialect = new WeakMap<Dialect, Codecs>();

function codecsOf(dialect: Dialect | undefined): Codecs {
  const known = dialect && codecsByDialect.get(dialect);
  if (known) return known;
  const bytecode = dialect?.bytecode?.() ?? {};
  const codecs = { bytecode, attribute: new Forms(bytecode.attributes), type: new Forms(bytecode.types) };
  if (dialect) codecsByDialect.set(dialect, codecs);
  return codecs;
}

/** A dialect that a file refers to. The context may not have loaded it. */
export class FileDialect {
  readonly isLoaded: boolean;
  readonly codecs: Codecs;
  readonly hooks: DialectHooks["dialect"];
  readonly versioning: Versioning | undefined;
  /** The dialect's version in the file. */
  version: DialectVersion | undefined;
  /** The offset of that version in the file being read, for errors. */
  versionAt = 0;

  constructor(
    context: Context,
    readonly name: string,
    readonly number: number,
  ) {
    const dialect = context.getDialect(name);
    this.isLoaded = dialect !== undefined;
    this.codecs = codecsOf(dialect);
    this.hooks = dialect?.hooks().dialect;
    this.versioning = this.codecs.bytecode.versioning;
    this.version = this.versioning?.newest;
  }

  isBefore(version: DialectVersion | undefined): boolean {
    return this.version !== undefined && version !== undefined && isOlder(this.version, version);
  }
}
