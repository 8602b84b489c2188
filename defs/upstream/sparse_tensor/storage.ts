// The buffers that hold a sparse tensor.
import { itemAt } from "odsgen/hooks";
import {
  AffineMap,
  type Attribute,
  DYNAMIC,
  elementTypeOrSelf,
  IntegerType,
  index,
  MemRefType,
  type Operation,
  type RankedTensorType,
  StridedLayoutAttr,
  type Type,
  type Value,
} from "odsgen/runtime";
import { SparseTensorEncodingAttr, type ToCoordinatesOp } from "../index.js";
import { encodingOf } from "./encoding.js";
import { levelShape } from "./level-maps.js";
import { isCompressed, isStructOfArrays } from "./level-types.js";

/** A copy of an encoding that keeps only what decides which buffers a tensor has. */
export function storageLayoutOf({ context, lvlTypes, dimSlices }: SparseTensorEncodingAttr): SparseTensorEncodingAttr {
  return SparseTensorEncodingAttr.get(context, {
    lvlTypes: lvlTypes.map((level) => ({ ...level, properties: isStructOfArrays(level) ? ["soa"] : [] })),
    dimToLvl: AffineMap.identity(lvlTypes.length),
    // MLIR leaves this map empty. So the result differs from a parsed encoding with the same text, and has its own alias.
    lvlToDim: new AffineMap(0, 0, []),
    dimSlices,
  });
}

interface TensorOp extends Operation {
  readonly tensor: Value<RankedTensorType>;
}

export function requireEncoding(op: TensorOp): SparseTensorEncodingAttr {
  const encoding = encodingOf(op.tensor.type);
  if (!encoding) throw op.error(`needs a sparse tensor, but has '${op.tensor.type}'`);
  return encoding;
}

/** A buffer has a row for each batch. */
function bufferOf(op: TensorOp, elementType: Type, layout?: Attribute): Type[] {
  const { dimToLvl, lvlTypes } = requireEncoding(op);
  const batches = levelShape(dimToLvl, op.tensor.type.shape).filter(
    (_, level) => itemAt(lvlTypes, level).format === "batch",
  );
  if (layout && batches.length > 0) throw op.error("cannot give the interleaved coordinates of a tensor with batches");
  return [MemRefType.get(op.context, { shape: [...batches, DYNAMIC], elementType, layout })];
}

function overheadType(op: TensorOp, key: "posWidth" | "crdWidth"): Type {
  const width = requireEncoding(op)[key];
  return width === 0 ? index(op.context) : IntegerType.get(op.context, { width });
}

/** The level from which coordinates share one buffer, if the first run of singleton levels does so. */
function firstInterleavedLevel({ lvlTypes }: SparseTensorEncodingAttr): number {
  const start = lvlTypes.findIndex((level, at) => isCompressed(level) && lvlTypes[at + 1]?.format === "singleton");
  return start === -1 || isStructOfArrays(itemAt(lvlTypes, start + 1)) ? lvlTypes.length : start;
}

export const valuesType = (op: TensorOp): Type[] => bufferOf(op, elementTypeOrSelf(op.tensor.type));
export const positionsType = (op: TensorOp): Type[] => bufferOf(op, overheadType(op, "posWidth"));
export const coordinatesBufferType = (op: TensorOp): Type[] => bufferOf(op, overheadType(op, "crdWidth"));

export function coordinatesType(op: ToCoordinatesOp): Type[] {
  if (!op.getAttribute("level")) throw op.error("needs a 'level'");
  if (op.level < firstInterleavedLevel(requireEncoding(op))) return coordinatesBufferType(op);
  const layout = StridedLayoutAttr.get(op.context, { offset: DYNAMIC, strides: [DYNAMIC] });
  return bufferOf(op, overheadType(op, "crdWidth"), layout);
}
