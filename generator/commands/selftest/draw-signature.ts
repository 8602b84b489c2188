// Picks random types and attributes for one op.
import { invalid } from "odsgen/hooks";
import { type Attribute, DenseI32ArrayAttr, StringAttr, type Type, UnitAttr } from "odsgen/runtime";
import type { Dialect, Op, OpAttribute, ValueGroup } from "../../model/index.js";
import type { Choices } from "./choices.js";
import { ValueDrawer } from "./draw-value.js";
import type { Matches, Pool } from "./pool.js";
import { probe } from "./probes.js";
import { typeIn, type UsedTypes } from "./used-types.js";

export const isList = ({ arity }: ValueGroup): boolean => arity === "variadic" || arity === "nested";

export class Signature {
  readonly attributes = new Map<string, Attribute>();
  private readonly types = new Map<ValueGroup, readonly Type[]>();

  /** `given` holds attributes whose values the caller has fixed. */
  constructor(
    private readonly op: Op,
    private readonly dialect: Dialect,
    private readonly pool: Pool,
    private readonly usedTypes: UsedTypes,
    choices: Choices,
    given: ReadonlyMap<string, Attribute> = new Map(),
  ) {
    // A type that follows from an attribute or a transform is drawn last, after its source.
    const groups = [...op.operands, ...op.results];
    const isDerived = (group: ValueGroup): boolean =>
      op.typeRules.some(({ from, to, transform }) => to === group && (transform || !("arity" in from)));
    const drawGroups = (some: readonly ValueGroup[]): void => {
      for (const group of some)
        if (!this.types.has(group)) this.settle(group, this.drawGroup(group, choices.about(group.name)));
    };
    drawGroups(op.operands.filter((group) => !isDerived(group)));
    for (const attribute of op.attributes) {
      if (groups.some(({ sizesAttribute }) => sizesAttribute === attribute.name)) continue;
      const value = given.get(attribute.name) ?? this.drawAttribute(attribute, choices.about(attribute.name));
      if (!value) continue;
      this.attributes.set(attribute.name, value);
      if (!attribute.isOptional && attribute.syntax.kind !== "enum") this.noteAttribute(attribute, value);
      const type = typeIn(value);
      if (type) this.propagate(attribute, [type]);
    }
    drawGroups(op.results.filter((group) => !isDerived(group)));
    drawGroups(groups);
    for (const [name, value] of given) this.attributes.set(name, value);
    this.setSizes(choices);
  }

  typesOf(groups: readonly ValueGroup[]): Type[] {
    return groups.flatMap((group) => this.types.get(group) ?? []);
  }

  /** Notes the attribute's type for reuse, unless it is a plain value such as a count or a name. */
  private noteAttribute({ view }: OpAttribute, value: Attribute): void {
    if (!view || view.type.kind === "object") this.usedTypes.noteAttribute(value);
  }

  private settle(group: ValueGroup, types: readonly Type[]): void {
    this.types.set(group, types);
    this.usedTypes.noteTypes(types);
    this.propagate(group, types);
  }

  private propagate(source: ValueGroup | OpAttribute, types: readonly Type[]): void {
    for (const rule of this.op.typeRules) {
      const { from, to } = rule;
      if (from !== source || this.types.has(to) || to.arity === "optional" || types.length === 0) continue;
      const takesList = "arity" in from && isList(from);
      const derived = this.pool.bench.run<Type | Type[]>(probe.transform(rule), takesList ? types : types[0]);
      // A single type derived for a list gives the items' type but not their number, so it does not settle the list.
      if (derived && Array.isArray(derived) === isList(to)) this.settle(to, [derived].flat());
    }
  }

  private drawGroup(group: ValueGroup, choices: Choices): readonly Type[] {
    const { op, pool, usedTypes } = this;
    const matches = pool.types.matching(this.dialect, probe.constraint(group.constraint));
    const equalTo = op.segmentation[group.role] === "equal" && this.firstOpenGroup(group);
    const count =
      group.arity === "single"
        ? 1
        : equalTo
          ? equalTo.length
          : group.arity === "optional"
            ? Number(choices.flag())
            : undefined;
    const reused = count === undefined && choices.flag() && usedTypes.drawList(choices.about("list"), matches.test);
    if (reused) return reused;
    const length = count ?? (choices.about("size").flag(1.3) ? choices.about("count").oneOf([1, 2, 3]) : 0);
    return choices.listOf(length, (each) => this.drawType(group, matches, each));
  }

  private firstOpenGroup({ role }: ValueGroup): readonly Type[] | undefined {
    return [...this.types].find(([other]) => other.role === role && other.arity !== "single")?.[1];
  }

  private drawType(group: ValueGroup, matches: Matches<Type>, choices: Choices): Type {
    const { bench } = this.pool;
    const rule = this.op.typeRules.find(
      ({ from, to }) => to === group && "arity" in from && !isList(from) && this.types.get(from)?.length,
    );
    const derived =
      rule && "arity" in rule.from && bench.run<Type | Type[]>(probe.transform(rule), this.types.get(rule.from)?.[0]);
    const fixed = bench.run<Type>(group.builtType) ?? (Array.isArray(derived) ? undefined : derived);
    if (fixed) return fixed;
    if (matches.all.length === 0)
      throw invalid(`no type is known for '${group.name}', which must be ${group.summary || "as its constraint asks"}`);
    return this.usedTypes.drawType(choices, matches);
  }

  private drawAttribute(attribute: OpAttribute, choices: Choices): Attribute | undefined {
    const { pool, dialect } = this;
    const { context } = pool.bench;
    const { name, view, isOptional, defaultValue, syntax, summary } = attribute;
    const mayOmit = isOptional || defaultValue !== undefined;
    if (mayOmit && !choices.flag()) return undefined;
    if (syntax.kind === "unit") return UnitAttr.get(context);
    if (name === "sym_visibility") return StringAttr.get(context, { value: choices.oneOf(["private", "nested"]) });
    const fromValue = probe.fromValue(attribute);
    if (fromValue && view) return pool.bench.run(fromValue, new ValueDrawer(pool, dialect).plain(view.type, choices));
    const matches = pool.attributes.matching(dialect, probe.constraint(attribute.constraint));
    if (matches.all.length > 0) return this.usedTypes.drawAttribute(choices, matches);
    if (mayOmit) return undefined;
    throw invalid(`no attribute is known for '${name}', which must be ${summary || "as its constraint asks"}`);
  }

  private setSizes(choices: Choices): void {
    const set = (name: string, sizes: readonly number[]): void =>
      void this.attributes.set(name, DenseI32ArrayAttr.get(this.pool.bench.context, sizes));
    for (const role of ["operand", "result"] as const) {
      const groups = this.op[`${role}s`];
      const sizes = groups.map((group) => this.typesOf([group]).length);
      if (this.op.segmentation[role] === "sized") set(`${role}SegmentSizes`, sizes);
      for (const { sizesAttribute, index } of groups) {
        if (sizesAttribute) set(sizesAttribute, split(sizes[index], choices.about(sizesAttribute)));
      }
    }
  }
}

/** Sizes that add up to `total`. */
function split(total: number, choices: Choices): number[] {
  const first = choices.index(total + 1);
  return choices.flag() ? [first, total - first] : total === 0 ? [] : [total];
}
