include "mlir/Dialect/SMT/IR/SMT.td"
