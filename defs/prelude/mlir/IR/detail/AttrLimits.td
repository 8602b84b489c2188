// Limits to list in a `ConfinedAttr`. Each summary is appended to the attribute's summary.

#ifndef ODSGEN_PRELUDE_ATTR_LIMITS_TD
#define ODSGEN_PRELUDE_ATTR_LIMITS_TD

include "mlir/IR/detail/CollectionAttrs.td"

// Integers.

defvar _intValue = "cast($_self, IntegerAttr).value";
class _IntBits<string as>
    : StrFunc<!strconcat("BigInt.", as, "(bitWidthOf(cast($_self, IntegerAttr).type), ", _intValue, ")")>;

// As in MLIR, every limit reads the bits as a signed number, whatever the type's signedness: `true` is -1.
class _IntIs<string operator, int n> : _TSPred<_IntBits<"asIntN">.result # " " # operator # " " # n # "n">;

class IntMinValue<int n> : AttrConstraint<_IntIs<">=", n>, "that is " # n # " or more">;
class IntMaxValue<int n> : AttrConstraint<_IntIs<"<=", n>, "that is " # n # " or less">;
class IntNEQValue<int n> : AttrConstraint<_IntIs<"!==", n>, "other than " # n>;
class IntIsOneOf<list<int> values>
    : AttrConstraint<Or<!foreach(n, values, _IntIs<"===", n>)>, "that is " # !interleave(values, " or ")>;

def IntNonNegative : AttrConstraint<_IntIs<">=", 0>, "that is 0 or more">;
def IntPositive : AttrConstraint<_IntIs<">", 0>, "that is above 0">;
def IntPowerOf2
    : AttrConstraint<_TSPred<"/^10*$/.test(" # _IntBits<"asUintN">.result # ".toString(2))">, "that is a power of 2">;

def IntPositivePowerOf2 : AllAttrOf<[IntPositive, IntPowerOf2]>;
class IntValidAlignment<Attr attr> : ConfinedAttr<attr, [IntPositivePowerOf2]>;

// Lengths.

class _Length<code length, string operator, int n, string words>
    : AttrConstraint<_TSPred<length # " " # operator # " " # n>, "whose length is " # n # words>;

defvar _arrayLength = "cast($_self, ArrayAttr).value.length";
class ArrayCount<int n> : _Length<_arrayLength, "===", n, "">;
class ArrayMinCount<int n> : _Length<_arrayLength, ">=", n, " or more">;
class ArrayMaxCount<int n> : _Length<_arrayLength, "<=", n, " or less">;

defvar _denseLength = "cast($_self, DenseArrayAttr).numElements";
class DenseArrayCount<int n> : _Length<_denseLength, "===", n, "">;
class DenseArrayMinCt<int n> : _Length<_denseLength, ">=", n, " or more">;
class DenseArrayMaxCt<int n> : _Length<_denseLength, "<=", n, " or less">;

// The values of a dense array.

class _EveryValue<DenseArrayAttrBase kind, code test, string words> : AttrConstraint<And<[kind.predicate,
    _TSPred<"Array.from<number | bigint>(cast($_self, DenseArrayAttr).values).every(" # test # ")">]>, words>;

class DenseArrayNonNegative<DenseArrayAttrBase arrayType>
    : _EveryValue<arrayType, "(value) => value >= 0", "with no value below 0">;
class DenseArrayStrictlyPositive<DenseArrayAttrBase arrayType>
    : _EveryValue<arrayType, "(value) => value > 0", "with every value above 0">;
class DenseArraySorted<DenseArrayAttrBase arrayType>
    : _EveryValue<arrayType, "(value, at, all) => !(value < (all[at - 1] ?? value))", "that never falls">;
class DenseArrayStrictlySorted<DenseArrayAttrBase arrayType>
    : _EveryValue<arrayType, "(value, at, all) => at === 0 || !(value <= (all[at - 1] ?? value))", "that always rises">;

// One element of an array of integers.

class _Element<int index, Pred pred, string words> : AttrConstraint<And<[
    _TSPred<_arrayLength # " > " # index>,
    SubstLeaves<"$_self", _TS<"present(cast($_self, ArrayAttr).value[" # index # "], \"the element\")",
                              "::mlir::Attribute">.expr, pred>]>, "whose element " # index # " is " # words>;

class IntArrayNthElemEq<int index, int value> : _Element<index, _IntIs<"===", value>, !cast<string>(value)>;
class IntArrayNthElemMinValue<int index, int min> : _Element<index, _IntIs<">=", min>, min # " or more">;
class IntArrayNthElemMaxValue<int index, int max> : _Element<index, _IntIs<"<=", max>, max # " or less">;
class IntArrayNthElemInRange<int index, int min, int max>
    : _Element<index, And<[_IntIs<">=", min>, _IntIs<"<=", max>]>, "from " # min # " to " # max>;

#endif
