// The builtin types.

class MLIRContext `entity: @Context` {
  MLIRContext *getContext() { return this; }
  bool allowsUnregisteredDialects() `$.allowUnregisteredDialects`;
  template <class... Dialects> void loadDialect() {}
};

// A dialect is represented by its name.
class Dialect `entity: string` {
  StringRef getNamespace() `$`;
};

class TypeID `object` {};

#define EACH_FLOAT(X) RARE_FLOATS(X) X(BFloat16, BF16) X(Float16, F16) X(Float32, F32) X(Float64, F64)
#define RARE_FLOATS(X) \
  X(Float4E2M1FN, F4E2M1FN) X(Float6E2M3FN, F6E2M3FN) X(Float6E3M2FN, F6E3M2FN) X(Float8E3M4, F8E3M4) \
  X(Float8E4M3, F8E4M3) X(Float8E4M3B11FNUZ, F8E4M3B11FNUZ) X(Float8E4M3FN, F8E4M3FN) X(Float8E4M3FNUZ, F8E4M3FNUZ) \
  X(Float8E5M2, F8E5M2) X(Float8E5M2FNUZ, F8E5M2FNUZ) X(Float8E8M0FNU, F8E8M0FNU) X(FloatTF32, TF32) \
  X(Float8E5M3FNU, F8E5M3FNU) X(Float80, F80) X(Float128, F128)
#define IS_FLOAT(Long, Short) bool is##Short() { return isa<Long##Type>(*this); } bool is##Long() { return isa<Long##Type>(*this); }
#define GET_FLOAT(Long, Short) static Long##Type get##Short(MLIRContext *context) { return Long##Type::get(context); }
#define SINGLETON(Name, Base) class Name : Base { static Name get(MLIRContext *context) `@Name.get($context)`; };
#define FLOAT_CLASS(Long, Short) SINGLETON(Long##Type, FloatType)
#define COMMON_FLOAT(Name, helper) class Name : FloatType { static Name get(MLIRContext *context) `@helper($context)`; };
#define FLOAT_BUILDER(Long, Short) Long##Type get##Short##Type() { return Long##Type::get(getContext()); }

class Type {
  template <class Concrete, class Base, class... Rest> using TypeBase = Base;
  MLIRContext *getContext() `$context`;
  Dialect &getDialect() `$.definition.dialect().name`;
  TypeID getTypeID() `$.definition`;
  void print(auto out) { out << *this; }
  EACH_FLOAT(IS_FLOAT)
  bool isIndex() { return isa<IndexType>(*this); }
  bool isFloat() { return isa<FloatType>(*this); }
  bool isFloat(unsigned width) `@dynCast($, @FloatType)?.width === $width`;
  bool isInteger() `@isInteger($)`;
  bool isInteger(unsigned width) `@isInteger($, $width)`;
  bool isSignlessInteger() `@isSignlessInteger($)`;
  bool isSignlessInteger(unsigned width) `@isSignlessInteger($, $width)`;
  bool isSignedInteger() `@isInteger($, undefined, "signed")`;
  bool isSignedInteger(unsigned width) `@isInteger($, $width, "signed")`;
  bool isUnsignedInteger() `@isInteger($, undefined, "unsigned")`;
  bool isUnsignedInteger(unsigned width) `@isInteger($, $width, "unsigned")`;
  bool isIntOrIndex() { return isa<IntegerType, IndexType>(*this); }
  bool isIntOrFloat() { return isa<IntegerType, FloatType>(*this); }
  bool isIntOrIndexOrFloat() { return isa<IntegerType, IndexType, FloatType>(*this); }
  bool isSignlessIntOrIndex() `@isSignlessOr($, @IndexType)`;
  bool isSignlessIntOrFloat() `@isSignlessOr($, @FloatType)`;
  bool isSignlessIntOrIndexOrFloat() `@isSignlessOr($, @IndexType, @FloatType)`;
  Count getIntOrFloatBitWidth() `@bitWidthOf($)`;
};

class IntegerType : Type {
  using SignednessSemantics = Signedness;
  static constexpr Signedness Signless `"signless"`;
  static constexpr Signedness Signed `"signed"`;
  static constexpr Signedness Unsigned `"unsigned"`;
  static constexpr unsigned kMaxWidth = (1 << 24) - 1;
  static IntegerType get(MLIRContext *context, unsigned width) { return signlessType(context, width); }
  static IntegerType get(MLIRContext *context, unsigned width, Signedness signedness) `@IntegerType.get($context, { width: $width, signedness: $signedness })`;
  Count getWidth() `$.width`;
  Signedness getSignedness() `$.signedness`;
  bool isSignless() `$.signedness === "signless"`;
  bool isSigned() `$.signedness === "signed"`;
  bool isUnsigned() `$.signedness === "unsigned"`;
};

