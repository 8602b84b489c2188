// Defining ops. Including this file brings in all of the basic language.

#ifndef ODSGEN_PRELUDE_OP_BASE_TD
#define ODSGEN_PRELUDE_OP_BASE_TD

include "mlir/IR/Interfaces.td"
include "mlir/IR/Properties.td"
include "mlir/IR/detail/OpTraits.td"
include "mlir/IR/detail/TypeRelations.td"

// Regions.

def region;

class Region<Pred condition, string descr = ""> : RegionConstraint<condition, descr>;
class VariadicRegion<Region region> : Region<region.predicate, region.summary>;
def AnyRegion : Region<CPred<"true">, "any region">;

class _BlockCount<string operator, int count, string words>
    : Region<_TSPred<"$_self.blocks.length " # operator # " " # count>,
             "a region of " # count # !if(!eq(count, 1), " block", " blocks") # words>;

class SizedRegion<int numBlocks> : _BlockCount<"===", numBlocks, ""> { int blocks = numBlocks; }
class MinSizedRegion<int numBlocks> : _BlockCount<">=", numBlocks, " or more">;
class MaxSizedRegion<int numBlocks> : _BlockCount<"<=", numBlocks, " or fewer">;

// Successors.

def successor;

class Successor<Pred condition, string descr = ""> : SuccessorConstraint<condition, descr>;
class VariadicSuccessor<Successor successor> : Successor<successor.predicate, successor.summary>;
def AnySuccessor : Successor<?, "any block">;

// An argument or a result with a description or effects: `Arg<AnyMemRef, "the source", [MemRead]>`.

class OpVariableDecorator;

class OpVariable<Constraint varConstraint, string desc = "", list<OpVariableDecorator> varDecorators = []> {
  Constraint constraint = varConstraint;
  list<OpVariableDecorator> decorators = varDecorators;
  string summary = desc;
}

class Arg<Constraint constraint, string desc = "", list<OpVariableDecorator> decorators = []>
    : OpVariable<constraint, desc, decorators>;
class Res<Constraint constraint, string desc = "", list<OpVariableDecorator> decorators = []>
    : OpVariable<constraint, desc, decorators>;

// The op.

class OpBuilder<dag p, code b = ""> {
  dag dagParams = p;
  code body = b;
}
class DeprecatedOpBuilder<string reason, dag p, code b = ""> : OpBuilder<p, b>, CppDeprecated<reason>;

// A heading that gathers ops in a dialect's documentation.
class OpDocGroup {
  string summary;
  string description;
}

class Op<Dialect dialect, string mnemonic, list<Trait> props = []> {
  Dialect opDialect = dialect;
  string opName = mnemonic;
  list<Trait> traits = props;
  string cppNamespace = dialect.cppNamespace;

  string summary = "";
  string description = "";
  OpDocGroup opDocGroup = ?;

  // Its parts. `arguments` has operands, attributes and properties, in any order.
  dag arguments = (ins);
  dag results = (outs);
  dag regions = (region);
  dag successors = (successor);

  // Its custom syntax: a format or a pair of hooks. With neither it has only the generic form.
  string assemblyFormat = ?;
  bit hasCustomAssemblyFormat = false;

  // Hooks. The first verifier runs before the op's regions are verified, and the second after.
  bit hasVerifier = false;
  bit hasRegionVerifier = false;
  bit hasFolder = false;
  bit hasCanonicalizer = false;
  bit hasCanonicalizeMethod = false;
  bit useCustomPropertiesEncoding = false;

  list<OpBuilder> builders = ?;
  bit skipDefaultBuilders = false;

  // Members of a C++ implementation's class.
  code extraClassDeclaration = ?;
  code extraClassDefinition = ?;
}

// Mix-ins that set one field of an op.
class Arguments<dag args> { dag arguments = args; }
class Results<dag rets> { dag results = rets; }

#endif
