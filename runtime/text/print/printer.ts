import { DenseArrayAttr, type DistinctAttr, FunctionType, UnitAttr } from "../../../generated/builtin/index.js";
import type { Resource } from "../../builtin/resource.js";
import type { Context } from "../../core/context.js";
import { invalid } from "../../core/diagnostics.js";
import type { InternedClass } from "../../core/dialects/dialect.js";
import { type Attribute, classOf, type Interned, Type } from "../../core/interned.js";
import { tooLarge } from "../../core/limits.js";
import { DYNAMIC } from "../../core/type-families.js";
import { isBareIdentifier, quoteString } from "../escapes.js";
import type { ValueFormatChecks } from "../formats/format-checks.js";
import { printAttributeInFull, selfTypeOf, type TypeElision } from "./attribute.js";
import { printArrayElements } from "./elements.js";
import { Output } from "./output.js";
import { printTypeInFull } from "./type.js";

export interface PrintOptions {
  /** Print every op in the generic form. */
  readonly generic?: boolean;
  /** Print locations. */
  readonly debugInfo?: boolean;
  /** Print no aliases and no resources. */
  readonly localScope?: boolean;
  /** Print each region as `{...}`. */
  readonly skipRegions?: boolean;
  /** Leave out the data of attributes with more elements than this. By default none is left out. */
  readonly elideElementsAbove?: number;
  /** Leave out resources whose text is longer than this. By default none is left out. */
  readonly elideResourcesAbove?: number;
  /** Print dense data in hexadecimal if it has more elements than this. -1 means never. Default 100. */
  readonly hexElementsAbove?: number;
  /** Skip the check that makes invalid IR print in the generic form. */
  readonly assumeVerified?: boolean;
}

/** Prints attributes and types. */
export class Printer {
  /** @internal With their `#` or `!`. */
  readonly aliases = new Map<Attribute | Type, string>();
  /** @internal */
  readonly distinctIds = new Map<DistinctAttr, number>();
  /** @internal In the order of their first use. */
  readonly resources = new Set<Resource>();
  /** @internal */
  margin = "";
  /** @internal How many attributes the current op has printed in full, for the `expansion` limit. */
  expanded = 0;
  /** @internal Set while an attribute or a type is printed in its `careful` form. */
  isCareful = false;
  /** @internal Set if the output is thrown away, as in the search for aliases. */
  isDryRun = false;
  /** @internal */
  readonly output: Output;
  private readonly typeTexts = new Map<Type, string>();
  private readonly openCycles = new Set<Interned>();

  /** @internal */
  constructor(
    readonly context: Context,
    readonly options: PrintOptions,
    sink: (chunk: Uint8Array) => void,
  ) {
    this.output = new Output(sink);
  }

  write(text: string): void {
    this.output.write(text);
  }

  /**
   * Marks where two tokens could run together. It prints a space only if the value would not parse back without one.
   */
  gap(): void {
    if (this.isCareful) this.write(" ");
  }

  /** Starts a line at the current indentation. */
  newline(): void {
    this.write(`\n${this.margin}`);
  }

  /** Runs `print` with new lines two spaces further in. */
  indented(print: () => void): void {
    const { margin } = this;
    this.margin += "  ";
    print();
    this.margin = margin;
  }

  printList<T>(items: Iterable<T>, printItem: (item: T, index: number) => void, separator = ", "): void {
    let index = 0;
    for (const item of items) {
      if (index > 0) this.write(separator);
      printItem(item, index++);
    }
  }

  /** A function to call before each item of a list, which writes a comma from its second call on. */
  separator(text = ", "): () => void {
    let isFirst = true;
    return () => {
      if (!isFirst) this.write(text);
      isFirst = false;
    };
  }

  printString(text: string): void {
    this.write(quoteString(text));
  }

  printKeywordOrString(text: string): void {
    this.write(isBareIdentifier(text) ? text : quoteString(text));
  }

  printSymbolName(name: string): void {
    this.write("@");
    this.printKeywordOrString(name);
  }

  /** `4x?x8` */
  printDimensions(shape: readonly bigint[]): void {
    this.write(shape.map((size) => (size === DYNAMIC ? "?" : size)).join("x"));
  }

