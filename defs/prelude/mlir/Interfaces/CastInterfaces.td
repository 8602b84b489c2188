// Casts.

#ifndef ODSGEN_PRELUDE_CAST_INTERFACES_TD
#define ODSGEN_PRELUDE_CAST_INTERFACES_TD

include "mlir/IR/detail/Methods.td"

def CastOpInterface : _OpInterface<"CastOpInterface", "An op that gives its operands back under other types."> {
  let methods = [_Static<"areCastCompatible", "bool", (ins "::mlir::TypeRange":$inputs, "::mlir::TypeRange":$outputs)>];
  let verify = "// There is a result, and `areCastCompatible` accepts the operand and result types.";
}

#endif
