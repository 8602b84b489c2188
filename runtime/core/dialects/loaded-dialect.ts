import type { OpClass } from "../../ir/definition/op-definition.js";
import { Operation } from "../../ir/operation.js";
import type { Context } from "../context.js";
import { invalid } from "../diagnostics.js";
import { type Attribute, Interned, type Type } from "../interned.js";
import type { Interner } from "../interner.js";
import type { Dialect, InternedClass } from "./dialect.js";

export type GeneratedClass = OpClass | InternedClass;

export interface Lookup<T> {
  get(name: string): T | undefined;
}

export interface Index {
  /** By full name. */
  readonly ops: Lookup<OpClass>;
  /** By mnemonic. So are `types`. */
  readonly attributes: Lookup<InternedClass<Attribute>>;
  readonly types: Lookup<InternedClass<Type>>;
}

/** Shared by all contexts, since a dialect never changes. */
const indexes = new WeakMap<Dialect, Index>();

/** The dialect that was last loaded or defined under each name, in any context. */
export const latestCopies = new Map<string, Dialect>();

/** Finds a dialect's classes by name. A dialect that is loaded but never used costs nothing. */
export class LoadedDialect {
  /** Merges `dialect` into the loaded one of its name. `defineDialect` sets it, so other bundles omit that code. */
  static join: ((known: LoadedDialect | undefined, dialect: Dialect) => LoadedDialect) | undefined;

  constructor(
    readonly dialect: Dialect,
    /** Every dialect of this name that was loaded. */
    readonly copies: readonly Dialect[] = [dialect],
  ) {}

  get index(): Index {
    return indexOf(this.dialect);
  }

  /** The class that this context uses for `used`: itself, or its twin in another copy of the dialect. */
  classFor<T extends GeneratedClass>(used: T): T {
    // `indexOf` throws if the classes come from another installation of odsgen.
    indexOf(this.dialect);
    if (used.definition.dialect() === this.dialect) return used;
    throw invalid(`this context already has another dialect named '${this.dialect.name}': generate it again`);
  }

  /** If the context uses a twin in place of `used`, an interner that makes the twin's values. */
  twinInterner?(context: Context, used: InternedClass): Interner | undefined;
}

export function indexOf(dialect: Dialect): Index {
  let index = indexes.get(dialect);
  if (!index) {
    const ops = dialect.ops();
    const attributes = dialect.attributes();
    const types = dialect.types();
    const sample: unknown = (ops[0] ?? attributes[0] ?? types[0])?.prototype;
    if (sample && !(sample instanceof Operation || sample instanceof Interned))
      throw invalid(`the '${dialect.name}' dialect imports another odsgen: install only one`);
    index = {
      ops: new Map(ops.map((op) => [op.definition.name, op])),
      attributes: byMnemonic(attributes),
      types: byMnemonic(types),
    };
    indexes.set(dialect, index);
  }
  return index;
}

function byMnemonic<T extends Interned>(
  classes: readonly InternedClass<T>[],
): Map<string | undefined, InternedClass<T>> {
  return new Map(classes.map((each) => [each.definition.mnemonic, each]));
}
