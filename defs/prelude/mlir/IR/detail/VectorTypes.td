// Constraints for vectors. Where a name says neither "fixed", "scalable" nor "any rank", rank 0 is refused.

#ifndef ODSGEN_PRELUDE_VECTOR_TYPES_TD
#define ODSGEN_PRELUDE_VECTOR_TYPES_TD

include "mlir/IR/detail/ShapedTypes.td"

class _Vector<code test> : _TSPred<"cast($_self, VectorType)." # test>;

def IsVectorOfAnyRankTypePred : _IsA<"VectorType">;
def IsVectorOfNonZeroRankTypePred : And<[IsVectorOfAnyRankTypePred, _Vector<"rank > 0">]>;
def IsFixedVectorOfAnyRankTypePred : _TSPred<"dynCast($_self, VectorType)?.isScalable === false">;
def IsFixedVectorOfNonZeroRankTypePred : And<[IsFixedVectorOfAnyRankTypePred, _Vector<"rank > 0">]>;
def IsVectorTypeWithAnyDimScalablePred : _TSPred<"dynCast($_self, VectorType)?.isScalable === true">;
def IsVectorTypeWithAllDimsScalablePred : And<[IsVectorOfNonZeroRankTypePred, _Vector<"scalableDims.every(Boolean)">]>;
def IsVectorTypeWithOnlyTrailingDimScalablePred : And<[
  IsVectorOfNonZeroRankTypePred, _Vector<"scalableDims.indexOf(true) === cast($_self, VectorType).rank - 1">]>;

// By element type.

class _VectorOf<list<Type> elements, Pred pred, string descr>
    : ShapedContainerType<elements, pred, descr, "::mlir::VectorType">;

class VectorOfAnyRankOf<list<Type> allowedTypes> : _VectorOf<allowedTypes, IsVectorOfAnyRankTypePred, "vector">;
class VectorOfNonZeroRankOf<list<Type> allowedTypes>
    : _VectorOf<allowedTypes, IsVectorOfNonZeroRankTypePred, "vector (rank 1 or more)">;
class FixedVectorOfAnyRank<list<Type> allowedTypes>
    : _VectorOf<allowedTypes, IsFixedVectorOfAnyRankTypePred, "non-scalable vector">;
class FixedVectorOfNonZeroRankOf<list<Type> allowedTypes>
    : _VectorOf<allowedTypes, IsFixedVectorOfNonZeroRankTypePred, "non-scalable vector (rank 1 or more)">;
class ScalableVectorOfAnyRank<list<Type> allowedTypes>
    : _VectorOf<allowedTypes, IsVectorTypeWithAnyDimScalablePred, "scalable vector">;
class VectorWithTrailingDimScalableOf<list<Type> allowedTypes>
    : _VectorOf<allowedTypes, IsVectorTypeWithOnlyTrailingDimScalablePred, "vector (only its last size scalable)">;

def AnyVectorOfAnyRank : VectorOfAnyRankOf<[AnyType]>;
def AnyVectorOfNonZeroRank : VectorOfNonZeroRankOf<[AnyType]>;
def AnyFixedVectorOfAnyRank : FixedVectorOfAnyRank<[AnyType]>;
def AnyFixedVectorOfNonZeroRank : FixedVectorOfNonZeroRankOf<[AnyType]>;
def AnyScalableVectorOfAnyRank : ScalableVectorOfAnyRank<[AnyType]>;

// By rank, or by length: the number of elements in all dimensions together.

