// The builtin types, under the path that MLIR uses.

#ifndef ODSGEN_PRELUDE_BUILTIN_TYPES_TD
#define ODSGEN_PRELUDE_BUILTIN_TYPES_TD

include "../../../builtin/Types.td"

#endif
