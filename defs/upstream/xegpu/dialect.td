include "mlir/Dialect/XeGPU/IR/XeGPU.td"
