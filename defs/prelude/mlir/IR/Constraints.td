// Predicates, and constraints: a predicate with the words that describe it in an error.

#ifndef ODSGEN_PRELUDE_CONSTRAINTS_TD
#define ODSGEN_PRELUDE_CONSTRAINTS_TD

include "mlir/IR/Utils.td"

class Pred;

// A leaf: one boolean expression about `$_self`.
class CPred<code pred> : Pred { code predExpr = "(" # pred # ")"; }

class PredCombinerKind;
foreach kind = ["And", "Or", "Not", "SubstLeaves", "Concat"] in
  def PredCombiner # kind : PredCombinerKind;

class CombinedPred<PredCombinerKind k, list<Pred> c> : Pred {
  PredCombinerKind kind = k;
  list<Pred> children = c;
}

class And<list<Pred> children> : CombinedPred<PredCombinerAnd, children>;
class Or<list<Pred> children> : CombinedPred<PredCombinerOr, children>;
class Neg<Pred child> : CombinedPred<PredCombinerNot, [child]>;

// `child`, with each `pat` replaced by `repl`.
class SubstLeaves<string pat, string repl, Pred child> : CombinedPred<PredCombinerSubstLeaves, [child]> {
  string pattern = pat;
  string replacement = repl;
}

// `child`, between two pieces of text.
class Concat<string pre, Pred child, string suf> : CombinedPred<PredCombinerConcat, [child]> {
  string prefix = pre;
  string suffix = suf;
}

defvar TruePred = And<[]>;
defvar False = Or<[]>;

// The prelude's own `TS` and `TSPred`. odsgen/TypeScript.td builds on the prelude, so it cannot be included here.
class _TS<code source, string cppType> { string expr = "@ts<" # cppType # ">{" # source # "}@"; }
class _TSPred<code source> : CPred<"@ts<bool>{" # source # "}@">;
class _IsA<string kind> : _TSPred<"isa($_self, " # kind # ")">;

// `pred` holds for the type that the TypeScript expression `part` gives.
class _OnType<code part, Pred pred> : SubstLeaves<"$_self", _TS<part, "::mlir::Type">.expr, pred>;

// `pred` holds for each `name` in `range`. The loop is C++ because `pred` may be.
class _ForAll<code range, string cppType, string name, Pred pred>
    : Concat<"::llvm::all_of(" # range # ", [&](" # cppType # " " # name # ") { return ",
             SubstLeaves<"$_self", name, pred>, "; })">;

// `summary` completes "needs operand 'x' to be ...".
class Constraint<Pred pred, string desc = ""> {
  Pred predicate = pred;
  string summary = desc;
}

class AttrTypeConstraint<Pred pred, string summary = "", string cppFunctionNameParam = ""> : Constraint<pred, summary> {
  string cppFunctionName = cppFunctionNameParam;
}

class TypeConstraint<Pred predicate, string summary = "", string cppTypeParam = "::mlir::Type",
                     string cppFunctionNameParam = ""> : AttrTypeConstraint<predicate, summary, cppFunctionNameParam> {
  // The class that every accepted type belongs to.
  string cppType = cppTypeParam;
}

class AttrConstraint<Pred predicate, string summary = "", string cppFunctionNameParam = "">
    : AttrTypeConstraint<predicate, summary, cppFunctionNameParam>;

class PropConstraint<Pred predicate, string summary = "", string interfaceTypeParam = "">
    : Constraint<predicate, summary> {
  code interfaceType = interfaceTypeParam;
}

class RegionConstraint<Pred predicate, string summary = ""> : Constraint<predicate, summary>;
class SuccessorConstraint<Pred predicate, string summary = ""> : Constraint<predicate, summary>;

// The predicates and the summaries of a list of constraints.
class _Each<list<Constraint> constraints> {
  list<Pred> predicates = !foreach(constraint, constraints, constraint.predicate);
  list<string> summaries = !foreach(constraint, constraints, constraint.summary);
}

class _OrElse<string text, string fallback> : StrFunc<!if(!empty(text), fallback, text)>;

#endif
