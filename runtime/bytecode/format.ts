// The constants of MLIR's bytecode container.

export const MAGIC: readonly number[] = [0x4d, 0x4c, 0xef, 0x52];
export const PADDING = 0xcb;

/** The format version that brought each feature. */
export const Since = {
  dialectVersions: 1,
  regionSections: 2,
  useOrders: 3,
  optionalArgumentLocations: 4,
  opNameCount: 4,
  properties: 5,
  sparseSegmentSizes: 6,
} as const;

export const NEWEST_FORMAT = 6;

export const Section = {
  strings: 0,
  dialects: 1,
  entries: 2,
  entryOffsets: 3,
  ir: 4,
  resources: 5,
  resourceOffsets: 6,
  dialectVersion: 7,
  properties: 8,
} as const;

/** Set in a section's number when padding comes before its content. */
export const IS_ALIGNED = 0x80;

/** The bits that say which parts an op has. */
export const Has = {
  attributes: 1,
  results: 2,
  operands: 4,
  successors: 8,
  regions: 16,
  useOrders: 32,
  properties: 64,
} as const;

export const ResourceKind = { blob: 0, boolean: 1, string: 2 } as const;

/** Whether the bytes start with the magic number of MLIR's bytecode. */
export function isBytecode(bytes: Uint8Array): boolean {
  return MAGIC.every((byte, index) => bytes[index] === byte);
}
