include "mlir/Dialect/SparseTensor/IR/SparseTensorOps.td"
include "odsgen/TypeScript.td"

def : TSImport<SparseTensor_Dialect, "./provided/level-types.js", ["type LevelType"]>;
def : TSImport<SparseTensor_Dialect, "./provided/level-maps.js", ["inverseOf"]>;
def : TSImport<SparseTensor_Dialect, "./provided/storage.js", ["storageLayoutOf"]>;

def : TypeMapping<"::mlir::sparse_tensor::LevelType", TS<"LevelType">.expr>;
def : TypeMapping<"::mlir::sparse_tensor::Level", "uint64_t">;

// C++ leaves these null or zero, which its definition does not say.
class EncodingDefault<string name, AttrOrTypeParameter with> : ParameterOverride<SparseTensorEncodingAttr, name, with>;
def : EncodingDefault<"lvlToDim", DefaultValuedParameter<"std::optional<AffineMap>", TS<"inverseOf($dimToLvl)">.expr>>;
def : EncodingDefault<"posWidth", DefaultValuedParameter<"unsigned", "0">>;
def : EncodingDefault<"crdWidth", DefaultValuedParameter<"unsigned", "0">>;
def : EncodingDefault<"explicitVal", OptionalParameter<"::mlir::Attribute">>;
def : EncodingDefault<"implicitVal", OptionalParameter<"::mlir::Attribute">>;
def : EncodingDefault<"dimSlices", OptionalArrayRefParameter<"::mlir::sparse_tensor::SparseTensorDimSliceAttr">>;

def : ParameterOverride<SparseTensor_StorageSpecifier, "encoding",
  TSNormalized<AttrOrTypeParameter<"::mlir::sparse_tensor::SparseTensorEncodingAttr", "">, "storageLayoutOf($_self)">>;
