include "mlir/Dialect/LLVMIR/LLVMIntrinsicOps.td"
include "mlir/Dialect/LLVMIR/LLVMOps.td"
include "mlir/Dialect/LLVMIR/LLVMTypes.td"
include "odsgen/TypeScript.td"

// Types that MLIR declares only in C++.
def LLVMVoidType : LLVMType<"LLVMVoid", "void"> { let summary = "the result of a function that returns nothing"; }
def LLVMTokenType : LLVMType<"LLVMToken", "token"> { let summary = "a value whose origin may not be obscured"; }
def LLVMLabelType : LLVMType<"LLVMLabel", "label"> { let summary = "a place in the code"; }
def LLVMMetadataType : LLVMType<"LLVMMetadata", "metadata"> { let summary = "metadata that is passed as a value"; }

// A struct with a name is identified by it, and may get its body later. One with no name is a literal.
def : ParameterOverride<LLVMStructType, "name", OptionalParameter<"std::optional<::llvm::StringRef>">>;
def : ExtraParameters<LLVMStructType, (ins
  DefaultValuedParameter<"bool", "false", "There is no padding between the elements.">:$packed,
  TSDefaultValuedParameter<[{"defined" | "opaque" | "pending"}], [{"defined"}],
    "An opaque struct never has a body, and a pending one gets it from `setBody`.">:$status
)>;

// In C++, each bound of a range carries its width.
def : ExtraParameters<LLVM_ConstantRangeAttr, (ins "unsigned":$width)>;

// C++ knows these enums in the dialect's namespace too.
def : TypeMapping<"::mlir::LLVM::CConv", "::mlir::LLVM::cconv::CConv">;
def : TypeMapping<"::mlir::LLVM::Linkage", "::mlir::LLVM::linkage::Linkage">;
def : TypeMapping<"::mlir::LLVM::TailCallKind", "::mlir::LLVM::tailcallkind::TailCallKind">;

// Base classes that exist only in C++. families.ts lists the members of each.
class AttrFamily<string name, string members> : AttrInterface<name> {
  let cppNamespace = "::mlir::LLVM";
  let description = members;
}
def DINodeFamily : AttrFamily<"DINodeAttr", "Any node of debug information.">;
def DIScopeFamily : AttrFamily<"DIScopeAttr", "A node of debug information that others may lie in.">;
def DILocalScopeFamily : AttrFamily<"DILocalScopeAttr", "A subprogram, or a scope inside one.">;
def DITypeFamily : AttrFamily<"DITypeAttr", "A type of the source language.">;
def DIVariableFamily : AttrFamily<"DIVariableAttr", "A local or global variable of the source language.">;
def TBAANodeFamily : AttrFamily<"TBAANodeAttr", "A root or a type descriptor of type-based alias analysis.">;
