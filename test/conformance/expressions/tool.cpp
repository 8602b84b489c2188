// Prints what each function of the op gives for each op on standard input. `?` is for what C++ leaves undefined.
#include <csetjmp>
#include <csignal>
#include <cstdio>
#include <iostream>
#include <numeric>
#include <sstream>

#include "llvm/ADT/StringExtras.h"
#include "mlir/Bytecode/BytecodeOpInterface.h"
#include "mlir/IR/Builders.h"
#include "mlir/IR/BuiltinOps.h"
#include "mlir/IR/OpImplementation.h"
#include "mlir/Parser/Parser.h"

using namespace mlir;

#include "dialect-decls.inc"
#include "enum-decls.inc"
#define GET_OP_CLASSES
#include "op-decls.inc"
#include "dialect-defs.inc"
#include "enum-defs.inc"
#define GET_OP_CLASSES
#include "op-defs.inc"

void probe::Probe::initialize() { addOperations<probe::AskOp>(); }

static sigjmp_buf escape;

static void show(bool value) { std::printf(value ? " true" : " false"); }
static void show(int64_t value) { std::printf(" %ld", value); }
static void show(uint64_t value) { std::printf(" %lu", value); }
static void show(double value) { std::printf(" %.17g", value); }

template <class Result> static void ask(ModuleOp module, Result (probe::AskOp::*function)()) {
  for (auto op : module.getOps<probe::AskOp>()) {
    if (sigsetjmp(escape, 1) == 0) show((op.*function)());
    else std::printf(" ?");
  }
  std::printf("\n");
}

int main() {
  // The sanitizer traps, and LLVM's assertions abort.
  for (int number : {SIGILL, SIGABRT, SIGFPE}) std::signal(number, [](int) { siglongjmp(escape, 1); });
  MLIRContext context(MLIRContext::Threading::DISABLED);
  context.loadDialect<probe::Probe>();
  std::stringstream text;
  text << std::cin.rdbuf();
  auto module = parseSourceString<ModuleOp>(text.str(), &context);
  if (!module) return 1;
#include "calls.inc"
}
