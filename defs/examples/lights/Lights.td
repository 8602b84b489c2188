// A dialect for stage lighting that has changed twice, and still reads and writes the files of each version.

include "odsgen/Bytecode.td"

def Lights_Dialect : Dialect {
  let name = "lights";
  let cppNamespace = "::lights";
  let summary = "Lamps, and how they fade";
  let useDefaultAttributePrinterParser = 1;
  let useDefaultTypePrinterParser = 1;
}

def : DerivedBytecode<Lights_Dialect>;
def : DialectVersion<Lights_Dialect, "2.0">;

def Lights_Lamp : TypeDef<Lights_Dialect, "Lamp"> {
  let summary = "a lamp";
  let mnemonic = "lamp";
}

def Lights_ColorAttr : AttrDef<Lights_Dialect, "Color"> {
  let summary = "the share of each of a lamp's diodes";
  let mnemonic = "color";
  let parameters = (ins "uint8_t":$red, "uint8_t":$green, "uint8_t":$blue,
                        DefaultValuedParameter<"uint8_t", "0">:$white);
  let assemblyFormat = "`<` struct(params) `>`";
}

def Lights_LampOp : Op<Lights_Dialect, "lamp"> {
  let summary = "Finds a lamp by its name";
  let arguments = (ins StrAttr:$label);
  let results = (outs Lights_Lamp:$lamp);
  let assemblyFormat = "$label attr-dict";
}

def Lights_FadeOp : Op<Lights_Dialect, "fade"> {
  let summary = "Takes a lamp to a brightness, in thousandths, over some milliseconds";
  let arguments = (ins Lights_Lamp:$lamp, I32Attr:$brightness, I32Attr:$millis, OptionalAttr<Lights_ColorAttr>:$color);
  let assemblyFormat = "$lamp `to` $brightness `over` $millis (`color` `` $color^)? attr-dict";
}

// Version 1.1
def : RenamedAttribute<Lights_FadeOp, "1.1", "level", "brightness">;
def : AddedParameter<Lights_ColorAttr, "1.1", "white">;

// Version 2.0. Brightness used to be in percent, which takes the hooks.
def : RenamedOp<Lights_FadeOp, "2.0", "set">;
def : AddedAttribute<Lights_FadeOp, "2.0", "millis", "0 : i32">;
