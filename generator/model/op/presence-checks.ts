// Checks for attributes that are optional to the op's accessors, but that its verifier must still require.
import { quote } from "../../support/code.js";
import type { Def } from "../../tablegen/index.js";
import { child, cpp, dagArguments, flag, isDef, text } from "../fields.js";
import type { Check } from "../model.js";
import type { DialectScope } from "../scope.js";
import { traitsOf } from "../traits.js";
import { partsOf } from "./parts.js";

export function presenceChecksOf(scope: DialectScope, def: Def): Check[] {
  const isRequired = (name: string): boolean =>
    isDeclaredRequired(def, name) || (name === "sym_name" && needsSymbolName(scope, def));
  return partsOf(scope, def)
    .attributes.filter(({ name, isOptional }) => isOptional && isRequired(name))
    .map(({ name }) => ({ summary: `it has '${name}'`, passes: `op.getProperty(${quote(name)}) !== undefined` }));
}

/** Reads the definition, since the model treats every unit attribute as optional, even one not declared so. */
function isDeclaredRequired(op: Def, name: string): boolean {
  const listed = dagArguments(op, "arguments").find((argument) => argument.name === name)?.value;
  const def = isDef(listed) ? (child(listed, "constraint") ?? listed) : undefined;
  return def !== undefined && !flag(def, "isOptional") && !cpp(def, "defaultValue");
}

/**
 * Whether a symbol must have a name. For the runtime an optional `sym_name` is enough to go without one, but MLIR also
 * requires the op to define `isOptionalSymbol`.
 */
function needsSymbolName(scope: DialectScope, op: Def): boolean {
  const symbol = traitsOf(scope, op).interfaces.find(({ cppName }) => cppName === "mlir::SymbolOpInterface");
  if (!symbol || scope.name === "builtin") return false;
  return ![text(op, "extraClassDeclaration"), ...symbol.overridden].some((each) => each.includes("isOptionalSymbol"));
}