class IndexType : Type {
  static IndexType get(MLIRContext *context) `@index($context)`;
  static constexpr unsigned kInternalStorageBitWidth = 64;
};

class NoneType : Type {
  static NoneType get(MLIRContext *context) `@none($context)`;
};

class FloatType : Type {
  EACH_FLOAT(GET_FLOAT)
  Count getWidth() `$.width`;
  Count getFPMantissaWidth() `$.format.precision`;
  const fltSemantics &getFloatSemantics() `$.format`;
};
RARE_FLOATS(FLOAT_CLASS)
COMMON_FLOAT(BFloat16Type, bf16) COMMON_FLOAT(Float16Type, f16) COMMON_FLOAT(Float32Type, f32) COMMON_FLOAT(Float64Type, f64)

class ComplexType : Type {
  static ComplexType get(Type elementType) `@ComplexType.get($context, { elementType: $elementType })`;
  Type getElementType() `$.elementType`;
};

#define SIGNATURE(Name) \
  class Name : Type { \
    static Name get(MLIRContext *context, ArrayRef<Type> inputs, ArrayRef<Type> results) `@Name.get($context, { inputs: $inputs, results: $results })`; \
    Name clone(ArrayRef<Type> inputs, ArrayRef<Type> results) { return get(getContext(), inputs, results); } \
    ArrayRef<Type> getInputs() `$.inputs`; \
    ArrayRef<Type> getResults() `$.results`; \
    Count getNumInputs() `$.inputs.length`; \
    Count getNumResults() `$.results.length`; \
    Type getInput(Position index) `@itemAt($.inputs, $index)`; \
    Type getResult(Position index) `@itemAt($.results, $index)`; \
  };
SIGNATURE(FunctionType)
SIGNATURE(GraphType)

class TupleType : Type {
  static TupleType get(MLIRContext *context, ArrayRef<Type> types = {}) `@TupleType.get($context, { types: $types })`;
  operator ArrayRef<Type>() `$.types`;
  ArrayRef<Type> getTypes() `$.types`;
  Type getType(Position index) `@itemAt($.types, $index)`;
  void getFlattenedTypes(SmallVector<Type> &types) `@append($types, @flattenedTypes($))`;
};

class OpaqueType : Type {
  static OpaqueType get(StringRef dialectNamespace, StringRef typeData) `@OpaqueType.get($context, { dialectNamespace: $dialectNamespace, typeData: $typeData })`;
  StringRef getDialectNamespace() `$.dialectNamespace`;
  StringRef getTypeData() `$.typeData`;
};

class ShapedType : Type {
  static constexpr int64_t kDynamic `@DYNAMIC`;
  static bool isDynamic(int64_t size) `$size === @DYNAMIC`;
  static bool isStatic(int64_t size) `$size !== @DYNAMIC`;
  static bool isDynamicShape(ArrayRef<int64_t> shape) `$shape.includes(@DYNAMIC)`;
  static bool isStaticShape(ArrayRef<int64_t> shape) `!$shape.includes(@DYNAMIC)`;
  static int64_t getNumElements(ArrayRef<int64_t> shape) { return product_of(shape); }
  Type getElementType() `$.elementType`;
  Count getElementTypeBitWidth() `@bitWidthOf($.elementType)`;
  ArrayRef<int64_t> getShape() `$.shape`;
  Rank getRank() `$.rank`;
  bool hasRank() `$.hasRank`;
  int64_t getNumElements() `@int64($.numElements)`;
  Size getNumDynamicDims() `$.numDynamicDims`;
  Count getDynamicDimIndex(Position index) { return count(getShape().take_front(index), kDynamic); }
  int64_t getDimSize(Position index) `@itemAt($.shape, $index)`;
  bool isDynamicDim(Position index) { return isDynamic(getDimSize(index)); }
  bool isStaticDim(Position index) { return isStatic(getDimSize(index)); }
  bool hasStaticShape() `$.hasStaticShape`;
  bool hasStaticShape(ArrayRef<int64_t> shape) { return hasStaticShape() && getShape() == shape; }
  ShapedType cloneWith(optional<ArrayRef<int64_t>> shape, Type elementType) `$.cloneWith($shape, $elementType)`;
  ShapedType clone(Type elementType) `$.cloneWith(undefined, $elementType)`;
  ShapedType clone(ArrayRef<int64_t> shape) `$.cloneWith($shape, $.elementType)`;
  ShapedType clone(ArrayRef<int64_t> shape, Type elementType) `$.cloneWith($shape, $elementType)`;
};

class TensorType : ShapedType {};

