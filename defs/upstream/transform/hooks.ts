import { functionSyntax } from "odsgen/hooks";
import { FlatSymbolRefAttr, IndexType } from "odsgen/runtime";
import type { Hooks } from "../index.js";
import { directives } from "./directives.js";
import { canPrintPassOptions } from "./pass-options.js";
import { picksPositions } from "./positions.js";
import { resultsShareType } from "./signatures.js";
import { splitOp } from "./split.js";

export const hooks: Hooks = {
  dialect: { externalModels: { TransformHandleTypeInterface: (type) => type.definition.name === "pdl.operation" } },
  custom: directives,
  NamedSequenceOp: functionSyntax(),
  SplitOp: splitOp,
  ForeachMatchOp: {
    nameResults(op, setName) {
      setName(op.updated, "updated_root");
      for (const output of op.forwardedOutputs) setName(output, "yielded");
    },
    canPrint: ({ matchers, actions }) =>
      matchers.value.length > 0 &&
      matchers.value.length === actions.value.length &&
      [...matchers.value, ...actions.value].every((symbol) => FlatSymbolRefAttr.is(symbol)),
  },
  SequenceOp: { canPrint: (op) => op.root !== undefined || op.extraBindings.length === 0 },
  ApplyRegisteredPassOp: { canPrint: canPrintPassOptions },
  MultiTileSizesOp: { canPrint: resultsShareType },
  ContinuousTileSizesOp: { canPrint: resultsShareType },
  TileUsingForallOp: {
    canPrint: (op) =>
      !(op.packedNumThreads && op.staticNumThreads.length > 0) &&
      !(op.packedTileSizes && op.staticTileSizes.length > 0),
  },
  // transform.tune.alternatives
  AlternativesOp_: {
    canPrint: ({ selectedRegionAttrAttr: constant, selectedRegionParam: value }) =>
      !constant || (constant.type instanceof IndexType && !value),
  },
  GetOperandOp: picksPositions("raw_position_list"),
  GetResultOp: picksPositions("raw_position_list"),
  MatchStructuredInputOp: picksPositions("raw_position_list"),
  MatchStructuredInitOp: picksPositions("raw_position_list"),
  MatchStructuredDimOp: picksPositions("raw_dim_list"),
};
