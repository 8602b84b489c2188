// An op for each native trait and each rule of the prelude, and for what mlir-tblgen adds to an op by itself.
include "Base.td"
include "mlir/IR/RegionKindInterface.td"
include "mlir/IR/SymbolInterfaces.td"
include "mlir/Interfaces/ControlFlowInterfaces.td"
include "mlir/Interfaces/DerivedAttributeOpInterface.td"
include "mlir/Interfaces/InferTypeOpInterface.td"
include "mlir/Interfaces/LoopLikeInterface.td"
include "mlir/Interfaces/SideEffectInterfaces.td"
include "mlir/Interfaces/ViewLikeInterface.td"

// Any number of operands and results.

class OfValues<list<Trait> traits> : Judged<"values", NAME, traits> {
  let arguments = (ins Variadic<AnyType>:$a);
  let results = (outs Variadic<AnyType>:$r);
}

foreach trait = [Elementwise, ElementwiseMappable, ResultsAreFloatLike, ResultsBroadcastableShape,
                 SameOperandsAndResultElementType, SameOperandsAndResultRank, SameOperandsAndResultShape,
                 SameOperandsAndResultType, SameOperandsElementType, SameOperandsShape, SameTypeOperands] in
  def "On" # !cast<string>(trait) : OfValues<[trait]>;

// C++ has these, and ODS has no record for them.
foreach name = ["OperandsAreFloatLike", "OperandsAreSignlessIntegerLike", "ResultsAreBoolLike",
                "ResultsAreSignlessIntegerLike"] in
  def "On" # name : OfValues<[NativeOpTrait<name>]>;

// A dialect's own trait, which shares only its name with MLIR's.
def K_SameOperandsShape : NativeOpTrait<"SameOperandsShape"> { let cppNamespace = "::k"; }
def OnNamesake : OfValues<[K_SameOperandsShape]>;

class Meets<Pred pred> : OfValues<[PredOpTrait<"the rule", pred>]>;
def OnElementIs : Meets<TCopVTEtIs<1, F32>>;
def OnElementsAgree : Meets<TCopVTEtIsSameAs<0, 1>>;
def OnBothShaped : Meets<TCOpResIsShapedTypePred<0, 1>>;
def OnResultElement : Meets<TCresVTEtIsSameAsOp<0, 1>>;

// Counts, and the ways to divide values into groups.

class OfCounts<dag operands, dag outputs = (outs), list<Trait> traits = []> : Judged<"counts", NAME, traits> {
  let arguments = operands;
  let results = outputs;
}

def OnNone : OfCounts<(ins)>;
def OnOne : OfCounts<(ins AnyType:$a), (outs AnyType:$r)>;
def OnTwo : OfCounts<(ins AnyType:$a, AnyType:$b), (outs AnyType:$r, AnyType:$s)>;
def OnUnnamed : OfCounts<(ins AnyType, AnyType), (outs AnyType, AnyType)>;
def OnOptional : OfCounts<(ins Optional<I32>:$a), (outs Optional<I32>:$r)>;
def OnOneOrMore : OfCounts<(ins I32:$a, Variadic<F32>:$b), (outs Variadic<I32>:$r, F32:$s)>;
def OnOneOrTwo : OfCounts<(ins Optional<I32>:$a, F32:$b), (outs I32:$r, Optional<F32>:$s)>;
def OnEqualOperands : OfCounts<(ins Variadic<I32>:$a, F32:$b, Variadic<F32>:$c), (outs), [SameVariadicOperandSize]>;
def OnEqualOptionals : OfCounts<(ins Optional<I32>:$a, Optional<F32>:$b), (outs), [SameVariadicOperandSize]>;
def OnEqualResults : OfCounts<(ins), (outs Variadic<I32>:$r, Variadic<F32>:$s), [SameVariadicResultSize]>;
def OnIdempotent : OfCounts<(ins AnyType:$a), (outs AnyType:$r), [SameOperandsAndResultType, Idempotent]>;
def OnInvolution : OfCounts<(ins AnyType:$a), (outs AnyType:$r), [SameOperandsAndResultType, Involution]>;
def OnCommutative : OfCounts<(ins AnyType:$a, AnyType:$b), (outs), [Commutative, DistinctObjectsTrait, MemRefsNormalizable]>;
def OnConstantLike : OfCounts<(ins), (outs AnyType:$r), [ConstantLike, Pure]>;

class OfSegments<dag operands, dag outputs, list<Trait> traits> : Judged<"segments", NAME, traits> {
  let arguments = operands;
  let results = outputs;
}

def OnOperandSegments : OfSegments<(ins Optional<I32>:$a, Variadic<F32>:$b), (outs), [AttrSizedOperandSegments]>;
def OnResultSegments : OfSegments<(ins), (outs Optional<I32>:$r, Variadic<F32>:$s), [AttrSizedResultSegments]>;
def OnNested : OfSegments<(ins VariadicOfVariadic<I32, "sizes">:$a, DenseI32ArrayAttr:$sizes), (outs), []>;

// Two operands and a result.