class RankedTensorType : TensorType {
  static RankedTensorType get(ArrayRef<int64_t> shape, Type elementType) `@RankedTensorType.get($context, { shape: $shape, elementType: $elementType })`;
  static RankedTensorType get(ArrayRef<int64_t> shape, Type elementType, Nullable<Attribute> encoding) `@RankedTensorType.get($context, { shape: $shape, elementType: $elementType, encoding: $encoding })`;
  Nullable<Attribute> getEncoding() `$.encoding`;
  RankedTensorType cloneWithEncoding(Nullable<Attribute> encoding) { return get(getShape(), getElementType(), encoding); }
  RankedTensorType dropEncoding() { return get(getShape(), getElementType()); }
};

class UnrankedTensorType : TensorType {
  static UnrankedTensorType get(Type elementType) `@UnrankedTensorType.get($context, { elementType: $elementType })`;
};

class BaseMemRefType : ShapedType {
  Nullable<Attribute> getMemorySpace() `$.memorySpace`;
  unsigned getMemorySpaceAsInt() `Number(@dynCast($.memorySpace, @IntegerAttr)?.value ?? 0)`;
};

class MemRefType : BaseMemRefType {
  static MemRefType get(ArrayRef<int64_t> shape, Type elementType) `@MemRefType.get($context, { shape: $shape, elementType: $elementType })`;
  static MemRefType get(ArrayRef<int64_t> shape, Type elementType, Nullable<Attribute> layout, Nullable<Attribute> memorySpace = nullptr) `@MemRefType.get($context, { shape: $shape, elementType: $elementType, layout: $layout, memorySpace: $memorySpace })`;
  bool isStrided() `@isStrided($)`;
  Attribute getLayout() `@layoutOrIdentity($)`;
};

class UnrankedMemRefType : BaseMemRefType {
  static UnrankedMemRefType get(Type elementType, Nullable<Attribute> memorySpace) `@UnrankedMemRefType.get($context, { elementType: $elementType, memorySpace: $memorySpace })`;
};

class VectorType : ShapedType {
  static VectorType get(ArrayRef<int64_t> shape, Type elementType) `@VectorType.get($context, { shape: $shape, elementType: $elementType })`;
  static VectorType get(ArrayRef<int64_t> shape, Type elementType, ArrayRef<bool> scalableDims) `@vectorOf($shape, $elementType, $scalableDims)`;
  bool isScalable() `$.isScalable`;
  ArrayRef<bool> getScalableDims() `$.scalableDims`;
  Size getNumScalableDims() `$.scalableDims.filter(Boolean).length`;
  bool allDimsScalable() `$.isScalable && !$.scalableDims.includes(false)`;
  Nullable<VectorType> scaleElementBitwidth(unsigned factor) `@scaleElementWidth($, $factor)`;

  struct Builder `@VectorBuilder` {
    Builder(VectorType type) `new @VectorBuilder($type.shape, $type.elementType, $type.scalableDims)`;
    Builder(ArrayRef<int64_t> shape, Type elementType, ArrayRef<bool> scalableDims = {}) `new @VectorBuilder($shape, $elementType, $scalableDims)`;
    operator VectorType() const `$.build()`;
    Builder &setShape(ArrayRef<int64_t> shape, ArrayRef<bool> scalableDims = {}) `do $.setShape($shape, $scalableDims)`;
    Builder &setElementType(Type elementType) `do $.setElementType($elementType)`;
    Builder &setDim(Position index, int64_t size) `do $.setDim($index, $size)`;
    Builder &dropDim(Position index) `do $.dropDim($index)`;
  };
};

class FixedVectorType : VectorType {};
class ScalableVectorType : VectorType {};

using TypeRange = ArrayRef<Type>;

Type getElementTypeOrSelf(Type type) `@elementTypeOrSelf($type)`;
Type getElementTypeOrSelf(Value value) `@elementTypeOrSelf($value.type)`;
Type getElementTypeOrSelf(TypedAttr attr) `@elementTypeOrSelf($attr.type)`;
ArrayRef<Type> getFlattenedTypes(TupleType tuple) `@flattenedTypes($tuple)`;
LogicalResult verifyCompatibleShape(Type first, Type second) `@shapesAgree($first, $second)`;
LogicalResult verifyCompatibleShape(ArrayRef<int64_t> first, ArrayRef<int64_t> second) `@shapesAgree($first, $second)`;
LogicalResult verifyCompatibleShapes(ArrayRef<Type> first, ArrayRef<Type> second) `@sameItems($first, $second, @shapesAgree)`;
LogicalResult verifyCompatibleShapes(ArrayRef<Type> types) `@shapesAreCompatible($types, true)`;
bool isStrided(MemRefType type) `@isStrided($type)`;
bool isOpaqueTypeWithName(Type type, StringRef dialect, StringRef name) `@sameValue(@dynCast($type, @OpaqueType)?.parameterValues, [$dialect, $name])`;

namespace OpTrait::util {
Nullable<Type> getBroadcastedType(Type first, Type second) `@broadcastType($first, $second)`;
}
