// The bytecode codes that MLIR added after 22. We read them, but write these values as text, which every release can
// read.
import { AffineMapAttr, IntegerSetAttr, StridedLayoutAttr, TokenType } from "../../generated/builtin/index.js";
import { type AffineExpr, affineConstant, affineDim, affineSymbol } from "../core/affine/index.js";
import { limitNote, tooDeep } from "../core/limits.js";
import { AffineMap, type Attribute, type BytecodeReader, IntegerSet, invalid, type Type } from "../ir/index.js";
import { floatTypeNamed } from "./type-helpers.js";

const FIRST_FLOAT_CODE = 21;
const FLOATS = [
  ...["tf32", "f8E5M2", "f8E4M3", "f8E4M3FN", "f8E5M2FNUZ", "f8E4M3FNUZ", "f8E4M3B11FNUZ", "f8E3M4"],
  ...["f4E2M1FN", "f6E2M3FN", "f6E3M2FN", "f8E8M0FNU"],
];
const TOKEN_CODE = 33;

export function readNewerType(reader: BytecodeReader): Type | undefined {
  const code = reader.readVarInt();
  if (code === TOKEN_CODE) return TokenType.get(reader.context);
  const name = code >= FIRST_FLOAT_CODE ? FLOATS.at(code - FIRST_FLOAT_CODE) : undefined;
  return name === undefined ? undefined : floatTypeNamed(reader.context, name);
}

export function readNewerAttribute(reader: BytecodeReader): Attribute | undefined {
  const { context } = reader;
  switch (reader.readVarInt()) {
    case 23:
      return AffineMapAttr.get(context, { value: readMap(reader) });
    case 24:
      return IntegerSetAttr.get(context, { value: readSet(reader) });
    case 25: {
      const offset = reader.readSignedVarInt();
      return StridedLayoutAttr.get(context, { offset, strides: reader.readList(() => reader.readSignedVarInt()) });
    }
    default:
      return undefined;
  }
}

interface Inputs {
  readonly dims: number;
  readonly symbols: number;
}

/** Limits the count, because a few bytes could otherwise ask for billions of dimensions or symbols. */
function checkInputs({ context: { limits } }: BytecodeReader, count: number): number {
  if (count > limits.rank) throw invalid(`an affine map or set has too many inputs ${limitNote(limits, "rank")}`);
  return count;
}

function readPosition(reader: BytecodeReader, count: number, what: string): number {
  const position = reader.readVarInt();
  if (position >= count) throw invalid(`an affine expression uses ${what} ${position}, but there are only ${count}`);
  return position;
}

/** The header's low two bits give the kind of map: identity, permutation, projected permutation, or general. */
function readMap(reader: BytecodeReader): AffineMap {
  const header = reader.readVarInt();
  const [dims, kind] = [checkInputs(reader, Math.floor(header / 4)), header % 4];
  if (kind === 0) return AffineMap.identity(dims);
  const readDim = (): AffineExpr => affineDim(readPosition(reader, dims, "dimension"));
  if (kind !== 3) return new AffineMap(dims, 0, reader.readList(readDim, kind === 1 ? dims : undefined));
  const symbols = checkInputs(reader, reader.readVarInt());
  const results = reader.readList(() => readExpression(reader, { dims, symbols }));
  return new AffineMap(dims, symbols, results);
}

function readSet(reader: BytecodeReader): IntegerSet {
  const [dims, symbols] = [checkInputs(reader, reader.readVarInt()), checkInputs(reader, reader.readVarInt())];
  const expressions = reader.readList(() => readExpression(reader, { dims, symbols }));
  const constraints = expressions.map((expr) => ({ expr, isEquality: reader.readBool() }));
  return new IntegerSet(dims, symbols, constraints);
}

const OPERATORS = ["add", "mul", "mod", "floorDiv", "ceilDiv"] as const;

/** Each operator comes before its operands. */
function readExpression(reader: BytecodeReader, inputs: Inputs, depth = 1): AffineExpr {
  const { limits } = reader.context;
  if (depth > limits.nesting) throw invalid(tooDeep(limits));
  const code = reader.readVarInt();
  if (code === 0) return affineDim(readPosition(reader, inputs.dims, "dimension"));
  if (code === 1) return affineSymbol(readPosition(reader, inputs.symbols, "symbol"));
  if (code === 2) return affineConstant(reader.readSignedVarInt());
  const operator = OPERATORS.at(code - 3);
  if (!operator) throw invalid(`${code} is no kind of affine expression`);
  return readExpression(reader, inputs, depth + 1)[operator](readExpression(reader, inputs, depth + 1));
}
