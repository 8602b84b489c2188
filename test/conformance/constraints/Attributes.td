// An op for each attribute constraint and each property of the prelude.
include "Base.td"

class OfAttr<Constraint attr> : Judged<"attr", NAME> { let arguments = (ins attr:$a); }

foreach attr = !instances<Attr>(publicName) in
  def "On" # !cast<string>(attr) : OfAttr<attr>;
foreach property = [I32Prop, I64Prop, BoolProp, StringProp, UnitProp] in
  def "On" # !cast<string>(property) : OfAttr<property>;

foreach array = [DenseI8ArrayAttr, DenseI64ArrayAttr, DenseF32ArrayAttr, DenseBoolArrayAttr] in {
  defvar name = !cast<string>(array);
  def "OnPositive" # name : OfAttr<ConfinedAttr<array, [DenseArrayStrictlyPositive<array>]>>;
  def "OnNonNegative" # name : OfAttr<ConfinedAttr<array, [DenseArrayNonNegative<array>]>>;
  def "OnSorted" # name : OfAttr<ConfinedAttr<array, [DenseArraySorted<array>]>>;
  def "OnRising" # name : OfAttr<ConfinedAttr<array, [DenseArrayStrictlySorted<array>]>>;
}

// C++ compares an integer with a limit only if it fits 64 bits.
def K_Word : ConfinedAttr<APIntAttr, [
  AttrConstraint<CPred<"::llvm::cast<::mlir::IntegerAttr>($_self).getValue().getBitWidth() <= 64">>]>;
def K_Words : TypedArrayAttrBase<K_Word, "integers">;
def K_Positive : ConfinedProp<I64Prop, CPred<"$_self > 0">>;

def K_low : I32EnumAttrCase<"low", 1>;
let cppNamespace = "::k" in {
  def K_Level : I32EnumAttr<"Level", "", [K_low, I32EnumAttrCase<"high", 2147483647>]>;
  def K_Wide : I64EnumAttr<"Wide", "", [I64EnumAttrCase<"none", 0>, I64EnumAttrCase<"far", 4294967296>]>;
  def K_Plain : I32EnumAttr<"Plain", "", [I32EnumAttrCase<"two", 2>]> { let genSpecializedAttr = 0; }
  def K_Modes : I32BitEnum<"Modes", "modes", [I32BitEnumCaseNone<"none">, I32BitEnumCaseBit<"fast", 1>]>;
  def K_Flags8 : I8BitEnumAttr<"Flags8", "flags", [
    I8BitEnumAttrCaseNone<"none">, I8BitEnumAttrCaseBit<"a", 0>, I8BitEnumAttrCaseBit<"b", 7>,
    I8BitEnumAttrCaseGroup<"both", [I8BitEnumAttrCaseBit<"a", 0>, I8BitEnumAttrCaseBit<"b", 7>]>]>;
  def K_Flags16 : I16BitEnumAttr<"Flags16", "flags", [
    I16BitEnumAttrCaseNone<"none">, I16BitEnumAttrCaseBit<"a", 0>, I16BitEnumAttrCaseBit<"b", 1>,
    I16BitEnumAttrCaseGroup<"both", [I16BitEnumAttrCaseBit<"a", 0>, I16BitEnumAttrCaseBit<"b", 1>]>]>;
  def K_Flags32 : I32BitEnumAttr<"Flags32", "flags", [
    I32BitEnumAttrCaseNone<"none">, I32BitEnumAttrCaseBit<"a", 0>, I32BitEnumAttrCaseBit<"b", 31>,
    I32BitEnumAttrCaseGroup<"both", [I32BitEnumAttrCaseBit<"a", 0>, I32BitEnumAttrCaseBit<"b", 31>]>]>;
  def K_Flags64 : I64BitEnumAttr<"Flags64", "flags", [
    I64BitEnumAttrCaseNone<"none">, I64BitEnumAttrCaseBit<"a", 0>, I64BitEnumAttrCaseBit<"b", 32>,
    I64BitEnumAttrCaseGroup<"both", [I64BitEnumAttrCaseBit<"a", 0>, I64BitEnumAttrCaseBit<"b", 32>]>]>;
}

