// Reads a program from each line of its input, and prints 1 for one that parses and verifies, and 0 for any other.
#include "mlir/Bytecode/BytecodeOpInterface.h"
#include "mlir/Dialect/Traits.h"
#include "mlir/IR/Builders.h"
#include "mlir/IR/BuiltinOps.h"
#include "mlir/IR/DialectImplementation.h"
#include "mlir/IR/IntegerSet.h"
#include "mlir/IR/OpImplementation.h"
#include "mlir/IR/TypeUtilities.h"
#include "mlir/Interfaces/ControlFlowInterfaces.h"
#include "mlir/Interfaces/DerivedAttributeOpInterface.h"
#include "mlir/Interfaces/InferTypeOpInterface.h"
#include "mlir/Interfaces/LoopLikeInterface.h"
#include "mlir/Interfaces/SideEffectInterfaces.h"
#include "mlir/Interfaces/ViewLikeInterface.h"
#include "mlir/Parser/Parser.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/TypeSwitch.h"
#include <iostream>

using namespace mlir;

namespace k {
template <typename Op> struct SameOperandsShape : OpTrait::TraitBase<Op, SameOperandsShape> {};
} // namespace k

#include "dialect-decls.inc"
#include "enum-decls.inc"
#include "type-interface-decls.inc"
#include "attr-interface-decls.inc"
#define GET_TYPEDEF_CLASSES
#include "typedef-decls.inc"
#define GET_ATTRDEF_CLASSES
#include "attrdef-decls.inc"
#define GET_OP_CLASSES
#include "op-decls.inc"

#include "dialect-defs.inc"
#include "enum-defs.inc"
#define GET_TYPEDEF_CLASSES
#include "typedef-defs.inc"
#define GET_ATTRDEF_CLASSES
#include "attrdef-defs.inc"
#define GET_OP_CLASSES
#include "op-defs.inc"

void k::K::initialize() {
#define GET_TYPEDEF_LIST
  addTypes<
#include "typedef-defs.inc"
      >();
#define GET_ATTRDEF_LIST
  addAttributes<
#include "attrdef-defs.inc"
      >();
#define GET_OP_LIST
  addOperations<
#include "op-defs.inc"
      >();
}

int main() {
  MLIRContext context(MLIRContext::Threading::DISABLED);
  context.loadDialect<k::K>();
  context.allowUnregisteredDialects();
  context.printOpOnDiagnostic(false);
  ScopedDiagnosticHandler silence(&context, [](Diagnostic &) { return success(); });
  for (std::string program; std::getline(std::cin, program);)
    std::cout << bool(parseSourceString<ModuleOp>(program, &context)) << std::flush;
}
