// The builtin attributes and locations, and affine maps.

class Attribute {
  template <class Concrete, class Base, class... Rest> using AttrBase = Base;
  MLIRContext *getContext() `$context`;
  Dialect &getDialect() `$.definition.dialect().name`;
  TypeID getTypeID() `$.definition`;
  void print(auto out) { out << *this; }
  // For a memref's layout, which has no class of its own here.
  bool isIdentity() `@isIdentityLayout($)`;
};

class TypedAttr : Attribute {
  Type getType() `$.type`;
};

class UnitAttr : Attribute {
  static UnitAttr get(MLIRContext *context) `@UnitAttr.get($context)`;
};

class IntegerAttr : TypedAttr {
  static IntegerAttr get(Type type, int64_t value) `@wrappedIntegerAttr($type, $value)`;
  static IntegerAttr get(Type type, Widthless value) `@wrappedIntegerAttr($type, $value)`;
  APInt getValue() `@APInt.of($)`;
  int64_t getInt() `@APInt.of($).toInt64()`;
  int64_t getSInt() `@APInt.of($).toInt64()`;
  uint64_t getUInt() `@APInt.of($).toUint64()`;
  APSInt getAPSInt() `$.value`;
};

class BoolAttr : IntegerAttr {
  static BoolAttr get(MLIRContext *context, bool value) `@BoolAttr.get($context, $value)`;
  bool getValue() `$.value !== 0n`;
};

class FloatAttr : TypedAttr {
  static FloatAttr get(Type type, double value) `@floatAttr($type, $value)`;
  static FloatAttr get(FloatType type, APFloat value) `@FloatAttr.get($context, { type: $type, value: $value })`;
  APFloat getValue() `$.value`;
  double getValueAsDouble() `$.value.toNumber()`;
};

class StringAttr : TypedAttr {
  static StringAttr get(MLIRContext *context, Twine value = "") { return withView(StringAttr(`@StringAttr.get($context, { value: $value })`), value); }
  static StringAttr get(Twine value, Type type) `@StringAttr.get($context, { value: $value, type: $type })`;
  operator StringRef() `$.value`;
  StringRef getValue() { return *this; }
  StringRef strref() { return *this; }
  int compare(StringAttr other) { return getValue().compare(other.getValue()); }
};

class TypeAttr : Attribute {
  static TypeAttr get(Type value) `@TypeAttr.get($context, { value: $value })`;
  Type getValue() `$.value`;
};

class SymbolRefAttr : Attribute {
  static FlatSymbolRefAttr get(MLIRContext *context, StringRef name) `@FlatSymbolRefAttr.get($context, $name)`;
  static FlatSymbolRefAttr get(StringAttr name) `@FlatSymbolRefAttr.get($context, $name.value)`;
  static FlatSymbolRefAttr get(Operation *symbol) { return get(SymbolTable::getSymbolName(symbol)); }
  static SymbolRefAttr get(StringAttr root, ArrayRef<FlatSymbolRefAttr> nested) `@SymbolRefAttr.get($context, { rootReference: $root.value, nestedReferences: $nested.map((each) => each.rootReference) })`;
  static SymbolRefAttr get(MLIRContext *context, StringRef root, ArrayRef<FlatSymbolRefAttr> nested) { return get(StringAttr::get(context, root), nested); }
  StringAttr getRootReference() { return StringAttr::get(getContext(), StringRef(`$.rootReference`)); }
  StringAttr getLeafReference() { return StringAttr::get(getContext(), StringRef(`$.leafReference`)); }
  ArrayRef<FlatSymbolRefAttr> getNestedReferences() `$.nestedReferences.map((each) => @FlatSymbolRefAttr.get($context, each))`;
};

class FlatSymbolRefAttr : SymbolRefAttr {
  static FlatSymbolRefAttr get(auto... parts) { return SymbolRefAttr::get(parts...); }
  StringRef getValue() `$.rootReference`;
  StringAttr getAttr() { return getRootReference(); }
};

class ArrayAttr : Attribute {
  static ArrayAttr get(MLIRContext *context, ArrayRef<Attribute> value) `@ArrayAttr.get($context, { value: $value })`;
  operator ArrayRef<Attribute>() `$.value`;
  ArrayRef<Attribute> getValue() `$.value`;
};

class NamedAttribute `value: @NamedAttribute` {
  NamedAttribute(StringRef name, Attribute value) `@namedAttribute($name, $value)`;
  StringAttr getName() { return StringAttr::get(getValue().getContext(), StringRef(`$[0]`)); }
  Attribute getValue() `$[1]`;
  void setValue(Attribute value) { *this = NamedAttribute(getName(), value); }
};

