import type { OpParser } from "odsgen/hooks";
import { type Kind, MemRefType } from "odsgen/runtime";
import {
  ClauseBindKind,
  ClauseBindKindAttr,
  ClauseCancellationConstructType,
  ClauseCancellationConstructTypeAttr,
  ClauseMemoryOrderKind,
  ClauseMemoryOrderKindAttr,
  ClauseProcBindKind,
  ClauseProcBindKindAttr,
  type Hooks,
} from "../index.js";
import { bindingClauses } from "./bindings.js";
import { clauses } from "./clauses.js";
import { loopOps, loopTransformClis } from "./loops.js";
import { mapClauses, targetAllocMem } from "./maps.js";

/** Four enums share this directive. `kind` says which of them to read. */
function parseEnumClause(parser: OpParser, kind: Kind<unknown>) {
  const { context } = parser;
  if (kind === ClauseBindKindAttr) return ClauseBindKindAttr.get(context, { value: ClauseBindKind.parse(parser) });
  if (kind === ClauseProcBindKindAttr)
    return ClauseProcBindKindAttr.get(context, { value: ClauseProcBindKind.parse(parser) });
  if (kind === ClauseMemoryOrderKindAttr)
    return ClauseMemoryOrderKindAttr.get(context, { value: ClauseMemoryOrderKind.parse(parser) });
  return ClauseCancellationConstructTypeAttr.get(context, { value: ClauseCancellationConstructType.parse(parser) });
}

export const hooks: Hooks = {
  ...loopOps,
  TargetAllocMemOp: targetAllocMem,
  dialect: {
    externalModels: { PointerLikeType: (type) => type instanceof MemRefType || type.definition.name === "llvm.ptr" },
  },
  custom: {
    ...clauses,
    ...bindingClauses,
    ...mapClauses,
    LoopTransformClis: loopTransformClis,
    ClauseAttr: {
      parse: (parser, kind) => [parseEnumClause(parser, kind)],
      print: (printer, _op, clause) => printer.write(clause?.value ?? ""),
    },
  },
};
