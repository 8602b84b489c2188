// The ops that move a vector from or to a memref or a tensor. Their text leaves out the type of the mask, and
// `permutation_map` and `in_bounds` where those have their defaults.
import {
  itemAt,
  type OperationState,
  type OpHooks,
  type OpParser,
  type OpPrinter,
  sameValue,
  segmentSizes,
  type UnresolvedOperand,
} from "odsgen/hooks";
import {
  AffineMap,
  AffineMapAttr,
  ArrayAttr,
  BoolAttr,
  type Context,
  i1,
  index,
  MemRefType,
  RankedTensorType,
  type Type,
  typesOf,
  VectorType,
} from "odsgen/runtime";
import type { TransferReadOp, TransferWriteOp } from "../index.js";

type Transfer = TransferReadOp | TransferWriteOp;
type BaseType = MemRefType | RankedTensorType;

function isBaseType(type: Type): type is BaseType {
  return type instanceof MemRefType || type instanceof RankedTensorType;
}

/** The vector spans the last dimensions of the base, apart from those that the base's elements give it. */
function defaultMap({ rank, elementType }: BaseType, vector: VectorType): AffineMap | undefined {
  const spanned = vector.rank - (elementType instanceof VectorType ? elementType.rank : 0);
  return spanned >= 0 && spanned <= rank ? AffineMap.minorIdentity(rank, spanned) : undefined;
}

function defaultInBounds(context: Context, map: AffineMap): ArrayAttr {
  return ArrayAttr.get(context, { value: map.results.map(() => BoolAttr.get(context, false)) });
}

/** A mask has the dimensions of the vector that are not broadcast, in the order of the base's. */
function maskType({ context, rank, shape, scalableDims }: VectorType, map: AffineMap): VectorType | undefined {
  if (map.numResults !== rank) return undefined;
  const kept = map.results
    .flatMap((result, dim) => (result.kind === "dim" ? [{ dim, position: result.position }] : []))
    .sort((a, b) => a.position - b.position);
  const elementType = i1(context);
  if (kept.length === 0) return VectorType.get(context, { elementType, shape: [1n] });
  return VectorType.get(context, {
    elementType,
    shape: kept.map(({ dim }) => itemAt(shape, dim)),
    scalableDims: kept.map(({ dim }) => itemAt(scalableDims, dim)),
  });
}

function parseBaseType(parser: OpParser): BaseType {
  const { offset } = parser;
  const type = parser.parseType();
  if (isBaseType(type)) return type;
  throw parser.error(`expected a ranked memref or tensor, but found '${type}'`, offset);
}

/** Sets the properties that the text left out, and returns the permutation map. */
function addDefaults(parser: OpParser, state: OperationState, base: BaseType, vector: VectorType): AffineMap {
  const { context, nameOffset } = parser;
  const written = state.getProperty("permutation_map");
  if (written && !(written instanceof AffineMapAttr))
    throw parser.error(`'permutation_map' must be an affine map, but is ${written}`, nameOffset);
  const map = written?.value ?? defaultMap(base, vector);
  if (!map) throw parser.error(`a transfer between '${base}' and '${vector}' needs a 'permutation_map'`, nameOffset);
  state.setProperty("permutation_map", AffineMapAttr.get(context, { value: map }));
  if (!state.getProperty("in_bounds")) state.setProperty("in_bounds", defaultInBounds(context, map));
  return map;
}

function addMask(
  parser: OpParser,
  state: OperationState,
  mask: UnresolvedOperand,
  vector: VectorType,
  map: AffineMap,
): void {
  const type = maskType(vector, map);
  if (!type)
    throw parser.error(
      `a mask needs 'permutation_map' to have a result for each dimension of '${vector}'`,
      mask.offset,
    );
  parser.addOperand(state, mask, type);
}

function printAccess(printer: OpPrinter, { base, indices }: Transfer): void {
  printer.write(` ${printer.nameOf(base)}[`);
  printer.printOperands(indices);
  printer.write("]");
}

