// Rewrite rules, written as dags of ops.

#ifndef ODSGEN_PRELUDE_PATTERN_BASE_TD
#define ODSGEN_PRELUDE_PATTERN_BASE_TD

include "mlir/IR/OpBase.td"

// Operators that a rule's dags may use besides ops.
foreach directive = ["addBenefit", "either", "location", "replaceWithValue", "returnType", "variadic"] in
  def "" # directive;

// Replaces `source` with `results` where all of `preds` hold.
class Pattern<dag source, list<dag> results, list<dag> preds = [], list<dag> supplemental_results = [],
              dag benefitAdded = (addBenefit 0)> {
  dag sourcePattern = source;
  list<dag> constraints = preds;
  list<dag> resultPatterns = results;
  // Extra ops to build, which replace no result.
  list<dag> supplementalPatterns = supplemental_results;
  // Added to the rule's benefit. Of the rules that match, the one with the highest benefit is tried first.
  dag benefitDelta = benefitAdded;
}

// A rule with one result.
class Pat<dag pattern, dag result, list<dag> preds = [], list<dag> supplemental_results = [],
          dag benefitAdded = (addBenefit 0)> : Pattern<pattern, [result], preds, supplemental_results, benefitAdded>;

// Code in the place of an op. `$0`, `$1` and so on are its arguments.
class NativeCodeCall<string expr, int returns = 1> {
  int numReturns = returns;
  string expression = expr;
}
class NativeCodeCallVoid<string expr> : NativeCodeCall<expr, 0>;

// Matches any constant op, and binds its value.
def ConstantLikeMatcher : NativeCodeCall<"::mlir::success(::mlir::matchPattern($_self, ::mlir::m_Constant(&$0)))">;

def HasNoUseOf : Constraint<CPred<"$_self.use_empty()">, "unused">;

#endif
