// An op for each type constraint of the prelude.
include "Base.td"

class OfType<Constraint type> : Judged<"type", NAME> { let arguments = (ins type:$a); }

foreach type = !instances<TypeConstraint>(publicName) in
  def "On" # !cast<string>(type) : OfType<type>;

def OnResult : Judged<"result", "OnResult"> { let results = (outs K_EvenInteger:$r); }
def OnResults : Judged<"result", "OnResults"> { let results = (outs Res<Variadic<Complex<F32>>, "the results">:$r); }

def OnAnyI : OfType<AnyI<7>>;
def OnI : OfType<I<7>>;
def OnSI : OfType<SI<4>>;
def OnUI : OfType<UI<4>>;
def OnF : OfType<F<80>>;
def OnAnyIntOfWidths : OfType<AnyIntOfWidths<[1, 32]>>;
def OnSignlessIntOfWidths : OfType<SignlessIntOfWidths<[1, 32]>>;
def OnSignedIntOfWidths : OfType<SignedIntOfWidths<[8, 32]>>;
def OnUnsignedIntOfWidths : OfType<UnsignedIntOfWidths<[8, 64]>>;
def OnFloatOfWidths : OfType<FloatOfWidths<[16, 64]>>;
def OnComplex : OfType<Complex<F32>>;
def OnComplexOfInteger : OfType<Complex<AnyInteger>>;
def OnOpaqueType : OfType<OpaqueType<"x", "thing", "a thing">>;
def OnTupleOf : OfType<TupleOf<[I32, F32]>>;
def OnTupleOfTuples : OfType<TupleOf<[TupleOf<[I32]>]>>;
def OnNestedTupleOf : OfType<NestedTupleOf<[I32, F32]>>;

def OnTypeAlias : OfType<TypeAlias<K_EvenInteger>>;
def OnAnyTypeOf : OfType<AnyTypeOf<[K_EvenInteger, F32, K_Token]>>;
def OnNoneOf : OfType<AnyTypeOf<[]>>;
def OnAllOfType : OfType<AllOfType<[AnySignlessInteger, K_EvenInteger]>>;
def OnAllOfNone : OfType<AllOfType<[]>>;
def OnConfinedType : OfType<ConfinedType<AnyFloat, [CPred<"$_self.getIntOrFloatBitWidth() > 16">]>>;
def OnConfinedTwice : OfType<ConfinedType<K_EvenInteger, [Neg<I32.predicate>, Neg<I8.predicate>]>>;
def OnConfinedByNothing : OfType<ConfinedType<AnyType, []>>;
def OnVariadic : OfType<Variadic<K_EvenInteger>>;
def OnOptional : OfType<Optional<MemRefRankOf<[F32], [1]>>>;
def OnArg : Judged<"type", "OnArg"> { let arguments = (ins Arg<Complex<F32>, "an argument">:$a); }
def OnDialectType : OfType<DialectType<K, K_Token.predicate>>;
def OnTypeConstraint : OfType<TypeConstraint<Or<[False, And<[TruePred, I1.predicate]>]>>>;
def OnConcat : OfType<Type<Concat<"!", I1.predicate, " && true">>>;
def OnSubst : OfType<
    Type<And<[IsShapedTypePred, SubstLeaves<"$_self", "::mlir::getElementTypeOrSelf($_self)", F32.predicate>]>>>;
def OnNegations : OfType<Type<And<[AnyInteger.predicate, Neg<Or<[I1.predicate, Neg<K_Even>]>>]>>>;
def OnTypeDef : OfType<K_Token>;
def OnBox : OfType<K_Box>;
def OnTypeInterface : OfType<K_Marked>;
def OnHasPromise : OfType<Type<HasPromiseOrImplementsTypeInterface<K_Marked>>>;
def OnPromisedTypeInterface : OfType<PromisedTypeInterface<K_Marked>>;

def OnContainerType : OfType<
    ContainerType<F32, AnyComplex.predicate, "::llvm::cast<::mlir::ComplexType>($_self).getElementType()", "complex">>;
def OnMixedContainerType : OfType<
    MixedContainerType<I32, FunctionType.predicate, "::llvm::cast<::mlir::FunctionType>($_self).getInputs()", "f">>;
def OnShapedContainerType : OfType<ShapedContainerType<[K_EvenInteger, Complex<F32>], IsShapedTypePred, "shaped">>;
def OnTensorOrMemRef : OfType<TensorOrMemRef<[F32]>>;
def OnValueSemanticsContainerOf : OfType<ValueSemanticsContainerOf<[F32, I1]>>;
def OnTypeOrValueSemanticsContainer : OfType<TypeOrValueSemanticsContainer<I32, "like i32">>;
def OnSecondSize : OfType<
    AllOfType<[Type<And<[IsShapedTypePred, HasRankPred]>>, ShapedTypeWithNthDimOfSize<1, [3, 4]>]>>;
def OnSecondLastSize : OfType<AllOfType<[AnyShaped, Type<HasRankPred>, ShapedTypeWithNthDimOfSize<-2, [2]>]>>;
def OnStaticShape : OfType<Type<And<[IsShapedTypePred, HasStaticShapePred]>>>;
def OnRankOf : OfType<Type<And<[IsShapedTypePred, HasAnyRankOfPred<[0, 2]>]>>>;
def OnRankFrom : OfType<Type<And<[IsShapedTypePred, HasRankGreaterOrEqualPred<0>]>>>;

