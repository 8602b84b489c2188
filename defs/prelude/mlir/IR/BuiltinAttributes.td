// The builtin attributes, under the path that MLIR uses.

#ifndef ODSGEN_PRELUDE_BUILTIN_ATTRIBUTES_TD
#define ODSGEN_PRELUDE_BUILTIN_ATTRIBUTES_TD

include "../../../builtin/Attributes.td"
include "mlir/IR/OpAsmInterface.td"

#endif
