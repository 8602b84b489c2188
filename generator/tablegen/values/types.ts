import type { RecordClass } from "../template.js";

/** Types are interned, so `===` compares them. `unset` is the type of `?`, which fits anywhere. */
export type Type = SimpleType | BitsType | ListType | RecordType;

abstract class BaseType {
  private listType: ListType | undefined;

  /** The type of a list of these. */
  list(this: Type): ListType {
    this.listType ??= new ListType(this);
    return this.listType;
  }
}

class SimpleType extends BaseType {
  constructor(readonly kind: "bit" | "int" | "string" | "dag" | "unset") {
    super();
  }

  override toString(): string {
    return this.kind === "unset" ? "?" : this.kind;
  }
}

class BitsType extends BaseType {
  readonly kind = "bits";

  constructor(readonly width: number) {
    super();
  }

  override toString(): string {
    return `bits<${this.width}>`;
  }
}

export class ListType extends BaseType {
  readonly kind = "list";

  constructor(readonly element: Type) {
    super();
  }

  override toString(): string {
    return `list<${this.element}>`;
  }
}

/** The records that derive from all of some classes. */
export class RecordType extends BaseType {
  readonly kind = "record";
  private extensions: Map<RecordClass, RecordType> | undefined;

  constructor(readonly classes: readonly RecordClass[]) {
    super();
  }

  static of(classes: readonly RecordClass[]): RecordType {
    if (classes.length <= 1) return classes[0]?.type ?? ANY_RECORD;
    const [first, ...others] = [...new Set(classes)].sort((a, b) => (a.name < b.name ? -1 : 1));
    return others.reduce((type, next) => type.and(next), first.type);
  }

  derivesFrom(className: string): boolean {
    for (const candidate of this.classes) if (candidate.isOrDerivesFrom(className)) return true;
    return false;
  }

  override toString(): string {
    const names = this.classes.map(({ name }) => name);
    return names.length === 1 ? names[0] : `{${names.join(", ")}}`;
  }

  private and(next: RecordClass): RecordType {
    this.extensions ??= new Map();
    const type = this.extensions.get(next) ?? new RecordType([...this.classes, next]);
    this.extensions.set(next, type);
    return type;
  }
}

export const BIT: Type = new SimpleType("bit");
export const INT: Type = new SimpleType("int");
export const STRING: Type = new SimpleType("string");
export const DAG: Type = new SimpleType("dag");
export const UNSET: Type = new SimpleType("unset");
export const ANY_RECORD = new RecordType([]);

const bitsTypes = new Map<number, Type>();

export function bitsType(width: number): Type {
  const type = bitsTypes.get(width) ?? new BitsType(width);
  bitsTypes.set(width, type);
  return type;
}

export function isNumeric({ kind }: Type): boolean {
  return kind === "int" || kind === "bit" || kind === "bits";
}

/** `unset` for what is not a list. */
export function elementOf(type: Type | undefined): Type {
  return type?.kind === "list" ? type.element : UNSET;
}

/** Whether every value of `type` is a value of `target` as it stands. */
export function isSubtype(type: Type, target: Type): boolean {
  if (type === target) return true;
  if (type.kind === "list") return target.kind === "list" && isSubtype(type.element, target.element);
  if (type.kind !== "record" || target.kind !== "record") return false;
  for (const { name } of target.classes) if (!type.derivesFrom(name)) return false;
  return true;
}

/** Whether values of `type` may convert to `target`. Some of them may still not fit. */
export function isConvertible(type: Type, target: Type): boolean {
  if (type === target || type === UNSET) return true;
  if (type.kind === "list") return target.kind === "list" && isConvertible(type.element, target.element);
  if (!isNumeric(type) || !isNumeric(target)) return isSubtype(type, target);
  const widthOf = (numeric: Type): number => (numeric.kind === "bits" ? numeric.width : 1);
  return type === INT || target === INT || widthOf(type) === widthOf(target);
}

/** The type that holds values of both, if there is one. */
export function commonType(a: Type, b: Type): Type | undefined {
  if (a === b || b === UNSET) return a;
  if (a.kind === "record" && b.kind === "record") return commonRecordType(a, b);
  if (isConvertible(a, b)) return b;
  if (isConvertible(b, a)) return a;
  return a.kind === "list" && b.kind === "list" ? commonType(a.element, b.element)?.list() : undefined;
}

function commonRecordType(a: RecordType, b: RecordType): RecordType {
  const shared: RecordClass[] = [];
  const pending = new Set(a.classes);
  for (const candidate of pending) {
    if (b.derivesFrom(candidate.name)) shared.push(candidate);
    else for (const base of candidate.template.bases) pending.add(base);
  }
  return RecordType.of(shared);
}