class OfThree<list<Trait> traits, Type type = AnyType, Type result = type> : Judged<"three", NAME, traits> {
  let arguments = (ins type:$a, type:$b);
  let results = (outs result:$r);
}

defvar all = ["a", "b", "r"];
defvar elementOfSelf = "::mlir::getElementTypeOrSelf($_self)";
def K_Ranked : Type<And<[IsShapedTypePred, HasRankPred]>>;
def K_Static : Type<And<[IsShapedTypePred, HasStaticShapePred]>>;

def OnAllTypes : OfThree<[AllTypesMatch<["b", "r"]>]>;
def OnAllTypeIDs : OfThree<[AllTypeIDsMatch<all>]>;
def OnAllElementTypes : OfThree<[AllElementTypesMatch<all>]>;
def OnAllRanks : OfThree<[AllRanksMatch<all>], K_Ranked>;
def OnAllShapes : OfThree<[AllShapesMatch<["a", "r"]>], K_Ranked>;
def OnAllElementCounts : OfThree<[AllElementCountsMatch<["a", "r"]>], K_Static>;
def OnAllMatch : OfThree<[AllMatch<["$a.getType()", ElementType<"r">.result], "they match">]>;
def OnAnyMatch : OfThree<[AnyMatchOperatorTrait<all, "$_self.getType().isF32()", "f32">]>;
def OnTypesMatchWith : OfThree<[TypesMatchWith<"r is an element", "a", "r", elementOfSelf>]>;
def OnOptionalMatch : OfThree<[OptionalTypesMatchWith<"r is an element", "b", "r", elementOfSelf>]>;
def OnTypeIs : OfThree<[TypeIs<"b", StaticShapeMemRefOf<[F32]>>]>;
def OnElementTypeIs : OfThree<[ElementTypeIs<"r", F32>]>;
def OnInputsMatch : OfThree<[InputMatchesTypes<["a", "b"], [AnyTensor, F32Tensor]>]>;
def OnCombination : OfThree<[InputAddressIsCombinationOf<["a", "b"], [[F32, F32], [AnyTensor, AnyRankedTensor]]>]>;
def OnResultIsOperand : OfThree<[PredOpTrait<"the rule", TCresIsSameAsOpBase<0, 1>>]>;
def OnSameElementsAt : OfThree<[PredOpTrait<"the rule", TCopVTEtAreSameAt<[0, 1]>>]>;
def OnBroadcastable : OfThree<[PredOpTrait<"the rule", TCOpIsBroadcastableToRes<0, 0>>]>;

def OnEachElement : Judged<"values", "OnEachElement", [ShapedTypeMatchesElementCountAndTypes<"r", "a">]> {
  let arguments = (ins Variadic<AnyType>:$a);
  let results = (outs K_Static:$r);
}
def OnRangedMatch : OfValues<[RangedTypesMatchWith<"they match", "a", "r", "$_self">]>;
def OnListsMatch : OfValues<[AllTypesMatch<["a", "r"]>]>;

// Where result types follow from the definition, the op infers them, and must then have exactly those.

def K_BuiltAsF32 : Type<AnyFloat.predicate, "a float">, BuildableType<"$_builder.getF32Type()">;
def OnInferredSame : OfThree<[SameOperandsAndResultType]>;
def OnInferredBuilt : OfThree<[], AnyType, K_BuiltAsF32>;
def OnInferredBuiltAndTied : OfThree<[AllTypesMatch<["a", "r"]>], AnyType, K_BuiltAsF32>;
def OnInferredComplex : OfThree<[], AnyType, Complex<F32>>;
def OnNotInferredConfined : OfThree<[], AnyType, ConfinedType<K_BuiltAsF32, []>>;
def OnInferredLoosely : OfThree<[TypesMatchWith<"any will do", "a", "r", "$_self",
                                                "[](::mlir::Type, ::mlir::Type) { return true; }">]>;
def OnInferredButLenient : OfThree<[SameOperandsAndResultType]> {
  let extraClassDeclaration = [{
    static bool isCompatibleReturnTypes(::mlir::TypeRange, ::mlir::TypeRange) { return true; }
  }];
}
def OnInferredFromFirst : OfValues<[SameOperandsAndResultType]> {
  let arguments = (ins AnyType:$a, Variadic<AnyType>:$b);
  let results = (outs AnyType:$r);
}
def OnNotInferredFromList : OfValues<[SameOperandsAndResultType]> { let results = (outs AnyType:$r); }
def OnInferredInTurn : OfValues<[TypesMatchWith<"an element", "a", "s", elementOfSelf>, AllTypesMatch<["r", "s"]>]> {
  let arguments = (ins AnyType:$a);
  let results = (outs AnyType:$r, AnyType:$s);
}

class OfTypedAttr<list<Trait> traits> : Judged<"typedAttr", NAME, traits> {
  let arguments = (ins TypedAttrInterface:$a);
  let results = (outs AnyType:$r);
}
def OnInferredFromAttr : OfTypedAttr<[AllTypesMatch<["a", "r"]>]>;
def OnFirstAttr : OfTypedAttr<[FirstAttrDerivedResultType]>;

