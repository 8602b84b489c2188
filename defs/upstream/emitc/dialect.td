include "mlir/Dialect/EmitC/IR/EmitC.td"
