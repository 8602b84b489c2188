// Functions.

#ifndef ODSGEN_PRELUDE_FUNCTION_INTERFACES_TD
#define ODSGEN_PRELUDE_FUNCTION_INTERFACES_TD

include "mlir/IR/SymbolInterfaces.td"
include "mlir/Interfaces/CallInterfaces.td"

def FunctionOpInterface : _OpInterface<"FunctionOpInterface",
    "A symbol with a signature and one region, whose entry block takes the arguments.", [Symbol, CallableOpInterface]> {
  let methods = [
    _Method<"getFunctionType", "::mlir::Type">,
    _Method<"setFunctionTypeAttr", "void", (ins "::mlir::TypeAttr":$type)>,
    _Method<"cloneTypeWith", "::mlir::Type", (ins "::mlir::TypeRange":$inputs, "::mlir::TypeRange":$results), _derived>,
    _Method<"verifyType", _status, (ins), _succeed>,
    _Method<"verifyBody", _status, (ins), _derived>
  ];
  let verify = "// The entry block and the argument and result attributes fit the signature.";
}

#endif
