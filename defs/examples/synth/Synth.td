// A dialect for patching sounds together. The README and the tutorial teach with it.

include "mlir/IR/EnumAttr.td"
include "mlir/IR/OpBase.td"
include "mlir/IR/SymbolInterfaces.td"
include "mlir/Interfaces/InferTypeOpInterface.td"
include "mlir/Interfaces/SideEffectInterfaces.td"

def Synth_Dialect : Dialect {
  let name = "synth";
  let cppNamespace = "::synth";
  let summary = "Oscillators, and ways to shape and mix their signals";
  let useDefaultAttributePrinterParser = 1;
  let useDefaultTypePrinterParser = 1;
}

class Synth_Op<string mnemonic, list<Trait> traits = []> : Op<Synth_Dialect, mnemonic, traits>;

def Synth_Wave : I32EnumAttr<"Wave", "the shape of one cycle", [
    I32EnumAttrCase<"Sine", 0, "sine">,
    I32EnumAttrCase<"Square", 1, "square">,
    I32EnumAttrCase<"Saw", 2, "saw">]> {
  let cppNamespace = "::synth";
}

def Synth_Signal : TypeDef<Synth_Dialect, "Signal"> {
  let summary = "a stream of samples";
  let mnemonic = "signal";
  let parameters = (ins DefaultValuedParameter<"unsigned", "1">:$channels);
  let assemblyFormat = "(`<` $channels^ `>`)?";
}

def Synth_EnvelopeAttr : AttrDef<Synth_Dialect, "Envelope"> {
  let summary = "how a note swells and fades, in milliseconds";
  let mnemonic = "envelope";
  let parameters = (ins "unsigned":$attack, DefaultValuedParameter<"unsigned", "0">:$release);
  let assemblyFormat = "`<` struct(params) `>`";
}

def Synth_OscOp : Synth_Op<"osc", [Pure]> {
  let summary = "A steady tone";
  let arguments = (ins Synth_Wave:$wave, ConfinedAttr<I32Attr, [IntPositive]>:$hertz);
  let results = (outs Synth_Signal:$signal);
  let assemblyFormat = "$wave $hertz attr-dict `:` qualified(type($signal))";
}

def Synth_GainOp : Synth_Op<"gain", [Pure, SameOperandsAndResultType]> {
  let summary = "Makes a signal louder or softer";
  let arguments = (ins Synth_Signal:$input, F32Attr:$factor, OptionalAttr<Synth_EnvelopeAttr>:$envelope);
  let results = (outs Synth_Signal:$signal);
  let assemblyFormat = "$input `by` $factor (`envelope` `` $envelope^)? attr-dict `:` qualified(type($signal))";
  let hasFolder = 1;
}

def Synth_MixOp : Synth_Op<"mix", [Pure, Commutative, SameOperandsAndResultType]> {
  let summary = "Adds two signals";
  let arguments = (ins Synth_Signal:$lhs, Synth_Signal:$rhs);
  let results = (outs Synth_Signal:$signal);
  let assemblyFormat = "$lhs `,` $rhs attr-dict `:` qualified(type($signal))";
}

def Synth_PatchOp : Synth_Op<"patch", [Symbol, IsolatedFromAbove, SingleBlock]> {
  let summary = "A named sound";
  let arguments = (ins SymbolNameAttr:$sym_name);
  let regions = (region SizedRegion<1>:$body);
  let assemblyFormat = "$sym_name attr-dict-with-keyword $body";
}

def Synth_PlayOp : Synth_Op<"play", [Terminator, HasParent<"PatchOp">]> {
  let summary = "Ends a patch with the signal that is heard";
  let arguments = (ins Synth_Signal:$signal);
  let assemblyFormat = "$signal attr-dict `:` qualified(type($signal))";
}
