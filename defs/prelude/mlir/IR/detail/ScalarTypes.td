// Constraints for the builtin types that have no shape.

#ifndef ODSGEN_PRELUDE_SCALAR_TYPES_TD
#define ODSGEN_PRELUDE_SCALAR_TYPES_TD

include "mlir/IR/detail/TypeBase.td"

// Integers. `I32` is signless; `AnyI32` also takes `si32` and `ui32`.

def AnyInteger : _TypeOfClass<"IntegerType", "an integer">;
def AnySignlessInteger : Type<_TSPred<"isSignlessInteger($_self)">, "a signless integer", "::mlir::IntegerType">;
def AnySignedInteger : Type<_TSPred<[{isInteger($_self, undefined, "signed")}]>, "a signed integer">;
def AnyUnsignedInteger : Type<_TSPred<[{isInteger($_self, undefined, "unsigned")}]>, "an unsigned integer">;

def Index : _TypeOfClass<"IndexType", "index">, BuildableType<"$_builder.getIndexType()">;
def AnySignlessIntegerOrIndex
    : Type<Or<[AnySignlessInteger.predicate, Index.predicate]>, "a signless integer or index">;

class AnyI<int width> : Type<_TSPred<"isInteger($_self, " # width # ")">, "an integer of width " # width> {
  int bitwidth = width;
}

class _ExactInteger<string prefix, int width, string signedness, string builderArguments>
    : Type<_TSPred<"isInteger($_self, " # width # ", \"" # signedness # "\")">, prefix # width, "::mlir::IntegerType">,
      BuildableType<"$_builder.getIntegerType(" # width # builderArguments # ")"> {
  int bitwidth = width;
}

class I<int width> : _ExactInteger<"i", width, "signless", "">;
class SI<int width> : _ExactInteger<"si", width, "signed", ", true">;
class UI<int width> : _ExactInteger<"ui", width, "unsigned", ", false">;

foreach width = [1, 8, 16, 32, 64] in {
  def AnyI # width : AnyI<width>;
  def I # width : I<width>;
  def SI # width : SI<width>;
  def UI # width : UI<width>;
}
def I128 : I<128>;

class AnyIntOfWidths<list<int> widths>
    : AnyTypeOf<!foreach(width, widths, AnyI<width>), "an integer of width " # !interleave(widths, " or "),
                "::mlir::IntegerType">;
class SignlessIntOfWidths<list<int> widths> : AnyTypeOf<!foreach(width, widths, I<width>)>;
class SignedIntOfWidths<list<int> widths> : AnyTypeOf<!foreach(width, widths, SI<width>)>;
class UnsignedIntOfWidths<list<int> widths> : AnyTypeOf<!foreach(width, widths, UI<width>)>;

// Floats.

def AnyFloat : _TypeOfClass<"FloatType", "a float">;

class F<int width> : Type<_IsA<"Float" # width # "Type">, "f" # width, "::mlir::FloatType">,
                     BuildableType<"$_builder.getF" # width # "Type()"> {
  int bitwidth = width;
}
class FloatOfWidths<list<int> widths> : AnyTypeOf<!foreach(width, widths, F<width>)>;

foreach width = [16, 32, 64, 80, 128] in
  def F # width : F<width>;

class _NamedFloat<string name, string spelling>
    : Type<_IsA<name>, spelling>, BuildableType<"$_builder.getType<::mlir::" # name # ">()">;

def BF16 : _NamedFloat<"BFloat16Type", "bf16">;
def TF32 : _NamedFloat<"FloatTF32Type", "tf32">;
foreach layout = ["4E2M1FN", "6E2M3FN", "6E3M2FN", "8E3M4", "8E4M3", "8E4M3B11FNUZ", "8E4M3FN", "8E4M3FNUZ", "8E5M2",
                  "8E5M2FNUZ", "8E8M0FNU"] in
  def F # layout : _NamedFloat<"Float" # layout # "Type", "f" # layout>;

def AnyComplex : _TypeOfClass<"ComplexType", "a complex number">;

class Complex<Type elType>
    : ConfinedType<AnyComplex, [_OnType<"cast($_self, ComplexType).elementType", elType.predicate>],
                   "a complex number of " # elType.summary>,
      SameBuildabilityAs<elType, "::mlir::ComplexType::get(" # elType.builderCall # ")"> {
  Type elementType = elType;
}

// Tuples.

def IsTupleTypePred : _IsA<"TupleType">;
def AnyTuple : Type<IsTupleTypePred, "a tuple", "::mlir::TupleType">;

class _TupleOf<list<Type> types, code members, string descr>
    : MixedContainerType<AnyTypeOf<types>, IsTupleTypePred, _TS<members, "::mlir::TypeRange">.expr, descr>;

class TupleOf<list<Type> allowedTypes> : _TupleOf<allowedTypes, "cast($_self, TupleType).types", "tuple">;
class NestedTupleOf<list<Type> allowedTypes> : _TupleOf<allowedTypes,
    "[$_self].flatMap(function leaves(type: Type): Type[] { "
    "return type instanceof TupleType ? type.types.flatMap(leaves) : [type]; })", "possibly nested tuple">;

// The rest.

def NoneType : _TypeOfClass<"NoneType", "none">, BuildableType<"$_builder.getType<::mlir::NoneType>()">;
def FunctionType : _TypeOfClass<"FunctionType", "a function type">;
def GraphType : _TypeOfClass<"GraphType", "a graph type">;

// `!dialect.name`, where that dialect is not loaded.
class OpaqueType<string dialect, string name, string summary>
    : Type<And<[_IsA<"OpaqueType">,
                _TSPred<"cast($_self, OpaqueType).dialectNamespace === \"" # dialect # "\"">,
                _TSPred<"cast($_self, OpaqueType).typeData === \"" # name # "\"">]>, summary, "::mlir::OpaqueType">,
      BuildableType<"::mlir::OpaqueType::get($_builder.getStringAttr(\"" # dialect # "\"), \"" # name # "\")">;

#endif
