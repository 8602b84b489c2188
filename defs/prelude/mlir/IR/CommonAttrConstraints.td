// Constraints on the attributes of ops.

#ifndef ODSGEN_PRELUDE_COMMON_ATTR_CONSTRAINTS_TD
#define ODSGEN_PRELUDE_COMMON_ATTR_CONSTRAINTS_TD

include "mlir/IR/CommonTypeConstraints.td"
include "mlir/IR/detail/AttrBase.td"
include "mlir/IR/detail/ScalarAttrs.td"
include "mlir/IR/detail/CollectionAttrs.td"
include "mlir/IR/detail/AttrLimits.td"

#endif
