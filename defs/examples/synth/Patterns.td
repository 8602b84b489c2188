// Rules that simplify a patch. The manual's page on rewriting walks through them.

include "Synth.td"
include "mlir/IR/PatternBase.td"

def HasOneUse : Constraint<CPred<"$0.hasOneUse()">, "used only once">;
def NoEnvelope : NativeCodeCall<"nullptr">;
def Product : NativeCodeCall<"$_builder.getF32FloatAttr($0.getValueAsDouble() * $1.getValueAsDouble())">;

// A signal that is mixed with itself is twice as loud.
def MixWithItself : Pat<(Synth_MixOp $x, $x),
                        (Synth_GainOp $x, ConstantAttr<F32Attr, "2.0">, (NoEnvelope))>;

// Silence, on either side, adds nothing.
def MixWithSilence : Pat<(Synth_MixOp (either $x, (Synth_GainOp $_, ConstantAttr<F32Attr, "0.0">, $_))),
                         (replaceWithValue $x)>;

// Two gains in a row are one, if the first has no envelope and nothing else hears it.
def FuseGains : Pat<(Synth_GainOp (Synth_GainOp:$inner $x, $a, IsNullAttr), $b, $envelope),
                    (Synth_GainOp $x, (Product $a, $b), $envelope),
                    [(HasOneUse $inner)]>;
