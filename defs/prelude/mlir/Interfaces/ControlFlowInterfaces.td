// Where control goes next, and the values that go with it.

#ifndef ODSGEN_PRELUDE_CONTROL_FLOW_INTERFACES_TD
#define ODSGEN_PRELUDE_CONTROL_FLOW_INTERFACES_TD

include "mlir/IR/detail/Methods.td"

defvar _areTypesCompatible =
    _Method<"areTypesCompatible", "bool", (ins "::mlir::Type":$lhs, "::mlir::Type":$rhs), "return lhs == rhs;">;

// The value of each operand that is a constant.
defvar _constantOperands = (ins "::llvm::ArrayRef<::mlir::Attribute>":$operands);
defvar _nextRegions = (ins _List<"::mlir::RegionSuccessor">.out:$regions);

// Between blocks.

def BranchOpInterface : _OpInterface<"BranchOpInterface", "A terminator that passes operands to its successors."> {
  let methods = [
    _Method<"getSuccessorOperands", "::mlir::SuccessorOperands", (ins "unsigned":$index)>,
    _Method<"getSuccessorBlockArgument", "::std::optional<::mlir::BlockArgument>", (ins "unsigned":$operandIndex),
            _derived>,
    _Method<"getSuccessorForOperands", "::mlir::Block *", _constantOperands, "return nullptr;">,
    _areTypesCompatible
  ];
  let verify = "// Each successor is passed the values that it takes.";
}

// Between regions.

def RegionBranchOpInterface
    : _OpInterface<"RegionBranchOpInterface", "An op that knows how control enters, crosses and leaves its regions."> {
  defvar target = (ins "::mlir::RegionSuccessor":$successor);
  let methods = [
    _Method<"getSuccessorRegions", "void", !con((ins "::mlir::RegionBranchPoint":$point), _nextRegions)>,
    _Method<"getSuccessorRegions", "void", !con((ins "::mlir::Region &":$region), _nextRegions), _derived>,
    _Method<"getEntrySuccessorRegions", "void", !con(_constantOperands, _nextRegions), _derived>,
    _Method<"getEntrySuccessorOperands", "::mlir::OperandRange", target, _derived>,
    _Method<"getPredecessors", "void", !con(target, (ins _List<"::mlir::RegionBranchPoint">.out:$predecessors)),
            _derived>,
    _Method<"getPredecessorValues", "void",
            !con(target, (ins "int":$index, _List<"::mlir::Value">.out:$predecessorValues)), _derived>,
    _Method<"getRegionInvocationBounds", "void",
            !con(_constantOperands, (ins _List<"::mlir::InvocationBounds">.out:$invocationBounds)), _derived>,
    _areTypesCompatible
  ];
  let verify = "// Along every edge, the values that are passed fit those that are taken.";
  let verifyWithRegions = true;
}

def RegionBranchTerminatorOpInterface : _OpInterface<"RegionBranchTerminatorOpInterface",
    "A terminator that passes operands to another region of its parent, or to the parent's results."> {
  let methods = [
    _Method<"getMutableSuccessorOperands", "::mlir::MutableOperandRange", (ins "::mlir::RegionSuccessor":$point)>,
    _Method<"getSuccessorRegions", "void", !con(_constantOperands, _nextRegions), _derived>
  ];
  let verify = "// The op is a terminator with no results and no successors.";
}

// A region terminator that forwards all of its operands.
def ReturnLike : TraitList<[DeclareOpInterfaceMethods<RegionBranchTerminatorOpInterface>, NativeOpTrait<"ReturnLike">]>;

// Ops that choose between alternatives.

class _Weighted<string name, string target>
    : _OpInterface<name, "An op that may say how likely each " # target # " is to run."> {
  let methods = [
    _Method<"getWeights", "::llvm::ArrayRef<int32_t>", (ins), _derived>,
    _Method<"setWeights", "void", (ins "::llvm::ArrayRef<int32_t>":$weights), _derived>
  ];
  let verify = "// There are no weights, or one for each " # target # ".";
}

def WeightedBranchOpInterface : _Weighted<"WeightedBranchOpInterface", "successor">;
def WeightedRegionBranchOpInterface : _Weighted<"WeightedRegionBranchOpInterface", "region">;

def SelectLikeOpInterface : _OpInterface<"SelectLikeOpInterface", "An op that gives one of two values, unchanged."> {
  let methods = !foreach(name, ["getCondition", "getTrueValue", "getFalseValue"], _Method<name, "::mlir::Value">);
}

#endif
