include "mlir/Dialect/SPIRV/IR/SPIRVOps.td"

// MLIR declares the types and attributes below only in C++.
include "mlir/IR/BuiltinTypeInterfaces.td"
include "odsgen/TypeScript.td"

class SPIRV_CppType<string name, string keyword, list<Trait> traits = []> : TypeDef<SPIRV_Dialect, name, traits> {
  let mnemonic = keyword;
}

def SPIRV_CppArray : SPIRV_CppType<"Array", "array"> {
  let summary = "An array of a fixed length";
  let parameters = (ins "Type":$elementType, "unsigned":$numElements, DefaultValuedParameter<"unsigned", "0">:$arrayStride);
  let hasCustomAssemblyFormat = 1;
}

def SPIRV_CppRuntimeArray : SPIRV_CppType<"RuntimeArray", "rtarray"> {
  let summary = "An array whose length is known only when the shader runs";
  let parameters = (ins "Type":$elementType, DefaultValuedParameter<"unsigned", "0">:$arrayStride);
  let hasCustomAssemblyFormat = 1;
}

def SPIRV_CppPointer : SPIRV_CppType<"Pointer", "ptr"> {
  let summary = "A pointer into one class of storage";
  let parameters = (ins "Type":$pointeeType, "StorageClass":$storageClass);
  let assemblyFormat = "`<` $pointeeType `,` $storageClass `>`";
}

def SPIRV_CppImage : SPIRV_CppType<"Image", "image"> {
  let summary = "An image, and how it may be used";
  let parameters = (ins
    "Type":$elementType, "Dim":$dim, "ImageDepthInfo":$depthInfo, "ImageArrayedInfo":$arrayedInfo,
    "ImageSamplingInfo":$samplingInfo, "ImageSamplerUseInfo":$samplerUseInfo, "ImageFormat":$imageFormat);
  let assemblyFormat = "`<` params `>`";
}

def SPIRV_CppSampledImage : SPIRV_CppType<"SampledImage", "sampled_image"> {
  let summary = "An image with its sampler";
  let parameters = (ins "ImageType":$imageType);
  let assemblyFormat = "`<` qualified($imageType) `>`";
}

def SPIRV_CppMatrix : SPIRV_CppType<"Matrix", "matrix"> {
  let summary = "A matrix, as columns";
  let parameters = (ins "VectorType":$columnType, "unsigned":$numColumns);
  let hasCustomAssemblyFormat = 1;
  let genVerifyDecl = 1;
  let extraClassDeclaration = "Type getElementType() const { return getColumnType().getElementType(); }";
}

def SPIRV_CppCooperativeMatrix : SPIRV_CppType<"CooperativeMatrix", "coopmatrix", [ShapedTypeInterface]> {
  let summary = "A matrix that the invocations of a scope hold together";
  let parameters = (ins ArrayRefParameter<"int64_t">:$shape, "Type":$elementType, "Scope":$scope, "CooperativeMatrixUseKHR":$use);
  let hasCustomAssemblyFormat = 1;
  let genVerifyDecl = 1;
}

def SPIRV_CppTensorArm : SPIRV_CppType<"TensorArm", "arm.tensor", [
  ShapedTypeInterface,
  TSMembers<"override get hasRank(): boolean { return this.shape.length > 0; }">
]> {
  let summary = "A tensor. One with no dimensions has an unknown rank";
  let parameters = (ins ArrayRefParameter<"int64_t">:$shape, "Type":$elementType);
  let hasCustomAssemblyFormat = 1;
  let genVerifyDecl = 1;
}

def : TSImport<SPIRV_Dialect, "./provided/struct.js", ["type StructBody"]>;

def SPIRV_CppStruct : SPIRV_CppType<"Struct", "struct", [MutableType]> {
  let summary = "A struct. One with a name gets its body later, and so may point to itself";
  let parameters = (ins
    StringRefParameter<"", "\"\"">:$identifier,
    OptionalParameter<TS<"StructBody">.expr>:$body);
  let hasCustomAssemblyFormat = 1;
}

def SPIRV_CppInterfaceVarABI : SPIRV_Attr<"InterfaceVarABI", "interface_var_abi"> {
  let summary = "Where an entry point's argument is bound";
  let parameters = (ins "unsigned":$descriptorSet, "unsigned":$binding, OptionalParameter<"std::optional<StorageClass>">:$storageClass);
  let assemblyFormat = "`<` `(` $descriptorSet `,` $binding `)` (`,` $storageClass^)? `>`";
}

def SPIRV_CppVerCapExt : SPIRV_Attr<"VerCapExt", "vce"> {
  let summary = "A version of SPIR-V, with capabilities and extensions";
  let parameters = (ins "Version":$version, ArrayRefParameter<"Capability">:$capabilities, ArrayRefParameter<"Extension">:$extensions);
  let assemblyFormat = "`<` $version `,` ` ` `[` $capabilities `]` `,` ` ` `[` $extensions `]` `>`";
}

def SPIRV_CppTargetEnv : SPIRV_Attr<"TargetEnv", "target_env"> {
  let summary = "What a target offers";
  let parameters = (ins
    "VerCapExtAttr":$triple,
    "ResourceLimitsAttr":$resourceLimits,
    DefaultValuedParameter<"ClientAPI", "ClientAPI::Unknown">:$clientAPI,
    DefaultValuedParameter<"Vendor", "Vendor::Unknown">:$vendorID,
    DefaultValuedParameter<"DeviceType", "DeviceType::Unknown">:$deviceType,
    OptionalParameter<"std::optional<unsigned>">:$deviceID);
  let hasCustomAssemblyFormat = 1;
}
