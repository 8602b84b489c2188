// Clauses that bind the arguments of the region after them: `private(@recipe %a -> %argument : type) {...}`.
import { itemAt, type OpParser, type OpPrinter, sameValue } from "odsgen/hooks";
import {
  type ArrayAttr,
  type DenseBoolArrayAttr,
  type DenseI64ArrayAttr,
  type Region,
  type Type,
  typesOf,
  type UnitAttr,
  type Value,
} from "odsgen/runtime";
import type { Hooks, ReductionModifierAttr } from "../index.js";
import { ClauseReader, type Optional } from "./read-bindings.js";

interface Clause {
  readonly keyword: string;
  readonly values: readonly Value[];
  readonly symbols?: Optional<ArrayAttr>;
  readonly byReference?: Optional<DenseBoolArrayAttr>;
  readonly maps?: Optional<DenseI64ArrayAttr>;
  readonly modifier?: Optional<ReductionModifierAttr>;
  readonly barrier?: Optional<UnitAttr>;
}

function printClauses(printer: OpPrinter, region: Region, clauses: readonly Clause[]): void {
  let next = 0;
  for (const { keyword, values, symbols, byReference, maps, modifier, barrier } of clauses) {
    if (values.length === 0) continue;
    printer.write(`${keyword}(${modifier ? `mod: ${modifier.value}, ` : ""}`);
    printer.printList(values, (value, index) => {
      if (byReference?.values[index]) printer.write("byref ");
      if (symbols) printer.printAttribute(itemAt(symbols.value, index));
      printer.write(
        `${symbols ? " " : ""}${printer.nameOf(value)} -> ${printer.nameOf(itemAt(region.arguments, next++))}`,
      );
      if (maps && maps.values[index] !== -1n) printer.write(` [map_idx=${maps.values[index]}]`);
    });
    printer.write(" : ");
    printer.printTypesOf(values);
    printer.write(barrier ? ") private_barrier " : ") ");
  }
  printer.printRegion(region, { entryArguments: false });
}

function isWhole(clause: Clause): boolean {
  const { values, symbols, byReference, maps, modifier, barrier } = clause;
  if (values.length === 0 && (modifier || barrier)) return false;
  if ("symbols" in clause && (symbols?.value.length ?? 0) !== values.length) return false;
  return [byReference, maps].every((array) => !array || array.values.length === values.length);
}

/** Makes the hooks that print a directive, from a function that groups its arguments into clauses. */
function printing<Arguments extends unknown[]>(clausesOf: (...args: Arguments) => Clause[]) {
  return {
    print: (printer: OpPrinter, _op: unknown, region: Region, ...args: Arguments): void =>
      printClauses(printer, region, clausesOf(...args)),
    canPrint(_op: unknown, region: Region, ...args: Arguments): boolean {
      const clauses = clausesOf(...args);
      const bound = clauses.flatMap(({ values }) => values);
      return clauses.every(isWhole) && sameValue(typesOf(bound), typesOf(region.arguments));
    },
  };
}

type Typed = [values: readonly Value[], types: readonly Type[]];
type Privates = [...Typed, symbols: Optional<ArrayAttr>, barrier: Optional<UnitAttr>];
type Reductions = [...Typed, byReference: Optional<DenseBoolArrayAttr>, symbols: Optional<ArrayAttr>];

const privates = (...[values, , symbols, barrier]: Privates): Clause => ({
  keyword: "private",
  values,
  symbols,
  barrier,
});

const reductions = (keyword: string, ...[values, , byReference, symbols]: Reductions): Clause => ({
  keyword,
  values,
  byReference,
  symbols,
});

function privatesAndReductions(
  ...[values, types, symbols, barrier, modifier, ...reduced]: [
    ...Privates,
    Optional<ReductionModifierAttr>,
    ...Reductions,
  ]
): Clause[] {
  return [privates(values, types, symbols, barrier), { ...reductions("reduction", ...reduced), modifier }];
}

function inReductionsAndPrivates(
  ...[values, types, byReference, symbols, ...rest]: [...Reductions, ...Privates]
): Clause[] {
  return [reductions("in_reduction", values, types, byReference, symbols), privates(...rest)];
}

const reading =
  <Parsed>(read: (clauses: ClauseReader) => Parsed) =>
  (parser: OpParser): Parsed =>
    read(new ClauseReader(parser));

export const bindingClauses: NonNullable<Hooks["custom"]> = {
  PrivateRegion: {
    parse: reading((next) => next.withRegion(...next.privates())),
    ...printing((...args: Privates) => [privates(...args)]),
  },
  PrivateReductionRegion: {
    parse: reading((next) => next.withRegion(...next.privates(), ...next.modifiedReductions())),
    ...printing(privatesAndReductions),
  },
  InReductionPrivateRegion: {
    parse: reading((next) => next.withRegion(...next.reductions("in_reduction"), ...next.privates())),
    ...printing(inReductionsAndPrivates),
  },
  InReductionPrivateReductionRegion: {
    parse: reading((next) =>
      next.withRegion(...next.reductions("in_reduction"), ...next.privates(), ...next.modifiedReductions()),
    ),
    ...printing(
      (
        ...[values, types, byReference, symbols, ...rest]: [...Reductions, ...Parameters<typeof privatesAndReductions>]
      ) => [reductions("in_reduction", values, types, byReference, symbols), ...privatesAndReductions(...rest)],
    ),
  },
  TaskReductionRegion: {
    parse: reading((next) => next.withRegion(...next.reductions("task_reduction"))),
    ...printing((...args: Reductions) => [reductions("task_reduction", ...args)]),
  },
  UseDeviceAddrUseDevicePtrRegion: {
    parse: reading((next) => next.withRegion(...next.plain("use_device_addr"), ...next.plain("use_device_ptr"))),
    ...printing((...[addresses, , pointers]: [...Typed, ...Typed]) => [
      { keyword: "use_device_addr", values: addresses },
      { keyword: "use_device_ptr", values: pointers },
    ]),
  },
  TargetOpRegion: {
    parse: reading((next) =>
      next.withRegion(
        ...next.plain("has_device_addr"),
        ...next.plain("host_eval"),
        ...next.reductions("in_reduction"),
        ...next.plain("map_entries"),
        ...next.mappedPrivates(),
      ),
    ),
    ...printing((...args: [...Typed, ...Typed, ...Reductions, ...Typed, ...Privates, Optional<DenseI64ArrayAttr>]) => {
      const [addresses, , evaluated, , reduced, , byReference, recipes, mapped, , values, , symbols, barrier, maps] =
        args;
      return [
        { keyword: "has_device_addr", values: addresses },
        { keyword: "host_eval", values: evaluated },
        { keyword: "in_reduction", values: reduced, byReference, symbols: recipes },
        { keyword: "map_entries", values: mapped },
        { keyword: "private", values, symbols, barrier, maps },
      ];
    }),
  },
};
