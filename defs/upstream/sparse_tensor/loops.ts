// The loops over iteration spaces. Their bodies take the carried values, then the coordinates, then the iterators.
import {
  type Assignment,
  itemAt,
  type OperationState,
  type OpHooks,
  type OpParser,
  type OpPrinter,
  parseArrowTypes,
  parseAssignments,
  parseUntypedArgument,
  present,
  printAssignments,
  printOptionalArrowTypes,
  type RegionArgument,
  resolveAssignments,
  sameValue,
  segmentSizes,
  type UntypedArgument,
  verifyEdge,
} from "odsgen/hooks";
import { ArrayAttr, IntegerAttr, i64, index, type Region, type Type, typesOf, type Value } from "odsgen/runtime";
import { type CoIterateOp, type IterateOp, IteratorType, IterSpaceType } from "../index.js";

type Loop = IterateOp | CoIterateOp;

/** `%a, _, %c`, in which `_` is a place that has no argument. */
type Places = readonly (UntypedArgument | undefined)[];

const MAX_PLACES = 64;

function parsePlaces(parser: OpParser): Places {
  const { offset } = parser;
  const places = parser.parseSeparated(() => (parser.consumeKeyword("_") ? undefined : parseUntypedArgument(parser)));
  if (places.length > MAX_PLACES) throw parser.error(`this list can have ${MAX_PLACES} entries at most`, offset);
  return places;
}

/** A bit for each place that has an argument. */
function maskOf({ context }: OpParser, places: Places): IntegerAttr {
  const bits = places.reduce((mask, place, at) => (place ? mask | (1n << BigInt(at)) : mask), 0n);
  return IntegerAttr.get(context, { type: i64(context), value: BigInt.asIntN(MAX_PLACES, bits) });
}

function placesIn(mask: bigint): number[] {
  return Array.from({ length: MAX_PLACES }, (_, at) => at).filter((at) => (mask >> BigInt(at)) & 1n);
}

function printPlaces(printer: OpPrinter, length: number, used: readonly number[], values: readonly Value[]): void {
  const nameAt = (at: number): string => (used.includes(at) ? printer.nameOf(itemAt(values, used.indexOf(at))) : "_");
  printer.write(Array.from({ length }, (_, at) => nameAt(at)).join(", "));
}

function iteratorOver({ context, encoding, loLvl, hiLvl }: IterSpaceType): IteratorType {
  return IteratorType.get(context, { encoding, loLvl, hiLvl });
}

interface Clauses {
  readonly coordinates: readonly RegionArgument[];
  readonly assignments: readonly Assignment[] | undefined;
}

/** `at(%i, _) iter_args(%a = %x) :` */
function parseClauses(parser: OpParser, state: OperationState): Clauses {
  let places: Places = [];
  if (parser.consumeKeyword("at")) {
    parser.expect("(");
    if (!parser.at(")")) places = parsePlaces(parser);
    parser.expect(")");
  }
  state.setProperty("crdUsedLvls", maskOf(parser, places));
  const assignments = parser.consumeKeyword("iter_args") ? parseAssignments(parser) : undefined;
  parser.expect(":");
  const type = index(parser.context);
  return { assignments, coordinates: places.flatMap((place) => (place ? [{ ...place, type }] : [])) };
}

/** `-> types`, if values are carried. Returns the arguments that come before the iterators. */
function parseResults(
  parser: OpParser,
  state: OperationState,
  { assignments, coordinates }: Clauses,
): RegionArgument[] {
  if (assignments) state.addResultTypes(parseArrowTypes(parser));
  return [...resolveAssignments(parser, state, assignments ?? [], state.resultTypes), ...coordinates];
}

function parseBody(parser: OpParser, state: OperationState, entryArguments: readonly RegionArgument[]): void {
  parser.ensureTerminator(state.addRegion(parser.parseRegion({ arguments: entryArguments })), state);
}

const depthOf = ({ loLvl, hiLvl }: IterSpaceType): number => Math.min(Number(hiLvl - loLvl), MAX_PLACES);

function printClauses(printer: OpPrinter, op: Loop, space: IterSpaceType): void {
  const entryArguments = op.regions[0]?.arguments ?? [];
  const used = placesIn(op.crdUsedLvls);
  if (used.length > 0) {
    printer.write(" at(");
    printPlaces(printer, depthOf(space), used, entryArguments.slice(op.initArgs.length));
    printer.write(")");
  }
  printAssignments(printer, entryArguments, op.initArgs, " iter_args");
  printer.write(" : ");
}

function printBody(printer: OpPrinter, region: Region): void {
  printer.write(" ");
  printer.printRegion(region, { entryArguments: false, terminator: "unlessImplicit" });
}

/** Whether the text would give a body the arguments that it has. */
function bodyReadsBack(op: Loop, region: Region, first: IterSpaceType, spaces: readonly IterSpaceType[]): boolean {
  const used = placesIn(op.crdUsedLvls);
  const carried = typesOf(op.initArgs);
  const implied: Type[] = [...carried, ...used.map(() => index(op.context)), ...spaces.map(iteratorOver)];
  return (
    used.every((level) => level < depthOf(first)) &&
    sameValue(carried, typesOf(op.results)) &&
    sameValue(implied, typesOf(region.arguments))
  );
}

