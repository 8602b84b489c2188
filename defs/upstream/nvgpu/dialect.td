include "mlir/Dialect/NVGPU/IR/NVGPUOps.td"
