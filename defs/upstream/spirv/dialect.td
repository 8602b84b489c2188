include "mlir/Dialect/SPIRV/IR/SPIRVOps.td"
