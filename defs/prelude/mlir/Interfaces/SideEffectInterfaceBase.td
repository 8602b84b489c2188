// What a family of side effects is made of.

#ifndef ODSGEN_PRELUDE_SIDE_EFFECT_INTERFACE_BASE_TD
#define ODSGEN_PRELUDE_SIDE_EFFECT_INTERFACE_BASE_TD

include "mlir/IR/detail/Methods.td"

// What an effect acts on, by its C++ class.
class Resource<string resourceName> { string name = resourceName; }
class IntrinsicResource<string resourceName> : Resource<"::mlir::SideEffects::" # resourceName>;

foreach resource = ["DefaultResource", "AutomaticAllocationScopeResource"] in
  def "" # resource : IntrinsicResource<resource>;

// Whether an effect covers all of the value that it acts on, or only a part.
class EffectRange<bits<1> val> { bits<1> Value = val; }
def PartialEffect : EffectRange<0>;
def FullEffect : EffectRange<1>;

// The interface through which an op lists its effects of one family.
class EffectOpInterfaceBase<string name, string baseEffect> : OpInterface<name> {
  string baseEffectName = baseEffect;
  let methods = [
    _Method<"getEffects", "void", (ins _List<"::mlir::SideEffects::EffectInstance<" # baseEffect # ">">.out:$effects)>
  ];
}

// One effect, to put in an `Arg`, a `Res` or the trait below. Lower stages happen first.
class SideEffect<EffectOpInterfaceBase interface, string effectName, Resource resourceReference, int effectStage,
                 EffectRange range> : OpVariableDecorator {
  string effect = effectName;
  string resource = resourceReference.name;
  int stage = effectStage;
  bit effectOnFullRegion = range.Value;

  string cppNamespace = interface.cppNamespace;
  string interfaceTrait = interface.trait;
  string baseEffectName = interface.baseEffectName;
}

// The effects of an op as a whole.
class SideEffectsTraitBase<EffectOpInterfaceBase parentInterface, list<SideEffect> staticEffects>
    : OpInterfaceTrait<""> {
  list<SideEffect> effects = staticEffects;
  string baseEffectName = parentInterface.baseEffectName;
  let cppNamespace = parentInterface.cppNamespace;
  let trait = parentInterface.trait;
}

#endif
