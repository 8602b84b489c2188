include "mlir/Dialect/GPU/IR/GPUOps.td"
include "odsgen/TypeScript.td"

// Types that MLIR declares only in C++.
class GPU_PlainType<string name, string typeMnemonic, string typeSummary> : TypeDef<GPU_Dialect, name> {
  let mnemonic = typeMnemonic;
  let summary = typeSummary;
}

def GPU_AsyncTokenType : GPU_PlainType<"AsyncToken", "async.token", "the end of an asynchronous op">;
def GPU_DnTensorType : GPU_PlainType<"SparseDnTensorHandle", "sparse.dntensor_handle", "a library's dense tensor">;
def GPU_SpMatType : GPU_PlainType<"SparseSpMatHandle", "sparse.spmat_handle", "a library's sparse matrix">;
def GPU_SpGEMMType : GPU_PlainType<"SparseSpGEMMOpHandle", "sparse.spgemmop_handle", "a sparse product in progress">;

// With a mnemonic, formats would print it without its prefix. MLIR never does.
def GPU_MMAMatrixType : TypeDef<GPU_Dialect, "MMAMatrix"> {
  let typeName = "gpu.mma_matrix";
  let summary = "a matrix that a subgroup holds between its lanes";
  let parameters = (ins
    ArrayRefParameter<"int64_t">:$shape,
    "::mlir::Type":$elementType,
    StringRefParameter<"Its place in C += A * B: AOp, BOp or COp.">:$operand
  );
  let genVerifyDecl = 1;
}

// A table keeps its kernels in the order of their names.
def : ParameterOverride<GPU_KernelTableAttr, "kernel_table", TSNormalized<
  OptionalArrayRefParameter<"KernelMetadataAttr">,
  "[...$_self].sort((a, b) => Number(a.name.value > b.name.value) - Number(a.name.value < b.name.value))">>;
