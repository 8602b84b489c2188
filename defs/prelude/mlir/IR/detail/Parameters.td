// The parameters of attributes and types. A C++ type in quotes also serves as one.

#ifndef ODSGEN_PRELUDE_PARAMETERS_TD
#define ODSGEN_PRELUDE_PARAMETERS_TD

include "mlir/IR/Utils.td"

class AttrOrTypeParameter<string type, string desc, string accessorType = ""> {
  string cppType = type;
  string summary = desc;

  // With a default, the parameter is optional. The default may name earlier parameters.
  string defaultValue = "";

  // Code that reads and writes the value in place of its type's usual syntax, and words for that syntax.
  string parser = ?;
  string printer = ?;
  string syntax = ?;

  // How a C++ implementation keeps the value.
  string cppStorageType = cppType;
  string cppAccessorType = !if(!empty(accessorType), type, accessorType);
  string convertFromStorage = "$_self";
  code allocator = ?;
  code comparator = ?;
}

class AttrParameter<string type, string desc, string accessorType = ""> : AttrOrTypeParameter<type, desc, accessorType>;
class TypeParameter<string type, string desc, string accessorType = ""> : AttrOrTypeParameter<type, desc, accessorType>;
class SelfAllocationParameter<string type, string desc> : AttrOrTypeParameter<type, desc>;

class DefaultValuedParameter<string type, string value, string desc = ""> : AttrOrTypeParameter<type, desc> {
  let defaultValue = value;
}

// Its default is the empty value of its type.
class OptionalParameter<string type, string desc = ""> : AttrOrTypeParameter<type, desc> {
  let defaultValue = cppStorageType # "()";
}

class APIntParameter<string desc> : AttrOrTypeParameter<"::llvm::APInt", desc>;
class APFloatParameter<string desc> : AttrOrTypeParameter<"::llvm::APFloat", desc>;

class StringRefParameter<string desc = "", string value = ""> : AttrOrTypeParameter<"::llvm::StringRef", desc> {
  let defaultValue = value;
  let cppStorageType = "std::string";
  let printer = "$_printer.printString($_self);";
}

class _ArrayRef<string element> : StrFunc<"::llvm::ArrayRef<" # element # ">"> {
  string storage = "::llvm::SmallVector<" # element # ">";
}

class ArrayRefParameter<string arrayOf, string desc = ""> : AttrOrTypeParameter<_ArrayRef<arrayOf>.result, desc> {
  let cppStorageType = _ArrayRef<arrayOf>.storage;
}

class OptionalArrayRefParameter<string arrayOf, string desc = ""> : OptionalParameter<_ArrayRef<arrayOf>.result, desc> {
  let cppStorageType = _ArrayRef<arrayOf>.storage;
}

class ArrayRefOfSelfAllocationParameter<string arrayOf, string desc>
    : AttrOrTypeParameter<_ArrayRef<arrayOf>.result, desc>;

// The type that follows the attribute as `: type`. It defaults to `typeBuilder`, or to `none` if any type will do.
class AttributeSelfTypeParameter<string desc, string derivedType = "::mlir::Type", string typeBuilder = "">
    : AttrOrTypeParameter<derivedType, desc> {
  let defaultValue = !cond(!not(!empty(typeBuilder)) : typeBuilder,
                           !eq(derivedType, "::mlir::Type") : "::mlir::NoneType::get($_ctxt)",
                           true : "");
}

#endif
