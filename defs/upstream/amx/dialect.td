include "mlir/Dialect/AMX/AMX.td"
