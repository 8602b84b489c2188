// C++, and the TypeScript that it becomes in the scope of scope.ts.

export const predicates = [
  [
    "::llvm::isa<::mlir::VectorType>($_self) && ::llvm::cast<::mlir::ShapedType>($_self).getRank() == 2",
    "type instanceof VectorType && type.rank === 2",
  ],
  ["isa<VectorType>($_self) && (isa<VectorType>($_self) || $_self.isF32())", "type instanceof VectorType"],
  [
    "(isa<VectorType>(type) || isa<TensorType>(type)) && (isa<VectorType>(type) || type.hasTrait<::mlir::ValueSemantics>())",
    '(type instanceof VectorType || type instanceof TensorType) && (isa(type, VectorType) || type.hasTrait("ValueSemantics"))',
  ],
  [
    "isa<ShapedType>(type) && [](Type elementType) { return elementType.isSignlessInteger(32); }(cast<ShapedType>(type).getElementType())",
    "type instanceof ShapedType && isSignlessInteger(type.elementType, 32)",
  ],
  [
    "[](Type t) { return t.isBF16() || t.isUnsignedInteger(); }(cast<ShapedType>(type).getElementType())",
    'compute(type)\nexport function compute(type: Type): boolean {\n  const t = cast(type, ShapedType).elementType;\n  return t instanceof BFloat16Type || isInteger(t, undefined, "unsigned");\n}',
  ],
  [
    "type.isa<IntegerType, IndexType>() and not type.isIndex()",
    "isa(type, IntegerType, IndexType) && !(type instanceof IndexType)",
  ],
  [
    "isa<demo::StorageTypeInterface>(type) || isa<Other::LayoutInterface>(attr)",
    'type.hasTrait("StorageTypeInterface") || attr.hasTrait("LayoutInterface")',
  ],
  [
    "$_op.getNumOperands() > 1 && $_op->getOperand(0).getType() == getElementTypeOrSelf($lhs)",
    "op.operands.length > 1 && itemAt(op.operands, 0).type === elementTypeOrSelf(lhs.type)",
  ],
  ["!$mask || $mask.getType() == type", "mask === undefined || mask.type === type"],
  ["$_op.getParentOp()->hasTrait<OpTrait::SymbolTable>()", 'present(op.parentOp).hasTrait("SymbolTable")'],
  ["llvm::hasNItemsOrLess(region, 1)", "region.blocks.length <= 1"],
  [
    "llvm::all_of(cast<ArrayAttr>($attr), [&](Attribute attr) { return attr && (isa<StringAttr>(attr)); })",
    "cast(attr, ArrayAttr).value.every((attr2: Attribute) => attr2 instanceof StringAttr)",
  ],
  [
    "llvm::any_of($inputs.getTypes(), [&](Type type) { return type == $_self; })",
    "typesOf(inputs).some((type2: Type) => type2 === type)",
  ],
  [
    "llvm::all_of(cast<DenseI64ArrayAttr>(attr).asArrayRef(), [](auto v) { return v >= 0; })",
    "[...cast(attr, DenseI64ArrayAttr).values].every((v: bigint) => v >= 0n)",
  ],
  [
    "cast<DenseI32ArrayAttr>(attr).asArrayRef() == shape",
    "equal([...cast(attr, DenseI32ArrayAttr).values].map((item) => BigInt(item)), shape)",
  ],
  [
    "cast<VectorType>(type).getShape() == ArrayRef<int64_t>({8, ShapedType::kDynamic})",
    "equal(cast(type, VectorType).shape, [8n, DYNAMIC])",
  ],
  [
    "llvm::is_contained({16, 32}, cast<IntegerAttr>(attr).getInt())",
    "[16n, 32n].includes(APInt.of(cast(attr, IntegerAttr)).toInt64())",
  ],
  [
    "!llvm::is_contained(cast<VectorType>(type).getScalableDims().drop_back(), true)",
    "!cast(type, VectorType).scalableDims.slice(0, -1).includes(true)",
  ],
  [
    "std::adjacent_find(std::begin(shape), shape.end()) == std::end(shape)",
    "Cursor.findPair(shape, (item: bigint, item2: bigint) => item === item2).index === Cursor.atEnd(shape).index",
  ],
  ["llvm::is_sorted(shape)", "isSorted(shape, (item: bigint, item2: bigint) => item < item2)"],
  [
    "std::equal_to<>()(cast<FunctionType>(type).getInputs(), $inputs.getType())",
    "equal(cast(type, FunctionType).inputs, typesOf(inputs))",
  ],
  ["!cast<IntegerAttr>(attr).getValue().isNegative()", "!(APInt.of(cast(attr, IntegerAttr)).signed < 0n)"],
  [
    "cast<IntegerAttr>(attr).getValue().eq(APInt(8, 255))",
    "APInt.of(cast(attr, IntegerAttr)).unsigned === new APInt(8, 255n).unsigned",
  ],
  [
    "!(cast<IntegerAttr>(attr).getValue().getZExtValue() & (~(1u | 2u)))",
    "(APInt.of(cast(attr, IntegerAttr)).toUint64() & 4294967292n) === 0n",
  ],
  ["attr == ((true) ? $_builder.getUnitAttr() : nullptr)", "attr === UnitAttr.get(context)"],
  ["(count == 1 || count == 2) && count != 3", "(count === 1 || count === 2) && !equal(count, 3)"],
  ["edge == Edge::Rising || edge == ::demo::Edge::Both", 'edge === "rising" || edge === "both"'],
  [
    "llvm::is_contained({Edge::Rising, Edge::Both}, cast<EdgeAttr>(attr).getValue())",
    '["rising", "both"].includes(Edge.fromAttr(cast(attr, Edge.attr)))',
  ],
  [
    "bitEnumContainsAny(flags, Flags::A | Flags::B) && flags != Flags::A",
    "(Number(Flags.toInteger(flags)) & 3) !== 0 && Number(Flags.toInteger(flags)) !== 1",
  ],
  [
    "cast<StreamType>(type).isWide() && cast<StreamType>(type).asVector()",
    "cast(type, StreamType).width > 32 && dynCast(cast(type, StreamType).elementType, VectorType) !== undefined",
  ],
  ["cast<StreamType>(type).isPacked()", "StreamType_isPacked(cast(type, StreamType))"],
  ["cast<MemRefType>(type).getLayout().isIdentity()", "isIdentityLayout(layoutOrIdentity(cast(type, MemRefType)))"],
  ['text.starts_with("a\\"" "b") && !text.empty()', 'text.startsWith("a\\"b") && text !== ""'],
  [
    '@ts<bool>{ `${$text}$type` === "$type" }@ && @ts<int>{ 1 + @cpp{ count }@ }@ * 2 > 1',
    '`${text}$type` === "$type" && Math.imul(1 + count, 2) > 1',
  ],
  [
    "isa<quant::QuantizedType>(type) && cast<quant::QuantizedType>(type).getStorageTypeIntegralWidth() == 8",
    "isQuantizedType(type) && QuantizedType_getStorageTypeIntegralWidth(type) === 8n",
  ],
  [
    "hw::type_isa<IntegerType>(type) && hw::type_cast<IntegerType>(type).getWidth() == 1",
    "type_isa_IntegerType(type) && type_cast_IntegerType(type).width === 1",
  ],
  [
    "llvm::all_of(inputs.getTypes(), llvm::IsaPred<IndexType>) && llvm::none_of(shape, ShapedType::isDynamic)",
    "typesOf(inputs).every((item: Type) => item instanceof IndexType) && !shape.some((item: bigint) => item === DYNAMIC)",
  ],
  [
    "llvm::all_of(cast<DenseIntElementsAttr>(attr).getValues<int64_t>(), [](int64_t v) { return v > 0; })",
    "integerElements(cast(attr, DenseIntElementsAttr)).map((item: bigint) => int64(item)).every((v: bigint) => v > 0n)",
  ],
  ["succeeded(verifyCompatibleShape(type, lhs.getType()))", "shapesAgree(type, lhs.type)"],
  ["cast<IntegerAttr>(attr).getValue().getBitWidth() <= 64", "APInt.of(cast(attr, IntegerAttr)).width <= 64"],
  ["op.getName() == ModuleOp::getOperationName()", 'op.name === "builtin.module"'],
  [
    "cast<gpu::MatrixType>(type).getElementType().isF16() || isa<IndexType>(pointee(type))",
    "isa(MatrixType_getElementType(type), Float16Type) || isa(pointee(type), IndexType)",
  ],
  [
    "isa<FixedVectorType>(type) && cast<VectorType>(type).getRank() == 1",
    "type instanceof FixedVectorType && type.rank === 1",
  ],
];

