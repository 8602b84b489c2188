include "mlir/Dialect/Shard/IR/ShardOps.td"
