// Warns of misspelt hook names. Such a hook is never called, and nothing at run time says so.
import type { AttrOrTypeHooks, DialectHooks, OpHooks } from "odsgen/hooks";
import type { Operation } from "odsgen/runtime";
import type { ClassDefinition, Dialect } from "../model/index.js";
import type { Diagnostic } from "../support/diagnostics.js";
import { readText } from "../support/node/read-text.js";
import { didYouMean } from "../support/suggest.js";
import type { WrittenHook } from "./read.js";

/** The `Record` type makes the compiler check that each list below matches the runtime's interface. */
const namesOf = <Hooks>(names: Record<keyof Hooks, 0>): string[] => Object.keys(names);

const OP_HOOKS = namesOf<OpHooks<Operation>>({
  parse: 0,
  print: 0,
  canPrint: 0,
  inferResultTypes: 0,
  defaultDialect: 0,
  readProperties: 0,
  writeProperties: 0,
  nameResults: 0,
  verify: 0,
  verifyRegions: 0,
  verifySymbolUses: 0,
  acceptsResultTypes: 0,
  nameBlockArguments: 0,
  nameBlocks: 0,
  successorOperands: 0,
  signature: 0,
  isDeclaration: 0,
  isGraphRegion: 0,
  memoryEffects: 0,
  keepsConstants: 0,
  fold: 0,
});

const VALUE_HOOKS = namesOf<AttrOrTypeHooks<unknown>>({
  parse: 0,
  print: 0,
  verify: 0,
  verifyEncoding: 0,
  alias: 0,
  valueName: 0,
  identity: 0,
});

const DIALECT_HOOKS = namesOf<NonNullable<DialectHooks["dialect"]>>({
  allowsUnknownOps: 0,
  parseAttribute: 0,
  parseType: 0,
  print: 0,
  alias: 0,
  verifyOpAttribute: 0,
  verifyArgumentAttribute: 0,
  verifyResultAttribute: 0,
  externalModels: 0,
  readAttribute: 0,
  readType: 0,
  writeAttribute: 0,
  writeType: 0,
  upgrade: 0,
  downgrade: 0,
  materializeConstant: 0,
});

export const UNNEEDED = "no definition needs";

/** Which hooks these groups need depends on what translates, so an unrequested name may be spare and not misspelt. */
const OPEN_GROUPS = ["custom", "parameters", "properties", "predicates", "functions", "bytecode", "traits"];

/** The names that something would call, by group. */
function knownHooks(dialect: Dialect): Map<string, string[]> {
  const known = new Map<string, string[]>([...OPEN_GROUPS.map((group): [string, string[]] => [group, []])]);
  const add = (group: string, names: readonly string[]): void =>
    void known.set(group, [...(known.get(group) ?? []), ...names]);
  const addClass = ({ className, interfaces, traits }: ClassDefinition, standard: readonly string[]): void => {
    add(className, [...standard, ...interfaces.flatMap((each) => each.interface.methods.map(({ name }) => name))]);
    known.get("traits")?.push(...traits);
  };
  add("dialect", DIALECT_HOOKS);
  for (const op of dialect.ops) addClass(op, OP_HOOKS);
  for (const value of [...dialect.attributes, ...dialect.types]) addClass(value, VALUE_HOOKS);
  for (const { name, methods } of dialect.interfaces)
    add(
      name,
      methods.map((method) => method.name),
    );
  for (const { group, name } of dialect.hooks) add(group, [name]);
  return known;
}

export function warnOfMisspeltHooks(dialect: Dialect, written: readonly WrittenHook[]): Diagnostic[] {
  if (written.length === 0) return [];
  const known = knownHooks(dialect);
  const strayGroups = new Set<string>();
  const warn = (subject: string, { file, offset }: WrittenHook["place"], notes: Diagnostic["notes"]): Diagnostic[] => {
    const location = { file: { path: file, text: readText(file) }, offset };
    return [{ severity: "warning", message: `${UNNEEDED} ${subject}`, location, notes }];
  };
  return written.flatMap(({ group, name, place, groupPlace }) => {
    const names = known.get(group);
    if (group === "*" || strayGroups.has(group)) return [];
    if (!names) {
      strayGroups.add(group);
      return warn(`the hooks of '${group}'`, groupPlace, didYouMean(group, known.keys()));
    }
    if (name === "*" || names.includes(name)) return [];
    const isOpen = OPEN_GROUPS.includes(group);
    const isWritten = (other: string): boolean => written.some((each) => each.group === group && each.name === other);
    const notes = didYouMean(name, isOpen ? names.filter((other) => !isWritten(other)) : names);
    return isOpen && notes.length === 0 ? [] : warn(`the hook '${group}.${name}'`, place, notes);
  });
}
