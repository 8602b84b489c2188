// What an op does besides giving results.

#ifndef ODSGEN_PRELUDE_SIDE_EFFECT_INTERFACES_TD
#define ODSGEN_PRELUDE_SIDE_EFFECT_INTERFACES_TD

include "mlir/Interfaces/SideEffectInterfaceBase.td"

def MemoryEffectsOpInterface : EffectOpInterfaceBase<"MemoryEffectOpInterface", "::mlir::MemoryEffects::Effect">,
                               _InMlir<"An op that lists all that it does to memory.">;

class MemoryEffect<string effectName, Resource resource, int stage, EffectRange range>
    : SideEffect<MemoryEffectsOpInterface, effectName, resource, stage, range>;

// Each effect is a class that takes a resource, a class that takes only a stage, and a def that takes nothing.

class MemRead<Resource resource, int stage = 0, EffectRange range = PartialEffect>
    : MemoryEffect<"::mlir::MemoryEffects::Read", resource, stage, range>;
class MemReadAt<int stage, EffectRange range = PartialEffect> : MemRead<DefaultResource, stage, range>;
def MemRead : MemRead<DefaultResource>;

class MemWrite<Resource resource, int stage = 0, EffectRange range = PartialEffect>
    : MemoryEffect<"::mlir::MemoryEffects::Write", resource, stage, range>;
class MemWriteAt<int stage, EffectRange range = PartialEffect> : MemWrite<DefaultResource, stage, range>;
def MemWrite : MemWrite<DefaultResource>;

class MemAlloc<Resource resource, int stage = 0, EffectRange range = PartialEffect>
    : MemoryEffect<"::mlir::MemoryEffects::Allocate", resource, stage, range>;
class MemAllocAt<int stage, EffectRange range = PartialEffect> : MemAlloc<DefaultResource, stage, range>;
def MemAlloc : MemAlloc<DefaultResource>;

class MemFree<Resource resource, int stage = 0, EffectRange range = PartialEffect>
    : MemoryEffect<"::mlir::MemoryEffects::Free", resource, stage, range>;
class MemFreeAt<int stage, EffectRange range = PartialEffect> : MemFree<DefaultResource, stage, range>;
def MemFree : MemFree<DefaultResource>;

class MemoryEffects<list<MemoryEffect> effects = []> : SideEffectsTraitBase<MemoryEffectsOpInterface, effects>;
def NoMemoryEffect : MemoryEffects;

// The op also has the effects of the ops inside it.
def RecursiveMemoryEffects : NativeOpTrait<"HasRecursiveMemoryEffects">;

def ConditionallySpeculatable
    : _OpInterface<"ConditionallySpeculatable",
                   "An op that says whether it is safe to run where it was not asked for."> {
  let methods = [_Method<"getSpeculatability", "::mlir::Speculation::Speculatability">];
}

// Traits for ops that are always speculatable, or speculatable if every op inside is.
foreach answer = ["AlwaysSpeculatable", "RecursivelySpeculatable"] in {
  def answer # ImplTrait : NativeOpTrait<answer # "ImplTrait">;
  def "" # answer : TraitList<[ConditionallySpeculatable, !cast<Trait>(answer # "ImplTrait")]>;
}

// The op may be moved, merged or removed freely.
def Pure : TraitList<[AlwaysSpeculatable, NoMemoryEffect]>;

#endif
