import {
  ArrayAttr,
  type Attribute,
  DiagnosticError,
  FloatType,
  MemRefType,
  parseAttribute,
  parseType,
  RankedTensorType,
  Type,
  TypeAttr,
  VectorType,
} from "odsgen/runtime";
import type { Dialect } from "../../model/index.js";
import type { Code } from "../../support/code.js";
import type { Choices } from "./choices.js";
import { ATTRIBUTES, attributesAround, literalsIn, TYPES, typesAround } from "./samples.js";
import type { Workbench } from "./workbench.js";

type Value = Attribute | Type;

/** The samples that pass some probes. */
export class Matches<T extends Value> {
  private readonly groupings = new Map<unknown, Map<unknown, T[]>>();

  constructor(
    readonly all: readonly T[],
    readonly test: (value: T) => boolean,
  ) {}

  /** Picks a kind and then a sample, so that kinds with many samples do not crowd out the rest. */
  draw(choices: Choices): T {
    return choices.oneOf(choices.oneOf([...this.groupedBy(kindOf).values()]));
  }

  /** The samples for which `feature` gives the same result as for `other`. */
  like(other: T, feature: (value: T) => unknown): readonly T[] {
    return this.groupedBy(feature).get(feature(other)) ?? [];
  }

  private groupedBy(feature: (value: T) => unknown): Map<unknown, T[]> {
    const known = this.groupings.get(feature);
    if (known) return known;
    const groups = new Map<unknown, T[]>();
    for (const value of this.all) groups.get(feature(value))?.push(value) ?? groups.set(feature(value), [value]);
    this.groupings.set(feature, groups);
    return groups;
  }
}

const kindOf = (value: Value): unknown => (value instanceof FloatType ? FloatType : value.constructor);

/** The types, or the attributes, that instances are made of. */
export class Candidates<T extends Value> {
  readonly builtin: readonly T[];
  private readonly byDialect = new Map<string, T[]>();
  private readonly aroundLiterals = new Map<string, readonly T[]>();
  private readonly known = new Map<string, Matches<T>>();

  constructor(
    private readonly bench: Workbench,
    private readonly read: (text: string) => T,
    private readonly around: (literal: string) => readonly string[],
    texts: readonly string[],
  ) {
    this.builtin = this.readAll(texts);
  }

  add(dialect: string, values: readonly T[]): void {
    this.byDialect.set(dialect, [...(this.byDialect.get(dialect) ?? []), ...values]);
    this.known.clear();
  }

  /** The samples that pass all probes. Those of unrelated dialects are used only if no others pass. */
  matching(dialect: Dialect, ...probes: readonly Code[]): Matches<T> {
    const key = dialect.name + probes.join();
    const known = this.known.get(key);
    if (known) return known;
    const { bench, byDialect } = this;
    const test = (value: T): boolean => probes.every((probe) => bench.passes(probe, value));
    const related = [dialect, ...(bench.context.getDialect(dialect.name)?.dependencies() ?? [])];
    const near = [
      ...this.builtin,
      ...related.flatMap(({ name }) => byDialect.get(name) ?? []),
      ...probes.flatMap((probe) => this.suggestedBy(bench.sourceOf(dialect, probe))),
    ].filter(test);
    const matches = new Matches(near.length > 0 ? near : [...byDialect.values()].flat().filter(test), test);
    this.known.set(key, matches);
    return matches;
  }

  /** Sample values near the literals in a predicate's code. */
  suggestedBy(source: string): T[] {
    return literalsIn(source).flatMap((literal) => {
      const values = this.aroundLiterals.get(literal) ?? this.readAll(this.around(literal));
      this.aroundLiterals.set(literal, values);
      return values;
    });
  }

  /** Parses the texts and skips the invalid ones, which blind combination produces. */
  private readAll(texts: readonly string[]): T[] {
    return texts.flatMap((text) => unlessInvalid(() => this.read(text)));
  }
}

export function unlessInvalid<T>(make: () => T): T[] {
  try {
    return [make()];
  } catch (error) {
    if (error instanceof DiagnosticError) return [];
    throw error;
  }
}

export class Pool {
  readonly types: Candidates<Type>;
  readonly attributes: Candidates<Attribute>;

  constructor(readonly bench: Workbench) {
    const { context } = bench;
    this.types = new Candidates(bench, (text) => parseType(context, text), typesAround, TYPES);
    const typeAttributes = this.types.builtin.map(String).filter((text) => !/<.*x/.test(text) || /<4x\w+>/.test(text));
    this.attributes = new Candidates(bench, (text) => parseAttribute(context, text), attributesAround, [
      ...ATTRIBUTES,
      ...typeAttributes,
    ]);
  }

  /** Adds values of one class, and builtin ones that hold them. */
  add(dialect: string, all: readonly Value[]): void {
    const { context } = this.bench;
    // Skips huge numbers: an op may treat a parameter as a size, and build something that large.
    const values = all.filter((value) => !/\d{9}/.test(String(value)));
    const types = values.filter((value) => value instanceof Type);
    const containers = types
      .slice(0, 1)
      .flatMap((elementType) =>
        [RankedTensorType, VectorType, MemRefType].flatMap((container) =>
          unlessInvalid<Type>(() => container.get(context, { shape: [4n], elementType })),
        ),
      );
    const attributes = values.map((value) => (value instanceof Type ? TypeAttr.get(context, { value }) : value));
    const arrays = [1, 2].map((length) => ArrayAttr.get(context, { value: attributes.slice(0, length) }));
    this.types.add(dialect, [...types, ...containers]);
    this.attributes.add(dialect, [...attributes, ...arrays]);
  }
}
