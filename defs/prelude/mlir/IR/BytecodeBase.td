// How a dialect's attributes and types are laid out in bytecode. It stands alone: some of its names, such as
// `DialectType`, mean something else in the rest of ODS.

#ifndef ODSGEN_PRELUDE_BYTECODE_BASE_TD
#define ODSGEN_PRELUDE_BYTECODE_BASE_TD

// One field, as code: `parse` reads it into `$_var`, `build` passes it to a constructor, `get` takes it from the
// finished value, and `print` writes it.
class Bytecode<string parse = "", string build = "", string print = "", string get = "", string t = ""> {
  string cType = t;
  string cParser = parse;
  string cBuilder = build;
  string cGetter = get;
  string cPrinter = print;
  // Chooses among several layouts of one class.
  string printerPredicate = "";
}

// Each of these is `t` with one part replaced.
class _Copy<Bytecode t> : Bytecode<t.cParser, t.cBuilder, t.cPrinter, t.cGetter, t.cType>;
class WithType<string ty = "", Bytecode t = Bytecode<>> : _Copy<t> { let cType = ty; }
class WithParser<string p = "", Bytecode t = Bytecode<>> : _Copy<t> { let cParser = p; }
class WithBuilder<string b = "", Bytecode t = Bytecode<>> : _Copy<t> { let cBuilder = b; }
class WithGetter<string g = "", Bytecode t = Bytecode<>> : _Copy<t> { let cGetter = g; }
class WithPrinter<string p = "", Bytecode t = Bytecode<>> : _Copy<t> { let cPrinter = p; }

// Fields that one call reads and one call writes.

class _Field<string read, string write, string cppType = "">
    : Bytecode<"succeeded(" # read # ")", "$_args", "$_writer.write" # write # "($_getter)", "", cppType>;
class _Primitive<string name, string cppType = "", string write = name>
    : _Field<"$_reader.read" # name # "($_var)", write, cppType>;

class AttributeKind : _Primitive<"Attribute">;
class TypeKind : _Primitive<"Type">;

def Attribute : AttributeKind;
def Type : TypeKind;
def VarInt : _Primitive<"VarInt", "uint64_t">;
def SignedVarInt : _Primitive<"SignedVarInt", "int64_t">;
def Bool : _Primitive<"Bool", "bool", "OwnedBool">;
def Blob : _Primitive<"Blob", "ArrayRef<char>", "OwnedBlob">;

// `s` is an expression for the number's type. It may use the fields that were read earlier.
class _Number<string cppType, string known, string s>
    : _Field<"read" # cppType # known # "($_reader, " # s # ", $_var)", cppType # known, "FailureOr<" # cppType # ">">;
class KnownWidthAPInt<string s> : _Number<"APInt", "WithKnownWidth", s>;
class KnownSemanticsAPFloat<string s> : _Number<"APFloat", "WithKnownSemantics", s>;

class ResourceHandle<string s>
    : _Field<"readResourceHandle<" # s # ">($_reader, $_var)", "ResourceHandle", "FailureOr<" # s # ">">;

// A value that is computed while reading, and takes no bytes.
class LocalVar<string t, string d> : Bytecode<"(($_var = " # d # "), true)", "$_args", "", "", t>;

// Fields made of fields.

class CompositeBytecode<string t = ""> : WithType<t>;

// A count, then that many elements.
class Array<Bytecode t> {
  string cBuilder = "$_args";
  Bytecode elemT = t;
}

class List<Bytecode t> : WithGetter<"$_member", t>;
def BoolList : List<Bool>;
def SignedVarIntList : List<SignedVarInt>;

// Whole attributes and types: `(attr VarInt:$width)`, `(type Type:$element)`.

def attr;
def type;
def none;

class DialectAttrOrType<dag d> {
  dag members = d;
  string cType = "";
  code postProcess = "";
}

let cBuilder = "get<$_resultType>(context, $_args)" in {
  let cParser = "succeeded($_reader.readAttribute<$_resultType>($_var))" in
  class DialectAttribute<dag d> : DialectAttrOrType<d>, AttributeKind;

  let cParser = "succeeded($_reader.readType<$_resultType>($_var))" in
  class DialectType<dag d> : DialectAttrOrType<d>, TypeKind;
}

// An entry's index in `elems` is its code in the file. Put `ReservedOrDead` in place of one that is removed.
class _Table<string name> {
  string dialect = name;
  list<DialectAttrOrType> elems;
}
class DialectAttributes<string d> : _Table<d>;
class DialectTypes<string d> : _Table<d>;
def ReservedOrDead : DialectAttrOrType<(none)>;

#endif
