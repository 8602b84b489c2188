// The names that `hasTrait` knows for an op, beyond those that its definition lists.
import type { Arity, OpClass } from "./op-definition.js";

/** ODS records whose names are not those of C++, each with the traits that it stands for. */
const RECORDS: Readonly<Record<string, string>> = {
  Commutative: "IsCommutative",
  Idempotent: "IsIdempotent",
  Involution: "IsInvolution",
  IsolatedFromAbove: "IsIsolatedFromAbove",
  Terminator: "IsTerminator",
  ParentOneOf: "HasParent",
  Symbol: "SymbolOpInterface",
  MemoryEffects: "MemoryEffectOpInterface",
  MemoryEffectsOpInterface: "MemoryEffectOpInterface",
  RecursiveMemoryEffects: "HasRecursiveMemoryEffects",
  AlwaysSpeculatable: "AlwaysSpeculatableImplTrait",
  RecursivelySpeculatable: "RecursivelySpeculatableImplTrait",
  Pure: "AlwaysSpeculatableImplTrait NoMemoryEffect",
  ElementwiseMappable: "Elementwise Scalarizable Vectorizable Tensorizable",
  GraphRegionNoTerminator: "NoTerminator SingleBlock RegionKindInterface HasOnlyGraphRegion",
};

function countTrait(noun: string, arity: Arity = 0): string {
  if (typeof arity !== "number") return `${arity[0] === 0 ? "Variadic" : "AtLeastN"}${noun}s`;
  return arity === 1 ? `One${noun}` : `${arity === 0 ? "Zero" : "N"}${noun}s`;
}

export function traitsOf({ definition, nameResults }: OpClass): Set<string> {
  const { operands, results, regions, successors, properties, propertiesInDictionary, effects } = definition;
  const traits = new Set(definition.traits)
    .add(countTrait("Operand", operands))
    .add(countTrait("Result", results))
    .add(countTrait("Region", regions))
    .add(countTrait("Successor", successors))
    .add("OpInvariants");
  if (results === 1) traits.add("OneTypedResult");
  if (properties && !propertiesInDictionary) traits.add("BytecodeOpInterface");
  if (nameResults) traits.add("OpAsmOpInterface");
  if (effects) traits.add("MemoryEffectOpInterface");
  if (effects?.length === 0) traits.add("NoMemoryEffect");
  for (const [name, parts] of Object.entries(RECORDS)) {
    if (parts.split(" ").every((part) => traits.has(part))) traits.add(name);
  }
  return traits;
}