class DictionaryAttr : Attribute {
  static DictionaryAttr get(MLIRContext *context, ArrayRef<NamedAttribute> entries = {}) `@DictionaryAttr.get($context, { value: new Map($entries) })`;
  static DictionaryAttr getWithSorted(MLIRContext *context, ArrayRef<NamedAttribute> entries) { return get(context, entries); }
  operator ArrayRef<NamedAttribute>() `[...$.value]`;
  ArrayRef<NamedAttribute> getValue() `[...$.value]`;
  Nullable<Attribute> get(StringRef name) `$.value.get($name)`;
  optional<NamedAttribute> getNamed(StringRef name) { return contains(name) ? optional<NamedAttribute>(NamedAttribute(name, get(name))) : nullopt; }
  template <class T> auto getAs(StringRef name) { return dyn_cast<T>(get(name)); }
  bool contains(StringRef name) `$.value.has($name)`;
  Size size() `$.value.size`;
  bool empty() `$.value.size === 0`;
};

class AffineMapAttr : Attribute {
  static AffineMapAttr get(AffineMap value) `@AffineMapAttr.get($context, { value: $value })`;
  AffineMap getValue() `$.value`;
  AffineMap getAffineMap() `$.value`;
};

class IntegerSetAttr : Attribute {
  static IntegerSetAttr get(IntegerSet value) `@IntegerSetAttr.get($context, { value: $value })`;
  IntegerSet getValue() `$.value`;
};

class StridedLayoutAttr : Attribute {
  static StridedLayoutAttr get(MLIRContext *context, int64_t offset, ArrayRef<int64_t> strides) `@StridedLayoutAttr.get($context, { offset: $offset, strides: $strides })`;
  int64_t getOffset() `$.offset`;
  ArrayRef<int64_t> getStrides() `$.strides`;
};

class DistinctAttr : Attribute {
  static DistinctAttr create(Attribute referenced) `do @DistinctAttr.create($context, $referenced)`;
  Attribute getReferencedAttr() `$.referencedAttr`;
};

class OpaqueAttr : TypedAttr {
  StringRef getDialectNamespace() `$.dialectNamespace`;
  StringRef getAttrData() `$.attrData`;
};

class DenseArrayAttr : Attribute {
  Rank getSize() `$.numElements`;
  Rank size() `$.numElements`;
  bool empty() `$.numElements === 0`;
  Type getElementType() `$.elementType`;
};

#define EACH_DENSE_ARRAY(X) X(Bool, bool) X(I8, int8_t) X(I16, int16_t) X(I32, int32_t) X(I64, int64_t) X(F32, float) X(F64, double)
#define DENSE_ARRAY(Kind, Element) DENSE_ARRAY_CLASS(Dense##Kind##ArrayAttr, Element)
#define DENSE_ARRAY_CLASS(Name, Element) \
  class Name : DenseArrayAttr { \
    static Name get(MLIRContext *context, ArrayRef<Element> values) `@Name.get($context, $values)`; \
    operator Packed<Element>() `$.values`; \
    void print(AsmPrinter &printer) `$printer.printStripped($)`; \
    static Attribute parse(AsmParser &parser, auto type) `do $parser.parseDenseArray(@Name.elementType($context))`; \
  };
EACH_DENSE_ARRAY(DENSE_ARRAY)

class ElementsAttr : TypedAttr {
  ShapedType getType() `$.type`;
  ShapedType getShapedType() `$.type`;
  Type getElementType() `$.type.elementType`;
  Rank size() `$.numElements`;
  Rank getNumElements() `$.numElements`;
  bool empty() `$.numElements === 0`;
  bool isSplat() { return isa<SplatElementsAttr>(*this); }
  template <class T> ArrayRef<T> getValues() { return elementsOf(*this, static_cast<T *>(nullptr)); }
  template <class T> T getSplatValue() { return getValues<T>()[0]; }
  template <class T> auto value_begin() { return getValues<T>().begin(); }
  template <class T> auto value_end() { return getValues<T>().end(); }
};

// The pointer only chooses the overload.
ArrayRef<APInt> elementsOf(ElementsAttr attr, APInt *) `@APInt.elementsOf($attr)`;
ArrayRef<APFloat> elementsOf(ElementsAttr attr, APFloat *) `@floatElements($attr)`;
ArrayRef<Attribute> elementsOf(ElementsAttr attr, Attribute *) `@attributeElements($attr)`;
ArrayRef<double> elementsOf(ElementsAttr attr, double *) `@floatElements($attr).map((each) => each.toNumber())`;
ArrayRef<float> elementsOf(ElementsAttr attr, float *) `@floatElements($attr).map((each) => each.toNumber())`;
ArrayRef<bool> elementsOf(ElementsAttr attr, bool *) `@integerElements($attr).map(Boolean)`;
#define INTEGER_ELEMENTS(T) \
  ArrayRef<T> elementsOf(ElementsAttr attr, T *) { return map_range(ArrayRef<Widthless>(`@integerElements($attr)`), [](Widthless item) { return T(item.getSExtValue()); }); }
