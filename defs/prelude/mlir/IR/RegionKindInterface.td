// Graph regions, in which a value may be used before it is defined.

#ifndef ODSGEN_PRELUDE_REGION_KIND_INTERFACE_TD
#define ODSGEN_PRELUDE_REGION_KIND_INTERFACE_TD

include "mlir/IR/detail/Methods.td"

def RegionKindInterface : _OpInterface<"RegionKindInterface", "An op that says which of its regions are graphs."> {
  let methods = [
    _Static<"getRegionKind", "::mlir::RegionKind", (ins "unsigned":$index)>,
    _Static<"hasSSADominance", "bool", (ins "unsigned":$index), _derived>
  ];
}

def HasOnlyGraphRegion : NativeOpTrait<"HasOnlyGraphRegion">;

// For containers such as a module.
def GraphRegionNoTerminator : TraitList<[NoTerminator, SingleBlock, RegionKindInterface, HasOnlyGraphRegion]>;

#endif
