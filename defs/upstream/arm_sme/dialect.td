include "mlir/Dialect/ArmSME/IR/ArmSMEIntrinsicOps.td"