INTEGER_ELEMENTS(int8_t) INTEGER_ELEMENTS(int16_t) INTEGER_ELEMENTS(int32_t) INTEGER_ELEMENTS(int64_t)
INTEGER_ELEMENTS(uint8_t) INTEGER_ELEMENTS(uint16_t) INTEGER_ELEMENTS(uint32_t) INTEGER_ELEMENTS(uint64_t)

#define DENSE_GET(Name, Element) \
  static Name get(ShapedType type, ArrayRef<Element> values) `@Name.get($context, { type: $type, values: $values })`;
#define DENSE_GETS(Name) \
  DENSE_GET(Name, int64_t) DENSE_GET(Name, int32_t) DENSE_GET(Name, bool) DENSE_GET(Name, double) DENSE_GET(Name, float) \
  DENSE_GET(Name, APFloat) DENSE_GET(Name, Widthless)

class DenseElementsAttr : ElementsAttr { DENSE_GETS(DenseElementsAttr) };
class DenseResourceElementsAttr : ElementsAttr {};
class SparseElementsAttr : ElementsAttr {};
class DenseIntOrFPElementsAttr : DenseElementsAttr {};
class DenseStringElementsAttr : DenseElementsAttr {};
class SplatElementsAttr : DenseElementsAttr {};
using DenseTypedElementsAttr = DenseIntOrFPElementsAttr;

class DenseIntElementsAttr : DenseIntOrFPElementsAttr {
  DENSE_GETS(DenseIntElementsAttr)
  operator ArrayRef<APInt>() { return getValues<APInt>(); }
};

class DenseFPElementsAttr : DenseIntOrFPElementsAttr {
  DENSE_GETS(DenseFPElementsAttr)
  operator ArrayRef<APFloat>() { return getValues<APFloat>(); }
};

class Location : Attribute {};
using LocationAttr = Location;
SINGLETON(UnknownLoc, Location)

class FileLineColRange : Location {
  StringAttr getFilename() { return StringAttr::get(getContext(), StringRef(`$.filename`)); }
  unsigned getLine() `$.startLine`;
  unsigned getStartLine() `$.startLine`;
  unsigned getColumn() `$.startColumn`;
  unsigned getStartColumn() `$.startColumn`;
};
class FileLineColLoc : FileLineColRange {};

class NameLoc : Location {
  static NameLoc get(StringAttr name) `@NameLoc.get($context, { name: $name.value })`;
  static NameLoc get(StringAttr name, Location childLoc) `@NameLoc.get($context, { name: $name.value, childLoc: $childLoc })`;
  StringAttr getName() { return StringAttr::get(getContext(), StringRef(`$.name`)); }
  Location getChildLoc() `$.childLoc`;
};

class CallSiteLoc : Location {
  Location getCallee() `$.callee`;
  Location getCaller() `$.caller`;
};

class FusedLoc : Location {
  static Location get(MLIRContext *context, ArrayRef<Location> locations, Nullable<Attribute> metadata = nullptr) `@fuseLocations($context, $locations, $metadata)`;
  ArrayRef<Location> getLocations() `$.locations`;
  Nullable<Attribute> getMetadata() `$.metadata`;
};

class AffineMap {
  static AffineMap getMultiDimIdentityMap(unsigned rank, auto context) `@AffineMap.identity($rank)`;
  Count getNumDims() `$.numDims`;
  Count getNumSymbols() `$.numSymbols`;
  Count getNumInputs() `$.numInputs`;
  Count getNumResults() `$.numResults`;
  bool isIdentity() `$.isIdentity`;
  bool isMinorIdentity() `$.isMinorIdentity`;
  bool isPermutation() `$.isPermutation`;
  bool isEmpty() `$.isEmpty`;
  bool isProjectedPermutation(bool allowsZero = false) `$.isProjectedPermutation($allowsZero)`;
  AffineMap compose(AffineMap inner) `$.compose($inner)`;
  string asText() `String($)`;
  void print(auto out) { out << asText(); }
};

class IntegerSet {
  Count getNumDims() `$.numDims`;
  Count getNumSymbols() `$.numSymbols`;
  Count getNumInputs() `$.numInputs`;
  string asText() `String($)`;
};
