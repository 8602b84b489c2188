// MLIR's own grammar has the syntax of these attributes, so they have no format. runtime/text reads and prints them.

#ifndef ODSGEN_BUILTIN_ATTRIBUTES_TD
#define ODSGEN_BUILTIN_ATTRIBUTES_TD

include "Dialect.td"
include "mlir/IR/BuiltinAttributeInterfaces.td"

class Builtin_Attr<string name, string attrMnemonic, list<Trait> traits = []> : AttrDef<Builtin_Dialect, name, traits> {
  let attrName = "builtin." # attrMnemonic;
}

def Builtin_UnitAttr : Builtin_Attr<"Unit", "unit"> {
  let summary = "An attribute whose presence is all that it says";
}

def Builtin_IntegerAttr : Builtin_Attr<"Integer", "integer", [TypedAttrInterface]> {
  let summary = "An integer or an index: `42 : i32`, `true`";
  let parameters = (ins
    AttributeSelfTypeParameter<"", "::mlir::Type", "$_builder.getI64Type()">:$type,
    TSNormalized<APIntParameter<"signed, unless the type is unsigned or `i1`">, "normalizeInteger($_self, $type)">:$value);
}

def Builtin_FloatAttr : Builtin_Attr<"Float", "float", [TypedAttrInterface]> {
  let summary = "A floating-point number, bit for bit: `0.5 : f32`";
  let parameters = (ins
    AttributeSelfTypeParameter<"", "::mlir::FloatType", "$_builder.getF64Type()">:$type,
    TSNormalized<APFloatParameter<"rounded to the type">, "normalizeFloat($_self, $type)">:$value);
}

def Builtin_StringAttr : Builtin_Attr<"String", "string", [TypedAttrInterface]> {
  let summary = "A string of any bytes";
  let parameters = (ins StringRefParameter<>:$value, AttributeSelfTypeParameter<"">:$type);
}

def Builtin_TypeAttr : Builtin_Attr<"Type", "type"> {
  let summary = "A type, where an attribute is needed";
  let parameters = (ins "Type":$value);
}

def Builtin_SymbolRefAttr : Builtin_Attr<"SymbolRef", "symbol_ref", [TSMembers<[{
    get leafReference(): string {
      return this.nestedReferences.at(-1) ?? this.rootReference;
    }
  }]>]> {
  let summary = "A reference to a symbol: `@name`, `@outer::@inner`";
  let parameters = (ins StringRefParameter<>:$rootReference,
                        OptionalArrayRefParameter<"::llvm::StringRef">:$nestedReferences);
}

def Builtin_ArrayAttr : Builtin_Attr<"Array", "array"> {
  let summary = "A list of attributes: `[1, \"two\"]`";
  let parameters = (ins ArrayRefParameter<"Attribute">:$value);
}

def Builtin_DictionaryAttr : Builtin_Attr<"Dictionary", "dictionary"> {
  let summary = "Attributes by name, sorted: `{a = 1, b}`";
  let parameters = (ins TSNormalized<TSParameter<"ReadonlyMap<string, Attribute>">, "sortedByKey($_self)">:$value);
}

def Builtin_AffineMapAttr : Builtin_Attr<"AffineMap", "affine_map", [MemRefLayoutAttrInterface]> {
  let summary = "An affine map: `affine_map<(d0)[s0] -> (d0 + s0)>`";
  let parameters = (ins "AffineMap":$value);
}

def Builtin_IntegerSetAttr : Builtin_Attr<"IntegerSet", "integer_set"> {
  let summary = "The points that meet affine constraints: `affine_set<(d0) : (d0 - 1 >= 0)>`";
  let parameters = (ins "IntegerSet":$value);
}

def StridedLayoutAttr : Builtin_Attr<"StridedLayout", "strided_layout", [MemRefLayoutAttrInterface]> {
  let summary = "A memref's layout as an offset and strides: `strided<[?, 1], offset: 4>`";
  let parameters = (ins DefaultValuedParameter<"int64_t", "0">:$offset, ArrayRefParameter<"int64_t">:$strides);
}

def Builtin_DistinctAttr : Builtin_Attr<"Distinct", "distinct", [TSMembers<[{
    private static count = 0;

    /** A new attribute, equal to no other. */
    static create(context: Context, referencedAttr: Attribute = UnitAttr.get(context)): DistinctAttr {
      return DistinctAttr.get(context, { referencedAttr, identity: --DistinctAttr.count });
    }
  }]>]> {
  let summary = "An attribute with an identity of its own: `distinct[0]<\"scope\">`";
  let parameters = (ins "Attribute":$referencedAttr, TSParameter<"number">:$identity);
}

def Builtin_OpaqueAttr : Builtin_Attr<"Opaque", "opaque", [TypedAttrInterface, Builtin_IsOpaque]> {
  let summary = "An attribute of a dialect that is not loaded, kept as it was written";
  let parameters = (ins StringRefParameter<>:$dialectNamespace, StringRefParameter<>:$attrData,
                        AttributeSelfTypeParameter<"">:$type);
}

