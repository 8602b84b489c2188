// Ops, values, blocks and regions.

using ValueRange = ArrayRef<Value>;
using OperandRange = ArrayRef<Value>;
using ResultRange = ArrayRef<Value>;
using BlockRange = ArrayRef<Block *>;
using SuccessorRange = ArrayRef<Block *>;
using RegionRange = ArrayRef<Region *>;
using operand_range = OperandRange;
using result_range = ResultRange;
using operand_iterator = Cursor<Value>;

class Value {
  MLIRContext *getContext() `$context`;
  Type getType() `$.type`;
  void setType(Type type) `$.type = $type`;
  Location getLoc() `$.location`;
  Nullable<Operation *> getDefiningOp() `$.definingOp`;
  template <class T> auto getDefiningOp() { return dyn_cast<T>(getDefiningOp()); }
  Nullable<Block *> getParentBlock() `$.parentBlock`;
  Nullable<Region *> getParentRegion() `$.parentBlock?.parentRegion`;
  bool hasOneUse() `$.hasOneUse`;
  bool use_empty() `!$.isUsed`;
  Count getNumUses() `$.uses.length`;
  ArrayRef<OpOperand> getUses() `$.uses`;
  ArrayRef<Operation *> getUsers() `$.uses.map((each) => each.owner)`;
  auto user_begin() { return getUsers().begin(); }
  auto use_begin() { return getUses().begin(); }
  string asText() `String($)`;
};

template <class T> class TypedValue `@Value<%T>` : Value {
  T getType() `$.type`;
};
namespace detail { template <class T> using TypedValue = ::mlir::TypedValue<T>; }

class OpResult : Value {
  Operation *getOwner() `$.owner`;
  Count getResultNumber() `$.index`;
};

class BlockArgument : Value {
  Block *getOwner() `$.owner`;
  Count getArgNumber() `$.index`;
  void setLoc(Location location) `$.location = $location`;
};

class OpOperand `entity: @Use` {
  Value get() `$.value`;
  Operation *getOwner() `$.owner`;
  Count getOperandNumber() `$.index`;
};

class OperationName `value: @OpInfo` {
  OperationName(StringRef name, MLIRContext *context) `@opInfoNamed($context, $name)`;
  operator StringRef() `$.name`;
  MLIRContext *getContext() `$context`;
  StringRef getStringRef() `$.name`;
  StringAttr getIdentifier() { return StringAttr::get(getContext(), getStringRef()); }
  StringRef getDialectNamespace() `$.dialectName`;
  StringRef stripDialect() `$.name.slice($.dialectName.length + 1)`;
  Nullable<Dialect *> getDialect() `$context.getDialect($.dialectName)?.name`;
  bool isRegistered() `$.definition !== undefined`;
  bool operator==(OperationName other) `$ === $other`;
  string asText() `$.name`;
};

#define PARTS(Noun, noun, Item) \
  ArrayRef<Item> get##Noun##s() `$.noun`; \
  Count getNum##Noun##s() `$.noun.length`; \
  Item get##Noun(Position index = 0) `@itemAt($.noun, $index)`;

class Operation `entity:` {
  using operand_range = OperandRange;
  using result_range = ResultRange;
  using operand_type_range = TypeRange;
  using result_type_range = TypeRange;
  PARTS(Operand, operands, Value) PARTS(Result, results, OpResult) PARTS(Region, regions, Region *) PARTS(Successor, successors, Block *)
  ArrayRef<OpResult> getOpResults() `$.results`;
  OpResult getOpResult(Position index) `@itemAt($.results, $index)`;
  ArrayRef<Type> getOperandTypes() `@typesOf($.operands)`;
  ArrayRef<Type> getResultTypes() `@typesOf($.results)`;
  auto operand_begin() { return getOperands().begin(); }
  auto operand_end() { return getOperands().end(); }
  auto result_begin() { return getResults().begin(); }
  auto result_end() { return getResults().end(); }
  auto operand_type_begin() { return getOperandTypes().begin(); }
  auto operand_type_end() { return getOperandTypes().end(); }
  auto result_type_begin() { return getResultTypes().begin(); }
  auto result_type_end() { return getResultTypes().end(); }
  void setOperand(Position index, Value value) `$.setOperand($index, $value)`;
  void setOperands(ArrayRef<Value> values) `$.setOperands($values)`;

  Operation *getOperation() { return this; }
  MLIRContext *getContext() `$context`;
  Location getLoc() `$.location`;
  void setLoc(Location location) `$.location = $location`;
  OperationName getName() { return withView(OperationName(`$.info`), StringRef(`$.name`)); }
  bool isRegistered() `$.info.definition !== undefined`;
  Nullable<Dialect *> getDialect() { return getName().getDialect(); }
  Nullable<Operation *> getParentOp() `$.parentOp`;
  Nullable<Region *> getParentRegion() `$.parentRegion`;
  Nullable<Block *> getBlock() `$.parentBlock`;
  Nullable<Operation *> getNextNode() `$.nextOp`;
  Nullable<Operation *> getPrevNode() `$.previousOp`;
  template <class T> Nullable<T> getParentOfType() `$.findParent(#T)`;
  bool isAncestor(Nullable<Operation *> other) `$.isAncestorOf($other)`;
  bool isProperAncestor(Operation *other) `$.isAncestorOf($other.parentOp)`;
  bool isBeforeInBlock(Operation *other) `$.isBeforeInBlock($other)`;
  bool use_empty() `$.results.every((each) => !each.isUsed)`;
  bool hasOneUse() { return getUses().size() == 1; }
  ArrayRef<OpOperand> getUses() `$.results.flatMap((each) => each.uses)`;
  ArrayRef<Operation *> getUsers() { return map_range(getUses(), [](OpOperand &use) { return use.getOwner(); }); }
  // For an op that has one block in each region.
  Block *getBody(Position index = 0) `@itemAt($.regions, $index).entryBlock`;
  Region &getBodyRegion(Position index = 0) `@itemAt($.regions, $index)`;

