include "mlir/Dialect/IRDL/IR/IRDLOps.td"
