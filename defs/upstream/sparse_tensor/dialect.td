include "mlir/Dialect/SparseTensor/IR/SparseTensorOps.td"
