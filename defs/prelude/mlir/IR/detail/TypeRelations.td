// Rules that relate the types of an op's operands, results and attributes. Dialects pass C++ into these and embed their
// results in more C++, so most are written in C++ too.

#ifndef ODSGEN_PRELUDE_TYPE_RELATIONS_TD
#define ODSGEN_PRELUDE_TYPE_RELATIONS_TD

include "mlir/IR/CommonTypeConstraints.td"
include "mlir/IR/detail/OpTraits.td"

// Expressions about the operand, result or attribute called `name`.

class _TypeOf<string name> : StrFunc<"$" # name # ".getType()">;
class _AskShaped<string name, string method>
    : StrFunc<"::llvm::cast<::mlir::ShapedType>(" # _TypeOf<name>.result # ")." # method # "()">;

class Rank<string name> : _AskShaped<name, "getRank">;
class Shape<string name> : _AskShaped<name, "getShape">;
class ElementCount<string name> : _AskShaped<name, "getNumElements">;
class ElementType<string name> : StrFunc<"::mlir::getElementTypeOrSelf($" # name # ")">;

class _Names<list<string> names> : StrFunc<!interleave(!foreach(name, names, "'" # name # "'"), ", ")>;
class _ApplyToEach<list<string> names, string operator> {
  list<string> results = !foreach(name, names, !subst("$_self", "$" # name, operator));
}

// Several parts agree.

class AllMatchPred<list<string> values> : CPred<!if(!le(!size(values), 1), "true",
    !interleave(!foreach(value, !tail(values), "(" # !head(values) # ") == (" # value # ")"), " && "))>;
class AllMatch<list<string> values, string summary> : PredOpTrait<summary, AllMatchPred<values>>;

class AllMatchSameOperatorPred<list<string> names, string operator>
    : AllMatchPred<_ApplyToEach<names, operator>.results>;
class AllMatchSameOperatorTrait<list<string> names, string operator, string summary>
    : PredOpTrait<_Names<names>.result # " agree in " # summary, AllMatchSameOperatorPred<names, operator>> {
  list<string> values = names;
}

class AllTypesMatch<list<string> names> : AllMatchSameOperatorTrait<names, "$_self.getType()", "type">;
class AllTypeIDsMatch<list<string> names>
    : AllMatchSameOperatorTrait<names, "$_self.getType().getTypeID()", "kind of type">;
class AllRanksMatch<list<string> names> : AllMatchSameOperatorTrait<names, Rank<"_self">.result, "rank">;
class AllShapesMatch<list<string> names> : AllMatchSameOperatorTrait<names, Shape<"_self">.result, "shape">;
class AllElementTypesMatch<list<string> names>
    : AllMatchSameOperatorTrait<names, ElementType<"_self">.result, "element type">;
class AllElementCountsMatch<list<string> names>
    : AllMatchSameOperatorTrait<names, ElementCount<"_self">.result, "number of elements">;

// At least one part passes a test.

class AnyPred<list<string> values>
    : CPred<!if(!empty(values), "false", "(" # !interleave(values, ") || (") # ")")>;
class AnyMatchOperatorPred<list<string> names, string operator> : AnyPred<_ApplyToEach<names, operator>.results>;
class AnyMatchOperatorTrait<list<string> names, string operator, string summary>
    : PredOpTrait<"at least one of " # _Names<names>.result # " has " # summary,
                  AnyMatchOperatorPred<names, operator>> {
  list<string> values = names;
}

// One type follows from another: `transform` turns `$_self`, the type of `lhsArg`, into that of `rhsArg`. A format may
// then leave the second out.

class TypesMatchWith<string summary, string lhsArg, string rhsArg, string transform,
                     string comparator = "std::equal_to<>()"> : PredOpTrait<summary, ?> {
  string lhs = lhsArg;
  string rhs = rhsArg;
  string transformer = transform;
  defvar expected = !subst("$_self", _TypeOf<lhsArg>.result, transform);
  let predicate = CPred<comparator # "(" # expected # ", " # _TypeOf<rhsArg>.result # ")">;
}

class RangedTypesMatchWith<string summary, string lhsArg, string rhsArg, string transform>
    : TypesMatchWith<summary, lhsArg, rhsArg, transform, "llvm::equal">;

class _UnlessAbsent<string name> : StrFunc<"!get" # snakeCaseToCamelCase<name>.ret # "() || ">;
class OptionalTypesMatchWith<string summary, string lhsArg, string rhsArg, string transform,
                             string comparator = "std::equal_to<>()">
    : TypesMatchWith<summary, lhsArg, rhsArg, transform,
                     _UnlessAbsent<lhsArg>.result # _UnlessAbsent<rhsArg>.result # comparator>;

// The variadic `elementsArg` has one value for each element of `shapedArg`.
class ShapedTypeMatchesElementCountAndTypes<string shapedArg, string elementsArg>
    : PredOpTrait<"'" # elementsArg # "' has one value, of the element type, for each element of '" # shapedArg # "'",
                  ?> {
  string shaped = shapedArg;
  string elements = elementsArg;
  defvar types = "$" # elementsArg # ".getTypes()";
  let predicate = And<[
    CPred<"static_cast<int64_t>(" # types # ".size()) == " # ElementCount<shapedArg>.result>,
    _ForAll<types, "::mlir::Type", "given", CPred<"$_self == " # ElementType<shapedArg>.result>>]>;
}

// Named parts meet constraints.

class TypeIsPred<string name, Type type> : SubstLeaves<"$_self", _TypeOf<name>.result, type.predicate>;
class TypeIs<string name, Type type>
    : PredOpTrait<"the type of '" # name # "' is " # type.summary, TypeIsPred<name, type>>;

class ElementTypeIsPred<string name, Type type>
    : And<[TypeIsPred<name, ShapedContainerType<[type], IsShapedTypePred, "">>]>;
class ElementTypeIs<string name, Type type>
    : PredOpTrait<"each element of '" # name # "' is " # type.summary, ElementTypeIsPred<name, type>>;

class _TypesAre<list<string> names, list<Type> types>
    : And<!foreach(i, !range(names), TypeIsPred<names[i], types[i]>)> {
  assert !eq(!size(names), !size(types)), "give one type for each of " # _Names<names>.result;
}

class InputMatchesTypes<list<string> inputArgs, list<Type> allowedTypes>
    : PredOpTrait<_Names<inputArgs>.result # " are, in turn, " # !interleave(_Each<allowedTypes>.summaries, ", "),
                  _TypesAre<inputArgs, allowedTypes>> {
  list<string> inputArgList = inputArgs;
  list<Type> allowedTypeList = allowedTypes;
}

class InputAddressIsCombinationOf<list<string> inputArgs, list<list<Type>> allowedCombinations, string description = "">
    : PredOpTrait<_OrElse<description, "the types of " # _Names<inputArgs>.result # " go together">.result,
                  Or<!foreach(types, allowedCombinations, _TypesAre<inputArgs, types>)>> {
  list<string> inputArgList = inputArgs;
  list<list<Type>> allowedCombinationList = allowedCombinations;
  assert !not(!empty(allowedCombinations)), "give at least one combination of types";
}

// Parts by position. In these names "op" is an operand, "res" a result and "Et" an element type.

class _At<string group, int index> {
  string type = "present($_op." # group # "[" # index # "], \"one of the " # group # "\").type";
  string element = "elementTypeOrSelf(" # type # ")";
  Pred isShaped = _TSPred<"$_op." # group # "[" # index # "]?.type instanceof ShapedType">;
}
class _Operand<int index> : _At<"operands", index>;
class _Result<int index> : _At<"results", index>;
class _Same<code left, code right> : _TSPred<left # " === " # right>;

class TCopVTEtIs<int idx, Type type> : And<[_Operand<idx>.isShaped, _OnType<_Operand<idx>.element, type.predicate>]>;
class TCopVTEtIsSameAs<int i, int j>
    : And<[_Operand<i>.isShaped, _Operand<j>.isShaped, _Same<_Operand<i>.element, _Operand<j>.element>]>;
class TCopVTEtAreSameAt<list<int> indices>
    : _TSPred<"new Set([" # !interleave(!foreach(i, indices, _Operand<i>.element), ", ") # "]).size <= 1">;

class TCOpResIsShapedTypePred<int i, int j> : And<[_Result<i>.isShaped, _Operand<j>.isShaped]>;
class TCresIsSameAsOpBase<int i, int j> : _Same<_Result<i>.type, _Operand<j>.type>;
class TCresVTEtIsSameAsOpBase<int i, int j> : _Same<_Result<i>.element, _Operand<j>.element>;
class TCresVTEtIsSameAsOp<int i, int j> : And<[TCOpResIsShapedTypePred<i, j>, TCresVTEtIsSameAsOpBase<i, j>]>;

class TCOpIsBroadcastableToRes<int opId, int resId> : And<[
  TCOpResIsShapedTypePred<opId, resId>,
  _TSPred<"broadcastType(" # _Operand<opId>.type # ", " # _Result<resId>.type # ") !== undefined">]>;

#endif
