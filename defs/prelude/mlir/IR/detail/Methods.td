// Shorthand for the interfaces that the prelude itself defines.

#ifndef ODSGEN_PRELUDE_METHODS_TD
#define ODSGEN_PRELUDE_METHODS_TD

include "mlir/IR/OpBase.td"

class _InMlir<string about> {
  string cppNamespace = "::mlir";
  string description = about;
}

class _OpInterface<string name, string about, list<Interface> bases = []> : OpInterface<name, bases>, _InMlir<about>;
class _AttrInterface<string name, string about, list<Interface> bases = []>
    : AttrInterface<name, bases>, _InMlir<about>;
class _TypeInterface<string name, string about, list<Interface> bases = []>
    : TypeInterface<name, bases>, _InMlir<about>;

// A placeholder for a default that is longer than one expression. It marks the method as optional to implement.
defvar _derived = "// Follows from the other methods.";

// `InterfaceMethod`, with the name before the result type as in TypeScript. Without a `fallback` it is required.
class _Method<string name, string result, dag args = (ins), code fallback = "">
    : InterfaceMethod<"", result, name, args, "", fallback>;
class _Static<string name, string result, dag args = (ins), code fallback = "">
    : StaticInterfaceMethod<"", result, name, args, "", fallback>;

// A method that returns a bool, and `usual` by default.
class _Flag<string name, bit usual, dag args = (ins)>
    : _Method<name, "bool", args, !if(usual, "return true;", "return false;")>;

class _List<string element> : StrFunc<"::llvm::SmallVector<" # element # ">"> {
  string out = "::llvm::SmallVectorImpl<" # element # "> &";
}

defvar _status = "::llvm::LogicalResult";
defvar _fail = "return ::mlir::failure();";
defvar _succeed = "return ::mlir::success();";
defvar _absent = "return std::nullopt;";
defvar _empty = "return {};";
defvar _errorSink = "::llvm::function_ref<::mlir::InFlightDiagnostic()>";
defvar _sizes = "::llvm::ArrayRef<int64_t>";

// Arguments that many methods take. Join them with `!con`.
defvar _builder = (ins "::mlir::OpBuilder &":$builder);
defvar _location = (ins "::mlir::Location":$loc);
defvar _dataLayout = (ins "const ::mlir::DataLayout &":$dataLayout);

#endif
