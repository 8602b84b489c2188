include "mlir/Dialect/DLTI/DLTIAttrs.td"
include "odsgen/TypeScript.td"

def : TypeMapping<"::mlir::DataLayoutEntryKey", TS<"Type | StringAttr">.expr>;
