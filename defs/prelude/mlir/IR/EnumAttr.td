// Enums, and the attributes, parameters and properties that hold them.

#ifndef ODSGEN_PRELUDE_ENUM_ATTR_TD
#define ODSGEN_PRELUDE_ENUM_ATTR_TD

include "mlir/IR/AttrTypeBase.td"
include "mlir/IR/Properties.td"
include "mlir/IR/detail/EnumCases.td"

class EnumInfo<string name, string summaryValue, list<EnumCase> cases, int width> {
  string className = name;
  string cppNamespace = "";
  string cppType = cppNamespace # "::" # className;
  string summary = summaryValue;
  string description = "";
  list<EnumCase> enumerants = cases;
  int bitwidth = width;

  // Names in a C++ implementation.
  string underlyingType = "uint" # width # "_t";
  string maxEnumValFnName = "getMaxEnumValFor" # name;
  string stringToSymbolFnName = "symbolize" # name;
  string underlyingToSymbolFnName = "symbolize" # name;
  string symbolToStringFnName = "stringify" # name;
  string symbolToStringFnRetType = "::llvm::StringRef";
}

// An enum that is also a constraint on an integer attribute.
class EnumAttrInfo<string name, list<EnumCase> cases, SignlessIntegerAttrBase baseClass>
    : EnumInfo<name, baseClass.summary, cases, !cast<I>(baseClass.valueType).bitwidth>, Attr<?, baseClass.summary> {
  Attr baseAttrClass = baseClass;
  let valueType = baseAttrClass.valueType;

  // Whether the integer attribute gets its own class, `<name>Attr`. Clear this if an `EnumAttr` has that name.
  bit genSpecializedAttr = true;
  string specializedAttrClassName = name # "Attr";

  defvar own = cppNamespace # "::" # specializedAttrClassName;
  let predicate = !if(genSpecializedAttr, _IsCppClass<own>, baseAttrClass.predicate);
  let storageType = !if(genSpecializedAttr, own, baseAttrClass.storageType);
  let returnType = !if(genSpecializedAttr, cppNamespace # "::" # className, baseAttrClass.returnType);
  let constBuilderCall =
      !if(genSpecializedAttr, own # "::get($_builder.getContext(), $0)", baseAttrClass.constBuilderCall);

  // The syntax of an `EnumParameter`. "enum" stands for bare keywords.
  string parameterParser = ?;
  string parameterPrinter = ?;
}

// Integer enums: exactly one case.

class _OneOf<string summary, list<EnumCase> cases>
    : _OrElse<summary, "one of " # !interleave(!foreach(case, cases, case.str # " (" # case.value # ")"), ", ")>;

class IntEnum<string name, string summary, list<EnumCase> cases, int width>
    : EnumInfo<name, _OneOf<summary, cases>.result, cases, width>;
class I32Enum<string name, string summary, list<EnumCase> cases> : IntEnum<name, summary, cases, 32>;
class I64Enum<string name, string summary, list<EnumCase> cases> : IntEnum<name, summary, cases, 64>;

class IntEnumAttrBase<I intType, list<IntEnumAttrCaseBase> cases, string summary>
    : SignlessIntegerAttrBase<intType, summary> {
  let predicate = And<[_HasType<"IntegerAttr", intType>, Or<!foreach(case, cases, case.predicate)>]>;
}

let parameterParser = "enum", parameterPrinter = "enum" in
class IntEnumAttr<I intType, string name, string summary, list<IntEnumAttrCaseBase> cases>
    : EnumAttrInfo<name, cases, IntEnumAttrBase<intType, cases, _OneOf<summary, cases>.result>>;
class I32EnumAttr<string name, string summary, list<I32EnumAttrCase> cases> : IntEnumAttr<I32, name, summary, cases>;
class I64EnumAttr<string name, string summary, list<I64EnumAttrCase> cases> : IntEnumAttr<I64, name, summary, cases>;

// Bit enums: any set of cases.

class BitEnumBase<list<BitEnumCaseBase> cases> {
  int validBits = _BitsOf<cases>.mask;

  // What is printed between cases. Spaces may surround it.
  string separator = "|";
  assert !ne(!subst("|", "", !subst(",", "", separator)), separator), "a bit enum's separator needs a '|' or a ','";

  // Whether a group's name replaces those of its members, and whether several cases are printed in quotes.
  bit printBitEnumPrimaryGroups = false;
  bit printBitEnumQuoted = false;
}

let symbolToStringFnRetType = "std::string" in
class BitEnum<string name, string summary, list<BitEnumCaseBase> cases, int width>
    : EnumInfo<name, summary, cases, width>, BitEnumBase<cases>;
class I8BitEnum<string name, string summary, list<BitEnumCaseBase> cases> : BitEnum<name, summary, cases, 8>;
class I16BitEnum<string name, string summary, list<BitEnumCaseBase> cases> : BitEnum<name, summary, cases, 16>;
class I32BitEnum<string name, string summary, list<BitEnumCaseBase> cases> : BitEnum<name, summary, cases, 32>;
class I64BitEnum<string name, string summary, list<BitEnumCaseBase> cases> : BitEnum<name, summary, cases, 64>;

class BitEnumAttrBase<I intType, list<BitEnumCaseBase> cases, string summary>
    : SignlessIntegerAttrBase<intType, summary> {
  defvar strayBits = _intValue # " & ~" # _BitsOf<cases>.mask # "n";
  let predicate = And<[_HasType<"IntegerAttr", intType>, _NoBitsIn<strayBits, intType>]>;
}

class BitEnumAttr<I intType, string name, string summary, list<BitEnumCaseBase> cases>
    : EnumAttrInfo<name, cases, BitEnumAttrBase<intType, cases, summary>>, BitEnumBase<cases> {
  let parameterParser = "enum";
  let parameterPrinter = "enum";
  let printBitEnumQuoted = true;
  let symbolToStringFnRetType = "std::string";
  string parseSeparatorFn = "parseOptional" # !if(!lt(!find(separator, "|"), 0), "Comma", "VerticalBar");
}
class I8BitEnumAttr<string name, string summary, list<BitEnumCaseBase> cases> : BitEnumAttr<I8, name, summary, cases>;
class I16BitEnumAttr<string name, string summary, list<BitEnumCaseBase> cases> : BitEnumAttr<I16, name, summary, cases>;
class I32BitEnumAttr<string name, string summary, list<BitEnumCaseBase> cases> : BitEnumAttr<I32, name, summary, cases>;
class I64BitEnumAttr<string name, string summary, list<BitEnumCaseBase> cases> : BitEnumAttr<I64, name, summary, cases>;

// An enum in a dialect's attribute or type.

class EnumParameter<EnumInfo enumInfo>
    : AttrParameter<enumInfo.cppNamespace # "::" # enumInfo.className, "a value of " # enumInfo.className> {
  defvar hasSyntax = !isa<EnumAttrInfo>(enumInfo);
  let parser = !if(hasSyntax, !cast<EnumAttrInfo>(enumInfo).parameterParser, ?);
  let printer = !if(hasSyntax, !cast<EnumAttrInfo>(enumInfo).parameterPrinter, ?);
}

class EnumAttr<Dialect dialect, EnumInfo enumInfo, string name = "", list<Trait> traits = []>
    : AttrDef<dialect, enumInfo.className, traits> {
  EnumInfo enum = enumInfo;
  let mnemonic = name;
  let parameters = (ins EnumParameter<enumInfo>:$value);
  let assemblyFormat = "$value";

  let cppNamespace = enumInfo.cppNamespace;
  let summary = enumInfo.summary;
  let description = enumInfo.description;

  let returnType = enumInfo.cppNamespace # "::" # enumInfo.className;
  let convertFromStorage = "$_self.getValue()";
  let constBuilderCall = cppNamespace # "::" # cppClassName # "::get($_builder.getContext(), $0)";
}

class DefaultValuedEnumAttr<EnumAttrInfo attr, EnumCase case>
    : DefaultValuedAttr<attr, attr.cppType # "::" # case.symbol>;

// An enum as a property. Its generated type holds only valid values, so it needs no predicate.

class EnumProp<EnumInfo enumInfo> : Property<enumInfo.cppType, enumInfo.summary> {
  EnumInfo enum = enumInfo;
  let description = enumInfo.description;
  let _isRecognizable = true;
}

// An enum property that accepts `attributeForm` as well as an integer. `storeInCustomAttribute` stores it that way.
class EnumPropWithAttrForm<EnumInfo enumInfo, Attr attributeForm> : EnumProp<enumInfo> {
  Attr attrForm = attributeForm;
  bit storeInCustomAttribute = false;
}

// Written `name<case>`.
class NamedEnumProp<EnumInfo enumInfo, string name> : EnumProp<enumInfo> { string mnemonic = name; }
class NamedEnumPropWithAttrForm<EnumInfo enumInfo, string name, Attr attributeForm>
    : EnumPropWithAttrForm<enumInfo, attributeForm> { string mnemonic = name; }

// One exact value, by its spelling: "add", or "nsw|nuw" for a bit enum.

class _CasesSpelt<EnumInfo enumInfo, string text> {
  list<EnumCase> cases = !filter(case, enumInfo.enumerants, !ge(!find("|" # text # "|", "|" # case.str # "|"), 0));
  string expr = !interleave(!foreach(case, cases, enumInfo.cppType # "::" # case.symbol), "|");
  bit isComplete = !eq(!size(cases), !add(1, !sub(!size(text), !size(!subst("|", "", text)))));
}

class ConstantEnumCaseBase<Attr attribute, EnumInfo enumInfo, string case>
    : ConstantAttr<attribute, _CasesSpelt<enumInfo, case>.expr> {
  assert _CasesSpelt<enumInfo, case>.isComplete, "'" # case # "' is not a value of " # enumInfo.className;
}

class ConstantEnumCase<Attr attribute, string case> : ConstantEnumCaseBase<attribute,
    !if(!isa<EnumAttr>(attribute), !cast<EnumAttr>(attribute).enum, !cast<EnumInfo>(attribute)), case>;

#endif
