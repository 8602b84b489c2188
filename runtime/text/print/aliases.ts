// Finds the attributes and types that print once, at the top of the file, and gives them MLIR's names in MLIR's order.
import {
  AffineMapAttr,
  DenseArrayAttr,
  FloatAttr,
  FusedLoc,
  IntegerAttr,
  NameLoc,
  NoneType,
  UnknownLoc,
} from "../../../generated/builtin/index.js";
import { TypedAttr } from "../../core/interfaces.js";
import { type Attribute, classOf, forEachSubElement, type Interned, Type } from "../../core/interned.js";
import { Location } from "../../core/location.js";
import type { Operation } from "../../ir/operation.js";
import type { BlockArgument } from "../../ir/value.js";
import { sanitizeName } from "../escapes.js";
import { aliasesKeptIn, aliasNamesIn, warnOfLostAlias } from "../opaque-text.js";
import { selfTypeOf, type TypeElision } from "./attribute.js";
import { allAttributes, OpPrinter } from "./op-printer.js";
import type { PrintOptions } from "./printer.js";
import { isBuiltin, printDialectBody } from "./type.js";

type Value = Attribute | Type;

export interface Alias {
  readonly value: Value;
  /** With its `#` or `!`. */
  readonly name: string;
  /** Set if only op locations use the alias. It is then defined after the ops. */
  readonly isDeferred: boolean;
  /** Set if opaque text uses the alias. Such aliases are defined first, and use only each other. */
  readonly isKept?: boolean;
}

interface Visit {
  readonly stem: string | undefined;
  /** Greater than the depth of every alias inside this value, so sorting by it defines each alias before its use. */
  depth: number;
  isDeferred: boolean;
  readonly children: Visit[];
  /** It is, or holds, unregistered text that uses an alias. */
  keepsAliases: boolean;
}

const stemOf = (value: Value): string | undefined => value.context.internerOf(classOf(value)).aliasOf(value);

function holdsLocation(value: Interned): boolean {
  let found = false;
  forEachSubElement(value, (part) => {
    found ||= part instanceof Location;
  });
  return found;
}

const FEW_OPS = 100;

/** False if nothing could get an alias, which spares a pass that costs as much as printing does. */
function mayHaveAliases(root: Operation): boolean {
  // The pass over a few ops costs less than a search of the whole context.
  let count = 0;
  if (root.walk(() => (++count > FEW_OPS ? "stop" : undefined), { order: "pre" })) return true;
  for (const interner of root.context.interners.values()) {
    if (interner.valueClass.prototype instanceof Location) continue;
    for (const value of interner.all())
      if (interner.aliasOf(value) !== undefined || holdsLocation(value) || aliasesKeptIn(value)) return true;
  }
  return root.context.hasLocationAttributes;
}

export function findAliases(root: Operation, options: PrintOptions): Alias[] {
  if (!options.debugInfo && !mayHaveAliases(root)) return [];
  const visits = visitAll(root, options);
  const usual = nameAliases(visits, new Set());
  const kept = keptAliases([...visits.keys()]);
  const lost = firstUndefined(kept, usual);
  const keptNames = new Set(kept.map(({ name }) => name));
  const written = new Set([...[...visits.keys()].flatMap(aliasNamesIn), ...keptNames]);
  // MLIR's choice of aliases is safe if reading the output and printing it generically would restore the kept ones.
  const aliasesSurviveRoundTrip = (): boolean =>
    !firstUndefined(kept, nameAliases(visitAll(root, { ...options, generic: true }), new Set()));
  const isCaptured = usual.some(
    ({ name, value }) => written.has(name) && !kept.some((each) => each.name === name && each.value === value),
  );
  const mayComeTooLate = [...visits.values()].some(({ stem, keepsAliases }) => stem && keepsAliases);
  if (!options.generic && (isCaptured || mayComeTooLate || (lost && !aliasesSurviveRoundTrip())))
    return [...kept, ...nameAliases(visits, written)];
  if (lost) warnOfLostAlias(lost.value, lost.name, options.generic ? "the generic form" : "the custom form");
  return usual;
}

function visitAll(root: Operation, options: PrintOptions): ReadonlyMap<Value, Visit> {
  const finder = new AliasFinder(root.context, options, () => {});
  finder.printStatement(root);
  return finder.visits;
}

/** The first alias in `wanted` that `aliases` does not define, before the ops, with the same name and value. */
function firstUndefined(wanted: readonly Alias[], aliases: readonly Alias[]): Alias | undefined {
  const defined = new Map(aliases.filter(({ isDeferred }) => !isDeferred).map(({ name, value }) => [name, value]));
  return wanted.find(({ name, value }) => defined.get(name) !== value);
}

