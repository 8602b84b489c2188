// Compact bytecode for a dialect: derived encodings, versions, and the changes in each version. It works with odsgen's
// prelude and with MLIR's.

#ifndef ODSGEN_BYTECODE_TD
#define ODSGEN_BYTECODE_TD

include "mlir/IR/AttrTypeBase.td"
include "mlir/IR/OpBase.td"

// Stores the dialect's attributes and types field by field, and not as text. MLIR cannot read this encoding.
class DerivedBytecode<Dialect owner> {
  Dialect dialect = owner;
}

// The version that files record, such as "2.0". Each number is stored as a varint.
class DialectVersion<Dialect owner, string number> {
  Dialect dialect = owner;
  string version = number;
}

// A change made in version `since`. Reading an older file applies it, and writing one undoes it. List the changes of
// one version in the order in which they are made.
class BytecodeChange<string since> {
  string version = since;
}

class _OpChange<Op op, string since> : BytecodeChange<since> {
  Op subject = op;
}

class RenamedOp<Op op, string since, string formerMnemonic> : _OpChange<op, since> {
  string from = formerMnemonic;
}

class RenamedAttribute<Op op, string since, string formerName, string newName> : _OpChange<op, since> {
  string from = formerName;
  string to = newName;
}

// `text` is the MLIR of the value that older ops get, such as "false" or "1 : i32". Without it, they get none.
class AddedAttribute<Op op, string since, string newName, string text = ""> : _OpChange<op, since> {
  string name = newName;
  string value = text;
}

class _FieldChange<AttrOrTypeDef definition, string since> : BytecodeChange<since> {
  AttrOrTypeDef subject = definition;
}

class RenamedParameter<AttrOrTypeDef definition, string since, string formerName, string newName>
    : _FieldChange<definition, since> {
  string from = formerName;
  string to = newName;
}

// Older values get the parameter's default.
class AddedParameter<AttrOrTypeDef definition, string since, string newName> : _FieldChange<definition, since> {
  string name = newName;
}

// `order` is how the fields were stored before.
class ReorderedFields<AttrOrTypeDef definition, string since, list<string> order> : _FieldChange<definition, since> {
  list<string> formerOrder = order;
}

#endif
