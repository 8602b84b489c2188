// What an attribute constraint is, and the ways to make one from others.

#ifndef ODSGEN_PRELUDE_ATTR_BASE_TD
#define ODSGEN_PRELUDE_ATTR_BASE_TD

include "mlir/IR/detail/TypeBase.td"

class Attr<Pred condition, string summary = ""> : AttrConstraint<condition, summary> {
  string description = "";
  string cppNamespace = "";

  // The attribute's class, the type that an op's accessor returns, and the code that converts the first to the second.
  code storageType = ?;
  code returnType = ?;
  code convertFromStorage = "$_self.getValue()";

  // Code that builds the attribute from the plain value `$0`. It is required if there is a default.
  string constBuilderCall = ?;
  string defaultValue = ?;
  bit isOptional = false;

  // The attribute's type. If that is buildable, formats leave out the `: type`.
  Type valueType = ?;

  // The constraint that this one wraps.
  Attr baseAttr = ?;
}

class DialectAttr<Dialect d, Pred condition, string summary = ""> : Attr<condition, summary> {
  Dialect dialect = d;
  let cppNamespace = d.cppNamespace;
}

// A builtin attribute whose accessor gives the attribute itself.
class _PlainAttr<string name, Pred condition, string summary> : Attr<condition, summary> {
  let storageType = "::mlir::" # name;
  let returnType = "::mlir::" # name;
  let convertFromStorage = "$_self";
}

let constBuilderCall = "$0" in
def AnyAttr : _PlainAttr<"Attribute", CPred<"true">, "any attribute">;

class AnyAttrOf<list<Attr> allowedAttrs, string summary = "", string cppType = "::mlir::Attribute",
                string fromStorage = "$_self">
    : Attr<Or<_Each<allowedAttrs>.predicates>,
           _OrElse<summary, !interleave(_Each<allowedAttrs>.summaries, " or ")>.result> {
  list<Attr> allowedAttributes = allowedAttrs;
  let convertFromStorage = fromStorage;
  let returnType = cppType;
}

class AllAttrOf<list<AttrConstraint> constraints>
    : AttrConstraint<And<_Each<constraints>.predicates>, !interleave(_Each<constraints>.summaries, " and ")>;

// Wrappers. Each is stored, read and written as the constraint inside it is.

class _WrappedAttr<Attr inner> : Attr<inner.predicate, inner.summary> {
  let baseAttr = inner;
  let storageType = inner.storageType;
  let returnType = inner.returnType;
  let convertFromStorage = inner.convertFromStorage;
  let constBuilderCall = inner.constBuilderCall;
  let valueType = inner.valueType;
}

class OptionalAttr<Attr attr> : _WrappedAttr<attr> {
  let isOptional = true;
  let returnType = "::std::optional<" # attr.returnType # ">";
  let convertFromStorage = "$_self ? " # returnType # "(" # attr.convertFromStorage # ") : ::std::nullopt";
  let constBuilderCall = ?;
}

// The op stores `val` when it is given nothing.
class DefaultValuedAttr<Attr attr, string val> : _WrappedAttr<attr> { let defaultValue = val; }

// The op stores nothing, and its accessor gives `val`.
class DefaultValuedOptionalAttr<Attr attr, string val> : _WrappedAttr<attr> {
  let defaultValue = val;
  let isOptional = true;
}

class _Quoted<string text> : StrFunc<"\"" # text # "\"">;
class DefaultValuedStrAttr<Attr attr, string val> : DefaultValuedAttr<attr, _Quoted<val>.result>;
class DefaultValuedOptionalStrAttr<Attr attr, string val> : DefaultValuedOptionalAttr<attr, _Quoted<val>.result>;

// `constraints` are tried only on an attribute that `attr` accepts.
class ConfinedAttr<Attr attr, list<AttrConstraint> constraints> : _WrappedAttr<attr> {
  list<AttrConstraint> attrConstraints = constraints;
  let predicate = And<[attr.predicate] # _Each<constraints>.predicates>;
  let summary = attr.summary # !if(!empty(constraints), "", " ") # !interleave(_Each<constraints>.summaries, " and ");
  let defaultValue = attr.defaultValue;
  let isOptional = attr.isOptional;
}

// A value that `b` computes from the op. It is never stored.
class DerivedAttr<code ret, code b, code convert = ""> : Attr<CPred<"true">, "a computed attribute"> {
  code body = b;
  let convertFromStorage = convert;
  let returnType = ret;
}

class DerivedTypeAttr<code body> : DerivedAttr<"::mlir::Type", body, "::mlir::TypeAttr::get($_self)">;

// One exact value.
class ConstantAttr<Attr attribute, string val>
    : AttrConstraint<CPred<"$_self == " # !subst("$0", val, attribute.constBuilderCall)>, "equal to " # val> {
  Attr attr = attribute;
  string value = val;
}

class ConstantStrAttr<Attr attribute, string val> : ConstantAttr<attribute, _Quoted<val>.result>;

def IsNullAttr : AttrConstraint<_TSPred<"$_self === undefined">, "absent">;

#endif
