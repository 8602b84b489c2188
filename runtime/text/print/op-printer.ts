import { compareStrings } from "../../core/bytes.js";
import type { Attribute } from "../../core/interned.js";
import type { Location } from "../../core/location.js";
import type { Block } from "../../ir/block.js";
import type { OpInfo } from "../../ir/definition/op-info.js";
import type { Operation } from "../../ir/operation.js";
import type { Region } from "../../ir/region.js";
import { type BlockArgument, typesOf, type Value } from "../../ir/value.js";
import { CustomForm } from "../formats/custom-form.js";
import { printLocation } from "./attribute.js";
import { Printer } from "./printer.js";
import { ValueNames } from "./value-names.js";

export interface PrintRegionOptions {
  /** Print the first block's label if it has arguments. Default true; turn it off where the op has printed them. */
  readonly entryArguments?: boolean;
  /**
   * Whether to print the first block's terminator. "unlessImplicit" omits one that the parser would add. Default true.
   */
  readonly terminator?: boolean | "unlessImplicit";
  /** Print the first block's label if it is empty, so that it is not read as no block. Default false. */
  readonly emptyBlock?: boolean;
}

/** Names to leave out of a dictionary. `false` entries are ignored, so that one can be `condition && name`. */
export type Elided = readonly (string | false)[];

type Entry = readonly [string, Attribute];

/** The properties and discardable attributes of an op, sorted by name. */
export function allAttributes(op: Operation, elided: Elided = []): Entry[] {
  const entries = propertyEntries(op, elided);
  if (op.attributes.size === 0) return entries;
  const natives = op.info.definition?.nativeProperties;
  const discardable = [...op.attributes].filter(([name]) => !elided.includes(name) || natives?.includes(name));
  return entries.length === 0 ? discardable : [...entries, ...discardable].sort(([a], [b]) => compareStrings(a, b));
}

/** Whether the op has any attribute to print. Most have none, so this avoids allocating a list. */
function hasAttributes({ info, slots, attributes }: Operation, elided: Elided): boolean {
  const names = info.propertyNames;
  for (let slot = 0; slot < names.length; slot++) if (slots[slot] && !elided.includes(names[slot])) return true;
  return attributes.size > 0;
}

function propertyEntries({ info, slots }: Operation, elided: Elided): Entry[] {
  const entries: Entry[] = [];
  const names = info.propertyNames;
  for (let slot = 0; slot < names.length; slot++) {
    const value = slots[slot];
    if (value && !elided.includes(names[slot])) entries.push([names[slot], value]);
  }
  return entries;
}

/** Whether an op holds nothing that would be lost if the parser had to add it back. */
function isBare(op: Operation): boolean {
  return (
    op.operands.length + op.results.length + op.regions.length + op.successors.length + op.attributes.size === 0 &&
    op.properties.size === 0
  );
}

/** Prints the custom form of ops. */
export class OpPrinter extends Printer {
  /** @internal */
  names = new ValueNames(undefined, true);
  private defaultDialect: string | undefined = "builtin";
  private readonly customForms = new Map<OpInfo, CustomForm>();

  printOperand(value: Value): void {
    const label = this.names.values.get(value);
    if (typeof label === "number") this.output.writeValueNumber(label);
    else if (label === undefined) this.write(this.nameOf(value));
    else {
      this.write("%");
      this.write(label);
    }
  }

  printOperands(values: readonly Value[]): void {
    for (let index = 0; index < values.length; index++) {
      if (index > 0) this.write(", ");
      this.printOperand(values[index]);
    }
  }

  /** `(%a, %b), (), (%c)` */
  printOperandGroups(groups: readonly (readonly Value[])[]): void {
    this.printList(groups, (group) => this.parenthesized(() => this.printOperands(group)));
  }

  printTypesOf(values: readonly Value[]): void {
    this.printTypes(typesOf(values));
  }

  /** `(i32, i32), (), (f32)` */
  printTypeGroups(groups: readonly (readonly Value[])[]): void {
    this.printList(groups, (group) => this.parenthesized(() => this.printTypesOf(group)));
  }

  /** A value's name with its `%`. */
  nameOf(value: Value): string {
    return this.names.nameOf(value);
  }

  printSuccessor(block: Block): void {
    this.write(this.names.blockName(block));
  }

  /** Prints ` {name = value, ...}` for the op's properties and attributes, except `elided`. Prints nothing if empty. */
  printAttrDict(op: Operation, elided: Elided = []): void {
    if (hasAttributes(op, elided)) this.printOptionalDictionary(allAttributes(op, elided));
  }

  /** Like `printAttrDict`, with the keyword `attributes` before the dictionary. */
  printAttrDictWithKeyword(op: Operation, elided: Elided = []): void {
    this.printOptionalDictionary(allAttributes(op, elided), " attributes ");
  }

  /** Prints `before` and the dictionary, or nothing if it is empty. */
  printOptionalDictionary(entries: readonly Entry[] | ReadonlyMap<string, Attribute>, before = " "): void {
    if (("size" in entries ? entries.size : entries.length) === 0) return;
    this.write(before);
    this.printDictionary(entries);
  }

  /** A space, and `<{name = value, ...}>` if any property is left. */
  printPropDict(op: Operation, elided: Elided = []): void {
    this.write(" ");
    this.printProperties(propertyEntries(op, elided), "<");
  }

  /** `%name: type {attributes} loc(...)` */
  printArgument(
    argument: BlockArgument,
    options: { readonly attributes?: ReadonlyMap<string, Attribute>; readonly omitType?: boolean } = {},
  ): void {
    this.printOperand(argument);
    if (!options.omitType) {
      this.write(": ");
      this.printType(argument.type);
    }
    this.printOptionalDictionary(options.attributes ?? []);
    if (this.options.debugInfo) this.printTrailingLocation(argument.location, false);
  }

