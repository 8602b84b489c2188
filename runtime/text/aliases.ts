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
} from "../../generated/builtin/index.js";
import { TypedAttr } from "../core/interfaces.js";
import { type Attribute, classOf, forEachSubElement, type Interned, Type } from "../core/interned.js";
import { Location } from "../core/location.js";
import type { Operation } from "../ir/operation.js";
import type { BlockArgument } from "../ir/value.js";
import { sanitizeName } from "./escapes.js";
import { allAttributes, OpPrinter } from "./op-printer.js";
import type { TypeElision } from "./print-attribute.js";
import { isBuiltin, printDialectBody } from "./print-type.js";
import type { PrintOptions } from "./printer.js";

type Value = Attribute | Type;

export interface Alias {
  readonly value: Value;
  /** With its `#` or `!`. */
  readonly name: string;
  /** Only ops' locations use it, so it is defined after them. */
  readonly isDeferred: boolean;
}

interface Visit {
  readonly stem: string | undefined;
  /** Above that of every alias inside it, so that sorting by it defines each before its use. */
  depth: number;
  isDeferred: boolean;
  readonly children: Visit[];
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
    for (const value of interner.all()) if (interner.aliasOf(value) !== undefined || holdsLocation(value)) return true;
  }
  return root.context.hasLocationAttributes;
}

export function findAliases(root: Operation, options: PrintOptions): Alias[] {
  if (!options.debugInfo && !mayHaveAliases(root)) return [];
  const finder = new AliasFinder(root.context, options, () => {});
  finder.printStatement(root);
  const rank = (value: Value): number => (value instanceof Type ? 0 : 1);
  const named = [...finder.visits].flatMap(([value, { stem, depth, isDeferred }]) =>
    stem ? [{ value, stem, depth, isDeferred }] : [],
  );
  named.sort(
    (a, b) => a.depth - b.depth || rank(a.value) - rank(b.value) || (a.stem < b.stem ? -1 : Number(a.stem > b.stem)),
  );
  const used = new Set<string>();
  const counts = new Map<string, number>();
  return named.map(({ value, stem, isDeferred }) => {
    let name = stem;
    while (used.has(name)) {
      const count = (counts.get(stem) ?? 0) + 1;
      counts.set(stem, count);
      name = `${stem}${/\d$/.test(stem) ? "_" : ""}${count}`;
    }
    used.add(name);
    return { value, name: `${value instanceof Type ? "!" : "#"}${name}`, isDeferred };
  });
}

/** Prints nothing, and notes each attribute and type that printing would reach. */
class AliasFinder extends OpPrinter {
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
      visit = { stem: stem && sanitizeName(stem, /[^\w$-]+/g), depth: stem ? 1 : 0, isDeferred, children: [] };
      this.visits.set(value, visit);
      this.parent = visit;
      this.visitParts(value, elidesType);
      this.parent = parent;
      const deepest = visit.children.reduce((depth, child) => Math.max(depth, child.depth), 0);
      if (deepest > 0) visit.depth = deepest + 1;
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
    if (!elidesType && TypedAttr.is(value) && !(value.type instanceof NoneType)) this.visit(value.type);
  }
}

function undefer(visit: Visit): void {
  if (!visit.isDeferred) return;
  visit.isDeferred = false;
  visit.children.forEach(undefer);
}
