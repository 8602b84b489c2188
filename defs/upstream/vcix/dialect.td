include "mlir/Dialect/LLVMIR/VCIXOps.td"
