// Which types LLVM IR has a counterpart for. The constraints of the dialects that build on llvm call these too.
import {
  bitWidthOf,
  cast,
  FloatType,
  forEachSubElement,
  i1,
  isa,
  isSignlessInteger,
  Type,
  VectorType,
} from "odsgen/runtime";
import {
  LLVMAddrSpaceAttrInterface,
  LLVMFunctionType,
  LLVMPPCFP128Type,
  LLVMStructType,
  LLVMTargetExtType,
  LLVMVoidType,
} from "../index.js";

const FLOATS = ["bf16", "f16", "f32", "f64", "f80", "f128"];

export function isCompatibleFloatingPointType(type: Type): boolean {
  return type instanceof LLVMPPCFP128Type || (type instanceof FloatType && FLOATS.includes(type.format.name));
}

/** A `!ptr.ptr` in one of LLVM's address spaces. It is known by name, so that llvm does not need that dialect. */
function isForeignPointer(type: Type): boolean {
  return type.definition.name === "ptr.ptr" && type.parameterValues[0] instanceof LLVMAddrSpaceAttrInterface;
}

/** It does not look at the types inside. */
export function isCompatibleOuterType(type: Type): boolean {
  if (type instanceof VectorType) return type.rank === 1;
  return (
    isSignlessInteger(type) ||
    type.definition.dialect().name === "llvm" ||
    isCompatibleFloatingPointType(type) ||
    isForeignPointer(type)
  );
}

const knownCompatible = new WeakSet<Type>();

/** Whether the type and all the types inside it are compatible. */
export function isCompatibleType(root: Type): boolean {
  const reached = new Set([root]);
  for (const type of reached) {
    if (knownCompatible.has(type)) continue;
    if (!isCompatibleOuterType(type)) return false;
    forEachSubElement(type, (part) => part instanceof Type && reached.add(part));
  }
  const mayChange = [...reached].some((type) => type instanceof LLVMStructType && !type.isInitialized());
  if (!mayChange) for (const type of reached) knownCompatible.add(type);
  return true;
}

export function isCompatibleVectorType(type: Type): boolean {
  if (!(type instanceof VectorType) || type.rank !== 1) return false;
  return isCompatibleOuterType(type.elementType) && !(type.elementType instanceof LLVMPPCFP128Type);
}

export function isScalableVectorType(type: Type): boolean {
  return type instanceof VectorType && type.scalableDims.includes(true);
}

/** For a scalable vector, the least number. */
export function getVectorNumElements(type: Type): bigint {
  return cast(type, VectorType).numElements;
}

export function getVectorBitWidth(type: Type): bigint {
  const { numElements, elementType } = cast(type, VectorType);
  // A pointer's width depends on the data layout, which is not known here, so it counts as 0.
  return elementType instanceof FloatType || isSignlessInteger(elementType)
    ? numElements * BigInt(bitWidthOf(elementType))
    : 0n;
}

export function supportsMemOps({ extTypeName }: LLVMTargetExtType): boolean {
  return extTypeName.startsWith("spirv.") || extTypeName === "aarch64.svcount";
}

export function isLoadableType(type: Type): boolean {
  if (type instanceof LLVMTargetExtType) return supportsMemOps(type);
  if (type instanceof LLVMStructType) return !type.isOpaque();
  return isCompatibleOuterType(type) && !isa(type, LLVMVoidType, LLVMFunctionType);
}

/** The result type of a comparison between two values of a type. */
export function getI1SameShape(type: Type): Type {
  const bit = i1(type.context);
  return type instanceof VectorType && isCompatibleVectorType(type) ? type.cloneWith(undefined, bit) : bit;
}
