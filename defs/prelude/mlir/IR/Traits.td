// The kinds of trait that an op, an attribute or a type can list.

#ifndef ODSGEN_PRELUDE_TRAITS_TD
#define ODSGEN_PRELUDE_TRAITS_TD

include "mlir/IR/Constraints.td"

class Trait;

// Stands for all of `props`.
class TraitList<list<Trait> props> : Trait { list<Trait> traits = props; }

// A rule that the verifier checks; `descr` states it.
class PredTrait<string descr, Pred pred> : Trait {
  Pred predicate = pred;
  string summary = descr;
}

// A trait that is known by its name: `x.hasTrait(name)`. `entityType` is "Op", "Attribute" or "Type".
class NativeTrait<string name, string entityType, code extraClassDeclaration = [{}], code extraClassDefinition = [{}]>
    : Trait {
  string cppNamespace = "::mlir::" # entityType # "Trait";
  string trait = name;
  code extraConcreteClassDeclaration = extraClassDeclaration;
  code extraConcreteClassDefinition = extraClassDefinition;
}

class ParamNativeTrait<string prop, string params, string entityType>
    : NativeTrait<prop # "<" # params # ">::Impl", entityType>;

// A trait that only instructs the generator. The generated class does not have it.
class GenInternalTrait<string prop, string entityType> : Trait {
  string trait = "::mlir::" # entityType # "Trait::" # prop;
}

#endif
