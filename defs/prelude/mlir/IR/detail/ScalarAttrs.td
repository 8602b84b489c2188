// Constraints for attributes that hold one value.

#ifndef ODSGEN_PRELUDE_SCALAR_ATTRS_TD
#define ODSGEN_PRELUDE_SCALAR_ATTRS_TD

include "mlir/IR/detail/AttrBase.td"
include "mlir/IR/detail/ScalarTypes.td"

// A builtin attribute whose accessor gives the value inside it.
class _ValueAttr<string name, string value, code builder, string summary> : Attr<_IsA<name>, summary> {
  let storageType = "::mlir::" # name;
  let returnType = value;
  let constBuilderCall = builder;
}

// Numbers.

class TypedAttrBase<Type attrValType, string attrKind, Pred condition, string descr> : Attr<condition, descr> {
  let storageType = "::mlir::" # attrKind;
  let valueType = attrValType;
  let constBuilderCall = "$_builder.get" # attrKind # "(" # attrValType.builderCall # ", $0)";
}

class _HasType<string kind, Type type> : And<[_IsA<kind>, _OnType<"cast($_self, " # kind # ").type", type.predicate>]>;

class _IntegerAttr<Type type, string descr> : TypedAttrBase<type, "IntegerAttr", _HasType<"IntegerAttr", type>, descr> {
  let returnType = "::llvm::APInt";
}

class AnyIntegerAttrBase<AnyI attrValType, string descr> : _IntegerAttr<attrValType, descr> {
  let constBuilderCall = ?;
}
class SignlessIntegerAttrBase<I attrValType, string descr> : _IntegerAttr<attrValType, descr>;
class SignedIntegerAttrBase<SI attrValType, string descr> : _IntegerAttr<attrValType, descr>;
class UnsignedIntegerAttrBase<UI attrValType, string descr> : _IntegerAttr<attrValType, descr>;

// Integer attributes whose accessor returns the C++ integer type `retType`.
let convertFromStorage = "$_self.getValue().getZExtValue()" in {
  class TypedSignlessIntegerAttrBase<I attrValType, string retType, string descr>
      : SignlessIntegerAttrBase<attrValType, descr> { let returnType = retType; }
  class TypedUnsignedIntegerAttrBase<UI attrValType, string retType, string descr>
      : UnsignedIntegerAttrBase<attrValType, descr> { let returnType = retType; }
}
let convertFromStorage = "$_self.getValue().getSExtValue()" in
  class TypedSignedIntegerAttrBase<SI attrValType, string retType, string descr>
      : SignedIntegerAttrBase<attrValType, descr> { let returnType = retType; }

foreach width = [1, 8, 16, 32, 64] in {
  defvar signed = !if(!eq(width, 1), "bool", "int" # width # "_t");
  defvar unsigned = !if(!eq(width, 1), "bool", "uint" # width # "_t");
  def AnyI # width # Attr : AnyIntegerAttrBase<!cast<AnyI>("AnyI" # width), "an integer of width " # width>;
  def I # width # Attr : TypedSignlessIntegerAttrBase<!cast<I>("I" # width), unsigned, "an i" # width # " integer">;
  def SI # width # Attr : TypedSignedIntegerAttrBase<!cast<SI>("SI" # width), signed, "an si" # width # " integer">;
  def UI # width # Attr : TypedUnsignedIntegerAttrBase<!cast<UI>("UI" # width), unsigned, "a ui" # width # " integer">;
}

def IndexAttr : _IntegerAttr<Index, "an index">;
def APIntAttr : _ValueAttr<"IntegerAttr", "::mlir::APInt", ?, "an integer">;

class FloatAttrBase<F attrValType, string descr>
    : TypedAttrBase<attrValType, "FloatAttr", _HasType<"FloatAttr", attrValType>, descr> {
  let returnType = "::llvm::APFloat";
}

def F32Attr : FloatAttrBase<F32, "an f32 number">;
def F64Attr : FloatAttrBase<F64, "an f64 number">;
class ConstF32Attr<string val> : ConstantAttr<F32Attr, val>;

// Flags.

let valueType = I1 in
def BoolAttr : _ValueAttr<"BoolAttr", "bool", "$_builder.getBoolAttr($0)", "true or false">;

def UnitAttr : _ValueAttr<"UnitAttr", "bool", "(($0) ? $_builder.getUnitAttr() : nullptr)", "a unit attribute"> {
  let isOptional = true;
  let defaultValue = "false";
  let convertFromStorage = "$_self != nullptr";
  let valueType = NoneType;
}

def ConstBoolAttrTrue : ConstantAttr<BoolAttr, "true">;
def ConstBoolAttrFalse : ConstantAttr<BoolAttr, "false">;
def ConstUnitAttr : ConstantAttr<UnitAttr, "true">;

// Strings and symbols.

class StringBasedAttr<Pred condition, string descr>
    : _ValueAttr<"StringAttr", "::llvm::StringRef", "$_builder.getStringAttr($0)", descr> {
  let predicate = condition;
  let valueType = NoneType;
}

def StrAttrPred : _IsA<"StringAttr">;
def StrAttr : StringBasedAttr<StrAttrPred, "a string">;

// A string that formats write as `@name`.
def SymbolNameAttr : StringBasedAttr<StrAttrPred, "a symbol's name, as a string">;

class TypedStrAttr<Type ty> : StringBasedAttr<_HasType<"StringAttr", ty>, "a string whose type is " # ty.summary> {
  let valueType = ty;
}

let valueType = NoneType, constBuilderCall = "::mlir::SymbolRefAttr::get($_builder.getContext(), $0)" in {
  def SymbolRefAttr : _PlainAttr<"SymbolRefAttr", _IsA<"SymbolRefAttr">, "a reference to a symbol">;
  def FlatSymbolRefAttr
      : _ValueAttr<"FlatSymbolRefAttr", "::llvm::StringRef", ?, "a reference to a symbol, without '::'">;
}

// Types. `retType` is a C++ class, which may be a dialect's own, so the test for it is C++ too.

class TypeAttrBase<string retType, string summary, Pred typePred = CPred<"true">>
    : _ValueAttr<"TypeAttr", retType, ?, summary> {
  defvar isOfClass = CPred<"::llvm::isa<" # retType # ">($_self)">;
  let predicate = And<[_IsA<"TypeAttr">, _OnType<"cast($_self, TypeAttr).value",
                                                 !if(!eq(retType, "::mlir::Type"), typePred,
                                                     And<[isOfClass, typePred]>)>]>;
  let convertFromStorage = "::llvm::cast<" # retType # ">($_self.getValue())";
  let valueType = NoneType;
}

let constBuilderCall = "::mlir::TypeAttr::get($0)" in {
  def TypeAttr : TypeAttrBase<"::mlir::Type", "a type">;
  class TypeAttrOf<Type ty> : TypeAttrBase<ty.cppType, "a type that is " # ty.summary, ty.predicate>;
}

// The rest.

let valueType = Index in
def AffineMapAttr : _ValueAttr<"AffineMapAttr", "::mlir::AffineMap", "::mlir::AffineMapAttr::get($0)", "an affine map">;

let valueType = NoneType in
def IntegerSetAttr
    : _ValueAttr<"IntegerSetAttr", "::mlir::IntegerSet", "::mlir::IntegerSetAttr::get($0)", "an affine set">;

def LocationAttr : _ValueAttr<"LocationAttr", "::mlir::Location", "(::mlir::LocationAttr)$0", "a location"> {
  let predicate = _IsA<"Location">;
  let convertFromStorage = "::mlir::Location($_self)";
}

#endif
