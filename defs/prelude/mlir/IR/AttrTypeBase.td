// Defining a dialect's own attributes and types.

#ifndef ODSGEN_PRELUDE_ATTR_TYPE_BASE_TD
#define ODSGEN_PRELUDE_ATTR_TYPE_BASE_TD

include "mlir/IR/CommonAttrConstraints.td"
include "mlir/IR/Traits.td"
include "mlir/IR/detail/Parameters.td"

class AttrOrTypeBuilder<dag parameters, code bodyCode = "", string returnTypeStr = ""> {
  dag dagParams = parameters;
  string returnType = returnTypeStr;
  code body = bodyCode;
  // Whether the body finds the context in its arguments, and so is not passed one.
  bit hasInferredContextParam = false;
}

class AttrBuilder<dag parameters, code bodyCode = "", string returnType = "">
    : AttrOrTypeBuilder<parameters, bodyCode, returnType>;
class TypeBuilder<dag parameters, code bodyCode = "", string returnType = "">
    : AttrOrTypeBuilder<parameters, bodyCode, returnType>;

let hasInferredContextParam = true in
class AttrOrTypeBuilderWithInferredContext<dag parameters, code bodyCode = "", string returnType = "">
    : TypeBuilder<parameters, bodyCode, returnType>;
class AttrBuilderWithInferredContext<dag parameters, code bodyCode = "", string returnType = "">
    : AttrOrTypeBuilderWithInferredContext<parameters, bodyCode, returnType>;
class TypeBuilderWithInferredContext<dag parameters, code bodyCode = "", string returnType = "">
    : AttrOrTypeBuilderWithInferredContext<parameters, bodyCode, returnType>;

class NativeAttrTrait<string name, code extraAttrDeclaration = [{}], code extraAttrDefinition = [{}]>
    : NativeTrait<name, "Attribute", extraAttrDeclaration, extraAttrDefinition>;
class NativeTypeTrait<string name, code extraTypeDeclaration = [{}], code extraTypeDefinition = [{}]>
    : NativeTrait<name, "Type", extraTypeDeclaration, extraTypeDefinition>;
class ParamNativeAttrTrait<string prop, string params> : ParamNativeTrait<prop, params, "Attribute">;
class ParamNativeTypeTrait<string prop, string params> : ParamNativeTrait<prop, params, "Type">;
class GenInternalAttrTrait<string prop> : GenInternalTrait<prop, "Attribute">;
class GenInternalTypeTrait<string prop> : GenInternalTrait<prop, "Type">;
class PredAttrTrait<string descr, Pred pred> : PredTrait<descr, pred>;
class PredTypeTrait<string descr, Pred pred> : PredTrait<descr, pred>;

// A type whose body is set after it is made, so that it can contain itself.
def MutableType : NativeTypeTrait<"IsMutable">;

class AttrOrTypeDef<string valueType, string name, list<Trait> defTraits, string baseCppClass> {
  string description = "";
  list<Trait> traits = defTraits;
  string cppBaseClassName = baseCppClass;

  // What it holds: `(ins "unsigned":$width, OptionalParameter<"Type">:$element)`.
  dag parameters = (ins);
  // Whether a hook checks the parameters.
  bit genVerifyDecl = false;

  // Its syntax: the word after the dialect's name, then a format or a pair of hooks.
  string mnemonic = ?;
  string assemblyFormat = ?;
  bit hasCustomAssemblyFormat = false;
  // Whether it prints through an alias named after the mnemonic.
  bit genMnemonicAlias = false;

  list<AttrOrTypeBuilder> builders = ?;
  bit skipDefaultBuilders = false;

  // How a C++ implementation lays out its class.
  bit genAccessors = true;
  bit genStorageClass = true;
  bit hasStorageCustomConstructor = false;
  string storageNamespace = "detail";
  string storageClass = name # valueType # "Storage";
  code extraClassDeclaration = "";
  code extraClassDefinition = "";
}

// A test for a class that is known by its qualified C++ name.
class _IsCppClass<string name> : CPred<"::llvm::isa<" # name # ">($_self)">;

// Each definition is also the constraint that accepts it.

class AttrDef<Dialect dialect, string name, list<Trait> traits = [], string baseCppClass = "::mlir::Attribute">
    : DialectAttr<dialect, ?>, AttrOrTypeDef<"Attr", name, traits, baseCppClass> {
  string attrName = dialect.name # "." # mnemonic;
  string cppClassName = name # "Attr";
  defvar qualified = dialect.cppNamespace # "::" # cppClassName;
  string cppType = qualified;
  let predicate = _IsCppClass<cppType>;
  let storageType = qualified;
  let returnType = qualified;
  let convertFromStorage = "::llvm::cast<" # cppType # ">($_self)";
}

class TypeDef<Dialect dialect, string name, list<Trait> traits = [], string baseCppClass = "::mlir::Type">
    : DialectType<dialect, ?>, AttrOrTypeDef<"Type", name, traits, baseCppClass> {
  string typeName = dialect.name # "." # mnemonic;
  string cppClassName = name # "Type";
  let cppType = dialect.cppNamespace # "::" # cppClassName;
  let predicate = _IsCppClass<cppType>;
  let builderCall = !if(!empty(parameters), "$_builder.getType<" # cppType # ">()", "");
}

// An attribute that may stand in `loc(...)`.
class LocationAttrDef<Dialect dialect, string name, list<Trait> traits = []>
    : AttrDef<dialect, name, !listconcat(traits, [NativeAttrTrait<"IsLocation">]), "::mlir::LocationAttr">;

// An attribute that is one list, in square brackets.
class ArrayOfAttr<Dialect dialect, string name, string attrMnemonic, string eltName, list<Trait> traits = []>
    : AttrDef<dialect, name, traits> {
  let mnemonic = attrMnemonic;
  let parameters = (ins OptionalArrayRefParameter<eltName>:$value);
  let assemblyFormat = "`[` (`]`) : ($value^ `]`)?";
  let returnType = _ArrayRef<eltName>.result;
  let convertFromStorage = "$_self.getValue()";
  let constBuilderCall = "$_builder.getAttr<" # name # "Attr>($0)";
}

#endif
