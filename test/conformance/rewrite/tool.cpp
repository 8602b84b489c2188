// Applies Patterns.td to standard input with MLIR's greedy driver. record.mjs builds and runs it.
#include "mlir/Bytecode/BytecodeOpInterface.h"
#include "mlir/IR/BuiltinOps.h"
#include "mlir/IR/DialectImplementation.h"
#include "mlir/IR/Matchers.h"
#include "mlir/IR/PatternMatch.h"
#include "mlir/Interfaces/ControlFlowInterfaces.h"
#include "mlir/Interfaces/InferTypeOpInterface.h"
#include "mlir/Parser/Parser.h"
#include "mlir/Transforms/GreedyPatternRewriteDriver.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/TypeSwitch.h"
#include "llvm/Support/MemoryBuffer.h"

using namespace mlir;

#include "sensor-dialect-decls.inc"
#include "lab-dialect-decls.inc"
#include "sensor-enum-decls.inc"
#define GET_ATTRDEF_CLASSES
#include "sensor-attrdef-decls.inc"
#define GET_TYPEDEF_CLASSES
#include "sensor-typedef-decls.inc"
#define GET_OP_CLASSES
#include "sensor-op-decls.inc"
#define GET_OP_CLASSES
#include "lab-op-decls.inc"

#include "sensor-dialect-defs.inc"
#include "lab-dialect-defs.inc"
#include "sensor-enum-defs.inc"
#define GET_ATTRDEF_CLASSES
#include "sensor-attrdef-defs.inc"
#define GET_TYPEDEF_CLASSES
#include "sensor-typedef-defs.inc"
#define GET_OP_CLASSES
#include "sensor-op-defs.inc"
#define GET_OP_CLASSES
#include "lab-op-defs.inc"

void sensor::SensorDialect::initialize() {
  addAttributes<FlagsAttr, UnboundAttr, LevelAttr, BiasAttr, PortAttr>();
  addTypes<StreamType>();
  addOperations<ConstantOp, OpenOp, MixOp, WindowOp, TaskOp, DoneOp>();
}

void lab::LabDialect::initialize() {
  addOperations<
#define GET_OP_LIST
#include "lab-op-defs.inc"
      >();
}

// From here to `main`, the twin of hooks.ts.

Operation *lab::LabDialect::materializeConstant(OpBuilder &builder, Attribute value, Type type, Location location) {
  auto number = cast<IntegerAttr>(value);
  return number.getInt() > 12 ? nullptr : ConstOp::create(builder, location, type, number).getOperation();
}

OpFoldResult lab::ConstOp::fold(FoldAdaptor) { return getValueAttr(); }

OpFoldResult lab::AddOp::fold(FoldAdaptor constants) {
  auto lhs = dyn_cast_or_null<IntegerAttr>(constants.getLhs());
  auto rhs = dyn_cast_or_null<IntegerAttr>(constants.getRhs());
  if (lhs && rhs) return IntegerAttr::get(getType(), lhs.getInt() + rhs.getInt());
  return rhs && rhs.getInt() == 0 ? OpFoldResult(getLhs()) : OpFoldResult();
}

SuccessorOperands lab::ForkOp::getSuccessorOperands(unsigned index) {
  return SuccessorOperands(index == 0 ? getLeftMutable() : getRightMutable());
}

static bool isLucky(IntegerAttr factor) { return factor.getInt() % 7 == 0; }
static StringAttr describe(Builder &builder, IntegerAttr factor) {
  return builder.getStringAttr("times " + Twine(factor.getInt()));
}
static Value measure(OpBuilder &builder, Location location, Value input) {
  return lab::AbsOp::create(builder, location, input);
}
static SmallVector<Value> swapped(Value first, Value second) { return {second, first}; }
static void mark(Value value) {
  if (Operation *op = value.getDefiningOp()) op->setAttr("marked", UnitAttr::get(op->getContext()));
}
static LogicalResult loaded(Operation *op, Value &cell) {
  if (isa<lab::LoadOp>(op)) cell = op->getOperand(0);
  return success(isa<lab::LoadOp>(op));
}

#include "patterns.inc"

int main(int argumentCount, char **) {
  MLIRContext context(MLIRContext::Threading::DISABLED);
  context.loadDialect<sensor::SensorDialect, lab::LabDialect>();
  auto input = llvm::MemoryBuffer::getSTDIN();
  auto module = parseSourceString<ModuleOp>((*input)->getBuffer(), &context, "in");
  if (!module) return 1;
  RewritePatternSet patterns(&context);
  populateWithGenerated(patterns);
  GreedyRewriteConfig config;
  config.setUseTopDownTraversal(argumentCount > 1).setRegionSimplificationLevel(GreedySimplifyRegionLevel::Normal);
  if (failed(applyPatternsGreedily(*module, std::move(patterns), config))) return 2;
  module->print(llvm::outs(), OpPrintingFlags().enableDebugInfo().useLocalScope());
}
