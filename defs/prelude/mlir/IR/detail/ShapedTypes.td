// Constraints for shaped types in general, and for tensors and memrefs.

#ifndef ODSGEN_PRELUDE_SHAPED_TYPES_TD
#define ODSGEN_PRELUDE_SHAPED_TYPES_TD

include "mlir/IR/detail/ScalarTypes.td"

foreach family = ["Shaped", "Tensor", "RankedTensor", "UnrankedTensor", "BaseMemRef", "MemRef", "UnrankedMemRef"] in
  def Is # family # TypePred : _IsA<family # "Type">;
def IsTensorOrMemRefTypePred : Or<[IsTensorTypePred, IsMemRefTypePred]>;
def HasValueSemanticsPred : _TSPred<[{$_self.hasTrait("ValueSemantics")}]>;

// Predicates about a type that is already known to be shaped.

class _Shaped<code test> : _TSPred<"cast($_self, ShapedType)." # test>;
class _ShapeIs<list<int> shape> : _Shaped<"shape.join() === \"" # !interleave(shape, ",") # "\"">;
class _RankIn<list<int> ranks> : Or<!foreach(rank, ranks, _Shaped<"rank === " # rank>)>;

def HasRankPred : _Shaped<"hasRank">;
def HasStaticShapePred : _Shaped<"hasStaticShape">;
class HasAnyRankOfPred<list<int> ranks> : And<[HasRankPred, _RankIn<ranks>]>;
class HasRankGreaterOrEqualPred<int rank> : And<[HasRankPred, _Shaped<"rank >= " # rank>]>;

// The least rank that has dimension `value`. A negative dimension counts from the end.
class NormalizeIndex<int value> { int ret = !if(!ge(value, 0), !add(value, 1), !mul(value, -1)); }

class IsNthDimSizeIsOneOfPred<int n, list<int> allowedSizes>
    : And<[HasRankPred, Or<!foreach(size, allowedSizes, _Shaped<"shape.at(" # n # ") === " # size # "n">)>]>;

class ShapedTypeWithNthDimOfSize<int n, list<int> allowedSizes>
    : Type<IsNthDimSizeIsOneOfPred<n, allowedSizes>,
           " whose dimension " # n # " is " # !interleave(allowedSizes, " or "), "::mlir::ShapedType">;

// Any shaped type.

class ShapedContainerType<list<Type> allowedTypes, Pred containerPred, string descr, string cppType = "::mlir::Type">
    : Type<And<[containerPred, _OnType<"cast($_self, ShapedType).elementType", Or<_Each<allowedTypes>.predicates>>]>,
           _ContainerSummary<descr, !interleave(_Each<allowedTypes>.summaries, " or ")>.result, cppType>;

def AnyShaped : ShapedContainerType<[AnyType], IsShapedTypePred, "shaped type", "::mlir::ShapedType">;

class TensorOrMemRef<list<Type> allowedTypes>
    : ShapedContainerType<allowedTypes, IsTensorOrMemRefTypePred, "tensor or memref", "::mlir::ShapedType">;

class ValueSemanticsContainerOf<list<Type> allowedTypes>
    : ShapedContainerType<allowedTypes, HasValueSemanticsPred, "vector or tensor">;

// What elementwise ops take: a scalar, or a vector or a tensor of it.

class TypeOrValueSemanticsContainer<Type allowedType, string name>
    : Type<Or<[allowedType.predicate, ValueSemanticsContainerOf<[allowedType]>.predicate]>, name>;

class _LikeSummary<string scalar> : StrFunc<scalar # ", alone or in a vector or tensor">;
class _Like<Type scalar> : TypeOrValueSemanticsContainer<scalar, _LikeSummary<scalar.summary>.result>;

def BoolLike : _Like<I1>;
def FloatLike : _Like<AnyFloat>;
def SignlessIntegerLike : _Like<AnySignlessInteger>;
def SignlessIntegerOrIndexLike : _Like<AnySignlessIntegerOrIndex>;
def SignlessIntegerOrFloatLike : TypeConstraint<Or<[SignlessIntegerLike.predicate, FloatLike.predicate]>,
                                                _LikeSummary<"a signless integer or a float">.result>;
def SignlessIntegerOrIndexOrFloatLike : TypeConstraint<Or<[SignlessIntegerOrIndexLike.predicate, FloatLike.predicate]>,
                                                       _LikeSummary<"a signless integer, index or a float">.result>;

// Tensors.

class _Family<string name, list<Type> elements, list<Pred> preds, string descr>
    : ShapedContainerType<elements, And<!listconcat([!cast<Pred>("Is" # name # "Pred")], preds)>, descr,
                          "::mlir::" # name>;

class TensorOf<list<Type> allowedTypes, list<Pred> preds = [], string summary = "tensor">
    : _Family<"TensorType", allowedTypes, preds, summary>;
class RankedTensorOf<list<Type> allowedTypes, list<Pred> preds = [], string summary = "ranked tensor">
    : _Family<"RankedTensorType", allowedTypes, preds, summary>;
class UnrankedTensorOf<list<Type> allowedTypes, list<Pred> preds = [], string summary = "unranked tensor">
    : _Family<"UnrankedTensorType", allowedTypes, preds, summary>;

class StaticShapeTensorOf<list<Type> allowedTypes>
    : RankedTensorOf<allowedTypes, [HasStaticShapePred], "fixed-size tensor">;
class Non0RankedTensorOf<list<Type> allowedTypes>
    : TensorOf<allowedTypes, [HasRankGreaterOrEqualPred<1>], "tensor (rank 1 or more)">;
class TensorRankOf<list<Type> allowedTypes, list<int> ranks>
    : RankedTensorOf<allowedTypes, [HasAnyRankOfPred<ranks>], "rank-" # !interleave(ranks, " or rank-") # " tensor">;

class 0DTensorOf<list<Type> allowedTypes> : TensorRankOf<allowedTypes, [0]>;
class 1DTensorOf<list<Type> allowedTypes> : TensorRankOf<allowedTypes, [1]>;
class 2DTensorOf<list<Type> allowedTypes> : TensorRankOf<allowedTypes, [2]>;
class 3DTensorOf<list<Type> allowedTypes> : TensorRankOf<allowedTypes, [3]>;
class 4DTensorOf<list<Type> allowedTypes> : TensorRankOf<allowedTypes, [4]>;

def AnyTensor : TensorOf<[AnyType]>;
def AnyRankedTensor : RankedTensorOf<[AnyType]>;
def AnyUnrankedTensor : UnrankedTensorOf<[AnyType]>;
def AnyStaticShapeTensor : StaticShapeTensorOf<[AnyType]>;
def AnyNon0RankedTensor : Non0RankedTensorOf<[AnyType]>;
def AnyNon0RankedOrUnrankedTensor
    : AnyTypeOf<[AnyUnrankedTensor, AnyNon0RankedTensor], "a tensor that is not of rank 0", "::mlir::TensorType">;

// Memrefs. They are ranked unless the name says otherwise.

// Written in C++, so that our prelude and MLIR's use the same test for a strided layout.
def HasStridesPred : CPred<"::llvm::cast<::mlir::MemRefType>($_self).isStrided()">;

class MemRefOf<list<Type> allowedTypes> : _Family<"MemRefType", allowedTypes, [], "ranked memref">;
class UnrankedMemRefOf<list<Type> allowedTypes> : _Family<"UnrankedMemRefType", allowedTypes, [], "unranked memref">;
class RankedOrUnrankedMemRefOf<list<Type> allowedTypes, list<Pred> preds = [],
                               string summary = "ranked or unranked memref">
    : _Family<"BaseMemRefType", allowedTypes, preds, summary>;

class _MemRefWith<list<Type> elements, Pred pred, string words>
    : ConfinedType<MemRefOf<elements>, [pred], MemRefOf<elements>.summary # ", with " # words>;

class StaticShapeMemRefOf<list<Type> allowedTypes> : _MemRefWith<allowedTypes, HasStaticShapePred, "a fixed size">;
class StridedMemRefOf<list<Type> allowedTypes> : _MemRefWith<allowedTypes, HasStridesPred, "a strided layout">;
class Non0RankedMemRefOf<list<Type> allowedTypes>
    : _MemRefWith<allowedTypes, HasRankGreaterOrEqualPred<1>, "rank 1 or more">;
class MemRefRankOf<list<Type> allowedTypes, list<int> ranks>
    : _MemRefWith<allowedTypes, HasAnyRankOfPred<ranks>, "rank " # !interleave(ranks, " or ")>;

// MLIR does not check the layout here, whatever the name suggests.
class StridedMemRefRankOf<list<Type> allowedTypes, list<int> ranks> : MemRefRankOf<allowedTypes, ranks>;

def AnyMemRef : MemRefOf<[AnyType]>;
def AnyUnrankedMemRef : UnrankedMemRefOf<[AnyType]>;
def AnyRankedOrUnrankedMemRef : RankedOrUnrankedMemRefOf<[AnyType]>;
def AnyStaticShapeMemRef : StaticShapeMemRefOf<[AnyType]>;
def AnyStridedMemRef : StridedMemRefOf<[AnyType]>;
def AnyNon0RankedMemRef : Non0RankedMemRefOf<[AnyType]>;
def AnyNon0RankedOrUnrankedMemRef
    : AnyTypeOf<[AnyUnrankedMemRef, AnyNon0RankedMemRef], "a memref that is not of rank 0">;

class AnyStridedMemRefOfRank<int rank>
    : AllOfType<[AnyStridedMemRef, MemRefRankOf<[AnyType], [rank]>],
                "a rank-" # rank # " memref with a strided layout">;

// `F32Tensor`, `I8MemRef` and so on.
foreach element = ["I1", "I8", "I16", "I32", "I64", "BF16", "F16", "F32", "F64"] in {
  def element # Tensor : TensorOf<[!cast<Type>(element)]>;
  def element # MemRef : MemRefOf<[!cast<Type>(element)]>;
}
def IndexTensor : TensorOf<[Index]>;

#endif
