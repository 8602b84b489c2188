import {
  AffineMapAttr,
  ComplexType,
  DictionaryAttr,
  type Hooks,
  IntegerAttr,
  IntegerType,
  OpaqueType,
  type SparseElementsAttr,
  StridedLayoutAttr,
  StringAttr,
  UnitAttr,
  VectorType,
} from "../../generated/builtin/index.js";
import { classOf } from "../core/interned.js";
import { limitNote } from "../core/limits.js";
import { isKeptAsWritten } from "../ir/definition/constraints.js";
import {
  type Attribute,
  BaseMemRefType,
  DYNAMIC,
  FloatType,
  invalid,
  type ShapedType,
  type Type,
} from "../ir/index.js";
import { elementByteSize, isScalarType, scalarTypeOf } from "./dense-data.js";
import { readNewerAttribute, readNewerType } from "./newer-codes.js";
import { sparsePositions } from "./sparse.js";

const isBuiltin = (value: Type | Attribute): boolean => value.definition.name.startsWith("builtin.");

function checkElement(
  container: string,
  { elementType }: { elementType: Type },
  isAllowed: (type: Type) => boolean,
): void {
  if (!isAllowed(elementType)) throw invalid(`${container} cannot hold elements of type '${elementType}'`);
}

function checkSizes({ shape, context: { limits } }: ShapedType): void {
  if (shape.length > limits.rank) throw invalid(`this type has too many dimensions ${limitNote(limits, "rank")}`);
  const bad = shape.find((size) => (size < 0n && size !== DYNAMIC) || size >= -DYNAMIC);
  if (bad !== undefined) throw invalid(`${bad} cannot be the size of a dimension`);
}

const isPlainElement = (type: Type): boolean =>
  isScalarType(type) || type instanceof ComplexType || type instanceof VectorType;

function checkTensor(type: ShapedType): void {
  checkSizes(type);
  checkElement(
    "a tensor",
    type,
    (element) => isPlainElement(element) || element instanceof OpaqueType || !isBuiltin(element),
  );
}

function checkMemRef(type: BaseMemRefType): void {
  checkSizes(type);
  checkElement(
    "a memref",
    type,
    (element) =>
      isPlainElement(element) ||
      element instanceof BaseMemRefType ||
      element.hasTrait("MemRefElementTypeInterface") ||
      isKeptAsWritten(element),
  );
  const space = type.memorySpace;
  const isPlain = space instanceof IntegerAttr || space instanceof StringAttr || space instanceof DictionaryAttr;
  if (space && !isPlain && isBuiltin(space) && !space.hasTrait("IsOpaque"))
    throw invalid(`${space} cannot be a memory space`);
}

function checkStaticShape(type: ShapedType): void {
  if (!type.hasStaticShape) throw invalid(`elements need a type with a static shape, not '${type}'`);
}

function checkSparse(attr: SparseElementsAttr): void {
  const { type, indices, values } = attr;
  checkStaticShape(type);
  if (values.type.rank !== 1) throw invalid("the values of a sparse attribute must be a flat list");
  const [count, coordinates = type.rank === 1 ? 1n : -1n] = indices.type.shape;
  if (indices.type.rank > 2 || count !== values.type.shape[0] || coordinates !== BigInt(type.rank)) {
    throw invalid(
      `a sparse '${type}' with ${values.numElements} values needs as many indices of ${type.rank} coordinates each`,
    );
  }
  sparsePositions(attr);
}

