// Defining interfaces: methods that ops, attributes or types of many dialects share.

#ifndef ODSGEN_PRELUDE_INTERFACES_TD
#define ODSGEN_PRELUDE_INTERFACES_TD

include "mlir/IR/AttrTypeBase.td"

// An implementer cannot override `methodBody`, but may override `defaultImplementation`.
class InterfaceMethod<string desc, string retTy, string methodName, dag args = (ins), code methodBody = [{}],
                      code defaultImplementation = [{}]> {
  string name = methodName;
  string description = desc;
  dag arguments = args;
  string returnType = retTy;
  code body = methodBody;
  code defaultBody = defaultImplementation;
}

class StaticInterfaceMethod<string desc, string retTy, string methodName, dag args = (ins), code methodBody = [{}],
                            code defaultImplementation = [{}]>
    : InterfaceMethod<desc, retTy, methodName, args, methodBody, defaultImplementation>;

class Interface<string name, list<Interface> baseInterfacesArg = []> {
  string cppInterfaceName = name;
  string cppNamespace = "";
  string description = "";
  list<Interface> baseInterfaces = baseInterfacesArg;
  list<InterfaceMethod> methods = [];

  // Members of a C++ implementation's classes.
  code extraClassDeclaration = "";
  code extraSharedClassDeclaration = "";
  code extraClassOf = "";
}

// An interface is also a trait: a definition lists it to implement it.
class InterfaceTrait<string name> : NativeTrait<name # "::Trait", ""> {
  let cppNamespace = "";
  code extraTraitClassDeclaration = "";
}

class OpInterfaceTrait<string name, code verifyBody = [{}], list<Trait> traits = []> : InterfaceTrait<name> {
  list<Trait> dependentTraits = traits;
  // A check on every implementer, and whether it waits until the op's regions are verified.
  code verify = verifyBody;
  bit verifyWithRegions = false;
}

class OpInterface<string name, list<Interface> baseInterfaces = []>
    : Interface<name, baseInterfaces>, OpInterfaceTrait<name>;
class DialectInterface<string name, list<Interface> baseInterfaces = []>
    : Interface<name, baseInterfaces>, OpInterfaceTrait<name>;

// An attribute or type interface is a constraint as well.

class _Qualified<string namespace, string name> : StrFunc<!if(!empty(namespace), name, namespace # "::" # name)>;

class AttrInterface<string name, list<Interface> baseInterfaces = []>
    : Interface<name, baseInterfaces>, InterfaceTrait<name>, Attr<?, "an attribute that implements " # name> {
  defvar qualified = _Qualified<cppNamespace, name>.result;
  let predicate = _IsCppClass<qualified>;
  let storageType = qualified;
  let returnType = storageType;
  let convertFromStorage = "$_self";
}

class TypeInterface<string name, list<Interface> baseInterfaces = []>
    : Interface<name, baseInterfaces>, InterfaceTrait<name>, Type<?, "a type that implements " # name> {
  defvar qualified = _Qualified<cppNamespace, name>.result;
  let predicate = _IsCppClass<qualified>;
  let cppType = qualified;
}

// List one of these in place of an interface to write its methods yourself: those without a default, and those named in
// `overridenMethods`.

class DeclareInterfaceMethods<list<string> overridenMethods = []> {
  list<string> alwaysOverriddenMethods = overridenMethods;
}

// Comes last among a class's parents, so that its fields win.
class _Redeclares<Interface original> {
  string cppNamespace = original.cppNamespace;
  string description = original.description;
  list<InterfaceMethod> methods = original.methods;
}

class DeclareOpInterfaceMethods<OpInterface interface, list<string> overridenMethods = []>
    : DeclareInterfaceMethods<overridenMethods>, OpInterface<interface.cppInterfaceName, interface.baseInterfaces>,
      _Redeclares<interface>;
class DeclareAttrInterfaceMethods<AttrInterface interface, list<string> overridenMethods = []>
    : DeclareInterfaceMethods<overridenMethods>, AttrInterface<interface.cppInterfaceName, interface.baseInterfaces>,
      _Redeclares<interface>;
class DeclareTypeInterfaceMethods<TypeInterface interface, list<string> overridenMethods = []>
    : DeclareInterfaceMethods<overridenMethods>, TypeInterface<interface.cppInterfaceName, interface.baseInterfaces>,
      _Redeclares<interface>;

// Constraints that also accept an implementation which C++ attaches later.

class _Implements<Interface interface> : _TSPred<"$_self.hasTrait(\"" # interface.cppInterfaceName # "\")">;

class HasPromiseOrImplementsTypeInterface<TypeInterface interface> : _Implements<interface>;
class PromisedTypeInterface<TypeInterface interface> : TypeConstraint<_Implements<interface>, interface.summary>;
class PromisedAttrInterface<AttrInterface interface> : AttrConstraint<_Implements<interface>, interface.summary>;

#endif
