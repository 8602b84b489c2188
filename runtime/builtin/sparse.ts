import { DenseStringElementsAttr, type SparseElementsAttr } from "../../generated/builtin/index.js";
import { invalid } from "../ir/index.js";
import { type ElementValue, elementByteSize, readElement } from "./dense-data.js";

const positionTables = new WeakMap<SparseElementsAttr, ReadonlyMap<number, number>>();

/**
 * Maps the row-major index of each listed element to its index in `attr.values`. Throws if an index is out of range.
 */
export function sparsePositions(attr: SparseElementsAttr): ReadonlyMap<number, number> {
  const known = positionTables.get(attr);
  if (known) return known;
  const { shape } = attr.type;
  const positions = new Map<number, number>();
  // Splat indices all name the same element, so only the first matters.
  const count = attr.indices.isSplat ? Math.min(attr.values.numElements, 1) : attr.values.numElements;
  for (let entry = 0; entry < count; entry++) {
    const coordinates = shape.map((_, dim) => {
      const coordinate = attr.indices.elementAt(entry * shape.length + dim);
      if (typeof coordinate === "bigint") return coordinate;
      throw invalid(`the indices of a sparse attribute must be integers, not '${attr.indices.type.elementType}'`);
    });
    if (coordinates.some((coordinate, dim) => coordinate < 0n || coordinate >= shape[dim])) {
      throw invalid(`the sparse index [${coordinates.join(", ")}] lies outside '${attr.type}'`);
    }
    const flat = Number(coordinates.reduce((sum, coordinate, dim) => sum * shape[dim] + coordinate, 0n));
    if (!positions.has(flat)) positions.set(flat, entry);
  }
  positionTables.set(attr, positions);
  return positions;
}

export function sparseElementAt(attr: SparseElementsAttr, index: number): ElementValue {
  const position = sparsePositions(attr).get(index);
  if (position !== undefined) return attr.values.elementAt(position);
  if (attr.values instanceof DenseStringElementsAttr) return "";
  const { elementType } = attr.type;
  return readElement(elementType, new Uint8Array(elementByteSize(elementType)), 0);
}
