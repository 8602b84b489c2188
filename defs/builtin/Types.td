// MLIR's own grammar has the syntax of these types, so they have no format. runtime/text reads and prints them.

#ifndef ODSGEN_BUILTIN_TYPES_TD
#define ODSGEN_BUILTIN_TYPES_TD

include "Dialect.td"
include "mlir/IR/BuiltinTypeInterfaces.td"

def ValueSemantics : NativeTypeTrait<"ValueSemantics"> {
  let cppNamespace = "::mlir";
}

class Builtin_Type<string name, string typeMnemonic, list<Trait> traits = [], string base = "::mlir::Type">
    : TypeDef<Builtin_Dialect, name, traits, base> {
  let typeName = "builtin." # typeMnemonic;
}

def Builtin_Integer : Builtin_Type<"Integer", "integer", [VectorElementTypeInterface]> {
  let summary = "An integer of any width: `i32`, `si8`, `ui64`";
  let parameters = (ins "unsigned":$width, TSDefaultValuedParameter<"Signedness", "\"signless\"">:$signedness);
  let genVerifyDecl = 1;
}

def Builtin_Index : Builtin_Type<"Index", "index", [VectorElementTypeInterface]> {
  let summary = "An integer as wide as the target's addresses. Its constants are held in 64 bits";
}

def Builtin_None : Builtin_Type<"None", "none"> {
  let summary = "The type with no values";
}

def Builtin_Token : Builtin_Type<"Token", "token"> {
  let summary = "A value that carries no data, and only points to what defines it. MLIR has it after 22";
}

class Builtin_FloatType<string name, string spelling> : Builtin_Type<name, spelling, [
    FloatTypeInterface, VectorElementTypeInterface,
    TSMembers<"readonly format: FloatFormat = floatFormats." # spelling # ";">]> {
  let summary = "The floating-point type `" # spelling # "`";
}

foreach layout = ["4E2M1FN", "6E2M3FN", "6E3M2FN", "8E3M4", "8E4M3", "8E4M3B11FNUZ", "8E4M3FN", "8E4M3FNUZ", "8E5M2",
                  "8E5M2FNUZ", "8E5M3FNU", "8E8M0FNU", "16", "32", "64", "80", "128"] in
  def Builtin_Float # layout : Builtin_FloatType<"Float" # layout, "f" # layout>;
def Builtin_BFloat16 : Builtin_FloatType<"BFloat16", "bf16">;
def Builtin_FloatTF32 : Builtin_FloatType<"FloatTF32", "tf32">;

def Builtin_Complex : Builtin_Type<"Complex", "complex"> {
  let summary = "A real and an imaginary part of one integer or float type";
  let parameters = (ins "Type":$elementType);
  let genVerifyDecl = 1;
}

class Builtin_Signature<string name, string typeMnemonic, string text> : Builtin_Type<name, typeMnemonic> {
  let summary = text;
  let parameters = (ins ArrayRefParameter<"Type">:$inputs, ArrayRefParameter<"Type">:$results);
}

def Builtin_Function : Builtin_Signature<"Function", "function", "A function's signature: `(i32, i32) -> f32`">;
def Builtin_Graph : Builtin_Signature<"Graph", "graph", "A graph's signature. It prints as a function type does">;

def Builtin_Tuple : Builtin_Type<"Tuple", "tuple"> {
  let summary = "A fixed list of types: `tuple<i32, f32>`";
  let parameters = (ins ArrayRefParameter<"Type">:$types);
}

def Builtin_Vector : Builtin_Type<"Vector", "vector", [ShapedTypeInterface, ValueSemantics, TSMembers<[{
    get isScalable(): boolean {
      return this.scalableDims.includes(true);
    }

    cloneWith(shape: readonly bigint[] | undefined, elementType: Type): VectorType {
      const scalableDims = !shape || shape.length === this.rank ? this.scalableDims : [];
      return VectorType.get(this.context, { shape: shape ?? this.shape, elementType, scalableDims });
    }
  }]>]> {
  let summary = "A value with a static shape, whose bracketed sizes scale with the hardware: `vector<4x[8]xf32>`";
  let parameters = (ins
    ArrayRefParameter<"int64_t">:$shape,
    "Type":$elementType,
    TSNormalized<TSDefaultValuedParameter<"readonly boolean[]", "[]", "one for each dimension">,
                 "$_self.length === 0 ? $shape.map(() => false) : $_self.slice()">:$scalableDims);
  let genVerifyDecl = 1;
}

