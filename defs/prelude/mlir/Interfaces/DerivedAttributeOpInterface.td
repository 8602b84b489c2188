// Access by name to an op's `DerivedAttr`s.

#ifndef ODSGEN_PRELUDE_DERIVED_ATTRIBUTE_OP_INTERFACE_TD
#define ODSGEN_PRELUDE_DERIVED_ATTRIBUTE_OP_INTERFACE_TD

include "mlir/IR/detail/Methods.td"

def DerivedAttributeOpInterface
    : _OpInterface<"DerivedAttributeOpInterface", "An op that can list its computed attributes."> {
  let methods = [
    _Method<"materializeDerivedAttributes", "::mlir::DictionaryAttr">,
    _Static<"isDerivedAttribute", "bool", (ins "::mlir::StringRef":$name)>
  ];
}

#endif
