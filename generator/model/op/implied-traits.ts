// The traits and interfaces that mlir-tblgen adds to an op implicitly. The runtime derives others from the class.
import type { Def } from "../../tablegen/index.js";
import { child, children, cpp, dagArguments, isDef, text, texts, unqualified } from "../fields.js";
import type { Check, OpSignature, ValueGroup } from "../model.js";
import type { DialectScope } from "../scope.js";
import { traitsOf } from "../traits.js";
import { partsOf } from "./parts.js";

export function impliedInterfacesOf(scope: DialectScope, def: Def): string[] {
  const effects = ["arguments", "results"]
    .flatMap((field) => dagArguments(def, field))
    .flatMap(({ value }) => (isDef(value) ? children(value, "decorators") : []))
    .filter((decorator) => decorator.isA("SideEffect"))
    .map((effect) => unqualified(text(effect, "interfaceTrait").replace(/::Trait$/, "")));
  return [
    ...effects,
    ...(partsOf(scope, def).derived.length > 0 ? ["DerivedAttributeOpInterface"] : []),
    ...(infersByDefinition(scope, def) ? ["InferTypeOpInterface"] : []),
  ];
}

function resultConstraints(def: Def): (Def | undefined)[] {
  return dagArguments(def, "results").map(({ value }) =>
    isDef(value) ? (child(value, "constraint") ?? value) : undefined,
  );
}

/** Whether mlir-tblgen writes the op's `inferReturnTypes`. `create` infers result types in more cases than these. */
function infersByDefinition(scope: DialectScope, def: Def): boolean {
  const { operands, results, attributes } = partsOf(scope, def);
  const { names, predicates, interfaces } = traitsOf(scope, def);
  const isSingle = ({ arity }: ValueGroup): boolean => arity === "single";
  if (!scope.workspace.catalog.seesTypeInference(def) || results.length === 0 || !results.every(isSingle)) return false;
  if (names.has("SameOperandsAndResultType")) return operands.some(isSingle);
  if (interfaces.some(({ cppName }) => cppName === "mlir::InferTypeOpInterface")) return false;

  const constraints = resultConstraints(def);
  const built = results.filter(({ index }) => constraints[index] && cpp(constraints[index], "builderCall"));
  const known = new Set([...operands, ...attributes, ...built].map(({ name }) => name));
  for (let count = -1; count < known.size; ) {
    count = known.size;
    for (const trait of predicates) {
      if (trait.isA("TypesMatchWith") && known.has(text(trait, "lhs"))) known.add(text(trait, "rhs"));
      const alike = trait.isA("AllTypesMatch") ? texts(trait, "values") : [];
      if (alike.some((name) => known.has(name))) for (const name of alike) known.add(name);
    }
  }
  return results.every(({ name }) => known.has(name));
}

/** The extra checks that an op's result types are the inferred ones. */
export interface InferenceChecks {
  readonly checks: readonly Check[];
  /** Its traits alone would allow result types other than the inferred ones. */
  readonly comparesInferredTypes: boolean;
}

export function inferenceChecksOf(scope: DialectScope, def: Def, { results, typeRules }: OpSignature): InferenceChecks {
  const none = { checks: [], comparesInferredTypes: false };
  if (!infersByDefinition(scope, def)) return none;
  const { names, natives, predicates } = traitsOf(scope, def);
  const members = [
    text(def, "extraClassDeclaration"),
    ...natives.map((trait) => text(trait.def, "extraConcreteClassDeclaration")),
    ...traitsOf(scope, def).interfaces.flatMap(({ overridden }) => overridden),
  ];
  if (members.some((each) => /\b(isCompatibleReturnTypes|refineReturnTypes)\b/.test(each))) {
    scope.hooks.request({
      group: scope.classNameOf(def),
      name: "acceptsResultTypes",
      kind: "verifier",
      reason: "which result types may stand for the inferred ones is told by C++",
      location: def.location,
    });
    return none;
  }
  if (names.has("SameOperandsAndResultType")) return { checks: [], comparesInferredTypes: true };

  const constraints = resultConstraints(def);
  const built = results.filter(({ index }) => constraints[index] && cpp(constraints[index], "builderCall"));
  const checks = built
    .filter(({ index, builtTypeHook }) => !builtTypeHook && !admitsOneType(constraints[index]))
    .map(({ name, member, builtType }) => ({
      summary: `'${name}' has the type that its constraint builds`,
      passes: `op.${member}.type === (${builtType})`,
    }));
  const needsHook =
    built.some(({ builtTypeHook }) => builtTypeHook) || typeRules.some(({ transform }) => transform?.hooks.length);
  const isLoose = (trait: Def): boolean =>
    results.some((result) => result.name === text(trait, "rhs") && !built.includes(result)) &&
    !/^(.*\|\| )?(std::equal_to<>\(\)|llvm::equal)$/.test(String(trait.argumentOf("TypesMatchWith", 4)));
  return { checks, comparesInferredTypes: !needsHook && predicates.some(isLoose) };
}

/** The prelude's buildable constraints, which accept only the type that they build. */
function admitsOneType(def: Def | undefined): boolean {
  if (!def || ["I", "SI", "UI", "F"].some((className) => def.isA(className))) return true;
  const isPlainTypeDef = def.isA("TypeDef") && dagArguments(def, "parameters").length === 0;
  return isPlainTypeDef || def.name === "Index" || def.name === "NoneType";
}
