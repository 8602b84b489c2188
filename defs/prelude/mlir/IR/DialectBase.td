// A dialect: the namespace that ops, attributes and types belong to.

#ifndef ODSGEN_PRELUDE_DIALECT_BASE_TD
#define ODSGEN_PRELUDE_DIALECT_BASE_TD

include "mlir/IR/Utils.td"

class Dialect {
  // What stands before the dot in the IR.
  string name = ?;
  string summary = ?;
  string description = ?;
  string cppNamespace = name;

  // Qualified C++ class names.
  list<string> dependentDialects = [];

  // Attributes that the dialect puts on other dialects' ops, and hooks that check them.
  dag discardableAttrs = (ins);
  bit hasOperationAttrVerify = false;
  bit hasRegionArgAttrVerify = false;
  bit hasRegionResultAttrVerify = false;

  // Whether attributes and types are found by their mnemonics.
  bit useDefaultAttributePrinterParser = false;
  bit useDefaultTypePrinterParser = false;

  // Whether the attributes that an op declares are written in `<{...}>`.
  bit usePropertiesForAttributes = true;

  // Code that a C++ implementation supplies.
  bit hasCanonicalizer = false;
  bit hasConstantMaterializer = false;
  bit hasNonDefaultDestructor = false;
  bit hasOperationInterfaceFallback = false;
  bit isExtensible = false;
  code extraClassDeclaration = "";
}

#endif