//===--- Dense data ---===//

def Builtin_Iterable : TSMembers<[{
    [Symbol.iterator](): Iterator<ElementValue> {
      return iterateElements(this);
    }
  }]>;

def Builtin_CountsByType : TSMembers<[{
    get numElements(): number {
      return Number(this.type.numElements);
    }
  }]>;

class Builtin_ElementsAttr<string name, string attrMnemonic, code members, list<Trait> traits = []>
    : Builtin_Attr<name, attrMnemonic,
                   [ElementsAttrInterface, Builtin_CountsByType, TSMembers<members>, Builtin_Iterable] # traits> {
  let genVerifyDecl = 1;
}

def Builtin_ShapedSelfType : AttributeSelfTypeParameter<"", "ShapedType">;
def Builtin_RawData : TSParameter<"Uint8Array", "little-endian, each element in whole bytes; it is not copied, so leave it unchanged">;

def Builtin_DenseArray : Builtin_Attr<"DenseArray", "dense_array", [BlobAttrInterface, TSMembers<[{
    private decoded: TypedArray | undefined = undefined;

    /** The elements, in the narrowest typed array that holds them. */
    get values(): TypedArray {
      this.decoded ??= typedValues(this.elementType, this.rawData);
      return this.decoded;
    }

    get numElements(): number {
      return this.rawData.length / (elementByteSize(this.elementType) || 1);
    }

    elementAt(index: number): ElementValue {
      return readElement(this.elementType, this.rawData, index);
    }

    /** The same elements as a one-dimensional tensor, for code that takes any `ElementsAttr`. */
    toElementsAttr(): DenseIntOrFPElementsAttr {
      const type = RankedTensorType.get(this.context, { shape: [BigInt(this.numElements)], elementType: this.elementType });
      return DenseIntOrFPElementsAttr.get(this.context, { type, rawData: this.rawData });
    }
  }]>, Builtin_Iterable]> {
  let summary = "A flat list of integers or floats: `array<i32: 1, 2>`";
  let parameters = (ins "Type":$elementType, Builtin_RawData:$rawData);
  let genVerifyDecl = 1;
}

def Builtin_DenseIntOrFPElementsAttr : Builtin_ElementsAttr<"DenseIntOrFPElements", "dense_int_or_fp_elements", [{
    /** Whether one stored element stands for all. */
    get isSplat(): boolean {
      return this.rawData.length === elementByteSize(this.type.elementType);
    }

    /** The stored elements: one for a splat, and two parts for each complex number. */
    get values(): TypedArray {
      return typedValues(this.type.elementType, this.rawData);
    }

    elementAt(index: number): ElementValue {
      return readElement(this.type.elementType, this.rawData, this.isSplat ? 0 : index);
    }
  }]> {
  let summary = "The numbers of a tensor or a vector: `dense<[1, 2]> : tensor<2xi32>`";
  let parameters = (ins Builtin_ShapedSelfType:$type,
                        TSNormalized<Builtin_RawData, "collapseSplat($_self, $type)">:$rawData);
}

def Builtin_DenseStringElementsAttr : Builtin_ElementsAttr<"DenseStringElements", "dense_string_elements", [{
    get isSplat(): boolean {
      return this.value.length === 1;
    }

    elementAt(index: number): string {
      return present(this.value[this.isSplat ? 0 : index], `element ${index}`);
    }
  }]> {
  let summary = "The strings of a tensor whose element type is a dialect's own";
  let parameters = (ins
    Builtin_ShapedSelfType:$type,
    TSNormalized<ArrayRefParameter<"::llvm::StringRef">, "collapseStringSplat($_self, $type)">:$value);
}

def Builtin_DenseResourceElementsAttr : Builtin_ElementsAttr<"DenseResourceElements", "dense_resource_elements", [{
    elementAt(index: number): ElementValue {
      return readElement(this.type.elementType, resourceData(this.resource), index);
    }
  }], [BlobAttrInterface]> {
  let summary = "Elements that are kept in the file's resource section: `dense_resource<weights> : tensor<4xf32>`";
  let parameters = (ins Builtin_ShapedSelfType:$type, TSParameter<"Resource">:$resource);
  let genVerifyDecl = 0;
}

def Builtin_SparseElementsAttr : Builtin_ElementsAttr<"SparseElements", "sparse_elements", [{
    elementAt(index: number): ElementValue {
      return sparseElementAt(this, index);
    }
  }]> {
  let summary = "Elements that are zero except where listed: `sparse<[[0, 1]], [5]> : tensor<2x2xi32>`";
  let parameters = (ins Builtin_ShapedSelfType:$type, "DenseIntOrFPElementsAttr":$indices,
                        TSParameter<"DenseIntOrFPElementsAttr | DenseStringElementsAttr">:$values);
}

#endif
