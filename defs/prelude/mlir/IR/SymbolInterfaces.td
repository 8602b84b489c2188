// Symbols: ops that are referred to as `@name`.

#ifndef ODSGEN_PRELUDE_SYMBOL_INTERFACES_TD
#define ODSGEN_PRELUDE_SYMBOL_INTERFACES_TD

include "mlir/IR/detail/Methods.td"

// The op's one block holds symbols, no two with the same name.
def SymbolTable : NativeOpTrait<"SymbolTable">;

def Symbol : _OpInterface<"SymbolOpInterface", "An op with a `sym_name`, and perhaps a `sym_visibility`."> {
  defvar visibility = "mlir::SymbolTable::Visibility";
  defvar scope = (ins "::mlir::Operation *":$from);
  let methods = [
    _Method<"getNameAttr", "::mlir::StringAttr", (ins), _derived>,
    _Method<"setName", "void", (ins "::mlir::StringAttr":$name), _derived>,
    _Method<"getVisibility", visibility, (ins), _derived>,
    _Method<"setVisibility", "void", (ins visibility:$vis), _derived>,
    _Method<"getSymbolUses", "::std::optional<::mlir::SymbolTable::UseRange>", scope, _derived>,
    _Method<"symbolKnownUseEmpty", "bool", scope, _derived>,
    _Method<"replaceAllSymbolUses", _status, !con((ins "::mlir::StringAttr":$newSymbol), scope), _derived>,
    _Method<"canDiscardOnUseEmpty", "bool", (ins), _derived>,
    _Flag<"isOptionalSymbol", false>,
    _Flag<"isDeclaration", false>
  ] # !listflatten(!foreach(level, ["Public", "Private", "Nested"],
                            [_Method<"is" # level, "bool", (ins), _derived>,
                             _Method<"set" # level, "void", (ins), _derived>]));
  let verify = "// The name and visibility are valid, a declaration is not public, and the parent is a symbol table.";
}

def SymbolUserOpInterface : _OpInterface<"SymbolUserOpInterface", "An op that checks the symbols it refers to."> {
  let methods = [_Method<"verifySymbolUses", _status, (ins "::mlir::SymbolTableCollection &":$symbolTable)>];
}

def SymbolUserAttrInterface
    : _AttrInterface<"SymbolUserAttrInterface", "An attribute that checks the symbols it refers to."> {
  let methods = [_Method<"verifySymbolUses", _status,
                         (ins "::mlir::Operation *":$op, "::mlir::SymbolTableCollection &":$symbolTable)>];
}

#endif
