// Most locations are one place in a file, and are never looked at. Those of ops go through bytecode as three numbers,
// with no `Location` made for them.
import { StringAttr } from "../../generated/builtin/index.js";
import { invalid } from "../core/diagnostics.js";
import type { SourcePosition } from "../core/source.js";
import type { Positions } from "../ir/lazy-location.js";
import { Entry } from "./numbering.js";
import type { BytecodeReader } from "./reader.js";
import type { BytecodeWriter } from "./writer.js";

/** As in defs/builtin/Bytecode.td. */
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

  /** By the negated offset of an op. */
  positionAt(offset: number): SourcePosition {
    const { reader } = this;
    const { at, end } = reader;
    reader.at = -offset;
    reader.end = reader.bytes.length;
    // The op's name and parts come first.
    reader.readVarInt();
    reader.readByte();
    const position = this.decode(reader.readVarInt());
    reader.at = at;
    reader.end = end;
    if (!position) throw invalid(`the bytes of '${reader.filename}' were changed after they were read`);
    return position;
  }
}

/** An attribute's entry that needs no attribute. */
export class PositionEntry extends Entry<SourcePosition> {
  /** Another on the same line. */
  next: PositionEntry | undefined = undefined;

  write(writer: BytecodeWriter): void {
    writer.writeVarInt(POSITION_CODE);
    writer.writeStringAttr(this.value.filename);
    writer.writeVarInt(this.value.line);
    writer.writeVarInt(this.value.column);
  }
}

/** A line with more positions than this is a table of its own, since a whole file may be one line. */
const LONGEST_CHAIN = 8;

export class PositionTable {
  private readonly linesByFile = new Map<string, PositionEntry[]>();
  private readonly crowded = new Map<string, PositionEntry>();

  /** The entry that equals `candidate`, which is kept if it is the first. */
  intern(candidate: PositionEntry): PositionEntry {
    const { filename, line, column } = candidate.value;
    let lines = this.linesByFile.get(filename);
    if (!lines) {
      lines = [];
      this.linesByFile.set(filename, lines);
    }
    let length = 0;
    for (let known: PositionEntry | undefined = lines[line]; known; known = known.next, length++)
      if (known.value.column === column) return known;
    if (length < LONGEST_CHAIN) {
      candidate.next = lines[line];
      lines[line] = candidate;
      return candidate;
    }
    const key = `${line}:${column}:${filename}`;
    const entry = this.crowded.get(key) ?? candidate;
    this.crowded.set(key, entry);
    return entry;
  }
}
