// Seeded random C++ over the API that the translator knows, as member functions of one op.
import { createHash } from "node:crypto";

const COUNT = 1200;

/** The op's attributes, each with its values in the ops that the functions are called on. "" leaves it out. */
const ATTRIBUTES = {
  "I32Attr:$i32": "0 1 -1 2147483647 -2147483648 37".split(" ").map((n) => `${n} : i32`),
  "UI32Attr:$u32": "0 4294967295 1 2147483648 7 4000000000".split(" ").map((n) => `${n} : ui32`),
  "SI32Attr:$s32": "-4 0 -2147483648 -1 2147483647 9".split(" ").map((n) => `${n} : si32`),
  "I64Attr:$i64": "-5 0 9223372036854775807 -9223372036854775808 4294967296 3".split(" "),
  "SI64Attr:$s64": "0 -1 -9223372036854775808 9007199254740993 -7 2".split(" ").map((n) => `${n} : si64`),
  "UI64Attr:$u64": "18446744073709551615 0 1 9223372036854775808 5 64".split(" ").map((n) => `${n} : ui64`),
  "I16Attr:$i16": "-1 0 32767 -32768 3 256".split(" ").map((n) => `${n} : i16`),
  "SI8Attr:$s8": "-128 127 -1 0 5 -6".split(" ").map((n) => `${n} : si8`),
  "I1Attr:$i1": "true false true false true false".split(" "),
  "I8Attr:$i8": "255 0 -128 127 1 16".split(" ").map((n) => `${n} : i8`),
  "IndexAttr:$index": "-1 0 4 9223372036854775807 -9223372036854775808 65".split(" ").map((n) => `${n} : index`),
  "F32Attr:$f32": "-0.0 0.1 0x7FC00000 1.0e+30 -2.5 16777216.0".split(" ").map((n) => `${n} : f32`),
  "F64Attr:$f64": "0.0 -0.0 0.1 0x7FF8000000000000 -7.75 4294967296.5".split(" ").map((n) => `${n} : f64`),
  "OptionalAttr<I32Attr>:$maybe": ["", "0 : i32", "-1 : i32", "", "5 : i32", "2147483647 : i32"],
  "OptionalAttr<SI64Attr>:$perhaps": ["", "", "0 : si64", "-3 : si64", "8 : si64", ""],
  'DefaultValuedOptionalAttr<I32Attr, "-2">:$usual': ["", "1 : i32", "", "-9 : i32", "", "0 : i32"],
  "StrAttr:$text": ['""', '"a"', '"12"', '"é-x"', '"-7"', '"ab,c"'],
  "DenseI32ArrayAttr:$small": ["", ": 0", ": -4, 8", ": 1, 1, 2", ": -2147483648, -1", ": 3, 2, 1"].map(
    (list) => `array<i32${list}>`,
  ),
  "DenseI64ArrayAttr:$large": [": 1", "", ": -1, 0", ": 9223372036854775807, 2", ": 2, 2", ": 5, -5, 7"].map(
    (list) => `array<i64${list}>`,
  ),
  "AnyIntElementsAttr:$dense": ["[0, -7]", "255", "[1, 2]", "-128", "0", "[127, -1]"].map(
    (list) => `dense<${list}> : tensor<2xi8>`,
  ),
  "Mode:$mode": "0 1 200 1 0 200".split(" ").map((n) => `${n} : i32`),
  "Flags:$flags": "0 1 2 3 2147483648 2147483651".split(" ").map((n) => `${n} : i32`),
};
const SHAPES = ["f32", "0xi1", "?x3xi8", "2x3x4xf16", "1xi64", "?x?xi32"];

