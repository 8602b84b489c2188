// Fields that hold a builtin attribute of one class. The runtime encodes the builtin dialect itself, so its layouts
// are not here.

#ifndef ODSGEN_PRELUDE_BUILTIN_DIALECT_BYTECODE_TD
#define ODSGEN_PRELUDE_BUILTIN_DIALECT_BYTECODE_TD

include "mlir/IR/BytecodeBase.td"

foreach name = ["ArrayAttr", "DenseElementsAttr", "DenseIntElementsAttr", "DictionaryAttr", "FlatSymbolRefAttr",
                "FloatAttr", "IntegerAttr", "StringAttr", "SymbolRefAttr", "TypeAttr"] in
  def "" # name : WithType<name, Attribute>;

#endif
