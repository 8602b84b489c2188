import { DictionaryAttr } from "../../generated/builtin/index.js";
import { none } from "../builtin/type-helpers.js";
import { sortedByKey } from "../core/bytes.js";
import { cast } from "../core/casting.js";
import { invalid, plural, withPlace } from "../core/diagnostics.js";
import { limitNote, tooDeep } from "../core/limits.js";
import { Location } from "../core/location.js";
import { Block } from "../ir/block.js";
import { createOperation, type Operation } from "../ir/operation.js";
import { Region } from "../ir/region.js";
import { OperationState } from "../ir/state.js";
import type { Value } from "../ir/value.js";
import type { Span } from "./byte-reader.js";
import { Has, Section, Since } from "./format.js";
import { StoredPositions } from "./positions.js";
import type { FileOpName, Tables } from "./read-tables.js";
import { type BytecodeReader, notLoaded } from "./reader.js";
import { FileOrder, orderUses, readUseOrders, type Shuffle } from "./use-order.js";

const ALL_PARTS = 2 * Has.properties - 1;

/** Reads ops, with all that is inside them. */
export class IrReader {
  /** The values of the nearest isolated op, by number. A value that is used before its definition has a placeholder. */
  private values: (Value | undefined)[] = [];
  private nextValue = 0;
  /** A detached block whose arguments are the placeholders. */
  private readonly placeholderBlock: Block;
  private readonly positions: StoredPositions;
  /** The values whose uses were not linked in their final order. */
  private readonly unordered = new Map<Value, Shuffle | undefined>();

  constructor(
    private readonly reader: BytecodeReader,
    private readonly tables: Tables,
    private readonly isLazy: boolean,
    private depth = 0,
    /** How many more regions, blocks and values may be declared. Each takes at least a byte, so the size bounds it. */
    private room: number = tables.ir.end - tables.ir.start,
  ) {
    this.placeholderBlock = new Block(reader.context);
    this.positions = new StoredPositions(reader);
  }

  readFile(block: Block): void {
    const { reader } = this;
    reader.within(this.tables.ir, () => {
      const head = reader.readVarInt();
      if (head % 2 === 1) throw invalid("the top of a file has no arguments");
      for (let count = head / 2; count > 0; count--) this.readOp(block, []);
    });
    this.finish();
  }

  private finish(): void {
    const order = new FileOrder();
    for (const [value, shuffle] of this.unordered) {
      this.reader.at = shuffle?.at ?? this.reader.at;
      orderUses(value, order, shuffle);
    }
  }

  private readOp(block: Block, blocks: readonly Block[]): void {
    const { reader } = this;
    const { at } = reader;
    const name = reader.pick(this.tables.opNames, "op name");
    const { layout } = name;
    if (!layout.dialect.isLoaded && !reader.context.allowUnregisteredDialects)
      throw invalid(
        `the dialect of '${layout.name}' ${notLoaded(reader.context, layout.dialect.name)}, or allow unregistered dialects`,
      );
    const parts = reader.readByte();
    if (parts > ALL_PARTS) throw invalid(`'${layout.name}' has a part of no known kind`);
    const location = reader.readVarInt();
    const origin = this.positions.decode(location)
      ? this.positions
      : cast(reader.entryAt(reader.attributes, location), Location);
    const state = new OperationState(layout.info, origin, -at);
    const dictionary = parts & Has.attributes ? reader.readAttribute(DictionaryAttr) : undefined;
    if (parts & Has.properties) this.readProperties(name, state);
    const discardable = dictionary && layout.takeProperties(dictionary, state);
    layout.upgrade(state);
    if (parts & Has.results) {
      const count = reader.readVarInt();
      const { limits } = reader.context;
      if (count > limits.results) throw invalid(`these are too many results ${limitNote(limits, "results")}`);
      for (let index = 0; index < count; index++) state.resultTypes.push(reader.readType());
    }
    if (parts & Has.operands)
      for (let count = reader.readVarInt(); count > 0; count--) state.operands.push(this.readOperand());
    if (parts & Has.successors) state.successors = this.readSuccessors(blocks);
    const shuffles = parts & Has.useOrders ? readUseOrders(reader, state.resultTypes.length) : undefined;
    const regionHead = parts & Has.regions ? reader.readVarInt() : 0;
    if (regionHead > 1) state.regions = this.newRegions(Math.floor(regionHead / 2));

    const op = block.insert(createOperation(state));
    // Ops with the same dictionary can share its map, because no op changes the map in place.
    if (discardable)
      op.attributes = op.attributes.size === 0 ? discardable : sortedByKey([...discardable, ...op.attributes]);
    // Top-level ops have no enclosing region that declares their number of values.
    if (this.depth === 0) this.values.length += op.results.length;
    this.define(op.results, shuffles);
    if (regionHead > 1) this.readRegions(op, regionHead % 2 === 1);
  }

