include "mlir/Dialect/Quant/IR/QuantDialectBytecode.td"
