// Ops whose result types follow from the rest of the op.

#ifndef ODSGEN_PRELUDE_INFER_TYPE_OP_INTERFACE_TD
#define ODSGEN_PRELUDE_INFER_TYPE_OP_INTERFACE_TD

include "mlir/IR/detail/Methods.td"

def SameOperandsAndResultType : NativeOpTrait<"SameOperandsAndResultType">;
def SameOperandsAndResultRank : NativeOpTrait<"SameOperandsAndResultRank">;

// The arguments of an inference method: the parts of an op that is not built yet.
class _OpParts<string operandRange> {
  dag args = (ins "::mlir::MLIRContext *":$context, "::std::optional<::mlir::Location>":$location,
                  operandRange:$operands, "::mlir::DictionaryAttr":$attributes, "::mlir::OpaqueProperties":$properties,
                  "::mlir::RegionRange":$regions);
}

def InferTypeOpInterface : _OpInterface<"InferTypeOpInterface", "An op that works out its own result types."> {
  defvar parts = _OpParts<"::mlir::ValueRange">.args;
  defvar types = _List<"::mlir::Type">.out;
  let methods = [
    _Static<"inferReturnTypes", _status, !con(parts, (ins types:$inferredReturnTypes))>,
    _Static<"refineReturnTypes", _status, !con(parts, (ins types:$returnTypes)), _derived>,
    _Static<"isCompatibleReturnTypes", "bool", (ins "::mlir::TypeRange":$lhs, "::mlir::TypeRange":$rhs),
            "return lhs == rhs;">
  ];
  let verify = "// The result types are compatible with the inferred ones.";
  let verifyWithRegions = true;
}

def InferShapedTypeOpInterface
    : _OpInterface<"InferShapedTypeOpInterface", "An op that works out the shapes and element types of its results."> {
  let methods = [
    _Static<"inferReturnTypeComponents", _status,
            !con(_OpParts<"::mlir::ValueShapeRange">.args,
                 (ins _List<"::mlir::ShapedTypeComponents">.out:$inferredReturnShapes)), _fail>,
    _Method<"reifyReturnTypeShapes", _status, (ins "::mlir::OpBuilder &":$builder, "::mlir::ValueRange":$operands,
                                                   _List<"::mlir::Value">.out:$reifiedReturnShapes), _fail>
  ];
}

def ReifyRankedShapedTypeOpInterface
    : _OpInterface<"ReifyRankedShapedTypeOpInterface", "An op that can build IR which computes its results' sizes."> {
  defvar oneResult = (ins "::mlir::OpBuilder &":$builder, "int":$resultIndex);
  let methods = [
    _Method<"reifyResultShapes", _status,
            (ins "::mlir::OpBuilder &":$builder, "::mlir::ReifiedRankedShapedTypeDims &":$reifiedReturnShapes), _fail>,
    _Method<"reifyShapeOfResult", "::llvm::FailureOr<::llvm::SmallVector<::mlir::OpFoldResult>>", oneResult, _derived>,
    _Method<"reifyDimOfResult", "::llvm::FailureOr<::mlir::OpFoldResult>", !con(oneResult, (ins "int":$dim)), _derived>
  ];
}

// Trait lists that declare the inference interfaces. "Adaptor" changes only how C++ receives the op's parts.

defvar _infersTypes = DeclareOpInterfaceMethods<InferTypeOpInterface>;

class InferTypeOpAdaptorBase<code additionalDecls = [{}]>
    : TraitList<[_infersTypes, NativeOpTrait<"InferTypeOpAdaptor", [], additionalDecls>]>;
def InferTypeOpAdaptor : InferTypeOpAdaptorBase;
def InferTypeOpAdaptorWithIsCompatible
    : InferTypeOpAdaptorBase<"static bool isCompatibleReturnTypes(::mlir::TypeRange, ::mlir::TypeRange);">;

class InferShapedTypeOpAdaptorBase<list<string> overridenMethods = []> : TraitList<[
  DeclareOpInterfaceMethods<InferShapedTypeOpInterface, overridenMethods>, NativeOpTrait<"InferShapedTypeOpAdaptor">]>;

// The results are tensors, made from the shapes and element types that `shapes` infers.
class _InfersTensors<Trait shapes> : TraitList<[_infersTypes, shapes, NativeOpTrait<"InferTensorType">]>;

class InferTensorTypeBase<list<string> overridenMethods = []>
    : _InfersTensors<DeclareOpInterfaceMethods<InferShapedTypeOpInterface, overridenMethods>>;
class InferTensorTypeAdaptorBase<list<string> overridenMethods = []>
    : _InfersTensors<InferShapedTypeOpAdaptorBase<overridenMethods>>;

foreach suffix = ["", "WithReify"] in {
  defvar supplied = !if(!empty(suffix), ["inferReturnTypeComponents"],
                        ["inferReturnTypeComponents", "reifyReturnTypeShapes"]);
  def "InferShapedTypeOpAdaptor" # suffix : InferShapedTypeOpAdaptorBase<supplied>;
  def "InferTensorType" # suffix : InferTensorTypeBase<supplied>;
  def "InferTensorTypeAdaptor" # suffix : InferTensorTypeAdaptorBase<supplied>;
}

#endif
