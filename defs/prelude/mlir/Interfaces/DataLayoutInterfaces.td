// The sizes and alignments of types, and other facts about a target.

#ifndef ODSGEN_PRELUDE_DATA_LAYOUT_INTERFACES_TD
#define ODSGEN_PRELUDE_DATA_LAYOUT_INTERFACES_TD

include "mlir/IR/detail/Methods.td"

def DLTIQueryInterface : _AttrInterface<"DLTIQueryInterface", "An attribute in which a key can be looked up."> {
  let methods = [_Method<"query", "::mlir::FailureOr<::mlir::Attribute>", (ins "::mlir::DataLayoutEntryKey":$key)>];
}

defvar _layoutEntry = "::mlir::DataLayoutEntryInterface";
defvar _layoutEntries = "::mlir::DataLayoutEntryListRef";
defvar _verifyEntry = _Method<"verifyEntry", _status, _location, _succeed>;
defvar _verifySpec = _Method<"verifySpec", _status, _location, _derived>;
defvar _specForIdentifier = _Method<"getSpecForIdentifier", _layoutEntry, (ins "::mlir::StringAttr":$identifier),
                                    _derived>;

// The settings of a layout whose values are attributes.
defvar _layoutSettings = ["Endianness", "ManglingMode", "FunctionPointerAlignment", "LegalIntWidths",
                          "AllocaMemorySpace",
                          "DefaultMemorySpace", "GlobalMemorySpace", "ProgramMemorySpace"];

def DataLayoutEntryInterface : _AttrInterface<"DataLayoutEntryInterface", "A value, keyed by a type or a string."> {
  let methods = [_Method<"getKey", "::mlir::DataLayoutEntryKey">, _Method<"getValue", "::mlir::Attribute">,
                 _verifyEntry];
}

def DataLayoutSpecInterface
    : _AttrInterface<"DataLayoutSpecInterface", "The entries that make up a layout.", [DLTIQueryInterface]> {
  let methods = !listconcat([
    _Method<"getEntries", _layoutEntries>,
    _Method<"combineWith", "::mlir::DataLayoutSpecInterface",
            (ins "::llvm::ArrayRef<::mlir::DataLayoutSpecInterface>":$specs)>,
    _Method<"getSpecForType", "::mlir::DataLayoutEntryList", (ins "::mlir::TypeID":$type), _derived>,
    _specForIdentifier,
    _verifySpec
  ], !foreach(setting, !listconcat(_layoutSettings, ["StackAlignment"]),
              _Method<"get" # setting # "Identifier", "::mlir::StringAttr", (ins "::mlir::MLIRContext *":$context)>));
}

def TargetDeviceSpecInterface
    : _AttrInterface<"TargetDeviceSpecInterface", "The entries that describe one device.", [DLTIQueryInterface]> {
  let methods = [_Method<"getEntries", _layoutEntries>, _specForIdentifier, _verifyEntry];
}

def TargetSystemSpecInterface
    : _AttrInterface<"TargetSystemSpecInterface", "The devices of a system, by name.", [DLTIQueryInterface]> {
  let methods = [
    _Method<"getEntries", "::llvm::ArrayRef<::mlir::DataLayoutEntryInterface>">,
    _Method<"getDeviceSpecForDeviceID", "std::optional<::mlir::TargetDeviceSpecInterface>",
            (ins "::mlir::StringAttr":$deviceID)>,
    _verifySpec
  ];
}

defvar _layoutQuery = !con(_dataLayout, (ins _layoutEntries:$params));

def DataLayoutOpInterface : _OpInterface<"DataLayoutOpInterface", "An op that sets the layout for the ops inside it."> {
  defvar ofType = !con((ins "::mlir::Type":$type), _layoutQuery);
  defvar ofEntry = (ins _layoutEntry:$entry);
  let methods = !listconcat([
    _Method<"getDataLayoutSpec", "::mlir::DataLayoutSpecInterface">,
    _Method<"getTargetSystemSpec", "::mlir::TargetSystemSpecInterface">,
    _Static<"getTypeSize", "::llvm::TypeSize", ofType, _derived>,
    _Static<"getTypeSizeInBits", "::llvm::TypeSize", ofType, _derived>,
    _Static<"getTypeABIAlignment", "uint64_t", ofType, _derived>,
    _Static<"getTypePreferredAlignment", "uint64_t", ofType, _derived>,
    _Static<"getIndexBitwidth", "std::optional<uint64_t>", ofType, _derived>,
    _Static<"getStackAlignment", "uint64_t", ofEntry, _derived>,
    _Static<"getDevicePropertyValue", "std::optional<::mlir::Attribute>", ofEntry, _derived>
  ], !foreach(setting, _layoutSettings, _Static<"get" # setting, "::mlir::Attribute", ofEntry, _derived>));
  let dependentTraits = [IsolatedFromAbove];
  let verify = "// The op's layout is valid, and agrees with those around it.";
}

def DataLayoutTypeInterface : _TypeInterface<"DataLayoutTypeInterface", "A type that knows its size and alignment."> {
  let methods = [
    _Method<"getTypeSizeInBits", "::llvm::TypeSize", _layoutQuery>,
    _Method<"getABIAlignment", "uint64_t", _layoutQuery>,
    _Method<"getTypeSize", "::llvm::TypeSize", _layoutQuery, _derived>,
    _Method<"getPreferredAlignment", "uint64_t", _layoutQuery, _derived>,
    _Method<"getIndexBitwidth", "std::optional<uint64_t>", _layoutQuery, _absent>,
    _Method<"verifyEntries", _status, !con((ins _layoutEntries:$entries), _location), _succeed>,
    _Flag<"areCompatible", true, (ins _layoutEntries:$oldLayout, _layoutEntries:$newLayout,
                                      "::mlir::DataLayoutSpecInterface":$newSpec,
                                      "const ::mlir::DataLayoutIdentifiedEntryMap &":$identified)>
  ];
}

#endif
