// What the three sets of definitions share. An op is named `k.POOL.NAME`, and is judged on that pool's programs.
include "mlir/IR/OpBase.td"
include "mlir/IR/EnumAttr.td"
include "mlir/IR/BuiltinAttributeInterfaces.td"
include "mlir/IR/BuiltinTypeInterfaces.td"

def K : Dialect {
  let name = "k";
  let cppNamespace = "::k";
  let useDefaultAttributePrinterParser = 1;
  let useDefaultTypePrinterParser = 1;
}

class Judged<string pool, string name, list<Trait> traits = []> : Op<K, pool # "." # name, traits>;

// The names of the prelude's own records.
defvar publicName = "^[A-Z][A-Za-z0-9]*$";

def K_Marked : TypeInterface<"Marked"> { let cppNamespace = "::k"; }
def K_Token : TypeDef<K, "Token", [DeclareTypeInterfaceMethods<K_Marked>]> { let mnemonic = "token"; }

def K_Even : CPred<"$_self.getIntOrFloatBitWidth() % 2 == 0">;
def K_EvenInteger : ConfinedType<AnyInteger, [K_Even], "an integer of even width">;

// A constraint holds for a parameter as it does for an operand.
def K_Box : TypeDef<K, "Box"> {
  let mnemonic = "box";
  let parameters = (ins K_EvenInteger:$element);
  let assemblyFormat = "`<` $element `>`";
}

def K_Tagged : AttrInterface<"Tagged"> { let cppNamespace = "::k"; }
def K_Tag : AttrDef<K, "Tag", [DeclareAttrInterfaceMethods<K_Tagged>]> {
  let mnemonic = "tag";
  let parameters = (ins "int":$number);
  let assemblyFormat = "`<` $number `>`";
}

def K_Side : I32Enum<"Side", "", [I32EnumCase<"left", 1>, I32EnumCase<"right", 2>]> { let cppNamespace = "::k"; }
def K_SideAttr : EnumAttr<K, K_Side, "side"> { let assemblyFormat = "`<` $value `>`"; }