  private readProperties({ layout, wasRegistered }: FileOpName, state: OperationState): void {
    const { reader } = this;
    const { at: here, end } = reader;
    const span = reader.pick(this.tables.properties, "set of properties");
    const { at } = reader;
    const isKnown = layout.info.definition !== undefined;
    if (wasRegistered && !isKnown) {
      reader.at = here;
      const { name, isLoaded } = layout.dialect;
      const cause = isLoaded ? "has no op of that name here" : notLoaded(reader.context, name);
      throw invalid(`only the '${name}' dialect can decode the properties of '${layout.name}', and it ${cause}`);
    }
    reader.at = span.start;
    reader.end = span.end;
    try {
      if (wasRegistered) layout.readProperties(reader, state);
      else if (!isKnown) state.opaqueProperties = reader.readAttribute();
      else
        for (const [name, value] of layout.takeProperties(reader.readAttribute(DictionaryAttr), state))
          state.setAttribute(name, value);
      reader.leave(at, end);
    } catch (error) {
      throw withPlace(error, (cause) =>
        invalid(`cannot read the properties of '${layout.name}' as it is defined here: ${cause}`),
      );
    }
  }

  private readSuccessors(blocks: readonly Block[]): Block[] {
    return this.reader.readList(() => this.reader.pick(blocks, "block"));
  }

  private newRegions(count: number): Region[] {
    return this.reader.readList(() => new Region(this.reader.context), this.makeRoomFor(count));
  }

  private makeRoomFor(count: number): number {
    this.room -= count;
    if (this.room < 0) throw invalid("the ops declare more regions, blocks and values than the file can hold");
    return count;
  }

  private readOperand(): Value {
    const number = this.reader.readVarInt();
    const value =
      this.reader.pick(this.values, "value", number) ?? this.placeholderBlock.addArgument(none(this.reader.context));
    this.values[number] = value;
    return value;
  }

  private define(values: readonly Value[], shuffles: readonly (readonly [number, Shuffle])[] | undefined): void {
    if (this.nextValue + values.length > this.values.length) throw invalid("a region has more values than it declares");
    for (let index = 0; index < values.length; index++) {
      const standIn = this.values[this.nextValue];
      this.values[this.nextValue++] = values[index];
      if (!standIn) continue;
      standIn.replaceAllUsesWith(values[index]);
      this.unordered.set(values[index], undefined);
    }
    if (shuffles) for (const [index, shuffle] of shuffles) this.unordered.set(values[index], shuffle);
  }

  private readRegions(op: Operation, isIsolated: boolean): void {
    const { reader, values } = this;
    const readAll = (): void => op.regions.forEach((region) => void this.readRegion(region));
    if (isIsolated) this.values = [];
    if (!isIsolated || reader.formatVersion < Since.regionSections) readAll();
    else if (this.isLazy && this.depth > 0) this.readLater(op, reader.readSection(Section.ir));
    else reader.within(reader.readSection(Section.ir), readAll);
    this.values = values;
  }

  /** Reads an op's regions when the blocks of one of them are first looked at. */
  private readLater({ regions }: Operation, span: Span): void {
    const { reader, tables, depth } = this;
    const setList = (region: Region, how: PropertyDescriptor): void =>
      void Object.defineProperty(region, "blockList", { ...how, configurable: true, enumerable: true });
    const load = (): void => {
      for (const region of regions) setList(region, { value: [], writable: true });
      try {
        const inner = new IrReader(reader, tables, true, depth, span.end - span.start);
        reader.located(() => {
          reader.within(span, () => regions.forEach((region) => void inner.readRegion(region)));
          inner.finish();
        });
      } catch (error) {
        // Stay unread, so that the next access throws again and does not see a half-read region.
        defer();
        throw error;
      }
    };
    const defer = (): void => {
      for (const region of regions) {
        setList(region, {
          get: () => {
            load();
            return region.blockList;
          },
        });
      }
    };
    defer();
  }

  private readRegion(region: Region): void {
    const { reader, values, nextValue } = this;
    const blockCount = reader.readVarInt();
    if (blockCount === 0) return;
    // Allow one extra level for the outer module, which text may leave implicit.
    if (this.depth++ > reader.context.limits.nesting) throw invalid(tooDeep(reader.context.limits));
    const first = values.length;
    const valueCount = this.makeRoomFor(reader.readVarInt());
    for (let count = valueCount; count > 0; count--) values.push(undefined);
    this.nextValue = first;
    const blocks = reader.readList(() => region.insert(new Block(reader.context)), this.makeRoomFor(blockCount));
    for (const block of blocks) {
      const head = reader.readVarInt();
      if (head % 2 === 1) this.readArguments(block);
      for (let count = Math.floor(head / 2); count > 0; count--) this.readOp(block, blocks);
    }
    if (this.nextValue !== values.length)
      throw invalid(`a region declares ${plural(valueCount, "value")}, but defines ${this.nextValue - first}`);
    region.trim();
    values.length = first;
    this.nextValue = nextValue;
    this.depth--;
  }

  private readArguments(block: Block): void {
    const { reader } = this;
    for (let count = reader.readVarInt(); count > 0; count--) {
      const head = reader.readVarInt();
      const isFlagged = reader.formatVersion >= Since.optionalArgumentLocations;
      const type = reader.entryAt(reader.types, isFlagged ? Math.floor(head / 2) : head);
      block.addArgument(type, isFlagged && head % 2 === 0 ? undefined : reader.readAttribute(Location));
    }
    const hasOrders = reader.formatVersion >= Since.useOrders && reader.readByte() !== 0;
    this.define(block.arguments, hasOrders ? readUseOrders(reader, block.arguments.length) : undefined);
  }
}
