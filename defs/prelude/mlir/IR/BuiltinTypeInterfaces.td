// The interfaces of the builtin types, which a dialect's types may share.

#ifndef ODSGEN_PRELUDE_BUILTIN_TYPE_INTERFACES_TD
#define ODSGEN_PRELUDE_BUILTIN_TYPE_INTERFACES_TD

include "mlir/IR/detail/Methods.td"

def VectorElementTypeInterface : _TypeInterface<"VectorElementTypeInterface", "A type that a vector may hold.">;
def MemRefElementTypeInterface : _TypeInterface<"MemRefElementTypeInterface", "A type that a memref may hold.">;

def FloatTypeInterface : _TypeInterface<"FloatType", "A floating-point type.", [VectorElementTypeInterface]> {
  let methods = [
    _Method<"getFloatSemantics", "const ::llvm::fltSemantics &">,
    _Method<"scaleElementBitwidth", "::mlir::FloatType", (ins "unsigned":$scale), _derived>
  ];
}

def ShapedTypeInterface : _TypeInterface<"ShapedType", "A container of elements of one type, with or without a rank."> {
  let methods = [
    _Method<"getElementType", "::mlir::Type">,
    _Method<"getShape", _sizes>,
    _Method<"hasRank", "bool">,
    _Method<"cloneWith", "::mlir::ShapedType",
            (ins "::std::optional<::llvm::ArrayRef<int64_t>>":$shape, "::mlir::Type":$elementType)>
  ];
}

def PtrLikeTypeInterface
    : _TypeInterface<"PtrLikeTypeInterface", "An address in a memory space, perhaps with more data."> {
  let methods = [
    _Method<"getElementType", "::mlir::Type">,
    _Method<"getMemorySpace", "::mlir::Attribute">,
    _Method<"hasPtrMetadata", "bool">,
    _Method<"clonePtrWith", "::llvm::FailureOr<::mlir::PtrLikeTypeInterface>",
            (ins "::mlir::Attribute":$memorySpace, "::std::optional<::mlir::Type>":$elementType)>
  ];
}

#endif
