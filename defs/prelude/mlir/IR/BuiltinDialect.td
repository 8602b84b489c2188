// The builtin dialect, under the path that MLIR uses.

#ifndef ODSGEN_PRELUDE_BUILTIN_DIALECT_TD
#define ODSGEN_PRELUDE_BUILTIN_DIALECT_TD

include "../../../builtin/Dialect.td"

#endif
