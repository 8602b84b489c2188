#ifndef ODSGEN_BUILTIN_TD
#define ODSGEN_BUILTIN_TD

include "Types.td"
include "Attributes.td"
include "Locations.td"
include "mlir/IR/OpAsmInterface.td"
include "mlir/IR/RegionKindInterface.td"
include "mlir/IR/SymbolInterfaces.td"
include "mlir/Interfaces/SideEffectInterfaces.td"

def ModuleOp : Op<Builtin_Dialect, "module", [
    AffineScope, IsolatedFromAbove, NoRegionArguments, SymbolTable, Symbol, GraphRegionNoTerminator, OpAsmOpInterface,
    TSMembers<[{
    /** The module's one block. */
    get body(): Block {
      return this.bodyRegion.entryBlock;
    }
  }]>]> {
  let summary = "A container of ops with a symbol table. A parsed file is one";
  let arguments = (ins OptionalAttr<SymbolNameAttr>:$sym_name, OptionalAttr<StrAttr>:$sym_visibility);
  let regions = (region SizedRegion<1>:$bodyRegion);
  let assemblyFormat = "($sym_name^)? attr-dict-with-keyword $bodyRegion";
  let hasVerifier = 1;
  let extraClassDeclaration = [{ static StringRef getDefaultDialect() { return "builtin"; } }];
}

def UnrealizedConversionCastOp : Op<Builtin_Dialect, "unrealized_conversion_cast", [Pure]> {
  let summary = "Stands for a conversion between types until a later pass decides how it is done";
  let arguments = (ins Variadic<AnyType>:$inputs);
  let results = (outs Variadic<AnyType>:$outputs);
  let assemblyFormat = "($inputs^ `:` type($inputs))? `to` type($outputs) attr-dict";
  let hasVerifier = 1;
  let hasFolder = 1;
}

#endif
