include "mlir/Dialect/LLVMIR/XeVMOps.td"