function printMaskAndAttributes(printer: OpPrinter, op: Transfer, vector: VectorType): void {
  const { base, context, mask, permutationMap } = op;
  if (mask) printer.write(`, ${printer.nameOf(mask)}`);
  printer.printAttrDict(op, [
    "operandSegmentSizes",
    isBaseType(base.type) && permutationMap.equals(defaultMap(base.type, vector)) && "permutation_map",
    op.inBounds === defaultInBounds(context, permutationMap) && "in_bounds",
  ]);
}

function canPrintTransfer({ base, mask, permutationMap }: Transfer, vector: VectorType): boolean {
  return isBaseType(base.type) && (!mask || mask.type === maskType(vector, permutationMap));
}

/** `%base[...], %padding, %mask : type, vector type` */
export const transferRead: OpHooks<TransferReadOp> = {
  parse(parser, state) {
    const base = parser.parseOperand();
    const indices = parser.parseList("[", () => parser.parseOperand());
    parser.expect(",");
    const padding = parser.parseOperand();
    const mask = parser.consume(",") ? parser.parseOperand() : undefined;
    parser.parseAttrDict(state);
    parser.expect(":");
    const baseType = parseBaseType(parser);
    parser.expect(",");
    const vector = parser.parseTypeOf(VectorType);
    const map = addDefaults(parser, state, baseType, vector);
    parser.addOperand(state, base, baseType);
    parser.addOperands(state, indices, index(parser.context));
    parser.addOperand(state, padding, baseType.elementType);
    if (mask) addMask(parser, state, mask, vector, map);
    state.setProperty(
      "operandSegmentSizes",
      segmentSizes(parser.context, [[base], indices, [padding], mask ? [mask] : []]),
    );
    state.addResultTypes([vector]);
  },
  print(op, printer) {
    printAccess(printer, op);
    printer.write(`, ${printer.nameOf(op.padding)}`);
    printMaskAndAttributes(printer, op, op.vector.type);
    printer.write(" : ");
    printer.printTypesOf([op.base, op.vector]);
  },
  canPrint: (op) => canPrintTransfer(op, op.vector.type) && op.padding.type === op.base.type.elementType,
};

/** A write to a tensor gives the new tensor. */
function resultsOfWrite(base: Type): Type[] {
  return base instanceof RankedTensorType ? [base] : [];
}

/** `%vector, %base[...], %mask : vector type, type` */
export const transferWrite: OpHooks<TransferWriteOp> = {
  parse(parser, state) {
    const value = parser.parseOperand();
    parser.expect(",");
    const base = parser.parseOperand();
    const indices = parser.parseList("[", () => parser.parseOperand());
    const mask = parser.consume(",") ? parser.parseOperand() : undefined;
    parser.parseAttrDict(state);
    parser.expect(":");
    const vector = parser.parseTypeOf(VectorType);
    parser.expect(",");
    const baseType = parseBaseType(parser);
    const map = addDefaults(parser, state, baseType, vector);
    parser.addOperands(state, [value, base], [vector, baseType]);
    parser.addOperands(state, indices, index(parser.context));
    if (mask) addMask(parser, state, mask, vector, map);
    state.setProperty(
      "operandSegmentSizes",
      segmentSizes(parser.context, [[value], [base], indices, mask ? [mask] : []]),
    );
    state.addResultTypes(resultsOfWrite(baseType));
  },
  print(op, printer) {
    printer.write(` ${printer.nameOf(op.valueToStore)},`);
    printAccess(printer, op);
    printMaskAndAttributes(printer, op, op.valueToStore.type);
    printer.write(" : ");
    printer.printTypesOf([op.valueToStore, op.base]);
  },
  canPrint: (op) =>
    canPrintTransfer(op, op.valueToStore.type) && sameValue(typesOf(op.results), resultsOfWrite(op.base.type)),
};
