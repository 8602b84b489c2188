// What a TypeScript snippet in a definition may name without importing it. A test checks this against the runtime's
// exports.

export const wordSet = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

export const RUNTIME_VALUES: ReadonlySet<string> = wordSet(`
  AffineMap AffineMapAttr ArrayAttr Attribute BFloat16Type BaseMemRefType Block BlockArgument BoolAttr Builder
  CallSiteLoc ComplexType DYNAMIC DenseArrayAttr DenseBoolArrayAttr DenseElementsAttr DenseF32ArrayAttr
  DenseF64ArrayAttr DenseFPElementsAttr DenseI16ArrayAttr DenseI32ArrayAttr DenseI64ArrayAttr DenseI8ArrayAttr
  DenseIntElementsAttr DenseIntOrFPElementsAttr DenseResourceElementsAttr DenseStringElementsAttr DictionaryAttr
  DistinctAttr ElementsAttr FileLineColLoc FileLineColRange FlatSymbolRefAttr Float128Type Float16Type Float32Type
  Float4E2M1FNType Float64Type Float6E2M3FNType Float6E3M2FNType Float80Type Float8E3M4Type Float8E4M3B11FNUZType
  Float8E4M3FNType Float8E4M3FNUZType Float8E4M3Type Float8E5M2FNUZType Float8E5M2Type Float8E8M0FNUType FloatAttr
  Float8E5M3FNUType FloatTF32Type FloatType FloatValue FunctionType FusedLoc GraphType IndexType IntegerAttr IntegerSet IntegerSetAttr
  IntegerType Location MemRefType ModuleOp NameLoc NoneType OpResult OpaqueAttr OpaqueType Operation RankedTensorType
  Region ShapedType SparseElementsAttr SplatElementsAttr StridedLayoutAttr StringAttr SymbolRefAttr TensorType
  TupleType Type TypeAttr TypedAttr UnitAttr UnknownLoc UnrankedMemRefType UnrankedTensorType Value VectorType
  bf16 bitWidthOf broadcastType cast denseArray dynCast elementTypeOrSelf f16 f32 f64 floatFormats i1 i16 i32 i64 i8 index invalid
  isInteger isSignlessInteger isa none present sameValue signednessOf sortedByKey typesOf withElementType
  castValue flattenedTypes floatAttr integerAttr integerElements isIdentityLayout isPowerOfTwo isStrided itemAt nonZero
  scaleElementWidth shapesAgree signedValueOf unsignedValueOf withItem`);

export const RUNTIME_TYPES: ReadonlySet<string> = wordSet("Context FloatFormat Signedness SourcePosition");