/** With the C++ type that is expected. */
export const values = [
  [
    "{op.operand_begin() + 1, std::next(op.operand_begin(), count)}",
    "ValueRange",
    "between(new Cursor(op.operands, 0).moved(1), new Cursor(op.operands, 0).moved(count))",
  ],
  ["llvm::drop_begin(shape, 2)", "ArrayRef<int64_t>", "shape.slice(2)"],
  [
    "cast<ArrayAttr>(attr).getAsValueRange<StringAttr>()",
    "ArrayRef<StringRef>",
    "cast(attr, ArrayAttr).value.map((item: Attribute) => cast(item, StringAttr).value)",
  ],
  ["lhs", "TypedValue<VectorType>", "castValue(lhs, VectorType)"],
  ["gpu::TokenType::get($_builder.getContext())", "Type", "TokenType_get(context)"],
  ["size / 2 + count * -1", "int64_t", "int64(size / 2n + BigInt(uint32(Math.imul(count, -1))))"],
  ["count / 2 - (count - 1)", "unsigned", "uint32(Math.trunc(count / 2) - (count - 1))"],
  ["size % shape[0]", "int64_t", "size % nonZero(itemAt(shape, 0))"],
  ["static_cast<uint64_t>(-1)", "uint64_t", "18446744073709551615n"],
  ["(int32_t)size", "int", "int32(size)"],
  ["1 << 4 | 010", "int64_t", "24n"],
  ["{}", "ArrayRef<int64_t>", "[]"],
  ["{}", "std::optional<int>", "undefined"],
  ["{1, count}", "SmallVector<int64_t, 4>", "[1n, BigInt(count)]"],
  ["StringAttr()", "std::optional<StringAttr>", "undefined"],
  ["::llvm::SmallVector<Unknown>()", "ArrayRef<Type>", "[]"],
  ["Falling", "Edge", '"falling"'],
  ["Flags::A | Flags::B", "Flags", 'Flags.normalize(["a", "b"])'],
  ["Flags()", "Flags", "Flags.normalize([])"],
  ["count ? std::optional<int>(1) : std::nullopt", "std::optional<int>", "Boolean(count) ? 1 : undefined"],
  [
    "$_builder.getIntegerAttr($_builder.getIntegerType(16, /*isSigned=*/true), count)",
    "Attribute",
    'wrappedIntegerAttr(IntegerType.get(context, { width: 16, signedness: "signed" }), BigInt(count))',
  ],
  ["$_builder.getFloatAttr($_builder.getF32Type(), 0.5)", "Attribute", "floatAttr(f32(context), 0.5)"],
  [
    "$_builder.getI64ArrayAttr(shape)",
    "Attribute",
    "ArrayAttr.get(context, { value: shape.map((value: bigint) => wrappedIntegerAttr(i64(context), value)) })",
  ],
  ["$_builder.getDenseI32ArrayAttr({1, 2})", "Attribute", "DenseI32ArrayAttr.get(context, [1, 2])"],
  ["$_builder.getDictionaryAttr({})", "Attribute", "DictionaryAttr.get(context, { value: new Map([]) })"],
  [
    "DenseElementsAttr::get(RankedTensorType::get({}, $_builder.getF64Type()), ::llvm::ArrayRef(1.5))",
    "Attribute",
    "DenseElementsAttr.get(context, { type: RankedTensorType.get(context, { shape: [], elementType: f64(context) }), values: [1.5] })",
  ],
  ["$_builder.getType<StreamType>(type)", "Type", "StreamType.get(context, { elementType: type })"],
  ["StreamType::getDefault($_ctxt)", "Type", "StreamType.get(context, { elementType: none(context), width: 8 })"],
  ["EdgeAttr::get($_builder.getContext(), Edge::Both)", "Attribute", 'Edge.toAttr(context, "both")'],
  [
    "VectorType::get({cast<VectorType>(type).getShape()[0] / 4}, IntegerType::get(type.getContext(), 32));",
    "Type",
    "VectorType.get(context, { shape: [itemAt(cast(type, VectorType).shape, 0) / 4n], elementType: i32(context) })",
  ],
  [
    "VectorType(VectorType::Builder(cast<VectorType>(type)).setDim(0, 16))",
    "Type",
    "compute(type)\nexport function compute(type: Type): Type {\n  const type2 = cast(type, VectorType);\n  return new VectorBuilder(type2.shape, type2.elementType, type2.scalableDims).setDim(0, 16n).build();\n}",
  ],
  ["SmallVector<Type, 2>(size, type)", "TypeRange", "filled<Type>(Number(uint64(size)), type)"],
  ["::getI1SameShape(cast<VectorType>(type))", "Type", "getI1SameShape(cast(type, VectorType))"],
  [
    "[&]() -> VectorType { auto v = cast<VectorType>(type); VectorType::Builder b(v); if (v.getRank() == 0) { static constexpr int64_t s[] = {2}; return b.setShape(s); } return v; }()",
    "Type",
    "compute(type)\nexport function compute(type: Type): Type {\n  const v = cast(type, VectorType);\n  const b = new VectorBuilder(v.shape, v.elementType, v.scalableDims);\n  if (v.rank === 0) {\n    const s: bigint[] = [2n];\n    return b.setShape(s, []).build();\n  }\n  return v;\n}",
  ],
];

export const refusals = [
  ["isa<Missing>($lhs)", "the class 'Missing' is not known"],
  ["type.frobnicate()", "mlir::Type has no known member 'frobnicate'"],
  ["unknown(type).size() == 1", "the function 'unknown' is not known, and nor is the type of its result"],
  ["$nothing", "'$nothing' means nothing here"],
  ["size / 0", "it divides by zero"],
  ["a +", "the C++ ends too soon"],
  ["type == attr", "cannot compare mlir::Type with mlir::Attribute"],
  ["std::rotate(shape)", "the function 'std::rotate' is not known"],
  ["cast<StreamType>(type).constructor()", "demo::StreamType has no known member 'constructor'"],
  ["@ts<>{ 1 }@.size()", "the TypeScript needs a C++ type to be used here"],
];
