// Constraints on the types of operands and results.

#ifndef ODSGEN_PRELUDE_COMMON_TYPE_CONSTRAINTS_TD
#define ODSGEN_PRELUDE_COMMON_TYPE_CONSTRAINTS_TD

include "mlir/IR/detail/TypeBase.td"
include "mlir/IR/detail/ScalarTypes.td"
include "mlir/IR/detail/ShapedTypes.td"
include "mlir/IR/detail/VectorTypes.td"
include "mlir/IR/DialectBase.td"

#endif