// Effects and derived attributes bring their interfaces.

def OnReads : OfCounts<(ins Arg<AnyType, "", [MemRead]>:$a)>;
def OnAllocates : OfCounts<(ins), (outs Res<AnyType, "", [MemAlloc]>:$r)>;
def OnDescribed : OfCounts<(ins Arg<AnyType, "only words">:$a)>;
def OnWrites : OfCounts<(ins), (outs), [MemoryEffects<[MemWrite]>]>;
def OnSomeEffects : OfCounts<(ins), (outs), [MemoryEffects<[MemRead, MemFree]>]>;
def OnSpeculatable : OfCounts<(ins), (outs), [AlwaysSpeculatable]>;
def OnDerived : OfCounts<(ins AnyType:$a)> { DerivedTypeAttr kind = DerivedTypeAttr<"return getA().getType();">; }

// Regions.

def EndOp : Op<K, "end", [Terminator, ReturnLike]>;
def StopOp : Op<K, "stop", [Terminator]>;
def PlainOp : Op<K, "plain">;

class OfRegions<dag parts, list<Trait> traits = []> : Judged<"regions", NAME, traits> { let regions = parts; }
class OfAnyRegions<list<Trait> traits> : OfRegions<(region VariadicRegion<AnyRegion>:$all), traits>;
class OfOneRegion<list<Trait> traits> : OfRegions<(region AnyRegion:$body), traits>;

def OnAnyRegion : OfOneRegion<[AffineScope, AutomaticAllocationScope, HasParallelRegion]>;
def OnRecursive : OfOneRegion<[RecursiveMemoryEffects, RecursivelySpeculatable]>;
def OnTwoRegions : OfRegions<(region SizedRegion<1>:$a, MaxSizedRegion<1>:$b)>;
def OnSomeRegions : OfRegions<(region MinSizedRegion<1>:$a, VariadicRegion<SizedRegion<2>>:$b)>;
def OnOwnRegion : OfRegions<(region Region<CPred<"$_self.empty()">>:$a)>;
def OnSingleBlock : OfAnyRegions<[SingleBlock]>;
def OnNoTerminator : OfAnyRegions<[NoTerminator]>;
def OnBareBlock : OfAnyRegions<[SingleBlock, NoTerminator]>;
def OnImplicitTerminator : OfAnyRegions<[SingleBlockImplicitTerminator<"EndOp">]>;
def OnNoRegionArguments : OfAnyRegions<[NoRegionArguments]>;
def OnIsolated : OfAnyRegions<[IsolatedFromAbove]>;
def OnGraph : OfAnyRegions<[GraphRegionNoTerminator]>;
def OnGraphWithTerminator : OfAnyRegions<[RegionKindInterface, HasOnlyGraphRegion]>;
def OnGraphWithoutInterface : OfAnyRegions<[HasOnlyGraphRegion]>;
def OnSymbolTable : OfAnyRegions<[SymbolTable, NoTerminator]>;

// Where an op stands, and where it leads.

class OfPlace<list<Trait> traits> : Judged<"place", NAME, traits>;
def OnTerminator : OfPlace<[Terminator]>;
def OnParent : OfPlace<[HasParent<"OnNoTerminator">]>;
def OnParents : OfPlace<[ParentOneOf<["OnSingleBlock", "::mlir::ModuleOp"]>]>;

class OfSuccessors<dag parts> : Judged<"successors", NAME, [Terminator]> { let successors = parts; }
def OnNoSuccessor : OfSuccessors<(successor)>;
def OnOneSuccessor : OfSuccessors<(successor AnySuccessor:$a)>;
def OnTwoSuccessors : OfSuccessors<(successor AnySuccessor:$a, AnySuccessor:$b)>;
def OnAnySuccessors : OfSuccessors<(successor VariadicSuccessor<AnySuccessor>:$a)>;
def OnSomeSuccessors : OfSuccessors<(successor AnySuccessor:$a, VariadicSuccessor<AnySuccessor>:$b)>;

// Symbols.

class OfSymbol<dag attributes, code members = ""> : Judged<"symbol", NAME, [Symbol]> {
  let arguments = attributes;
  let results = (outs Variadic<AnyType>:$r);
  let extraClassDeclaration = members;
}
def OnSymbol : OfSymbol<(ins SymbolNameAttr:$sym_name, OptionalAttr<StrAttr>:$sym_visibility)>;
def OnLooseSymbol : OfSymbol<(ins)>;
def OnOptionalSymbol : OfSymbol<(ins OptionalAttr<StrAttr>:$sym_name), "bool isOptionalSymbol() { return true; }">;
def OnNamelessSymbol : OfSymbol<(ins OptionalAttr<StrAttr>:$sym_name)>;
def OnDeclaration : OfSymbol<(ins SymbolNameAttr:$sym_name), "bool isDeclaration() { return true; }">;
def OnAlwaysNested : OfSymbol<(ins SymbolNameAttr:$sym_name), [{
  bool isDeclaration() { return true; }
  ::mlir::SymbolTable::Visibility getVisibility() { return ::mlir::SymbolTable::Visibility::Nested; }
}]>;
