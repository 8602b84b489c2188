// An entry of its own, because it shares an unguarded include with dialect.td.
include "mlir/Dialect/Transform/DebugExtension/DebugExtensionOps.td"
