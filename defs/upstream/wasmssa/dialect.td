include "mlir/Dialect/WasmSSA/IR/WasmSSAOps.td"