  /** ` loc(...)`, if locations are printed. */
  printOptionalLocation(location: Location): void {
    if (this.options.debugInfo) this.printTrailingLocation(location, true);
  }

  /** Prints a region's arguments under the names of other values. The op must be isolated from above. */
  shadowArguments(region: Region, values: readonly (Value | undefined)[]): void {
    this.names.shadow(region, values);
  }

  printRegion(
    region: Region,
    { entryArguments = true, terminator = true, emptyBlock = false }: PrintRegionOptions = {},
  ): void {
    if (this.options.skipRegions) {
      this.write("{...}");
      return;
    }
    const { margin, defaultDialect } = this;
    const { blocks } = region;
    const predecessors = blocks.length > 1 || blocks[0]?.successors.length ? predecessorsIn(region) : undefined;
    this.defaultDialect = region.parentOp?.info.defaultDialect;
    this.write("{\n");
    blocks.forEach((block, index) => {
      const wouldVanish = !block.firstOp && (emptyBlock || (entryArguments && blocks.length > 1));
      const hasLabel = index > 0 || wouldVanish || (entryArguments && block.arguments.length > 0);
      if (hasLabel) this.printLabel(block, predecessors?.get(block) ?? []);
      const last = index === 0 && terminator !== true ? block.terminator : undefined;
      const omitted = last && (terminator === false || isBare(last)) ? last : undefined;
      this.margin = `${margin}  `;
      for (let op = block.firstOp; op && op !== omitted; op = op.nextOp) {
        this.printStatement(op);
        this.write("\n");
        this.output.flush();
      }
      this.margin = margin;
    });
    this.write(`${margin}}`);
    this.defaultDialect = defaultDialect;
  }

  /** @internal An op with its indentation, its results and its location. */
  printStatement(op: Operation): void {
    const { results } = op;
    this.expanded = 0;
    this.write(this.margin);
    if (results.length === 1) this.printOperand(results[0]);
    else if (results.length > 1) this.write(this.names.resultsOf(op));
    if (results.length > 0) this.write(" = ");
    this.printOperation(op);
    if (this.options.debugInfo) this.printTrailingLocation(op.location, true);
  }

  /** An op from its name on, in its custom form if it has one. */
  printOperation(op: Operation): void {
    if (op.regions.length > 0) this.names.prepare(op);
    const name = this.options.generic ? undefined : this.customName(op);
    if (name === undefined) {
      this.printString(op.name);
      this.printGenericForm(op);
    } else {
      this.write(name);
      op.info.behavior.print?.(op, this);
    }
  }

  /** Undefined if the op must print in the generic form. */
  private customName(op: Operation): string | undefined {
    const form = this.customFormOf(op.info);
    if (!form.canPrint(op, this)) return undefined;
    const name = op.info.dialectName === this.defaultDialect ? form.shortName : op.name;
    // With no results before it, the name could be read as a keyword of the op on the line above.
    const above = op.previousOp && op.results.length === 0 ? this.customFormOf(op.previousOp.info) : undefined;
    if (!above?.mayTake(name)) return name;
    return above.mayTake(op.name) ? undefined : op.name;
  }

  private customFormOf(info: OpInfo): CustomForm {
    let form = this.customForms.get(info);
    if (!form) {
      form = new CustomForm(info);
      this.customForms.set(info, form);
    }
    return form;
  }

  /** What follows the name in the generic form. */
  printGenericForm(op: Operation): void {
    this.parenthesized(() => this.printOperands(op.operands));
    if (op.successors.length > 0)
      this.write(`[${op.successors.map((block) => this.names.blockName(block)).join(", ")}]`);
    const inDictionary = op.info.definition?.propertiesInDictionary;
    const opaque = op.opaqueProperties;
    if (opaque) {
      this.write(" <");
      this.printAttribute(opaque);
      this.write(">");
    } else if (!inDictionary) this.printProperties(propertyEntries(op, []), " <");
    if (op.regions.length > 0) {
      this.write(" ");
      this.parenthesized(() => this.printList(op.regions, (region) => this.printRegion(region, { emptyBlock: true })));
    }
    this.printOptionalDictionary(inDictionary ? allAttributes(op) : op.attributes);
    this.write(" : ");
    this.printFunctionalType(typesOf(op.operands), typesOf(op.results));
  }

  /** @internal */
  protected printTrailingLocation(location: Location, allowsAlias: boolean): void {
    this.write(" ");
    printLocation(this, location, allowsAlias);
  }

  private parenthesized(print: () => void): void {
    this.write("(");
    print();
    this.write(")");
  }

  private printProperties(entries: readonly Entry[], open: string): void {
    this.printOptionalDictionary(entries, open);
    if (entries.length > 0) this.write(">");
  }

  private printLabel(block: Block, predecessors: readonly Block[]): void {
    this.write(this.margin + this.names.blockName(block));
    if (block.arguments.length > 0)
      this.parenthesized(() => this.printList(block.arguments, (argument) => this.printArgument(argument)));
    const names = predecessors.map((each) => this.names.blockName(each)).join(", ");
    const comment =
      predecessors.length > 1
        ? `${predecessors.length} preds: ${names}`
        : names
          ? `pred: ${names}`
          : block.isEntryBlock
            ? ""
            : "no predecessors";
    this.write(comment ? `:  // ${comment}\n` : ":\n");
  }
}

/** For each block, the source of each edge into it, in the region's order. */
export function predecessorsIn(region: Region): Map<Block, Block[]> {
  const predecessors = new Map<Block, Block[]>(region.blocks.map((block) => [block, []]));
  for (const block of region.blocks) for (const successor of block.successors) predecessors.get(successor)?.push(block);
  return predecessors;
}
