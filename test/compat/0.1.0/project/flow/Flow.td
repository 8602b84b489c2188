// What the kit and the examples lack: hooks of each kind, the runtime's shared syntax, interfaces and odsgen's additions.

include "mlir/IR/OpBase.td"
include "mlir/IR/PatternBase.td"
include "mlir/IR/SymbolInterfaces.td"
include "mlir/Interfaces/ControlFlowInterfaces.td"
include "mlir/Interfaces/FunctionInterfaces.td"
include "mlir/Interfaces/InferTypeOpInterface.td"
include "mlir/Interfaces/SideEffectInterfaces.td"
include "odsgen/DenseArrays.td"
include "odsgen/TypeScript.td"

def Flow : Dialect {
  let name = "flow";
  let cppNamespace = "::flow";
  let useDefaultAttributePrinterParser = 1;
  let useDefaultTypePrinterParser = 1;
  let hasConstantMaterializer = 1;
  let hasOperationAttrVerify = 1;
}

def Costed : OpInterface<"Costed"> {
  let cppNamespace = "::flow";
  let methods = [
    InterfaceMethod<"", "unsigned", "getCost">,
    InterfaceMethod<"", "bool", "isFree", (ins), [{}], [{ return $_op.getCost() == 0; }]>,
  ];
}

def Flow_Grid : TypeDef<Flow, "Grid"> {
  let mnemonic = "grid";
  let parameters = (ins ArrayRefParameter<"int64_t">:$shape);
  let hasCustomAssemblyFormat = 1;
  let genVerifyDecl = 1;
}

def Point : TSParameter<"{ readonly x: number; readonly y: number }"> {
  let parser = TS<"({ x: $_parser.parseInteger(), y: $_parser.parseInteger() })">.expr;
  let printer = TS<"$_printer.write($_self.x + ' ' + $_self.y)">.expr;
}

def Flow_SpotAttr : AttrDef<Flow, "Spot"> {
  let mnemonic = "spot";
  let parameters = (ins Point:$centre, DefaultValuedParameter<"int", TS<"Math.abs($centre.x)">.expr>:$radius);
  let assemblyFormat = "`<` $centre (`radius` $radius^)? `>`";
}

def WholeBytes : Type<TSPred<"$_self instanceof IntegerType && $_self.width % 8 === 0">, "an integer of whole bytes">;
def Evenly : PredOpTrait<"its parts divide its width", CPred<"getWidth() % getParts() == 0 && ::llvm::isPowerOf2_64(getWidth())">>;
def Lucky : AttrConstraint<CPred<"isLucky($_self)">, "lucky">;

class Flow_Op<string mnemonic, list<Trait> traits = []> : Op<Flow, mnemonic, traits>;

def Flow_ConstOp : Flow_Op<"const", [Pure, ConstantLike]> {
  let arguments = (ins I32Attr:$value);
  let results = (outs I32:$result);
  let assemblyFormat = "$value attr-dict";
  let hasFolder = 1;
}

def Flow_AddOp : Flow_Op<"add", [Pure, Commutative, SameOperandsAndResultType, DeclareOpInterfaceMethods<Costed>]> {
  let arguments = (ins WholeBytes:$lhs, WholeBytes:$rhs);
  let results = (outs WholeBytes:$sum);
  let assemblyFormat = "$lhs `,` $rhs attr-dict `:` type($sum)";
  let hasFolder = 1;
}

def Flow_ScaleOp : Flow_Op<"scale", [Pure, SameOperandsAndResultType]> {
  let arguments = (ins AnyInteger:$input, I32Attr:$factor);
  let results = (outs AnyInteger:$result);
  let assemblyFormat = "$input `by` $factor attr-dict `:` type($result)";
}

def Flow_PackOp : Flow_Op<"pack", [Pure, DeclareOpInterfaceMethods<InferTypeOpInterface>]> {
  let arguments = (ins Variadic<AnyType>:$items);
  let results = (outs AnyTuple:$tuple);
  let assemblyFormat = "custom<Typed>($items, type($items)) attr-dict";
}

