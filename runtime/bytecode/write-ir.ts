import { DictionaryAttr, UnknownLoc } from "../../generated/builtin/index.js";
import { invalid, withPlace } from "../core/diagnostics.js";
import type { Attribute } from "../core/interned.js";
import { tooDeep } from "../core/limits.js";
import { Location } from "../core/location.js";
import type { Block } from "../ir/block.js";
import type { OpInfo } from "../ir/definition/op-info.js";
import type { Operation } from "../ir/operation.js";
import type { Region } from "../ir/region.js";
import type { Value } from "../ir/value.js";
import { ValueLabels } from "../ir/value-labels.js";
import { ByteWriter } from "./byte-writer.js";
import { Has, Section, Since } from "./format.js";
import { Entry } from "./numbering.js";
import { OpLayout } from "./op-layout.js";
import { FileOrder, writeUseOrders } from "./use-order.js";
import type { BytecodeWriter, ValueEntry } from "./writer.js";

/**
 * Writes ops in two passes. The first counts their attributes and types, so that those can be numbered for the second.
 */
export class IrWriter {
  readonly opNames: Map<OpInfo, Entry<OpLayout>> = new Map();
  /** The distinct sets of properties, each after its length. */
  readonly properties: ByteWriter = new ByteWriter();
  /** The number of each set of properties, keyed by its bytes. */
  readonly propertyNumbers: Map<string, number> = new Map();
  /** Each op's location, in the order of counting. The ops of a block are consecutive. */
  private readonly locations: ValueEntry[] = [];
  private readonly dictionaries = new Map<number, ValueEntry>();
  private readonly firstOpOf = new Map<Block, number>();
  /** Ops that were read from bytecode, or cloned, share their maps of attributes. */
  private readonly dictionaryByMap = new Map<ReadonlyMap<string, Attribute>, DictionaryAttr>();
  /** The ops whose regions use a value from outside. Every other op numbers the values in its regions from zero. */
  private readonly capturing = new Set<Operation>();
  private readonly order = new FileOrder();
  private readonly valueNumbers = new ValueLabels<number>();
  private blockNumbers: Map<Block, number> | undefined = undefined;
  private valueCount = 0;
  private depth = 0;

  constructor(
    private readonly writer: BytecodeWriter,
    private readonly root: Operation,
  ) {}

  /** The first pass. Its order breaks ties in numbering: a region's own ops, then their regions from last to first. */
  count(): void {
    const { writer } = this;
    const pending: Region[] = [];
    this.countOp(this.root, pending);
    for (let region = pending.pop(); region; region = pending.pop()) {
      for (const block of region.blocks) {
        for (const { location, type } of block.arguments) {
          writer.use(location);
          writer.use(type);
        }
        this.firstOpOf.set(block, this.locations.length);
        for (let op = block.firstOp; op; op = op.nextOp) this.countOp(op, pending);
      }
    }
  }

  write(): void {
    this.writer.writeVarInt(2);
    this.numberValues(this.root.results);
    this.writeOp(this.root, 0);
  }

  private countOp(op: Operation, pending: Region[]): void {
    const { writer } = this;
    try {
      const name = this.entryFor(op.info);
      const layout = name.value;
      name.uses++;
      for (const { type } of op.results) writer.use(type);
      const home = op === this.root ? undefined : op.parentBlock;
      for (const operand of op.operands) if (!home || operand.parentBlock !== home) this.capture(op, operand);
      this.countDictionary(layout.dictionaryOf(op));
      this.writeProperties(op, layout);
      writer.length = 0;
      const { locationOrigin: origin, sourceOffset } = op;
      this.locations.push(
        origin instanceof Location ? writer.use(origin) : writer.usePosition(origin.positionAt(sourceOffset)),
      );
    } catch (error) {
      throw withPlace(error, (message) => op.error(`cannot be written as bytecode: ${message}`));
    }
    for (const region of op.regions) pending.push(region);
  }

  private entryFor(info: OpInfo): Entry<OpLayout> {
    const known = this.opNames.get(info);
    if (known) return known;
    const dialect = this.writer.dialectNamed(info.dialectName);
    const entry = new Entry(new OpLayout(info, dialect, this.writer.formatVersion), dialect);
    entry.uses = 0;
    const owner = OpLayout.formerOwner(dialect, entry.value.name) ?? info.name;
    if (owner !== info.name) throw invalid(`in version ${dialect.version?.join(".")}, its name is that of '${owner}'`);
    this.opNames.set(info, entry);
    return entry;
  }

  private countDictionary(value: ReadonlyMap<string, Attribute>): void {
    if (value.size === 0) return;
    const dictionary = this.dictionaryByMap.get(value) ?? DictionaryAttr.get(this.writer.context, { value });
    this.dictionaryByMap.set(value, dictionary);
    this.dictionaries.set(this.locations.length, this.writer.use(dictionary));
  }

  /** Adds to `capturing` each op that encloses `user` but not the definition of `value`. */
  private capture(user: Operation, value: Value): void {
    const home = value.parentBlock?.parentRegion;
    for (let op: Operation | undefined = user; op === this.root || op.parentRegion !== home; ) {
      if (op === this.root && value.definingOp === op) return;
      op = op === this.root ? undefined : op.parentOp;
      if (!op) throw invalid("it uses a value that is defined outside the regions around it");
      this.capturing.add(op);
    }
  }

