// Builders of types, attributes and ops.

#define INTEGER(Width) \
  IntegerType getI##Width##Type() { return getIntegerType(Width); } \
  IntegerAttr getI##Width##IntegerAttr(int64_t value) { return getIntegerAttr(getIntegerType(Width), value); }
#define DENSE_ARRAY_BUILDER(Kind, Element) \
  auto getDense##Kind##ArrayAttr(ArrayRef<Element> values) { return Dense##Kind##ArrayAttr::get(getContext(), values); }
#define ARRAY(Kind, Element, Make) \
  ArrayAttr get##Kind##ArrayAttr(ArrayRef<Element> values) { return getArrayAttr(map_range(values, [&](Element value) { return Make(value); })); }
#define DENSE_LIST(Name, Container, Element, ElementType) \
  DenseIntElementsAttr Name(ArrayRef<Element> values) { return DenseIntElementsAttr::get(Container::get({int64_t(values.size())}, ElementType()), values); }

// A `Builder` has no insertion point, so its `Context` represents it.
class Builder `entity: @Context` {
  explicit Builder(MLIRContext *context) `$context`;
  explicit Builder(Operation *op) `$op.context`;
  MLIRContext *getContext() `$`;
  Location getUnknownLoc() { return UnknownLoc::get(getContext()); }
  Location getFusedLoc(ArrayRef<Location> locations, Nullable<Attribute> metadata = nullptr) { return FusedLoc::get(getContext(), locations, metadata); }
  template <class T> T getType(auto... parts) { return T::get(getContext(), parts...); }
  template <class T> T getAttr(auto... parts) { return T::get(getContext(), parts...); }

  EACH_FLOAT(FLOAT_BUILDER)
  INTEGER(1) INTEGER(2) INTEGER(4) INTEGER(8) INTEGER(16) INTEGER(32) INTEGER(64)
  IntegerType getIntegerType(unsigned width) { return IntegerType::get(getContext(), width); }
  IntegerType getIntegerType(unsigned width, bool isSigned) { return IntegerType::get(getContext(), width, isSigned ? IntegerType::Signed : IntegerType::Unsigned); }
  IndexType getIndexType() { return IndexType::get(getContext()); }
  NoneType getNoneType() { return NoneType::get(getContext()); }
  FunctionType getFunctionType(ArrayRef<Type> inputs, ArrayRef<Type> results) { return FunctionType::get(getContext(), inputs, results); }
  TupleType getTupleType(ArrayRef<Type> types) { return TupleType::get(getContext(), types); }

  UnitAttr getUnitAttr() { return UnitAttr::get(getContext()); }
  BoolAttr getBoolAttr(bool value) { return BoolAttr::get(getContext(), value); }
  StringAttr getStringAttr(Twine value) { return StringAttr::get(getContext(), value); }
  ArrayAttr getArrayAttr(ArrayRef<Attribute> values) { return ArrayAttr::get(getContext(), values); }
  DictionaryAttr getDictionaryAttr(ArrayRef<NamedAttribute> entries) { return DictionaryAttr::get(getContext(), entries); }
  NamedAttribute getNamedAttr(StringRef name, Attribute value) { return NamedAttribute(name, value); }
  IntegerAttr getIntegerAttr(Type type, auto value) { return IntegerAttr::get(type, value); }
  IntegerAttr getIndexAttr(int64_t value) { return IntegerAttr::get(getIndexType(), value); }
  IntegerAttr getSI32IntegerAttr(int32_t value) { return IntegerAttr::get(getIntegerType(32, true), value); }
  IntegerAttr getUI32IntegerAttr(uint32_t value) { return IntegerAttr::get(getIntegerType(32, false), value); }
  FloatAttr getFloatAttr(Type type, auto value) { return FloatAttr::get(type, value); }
  FloatAttr getF16FloatAttr(float value) { return FloatAttr::get(getF16Type(), value); }
  FloatAttr getF32FloatAttr(float value) { return FloatAttr::get(getF32Type(), value); }
  FloatAttr getF64FloatAttr(double value) { return FloatAttr::get(getF64Type(), value); }
  AffineMap getMultiDimIdentityMap(unsigned rank) `@AffineMap.identity($rank)`;

  EACH_DENSE_ARRAY(DENSE_ARRAY_BUILDER)
  ARRAY(Bool, bool, getBoolAttr) ARRAY(I32, int32_t, getI32IntegerAttr) ARRAY(I64, int64_t, getI64IntegerAttr)
  ARRAY(Index, int64_t, getIndexAttr) ARRAY(F32, float, getF32FloatAttr) ARRAY(F64, double, getF64FloatAttr)
  ARRAY(Str, StringRef, getStringAttr) ARRAY(Type, Type, TypeAttr::get) ARRAY(AffineMap, AffineMap, AffineMapAttr::get)
  DENSE_LIST(getI32TensorAttr, RankedTensorType, int32_t, getI32Type) DENSE_LIST(getI64TensorAttr, RankedTensorType, int64_t, getI64Type)
  DENSE_LIST(getIndexTensorAttr, RankedTensorType, int64_t, getIndexType) DENSE_LIST(getBoolVectorAttr, VectorType, bool, getI1Type)
  DENSE_LIST(getI32VectorAttr, VectorType, int32_t, getI32Type) DENSE_LIST(getI64VectorAttr, VectorType, int64_t, getI64Type)
};

class OpBuilder `entity: @Builder` {
  explicit OpBuilder(MLIRContext *context) `do new @Builder($context)`;
  explicit OpBuilder(Operation *op) `do @Builder.before($op)`;
  operator Builder &() `$.context`;
};
