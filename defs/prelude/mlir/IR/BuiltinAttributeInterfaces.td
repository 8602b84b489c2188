// The interfaces of the builtin attributes, which a dialect's attributes may share.

#ifndef ODSGEN_PRELUDE_BUILTIN_ATTRIBUTE_INTERFACES_TD
#define ODSGEN_PRELUDE_BUILTIN_ATTRIBUTE_INTERFACES_TD

include "mlir/IR/detail/Methods.td"

def TypedAttrInterface : _AttrInterface<"TypedAttr", "An attribute that has a type, printed after it as `: type`."> {
  let methods = [_Method<"getType", "::mlir::Type">];
}

def BlobAttrInterface : _AttrInterface<"BlobAttr", "An attribute that holds raw bytes."> {
  let methods = [_Method<"getData", "::llvm::ArrayRef<char>">];
}

def ElementsAttrInterface
    : _AttrInterface<"ElementsAttr", "A value for each element of a shaped type.", [TypedAttrInterface]> {
  let methods = [
    _Method<"getShapedType", "::mlir::ShapedType", (ins), _derived>,
    _Method<"isSplat", "bool", (ins), _derived>,
    _Method<"getValuesImpl", "::mlir::FailureOr<::mlir::detail::ElementsAttrIndexer>",
            (ins "::mlir::TypeID":$elementID), _derived>
  ];
}

def MemRefLayoutAttrInterface
    : _AttrInterface<"MemRefLayoutAttrInterface", "A mapping from a memref's indices to places in its buffer."> {
  let methods = [
    _Method<"getAffineMap", "::mlir::AffineMap">,
    _Method<"isIdentity", "bool", (ins), _derived>,
    _Method<"getStridesAndOffset", _status,
            (ins _sizes:$shape, _List<"int64_t">.out:$strides, "int64_t &":$offset), _derived>,
    _Method<"verifyLayout", _status, (ins _sizes:$shape, _errorSink:$emitError), _derived>
  ];
}

#endif
