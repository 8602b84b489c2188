import { type Hooks, shapeType } from "../index.js";
import { whileLoopSyntax } from "../shared/while-loop.js";
import { ifOp } from "./cond-if.js";
import { withBlockSize, withNanMode, withResizeMode, withRoundingMode } from "./enum-syntax.js";
import { concat, equal, reduction, reshape } from "./inference.js";
import { canPrintVariable, typeOrInitialValue } from "./variable.js";

export const hooks: Hooks = {
  custom: { VariableOpTypeOrInitialValue: typeOrInitialValue },
  functions: {
    isa_tosa_shape_type: (type) => type instanceof shapeType,
  },
  ApplyScaleOp: withRoundingMode,
  ArgMaxOp: withNanMode,
  CastFromBlockScaledOp: withBlockSize,
  CastToBlockScaledOp: withBlockSize,
  ClampOp: withNanMode,
  ConcatOp: concat,
  EqualOp: equal,
  IfOp: ifOp,
  MatmulTBlockScaledOp: withBlockSize,
  MaximumOp: withNanMode,
  MaxPool2dOp: withNanMode,
  MinimumOp: withNanMode,
  ReduceAllOp: reduction,
  ReduceAnyOp: reduction,
  ReduceMaxOp: { ...withNanMode, ...reduction },
  ReduceMinOp: { ...withNanMode, ...reduction },
  ReduceProductOp: reduction,
  ReduceSumOp: reduction,
  RescaleOp: withRoundingMode,
  ReshapeOp: reshape,
  ResizeOp: withResizeMode,
  VariableOp: { canPrint: canPrintVariable },
  WhileOp: whileLoopSyntax,
};