def K_TypedAttrBase : TypedAttrBase<I32, "IntegerAttr", I32Attr.predicate, "an i32"> {
  let returnType = "::llvm::APInt";
}
def OnTypedAttrBase : OfAttr<K_TypedAttrBase>;
def OnAnyIntegerAttrBase : OfAttr<AnyIntegerAttrBase<AnyI<7>, "7 bits">>;
def OnSignlessIntegerAttrBase : OfAttr<SignlessIntegerAttrBase<I128, "an i128">>;
def OnSignedIntegerAttrBase : OfAttr<SignedIntegerAttrBase<SI<4>, "an si4">>;
def OnUnsignedIntegerAttrBase : OfAttr<UnsignedIntegerAttrBase<UI<4>, "a ui4">>;
def OnFloatAttrBase : OfAttr<FloatAttrBase<F16, "an f16">>;
def OnTypedStrAttr : OfAttr<TypedStrAttr<I32>>;
def OnTypeAttrOf : OfAttr<TypeAttrOf<K_EvenInteger>>;
def OnTypeAttrOfMemRef : OfAttr<TypeAttrOf<MemRefRankOf<[F32], [1]>>>;
def OnTypeAttrBase : OfAttr<TypeAttrBase<"::mlir::ShapedType", "a shaped type">>;
def OnTypedArrayAttrBase : OfAttr<TypedArrayAttrBase<ConfinedAttr<I64Attr, [IntPositive]>, "positive numbers">>;
def OnArrayOfArrays : OfAttr<TypedArrayAttrBase<I64ArrayAttr, "lists">>;
def OnIntElementsAttrOf : OfAttr<IntElementsAttrOf<1>>;
def OnSignlessIntElementsAttr : OfAttr<SignlessIntElementsAttr<8>>;
def OnRankedSignlessIntElementsAttr : OfAttr<RankedSignlessIntElementsAttr<1, [2]>>;
def OnRankedI32ElementsAttr : OfAttr<RankedI32ElementsAttr<[2]>>;
def OnRankedI64ElementsAttr : OfAttr<RankedI64ElementsAttr<[]>>;
def OnFloatElementsAttr : OfAttr<FloatElementsAttr<32>>;
def OnRankedFloatElementsAttr : OfAttr<RankedFloatElementsAttr<16, [2]>>;
def OnRankedF32ElementsAttr : OfAttr<RankedF32ElementsAttr<[2]>>;
def OnRankedF64ElementsAttr : OfAttr<RankedF64ElementsAttr<[2, 1]>>;
def OnAttrDef : OfAttr<K_Tag>;
def OnAttrInterface : OfAttr<K_Tagged>;
def OnPromisedAttrInterface : OfAttr<ConfinedAttr<AnyAttr, [PromisedAttrInterface<K_Tagged>]>>;

def K_AnyAttrOf : AnyAttrOf<[ConfinedAttr<I32Attr, [IntPositive]>, StrAttr]> {
  let storageType = "::mlir::Attribute";
}
def OnAnyAttrOf : OfAttr<K_AnyAttrOf>;
def OnOptionalAttr : OfAttr<OptionalAttr<I32Attr>>;
def OnOptionalConfined : OfAttr<OptionalAttr<ConfinedAttr<I32Attr, [IntPositive]>>>;
def OnConfinedOptional : OfAttr<ConfinedAttr<OptionalAttr<I32Attr>, [IntPositive]>>;
def OnDefaultValuedAttr : OfAttr<DefaultValuedAttr<ConfinedAttr<I32Attr, [IntPositive]>, "1">>;
def OnDefaultOutsideLimit : OfAttr<ConfinedAttr<DefaultValuedAttr<I32Attr, "0">, [IntPositive]>>;
def OnDefaultValuedOptionalAttr : OfAttr<DefaultValuedOptionalAttr<ConfinedAttr<I32Attr, [IntPositive]>, "0">>;
def OnDefaultValuedStrAttr : OfAttr<DefaultValuedStrAttr<StrAttr, "a">>;
def OnDefaultValuedOptionalStrAttr : OfAttr<DefaultValuedOptionalStrAttr<StrAttr, "a">>;
def OnIsNullAttr : OfAttr<ConfinedAttr<OptionalAttr<AnyAttr>, [IsNullAttr]>>;
def OnArg : Judged<"attr", "OnArg"> { let arguments = (ins Arg<ConfinedAttr<I32Attr, [IntPositive]>, "an argument">:$a); }
def K_RequiredUnit : Attr<UnitAttr.predicate, "a unit"> {
  let storageType = "::mlir::UnitAttr";
  let returnType = "bool";
  let convertFromStorage = "$_self != nullptr";
}
def OnRequiredUnit : OfAttr<K_RequiredUnit>;

def OnIntPositive : OfAttr<ConfinedAttr<APIntAttr, [IntPositive]>>;
def OnIntNonNegative : OfAttr<ConfinedAttr<APIntAttr, [IntNonNegative]>>;
def OnIntPowerOf2 : OfAttr<ConfinedAttr<APIntAttr, [IntPowerOf2]>>;
def OnIntValidAlignment : OfAttr<IntValidAlignment<APIntAttr>>;
def OnIntMinValue : OfAttr<ConfinedAttr<K_Word, [IntMinValue<1>]>>;
def OnIntMaxValue : OfAttr<ConfinedAttr<K_Word, [IntMaxValue<0>]>>;
def OnIntNEQValue : OfAttr<ConfinedAttr<K_Word, [IntNEQValue<-1>]>>;
def OnIntIsOneOf : OfAttr<ConfinedAttr<K_Word, [IntIsOneOf<[-1, 2, 255]>]>>;
def OnAllAttrOf : OfAttr<ConfinedAttr<K_Word, [AllAttrOf<[IntMinValue<-1>, IntMaxValue<2>]>]>>;
def OnArrayCount : OfAttr<ConfinedAttr<ArrayAttr, [ArrayCount<2>]>>;
def OnArrayMinCount : OfAttr<ConfinedAttr<ArrayAttr, [ArrayMinCount<2>]>>;
def OnArrayMaxCount : OfAttr<ConfinedAttr<ArrayAttr, [ArrayMaxCount<1>]>>;
def OnIntArrayNthElemEq : OfAttr<ConfinedAttr<K_Words, [IntArrayNthElemEq<1, -1>]>>;
def OnIntArrayNthElemMinValue : OfAttr<ConfinedAttr<K_Words, [IntArrayNthElemMinValue<1, 2>]>>;
def OnIntArrayNthElemMaxValue : OfAttr<ConfinedAttr<K_Words, [IntArrayNthElemMaxValue<0, 1>]>>;
def OnIntArrayNthElemInRange : OfAttr<ConfinedAttr<K_Words, [IntArrayNthElemInRange<1, 0, 2>]>>;
def OnDenseArrayCount : OfAttr<ConfinedAttr<DenseI32ArrayAttr, [DenseArrayCount<2>]>>;
def OnDenseArrayMinCt : OfAttr<ConfinedAttr<DenseI64ArrayAttr, [DenseArrayMinCt<2>]>>;
def OnDenseArrayMaxCt : OfAttr<ConfinedAttr<DenseBoolArrayAttr, [DenseArrayMaxCt<1>]>>;

