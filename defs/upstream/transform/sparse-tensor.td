// An entry of its own, because it shares an unguarded include with dialect.td.
include "mlir/Dialect/SparseTensor/TransformOps/SparseTensorTransformOps.td"