/** `%it in %space at(%i) iter_args(%a = %x) : space -> types { ... }` */
export const iterate: OpHooks<IterateOp> = {
  parse(parser, state) {
    const iterator = parseUntypedArgument(parser);
    parser.expectKeyword("in");
    const space = parser.parseOperand();
    const clauses = parseClauses(parser, state);
    const type = parser.parseTypeOf(IterSpaceType);
    parser.addOperand(state, space, type);
    parseBody(parser, state, [...parseResults(parser, state, clauses), { ...iterator, type: iteratorOver(type) }]);
    parser.parseAttrDict(state);
  },
  print(op, printer) {
    const { iterSpace, region } = op;
    const iterator = present(region.arguments.at(-1), "the loop's iterator");
    printer.write(` ${printer.nameOf(iterator)} in ${printer.nameOf(iterSpace)}`);
    printClauses(printer, op, iterSpace.type);
    printer.printType(iterSpace.type);
    printer.write(" ");
    printOptionalArrowTypes(printer, typesOf(op.results));
    printBody(printer, region);
    printer.printAttrDict(op, ["crdUsedLvls"]);
  },
  canPrint: (op) => bodyReadsBack(op, op.region, op.iterSpace.type, [op.iterSpace.type]),
};

/** Checks the values that a loop carries into its body, around it, and out of it. */
export function verifyCarriedValues(op: IterateOp): void {
  const { initArgs, region, results } = op;
  const count = region.arguments.length - placesIn(op.crdUsedLvls).length - 1;
  verifyEdge(op, "into its body", initArgs, region.arguments.slice(0, Math.max(count, 0)));
  verifyEdge(op, "from its initial values to its results", initArgs, results);
  verifyEdge(op, "from its body to its results", region.entryBlock.lastOp?.operands ?? [], results);
}

/** For each case, the places of the spaces that it has iterators into. */
function casesOf(op: CoIterateOp): number[][] {
  return op.cases.value.map((mask) => (mask instanceof IntegerAttr ? placesIn(mask.value) : []));
}

/** `(%a, %b) at(%i) iter_args(%c = %x) : (spaces) -> types`, and then each `case %it, _ { ... }` */
export const coIterate: OpHooks<CoIterateOp> = {
  parse(parser, state) {
    const spaces = parser.parseList("(", () => parser.parseOperand());
    const clauses = parseClauses(parser, state);
    const types = parser.parseList("(", () => parser.parseTypeOf(IterSpaceType));
    parser.addOperands(state, spaces, types);
    const leading = parseResults(parser, state, clauses);
    state.setProperty("operandSegmentSizes", segmentSizes(parser.context, [spaces, state.resultTypes]));
    const cases: IntegerAttr[] = [];
    while (parser.consumeKeyword("case")) {
      const { offset } = parser;
      const places = parsePlaces(parser);
      if (places.length > types.length) throw parser.error("this case has more entries than there are spaces", offset);
      const iterators = places.flatMap((place, at) =>
        place ? [{ ...place, type: iteratorOver(itemAt(types, at)) }] : [],
      );
      cases.push(maskOf(parser, places));
      parseBody(parser, state, [...leading, ...iterators]);
    }
    state.setProperty("cases", ArrayAttr.get(parser.context, { value: cases }));
    parser.parseAttrDict(state);
  },
  print(op, printer) {
    const { iterSpaces, caseRegions } = op;
    printer.write(" ");
    printer.printOperandGroups([iterSpaces]);
    printClauses(printer, op, itemAt(iterSpaces, 0).type);
    printer.printTypeGroups([iterSpaces]);
    printOptionalArrowTypes(printer, typesOf(op.results));
    casesOf(op).forEach((used, position) => {
      const region = itemAt(caseRegions, position);
      printer.newline();
      printer.write("case ");
      printPlaces(printer, iterSpaces.length, used, region.arguments.slice(region.arguments.length - used.length));
      printBody(printer, region);
    });
    printer.printAttrDict(op, ["cases", "crdUsedLvls", "operandSegmentSizes"]);
  },
  canPrint(op) {
    const spaces = typesOf(op.iterSpaces);
    const cases = casesOf(op);
    const readsBack = (used: readonly number[], position: number): boolean =>
      used.every((at) => at < spaces.length) &&
      bodyReadsBack(
        op,
        itemAt(op.caseRegions, position),
        itemAt(spaces, 0),
        used.map((at) => itemAt(spaces, at)),
      );
    if (spaces.length === 0 || spaces.length > MAX_PLACES) return false;
    // With no body, nothing names the coordinates or the carried values.
    if (cases.length === 0 && (op.crdUsedLvls !== 0n || op.initArgs.length + op.results.length > 0)) return false;
    return cases.length === op.caseRegions.length && cases.every(readsBack);
  },
};
