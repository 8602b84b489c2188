import {
  dynamicIndexList,
  indexListIsComplete,
  itemAt,
  resultNamed,
  verifySlice,
  verifyYieldsResults,
} from "odsgen/hooks";
import { index, MemRefType, typesOf } from "odsgen/runtime";
import { type Hooks, ReinterpretCastOp, SubViewOp } from "../index.js";
import { dmaStart } from "./dma.js";
import { typeAndInitialValue, verifyGlobal } from "./global.js";
import { allocaScope, genericAtomicRMW, prefetch, transpose } from "./syntax.js";

export const hooks: Hooks = {
  custom: { DynamicIndexList: dynamicIndexList, GlobalMemrefOpTypeAndInitialValue: typeAndInitialValue },
  traits: {
    OffsetSizeAndStrideOpInterface(op) {
      if (op instanceof SubViewOp) verifySlice(op, op.source.type.rank);
      else if (op instanceof ReinterpretCastOp) verifySlice(op, op.result.type.rank, 1);
    },
    RegionBranchOpInterface: (op) => verifyYieldsResults(op, itemAt(op.regions, 0)),
  },
  AllocOp: { nameResults: resultNamed("alloc") },
  AllocaOp: { nameResults: resultNamed("alloca") },
  AllocaScopeOp: allocaScope,
  AssumeAlignmentOp: { nameResults: resultNamed("assume_align") },
  CastOp: { nameResults: resultNamed("cast") },
  CollapseShapeOp: { nameResults: resultNamed("collapse_shape") },
  DimOp: { nameResults: resultNamed("dim") },
  DistinctObjectsOp: { inferResultTypes: (op) => typesOf(op.operands) },
  DmaStartOp: dmaStart,
  ExpandShapeOp: {
    nameResults: resultNamed("expand_shape"),
    canPrint: (op) => indexListIsComplete(op.outputShape, op.staticOutputShape),
  },
  ExtractAlignedPointerAsIndexOp: { nameResults: resultNamed("intptr") },
  ExtractStridedMetadataOp: {
    inferResultTypes(op) {
      const { type } = itemAt(op.operands, 0);
      if (!(type instanceof MemRefType)) throw op.error(`needs a ranked memref, but has '${type}'`);
      const { context, elementType, memorySpace, rank } = type;
      const base = MemRefType.get(context, { shape: [], elementType, memorySpace });
      return [base, ...Array.from({ length: 1 + 2 * rank }, () => index(context))];
    },
    nameResults(op, setName) {
      setName(op.baseBuffer, "base_buffer");
      setName(op.offset, "offset");
      const [firstSize] = op.sizes;
      const [firstStride] = op.strides;
      if (firstSize) setName(firstSize, "sizes");
      if (firstStride) setName(firstStride, "strides");
    },
  },
  GenericAtomicRMWOp: genericAtomicRMW,
  GlobalOp: { verify: verifyGlobal },
  MemorySpaceCastOp: { nameResults: resultNamed("memspacecast") },
  PrefetchOp: prefetch,
  ReinterpretCastOp: { nameResults: resultNamed("reinterpret_cast") },
  ReshapeOp: { nameResults: resultNamed("reshape") },
  SubViewOp: { nameResults: resultNamed("subview") },
  TransposeOp: { ...transpose, nameResults: resultNamed("transpose") },
  ViewOp: { nameResults: resultNamed("view") },
};
