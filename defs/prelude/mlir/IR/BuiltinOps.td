// The builtin ops, under the path that MLIR uses.

#ifndef ODSGEN_PRELUDE_BUILTIN_OPS_TD
#define ODSGEN_PRELUDE_BUILTIN_OPS_TD

include "../../../builtin/Builtin.td"
include "mlir/Interfaces/CastInterfaces.td"
include "mlir/Interfaces/DataLayoutInterfaces.td"

#endif
