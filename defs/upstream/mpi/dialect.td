include "mlir/Dialect/MPI/IR/MPIOps.td"
