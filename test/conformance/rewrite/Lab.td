// Ops that the sensor dialect lacks: several results, folders, memory effects and branches.
#ifndef LAB_TD
#define LAB_TD

include "Sensor.td"
include "mlir/Interfaces/ControlFlowInterfaces.td"

def Lab_Dialect : Dialect {
  let name = "lab";
  let cppNamespace = "::lab";
  let hasConstantMaterializer = 1;
}

class Lab_GenericOp<string mnemonic, list<Trait> traits, dag takes, dag gives> : Op<Lab_Dialect, mnemonic, traits> {
  let arguments = takes;
  let results = gives;
}
class Lab_Op<string mnemonic, list<Trait> traits, dag takes, dag gives = (outs AnyType:$result)>
    : Lab_GenericOp<mnemonic, traits, takes, gives> {
  let assemblyFormat = "operands attr-dict `:` functional-type(operands, results)";
}
defvar Uniform = [Pure, SameOperandsAndResultType];

let hasFolder = 1 in {
  def Lab_ConstOp : Lab_Op<"const", [Pure, ConstantLike], (ins I32Attr:$value), (outs I32:$result)>;
  def Lab_AddOp : Lab_Op<"add", Uniform # [Commutative], (ins I32:$lhs, I32:$rhs)>;
}
def Lab_NegOp : Lab_Op<"neg", Uniform # [Involution], (ins AnyType:$input)>;
def Lab_AbsOp : Lab_Op<"abs", Uniform # [Idempotent], (ins AnyType:$input)>;
def Lab_ScaleOp : Lab_Op<"scale", Uniform, (ins AnyType:$input, I32Attr:$factor)>;
def Lab_CastOp : Lab_Op<"cast", [Pure], (ins AnyType:$input)>;
def Lab_PackOp : Lab_Op<"pack", [Pure], (ins Variadic<AnyType>:$inputs)>;
def Lab_SplitOp : Lab_Op<"split", [Pure], (ins AnyType:$input), (outs AnyType:$low, AnyType:$high)>;
def Lab_HalvesOp : Lab_Op<"halves", [Pure], (ins AnyType:$input), (outs I32:$low, I32:$high)>;
def Lab_SinkOp : Lab_Op<"sink", [], (ins AnyType:$input), (outs)>;
def Lab_LogOp : Lab_Op<"log", [], (ins AnyType:$input, StrAttr:$text), (outs)>;

def Lab_AllocOp : Lab_Op<"alloc", [], (ins), (outs Res<AnyType, "", [MemAlloc, MemWrite]>:$cell)>;
def Lab_LoadOp : Lab_Op<"load", [], (ins Arg<AnyType, "", [MemRead]>:$cell)>;
def Lab_StoreOp : Lab_Op<"store", [], (ins AnyType:$value, Arg<AnyType, "", [MemWrite]>:$cell), (outs)>;
def Lab_ClockOp : Lab_Op<"clock", [MemoryEffects<[MemRead]>], (ins)>;
def Lab_TickOp : Lab_Op<"tick", [MemoryEffects<[MemRead, MemWrite]>], (ins)>;

let regions = (region AnyRegion:$body) in {
  def Lab_ScopeOp : Lab_GenericOp<"scope", [RecursiveMemoryEffects], (ins), (outs AnyType:$result)>;
  def Lab_FuncOp : Lab_GenericOp<"func", [IsolatedFromAbove], (ins), (outs)>;
}
def Lab_YieldOp : Lab_Op<"yield", [Pure, Terminator], (ins Variadic<AnyType>:$values), (outs)>;
def Lab_ForkOp
    : Lab_GenericOp<"fork", [Pure, Terminator, AttrSizedOperandSegments, DeclareOpInterfaceMethods<BranchOpInterface>],
                    (ins AnyType:$test, Variadic<AnyType>:$left, Variadic<AnyType>:$right), (outs)> {
  let successors = (successor AnySuccessor:$first, AnySuccessor:$second);
}

#endif
