// Most op locations are a plain `file:line:column` that nothing looks at. They are read and written as three numbers,
// without building a `Location`.
import { StringAttr } from "../../generated/builtin/index.js";
import { invalid } from "../core/diagnostics.js";
import type { SourcePosition } from "../core/source.js";
import type { Positions } from "../ir/lazy-location.js";
import type { FileDialect } from "./dialects.js";
import { Entry } from "./numbering.js";
import type { BytecodeReader } from "./reader.js";
import type { BytecodeWriter } from "./writer.js";

/** The code of a `file:line:column` location in defs/builtin/Bytecode.td. */
const POSITION_CODE = 11;

export class StoredPositions implements Positions {
  constructor(private readonly reader: BytecodeReader) {}

  /** Undefined if the attribute is anything but a well-formed position. */
  decode(index: number): SourcePosition | undefined {
    const { reader } = this;
    const { at, end, attributes: table } = reader;
    if (table.dialects[index]?.name !== "builtin" || table.isText[index]) return undefined;
    if (reader.bytes[table.starts[index]] !== 2 * POSITION_CODE + 1) return undefined;
    reader.at = table.starts[index] + 1;
    reader.end = table.starts[index + 1];
    const filename = reader.readAttribute(StringAttr).value;
    const line = reader.readVarInt();
    const column = reader.readVarInt();
    reader.leave(at, end);
    return line < 2 ** 32 && column < 2 ** 32 ? { filename, line, column } : undefined;
  }

  /** The position of the op that starts at byte `-offset`. Ops from bytecode keep their offset negated. */
  positionAt(offset: number): SourcePosition {
    const { reader } = this;
    const { at, end } = reader;
    reader.at = -offset;
    reader.end = reader.bytes.length;
    // Skip the op's name and its `Has` flags.
    reader.readVarInt();
    reader.readByte();
    const position = this.decode(reader.readVarInt());
    reader.at = at;
    reader.end = end;
    if (!position) throw invalid(`the bytes of '${reader.filename}' were changed after they were read`);
    return position;
  }
}

/** The table entry of a `file:line:column` location, made without a `Location`. Its `value` is the file name. */
export class PositionEntry extends Entry<string> {
  constructor(
    filename: string,
    dialect: FileDialect,
    readonly line: number,
    readonly column: number,
  ) {
    super(filename, dialect);
  }

  write(writer: BytecodeWriter): void {
    writer.writeVarInt(POSITION_CODE);
    writer.writeStringAttr(this.value);
    writer.writeVarInt(this.line);
    writer.writeVarInt(this.column);
  }
}

/** The positions of one file: a hash set, which takes far less memory than a `Map` with a key for each. */
export class PositionTable {
  private slots = new Array<PositionEntry | undefined>(4);
  size = 0;

  /** Returns the entry that equals `candidate`, adding `candidate` if there is none. */
  intern(candidate: PositionEntry): PositionEntry {
    const { slots } = this;
    const { line, column } = candidate;
    let slot = Math.imul(Math.imul(column, 0x01000193) + line, 0x9e3779b1) >>> (Math.clz32(slots.length) + 1);
    for (let known = slots[slot]; known; known = slots[slot]) {
      if (known.line === line && known.column === column) return known;
      slot = (slot + 1) % slots.length;
    }
    slots[slot] = candidate;
    if (++this.size * 2 < slots.length) return candidate;
    this.slots = new Array(4 * slots.length);
    this.size = 0;
    for (const entry of slots) if (entry) this.intern(entry);
    return candidate;
  }
}