  printType(type: Type): void {
    let text = this.typeTexts.get(type);
    // Inside a recursive type, a type's text depends on the types around it, and so cannot be cached.
    if (text === undefined || this.openCycles.size > 0) {
      text = this.aliases.get(type) ?? this.capture(() => printTypeInFull(this, type));
      if (this.openCycles.size === 0) this.typeTexts.set(type, text);
    }
    this.write(text);
  }

  /** @internal Clears the cached text of types. Call it after adding aliases. */
  forgetTexts(): void {
    this.typeTexts.clear();
  }

  printTypes(types: readonly Type[]): void {
    for (let index = 0; index < types.length; index++) {
      if (index > 0) this.write(", ");
      this.printType(types[index]);
    }
  }

  /** What follows the `->` of a function type: one type bare, and any other number in parentheses. */
  printResultTypes(types: readonly Type[]): void {
    const isBare = types.length === 1 && !(types[0] instanceof FunctionType);
    if (!isBare) this.write("(");
    this.printTypes(types);
    if (!isBare) this.write(")");
  }

  printFunctionalType(inputs: readonly Type[], results: readonly Type[]): void {
    this.write("(");
    this.printTypes(inputs);
    this.write(") -> ");
    this.printResultTypes(results);
  }

  printAttribute(attribute: Attribute): void {
    this.printAttributeEliding(attribute, "never");
  }

  printAttributeWithoutType(attribute: Attribute): void {
    this.printAttributeEliding(attribute, "always");
  }

  /** @internal */
  printAttributeEliding(attribute: Attribute, elision: TypeElision): void {
    const alias = this.aliases.size > 0 ? this.aliases.get(attribute) : undefined;
    if (alias) this.write(alias);
    else if (++this.expanded > this.context.limits.expansion) throw invalid(tooLarge(this.context.limits));
    else printAttributeInFull(this, attribute, elision);
    this.output.flush();
  }

  /** Prints a value without its dialect and mnemonic, if it still parses back. A dense array prints as `[1, 2]`. */
  printStripped(value: Attribute | Type): void {
    if (this.printWithoutPrefix(value)) return;
    if (value instanceof Type) this.printType(value);
    else if (!(value instanceof DenseArrayAttr)) this.printAttribute(value);
    else {
      this.write("[");
      printArrayElements(this, value);
      this.write("]");
    }
  }

  /** Returns false, and prints nothing, if the stripped text would be empty or be mistaken for a full value. */
  private printWithoutPrefix(value: Attribute | Type): boolean {
    const valueClass: InternedClass & ValueFormatChecks = classOf(value);
    const { hooks, missingSyntaxHook } = this.context.internerOf(valueClass);
    const print = hooks.print ?? valueClass.print;
    if (!print || missingSyntaxHook || this.isCareful || this.aliases.has(value)) return false;
    const type = valueClass.impliedType && selfTypeOf(value);
    if (type && type !== valueClass.impliedType?.(value)) return false;
    if (valueClass.formOf && !hooks.print && valueClass.formOf(value, this) !== "plain") return false;
    const mark = this.output.hold();
    print(value, this);
    const first = this.output.firstAfter(mark);
    const isClear = first !== undefined && first !== (value instanceof Type ? 33 : 35);
    this.output.release(mark, isClear);
    return isClear;
  }

  /** `{name = value, ...}`, in the order given. */
  printDictionary(entries: Iterable<readonly [string, Attribute]>): void {
    this.write("{");
    this.printList(entries, ([name, value]) => {
      this.printKeywordOrString(name);
      if (value instanceof UnitAttr) return;
      this.write(" = ");
      this.printAttribute(value);
    });
    this.write("}");
  }

  /**
   * Runs `printBody`, unless `value` is already being printed further out. Returns whether it ran. For recursive types.
   */
  unlessOpen(value: Interned, printBody: () => void): boolean {
    if (this.openCycles.has(value)) return false;
    this.openCycles.add(value);
    printBody();
    this.openCycles.delete(value);
    return true;
  }

  /** The text that `print` writes, which is then not part of the output. */
  capture(print: () => void): string {
    return this.output.capture(print);
  }
}
