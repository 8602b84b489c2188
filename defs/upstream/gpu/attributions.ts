// `workgroup(%a : memref<...>) private(%b : memref<...>)`: buffers that a body gets after its other arguments.
import {
  dictionaryArray,
  itemAt,
  type OperationState,
  type OpParser,
  type OpPrinter,
  type RegionArgument,
} from "odsgen/hooks";
import { ArrayAttr, DictionaryAttr, IntegerAttr, i64, integerAttr, type Operation, type Value } from "odsgen/runtime";

const SPACES = ["workgroup", "private"] as const;
type Space = (typeof SPACES)[number];

const WORKGROUP_COUNT = "workgroup_attributions";
const holderOf = (space: Space): string => `${space}_attrib_attrs`;

/** The attributes that `workgroup(...)` and `private(...)` imply. The printed dictionary leaves them out. */
export const SPELLED_BY_ATTRIBUTIONS = [WORKGROUP_COUNT, ...SPACES.map(holderOf)];

export function parseAttributions(parser: OpParser, state: OperationState): RegionArgument[] {
  const { context } = parser;
  return SPACES.flatMap((space) => {
    const allowsAttributes = state.info.propertyNames.includes(holderOf(space));
    const parseBuffer = (): RegionArgument => parser.parseArgument({ allowsAttributes });
    const buffers = parser.consumeKeyword(space) ? parser.parseList("(", parseBuffer) : [];
    if (space === "workgroup") state.setAttribute(WORKGROUP_COUNT, integerAttr(i64(context), buffers.length));
    state.setAttribute(holderOf(space), dictionaryArray(context, buffers));
    return buffers;
  });
}

function workgroupCount(op: Operation): number {
  const count = op.getAttribute(WORKGROUP_COUNT);
  return count instanceof IntegerAttr ? Number(count.value) : 0;
}

/** `first` is the number of arguments that are not buffers. */
function buffersIn(op: Operation, space: Space, first: number): readonly Value[] {
  const boundary = first + workgroupCount(op);
  const body = itemAt(op.regions, 0);
  return space === "workgroup" ? body.arguments.slice(first, boundary) : body.arguments.slice(boundary);
}

export function printAttributions(printer: OpPrinter, op: Operation, first: number): void {
  for (const space of SPACES) {
    const buffers = buffersIn(op, space, first);
    const dictionaries = op.getAttribute(holderOf(space));
    if (buffers.length === 0) continue;
    printer.write(` ${space}(`);
    printer.printList(buffers, (buffer, index) => {
      printer.write(`${printer.nameOf(buffer)} : `);
      printer.printType(buffer.type);
      const attributes = dictionaries instanceof ArrayAttr ? dictionaries.value[index] : undefined;
      if (attributes instanceof DictionaryAttr) printer.printOptionalDictionary(attributes.value);
    });
    printer.write(")");
  }
}

export function verifyAttributions(op: Operation, first: number): void {
  const needed = first + workgroupCount(op);
  const { length } = itemAt(op.regions, 0).arguments;
  if (length < needed) throw op.error(`needs at least ${needed} arguments in its body, but has ${length}`);
}

export function canPrintAttributions(op: Operation, first: number): boolean {
  const count = op.getAttribute(WORKGROUP_COUNT);
  const fits = (space: Space): boolean => {
    const list = op.getAttribute(holderOf(space));
    const isProperty = !op.attributes.has(holderOf(space));
    return (
      !list || (isProperty && list instanceof ArrayAttr && list.value.length <= buffersIn(op, space, first).length)
    );
  };
  const isCount = count instanceof IntegerAttr && count.type === i64(op.context) && count.value >= 0n;
  return (!count || isCount) && SPACES.every(fits);
}
