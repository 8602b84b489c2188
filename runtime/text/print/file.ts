import type { Context } from "../../core/context.js";
import { DiagnosticError } from "../../core/diagnostics.js";
import { type Attribute, Type } from "../../core/interned.js";
import { withinStack } from "../../core/limits.js";
import { externalResourcesOf, type ResourceValue } from "../../ir/external-resources.js";
import type { Operation } from "../../ir/operation.js";
import { verify } from "../../verify/verify.js";
import { quoteString } from "../escapes.js";
import { type Alias, findAliases } from "./aliases.js";
import { printAttributeInFull } from "./attribute.js";
import { printHex } from "./elements.js";
import { OpPrinter } from "./op-printer.js";
import { Printer, type PrintOptions } from "./printer.js";
import { printTypeInFull } from "./type.js";
import { ValueNames } from "./value-names.js";

/** Prints an op as UTF-8 chunks. An op with no parent prints as a whole file, with its aliases and resources. */
export function printFile(op: Operation, write: (chunk: Uint8Array) => void, options: PrintOptions): void {
  withinStack(() => printRoot(op, write, options));
}

function printRoot(op: Operation, write: (chunk: Uint8Array) => void, given: PrintOptions): void {
  let scope = op;
  while (scope.parentOp && !(given.localScope && scope.info.isIsolatedFromAbove)) scope = scope.parentOp;
  // Custom printers may assume valid IR, so invalid IR prints in the generic form.
  const options = given.generic || given.assumeVerified || isValid(scope) ? given : { ...given, generic: true };
  const printer = new OpPrinter(op.context, options, write);
  printer.names = new ValueNames(scope, options.generic ?? false, scope === op);
  if (op.parentOp || options.localScope) printer.printStatement(op);
  else {
    const aliases = findAliases(op, options);
    printAliases(
      printer,
      aliases.filter(({ isKept }) => isKept),
    );
    for (const { value, name, isKept } of aliases) if (!isKept) printer.aliases.set(value, name);
    printer.forgetTexts();
    printAliases(
      printer,
      aliases.filter(({ isDeferred, isKept }) => !isDeferred && !isKept),
    );
    printer.printStatement(op);
    printer.write("\n");
    printAliases(
      printer,
      aliases.filter(({ isDeferred }) => isDeferred),
    );
    printResources(printer, op);
  }
  printer.output.flush(1);
}

export function isValid(op: Operation): boolean {
  try {
    verify(op);
    return true;
  } catch (error) {
    if (error instanceof DiagnosticError) return false;
    throw error;
  }
}

/** An attribute or a type, with no aliases. */
export function textOfValue(context: Context, value: Attribute | Type): string {
  const printer = new Printer(context, {}, () => {});
  return printer.capture(() => (value instanceof Type ? printer.printType(value) : printer.printAttribute(value)));
}

function printAliases(printer: Printer, aliases: readonly Alias[]): void {
  for (const { name, value } of aliases) {
    printer.expanded = 0;
    printer.write(`${name} = `);
    // A recursive value cannot use aliases, since its own is not defined yet.
    if (value.hasTrait("IsMutable")) printer.write(String(value));
    else if (value instanceof Type) printTypeInFull(printer, value);
    else printAttributeInFull(printer, value, "never");
    printer.write("\n");
    printer.output.flush();
  }
}

type Group = readonly [name: string, entries: readonly (readonly [key: string, value: ResourceValue])[]];

function textLength(value: ResourceValue): number {
  return typeof value === "object"
    ? 2 * value.data.length + 12
    : typeof value === "string"
      ? quoteString(value).length
      : String(value).length;
}

function printResources(printer: Printer, root: Operation): void {
  const { elideResourcesAbove = Infinity } = printer.options;
  const kept = (groups: readonly Group[]): Group[] =>
    groups
      .map(([name, entries]): Group => [name, entries.filter(([, value]) => textLength(value) <= elideResourcesAbove)])
      .filter(([, entries]) => entries.length > 0);
  const blobs = [...printer.resources].flatMap(({ key, blob }) => (blob ? [[key, blob] as const] : []));
  const sections = [
    ["dialect_resources", kept([["builtin", blobs]])] as const,
    [
      "external_resources",
      kept([...externalResourcesOf(root)].map(([name, entries]) => [name, [...entries]])),
    ] as const,
  ].filter(([, groups]) => groups.length > 0);
  if (sections.length === 0) return;

  const printEntries = <T>(entries: readonly (readonly [string, T])[], printValue: (value: T) => void): void => {
    printer.indented(() =>
      printer.printList(
        entries,
        ([key, value]) => {
          printer.newline();
          printer.printKeywordOrString(key);
          printer.write(": ");
          printValue(value);
        },
        ",",
      ),
    );
    printer.newline();
  };
  const braced =
    <T>(printValue: (value: T) => void) =>
    (entries: readonly (readonly [string, T])[]): void => {
      printer.write("{");
      printEntries(entries, printValue);
      printer.write("}");
    };
  printer.write("\n{-#");
  printEntries(sections, braced(braced((value: ResourceValue) => printResourceValue(printer, value))));
  printer.write("#-}\n");
}

function printResourceValue(printer: Printer, value: ResourceValue): void {
  if (typeof value !== "object") printer.write(typeof value === "string" ? quoteString(value) : String(value));
  else
    printHex(
      printer,
      Uint8Array.from([0, 8, 16, 24], (shift) => value.alignment >>> shift),
      value.data,
    );
}
