include "mlir/Dialect/Shard/IR/ShardOps.td"
include "odsgen/TypeScript.td"

def : TypeMapping<"::mlir::shard::GridAxesAttr", "::mlir::DenseI16ArrayAttr">;
