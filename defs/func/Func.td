// Functions and calls, with the same text, bytecode and hooks as MLIR's func dialect.

#ifndef ODSGEN_FUNC_TD
#define ODSGEN_FUNC_TD

include "mlir/IR/OpAsmInterface.td"
include "mlir/IR/OpBase.td"
include "mlir/IR/SymbolInterfaces.td"
include "mlir/Interfaces/CallInterfaces.td"
include "mlir/Interfaces/ControlFlowInterfaces.td"
include "mlir/Interfaces/FunctionInterfaces.td"
include "mlir/Interfaces/SideEffectInterfaces.td"

def Func_Dialect : Dialect {
  let name = "func";
  let cppNamespace = "::mlir::func";
  let summary = "Functions, and calls to them";
  let useDefaultAttributePrinterParser = 1;
  let useDefaultTypePrinterParser = 1;
}

// A dictionary of attributes for each argument, and for each result.
defvar Func_SignatureAttrs = (ins OptionalAttr<DictArrayAttr>:$arg_attrs, OptionalAttr<DictArrayAttr>:$res_attrs);

def FuncOp : Op<Func_Dialect, "func", [
    AffineScope, AutomaticAllocationScope, FunctionOpInterface, IsolatedFromAbove, OpAsmOpInterface]> {
  let summary = "A named function. With an empty body, it declares one that is defined elsewhere";
  let arguments = !con(
    (ins SymbolNameAttr:$sym_name, TypeAttrOf<FunctionType>:$function_type, OptionalAttr<StrAttr>:$sym_visibility),
    Func_SignatureAttrs,
    (ins UnitAttr:$no_inline));
  let regions = (region AnyRegion:$body);
  let hasCustomAssemblyFormat = 1;
  let extraClassDeclaration = [{ static StringRef getDefaultDialect() { return "func"; } }];
}

def ReturnOp : Op<Func_Dialect, "return", [Pure, HasParent<"FuncOp">, ReturnLike, Terminator]> {
  let summary = "Leaves a function with its results";
  let arguments = (ins Variadic<AnyType>:$operands);
  let assemblyFormat = "attr-dict ($operands^ `:` type($operands))?";
  let hasVerifier = 1;
}

def CallOp : Op<Func_Dialect, "call", [CallOpInterface, SymbolUserOpInterface]> {
  let summary = "Calls a function of the nearest symbol table by its name";
  let arguments = !con((ins FlatSymbolRefAttr:$callee, Variadic<AnyType>:$operands), Func_SignatureAttrs,
                       (ins UnitAttr:$no_inline));
  let results = (outs Variadic<AnyType>:$results);
  let assemblyFormat = "$callee `(` $operands `)` attr-dict `:` functional-type($operands, $results)";
}

class Func_CalleeGives<string what, string values, string getter>
    : TypesMatchWith<"the " # what # " are those of the callee's type", "callee", values,
                     "::llvm::cast<::mlir::FunctionType>($_self)." # getter # "()">;

def CallIndirectOp : Op<Func_Dialect, "call_indirect", [
    CallOpInterface,
    Func_CalleeGives<"arguments", "callee_operands", "getInputs">,
    Func_CalleeGives<"results", "results", "getResults">]> {
  let summary = "Calls a function that is held in a value";
  let arguments = !con((ins FunctionType:$callee, Variadic<AnyType>:$callee_operands), Func_SignatureAttrs);
  let results = (outs Variadic<AnyType>:$results);
  let assemblyFormat = "$callee `(` $callee_operands `)` attr-dict `:` type($callee)";
}

def ConstantOp : Op<Func_Dialect, "constant", [
    ConstantLike, Pure, SymbolUserOpInterface, DeclareOpInterfaceMethods<OpAsmOpInterface, ["getAsmResultNames"]>]> {
  let summary = "A function as a value";
  let arguments = (ins FlatSymbolRefAttr:$value);
  let results = (outs AnyType:$result);
  let assemblyFormat = "attr-dict $value `:` type($result)";
  let hasFolder = 1;
}

#endif
