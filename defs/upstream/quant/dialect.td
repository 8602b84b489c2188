include "mlir/Dialect/Quant/IR/QuantOps.td"
include "mlir/IR/AttrTypeBase.td"

// MLIR has these types only in C++. Their parameters have the names that its bytecode table uses.

def QuantizedType : TypeInterface<"QuantizedType"> {
  let cppNamespace = "::mlir::quant";
  let description = "A type whose values stand for floats.";
  let methods = [
    InterfaceMethod<"The bits in each stored integer, or 0 for a type that stores none.",
                    "unsigned", "getStorageTypeIntegralWidth", (ins), "", "return 0;">
  ];
}

class QuantType<string name, string doc> : TypeDef<Quant_Dialect, name, [QuantizedType]> {
  let summary = doc;
  let genVerifyDecl = 1;
}

class StoredType<string name, string doc> : QuantType<name, doc> {
  let extraClassDeclaration = "unsigned getStorageTypeIntegralWidth() const { return getStorageType().getWidth(); }";
}

defvar Storage = (ins
  AttrOrTypeParameter<"unsigned", "1 if the stored integers have a sign, and otherwise 0">:$flags,
  AttrOrTypeParameter<"::mlir::IntegerType", "the type of the stored integers">:$storageType,
  AttrOrTypeParameter<"int64_t", "the least integer in use">:$storageTypeMin,
  AttrOrTypeParameter<"int64_t", "the greatest integer in use">:$storageTypeMax
);

defvar Expressed = (ins AttrOrTypeParameter<"::mlir::FloatType", "the type of the values it stands for">:$expressedType);

def Quant_Any : StoredType<"AnyQuantized", "Stored integers whose mapping to floats is not yet chosen"> {
  let mnemonic = "any";
  let hasCustomAssemblyFormat = 1;
  let parameters = !con(Storage, (ins
    OptionalParameter<"::mlir::FloatType", "the type of the values it stands for">:$expressedType
  ));
}

def Quant_Calibrated : QuantType<"CalibratedQuantized", "Floats with the range that they were seen in"> {
  let mnemonic = "calibrated";
  let hasCustomAssemblyFormat = 1;
  let parameters = !con(Expressed, (ins "double":$min, "double":$max));
}

// The rest have no mnemonic, because all are written `uniform`. The dialect's hooks tell them apart.

def Quant_Uniform : StoredType<"UniformQuantized", "Integers that stand for (stored - zeroPoint) * scale"> {
  let typeName = "quant.uniform";
  let parameters = !con(Storage, Expressed, (ins "double":$scale, "int64_t":$zeroPoint));
}

def Quant_PerAxis : StoredType<"UniformQuantizedPerAxis",
                               "A uniform type with a scale and a zero point for each index of one dimension"> {
  let typeName = "quant.uniform_per_axis";
  let parameters = !con(Storage, Expressed, (ins
    "int32_t":$quantizedDimension,
    ArrayRefParameter<"double">:$scales,
    ArrayRefParameter<"int64_t">:$zeroPoints
  ));
}

def Quant_SubChannel : StoredType<"UniformQuantizedSubChannel",
                                  "A uniform type with a scale and a zero point for each block of a tensor"> {
  let typeName = "quant.uniform_sub_channel";
  let parameters = !con(Storage, Expressed, (ins
    ArrayRefParameter<"int32_t">:$quantizedDimensions,
    ArrayRefParameter<"int64_t", "a size for each of the quantized dimensions">:$blockSizes,
    "::mlir::DenseElementsAttr":$scales,
    "::mlir::DenseElementsAttr":$zeroPoints
  ));
}
