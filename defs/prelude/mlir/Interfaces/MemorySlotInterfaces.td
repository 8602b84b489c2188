// Turning memory into SSA values (promoting), and splitting it into its fields (destructuring).

#ifndef ODSGEN_PRELUDE_MEMORY_SLOT_INTERFACES_TD
#define ODSGEN_PRELUDE_MEMORY_SLOT_INTERFACES_TD

include "mlir/IR/detail/Methods.td"

// Promoting.

defvar _slot = (ins "const ::mlir::MemorySlot &":$slot);
defvar _blockingUses = (ins "const ::llvm::SmallPtrSetImpl<::mlir::OpOperand *> &":$blockingUses);
defvar _removalQuery = !con(_blockingUses, (ins _List<"::mlir::OpOperand *">.out:$newBlockingUses,
                                                "const ::mlir::DataLayout &":$datalayout));

def PromotableAllocationOpInterface
    : _OpInterface<"PromotableAllocationOpInterface", "An op that allocates slots which values could replace."> {
  let methods = [
    _Method<"getPromotableSlots", _List<"::mlir::MemorySlot">.result>,
    _Method<"getDefaultValue", "::mlir::Value", !con(_slot, _builder)>,
    _Method<"handleBlockArgument", "void", !con(_slot, (ins "::mlir::BlockArgument":$argument), _builder)>,
    _Method<"handlePromotionComplete", "::std::optional<::mlir::PromotableAllocationOpInterface>",
            !con(_slot, (ins "::mlir::Value":$defaultValue), _builder)>
  ];
}

def PromotableMemOpInterface : _OpInterface<"PromotableMemOpInterface", "An op that loads from or stores to a slot."> {
  let methods = [
    _Method<"loadsFrom", "bool", _slot>,
    _Method<"storesTo", "bool", _slot>,
    _Method<"getStored", "::mlir::Value", !con(_slot, _builder, (ins "::mlir::Value":$reachingDef), _dataLayout)>,
    _Method<"canUsesBeRemoved", "bool", !con(_slot, _removalQuery)>,
    _Method<"removeBlockingUses", "::mlir::DeletionKind",
            !con(_slot, _blockingUses, _builder, (ins "::mlir::Value":$reachingDefinition), _dataLayout)>
  ];
}

def PromotableOpInterface : _OpInterface<"PromotableOpInterface", "An op that can do without the address of a slot."> {
  let methods = [
    _Method<"canUsesBeRemoved", "bool", _removalQuery>,
    _Method<"removeBlockingUses", "::mlir::DeletionKind", !con(_blockingUses, _builder)>,
    _Flag<"requiresReplacedValues", false>,
    _Method<"visitReplacedValues", "void",
            !con((ins "::llvm::ArrayRef<std::pair<::mlir::Operation *, ::mlir::Value>>":$mutatedDefs), _builder),
            "return;">
  ];
}

// Destructuring.

defvar _wholeSlot = (ins "const ::mlir::DestructurableMemorySlot &":$slot);
defvar _subslots = "::llvm::DenseMap<::mlir::Attribute, ::mlir::MemorySlot>";
defvar _indexSet = "::llvm::SmallPtrSetImpl<::mlir::Attribute> &";
defvar _safetyQuery = !con((ins _List<"::mlir::MemorySlot">.out:$mustBeSafelyUsed), _dataLayout);

def DestructurableTypeInterface
    : _TypeInterface<"DestructurableTypeInterface", "A type with fields, keyed by attributes."> {
  let methods = [
    _Method<"getTypeAtIndex", "::mlir::Type", (ins "::mlir::Attribute":$index)>,
    _Method<"getSubelementIndexMap", "::std::optional<::llvm::DenseMap<::mlir::Attribute, ::mlir::Type>>">
  ];
}

def DestructurableAllocationOpInterface
    : _OpInterface<"DestructurableAllocationOpInterface", "An op that could allocate each field separately."> {
  defvar self = "::mlir::DestructurableAllocationOpInterface";
  let methods = [
    _Method<"getDestructurableSlots", _List<"::mlir::DestructurableMemorySlot">.result>,
    _Method<"destructure", _subslots,
            !con(_wholeSlot, (ins !strconcat("const ", _indexSet):$usedIndices), _builder,
                 (ins _List<self>.out:$newAllocators))>,
    _Method<"handleDestructuringComplete", "::std::optional<" # self # ">", !con(_wholeSlot, _builder)>
  ];
}

def DestructurableAccessorOpInterface
    : _OpInterface<"DestructurableAccessorOpInterface", "An op that could use the separate fields instead."> {
  let methods = [
    _Method<"canRewire", "bool", !con(_wholeSlot, (ins _indexSet:$usedIndices), _safetyQuery)>,
    _Method<"rewire", "::mlir::DeletionKind", !con(_wholeSlot, (ins _subslots # " &":$subslots), _builder, _dataLayout)>
  ];
}

def SafeMemorySlotAccessOpInterface
    : _OpInterface<"SafeMemorySlotAccessOpInterface", "An op that can show that it stays within a slot."> {
  let methods = [_Method<"ensureOnlySafeAccesses", _status, !con(_slot, _safetyQuery)>];
}

#endif
