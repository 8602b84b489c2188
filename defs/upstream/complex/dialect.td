include "mlir/Dialect/Complex/IR/ComplexOps.td"
include "mlir/Dialect/Complex/IR/ComplexAttributes.td"