  /** Returns whether the op has properties to write. */
  private writeProperties(op: Operation, layout: OpLayout): boolean {
    const opaqueProperties = layout.info.definition ? undefined : op.opaqueProperties;
    if (layout.hasProperties) layout.writeProperties(op, this.writer);
    else if (!opaqueProperties) return false;
    else if (this.writer.formatVersion >= Since.properties) this.writer.writeAttribute(opaqueProperties);
    else throw invalid(`the properties of an unregistered op need format version ${Since.properties}`);
    return true;
  }

  /** Replaces the properties written since `start` with their number in the table. */
  private shareProperties(start: number): void {
    const { writer, propertyNumbers } = this;
    let key = "";
    for (let at = start; at < writer.length; at++) key += String.fromCharCode(writer.bytes[at]);
    const number = propertyNumbers.get(key) ?? propertyNumbers.size;
    if (number === propertyNumbers.size) {
      propertyNumbers.set(key, number);
      this.properties.writeBlob(writer.bytes.subarray(start, writer.length));
    }
    writer.length = start;
    writer.writeVarInt(number);
  }

  private writeOp(op: Operation, index: number): void {
    const { writer } = this;
    const { results, operands, successors, regions } = op;
    const name = this.entryFor(op.info);
    writer.writeVarInt(name.number);
    const partsAt = writer.length;
    writer.writeByte(0);
    writer.writeVarInt(this.locations[index].number);
    let parts = 0;
    const dictionary = this.dictionaries.get(index);
    if (dictionary) {
      parts |= Has.attributes;
      writer.writeVarInt(dictionary.number);
    }
    const { length } = writer;
    if (this.writeProperties(op, name.value)) {
      parts |= Has.properties;
      this.shareProperties(length);
    }
    if (results.length > 0) {
      parts |= Has.results;
      writer.writeVarInt(results.length);
      for (const { type } of results) writer.writeType(type);
    }
    if (operands.length > 0) {
      parts |= Has.operands;
      writer.writeVarInt(operands.length);
      for (const operand of operands) writer.writeVarInt(this.valueNumbers.get(operand) ?? 0);
    }
    if (successors.length > 0) {
      parts |= Has.successors;
      this.writeSuccessors(op);
    }
    if (writer.formatVersion >= Since.useOrders && writeUseOrders(writer, results, this.order, this.root))
      parts |= Has.useOrders;
    writer.bytes[partsAt] = regions.length > 0 ? parts | Has.regions : parts;
    if (regions.length > 0) this.writeRegions(op);
  }

  private writeSuccessors(op: Operation): void {
    const blocks = op === this.root ? [] : op.parentRegion?.blocks;
    this.blockNumbers ??= new Map(blocks?.map((block, number) => [block, number]));
    this.writer.writeList(op.successors, (block) => {
      const number = this.blockNumbers?.get(block);
      if (number === undefined) throw op.error("cannot be written as bytecode: it branches out of its region");
      this.writer.writeVarInt(number);
    });
  }

  private writeRegions(op: Operation): void {
    const { writer, valueNumbers, valueCount, blockNumbers } = this;
    const { limits } = writer.context;
    // Refuse nesting that the reader would refuse.
    if (this.depth++ > limits.nesting && op.regions.some((region) => !region.isEmpty))
      throw op.error(`cannot be written as bytecode: ${tooDeep(limits)}`);
    const isIsolated = !this.capturing.has(op);
    writer.writeVarInt(2 * op.regions.length + Number(isIsolated));
    const start = writer.length;
    const { size } = valueNumbers;
    for (const region of op.regions) {
      this.valueCount = isIsolated ? 0 : valueCount;
      this.blockNumbers = undefined;
      this.writeRegion(region);
    }
    if (isIsolated && writer.formatVersion >= Since.regionSections) writer.closeSection(Section.ir, start);
    valueNumbers.truncate(size);
    this.valueCount = valueCount;
    this.blockNumbers = blockNumbers;
    this.depth--;
  }

  private writeRegion({ blocks }: Region): void {
    const { writer, valueCount: first } = this;
    writer.writeVarInt(blocks.length);
    if (blocks.length === 0) return;
    const opCounts = blocks.map((block) => {
      let count = 0;
      this.numberValues(block.arguments);
      for (let op = block.firstOp; op; op = op.nextOp, count++) this.numberValues(op.results);
      return count;
    });
    writer.writeVarInt(this.valueCount - first);
    blocks.forEach((block, index) => {
      writer.writeVarInt(2 * opCounts[index] + Number(block.arguments.length > 0));
      if (block.arguments.length > 0) this.writeArguments(block);
      let next = this.firstOpOf.get(block) ?? 0;
      for (let op = block.firstOp; op; op = op.nextOp) this.writeOp(op, next++);
    });
  }

  private numberValues(values: readonly Value[]): void {
    for (const value of values) this.valueNumbers.set(value, this.valueCount++);
  }

  private writeArguments(block: Block): void {
    const { writer } = this;
    const isFlagged = writer.formatVersion >= Since.optionalArgumentLocations;
    writer.writeList(block.arguments, ({ type, location }) => {
      const hasLocation = !isFlagged || !(location instanceof UnknownLoc);
      const { number } = writer.use(type);
      writer.writeVarInt(isFlagged ? 2 * number + Number(hasLocation) : number);
      if (hasLocation) writer.writeAttribute(location);
    });
    if (writer.formatVersion < Since.useOrders) return;
    const partsAt = writer.length;
    writer.writeByte(0);
    if (writeUseOrders(writer, block.arguments, this.order, this.root)) writer.bytes[partsAt] = Has.useOrders;
  }
}
