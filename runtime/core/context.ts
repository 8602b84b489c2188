import type { Block } from "../ir/block.js";
import type { OpInfo } from "../ir/definition/op-info.js";
import type { Operation } from "../ir/operation.js";
import type { Region } from "../ir/region.js";
import type { Value } from "../ir/value.js";
import { type Diagnostic, formatDiagnostic } from "./diagnostics.js";
import type { AttrOrTypeHooks, Dialect, InternedClass } from "./dialects/dialect.js";
import { findMissingSyntaxHook, hooksOf } from "./dialects/hooks.js";
import { type GeneratedClass, LoadedDialect, latestCopies } from "./dialects/loaded-dialect.js";
import { installInterfaces } from "./interfaces.js";
import { type Attribute, classOf, type Interned, type Type } from "./interned.js";
import { Interner } from "./interner.js";
import { defaultLimits, type Limits } from "./limits.js";
import { Location } from "./location.js";
import type { Source, SourcePosition } from "./source.js";

/** A value, a block or a region: a piece of IR that is not an op. */
export type Part = Value | Block | Region;

export interface ContextOptions {
  /**
   * The dialects to load besides `builtin`. Their dependencies are loaded too. Dialects with the same name are merged;
   * if their definitions conflict, the first wins.
   */
  readonly dialects?: readonly Dialect[];
  /** Keep the ops, attributes and types of other dialects as written, instead of refusing them. Default false. */
  readonly allowUnregisteredDialects?: boolean;
  readonly limits?: Partial<Limits>;
  /** Receives warnings. Errors are thrown. By default warnings go to the console. */
  readonly onWarning?: (warning: Diagnostic) => void;
}

/** Owns the loaded dialects and the interned values. The subclass in runtime/context.ts adds what needs `builtin`. */
export abstract class Context {
  allowUnregisteredDialects: boolean;
  readonly limits: Limits;
  readonly warn: (warning: Diagnostic) => void;
  /** @internal By full name. */
  readonly opInfos = new Map<string, OpInfo>();
  /** @internal The text last parsed under each file name, for excerpts. */
  readonly sources = new Map<string, Source>();
  /** @internal By class. Twin classes (see dialects/twins.ts) share their values. */
  readonly interners = new Map<InternedClass, Interner>();
  private readonly dialects = new Map<string, LoadedDialect>();
  /** Gathered from the loaded dialects for each interface that is asked about. */
  private readonly externalModels = new Map<string, readonly ((value: Attribute | Type) => boolean)[]>();
  /**
   * @internal Whether any op has had a location as an attribute. Those get aliases even when locations are not printed.
   */
  hasLocationAttributes = false;
  /** @internal The advice in an error about a dialect that is not loaded. The command line replaces it. */
  adviseLoading: (dialect: string) => string = () => "load its bindings into the context";
  private internedCount = 0;

  constructor(options: ContextOptions) {
    this.allowUnregisteredDialects = options.allowUnregisteredDialects ?? false;
    this.limits = { ...defaultLimits, ...options.limits };
    this.warn = options.onWarning ?? ((warning) => console.warn(formatDiagnostic(warning)));
    this.load(...(options.dialects ?? []));
  }

  abstract get unknownLocation(): Location;
  abstract locationAt(position: SourcePosition): Location;
  /** The MLIR text of a value, as its `toString` gives it. */
  abstract textOf(value: Attribute | Type | Operation | Part): string;

  /** Loads the dialects, then their dependencies. A dialect is merged with any loaded one of the same name. */
  load(...dialects: readonly Dialect[]): void {
    const added = dialects.filter((dialect) => {
      const known = this.dialects.get(dialect.name);
      if (known && (known.copies.includes(dialect) || !LoadedDialect.join)) return false;
      this.dialects.set(dialect.name, LoadedDialect.join?.(known, dialect) ?? new LoadedDialect(dialect));
      latestCopies.set(dialect.name, dialect);
      return true;
    });
    for (const dialect of added) {
      this.externalModels.clear();
      for (const [name, info] of this.opInfos)
        if (info.dialectName === dialect.name && !info.opClass) this.opInfos.delete(name);
      this.load(...dialect.dependencies());
    }
  }

  getDialect(name: string): Dialect | undefined {
    return this.dialects.get(name)?.dialect;
  }

  /** @internal */
  loaded(name: string): LoadedDialect | undefined {
    return this.dialects.get(name);
  }

  /** @internal */
  hasExternalModel(value: Interned, name: string): boolean {
    let tests = this.externalModels.get(name);
    if (!tests) {
      tests = [...this.dialects.values()].flatMap(({ dialect }) => {
        const models = dialect.hooks().dialect?.externalModels ?? {};
        return Object.hasOwn(models, name) ? [models[name]] : [];
      });
      this.externalModels.set(name, tests);
    }
    return tests.length > 0 && tests.some((test) => test(value as Attribute | Type));
  }

  /** @internal The dialect of a generated class, which is loaded if it was not yet. */
  dialectOf(used: GeneratedClass): LoadedDialect {
    const dialect = used.definition.dialect();
    this.load(dialect);
    return this.loaded(dialect.name) as LoadedDialect;
  }

  /** The context's one value that equals `candidate`. Generated `get` methods call this. */
  intern<T extends Interned>(candidate: T): T {
    return this.internerOf(classOf(candidate)).intern(candidate, ++this.internedCount);
  }

  /** @internal */
  internerOf<T extends Interned>(valueClass: InternedClass<T>): Interner<T> {
    let interner = this.interners.get(valueClass);
    if (!interner) {
      const loaded = this.dialectOf(valueClass);
      interner = loaded.twinInterner?.(this, valueClass);
      if (!interner) {
        const { definition } = loaded.classFor(valueClass);
        installInterfaces(valueClass);
        const hooks = hooksOf<AttrOrTypeHooks<Interned>>(definition);
        interner = new Interner<Interned>(valueClass, hooks, findMissingSyntaxHook(definition));
      }
      this.interners.set(valueClass, interner);
    }
    return interner as unknown as Interner<T>;
  }

  /** @internal Called with each attribute that is put on an op. */
  noteAttribute(value: Attribute | undefined): void {
    if (value instanceof Location) this.hasLocationAttributes = true;
  }

  /** A diagnostic at a position, with the source line if this context parsed that file. */
  diagnostic(severity: Diagnostic["severity"], message: string, position: SourcePosition | undefined): Diagnostic {
    return {
      severity,
      message,
      position,
      excerpt: position && this.sources.get(position.filename)?.excerptAt(position),
    };
  }
}