class _LengthIn<list<int> lengths> : Or<!foreach(length, lengths, _Vector<"numElements === " # length # "n">)>;

class IsVectorOfRankPred<list<int> allowedRanks> : And<[IsVectorOfNonZeroRankTypePred, _RankIn<allowedRanks>]>;
class IsFixedVectorOfRankPred<list<int> allowedRanks> : And<[IsFixedVectorOfAnyRankTypePred, _RankIn<allowedRanks>]>;
class IsScalableVectorOfRankPred<list<int> allowedRanks>
    : And<[IsVectorTypeWithAnyDimScalablePred, _RankIn<allowedRanks>]>;

class IsVectorOfLengthPred<list<int> allowedLengths> : And<[IsVectorOfNonZeroRankTypePred, _LengthIn<allowedLengths>]>;
class IsFixedVectorOfLengthPred<list<int> allowedLengths>
    : And<[IsFixedVectorOfAnyRankTypePred, _LengthIn<allowedLengths>]>;
class IsScalableVectorOfLengthPred<list<int> allowedLengths>
    : And<[IsVectorTypeWithAnyDimScalablePred, _LengthIn<allowedLengths>]>;
class IsVectorOfMinLengthPred<int minLength>
    : And<[IsVectorOfNonZeroRankTypePred, _Vector<"numElements >= " # minLength # "n">]>;
class IsVectorOfMaxLengthPred<int maxLength>
    : And<[IsVectorOfNonZeroRankTypePred, _Vector<"numElements <= " # maxLength # "n">]>;

class IsVectorOfShape<list<int> shape> : _ShapeIs<shape>;

// Dialects append these summaries to others, so each starts with a space.
class _VectorWith<Pred pred, string words, list<int> values>
    : Type<pred, " (" # words # " " # !interleave(values, " or ") # ")", "::mlir::VectorType">;

class VectorOfRank<list<int> allowedRanks> : _VectorWith<IsVectorOfRankPred<allowedRanks>, "vector rank", allowedRanks>;
class FixedVectorOfRank<list<int> allowedRanks>
    : _VectorWith<IsFixedVectorOfRankPred<allowedRanks>, "vector rank", allowedRanks>;
class ScalableVectorOfRank<list<int> allowedRanks>
    : _VectorWith<IsScalableVectorOfRankPred<allowedRanks>, "vector rank", allowedRanks>;

class VectorOfLength<list<int> allowedLengths>
    : _VectorWith<IsVectorOfLengthPred<allowedLengths>, "vector length", allowedLengths>;
class FixedVectorOfLength<list<int> allowedLengths>
    : _VectorWith<IsFixedVectorOfLengthPred<allowedLengths>, "vector length", allowedLengths>;
class ScalableVectorOfLength<list<int> allowedLengths>
    : _VectorWith<IsScalableVectorOfLengthPred<allowedLengths>, "vector length", allowedLengths>;
class VectorOfMinLength<int minLength> : _VectorWith<IsVectorOfMinLengthPred<minLength>, "length from", [minLength]>;
class VectorOfMaxLength<int maxLength> : _VectorWith<IsVectorOfMaxLengthPred<maxLength>, "length up to", [maxLength]>;

// By element type, together with rank or length.

class _VectorMeeting<list<Type> parts>
    : AllOfType<parts, !interleave(_Each<parts>.summaries, ""), "::mlir::VectorType">;

class VectorOfRankAndType<list<int> allowedRanks, list<Type> allowedTypes>
    : _VectorMeeting<[VectorOfNonZeroRankOf<allowedTypes>, VectorOfRank<allowedRanks>]>;
class FixedVectorOfRankAndType<list<int> allowedRanks, list<Type> allowedTypes>
    : _VectorMeeting<[FixedVectorOfAnyRank<allowedTypes>, VectorOfRank<allowedRanks>]>;

class VectorOfLengthAndType<list<int> allowedLengths, list<Type> allowedTypes>
    : _VectorMeeting<[VectorOfNonZeroRankOf<allowedTypes>, VectorOfLength<allowedLengths>]>;
class FixedVectorOfLengthAndType<list<int> allowedLengths, list<Type> allowedTypes>
    : _VectorMeeting<[FixedVectorOfAnyRank<allowedTypes>, FixedVectorOfLength<allowedLengths>]>;
class ScalableVectorOfLengthAndType<list<int> allowedLengths, list<Type> allowedTypes>
    : _VectorMeeting<[ScalableVectorOfAnyRank<allowedTypes>, ScalableVectorOfLength<allowedLengths>]>;
class VectorOfMinMaxLengthAndType<int minLength, int maxLength, list<Type> allowedTypes>
    : _VectorMeeting<[VectorOfNonZeroRankOf<allowedTypes>, VectorOfMinLength<minLength>, VectorOfMaxLength<maxLength>]>;

class ScalableVectorOfRankAndLengthAndType<list<int> allowedRanks, list<int> allowedLengths, list<Type> allowedTypes>
    : _VectorMeeting<[ScalableVectorOfAnyRank<allowedTypes>, ScalableVectorOfRank<allowedRanks>,
                      ScalableVectorOfLength<allowedLengths>]>;
class VectorWithTrailingDimScalableOfSizeAndType<list<int> allowedTrailingSizes, list<Type> allowedTypes>
    : _VectorMeeting<[VectorWithTrailingDimScalableOf<allowedTypes>,
                      ShapedTypeWithNthDimOfSize<-1, allowedTrailingSizes>]>;

class FixedVectorOfShapeAndType<list<int> shape, Type elType>
    : _VectorOf<[elType], And<[IsFixedVectorOfAnyRankTypePred, _ShapeIs<shape>]>, !interleave(shape, "x") # " vector">,
      BuildableType<"::mlir::VectorType::get({" # !interleave(shape, ", ") # "}, " # elType.builderCall # ")">;

#endif
