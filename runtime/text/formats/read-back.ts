// For a format that is not proven to read back: prints on trial, parses that text, and compares.
import { stringToBytes } from "../../core/bytes.js";
import { DiagnosticError, invalid } from "../../core/diagnostics.js";
import type { InternedClass } from "../../core/dialects/dialect.js";
import { type Attribute, classOf, Type } from "../../core/interned.js";
import { Source } from "../../core/source.js";
import { createOperation, type Operation } from "../../ir/operation.js";
import { Region } from "../../ir/region.js";
import { OperationState } from "../../ir/state.js";
import { typesOf, type Value } from "../../ir/value.js";
import { OpParser } from "../parse/op-parser.js";
import { nameOfUndefined } from "../parse/value-scopes.js";
import { printAttributeInFull } from "../print/attribute.js";
import { type Elided, OpPrinter } from "../print/op-printer.js";
import type { Printer } from "../print/printer.js";
import { printTypeInFull } from "../print/type.js";
import type { Form, ValueFormatChecks } from "./format-checks.js";

/** Prints as the real printer would, but leaves regions empty. */
class TrialPrinter extends OpPrinter {
  readonly forms = new Map<Attribute | Type, Form>();
  readonly aliasesByName = new Map<string, Attribute | Type>();
  /** The regions that were left empty, by their offset in the op's trial text. */
  readonly regions = new Map<number, Region>();
  start = 0;

  constructor(real: Printer) {
    super(real.context, real.options, () => {});
    for (const [value, name] of real.aliases) {
      this.aliases.set(value, name);
      this.aliasesByName.set(name, value);
    }
  }

  override printRegion(region: Region): void {
    this.regions.set(this.output.written - this.start, region);
    this.write("{\n}");
  }
}

class TrialParser extends OpParser {
  /** For each region that was read, the one that was printed there. */
  readonly originals = new Map<Region, Region>();

  constructor(
    private readonly printer: TrialPrinter,
    text: string,
  ) {
    const source = new Source("<printed>", stringToBytes(text));
    super(printer.context, source, source.bytes.length);
    this.aliases = printer.aliasesByName;
    for (const [attribute, id] of printer.distinctIds) this.distinctAttrs.set(BigInt(id), attribute);
    for (const resource of printer.resources) this.resources.set(resource.key, resource);
  }

  protected override parseNewRegion(): Region {
    const original = this.printer.regions.get(this.offset);
    if (!original) throw this.expected("a region");
    this.expect("{");
    this.expect("}");
    const region = new Region(this.context);
    if (!original.isEmpty) region.addBlock(typesOf(original.arguments));
    this.originals.set(region, original);
    return region;
  }

  /** Whether `check` holds, and finds no error in the text. */
  passes(check: () => boolean): boolean {
    const { context } = this;
    const { allowUnregisteredDialects } = context;
    // Text of an unloaded dialect must not make the trial fail.
    context.allowUnregisteredDialects = true;
    try {
      this.advance();
      return check();
    } catch (error) {
      if (error instanceof DiagnosticError) return false;
      throw error;
    } finally {
      context.allowUnregisteredDialects = allowUnregisteredDialects;
    }
  }
}

const trialPrinters = new WeakMap<Printer, TrialPrinter>();

/** Undefined if no trial is needed, because the printer elides data on purpose or its output is thrown away. */
function trialPrinterFor(printer: Printer): TrialPrinter | undefined {
  if (printer instanceof TrialPrinter) return printer;
  if (printer.isDryRun || printer.options.elideElementsAbove !== undefined) return undefined;
  const known = trialPrinters.get(printer);
  const trial = known?.aliases.size === printer.aliases.size ? known : new TrialPrinter(printer);
  trialPrinters.set(printer, trial);
  return trial;
}

