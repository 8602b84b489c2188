// Properties: data that an op holds as plain values rather than as attributes.

#ifndef ODSGEN_PRELUDE_PROPERTIES_TD
#define ODSGEN_PRELUDE_PROPERTIES_TD

include "mlir/IR/Constraints.td"

// odsgen recognizes the classes below by name, so their code fields are empty. Your own property may set them.
class Property<string storageTypeParam = "", string desc = "", string interfaceTypeParam = storageTypeParam>
    : PropConstraint<TruePred, desc, interfaceTypeParam> {
  string description = "";
  code storageType = storageTypeParam;
  string defaultValue = "";
  string storageTypeValueOverride = "";

  // The property that this one wraps.
  Property baseProperty = ?;

  code parser = "";
  code optionalParser = "";
  code printer = "";
  code convertFromStorage = "";
  code assignToStorage = "";
  code convertToAttribute = "";
  code convertFromAttribute = "";
  code readFromMlirBytecode = "";
  code writeToMlirBytecode = "";
  code hashProperty = "";

  // Whether a parser can tell from the first token that the value is there.
  bit _isRecognizable = !not(!empty(optionalParser));
}

// Values for the two bytecode fields, which store the property as its attribute form.
defvar readMlirBytecodeUsingConvertFromAttribute = "// Read as an attribute.";
defvar writeMlirBytecodeWithConvertToAttribute = "// Written as an attribute.";

let _isRecognizable = true in {
  class IntProp<string storageTypeParam, string desc = "">
      : Property<storageTypeParam, _OrElse<desc, "an integer that fits " # storageTypeParam>.result>;
  class _cls_BoolProp : IntProp<"bool", "true or false">;
  class _cls_StringProp : Property<"std::string", "a string", "::llvm::StringRef">;
  class _cls_UnitProp : Property<"bool", "a flag"> { let defaultValue = "false"; }

  class ArrayProp<Property elem = Property<>, string newSummary = "">
      : Property<"::llvm::SmallVector<" # elem.storageType # ">",
                 _OrElse<newSummary, "a list with each element " # elem.summary>.result,
                 "::llvm::ArrayRef<" # elem.storageType # ">"> {
    let predicate = !if(!eq(elem.predicate, TruePred), TruePred,
                        _ForAll<"$_self", elem.interfaceType, "element", elem.predicate>);
  }

  // Written `none` or `some<value>`; where it delegates to its element, `none` or the bare value.
  class OptionalProp<Property p, bit canDelegateParsing = 1>
      : Property<"std::optional<" # p.storageType # ">", p.summary # ", or none",
                 "std::optional<" # p.interfaceType # ">"> {
    bit delegatesToElement = !and(canDelegateParsing, p._isRecognizable, !empty(p.defaultValue));
    let defaultValue = "std::nullopt";
    let predicate = !if(!eq(p.predicate, TruePred), TruePred,
                        Or<[Neg<CPred<"$_self.has_value()">>, SubstLeaves<"$_self", "(*($_self))", p.predicate>]>);
    assert !or(!eq(defaultValue, "std::nullopt"), !not(delegatesToElement)),
           "an OptionalProp with a default of its own needs canDelegateParsing = 0";
  }
}

// A list whose attribute form is a dense array.
class IntArrayProp<Property elem, string newSummary = ""> : ArrayProp<elem, newSummary>;

class _WrappedProp<Property inner> : Property<inner.storageType, inner.summary, inner.interfaceType> {
  let baseProperty = inner;
  let description = inner.description;
  let predicate = inner.predicate;
  let defaultValue = inner.defaultValue;
  let storageTypeValueOverride = inner.storageTypeValueOverride;
  let parser = inner.parser;
  let optionalParser = inner.optionalParser;
  let printer = inner.printer;
  let _isRecognizable = inner._isRecognizable;
}

class DefaultValuedProp<Property p, string default = "", string storageDefault = ""> : _WrappedProp<p> {
  let defaultValue = default;
  let storageTypeValueOverride = storageDefault;
}

class ConfinedProp<Property p, Pred pred, string newSummary = ""> : _WrappedProp<p> {
  let predicate = !if(!eq(p.predicate, TruePred), pred, And<[p.predicate, pred]>);
  let summary = _OrElse<newSummary, p.summary>.result;
}

class ConstantProp<Property prop, string val> : ConfinedProp<prop, CPred<"$_self == " # val>, "equal to " # val> {
  string value = val;
}

// Each name that ends in `Prop` has an older spelling that ends in `Property`.

class _UseInstead<string stem> : Deprecated<"write " # stem # "Prop">;

foreach width = [32, 64] in {
  def I # width # Prop : IntProp<"int" # width # "_t">;
  def I # width # Property : IntProp<"int" # width # "_t">, _UseInstead<"I" # width>;
}
def BoolProp : _cls_BoolProp;
def BoolProperty : _cls_BoolProp, _UseInstead<"Bool">;
def StringProp : _cls_StringProp;
def StringProperty : _cls_StringProp, _UseInstead<"String">;
def UnitProp : _cls_UnitProp;
def UnitProperty : _cls_UnitProp, _UseInstead<"Unit">;

class IntProperty<string storageTypeParam, string desc = ""> : IntProp<storageTypeParam, desc>, _UseInstead<"Int">;
class ArrayProperty<Property elem = Property<>, string newSummary = "">
    : ArrayProp<elem, newSummary>, _UseInstead<"Array">;
class IntArrayProperty<Property elem, string newSummary = ""> : IntArrayProp<elem, newSummary>, _UseInstead<"IntArray">;
class OptionalProperty<Property p, bit canDelegateParsing = 1>
    : OptionalProp<p, canDelegateParsing>, _UseInstead<"Optional">;
class DefaultValuedProperty<Property p, string default = "", string storageDefault = "">
    : DefaultValuedProp<p, default, storageDefault>, _UseInstead<"DefaultValued">;
class ConfinedProperty<Property p, Pred pred, string newSummary = "">
    : ConfinedProp<p, pred, newSummary>, _UseInstead<"Confined">;

#endif
