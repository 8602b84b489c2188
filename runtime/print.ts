// The public print functions. They are safe to call from a hook.
import { bytesToString } from "./core/bytes.js";
import type { Part } from "./core/context.js";
import { Block } from "./ir/block.js";
import type { Operation } from "./ir/operation.js";
import { Region } from "./ir/region.js";
import { hasHooksUnderWay, withHooksUnderWay } from "./ir/running-hooks.js";
import { isValid, printFile } from "./text/print/file.js";
import { OpPrinter } from "./text/print/op-printer.js";
import type { PrintOptions } from "./text/print/printer.js";
import { ValueNames } from "./text/print/value-names.js";

/** Prints an op as MLIR text. An op with no parent prints as a whole file, with its aliases and resources. */
export function print(op: Operation, options: PrintOptions = {}): string {
  const chunks: string[] = [];
  printTo(op, (chunk) => chunks.push(bytesToString(chunk)), options);
  return chunks.join("");
}

/** Like `print`, but passes UTF-8 chunks to `write`. Use it for text that is too long for one string. */
export function printTo(op: Operation, write: (chunk: Uint8Array) => void, options: PrintOptions = {}): void {
  // Inside a hook, use the generic form: it runs no op hooks and no verifier, so it cannot recurse.
  const chosen = hasHooksUnderWay(op) ? { ...options, generic: true } : options;
  withHooksUnderWay(op, () => printFile(op, write, chosen));
}

/** A value's name and type, a block with its label, or a region in its braces. Names are those of `String(op)`. */
export function printPart(part: Part): string {
  const isValue = !(part instanceof Block || part instanceof Region);
  const owner = isValue ? (part.parentBlock?.parentOp ?? part.definingOp) : part.parentOp;
  const context = isValue ? part.type.context : part.context;
  let scope = owner;
  while (scope?.parentOp && !scope.info.isIsolatedFromAbove) scope = scope.parentOp;
  const generic = !scope || hasHooksUnderWay(scope) || !isValid(scope);
  const chunks: string[] = [];
  const printer = new OpPrinter(context, { generic, localScope: true }, (chunk) => chunks.push(bytesToString(chunk)));
  const printAll = (): void => {
    printer.names = scope ? new ValueNames(scope, generic) : new LooseNames(part);
    if (isValue) printer.write(`${printer.nameOf(part)} : ${part.type}`);
    else if (part instanceof Region) printer.printRegion(part, { emptyBlock: true });
    else printBlock(printer, part);
  };
  if (scope) withHooksUnderWay(scope, printAll);
  else printAll();
  printer.output.flush(1);
  return chunks.join("");
}

/** Names the values and blocks of IR that belongs to no op yet. */
class LooseNames extends ValueNames {
  private argumentCount = 0;
  private resultCount = 0;

  constructor(part: Part) {
    super(undefined, true);
    const block = part instanceof Region ? undefined : part instanceof Block ? part : part.parentBlock;
    const region = part instanceof Region ? part : block?.parentRegion;
    for (const each of region?.blocks ?? (block ? [block] : [])) this.nameValuesIn(each);
  }

  override blockName(block: Block): string {
    return `^bb${block.parentRegion?.blocks.indexOf(block) ?? 0}`;
  }

  private nameValuesIn(block: Block): void {
    for (const argument of block.arguments) this.values.set(argument, `arg${this.argumentCount++}`);
    for (const op of block.ops) {
      for (const result of op.results) this.values.set(result, this.resultCount++);
      for (const inner of op.regions.flatMap(({ blocks }) => blocks)) this.nameValuesIn(inner);
    }
  }
}

function printBlock(printer: OpPrinter, block: Block): void {
  printer.write(printer.names.blockName(block));
  if (block.arguments.length > 0) {
    printer.write("(");
    printer.printList(block.arguments, (argument) => printer.printArgument(argument));
    printer.write(")");
  }
  printer.write(":");
  printer.indented(() => {
    for (let op = block.firstOp; op; op = op.nextOp) {
      printer.write("\n");
      printer.printStatement(op);
    }
  });
}
