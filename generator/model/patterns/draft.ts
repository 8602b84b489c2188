// One pattern while it is read: its steps so far, and what its names stand for.

import { type Typed, typeScriptType } from "../../cpp/index.js";
import { type Code, runtimeValue, valueRef } from "../../support/code.js";
import { camelCase, LOCAL_NAMES, lowerFirst, Namer } from "../../support/names.js";
import type { DialectScope } from "../scope.js";
import { listOf, objectOf } from "../value-types.js";
import type { Step } from "./model.js";
import { mistake, type Node } from "./nodes.js";
import { type PatternOp, readGroup, VALUE } from "./ops.js";

export const REWRITE = "@odsgen/rewrite";
export const rewriteValue = (name: string): Code => valueRef(REWRITE, name);

/** What a name or a dag stands for. An op has an item for each result that it declares. */
export interface Bound {
  readonly items: readonly Typed[];
  readonly op?: Typed;
}

const RESERVED = new Set([...LOCAL_NAMES, ..."buildOp constantValueOf either location locationOf rewriter".split(" ")]);

/** `pair__1` is result 1 of `pair`. */
export function splitName(name: string): { base: string; index: number | undefined } {
  const [, base = name, digits] = /^(.+)__(\d+)$/.exec(name) ?? [];
  return { base, index: digits === undefined ? undefined : Number(digits) };
}

export function boundOp(op: PatternOp, code: Code): Bound {
  const areFixed = op.results.every(({ arity }) => arity === "single");
  const items = op.results.map((result) =>
    areFixed ? { code: itemAt(`${code}.results`, result.index), type: VALUE } : readGroup(code, result),
  );
  return { items, op: { code, type: objectOf(op.class) } };
}

const isList = ({ type }: Typed): boolean => type.kind === "array";

/** Values, and groups of them, as one list. */
export function joinValues(items: readonly Typed[]): Typed {
  if (items.length === 1 && isList(items[0])) return items[0];
  const parts = items
    .filter(({ code }) => code !== "undefined")
    .map((item) =>
      item.type.kind === "optional"
        ? `...(${item.code} ? [${item.code}] : [])`
        : isList(item)
          ? `...${item.code}`
          : item.code,
    );
  return { code: `[${parts.join(", ")}]`, type: listOf(VALUE) };
}

/** A binding as one expression: an op's only result, all its results, or the op itself if it has none. */
export function whole({ items, op }: Bound): Typed {
  return items.length === 1 ? items[0] : items.length === 0 && op ? op : joinValues(items);
}

export class Draft {
  steps: Step[] = [];
  /** Hooks are read before anything is built, so that a missing one leaves the IR as it was. */
  readonly hookReads: Step[] = [];
  private readonly variables = new Namer(RESERVED);
  private readonly symbols = new Map<string, Bound>();

  /** `scope` is the dialect in whose folder the pattern goes. */
  constructor(readonly scope: DialectScope) {}

  /** The steps so far, after the reads of the hooks that they call. */
  takeSteps(): Step[] {
    return [...this.hookReads.splice(0), ...this.steps.splice(0)];
  }

  variable(wanted: string): string {
    const stem = lowerFirst(camelCase(splitName(wanted).base));
    let name = stem;
    for (let count = 2; this.variables.has(name); count++) name = `${stem}${count}`;
    return this.variables.claim(name);
  }

  /** Puts a value that has no side effect in a variable. */
  bind(wanted: string, { code, type }: Typed): Typed {
    const name = this.variable(wanted);
    this.steps.push({ kind: "bind", name, type: typeScriptType(type), value: code });
    return { code: name, type };
  }

  require(test: Code): void {
    if (test !== "true") this.steps.push({ kind: "require", test });
  }

  find(name: string): Bound | undefined {
    return this.symbols.get(name);
  }

  /** Binds the node's name, if it has one. Returns what the node stands for: with `$name__1`, that one result. */
  define({ name, nameLocation }: Node, bound: Bound): Bound {
    if (name === undefined) return bound;
    const base = bound.op || bound.items.length > 1 ? splitName(name).base : name;
    if (this.symbols.has(base)) mistake(`'$${base}' is bound twice`, nameLocation, "give one of them another name");
    this.symbols.set(base, bound);
    return this.lookup({ name, nameLocation });
  }

  lookup({ name, nameLocation }: Pick<Node, "name" | "nameLocation">): Bound {
    if (name === undefined) return mistake("a bound name is needed here", nameLocation, "write one as '$name'");
    const { base, index } = this.symbols.has(name) ? { base: name, index: undefined } : splitName(name);
    const bound = this.symbols.get(base);
    if (!bound) {
      const known = [...this.symbols.keys()].map((each) => `$${each}`).join(", ");
      return mistake(
        `'$${base}' is not bound`,
        nameLocation,
        known ? `the names bound so far are ${known}` : undefined,
      );
    }
    if (index === undefined) return bound;
    const item =
      bound.items[index] ?? mistake(`'$${base}' has no result #${index}`, nameLocation, "results count from 0");
    return { items: [item], op: bound.op };
  }
}

export const itemAt = (list: Code, index: number): Code => `${runtimeValue("itemAt")}(${list}, ${index})`;