const LEAVES = {
  integer: `0 1 2 3 7 -1 -4 31 255 1u 8u 0x7FFFFFFF 0x80000000 0xFFFFFFFFu 4294967296 1LL -3LL 1ull 'a' INT32_MIN INT64_MAX
    UINT64_MAX std::numeric_limits<int16_t>::min() ShapedType::kDynamic getI32() getU32() getS32() getI64() getS64() getU64()
    getI16() getS8() getI8() getI1() getUsual() getI32Attr().getInt() getI1Attr().getInt() getU32Attr().getUInt()
    getS8Attr().getSInt() getSmall().size() getLarge().size() getText().size() getText().find('-') shaped().getRank()
    shaped().getShape().size() shaped().getNumDynamicDims() shaped().getElementTypeBitWidth() getDense().getNumElements()
    getOperation()->getNumOperands() getOperation()->getNumRegions() getDense().getValues<int8_t>()[1]
    getDense().getValues<uint8_t>()[0] static_cast<unsigned>(getMode()) static_cast<int>(getFlags()) sizeof(int64_t)`,
  float: `0.0 -0.0 0.1 0.1f 1.5f 2.0 1e30 16777217.0 -3.25 getF32().convertToFloat() getF64().convertToDouble()
    getF32Attr().getValueAsDouble() std::numeric_limits<float>::max()`,
  bool: `true false getI1() getMaybe().has_value() getText().empty() getSmall().empty() shaped().hasStaticShape()
    getF64().isNegative() getF32().isZero() getF64().isNaN() (getMode()==Mode::Far) (getMode()<Mode::Far)
    bitEnumContainsAny(getFlags(),Flags::A|Flags::Top) bitEnumContainsAll(getFlags(),Flags::A|Flags::B)
    ((getFlags()&~Flags::A)==Flags::B) (getMaybe()==std::nullopt) static_cast<bool>(getPerhaps())`,
  bits8:
    "getI8Attr().getValue() getS8Attr().getValue() APInt(8,255) APInt(8,-128,true) APInt::getZero(8) getDense().getValues<APInt>()[1]",
  bits64:
    "getIndex() getI64Attr().getValue() getU64Attr().getValue() APInt(64,3) APInt::getAllOnes(64) APInt::getSignedMinValue(64)",
  optional: "getMaybe() getPerhaps() std::optional<int>() std::optional<int64_t>(0)",
  apFloat: "getF64() APFloat(0.0) APFloat(-0.0) APFloat(0.1)",
  text: 'getText() StringRef("") StringRef("a") StringRef("-12")',
  list: "getSmall() getLarge() shaped().getShape()",
};

const orders = "== != < <= > >=".split(" ");
const forms = (text) => text.trim().split(/\s*\n\s*/);
const bitForms = (b) => ({
  own: forms(`(%${b} + %${b})\n(%${b} - %${b})\n(%${b} * %${b})\n(%${b} & %${b})\n(%${b} ^ %${b})\n(-%${b})\n(~%${b})\n%${b}.abs()
    %${b}.lshr(3)\n%${b}.ashr(2)\n%${b}.shl(7)\n(%${b} + 1)\n%${b}.udiv(%${b})\n%${b}.srem(%${b})`),
  integer:
    "getSExtValue getZExtValue getLimitedValue getBitWidth getActiveBits getSignificantBits popcount countr_zero logBase2"
      .split(" ")
      .map((name) => `%${b}.${name}()`),
  bool: [
    ..."isNegative isZero isOne isAllOnes isPowerOf2 isStrictlyPositive isMinSignedValue"
      .split(" ")
      .map((name) => `%${b}.${name}()`),
    ..."ult ule ugt uge slt sle sgt sge"
      .split(" ")
      .flatMap((name) => [`%${b}.${name}(%${b})`, `%${b}.${name}(int64_t(%integer))`]),
    ...forms(`(%${b} == %${b})\n(%${b} == uint64_t(%integer))\n(%${b} != 255)\n%${b}.isIntN(7)\n%${b}.isSignedIntN(7)`),
  ],
});
const [narrow, wide] = [bitForms("bits8"), bitForms("bits64")];
const CASTS = "int8_t uint8_t int16_t uint16_t int unsigned int64_t uint64_t size_t".split(" ");

