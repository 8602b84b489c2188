import { dimensionList, dynamicIndexList, type OpHooks, resultNamed } from "odsgen/hooks";
import type { Operation } from "odsgen/runtime";
import type { Hooks } from "../index.js";

const named = (name: string): OpHooks<Operation> => ({ nameResults: resultNamed(name) });

export const hooks: Hooks = {
  custom: { DimensionList: dimensionList, DynamicIndexList: dynamicIndexList },
  NeighborsLinearIndicesOp: {
    nameResults(op, setName) {
      setName(op.neighborDown, "down_linear_idx");
      setName(op.neighborUp, "up_linear_idx");
    },
  },
  GridShapeOp: named("grid_shape"),
  ProcessMultiIndexOp: named("proc_linear_idx"),
  ProcessLinearIndexOp: named("proc_linear_idx"),
  ShardingOp: named("sharding"),
  ShardShapeOp: named("shard_shape"),
  ShardOp: named("sharding_annotated"),
  AllGatherOp: named("all_gather"),
  AllReduceOp: named("all_reduce"),
  AllSliceOp: named("all_slice"),
  AllToAllOp: named("all_to_all"),
  BroadcastOp: named("broadcast"),
  GatherOp: named("gather"),
  RecvOp: named("recv"),
  ReduceOp: named("reduce"),
  ReduceScatterOp: named("reduce_scatter"),
  ScatterOp: named("scatter"),
  SendOp: named("send"),
  ShiftOp: named("shift"),
};