def Builtin_HasNoRank : TSMembers<[{
    readonly shape: readonly bigint[] = [];

    override get hasRank(): boolean {
      return false;
    }
  }]>;

def Builtin_RankedTensor : Builtin_Type<"RankedTensor", "tensor", [ShapedTypeInterface, ValueSemantics, TSMembers<[{
    cloneWith(shape: readonly bigint[] | undefined, elementType: Type): RankedTensorType {
      return RankedTensorType.get(this.context, { shape: shape ?? this.shape, elementType, encoding: this.encoding });
    }
  }]>], "::mlir::TensorType"> {
  let summary = "An immutable array of known rank: `tensor<4x?xf32>`";
  let parameters = (ins ArrayRefParameter<"int64_t">:$shape, "Type":$elementType,
                        OptionalParameter<"Attribute">:$encoding);
  let genVerifyDecl = 1;
}

def Builtin_UnrankedTensor : Builtin_Type<"UnrankedTensor", "unranked_tensor", [
    ShapedTypeInterface, ValueSemantics, Builtin_HasNoRank, TSMembers<[{
    cloneWith(shape: readonly bigint[] | undefined, elementType: Type): TensorType {
      if (shape) return RankedTensorType.get(this.context, { shape, elementType });
      return UnrankedTensorType.get(this.context, { elementType });
    }
  }]>], "::mlir::TensorType"> {
  let summary = "An immutable array of unknown rank: `tensor<*xf32>`";
  let parameters = (ins "Type":$elementType);
  let genVerifyDecl = 1;
}

def Builtin_MemorySpace : TSNormalized<OptionalParameter<"Attribute", "undefined for the default space, 0">,
                                       "normalizeMemorySpace($_self)">;

def Builtin_MemRef : Builtin_Type<"MemRef", "memref", [ShapedTypeInterface, PtrLikeTypeInterface, TSMembers<[{
    cloneWith(shape: readonly bigint[] | undefined, elementType: Type): MemRefType {
      const { layout, memorySpace } = this;
      return MemRefType.get(this.context, { shape: shape ?? this.shape, elementType, layout, memorySpace });
    }
  }]>], "::mlir::BaseMemRefType"> {
  let summary = "A reference to a buffer of known rank: `memref<4x?xf32, strided<[?, 1]>, 3>`";
  let parameters = (ins
    ArrayRefParameter<"int64_t">:$shape,
    "Type":$elementType,
    TSNormalized<OptionalParameter<"Attribute", "undefined for the identity map">,
                 "normalizeLayout($_self, $shape.length)">:$layout,
    Builtin_MemorySpace:$memorySpace);
  let genVerifyDecl = 1;
}

def Builtin_UnrankedMemRef : Builtin_Type<"UnrankedMemRef", "unranked_memref", [
    ShapedTypeInterface, PtrLikeTypeInterface, Builtin_HasNoRank, TSMembers<[{
    cloneWith(shape: readonly bigint[] | undefined, elementType: Type): BaseMemRefType {
      const { memorySpace } = this;
      if (shape) return MemRefType.get(this.context, { shape, elementType, memorySpace });
      return UnrankedMemRefType.get(this.context, { elementType, memorySpace });
    }
  }]>], "::mlir::BaseMemRefType"> {
  let summary = "A reference to a buffer of unknown rank: `memref<*xf32>`";
  let parameters = (ins "Type":$elementType, Builtin_MemorySpace:$memorySpace);
  let genVerifyDecl = 1;
}

def Builtin_Opaque : Builtin_Type<"Opaque", "opaque", [Builtin_IsOpaque]> {
  let summary = "A type of a dialect that is not loaded, kept as it was written";
  let parameters = (ins StringRefParameter<>:$dialectNamespace, StringRefParameter<>:$typeData);
}

#endif
