import type { Def } from "../../tablegen/index.js";
import { child, children, dagArguments, isDef, text, unqualified } from "../fields.js";
import type { Effect } from "../model.js";
import type { DialectScope } from "../scope.js";
import { traitsOf } from "../traits.js";
import { partsOf } from "./parts.js";

const isAboutMemory = (def: Def): boolean => text(def, "baseEffectName").endsWith("MemoryEffects::Effect");

/** An effect of a dialect's own kind counts as a write, so that the op is never removed as dead. */
function effect(def: Def, on?: string): Effect {
  const kind = unqualified(text(def, "effect")).toLowerCase();
  return { kind: ["read", "allocate", "free"].includes(kind) ? kind : "write", on };
}

function listedEffects(def: Def): Def[][] {
  return children(def, "traits").flatMap((trait) => {
    if (trait.isA("TraitList")) return listedEffects(trait);
    return trait.isA("SideEffectsTraitBase") && isAboutMemory(trait) ? [[...children(trait, "effects")]] : [];
  });
}

/** What an op does to memory, from its traits and from `Arg` and `Res`. Undefined if the definition does not say. */
export function effectsOf(scope: DialectScope, def: Def): readonly Effect[] | undefined {
  const { operands, results, attributes } = partsOf(scope, def);
  const decorated = (field: string, groups: readonly { readonly member: string }[]): Effect[] => {
    let next = 0;
    return dagArguments(def, field).flatMap(({ value, name }) => {
      if (!isDef(value)) return [];
      const isValue = (child(value, "constraint") ?? value).isA("TypeConstraint");
      const on = isValue ? groups[next++]?.member : attributes.find((each) => each.name === name)?.attrMember;
      return children(value, "decorators")
        .filter(isAboutMemory)
        .map((each) => effect(each, on));
    });
  };
  const listed = listedEffects(def);
  const effects = [
    ...listed.flat().map((each) => effect(each)),
    ...decorated("arguments", operands),
    ...decorated("results", results),
  ];
  if (listed.length > 0 || effects.length > 0) return effects;
  if (traitsOf(scope, def).names.has("MemoryEffectOpInterface")) {
    scope.hooks.request({
      group: scope.classNameOf(def),
      name: "memoryEffects",
      kind: "fold",
      reason: "its memory effects are listed by C++",
      location: def.location,
    });
  }
  return undefined;
}
