// An `inferReturnTypes` whose body stands in the op's definition.

import { cppMembersOf, type Typed, translateBody } from "../../cpp/index.js";
import { type Code, runtimeValue } from "../../support/code.js";
import type { Def } from "../../tablegen/index.js";
import { classOf } from "../classes.js";
import type { Check } from "../model.js";
import type { DialectScope } from "../scope.js";
import { listOf, runtimeObject } from "../value-types.js";

const PARAMETER_COUNT = 7;

/** The statements that return the result types of `op`. A body that can fail, or reads attributes, is left to a hook. */
export function writtenInferenceOf(scope: DialectScope, def: Def): Code[] | undefined {
  const { text = "", namespace } = classOf(scope, def).cppMembers ?? {};
  const member = cppMembersOf(classOf(scope, def), scope).find(
    ({ name, parameters, body }) => name === "inferReturnTypes" && parameters.length === PARAMETER_COUNT && body,
  );
  // An op with `isCompatibleReturnTypes` may accept types other than the inferred ones.
  if (!member?.body || text.includes("isCompatibleReturnTypes")) return undefined;
  const [context, , operands, , , regions, output] = member.parameters.map(({ name }) => name);
  if (!output) return undefined;
  const variables = new Map<string, Typed>([
    [context, { code: "context", type: runtimeObject("mlir::MLIRContext") }],
    [operands, { code: "op.operands", type: listOf(runtimeObject("mlir::Value")) }],
    [regions, { code: "op.regions", type: listOf(runtimeObject("mlir::Region")) }],
  ]);
  const types = listOf(runtimeObject("mlir::Type"));
  const translation = translateBody(returning(output, member.body), scope.at({ variables, namespace }), types);
  return translation.translated && translation.hooks.length === 0 ? translation.code.split("\n") : undefined;
}

/** Checks the result types against the translated inference. If a hook replaces that, the runtime does the check. */
export function inferenceCheck(scope: DialectScope, className: string): Check {
  const hook = scope.hooks.optional(`${className}.inferResultTypes`);
  const actual = `${runtimeValue("typesOf")}(op.results)`;
  return {
    summary: "its result types are those that it infers",
    passes: `${hook} !== undefined || ${runtimeValue("sameValue")}(${className}.inferResultTypes(op), ${actual})`,
  };
}

/** The same body as a function that returns the list which it filled. */
function returning(output: string, body: string): string {
  const rewritten = body
    .replace(/\breturn\s+(::)?((mlir|llvm)::)?success\(\s*\)/g, `return ${output}`)
    .replace(new RegExp(`\\b${output}\\.assign\\(\\s*(\\{[^;]*\\})\\s*\\);`, "g"), `${output} = $1;`)
    .replace(
      new RegExp(`\\b${output}\\.assign\\(\\s*(\\w+)\\.begin\\(\\),\\s*\\1\\.end\\(\\)\\s*\\);`, "g"),
      `${output} = $1;`,
    );
  return `::llvm::SmallVector<::mlir::Type> ${output};\n${rewritten}`;
}
