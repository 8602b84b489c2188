// Dense arrays of more element types than MLIR names. Works over either prelude.

#ifndef ODSGEN_DENSE_ARRAYS_TD
#define ODSGEN_DENSE_ARRAYS_TD

include "odsgen/TypeScript.td"

// A `DenseArrayAttr` of one integer or float type. Its accessor gives a typed array, and a format reads it as `[1, 2]`.
class DenseArrayAttrOf<Type element>
    : Attr<And<[TSPred<"$_self instanceof DenseArrayAttr">,
                SubstLeaves<"$_self", "::llvm::cast<::mlir::DenseArrayAttr>($_self).getElementType()",
                            element.predicate>]>,
           "dense array of " # element.summary> {
  let storageType = "::mlir::DenseArrayAttr";
  let returnType = storageType;
  let convertFromStorage = "$_self";
  Type denseElementType = element;
}

def DenseSI8ArrayAttr : DenseArrayAttrOf<SI8>;
def DenseSI16ArrayAttr : DenseArrayAttrOf<SI16>;
def DenseSI32ArrayAttr : DenseArrayAttrOf<SI32>;
def DenseSI64ArrayAttr : DenseArrayAttrOf<SI64>;
def DenseUI8ArrayAttr : DenseArrayAttrOf<UI8>;
def DenseUI16ArrayAttr : DenseArrayAttrOf<UI16>;
def DenseUI32ArrayAttr : DenseArrayAttrOf<UI32>;
def DenseUI64ArrayAttr : DenseArrayAttrOf<UI64>;
def DenseF16ArrayAttr : DenseArrayAttrOf<F16>;
def DenseBF16ArrayAttr : DenseArrayAttrOf<BF16>;

#endif
