// Interfaces that choose the names in printed IR.

#ifndef ODSGEN_PRELUDE_OP_ASM_INTERFACE_TD
#define ODSGEN_PRELUDE_OP_ASM_INTERFACE_TD

include "mlir/IR/detail/Methods.td"

def OpAsmOpInterface : _OpInterface<"OpAsmOpInterface",
    "An op that names its results, blocks or block arguments, or lets ops inside it drop a dialect's prefix."> {
  let methods = [
    _Method<"getAsmResultNames", "void", (ins "::mlir::OpAsmSetValueNameFn":$setNameFn), "return;">,
    _Method<"getAsmBlockArgumentNames", "void",
            (ins "::mlir::Region &":$region, "::mlir::OpAsmSetValueNameFn":$setNameFn), "return;">,
    _Method<"getAsmBlockNames", "void", (ins "::mlir::OpAsmSetBlockNameFn":$setNameFn), "return;">,
    _Static<"getDefaultDialect", "::llvm::StringRef", (ins), [{return "";}]>
  ];
}

defvar _getAlias = _Method<"getAlias", "::mlir::OpAsmAliasResult", (ins "::llvm::raw_ostream &":$os),
                           "return ::mlir::OpAsmAliasResult::NoAlias;">;

def OpAsmAttrInterface : _AttrInterface<"OpAsmAttrInterface", "An attribute that may print through an alias."> {
  let methods = [_getAlias];
}

def OpAsmTypeInterface
    : _TypeInterface<"OpAsmTypeInterface", "A type that may print through an alias, or name the values that have it."> {
  let methods = [_Method<"getAsmName", "void", (ins "::mlir::OpAsmSetNameFn":$setNameFn), "return;">, _getAlias];
}

// The key of an entry in the file's resource section.
class ResourceHandleParameter<string handleType, string desc = ""> : AttrOrTypeParameter<handleType, desc> {
  let printer = "$_printer.printResourceHandle($_self)";
  let parser = "$_parser.parseResourceHandle<" # handleType # ">()";
}

#endif
