// Predicates, defaults, parameter types and class members written in TypeScript. Works over either prelude.
//
// A snippet may name the runtime's classes and common helpers, any class or enum of its dialect, and whatever a
// `TSImport` brings in. The placeholders of the field that it stands in (`$_self`, `$_op`, `$_ctxt`, `$name`) work.

#ifndef ODSGEN_TYPESCRIPT_TD
#define ODSGEN_TYPESCRIPT_TD

include "mlir/IR/AttrTypeBase.td"

// `TS<"...">.expr` goes wherever ODS takes a C++ expression or a C++ type. `cppType` is needed only where C++ code
// goes on to use the result.
class TS<code source, string cppType = ""> {
  string expr = "@ts<" # cppType # ">{" # source # "}@";
}

class TSPred<code source> : CPred<TS<source, "bool">.expr>;

// A parameter of any TypeScript type. To use it in a format, set its `parser` and `printer`.
class TSParameter<code type, string desc = ""> : AttrOrTypeParameter<TS<type>.expr, desc>;

class TSDefaultValuedParameter<code type, code value, string desc = ""> : TSParameter<type, desc> {
  let defaultValue = TS<value>.expr;
}

// A parameter that `get` normalizes with the expression `source`, so that equivalent values intern as one.
class TSNormalized<AttrOrTypeParameter base, code source> : AttrOrTypeParameter<base.cppType, base.summary> {
  let defaultValue = base.defaultValue;
  let parser = base.parser;
  let printer = base.printer;
  string normalizer = TS<source>.expr;
}

// A trait that adds members to the generated class of an op, an attribute or a type.
class TSMembers<code source> : Trait {
  code members = source;
}

// Lets the dialect's snippets use names from a module. A relative `from` starts at the dialect's generated folder.
// Write a type as "type Name".
class TSImport<Dialect importer, string from, list<string> imported> {
  Dialect dialect = importer;
  string module = from;
  list<string> names = imported;
}

// Maps a C++ type that no definition declares to another C++ type, or to `TS<"...">.expr`.
class TypeMapping<string cppType, string as> {
  string from = cppType;
  string to = as;
}

// Replaces a parameter of a definition that cannot be edited.
class ParameterOverride<AttrOrTypeDef owner, string name, AttrOrTypeParameter with> {
  AttrOrTypeDef definition = owner;
  string parameter = name;
  AttrOrTypeParameter replacement = with;
}

// Appends parameters to a definition that cannot be edited, for when its C++ storage holds more than it declares.
class ExtraParameters<AttrOrTypeDef owner, dag added> {
  AttrOrTypeDef definition = owner;
  dag parameters = added;
}

#endif