  Nullable<Attribute> getAttr(StringRef name) `$.getAttribute($name)`;
  Nullable<Attribute> getDiscardableAttr(StringRef name) `$.attributes.get($name)`;
  bool hasAttr(StringRef name) `$.getAttribute($name) !== undefined`;
  template <class T> auto getAttrOfType(StringRef name) { return dyn_cast<T>(getAttr(name)); }
  template <class T> bool hasAttrOfType(StringRef name) { return isa<T>(getAttr(name)); }
  ArrayRef<NamedAttribute> getAttrs() `@allAttributes($)`;
  ArrayRef<NamedAttribute> getDiscardableAttrs() `[...$.attributes]`;
  DictionaryAttr getAttrDictionary() { return DictionaryAttr::get(getContext(), getAttrs()); }
  DictionaryAttr getDiscardableAttrDictionary() { return DictionaryAttr::get(getContext(), getDiscardableAttrs()); }
  void setAttr(StringRef name, Nullable<Attribute> value) `$.setAttribute($name, $value)`;
  void setDiscardableAttr(StringRef name, Attribute value) `$.setAttribute($name, $value)`;
  Nullable<Attribute> removeAttr(StringRef name) `do @removeAttribute($, $name)`;

  InFlightDiagnostic emitOpError(Twine text = "") { return diagnostic("@opError($, $message)", text); }
  InFlightDiagnostic emitError(Twine text = "") { return diagnostic("@errorAt($.location, $message)", text); }
  DebugStream &emitWarning(Twine text = "") `undefined`;
  DebugStream &emitRemark(Twine text = "") `undefined`;
};
using OpState = Operation;

class ModuleOp : Operation {
  static StringRef getOperationName() { return "builtin.module"; }
};
class UnrealizedConversionCastOp : Operation {};

#define ARGUMENTS \
  PARTS(Argument, arguments, BlockArgument) \
  ArrayRef<Type> getArgumentTypes() `@typesOf($.arguments)`; \
  bool args_empty() `$.arguments.length === 0`; \
  auto args_begin() { return getArguments().begin(); } \
  auto args_end() { return getArguments().end(); } \
  Nullable<Operation *> getParentOp() `$.parentOp`; \
  MLIRContext *getContext() `$context`;

class Block `entity:` {
  Block() `do new @Block($context)`;
  ARGUMENTS
  PARTS(Successor, successors, Block *)
  operator ArrayRef<Operation *>() `$.ops`;
  ArrayRef<Operation *> getOperations() `$.ops`;
  template <class T> ArrayRef<T> getOps() `@instancesOf($.ops, #T)`;
  ArrayRef<Operation *> without_terminator() `@opsBeforeTerminator($)`;
  bool empty() `$.firstOp === undefined`;
  Operation &front() `@present($.firstOp)`;
  Operation &back() `@present($.lastOp)`;
  Nullable<Operation *> getTerminator() `$.lastOp`;
  Nullable<Region *> getParent() `$.parentRegion`;
  bool isEntryBlock() `$.isEntryBlock`;
  bool hasNoPredecessors() `$.predecessors.length === 0`;
  BlockArgument addArgument(Type type, Location location) `do $.addArgument($type, $location)`;
  void addArguments(ArrayRef<Type> types, ArrayRef<Location> locations) { for (auto [type, location] : zip(types, locations)) addArgument(type, location); }
  void push_back(Operation *op) `$.insert($op)`;
};

class Region `entity:` {
  Region() `do new @Region($context)`;
  ARGUMENTS
  operator ArrayRef<Block *>() `$.blocks`;
  ArrayRef<Block *> getBlocks() `$.blocks`;
  ArrayRef<Operation *> getOps() `$.blocks.flatMap((each) => each.ops)`;
  template <class T> ArrayRef<T> getOps() { auto ops = getOps(); return `@instancesOf($ops, #T)`; }
  auto op_begin() { return getOps().begin(); }
  auto op_end() { return getOps().end(); }
  bool empty() `$.isEmpty`;
  bool hasOneBlock() `$.blocks.length === 1`;
  Block &front() `$.entryBlock`;
  Location getLoc() `@present($.parentOp).location`;
  Nullable<Region *> getParentRegion() `$.parentOp?.parentRegion`;
  bool isAncestor(Nullable<Region *> other) `$.isAncestorOf($other)`;
  Block &emplaceBlock() `do $.addBlock()`;
  void push_back(Block *block) `$.insert($block)`;
  void takeBody(Region &other) `@takeBlocks($, $other)`;
  BlockArgument addArgument(Type type, Location location) { return front().addArgument(type, location); }
  Region *get() { return this; }
  Region *release() { return this; }
};

class SymbolTable `entity: @Operation` {
  static StringRef getSymbolAttrName() { return "sym_name"; }
  static StringRef getVisibilityAttrName() { return "sym_visibility"; }
  static StringAttr getSymbolName(Operation *symbol) { return cast<StringAttr>(symbol->getAttr("sym_name")); }
};