/** `%kind` stands for any expression of that kind, and `%type` for an integer type. */
const FORMS = {
  integer: [
    ..."+ + + - - - * * / / % % & | ^".split(" ").map((operator) => `(%integer ${operator} %integer)`),
    ...forms(`(%integer << (%integer & 31))\n(%integer >> (%integer & 31))\n(%integer >> 7)\n(- %integer)\n(~%integer)\n(%bool + %integer)
      static_cast<%type>(%integer)\n((%type)%integer)\nstatic_cast<%type>(%float)\n(%bool ? %integer : %integer)\n%optional.value_or(%integer)
      std::max<%type>(%integer, %integer)\nllvm::Log2_32(%integer)\nllvm::Log2_64_Ceil(%integer)\nllvm::count(%list, %integer)
      std::accumulate(getSmall().begin(), getSmall().end(), %integer)\n%text.compare(%text)\n%text.substr(%integer).size()
      [&] { %type n = %integer; n += %integer; n *= %integer; return n; }()
      [&] { %type n = %integer; auto before = n--; n /= %integer; return n + before; }()
      [&] { %type sum = 0; for (auto item : %list) sum += item * %integer; return sum; }()
      [&] { %type last = 9; auto list = %list; for (size_t i = 0; i < list.size(); ++i) last = list[i] - i; return last; }()
      [&] { %type n = %integer; auto bump = [](auto &target, int by) { target -= by; }; bump(n, %integer); return n; }()
      [&] { SmallVector<%type> a{1, 2}; auto b = a; b.push_back(%integer); for (auto &item : b) item <<= 7; return a.back() + b.back(); }()
      [&] { %type n = 0; return %text.getAsInteger(10, n) ? 99 : n; }()`),
    ...narrow.integer.slice(0, 5),
    ...wide.integer,
  ],
  float: [
    ..."+ - * /".split(" ").flatMap((operator) => [`(%float ${operator} %float)`, `(%float ${operator} %integer)`]),
    ...forms(`(- %float)\nstatic_cast<float>(%float)\nstatic_cast<double>(%integer)\nstatic_cast<float>(%integer)\n(%bool ? %float : %integer)
      std::abs(%float)\nstd::min<double>(%float, %float)\n[&] { float x = %float; x += %float; return x; }()`),
  ],
  bool: [
    ...orders.flatMap((order) =>
      forms(`(%integer ${order} %integer)\n(%integer ${order} %integer)\n(%float ${order} %float)
      (%optional ${order} %integer)\n(%integer ${order} %optional)\n(%optional ${order} %optional)\n(%apFloat ${order} %apFloat)\n(%text ${order} %text)`),
    ),
    ...forms(`(%bool && %bool)\n(%bool || %bool)\n(!%integer)\n(!%float)\n(%float == %integer)\nllvm::isPowerOf2_32(%integer)
      llvm::isPowerOf2_64(%integer)\nllvm::isInt<8>(%integer)\nllvm::isUInt<32>(%integer)\nllvm::is_contained(%list, %integer)
      llvm::is_contained({1, -1, 255}, %integer)\nllvm::all_of(%list, [&](%type item) { return item < %integer; })\nllvm::is_sorted(%list)
      llvm::all_equal(%list)\nllvm::equal(%list, %list)\n%text.starts_with(%text)\n%apFloat.isExactlyValue(%float)
      [&] { %type r = %integer % 2; return r == 0; }()`),
    ...narrow.bool,
    ...wide.bool,
  ],
  bits8: [...narrow.own, "%bits64.trunc(8)"],
  bits64: [...wide.own, "%bits8.sext(64)", "%bits8.zext(64)"],
  text: ["%text.take_front(1)", "%text.split(',').second", '%text.ltrim("-")'],
};

const RESULTS = [
  ["int64_t", "integer"],
  ["uint64_t", "integer"],
  ["int64_t", "integer"],
  ["bool", "bool"],
  ["bool", "bool"],
  ["double", "float"],
];

function draw() {
  let state = 11;
  const below = (limit) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const pick = (items) => items[below(items.length)];
  const expression = (kind, depth) => {
    if (kind === "type") return pick(CASTS);
    if (depth === 0 || !FORMS[kind]) return pick(LEAVES[kind].split(/\s+/));
    return pick(FORMS[kind]).replace(/%([a-z]\w+)/g, (_, inner) => expression(inner, below(depth)));
  };
  return Array.from({ length: COUNT }, (_, index) => {
    const [type, kind] = pick(RESULTS);
    return { name: `e${index}`, type, source: expression(kind, 1 + below(3)) };
  });
}

export const expressions = draw();

export const definitions = `include "mlir/IR/OpBase.td"
include "mlir/IR/EnumAttr.td"
def Probe : Dialect { let name = "probe"; let cppNamespace = "::probe"; }
let cppNamespace = "::probe" in {
  def Mode : I32EnumAttr<"Mode", "", [I32EnumAttrCase<"Off", 0>, I32EnumAttrCase<"On", 1>, I32EnumAttrCase<"Far", 200>]>;
  def Flags : I32BitEnumAttr<"Flags", "", [I32BitEnumAttrCaseNone<"None">, I32BitEnumAttrCaseBit<"A", 0>,
                                           I32BitEnumAttrCaseBit<"B", 1>, I32BitEnumAttrCaseBit<"Top", 31>]>;
}
def AskOp : Op<Probe, "ask"> {
  let arguments = (ins ${Object.keys(ATTRIBUTES).join(", ")});
  let results = (outs AnyRankedTensor:$out);
  let extraClassDeclaration = [{
    ShapedType shaped() { return cast<ShapedType>(getOut().getType()); }
${expressions.map(({ name, type, source }) => `    ${type} ${name}() { return ${source}; }`).join("\n")}
  }];
}
`;

export const program = SHAPES.map((shape, index) => {
  const given = Object.entries(ATTRIBUTES).filter(([, values]) => values[index] !== "");
  const properties = given.map(([declared, values]) => `${declared.split("$")[1]} = ${values[index]}`);
  return `"probe.ask"() <{${properties.join(", ")}}> : () -> tensor<${shape}>`;
}).join("\n");

export const digest = createHash("sha256")
  .update(definitions + program)
  .digest("hex")
  .slice(0, 16);
