include "mlir/Dialect/AMDGPU/IR/AMDGPU.td"