export const hooks: Hooks = {
  dialect: { readAttribute: readNewerAttribute, readType: readNewerType },
  IntegerType: {
    verify({ width, context }) {
      if (width > context.limits.integerWidth)
        throw invalid(`this integer type is too wide ${limitNote(context.limits, "integerWidth")}`);
    },
  },
  ComplexType: {
    verify: (type) =>
      checkElement(
        "a complex number",
        type,
        (element) => element instanceof IntegerType || element instanceof FloatType,
      ),
  },
  TupleType: { alias: ({ types }) => (types.length > 16 ? "tuple" : undefined) },
  VectorType: {
    verify(type) {
      checkElement(
        "a vector",
        type,
        (element) => element.hasTrait("VectorElementTypeInterface") || isKeptAsWritten(element),
      );
      if (type.shape.some((size) => size <= 0n))
        throw invalid("each dimension of a vector needs a static size above zero");
      checkSizes(type);
      if (type.scalableDims.length !== type.rank) throw invalid("'scalableDims' needs one entry for each dimension");
    },
  },
  RankedTensorType: {
    verify(type) {
      checkTensor(type);
      const { context, encoding } = type;
      if (encoding) context.internerOf(classOf(encoding)).hooks.verifyEncoding?.(encoding, type);
    },
  },
  UnrankedTensorType: { verify: checkTensor },
  UnrankedMemRefType: { verify: checkMemRef },
  MemRefType: {
    verify(type) {
      checkMemRef(type);
      const { layout, rank } = type;
      if (layout && !layout.hasTrait("MemRefLayoutAttrInterface"))
        throw invalid(`${layout} cannot be a memref's layout`);
      const dimensions =
        layout instanceof AffineMapAttr
          ? layout.value.numDims
          : layout instanceof StridedLayoutAttr
            ? layout.strides.length
            : rank;
      if (dimensions !== rank) throw invalid(`the memref has rank ${rank}, but its layout has rank ${dimensions}`);
    },
  },

  AffineMapAttr: { alias: () => "map" },
  IntegerSetAttr: { alias: () => "set" },
  DistinctAttr: { alias: ({ referencedAttr }) => (referencedAttr instanceof UnitAttr ? undefined : "distinct") },
  DenseArrayAttr: {
    verify({ elementType, rawData }) {
      const width = elementType instanceof IntegerType || elementType instanceof FloatType ? elementType.width : -1;
      if (width !== 1 && width % 8 !== 0)
        throw invalid(`a dense array holds \`i1\`, or integers or floats of whole bytes, not '${elementType}'`);
      if (rawData.length % (elementByteSize(elementType) || 1) !== 0)
        throw invalid(`${rawData.length} bytes are no whole number of '${elementType}'`);
    },
  },
  DenseIntOrFPElementsAttr: {
    verify({ type, rawData, isSplat }) {
      checkStaticShape(type);
      const size = BigInt(elementByteSize(type.elementType));
      if (isSplat || BigInt(rawData.length) === type.numElements * size) return;
      throw invalid(
        `'${type}' needs ${type.numElements * size} bytes, or ${size} for a splat, but has ${rawData.length}`,
      );
    },
  },
  DenseStringElementsAttr: {
    verify({ type, value }) {
      checkStaticShape(type);
      if (isScalarType(scalarTypeOf(type.elementType))) throw invalid(`'${type}' holds numbers, not strings`);
      if (value.length !== 1 && BigInt(value.length) !== type.numElements)
        throw invalid(`'${type}' needs ${type.numElements} strings, but has ${value.length}`);
    },
  },
  SparseElementsAttr: { verify: checkSparse },

  ModuleOp: {
    verify(op) {
      const plain = [...op.attributes.keys()].find((name) => !name.includes("."));
      if (plain !== undefined)
        throw op.error(`may only have attributes with a dialect's prefix, which '${plain}' lacks`);
    },
  },
  UnrealizedConversionCastOp: {
    verify(op) {
      if (op.outputs.length === 0) throw op.error("needs at least one result");
    },
    fold({ inputs, outputs }) {
      const fits = (values: typeof inputs): boolean =>
        values.length === outputs.length && values.every((value, i) => value.type === outputs[i].type);
      if (fits(inputs)) return inputs;
      // A cast that undoes another.
      const source = inputs[0]?.definingOp;
      const isUndone =
        source?.name === "builtin.unrealized_conversion_cast" &&
        source.results.length === inputs.length &&
        source.results.every((value, i) => value === inputs[i]);
      return isUndone && fits(source.operands) ? source.operands : undefined;
    },
  },
};
