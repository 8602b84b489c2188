// Views and slices.

#ifndef ODSGEN_PRELUDE_VIEW_LIKE_INTERFACE_TD
#define ODSGEN_PRELUDE_VIEW_LIKE_INTERFACE_TD

include "mlir/IR/detail/Methods.td"

def ViewLikeOpInterface : _OpInterface<"ViewLikeOpInterface", "An op that gives another view of the same buffer."> {
  let methods = [_Method<"getViewSource", "::mlir::Value">, _Method<"getViewDest", "::mlir::Value", (ins), _derived>];
}

// No two of the op's results overlap in memory.
def DistinctObjectsTrait : NativeOpTrait<"DistinctObjectsTrait">;

// Access to one list whose members are each a constant or an operand.
class _MixedList<string member> {
  defvar position = (ins "unsigned":$idx);
  list<InterfaceMethod> methods = [
    _Method<"get" # member # "s", "::mlir::OperandRange", (ins), _derived>,
    _Method<"getStatic" # member # "s", _sizes, (ins), _derived>,
    _Method<"getMixed" # member # "s", _List<"::mlir::OpFoldResult">.result, (ins), _derived>,
    _Method<"isDynamic" # member, "bool", position, _derived>,
    _Method<"getStatic" # member, "int64_t", position, _derived>,
    _Method<"getDynamic" # member, "::mlir::Value", position, _derived>,
    _Method<"getIndexOfDynamic" # member, "unsigned", position, _derived>
  ];
}

def OffsetSizeAndStrideOpInterface
    : _OpInterface<"OffsetSizeAndStrideOpInterface", "An op that picks a slice by offsets, sizes and strides."> {
  let methods = !listconcat([
    _Method<"getArrayAttrMaxRanks", "std::array<unsigned, 3>">,
    _Static<"getOffsetSizeAndStrideStartOperandIndex", "unsigned">,
    _Method<"hasZeroOffset", "bool", (ins), _derived>,
    _Method<"hasUnitStride", "bool", (ins), _derived>,
    _Method<"isSameAs", "bool", (ins "::mlir::OffsetSizeAndStrideOpInterface":$other,
                                     "::llvm::function_ref<bool(::mlir::OpFoldResult, ::mlir::OpFoldResult)>":$cmp),
                                     _derived>
  ], _MixedList<"Offset">.methods, _MixedList<"Size">.methods, _MixedList<"Stride">.methods);
  let verify = "// The three lists have the right lengths, an operand for each `?`, and no negative offset or size.";
}

#endif
