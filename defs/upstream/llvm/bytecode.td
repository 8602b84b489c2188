include "mlir/Dialect/LLVMIR/LLVMDialectBytecode.td"
