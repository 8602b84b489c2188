// The builtin locations, under the path that MLIR uses.

#ifndef ODSGEN_PRELUDE_BUILTIN_LOCATION_ATTRIBUTES_TD
#define ODSGEN_PRELUDE_BUILTIN_LOCATION_ATTRIBUTES_TD

include "../../../builtin/Locations.td"

#endif
