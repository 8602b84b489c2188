#ifndef ODSGEN_BUILTIN_DIALECT_TD
#define ODSGEN_BUILTIN_DIALECT_TD

include "mlir/IR/OpBase.td"
include "odsgen/TypeScript.td"

def Builtin_Dialect : Dialect {
  let name = "builtin";
  let cppNamespace = "::mlir";
  let summary = "The types, attributes, locations and ops that every context has";
}

def : TSImport<Builtin_Dialect, "../../runtime/builtin/dense-data.js", [
  "type ElementValue", "type TypedArray", "collapseSplat", "elementByteSize", "iterateElements", "readElement",
  "typedValues"
]>;
def : TSImport<Builtin_Dialect, "../../runtime/builtin/normalize.js", [
  "collapseStringSplat", "normalizeFloat", "normalizeInteger", "normalizeLayout", "normalizeMemorySpace"
]>;
def : TSImport<Builtin_Dialect, "../../runtime/builtin/resource.js", ["type Resource", "resourceData"]>;
def : TSImport<Builtin_Dialect, "../../runtime/builtin/type-helpers.js", ["bitWidthOf", "f64", "i64", "none", "signednessOf"]>;
def : TSImport<Builtin_Dialect, "../../runtime/builtin/sparse.js", ["sparseElementAt"]>;
def : TSImport<Builtin_Dialect, "../../runtime/builtin/views.js", ["DenseElementsAttr"]>;
def : TSImport<Builtin_Dialect, "../../runtime/builtin/wire.js", [
  "countedArray", "layoutOrIdentity", "readElementData", "readElementStrings", "readNamedAttributes", "readRange",
  "readSymbolNames", "readWidthAndSign", "writeElementData", "writeElementStrings", "writeNamedAttributes",
  "writeRange", "writeSymbolNames", "writeWidthAndSign"
]>;

// Text of a dialect that is not loaded. The first parameter names the dialect.
def Builtin_IsOpaque : NativeTypeTrait<"IsOpaque">;

#endif
