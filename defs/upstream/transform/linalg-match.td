// An entry of its own, because it shares an unguarded include with dialect.td.
include "mlir/Dialect/Linalg/TransformOps/LinalgMatchOps.td"
include "mlir/Dialect/Transform/TuneExtension/TuneExtensionOps.td"
