import type { Context } from "./context.js";
import type { AttrOrTypeDefinition, InternedClass } from "./dialects/dialect.js";
import { inspectAsText } from "./inspect.js";

/** Maps the names of ODS records to their C++ names, where the two differ. */
const CPP_NAMES: ReadonlyMap<string, string> = new Map([
  ["MutableType", "IsMutable"],
  ...["BlobAttr", "ElementsAttr", "FloatType", "ShapedType", "TypedAttr"].map(
    (name) => [`${name}Interface`, name] as const,
  ),
]);

/** What attributes and types share: they are immutable and unique in their context, so `===` is equality. */
export abstract class Interned {
  static {
    inspectAsText(Interned.prototype);
  }

  /** @internal Numbers the values of a context; set by the interner. */
  uid = 0;
  /** @internal How deep its parts nest. */
  nestingDepth = 1;
  /** @internal Its size when printed inside another value, as counted against the `expansion` limit. */
  textWeight = 1;

  constructor(readonly context: Context) {}

  /** The parameters, in the order of their definition. */
  get parameterValues(): readonly unknown[] {
    return [];
  }

  get definition(): AttrOrTypeDefinition {
    return classOf(this).definition;
  }

  /** Whether it has a trait or an interface, from its definition or from `externalModels`. `name` has no namespace. */
  hasTrait(name: string): boolean {
    if (this.definition.traits?.includes(name) || this.context.hasExternalModel(this, name)) return true;
    const cppName = CPP_NAMES.get(name);
    return cppName !== undefined && this.hasTrait(cppName);
  }
}

export abstract class Type extends Interned {
  /** @internal */
  static readonly familyName: string = "Type";
  declare private readonly nominalType: never;

  /** MLIR's text, with no aliases. */
  override toString(): string {
    return this.context.textOf(this);
  }
}

/** The base class of all attributes. Only a `TypedAttr` has a type. */
export abstract class Attribute extends Interned {
  /** @internal */
  static readonly familyName: string = "Attribute";
  declare private readonly nominalAttribute: never;

  /** MLIR's text, with no aliases. */
  override toString(): string {
    return this.context.textOf(this);
  }
}

export function classOf<T extends Interned>(value: T): InternedClass<T> {
  return value.constructor as unknown as InternedClass<T>;
}

/** Calls `visit` on each attribute and type that a value holds directly, in the order of its parameters. */
export function forEachSubElement(value: Interned, visit: (element: Attribute | Type) => void): void {
  const search = (item: unknown): void => {
    if (typeof item !== "object" || item === null) return;
    if (item instanceof Attribute || item instanceof Type) visit(item);
    else if (Array.isArray(item) || item instanceof Map) item.forEach(search);
    else if (item.constructor === Object) Object.values(item).forEach(search);
  };
  search(value.parameterValues);
}