def Flow_PaintOp : Flow_Op<"paint", [Evenly, TSMembers<"get area(): number { return this.spot.radius ** 2; }">]> {
  let arguments = (ins Flow_SpotAttr:$spot, DenseUI8ArrayAttr:$color, I32Attr:$width, I32Attr:$parts, DenseI64ArrayAttr:$tile);
  let results = (outs Flow_Grid:$grid);
  let assemblyFormat = "$spot $color $width `in` $parts `of` custom<DimensionList>($tile) attr-dict `:` type($grid)";
}

def Flow_SliceOp : Flow_Op<"slice"> {
  let arguments = (ins Arg<AnyType, "", [MemRead]>:$source, Variadic<Index>:$offsets, DenseI64ArrayAttr:$static_offsets);
  let assemblyFormat = "$source custom<DynamicIndexList>($offsets, $static_offsets) attr-dict `:` type($source)";
  let hasVerifier = 1;
}

def Flow_PickOp : Flow_Op<"pick"> {
  let arguments = (ins I32:$key, DenseI64ArrayAttr:$cases);
  let regions = (region VariadicRegion<SizedRegion<1>>:$bodies);
  let assemblyFormat = "$key attr-dict custom<Cases>($cases, $bodies)";
  let hasVerifier = 1;
}

def Flow_YieldOp : Flow_Op<"yield", [Pure, ReturnLike, Terminator]> {
  let arguments = (ins Variadic<AnyType>:$values);
  let assemblyFormat = "attr-dict ($values^ `:` type($values))?";
}

let hasCustomAssemblyFormat = 1 in {
  def Flow_TaskOp : Flow_Op<"task", [FunctionOpInterface, IsolatedFromAbove]> {
    let arguments = (ins SymbolNameAttr:$sym_name, TypeAttrOf<FunctionType>:$function_type, OptionalAttr<StrAttr>:$sym_visibility,
                         OptionalAttr<DictArrayAttr>:$arg_attrs, OptionalAttr<DictArrayAttr>:$res_attrs);
    let regions = (region AnyRegion:$body);
  }

  def Flow_CountOp : Flow_Op<"count"> {
    let arguments = (ins Index:$lower, Index:$upper, Index:$step, Variadic<AnyType>:$inits);
    let results = (outs Variadic<AnyType>:$finals);
    let regions = (region SizedRegion<1>:$body);
    let hasRegionVerifier = 1;
  }

  def Flow_WhileOp : Flow_Op<"while"> {
    let arguments = (ins Variadic<AnyType>:$inits);
    let results = (outs Variadic<AnyType>:$finals);
    let regions = (region SizedRegion<1>:$test, SizedRegion<1>:$body);
  }

  def Flow_FetchOp : Flow_Op<"fetch"> {
    let arguments = (ins Variadic<Index>:$indices, AffineMapAttr:$map, BoolAttr:$isWrite, I32Attr:$localityHint, BoolAttr:$isDataCache);
  }

  def Flow_NoteOp : Flow_Op<"note"> {
    let arguments = (ins Variadic<I32>:$values, StrArrayAttr:$names);
  }

  def Flow_GotoOp : Flow_Op<"goto", [Terminator, DeclareOpInterfaceMethods<BranchOpInterface>]> {
    let arguments = (ins Variadic<AnyType>:$values);
    let successors = (successor AnySuccessor:$target);
  }
}

def Flow_StartOp : Flow_Op<"start", [DeclareOpInterfaceMethods<SymbolUserOpInterface>]> {
  let arguments = (ins FlatSymbolRefAttr:$task);
  let assemblyFormat = "$task attr-dict";
}

def Bumped : NativeCodeCall<"bumped($_builder, $0)">;
def Twice : Pat<(Flow_AddOp $x, $x), (Flow_ScaleOp $x, ConstantAttr<I32Attr, "2">)>;
def Bump : Pat<(Flow_AddOp (either (Flow_ScaleOp:$scaled $x, $k), $x)), (Flow_ScaleOp $x, (Bumped $k), (location $scaled, "bump"))>;
def Lucky7 : Pat<(Flow_ScaleOp (ConstantLikeMatcher I32Attr:$value), Lucky), (Flow_ConstOp $value)>;
