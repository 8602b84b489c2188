// The integers that a quantized type stores: `i8`, `u4`, or with a narrower range, `i8<-127:127>`.
import { invalid, type Parser, type Printer } from "odsgen/hooks";
import { IntegerType } from "odsgen/runtime";

export interface Storage {
  readonly flags: number;
  readonly storageType: IntegerType;
  readonly storageTypeMin: bigint;
  readonly storageTypeMax: bigint;
}

const SIGNED = 1;
const MAX_WIDTH = 32;

function fullRange({ flags, storageType: { width } }: Pick<Storage, "flags" | "storageType">): [bigint, bigint] {
  if (width < 1 || width > MAX_WIDTH) throw invalid(`the storage type needs 1 to ${MAX_WIDTH} bits, but has ${width}`);
  const count = 1n << BigInt(width);
  return flags & SIGNED ? [-count / 2n, count / 2n - 1n] : [0n, count - 1n];
}

/** `u8` is a signless `i8` that is read without a sign. */
function parseStorageType(parser: Parser): Pick<Storage, "flags" | "storageType"> {
  if (parser.atType()) {
    const storageType = parser.parseTypeOf(IntegerType);
    return { storageType, flags: storageType.signedness === "unsigned" ? 0 : SIGNED };
  }
  if (!/^u\d{1,7}$/.test(parser.tokenText)) throw parser.expected("a storage type such as i8 or u8");
  return { storageType: IntegerType.get(parser.context, { width: Number(parser.parseKeyword().slice(1)) }), flags: 0 };
}

export function parseStorage(parser: Parser): Storage {
  const { offset } = parser;
  const stored = parseStorageType(parser);
  let [storageTypeMin, storageTypeMax] = parser.located(offset, () => fullRange(stored));
  if (parser.consume("<")) {
    storageTypeMin = parser.parseBigInt(64);
    parser.expect(":");
    storageTypeMax = parser.parseBigInt(64);
    parser.expect(">");
  }
  return { ...stored, storageTypeMin, storageTypeMax };
}

export function printStorage(printer: Printer, storage: Storage): void {
  const { flags, storageType, storageTypeMin, storageTypeMax } = storage;
  const [least, greatest] = fullRange(storage);
  printer.write(`${flags & SIGNED ? "i" : "u"}${storageType.width}`);
  if (storageTypeMin !== least || storageTypeMax !== greatest) printer.write(`<${storageTypeMin}:${storageTypeMax}>`);
}

export function verifyStorage(storage: Storage): void {
  const { storageTypeMin: min, storageTypeMax: max } = storage;
  const [least, greatest] = fullRange(storage);
  if (min >= max) throw invalid(`the stored range must go up, but is from ${min} to ${max}`);
  if (min < least || max > greatest)
    throw invalid(`the stored range ${min} to ${max} is not within that of the storage type, ${least} to ${greatest}`);
}
