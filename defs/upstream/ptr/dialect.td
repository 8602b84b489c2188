include "mlir/Dialect/Ptr/IR/PtrOps.td"
