import { invalid, itemAt } from "odsgen/hooks";
import type { Operation, Value } from "odsgen/runtime";
import { type Dimension, type Hooks, KernelTableAttr } from "../index.js";
import { directives } from "./directives.js";
import { funcOp } from "./function.js";
import { launchOp } from "./launch.js";
import { matrixSyntax, matrixType } from "./matrix.js";
import { warpOp } from "./warp.js";

/** The attributes that name a compilation target. MLIR attaches `TargetAttrInterface` to them in C++. */
const TARGETS = ["nvvm.target", "rocdl.target", "spirv.target_env", "xevm.target"];

/** `%thread_id_x` */
const namedByAxis = {
  nameResults(op: Operation & { readonly dimension: Dimension }, setName: (result: Value, name: string) => void): void {
    setName(itemAt(op.results, 0), `${op.name.slice("gpu.".length)}_${op.dimension}`);
  },
};

export const hooks: Hooks = {
  dialect: {
    ...matrixSyntax,
    externalModels: { TargetAttrInterface: ({ definition }) => TARGETS.includes(definition.name) },
  },
  custom: directives,
  MMAMatrixType: matrixType,
  KernelTableAttr: {
    fromKernelsIsSorted: (context, kernelTable) => KernelTableAttr.get(context, { kernelTable }),
    verify({ kernelTable }) {
      const twin = kernelTable.find(({ name }, index) => name === kernelTable[index + 1]?.name);
      if (twin) throw invalid(`the table has two kernels named ${twin.name}`);
    },
  },
  BinaryOp: { canPrint: (op) => op.offloadingHandler !== undefined },
  BlockDimOp: namedByAxis,
  BlockIdOp: namedByAxis,
  ClusterBlockIdOp: namedByAxis,
  ClusterDimBlocksOp: namedByAxis,
  ClusterDimOp: namedByAxis,
  ClusterIdOp: namedByAxis,
  GlobalIdOp: namedByAxis,
  GPUFuncOp: funcOp,
  GridDimOp: namedByAxis,
  LaunchFuncOp: {
    // The text has one type for all the sizes.
    canPrint: ({ gridSizeX, clusterSizeX, clusterSizeY, clusterSizeZ }) =>
      [clusterSizeX, clusterSizeY, clusterSizeZ].every((size) => size?.type === (clusterSizeX && gridSizeX.type)),
  },
  LaunchOp: launchOp,
  ThreadIdOp: namedByAxis,
  WarpExecuteOnLane0Op: warpOp,
};
