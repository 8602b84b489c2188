// Constraints for dictionaries, arrays, dense arrays and the elements of tensors.

#ifndef ODSGEN_PRELUDE_COLLECTION_ATTRS_TD
#define ODSGEN_PRELUDE_COLLECTION_ATTRS_TD

include "mlir/IR/detail/ScalarAttrs.td"
include "mlir/IR/detail/ShapedTypes.td"

class _Bracketed<string name, Pred condition, string summary> : _PlainAttr<name, condition, summary> {
  let constBuilderCall = "$_builder.get" # name # "($0)";
  let valueType = NoneType;
}

class DictionaryAttrBase<Pred condition, string summary> : _Bracketed<"DictionaryAttr", condition, summary>;
def DictionaryAttr : DictionaryAttrBase<_IsA<"DictionaryAttr">, "a dictionary">;

// Arrays: `[1, 2]`.

class ArrayAttrBase<Pred condition, string summary> : _Bracketed<"ArrayAttr", condition, summary>;
def ArrayAttr : ArrayAttrBase<_IsA<"ArrayAttr">, "an array">;

class TypedArrayAttrBase<Attr element, string summary>
    : ArrayAttrBase<And<[ArrayAttr.predicate, _ForAll<"::llvm::cast<::mlir::ArrayAttr>($_self)", "::mlir::Attribute",
                                                      "attr", element.predicate>]>, summary> {
  Attr elementAttr = element;
}

class _ArrayOf<Attr element> : TypedArrayAttrBase<element, "an array with each element " # element.summary>;

// These are built from plain values.
foreach kind = ["AffineMap", "Bool", "F32", "F64", "I32", "I64", "Str", "Type"] in
  def kind # ArrayAttr : _ArrayOf<!cast<Attr>(kind # "Attr")> {
    let constBuilderCall = "$_builder.get" # kind # "ArrayAttr($0)";
  }

def DictArrayAttr : _ArrayOf<DictionaryAttr>;
def IndexListArrayAttr : _ArrayOf<I64ArrayAttr>;
def LocationArrayAttr : _ArrayOf<LocationAttr>;

let constBuilderCall = ? in {
  def SymbolRefArrayAttr : _ArrayOf<SymbolRefAttr>;
  def FlatSymbolRefArrayAttr : _ArrayOf<FlatSymbolRefAttr>;
}

def I64SmallVectorArrayAttr : _ArrayOf<I64Attr> {
  let constBuilderCall = I64ArrayAttr.constBuilderCall;
  let returnType = "::llvm::SmallVector<int64_t, 8>";
  let convertFromStorage = _TS<"$_self.value.map((element) => cast(element, IntegerAttr).value)", "">.expr;
}

// Elements: `dense<[1, 2]> : tensor<2xi32>`.

class ElementsAttrBase<Pred condition, string summary> : _PlainAttr<"ElementsAttr", condition, summary>;
def ElementsAttr : ElementsAttrBase<_IsA<"ElementsAttr">, "the elements of a tensor or a vector">;

class _ElementsAre<Type type> : _OnType<"cast($_self, DenseElementsAttr).type.elementType", type.predicate>;
class _ElementsShapeIs<list<int> dims> : _OnType<"cast($_self, DenseElementsAttr).type", _ShapeIs<dims>>;

class _DenseBuilder<string name, list<int> dims, Type element>
    : StrFunc<"::mlir::" # name # "::get(::mlir::RankedTensorType::get({" # !interleave(dims, ", ") # "}, " #
              element.builderCall # "), ::llvm::ArrayRef($0))">;

let storageType = "::mlir::DenseIntElementsAttr", returnType = "::mlir::DenseIntElementsAttr" in
class IntElementsAttrBase<Pred condition, string summary>
    : ElementsAttrBase<And<[_IsA<"DenseIntElementsAttr">, condition]>, summary>;

class IntElementsAttrOf<int width> : IntElementsAttrBase<_ElementsAre<AnyI<width>>, "dense integers of width " # width>;

class SignlessIntElementsAttr<int width>
    : IntElementsAttrBase<_ElementsAre<I<width>>, "dense i" # width # " integers"> {
  let constBuilderCall = _DenseBuilder<"DenseIntElementsAttr", [], I<width>>.result;
}

class RankedSignlessIntElementsAttr<int width, list<int> dims> : SignlessIntElementsAttr<width> {
  let predicate = And<[_IsA<"DenseIntElementsAttr">, _ElementsAre<I<width>>, _ElementsShapeIs<dims>]>;
  let summary = "dense i" # width # " integers, shaped [" # !interleave(dims, ", ") # "]";
  let constBuilderCall = _DenseBuilder<"DenseIntElementsAttr", dims, I<width>>.result;
}

class _FloatElements<string name, int width, list<int> dims, list<Pred> more, string words>
    : ElementsAttrBase<And<!listconcat([_IsA<"DenseFPElementsAttr">, _ElementsAre<F<width>>], more)>,
                       "dense f" # width # " numbers" # words> {
  let storageType = "::mlir::" # name;
  let returnType = storageType;
  let constBuilderCall = _DenseBuilder<name, dims, F<width>>.result;
}

class FloatElementsAttr<int width> : _FloatElements<"DenseElementsAttr", width, [], [], "">;
class RankedFloatElementsAttr<int width, list<int> dims>
    : _FloatElements<"DenseFPElementsAttr", width, dims, [_ElementsShapeIs<dims>],
                     ", shaped [" # !interleave(dims, ", ") # "]">;

class RankedI32ElementsAttr<list<int> dims> : RankedSignlessIntElementsAttr<32, dims>;
class RankedI64ElementsAttr<list<int> dims> : RankedSignlessIntElementsAttr<64, dims>;
class RankedF32ElementsAttr<list<int> dims> : RankedFloatElementsAttr<32, dims>;
class RankedF64ElementsAttr<list<int> dims> : RankedFloatElementsAttr<64, dims>;

foreach width = [32, 64] in {
  def AnyI # width # ElementsAttr : IntElementsAttrOf<width>;
  def I # width # ElementsAttr : SignlessIntElementsAttr<width>;
}
def AnyIntElementsAttr : IntElementsAttrBase<CPred<"true">, "dense integers">;
def IndexElementsAttr : IntElementsAttrBase<_ElementsAre<Index>, "dense indices">;
def F64ElementsAttr : FloatElementsAttr<64>;

let storageType = "::mlir::DenseElementsAttr", returnType = "::mlir::DenseElementsAttr" in
def StringElementsAttr : ElementsAttrBase<_IsA<"DenseStringElementsAttr">, "dense strings">;

// Dense arrays: `array<i32: 1, 2>`. odsgen/DenseArrays.td has more element types.

class DenseArrayAttrBase<string denseAttrName, string cppType, string summaryName>
    : ElementsAttrBase<_IsA<denseAttrName>, "a dense array of " # summaryName> {
  let storageType = "::mlir::" # denseAttrName;
  let returnType = "::llvm::ArrayRef<" # cppType # ">";
  let constBuilderCall = "$_builder.get" # denseAttrName # "($0)";
}

foreach kind = [["Bool", "bool", "i1"], ["I8", "int8_t", "i8"], ["I16", "int16_t", "i16"], ["I32", "int32_t", "i32"],
                ["I64", "int64_t", "i64"], ["F32", "float", "f32"], ["F64", "double", "f64"]] in {
  defvar name = "Dense" # kind[0] # "ArrayAttr";
  def "" # name : DenseArrayAttrBase<name, kind[1], kind[2]>;
}

#endif
