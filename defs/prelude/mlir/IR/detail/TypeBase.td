// What a type constraint is, and the ways to make one from others.

#ifndef ODSGEN_PRELUDE_TYPE_BASE_TD
#define ODSGEN_PRELUDE_TYPE_BASE_TD

include "mlir/IR/Constraints.td"
include "mlir/IR/DialectBase.td"

class Type<Pred condition, string descr = "", string cppType = "::mlir::Type">
    : TypeConstraint<condition, descr, cppType> {
  string description = "";
  // Set where only one type fits, so that formats and builders may leave it out.
  string builderCall = "";
}

class DialectType<Dialect d, Pred condition, string descr = "", string cppType = "::mlir::Type">
    : Type<condition, descr, cppType> {
  Dialect dialect = d;
}

class BuildableType<code builder> { code builderCall = builder; }
class SameBuildabilityAs<Type type, code builder> { code builderCall = !if(!empty(type.builderCall), "", builder); }

def AnyType : Type<CPred<"true">, "any type">;

// Groups of operands or results. The constraint and its summary are about each member.
class Optional<Type type> : TypeConstraint<type.predicate, type.summary, type.cppType> { Type baseType = type; }

class Variadic<Type type> : TypeConstraint<type.predicate, type.summary, type.cppType> {
  Type baseType = type;
  int minSize = 0;
}

// A list of lists, whose lengths are in the op's `DenseI32ArrayAttr` of the given name.
class VariadicOfVariadic<Type type, string variadicSegmentAttrName> : Variadic<type> {
  string segmentAttrName = variadicSegmentAttrName;
}

class TypeAlias<Type t, string summary = t.summary> : Type<t.predicate, summary, t.cppType> {
  let builderCall = t.builderCall;
  let description = t.description;
}

class AnyTypeOf<list<Type> allowedTypeList, string summary = "", string cppType = "::mlir::Type">
    : Type<Or<_Each<allowedTypeList>.predicates>,
           _OrElse<summary, !interleave(_Each<allowedTypeList>.summaries, " or ")>.result, cppType> {
  list<Type> allowedTypes = allowedTypeList;
}

class AllOfType<list<Type> allowedTypeList, string summary = "", string cppType = "::mlir::Type">
    : Type<And<_Each<allowedTypeList>.predicates>,
           _OrElse<summary, !interleave(_Each<allowedTypeList>.summaries, " and ")>.result, cppType> {
  list<Type> allowedTypes = allowedTypeList;
}

// `predicates` are tried only on a type that `type` accepts.
class ConfinedType<Type type, list<Pred> predicates, string summary = "", string cppType = type.cppType>
    : Type<And<[type.predicate] # predicates>, summary, cppType> {
  Type baseType = type;
  list<Pred> predicateList = predicates;
}

// Every type of one builtin class.
class _TypeOfClass<string name, string summary> : Type<_IsA<name>, summary, "::mlir::" # name>;

// "a tensor of f32", "an unranked tensor of f32".
class _ContainerSummary<string container, string element>
    : StrFunc<!if(!lt(!find("aeiou", !substr(container # " ", 0, 1)), 0), "a ", "an ") # container # " of " # element>;

// `elementTypeCall` gives the one element type of `$_self`.
class ContainerType<Type etype, Pred containerPred, code elementTypeCall, string descr, string cppType = "::mlir::Type">
    : Type<And<[containerPred, SubstLeaves<"$_self", elementTypeCall, etype.predicate>]>,
           _ContainerSummary<descr, etype.summary>.result, cppType>;

// Like `ContainerType`, but `elementTypesCall` gives a list of element types.
class MixedContainerType<Type etype, Pred containerPred, code elementTypesCall, string descr>
    : Type<And<[containerPred, _ForAll<elementTypesCall, "::mlir::Type", "member", etype.predicate>]>,
           _ContainerSummary<descr, etype.summary>.result> {
  Type elementType = etype;
  code getElementTypesCall = elementTypesCall;
}

#endif
