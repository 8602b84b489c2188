include "mlir/Dialect/LLVMIR/ROCDLOps.td"