def OnTensorOf : OfType<TensorOf<[F32, VectorOfAnyRankOf<[I1]>]>>;
def OnTensorWith : OfType<TensorOf<[AnyType], [HasStaticShapePred]>>;
def OnRankedTensorOf : OfType<RankedTensorOf<[F32, I32]>>;
def OnUnrankedTensorOf : OfType<UnrankedTensorOf<[F32]>>;
def OnStaticShapeTensorOf : OfType<StaticShapeTensorOf<[F32]>>;
def OnNon0RankedTensorOf : OfType<Non0RankedTensorOf<[F32]>>;
def OnTensorRankOf : OfType<TensorRankOf<[F32], [0, 2]>>;
def OnTensorOfRank0 : OfType<0DTensorOf<[F32]>>;
def OnTensorOfRank1 : OfType<1DTensorOf<[F32]>>;
def OnTensorOfRank2 : OfType<2DTensorOf<[F32]>>;
def OnTensorOfRank3 : OfType<3DTensorOf<[F32]>>;
def OnTensorOfRank4 : OfType<4DTensorOf<[F32]>>;

def OnMemRefOf : OfType<MemRefOf<[F32, I8]>>;
def OnUnrankedMemRefOf : OfType<UnrankedMemRefOf<[F32]>>;
def OnRankedOrUnrankedMemRefOf : OfType<RankedOrUnrankedMemRefOf<[F32]>>;
def OnMemRefWith : OfType<RankedOrUnrankedMemRefOf<[AnyType], [HasStaticShapePred]>>;
def OnStaticShapeMemRefOf : OfType<StaticShapeMemRefOf<[F32]>>;
def OnStridedMemRefOf : OfType<StridedMemRefOf<[F32]>>;
def OnNon0RankedMemRefOf : OfType<Non0RankedMemRefOf<[F32]>>;
def OnMemRefRankOf : OfType<MemRefRankOf<[F32], [0, 2]>>;
def OnStridedMemRefRankOf : OfType<StridedMemRefRankOf<[F32], [2]>>;
def OnAnyStridedMemRefOfRank : OfType<AnyStridedMemRefOfRank<2>>;

def OnVectorOfAnyRankOf : OfType<VectorOfAnyRankOf<[F32]>>;
def OnVectorOfNonZeroRankOf : OfType<VectorOfNonZeroRankOf<[F32]>>;
def OnFixedVectorOfAnyRank : OfType<FixedVectorOfAnyRank<[F32]>>;
def OnFixedVectorOfNonZeroRankOf : OfType<FixedVectorOfNonZeroRankOf<[F32]>>;
def OnScalableVectorOfAnyRank : OfType<ScalableVectorOfAnyRank<[F32]>>;
def OnVectorWithTrailingDimScalableOf : OfType<VectorWithTrailingDimScalableOf<[F32]>>;
def OnAllScalable : OfType<Type<IsVectorTypeWithAllDimsScalablePred>>;
def OnVectorOfShape : OfType<Type<And<[IsVectorOfAnyRankTypePred, IsVectorOfShape<[2, 4]>]>>>;
def OnVectorOfRank : OfType<VectorOfRank<[0, 2]>>;
def OnFixedVectorOfRank : OfType<FixedVectorOfRank<[0, 2]>>;
def OnScalableVectorOfRank : OfType<ScalableVectorOfRank<[0, 2]>>;
def OnVectorOfLength : OfType<VectorOfLength<[1, 8]>>;
def OnFixedVectorOfLength : OfType<FixedVectorOfLength<[1, 8]>>;
def OnScalableVectorOfLength : OfType<ScalableVectorOfLength<[1, 8]>>;
def OnVectorOfMinLength : OfType<VectorOfMinLength<4>>;
def OnVectorOfMaxLength : OfType<VectorOfMaxLength<4>>;
def OnVectorOfRankAndType : OfType<VectorOfRankAndType<[0, 1], [F32]>>;
def OnFixedVectorOfRankAndType : OfType<FixedVectorOfRankAndType<[0, 1], [F32]>>;
def OnVectorOfLengthAndType : OfType<VectorOfLengthAndType<[1, 4], [F32]>>;
def OnFixedVectorOfLengthAndType : OfType<FixedVectorOfLengthAndType<[1, 4], [F32]>>;
def OnScalableVectorOfLengthAndType : OfType<ScalableVectorOfLengthAndType<[1, 4], [F32]>>;
def OnVectorOfMinMaxLengthAndType : OfType<VectorOfMinMaxLengthAndType<2, 4, [F32]>>;
def OnScalableVectorOfRankAndLengthAndType : OfType<ScalableVectorOfRankAndLengthAndType<[2], [4, 8], [F32]>>;
def OnVectorWithTrailingDimScalableOfSizeAndType : OfType<VectorWithTrailingDimScalableOfSizeAndType<[4], [F32]>>;
def OnFixedVectorOfShapeAndType : OfType<AllOfType<[AnyVectorOfAnyRank, FixedVectorOfShapeAndType<[2, 4], F32>]>>;
