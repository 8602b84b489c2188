import type { OpClass } from "../ir/op-definition.js";
import type { Dialect, InternedClass } from "./dialect.js";
import type { Attribute, Interned, Type } from "./interned.js";

interface Index {
  readonly ops: ReadonlyMap<string, OpClass>;
  readonly attributes: ReadonlyMap<string | undefined, InternedClass<Attribute>>;
  readonly types: ReadonlyMap<string | undefined, InternedClass<Type>>;
}

/** Shared by all contexts, since a dialect never changes. */
const indexes = new WeakMap<Dialect, Index>();

/** Finds a dialect's classes by name. A dialect that is loaded but never used costs nothing. */
export class LoadedDialect {
  constructor(readonly dialect: Dialect) {}

  get index(): Index {
    let index = indexes.get(this.dialect);
    if (!index) {
      index = {
        ops: new Map(this.dialect.ops().map((op) => [op.definition.name, op])),
        attributes: byMnemonic(this.dialect.attributes()),
        types: byMnemonic(this.dialect.types()),
      };
      indexes.set(this.dialect, index);
    }
    return index;
  }
}

function byMnemonic<T extends Interned>(
  classes: readonly InternedClass<T>[],
): Map<string | undefined, InternedClass<T>> {
  return new Map(classes.map((each) => [each.definition.mnemonic, each]));
}
