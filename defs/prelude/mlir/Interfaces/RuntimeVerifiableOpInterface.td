// Checks that can be made only when the program runs.

#ifndef ODSGEN_PRELUDE_RUNTIME_VERIFIABLE_OP_INTERFACE_TD
#define ODSGEN_PRELUDE_RUNTIME_VERIFIABLE_OP_INTERFACE_TD

include "mlir/IR/detail/Methods.td"

def RuntimeVerifiableOpInterface
    : _OpInterface<"RuntimeVerifiableOpInterface", "An op that can build IR which asserts its preconditions."> {
  defvar describe = "::llvm::function_ref<std::string(::mlir::Operation *, ::llvm::StringRef)>";
  let methods = [
    _Method<"generateRuntimeVerification", "void", !con(_builder, _location, (ins describe:$generateErrorMessage))>
  ];
}

#endif
