// The native op traits, which are recognized by name.

#ifndef ODSGEN_PRELUDE_OP_TRAITS_TD
#define ODSGEN_PRELUDE_OP_TRAITS_TD

include "mlir/IR/Traits.td"

// `traits` are those that the op must list before this one.
class _DependsOn<list<Trait> traits> { list<Trait> dependentTraits = traits; }

class NativeOpTrait<string name, list<Trait> traits = [], code extraOpDeclaration = [{}], code extraOpDefinition = [{}]>
    : NativeTrait<name, "Op", extraOpDeclaration, extraOpDefinition>, _DependsOn<traits>;
class ParamNativeOpTrait<string prop, string params, list<Trait> traits = []>
    : ParamNativeTrait<prop, params, "Op">, _DependsOn<traits>;
class GenInternalOpTrait<string prop, list<Trait> traits = []> : GenInternalTrait<prop, "Op">, _DependsOn<traits>;
class PredOpTrait<string descr, Pred pred, list<Trait> traits = []> : PredTrait<descr, pred>, _DependsOn<traits>;

foreach name = ["AffineScope", "AutomaticAllocationScope", "ConstantLike", "Elementwise", "MemRefsNormalizable",
                "ResultsAreFloatLike", "ResultsBroadcastableShape", "SameOperandsAndResultElementType",
                "SameOperandsAndResultShape", "SameOperandsElementType", "SameOperandsShape", "SameTypeOperands"] in
  def "" # name : NativeOpTrait<name>;

// The C++ names of these start with "Is", as in `IsCommutative`.
foreach name = ["Commutative", "Idempotent", "Involution", "IsolatedFromAbove", "Terminator"] in
  def "" # name : NativeOpTrait<"Is" # name>;

foreach name = ["Scalarizable", "Tensorizable", "Vectorizable"] in
  def "" # name : NativeOpTrait<name, [Elementwise]>;
def ElementwiseMappable : TraitList<[Elementwise, Scalarizable, Vectorizable, Tensorizable]>;

foreach name = ["FirstAttrDerivedResultType", "SameVariadicOperandSize", "SameVariadicResultSize"] in
  def "" # name : GenInternalOpTrait<name>;

// Traits about an op's shape, which are verified before everything that relies on it.
class StructuralOpTrait;

foreach name = ["AttrSizedOperandSegments", "AttrSizedResultSegments", "NoRegionArguments", "NoTerminator",
                "SingleBlock"] in
  def "" # name : NativeOpTrait<name>, StructuralOpTrait;

// These name ops by their C++ classes.
class HasParent<string op> : ParamNativeOpTrait<"HasParent", op>, StructuralOpTrait;
class ParentOneOf<list<string> ops> : ParamNativeOpTrait<"HasParent", !interleave(ops, ", ")>, StructuralOpTrait;
class SingleBlockImplicitTerminatorImpl<string op>
    : ParamNativeOpTrait<"SingleBlockImplicitTerminator", op, [SingleBlock]>, StructuralOpTrait;
class SingleBlockImplicitTerminator<string op> : TraitList<[SingleBlock, SingleBlockImplicitTerminatorImpl<op>]>;

#endif