/** The aliases that unregistered text uses, each after those that it needs itself. */
function keptAliases(values: readonly Value[]): Alias[] {
  const kept = new Map<string, Alias>();
  const seen = new Set<Value>();
  const addOwn = (holder: Value): void => {
    for (const [name, value] of aliasesKeptIn(holder) ?? []) {
      addAll(value);
      kept.set(name, { name, value, isDeferred: false, isKept: true });
    }
  };
  const addAll = (value: Value): void => {
    if (seen.has(value)) return;
    seen.add(value);
    addOwn(value);
    forEachSubElement(value, addAll);
  };
  values.forEach(addOwn);
  return [...kept.values()];
}

function nameAliases(visits: ReadonlyMap<Value, Visit>, taken: ReadonlySet<string>): Alias[] {
  const rank = (value: Value): number => (value instanceof Type ? 0 : 1);
  const named = [...visits].flatMap(([value, { stem, depth, isDeferred }]) =>
    stem ? [{ value, stem, depth, isDeferred }] : [],
  );
  named.sort(
    (a, b) => a.depth - b.depth || rank(a.value) - rank(b.value) || (a.stem < b.stem ? -1 : Number(a.stem > b.stem)),
  );
  const used = new Set<string>();
  const counts = new Map<string, number>();
  return named.map(({ value, stem, isDeferred }) => {
    const sigil = value instanceof Type ? "!" : "#";
    let name = stem;
    while (used.has(name) || taken.has(sigil + name)) {
      const count = (counts.get(stem) ?? 0) + 1;
      counts.set(stem, count);
      name = `${stem}${/\d$/.test(stem) ? "_" : ""}${count}`;
    }
    used.add(name);
    return { value, name: sigil + name, isDeferred };
  });
}

/** Prints nothing, and notes each attribute and type that printing would reach. */
class AliasFinder extends OpPrinter {
  override isDryRun = true;
  readonly visits = new Map<Value, Visit>();
  /** The value whose parts are being visited. */
  private parent: Visit | undefined;

  override write(): void {}

  override printOperand(): void {}

  override printType(type: Type): void {
    this.visit(type);
  }

  override printAttributeEliding(attribute: Attribute, elision: TypeElision): void {
    this.visit(attribute, undefined, elision === "always");
  }

  override printStripped(value: Value): void {
    this.visit(value);
  }

  override printStatement(op: Operation): void {
    this.printOperation(op);
  }

  override printOperation(op: Operation): void {
    if (this.options.debugInfo) this.visit(op.location, true);
    super.printOperation(op);
  }

  override printGenericForm(op: Operation): void {
    for (const region of op.regions) this.printRegion(region);
    for (const { type } of op.operands) this.visit(type);
    for (const { type } of op.results) this.visit(type);
    for (const [, value] of allAttributes(op)) this.visit(value);
  }

  override printArgument(argument: BlockArgument): void {
    this.visit(argument.type);
    if (this.options.debugInfo) this.visit(argument.location);
  }

  protected override printTrailingLocation(location: Location): void {
    this.visit(location);
  }

  private visit(value: Value, isDeferred = this.parent?.isDeferred ?? false, elidesType = false): void {
    const { parent } = this;
    let visit = this.visits.get(value);
    if (visit && !isDeferred) undefer(visit);
    if (!visit) {
      const stem = stemOf(value);
      visit = {
        stem: stem && sanitizeName(stem, /[^\w$-]+/g),
        depth: stem ? 1 : 0,
        isDeferred,
        children: [],
        keepsAliases: false,
      };
      this.visits.set(value, visit);
      this.parent = visit;
      this.visitParts(value, elidesType);
      this.parent = parent;
      const deepest = visit.children.reduce((depth, child) => Math.max(depth, child.depth), 0);
      if (deepest > 0) visit.depth = deepest + 1;
      visit.keepsAliases = aliasesKeptIn(value) !== undefined || visit.children.some((child) => child.keepsAliases);
    }
    parent?.children.push(visit);
  }

  private visitParts(value: Value, elidesType: boolean): void {
    if (
      value instanceof IntegerAttr ||
      value instanceof FloatAttr ||
      value instanceof DenseArrayAttr ||
      value instanceof AffineMapAttr
    )
      return;
    if (!isBuiltin(value)) printDialectBody(this, value);
    else if (value instanceof FusedLoc)
      for (const part of [value.metadata ?? [], value.locations].flat()) this.visit(part);
    else if (value instanceof NameLoc && value.childLoc instanceof UnknownLoc) return;
    else if (!TypedAttr.is(value)) forEachSubElement(value, (part) => this.visit(part));
    const type = elidesType ? undefined : selfTypeOf(value);
    if (type && !(type instanceof NoneType)) this.visit(type);
  }
}

function undefer(visit: Visit): void {
  if (!visit.isDeferred) return;
  visit.isDeferred = false;
  visit.children.forEach(undefer);
}
