// Handles several dialects with one name, such as the copies in two generated folders. See twins.ts.
import type { Context } from "../context.js";
import type { Interned } from "../interned.js";
import type { Interner } from "../interner.js";
import type { Dialect, InternedClass } from "./dialect.js";
import {
  type GeneratedClass,
  type Index,
  indexOf,
  LoadedDialect,
  type Lookup,
  latestCopies,
} from "./loaded-dialect.js";
import { isSupersededBy, mergeCopies } from "./merge-copies.js";
import { adopt, clashError, classesOf, fieldsOf, findClash, isInstanceOrTwin, keyOf } from "./twins.js";

/** A dialect that has a loaded dialect's name, but conflicts with it on the definition that `clash` names. */
interface ConflictingCopy {
  readonly dialect: Dialect;
  readonly clash: string;
}

class JoinedDialect extends LoadedDialect {
  private readonly byKey: ReadonlyMap<string, GeneratedClass>;

  constructor(
    readonly agreeing: readonly Dialect[],
    readonly rivals: readonly ConflictingCopy[],
  ) {
    super(mergeCopies(agreeing), [...agreeing, ...rivals.map(({ dialect }) => dialect)]);
    this.byKey = new Map(classesOf(this.dialect).map((each) => [keyOf(each), each]));
  }

  override get index(): Index {
    if (this.rivals.length === 0) return super.index;
    // Asking for what only a rival has is an error.
    const guarded = <T>(pick: (index: Index) => Lookup<T>): Lookup<T> => ({
      get: (name) => {
        const own = pick(indexOf(this.dialect)).get(name);
        const rival = own ? undefined : this.rivals.find(({ dialect }) => pick(indexOf(dialect)).get(name));
        if (rival) throw clashError(this.dialect.name, rival.clash);
        return own;
      },
    });
    return {
      ops: guarded(({ ops }) => ops),
      attributes: guarded(({ attributes }) => attributes),
      types: guarded(({ types }) => types),
    };
  }

  override classFor<T extends GeneratedClass>(used: T): T {
    const own = this.byKey.get(keyOf(used));
    if (own && (own === used || adopt(own, used))) return own as T;
    const rival = own ? undefined : this.rivals.find(({ dialect }) => dialect === used.definition.dialect());
    throw clashError(this.dialect.name, rival?.clash ?? used.definition.name);
  }

  override twinInterner(context: Context, used: InternedClass): Interner | undefined {
    // Keep the class that already has interned values, even if a fuller copy of its dialect was loaded since.
    const key = keyOf(used);
    const inUse = [...context.interners.values()].find(({ valueClass }) => keyOf(valueClass) === key);
    if (inUse && !adopt(inUse.valueClass, used)) throw clashError(this.dialect.name, used.definition.name);
    const own = inUse?.valueClass ?? this.classFor(used);
    if (own === used) return undefined;
    const interner = context.internerOf(own);
    const isComplete = fieldsOf(used).length === fieldsOf(own).length;
    const intern = (candidate: Interned, uid: number): Interned => {
      if (!isComplete) throw clashError(this.dialect.name, used.definition.name);
      return interner.intern(Object.setPrototypeOf(candidate, own.prototype), uid);
    };
    return Object.assign(Object.create(interner), { intern });
  }
}

/** The results of `join` for all contexts, keyed by the dialect that was loaded and then by the copy that was added. */
const joins = new WeakMap<object, WeakMap<Dialect, JoinedDialect>>();

function join(known: LoadedDialect | undefined, copy: Dialect): LoadedDialect {
  // Bindings from an earlier release do not call `defineDialect`.
  registerCopy(copy);
  if (!known) return new LoadedDialect(copy);
  const before = known instanceof JoinedDialect ? known : known.dialect;
  const after = joins.get(before) ?? new WeakMap<Dialect, JoinedDialect>();
  const joined = after.get(copy) ?? withCopy(known, copy);
  joins.set(before, after.set(copy, joined));
  return joined;
}

function withCopy(known: LoadedDialect, copy: Dialect): JoinedDialect {
  const { agreeing, rivals } = known instanceof JoinedDialect ? known : { agreeing: known.copies, rivals: [] };
  // `indexOf` throws if the classes come from another installation of odsgen.
  for (const each of [...agreeing, copy]) indexOf(each);
  const clash = findClash(known.dialect, copy);
  if (clash) return new JoinedDialect(agreeing, [...rivals, { dialect: copy, clash }]);
  const place = agreeing.findLastIndex((earlier) => !isSupersededBy(earlier, copy)) + 1;
  return new JoinedDialect(agreeing.toSpliced(place, 0, copy), rivals);
}

const linked = new WeakSet<Dialect>();
const waiting = new Set<Dialect>();

/**
 * Registers a generated dialect, and returns it. Once a process has two dialects with one name, `instanceof` treats
 * their matching classes as the same. Until then `instanceof` stays native, and so fast.
 */
export function defineDialect(dialect: Dialect): Dialect {
  LoadedDialect.join = join;
  registerCopy(dialect);
  return dialect;
}

function registerCopy(dialect: Dialect): void {
  const other = latestCopies.get(dialect.name) ?? dialect;
  latestCopies.set(dialect.name, dialect);
  if (other !== dialect) for (const copy of [other, dialect]) if (!linked.has(copy)) waiting.add(copy);
  for (const copy of waiting) link(copy);
}

function link(dialect: Dialect): void {
  try {
    for (const each of classesOf(dialect))
      Object.defineProperty(each, Symbol.hasInstance, { value: isInstanceOrTwin, configurable: true });
  } catch {
    // An import cycle has left some class undefined. The next call of `registerCopy` tries again.
    return;
  }
  linked.add(dialect);
  waiting.delete(dialect);
}
