// Calls, and what they call.

#ifndef ODSGEN_PRELUDE_CALL_INTERFACES_TD
#define ODSGEN_PRELUDE_CALL_INTERFACES_TD

include "mlir/IR/detail/Methods.td"

def ArgAndResultAttrsOpInterface : _OpInterface<"ArgAndResultAttrsOpInterface",
    "An op with `arg_attrs` and `res_attrs`: a dictionary for each argument and for each result."> {
  let methods = !listflatten(!foreach(name, ["ArgAttrsAttr", "ResAttrsAttr"], [
    _Method<"get" # name, "::mlir::ArrayAttr">,
    _Method<"set" # name, "void", (ins "::mlir::ArrayAttr":$attrs)>,
    _Method<"remove" # name, "::mlir::Attribute">
  ]));
}

def CallOpInterface
    : _OpInterface<"CallOpInterface", "An op that calls a symbol or a value.", [ArgAndResultAttrsOpInterface]> {
  let methods = [
    _Method<"getCallableForCallee", "::mlir::CallInterfaceCallable">,
    _Method<"setCalleeFromCallable", "void", (ins "::mlir::CallInterfaceCallable":$callee)>,
    _Method<"getArgOperands", "::mlir::Operation::operand_range">,
    _Method<"getArgOperandsMutable", "::mlir::MutableOperandRange">,
    _Method<"resolveCallable", "::mlir::Operation *", (ins), _derived>,
    _Method<"resolveCallableInTable", "::mlir::Operation *", (ins "::mlir::SymbolTableCollection *":$symbolTable),
            _derived>
  ];
}

def CallableOpInterface : _OpInterface<"CallableOpInterface",
    "An op that can be called. It has no region to run if it is only declared.", [ArgAndResultAttrsOpInterface]> {
  let methods = [
    _Method<"getArgumentTypes", "::llvm::ArrayRef<::mlir::Type>">,
    _Method<"getResultTypes", "::llvm::ArrayRef<::mlir::Type>">,
    _Method<"getCallableRegion", "::mlir::Region *">
  ];
}

#endif
