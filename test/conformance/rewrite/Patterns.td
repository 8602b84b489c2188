// Every feature of declarative patterns. They exercise the machinery, and need not preserve a meaning.
include "Lab.td"
include "mlir/IR/PatternBase.td"

def HasOneUse : Constraint<CPred<"$0.hasOneUse()">>;
def SameType : Constraint<CPred<"$0.getType() == $1.getType()">>;
def Equal : Constraint<CPred<"$0 == $1">>;
def IsLucky : Constraint<CPred<"isLucky($0)">>;
def IsZero : AttrConstraint<CPred<"::llvm::cast<::mlir::IntegerAttr>($_self).getInt() == 0">>;
def Product : NativeCodeCall<"$_builder.getI32IntegerAttr($0.getInt() * $1.getInt() % 101)">;
def TypeOf : NativeCodeCall<"$0.getType()">;
def Describe : NativeCodeCall<"describe($_builder, $0)">;
def Measure : NativeCodeCall<"measure($_builder, $_loc, $0)">;
def Swap : NativeCodeCall<"swapped($0, $1)", 2>;
def Mark : NativeCodeCallVoid<"mark($0)">;
def Loaded : NativeCodeCall<"loaded($_self, $0)">;
class Int<int value> : ConstantAttr<I32Attr, !cast<string>(value)>;

// Repeated names, constants, and the order of rules: by benefit, and then by name.
def Twice10 : Pat<(Sensor_MixOp $x, $x), (Lab_ScaleOp $x, Int<10>)>;
def Twice9 : Pat<(Sensor_MixOp $x, $x), (Lab_ScaleOp $x, Int<2>)>;
def TwiceFloat : Pat<(Sensor_MixOp F32:$x, $x), (Lab_AbsOp $x), [], [], (addBenefit 1)>;
def SameFactor : Pat<(Sensor_MixOp (Lab_ScaleOp $x, $k), (Lab_ScaleOp $y, $j)), (Lab_ScaleOp (Sensor_MixOp $x, $y), $k), [(Equal $k, $j)]>;
def : Pat<(Lab_ScaleOp $x, Int<1>), (replaceWithValue $x)>;

// Nested ops, bound ops, extra constraints and `either`.
def FuseScales : Pat<(Lab_ScaleOp (Lab_ScaleOp:$inner $x, $a), $b), (Lab_ScaleOp $x, (Product $a, $b)), [(HasOneUse $inner)]>;
def MixZero : Pat<(Sensor_MixOp (either $x, (Sensor_ConstantOp ConfinedAttr<I32Attr, [IsZero]>))), (replaceWithValue $x)>;
def Cancel : Pat<(Sensor_MixOp (either (Lab_NegOp $x), $x)), (Sensor_ConstantOp Int<0>), [(I32 $x)]>;
def NoCast : Pat<(Lab_CastOp:$result $x), (replaceWithValue $x), [(SameType $result, $x)]>;

// Result types and locations.
def Widen : Pat<(Lab_AbsOp:$abs (Lab_CastOp:$cast I8:$x)),
                (Lab_CastOp (Lab_PackOp (variadic $x, (Lab_CastOp $x, (returnType "$_builder.getI64Type()"), (location "wide"))),
                                        (returnType (TypeOf $x)), (location $abs, $cast, "both")),
                            (location $cast))>;
def CastFirst : Pat<(Lab_NegOp (Lab_CastOp F32:$x)), (Lab_CastOp (Lab_CastOp (Lab_NegOp $x), (returnType $x)))>;

// Variadic and optional operands; optional, default and enum attributes.
def PackOne : Pat<(Lab_PackOp:$result (variadic $x)), (replaceWithValue $x), [(SameType $result, $x)]>;
def PackNeg : Pat<(Lab_PackOp (variadic:$all (Lab_NegOp $x), $y, $y)), (Lab_NegOp (Lab_PackOp (variadic $x, $y), (returnType $y)))>;
def Flatten : Pat<(Lab_PackOp (variadic (Lab_PackOp $inner))), (Lab_PackOp $inner)>;
def NoStride : Pat<(Sensor_WindowOp $inputs, $skip, $taps, $weights, IsNullAttr), (Lab_PackOp $inputs)>;
def WideStride : Pat<(Sensor_WindowOp (variadic $stream, $stream), $_, $_, $_, ConfinedAttr<I32Attr, [IntMinValue<8>]>:$stride),
                     (Lab_CastOp (Lab_ScaleOp $stream, $stride))>;
def Rise : Pat<(Sensor_OpenOp $port, ConstantEnumCase<Sensor_Edge, "falling">, ConstantEnumCase<Sensor_FlagsAttr, "none">, $shared),
               (Sensor_OpenOp $port, ConstantEnumCase<Sensor_Edge, "rising">, ConstantEnumCase<Sensor_FlagsAttr, "dither|clamp">, $shared)>;

// Several results, and none.
def LowOnly : Pattern<(Lab_SplitOp:$parts $x), [(Lab_CastOp $x), (Lab_CastOp $x)], [(HasNoUseOf:$parts__1)]>;
def SplitNeg : Pattern<(Lab_SplitOp (Lab_NegOp I32:$x)),
                       [(Lab_SplitOp:$parts $x, (returnType $x, $x)), (Lab_NegOp $parts__1), (Lab_AbsOp $parts__0)]>;
def SplitAbs : Pat<(Lab_SplitOp (Lab_AbsOp I32:$x)), (Lab_HalvesOp $x)>;
def HighHalf : Pat<(Lab_AbsOp (Lab_ScaleOp I32:$x, Int<3>)), (Lab_NegOp (Lab_HalvesOp:$halves__1 $x, (returnType $x, $x)))>;
def DropSink : Pattern<(Lab_SinkOp (Sensor_ConstantOp $_)), []>;

// Code that is a hook here.
def LogLucky : Pattern<(Lab_SinkOp (Lab_ScaleOp $x, $k)), [(Lab_LogOp (Measure $x), (Describe $k))], [(IsLucky $k)]>;
def SwapHalves : Pattern<(Lab_HalvesOp (Sensor_MixOp $x, $y)), [(Swap:$pair $x, $y)], [], [(Mark $pair__0)]>;
def ScaleConstant : Pat<(Lab_ScaleOp (ConstantLikeMatcher I32Attr:$value), Int<2>), (Lab_AddOp (Lab_ConstOp $value, (returnType "$_builder.getI32Type()")), (Lab_ConstOp Int<1>, (returnType "$_builder.getI32Type()")))>;
def NegLoad : Pat<(Lab_NegOp (Loaded AnyType:$cell)), (Lab_LoadOp $cell)>;