def OnI32EnumAttr : OfAttr<K_Level>;
def OnI64EnumAttr : OfAttr<K_Wide>;
def OnEnumWithoutClass : OfAttr<K_Plain>;
def OnI8BitEnumAttr : OfAttr<K_Flags8>;
def OnI16BitEnumAttr : OfAttr<K_Flags16>;
def OnI32BitEnumAttr : OfAttr<K_Flags32>;
def OnI64BitEnumAttr : OfAttr<K_Flags64>;
def OnEnumAttr : OfAttr<K_SideAttr>;
def OnDefaultValuedEnumAttr : OfAttr<DefaultValuedEnumAttr<K_Level, K_low>>;
def OnEnumCase : OfAttr<ConfinedAttr<I32Attr, [K_low]>>;

def OnIntProp : OfAttr<IntProp<"int8_t">>;
def OnUnsignedProp : OfAttr<IntProp<"uint8_t">>;
def OnArrayProp : OfAttr<ArrayProp<I32Prop>>;
def OnIntArrayProp : OfAttr<IntArrayProp<I32Prop>>;
def OnOptionalProp : OfAttr<OptionalProp<I64Prop>>;
def OnDefaultValuedProp : OfAttr<DefaultValuedProp<K_Positive, "1">>;
def OnConfinedProp : OfAttr<ConfinedProp<I32Prop, CPred<"$_self > 0">>>;
def OnConfinedString : OfAttr<ConfinedProp<StringProp, CPred<"$_self.size() == 1">>>;
def OnConfinedArray : OfAttr<ConfinedProp<ArrayProp<I64Prop>, CPred<"!$_self.empty()">>>;
def OnArrayOfConfined : OfAttr<ArrayProp<K_Positive>>;
def OnOptionalOfConfined : OfAttr<OptionalProp<K_Positive>>;
def OnConstantProp : OfAttr<ConstantProp<I32Prop, "2">>;
def OnEnumProp : OfAttr<EnumProp<K_Side>>;
def OnBitEnumProp : OfAttr<EnumProp<K_Modes>>;
def OnConfinedEnum : OfAttr<ConfinedProp<EnumProp<K_Side>, CPred<"$_self != ::k::Side::left">>>;
def OnNamedEnumProp : OfAttr<NamedEnumProp<K_Side, "side">>;
def OnEnumPropWithAttrForm : OfAttr<EnumPropWithAttrForm<K_Side, K_SideAttr>>;
def OnNamedEnumPropWithAttrForm : OfAttr<NamedEnumPropWithAttrForm<K_Side, "side", K_SideAttr>>;

// mlir-tblgen has a `$_builder` only in patterns, where these are at home.
#ifdef ODSGEN
class Built<AttrConstraint constant> : AllAttrOf<[constant]> { AttrConstraint original = constant; }
#else
class Built<AttrConstraint constant>
    : AttrConstraint<SubstLeaves<"$_builder", "::mlir::Builder($_self.getContext())", constant.predicate>>;
#endif
class OfConstant<AttrConstraint constant> : OfAttr<ConfinedAttr<AnyAttr, [Built<constant>]>>;

foreach constant = [ConstBoolAttrTrue, ConstBoolAttrFalse, ConstUnitAttr] in
  def "On" # !cast<string>(constant) : OfConstant<constant>;
def OnConstantAttr : OfConstant<ConstantAttr<I32Attr, "-1">>;
def OnConstantStrAttr : OfConstant<ConstantStrAttr<StrAttr, "a">>;
def OnConstF32Attr : OfConstant<ConstF32Attr<"0.0f">>;
def OnConstantEnumCase : OfConstant<ConstantEnumCase<K_SideAttr, "right">>;

def K_Tags : ArrayOfAttr<K, "Tags", "tags", "TagAttr">;
def OnArrayOfAttr : OfAttr<K_Tags>;
