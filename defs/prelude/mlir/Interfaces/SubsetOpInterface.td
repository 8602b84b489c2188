// Ops that read or replace part of a tensor.

#ifndef ODSGEN_PRELUDE_SUBSET_OP_INTERFACE_TD
#define ODSGEN_PRELUDE_SUBSET_OP_INTERFACE_TD

include "mlir/IR/detail/Methods.td"

defvar _equivalence = (ins "::llvm::function_ref<bool(::mlir::Value, ::mlir::Value)>":$equivalenceFn);

def SubsetOpInterface : _OpInterface<"SubsetOpInterface", "An op that can compare its part with another op's."> {
  defvar other = !con((ins "::mlir::SubsetOpInterface":$candidate), _equivalence);
  let methods = [
    _Method<"getAccessedHyperrectangularSlice", "::mlir::FailureOr<::mlir::HyperrectangularSlice>", (ins), _fail>,
    _Method<"operatesOnDisjointSubset", "bool", other, _derived>,
    _Method<"operatesOnEquivalentSubset", "bool", other, _derived>
  ];
  let verify = "// The op either extracts or inserts.";
}

def SubsetExtractionOpInterface
    : _OpInterface<"SubsetExtractionOpInterface", "An op that gives part of its source.", [SubsetOpInterface]> {
  let methods = [_Method<"getSourceOperand", "::mlir::OpOperand &">];
  let verify = "// The op has one result.";
}

def SubsetInsertionOpInterface : _OpInterface<"SubsetInsertionOpInterface",
    "An op that gives its destination, with its source in place of one part.", [SubsetOpInterface]> {
  let methods = [
    _Method<"getSourceOperand", "::mlir::OpOperand &">,
    _Method<"getDestinationOperand", "::mlir::OpOperand &", (ins), _derived>,
    _Method<"getUpdatedDestination", "::mlir::OpResult", (ins), _derived>,
    _Method<"isEquivalentSubset", "bool", !con((ins "::mlir::Value":$candidate), _equivalence), _derived>,
    _Method<"getValuesNeededToBuildSubsetExtraction", _List<"::mlir::Value">.result>,
    _Method<"buildSubsetExtraction", "::mlir::Value", !con(_builder, _location)>
  ];
}

#endif