/** Whether the op's custom form parses back to the same op. `atDefault` names properties that may come back unset. */
export function opReadsBack(op: Operation, printer: OpPrinter, atDefault: Elided = []): boolean {
  const trial = trialPrinterFor(printer);
  if (!trial) return true;
  const { info } = op;
  trial.names = printer.names;
  trial.regions.clear();
  trial.expanded = 0;
  trial.start = trial.output.written;
  const text = trial.capture(() => {
    trial.write("op");
    info.behavior.print?.(op, trial);
  });
  const parser = new TrialParser(trial, text + textAfter(op, printer));
  const state = new OperationState(info, parser.source);
  const end = stringToBytes(text).length;
  parser.resultCount = op.results.length;
  return parser.passes(() => {
    parser.expectKeyword("op");
    info.behavior.parse?.(parser, state);
    if (parser.offset < end || parser.previousEnd > end) return false;
    // The verifier has already checked the op's types against the inferred ones.
    if (state.inferResultTypes) state.resultTypes = typesOf(op.results);
    state.inferResultTypes = false;
    const copy = createOperation(state);
    const isSameValue = (read: Value, value: Value): boolean =>
      read.type === value.type && nameOfUndefined(read) === printer.nameOf(value).replace(/#0$/, "");
    // A region that is not in the text was either omitted or is built by a hook, so compare only emptiness.
    const isSameRegion = (read: Region, region: Region): boolean =>
      parser.originals.has(read) ? parser.originals.get(read) === region : read.isEmpty === region.isEmpty;
    return (
      allPairs(copy.operands, op.operands, isSameValue) &&
      allPairs(copy.results, op.results, (read, result) => read.type === result.type) &&
      allPairs(copy.regions, op.regions, isSameRegion) &&
      allPairs(copy.successors, op.successors, (read, block) => {
        return read === parser.scopes.useBlock(printer.names.blockName(block), 0);
      }) &&
      info.propertyNames.every(
        (name, slot) => copy.slots[slot] === op.slots[slot] || (!copy.slots[slot] && atDefault.includes(name)),
      ) &&
      copy.attributes.size === op.attributes.size &&
      [...op.attributes].every(([name, value]) => copy.attributes.get(name) === value)
    );
  });
}

/** Sample text for what follows the op in a file, to catch a parser that would consume too much. */
function textAfter({ nextOp, parentBlock, parentRegion }: Operation, printer: Printer): string {
  const afterBlock = parentRegion?.blocks.at(-1) === parentBlock ? "}" : "^next:";
  const nextLine = nextOp ? `${nextOp.results.length > 0 ? "%next = " : ""}"next.op"()` : afterBlock;
  return `${printer.options.debugInfo ? " loc(unknown)" : ""}\n${nextLine}`;
}

function allPairs<T>(first: readonly T[], second: readonly T[], test: (a: T, b: T) => boolean): boolean {
  return first.length === second.length && first.every((item, index) => test(item, second[index]));
}

/** The first form in which an attribute or a type reads back as itself. Throws if there is none. */
export function readableForm(value: Attribute | Type, printer: Printer): Form {
  const trial = trialPrinterFor(printer);
  // Skip mutable values, because parsing one would change it.
  if (!trial || value.hasTrait("IsMutable")) return "plain";
  const known = trial.forms.get(value);
  if (known) return known;
  const { definition, printGeneric }: InternedClass & ValueFormatChecks = classOf(value);
  const forms: readonly Form[] = printGeneric ? ["plain", "careful", "generic"] : ["plain", "careful"];
  for (const form of forms) {
    // The trial print calls `readableForm` again, and must get this form.
    trial.forms.set(value, form);
    trial.expanded = 0;
    const isType = value instanceof Type;
    const text = trial.capture(() =>
      isType ? printTypeInFull(trial, value) : printAttributeInFull(trial, value, "never"),
    );
    const parser = new TrialParser(trial, text);
    const readsBack = (): boolean => (isType ? parser.parseType() : parser.parseAttribute()) === value;
    if (parser.passes(() => readsBack() && parser.at("end"))) return form;
  }
  trial.forms.delete(value);
  throw invalid(`this '${definition.name}' cannot be printed: its format gives text that reads back as something else`);
}
