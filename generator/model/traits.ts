import { type ClassInfo, findRuntimeClass, runtimeClass } from "../cpp/index.js";
import type { Def } from "../tablegen/index.js";
import { interfaceCppName } from "./catalog.js";
import { children, cpp, isDef, qualify, text, texts, unqualified } from "./fields.js";
import type { DialectScope } from "./scope.js";

export interface ListedInterface {
  readonly cppName: string;
  readonly def: Def;
  /** The methods that the class implements in its C++ files even though they have a default. */
  readonly overridden: readonly string[];
}

/** A definition's traits, with every list and base interface unfolded. */
export interface Traits {
  /** The names of its native traits and interfaces, without namespaces or arguments. */
  readonly names: ReadonlySet<string>;
  /** The names of the records that it lists, which `hasTrait` knows too. */
  readonly recordNames: readonly string[];
  /** The template arguments of each trait that has any, such as `HasParent<A, B>`. */
  readonly argumentsOf: ReadonlyMap<string, readonly string[]>;
  readonly natives: readonly { readonly name: string; readonly def: Def }[];
  readonly interfaces: readonly ListedInterface[];
  readonly predicates: readonly Def[];
  readonly members: readonly string[];
}

export function traitsOf(scope: DialectScope, def: Def): Traits {
  return scope.memo(unfoldTraits, def);
}

function unfoldTraits(scope: DialectScope, owner: Def): Traits {
  const names = new Set<string>();
  const argumentsOf = new Map<string, readonly string[]>();
  const natives: { name: string; def: Def }[] = [];
  const interfaces = new Map<string, ListedInterface>();
  const predicates = new Set<Def>();
  const members: string[] = [];
  const records = new Set<string>();
  const visit = (trait: Def): void => {
    if (!trait.anonymous && !trait.isA("TSMembers")) records.add(trait.name);
    if (trait.isA("TraitList")) children(trait, "traits").forEach(visit);
    else if (trait.isA("TSMembers")) members.push(text(trait, "members"));
    else if (trait.isA("PredTrait")) predicates.add(trait);
    else if (trait.isA("Interface")) {
      children(trait, "baseInterfaces").forEach(visit);
      const cppName = interfaceCppName(trait);
      const overridden = [...(interfaces.get(cppName)?.overridden ?? []), ...texts(trait, "alwaysOverriddenMethods")];
      interfaces.set(cppName, {
        cppName,
        def: scope.workspace.catalog.declared.get(cppName)?.def ?? trait,
        overridden,
      });
      names.add(unqualified(cppName));
      const original = trait.argumentOf("DeclareOpInterfaceMethods", 0);
      if (isDef(original) && !original.anonymous) records.add(original.name);
    } else {
      const [, head, inner] = /^([^<]*)(?:<(.*)>)?/s.exec(text(trait, "trait").replace(/::(Impl|Trait)$/, "")) ?? [];
      const name = nativeName(qualify(text(trait, "cppNamespace"), head));
      if (inner !== undefined)
        argumentsOf.set(
          name,
          inner.split(",").map((argument) => argument.trim()),
        );
      if (name && !names.has(name)) natives.push({ name, def: trait });
      if (name) names.add(name);
    }
  };
  children(owner, "traits").forEach(visit);
  return {
    names,
    recordNames: [...records].filter(
      (name) => !names.has(name) && !KNOWN_TRAITS.has(name) && !RECORDS_KNOWN_AT_RUN_TIME.has(name),
    ),
    argumentsOf,
    natives,
    interfaces: [...interfaces.values()],
    predicates: [...predicates],
    members,
  };
}

/** A trait's name without its namespace, unless a dialect's own trait would then pass for one of MLIR's. */
export function nativeName(cppName: string): string {
  const name = unqualified(cppName);
  const namespaces = cppName.split("::").filter((part) => !["mlir", "OpTrait", name].includes(part));
  return KNOWN_TRAITS.has(name) && namespaces.length > 0 ? `${namespaces.at(-1)}_${name}` : name;
}

/** Interfaces that are abstract classes in the runtime, most specific first. */
const BASE_BY_TRAIT = [
  ["IsLocation", "mlir::Location"],
  ["FloatType", "mlir::FloatType"],
  ["ShapedType", "mlir::ShapedType"],
] as const;

export function baseClassOf(scope: DialectScope, def: Def): ClassInfo {
  if (def.isA("Op")) return runtimeClass("mlir::Operation");
  const named = qualify("", cpp(def, "cppBaseClassName"));
  if (named === "mlir::TensorType" || named === "mlir::BaseMemRefType") return runtimeClass(named);
  const { names } = traitsOf(scope, def);
  const family = BASE_BY_TRAIT.find(([trait]) => names.has(trait));
  return (family && findRuntimeClass(family[1])) ?? runtimeClass(def.isA("AttrDef") ? "mlir::Attribute" : "mlir::Type");
}

/** The trait records that the runtime can recognize from the native traits that they stand for. */
const RECORDS_KNOWN_AT_RUN_TIME: ReadonlySet<string> = new Set(
  `AlwaysSpeculatable Commutative ElementwiseMappable GraphRegionNoTerminator Idempotent Involution IsolatedFromAbove
  MemoryEffectsOpInterface NoMemoryEffect Pure RecursiveMemoryEffects RecursivelySpeculatable Symbol
  Terminator`.split(/\s+/),
);

/** The native traits and interfaces that the runtime verifies, or that have nothing to verify. */
export const KNOWN_TRAITS: ReadonlySet<string> = new Set(
  `AffineScope AlwaysSpeculatableImplTrait AttrSizedOperandSegments AttrSizedResultSegments AutomaticAllocationScope
  BranchOpInterface ConstantLike DistinctObjectsTrait Elementwise FirstAttrDerivedResultType FunctionOpInterface HasOnlyGraphRegion
  HasParallelRegion HasParent HasRecursiveMemoryEffects InferShapedTypeOpAdaptor InferTensorType InferTypeOpAdaptor
  InferTypeOpInterface IsCommutative IsIdempotent IsInvolution IsIsolatedFromAbove IsTerminator MemoryEffectOpInterface MemRefsNormalizable
  NoRegionArguments NoTerminator OperandsAreFloatLike OperandsAreSignlessIntegerLike RecursivelySpeculatableImplTrait RegionBranchTerminatorOpInterface
  ResultsAreBoolLike ResultsAreFloatLike
  ResultsAreSignlessIntegerLike ResultsBroadcastableShape ReturnLike SameOperandsAndResultElementType
  SameOperandsAndResultRank SameOperandsAndResultShape SameOperandsAndResultType SameOperandsElementType
  SameOperandsShape SameTypeOperands SameVariadicOperandSize SameVariadicResultSize Scalarizable SingleBlock
  SingleBlockImplicitTerminator SymbolOpInterface SymbolTable SymbolUserOpInterface Tensorizable Vectorizable`.split(
    /\s+/,
  ),
);
