// Integers and floats of any width, and arithmetic helpers.

#define LIMITS(N, Least, Most, UnsignedMost) \
  constexpr int##N##_t INT##N##_MIN = Least; \
  constexpr int##N##_t INT##N##_MAX = Most; \
  constexpr uint##N##_t UINT##N##_MAX = UnsignedMost;
LIMITS(8, -128, 127, 255)
LIMITS(16, -32768, 32767, 65535)
LIMITS(32, -2147483648, 2147483647, 4294967295)
LIMITS(64, 1ull << 63, 9223372036854775807, ~0ull)
constexpr int INT_MIN = INT32_MIN;
constexpr int INT_MAX = INT32_MAX;
constexpr unsigned UINT_MAX = UINT32_MAX;
constexpr size_t SIZE_MAX = UINT64_MAX;
constexpr int CHAR_BIT = 8;

#define ORDERED(Name, Operator) \
  bool s##Name(APInt other) `$.signed Operator $other.signed`; \
  bool u##Name(APInt other) `$.unsigned Operator $other.unsigned`; \
  bool s##Name(int64_t other) `$.signed Operator $other`; \
  bool u##Name(uint64_t other) `$.unsigned Operator $other`;
#define WRAPPING(Operator) \
  APInt operator Operator(APInt other) `$.with($.unsigned Operator $other.unsigned)`; \
  APInt operator Operator(uint64_t other) `$.with($.unsigned Operator $other)`;

class APInt `value:` {
  APInt() `new @APInt(1, 0n)`;
  APInt(unsigned width, uint64_t value, bool isSigned = false, bool truncates = false) {
    Widthless bits = isSigned ? Widthless(int64_t(value)) : Widthless(value);
    return `new @APInt($width, $bits)`;
  }
  APInt(unsigned width, ArrayRef<uint64_t> words) `@APInt.fromWords($width, $words)`;
  APInt(unsigned width, StringRef digits, uint8_t radix) `@APInt.parse($width, $digits, $radix)`;
  static APInt getZero(unsigned width) `new @APInt($width, 0n)`;
  static APInt getAllOnes(unsigned width) `new @APInt($width, -1n)`;
  static APInt getMinValue(unsigned width) `new @APInt($width, 0n)`;
  static APInt getMaxValue(unsigned width) `new @APInt($width, -1n)`;
  static APInt getSignedMinValue(unsigned width) `new @APInt($width, 1n << BigInt($width - 1))`;
  static APInt getSignedMaxValue(unsigned width) `new @APInt($width, (1n << BigInt($width - 1)) - 1n)`;
  static APInt getOneBitSet(unsigned width, unsigned bit) `new @APInt($width, 1n << BigInt($bit))`;
  static APInt getLowBitsSet(unsigned width, unsigned count) `new @APInt($width, (1n << BigInt($count)) - 1n)`;
  static bool isSameValue(APInt a, APInt b) `$a.unsigned === $b.unsigned`;
  operator Widthless() `$.signed`;

  Count getBitWidth() `$.width`;
  int64_t getSExtValue() `$.toInt64()`;
  uint64_t getZExtValue() `$.toUint64()`;
  optional<int64_t> trySExtValue() { return isSignedIntN(64) ? optional<int64_t>(getSExtValue()) : nullopt; }
  optional<uint64_t> tryZExtValue() { return isIntN(64) ? optional<uint64_t>(getZExtValue()) : nullopt; }
  uint64_t getLimitedValue(uint64_t limit = UINT64_MAX) `$.limitedTo($limit)`;
  bool getBoolValue() `$.unsigned !== 0n`;
  bool operator!() `$.unsigned === 0n`;
  bool isZero() `$.unsigned === 0n`;
  bool isOne() `$.unsigned === 1n`;
  bool isMinValue() `$.unsigned === 0n`;
  bool isAllOnes() `$.isAllOnes`;
  bool isMaxValue() `$.isAllOnes`;
  bool isMinSignedValue() { return *this == getSignedMinValue(getBitWidth()); }
  bool isMaxSignedValue() { return *this == getSignedMaxValue(getBitWidth()); }
  bool isSignMask() { return isMinSignedValue(); }
  bool isNegative() `$.signed < 0n`;
  bool isSignBitSet() `$.signed < 0n`;
  bool isNonNegative() `$.signed >= 0n`;
  bool isStrictlyPositive() `$.signed > 0n`;
  bool isNonPositive() `$.signed <= 0n`;
  bool isPowerOf2() `@isPowerOfTwo($.unsigned)`;
  bool isIntN(unsigned width) `$.activeBits <= $width`;
  bool isSignedIntN(unsigned width) `$.significantBits <= $width`;
  bool operator[](unsigned bit) `$.hasBit($bit)`;
  Count getActiveBits() `$.activeBits`;
  Count getSignificantBits() `$.significantBits`;
  Count popcount() `$.setBits`;
  Count countl_zero() `$.leadingZeros`;
  Count countLeadingZeros() `$.leadingZeros`;
  Count countr_zero() `$.trailingZeros`;
  Count countTrailingZeros() `$.trailingZeros`;
  unsigned logBase2() { return getActiveBits() - 1; }
  unsigned ceilLogBase2() { return (*this - 1).getActiveBits(); }
  int32_t exactLogBase2() { return isPowerOf2() ? logBase2() : -1; }

  bool operator==(APInt other) `$.unsigned === $other.unsigned`;
  bool operator==(uint64_t other) `$.unsigned === $other`;
  bool eq(APInt other) `$.unsigned === $other.unsigned`;
  bool ne(APInt other) `$.unsigned !== $other.unsigned`;
  ORDERED(lt, <) ORDERED(le, <=) ORDERED(gt, >) ORDERED(ge, >=)
  WRAPPING(+) WRAPPING(-) WRAPPING(*) WRAPPING(&) WRAPPING(|) WRAPPING(^)
  APInt operator-() `$.with(-$.unsigned)`;
  APInt operator~() `$.with(~$.unsigned)`;
  APInt operator<<(unsigned count) `$.shiftedLeft($count)`;
  APInt shl(unsigned count) `$.shiftedLeft($count)`;
  APInt lshr(unsigned count) `$.with($.unsigned >> BigInt($count))`;
  APInt ashr(unsigned count) `$.with($.signed >> BigInt($count))`;
  APInt operator<<(APInt count) { return shl(count); }
  APInt shl(APInt count) { return shl(unsigned(count.getLimitedValue(getBitWidth()))); }
  APInt lshr(APInt count) { return lshr(unsigned(count.getLimitedValue(getBitWidth()))); }
  APInt ashr(APInt count) { return ashr(unsigned(count.getLimitedValue(getBitWidth()))); }
  APInt abs() { return isNegative() ? -*this : *this; }
  APInt udiv(APInt other) `$.with($.unsigned / @nonZero($other.unsigned))`;
  APInt urem(APInt other) `$.with($.unsigned % @nonZero($other.unsigned))`;
  APInt sdiv(APInt other) `$.with($.signed / @nonZero($other.signed))`;
  APInt srem(APInt other) `$.with($.signed % @nonZero($other.signed))`;
  uint64_t urem(uint64_t other) `$.unsigned % @nonZero($other)`;
  int64_t srem(int64_t other) `$.signed % @nonZero($other)`;
  APInt trunc(unsigned width) `new @APInt($width, $.unsigned)`;
  APInt zext(unsigned width) `new @APInt($width, $.unsigned)`;
  APInt zextOrTrunc(unsigned width) `new @APInt($width, $.unsigned)`;
  APInt sext(unsigned width) `new @APInt($width, $.signed)`;
  APInt sextOrTrunc(unsigned width) `new @APInt($width, $.signed)`;
  APInt extractBits(unsigned width, unsigned from) `new @APInt($width, $.unsigned >> BigInt($from))`;
  APInt concat(APInt low) `new @APInt($.width + $low.width, ($.unsigned << BigInt($low.width)) | $low.unsigned)`;
  void negate() { *this = -*this; }
  void flipAllBits() { *this = ~*this; }
  void setBit(unsigned bit) { *this = *this | getOneBitSet(getBitWidth(), bit); }
  string asText() `String($.signed)`;
  void toString(string &text, unsigned radix, bool isSigned) { text += isSigned ? string(`$.signed.toString($radix).toUpperCase()`) : string(`$.unsigned.toString($radix).toUpperCase()`); }
  void toStringSigned(string &text, unsigned radix = 10) { toString(text, radix, true); }
  void toStringUnsigned(string &text, unsigned radix = 10) { toString(text, radix, false); }
  void print(raw_ostream &out, bool isSigned) { out << (isSigned ? asText() : string(`String($.unsigned)`)); }
};

bool operator==(uint64_t a, APInt b) { return b == a; }
APInt operator+(uint64_t a, APInt b) { return b + a; }
APInt operator*(uint64_t a, APInt b) { return b * a; }
string toString(APInt value, unsigned radix, bool isSigned) { string text; value.toString(text, radix, isSigned); return text; }

// An `APSInt` is a plain bigint: the value carries the sign, and the width is not kept.
using APSInt = Widthless;

namespace members {
// An `APInt` in a parameter, of which only the value is stored. What depends on the width is left out.
class StoredInteger {
  bool isZero() `$ === 0n`;
  bool getBoolValue() `$ !== 0n`;
  bool isNegative() `$ < 0n`;
  bool isNonNegative() `$ >= 0n`;
  bool isStrictlyPositive() `$ > 0n`;
  bool isNonPositive() `$ <= 0n`;
  int64_t getSExtValue() `@int64($)`;
  int64_t getExtValue() `@int64($)`;
  bool slt(int64_t other) `$ < $other`;
  bool sle(int64_t other) `$ <= $other`;
  bool sgt(int64_t other) `$ > $other`;
  bool sge(int64_t other) `$ >= $other`;
};
}

class fltSemantics `entity: @FloatFormat` {};

#define FORMAT(Name, Format) static const fltSemantics &Name() `@floatFormats.Format`;
#define COMPARED(Operator) bool operator Operator(APFloat other) `@compareFloats($, $other) Operator 0`;

class APFloat `value: @FloatValue` {
  explicit APFloat(double value) `@FloatValue.fromNumber(@floatFormats.f64, $value)`;
  explicit APFloat(float value) `@FloatValue.fromNumber(@floatFormats.f32, $value)`;
  explicit APFloat(const fltSemantics &format) `@FloatValue.fromNumber($format, 0)`;
  APFloat(const fltSemantics &format, APInt bits) `@FloatValue.fromBits($format, $bits.unsigned)`;
  APFloat(const fltSemantics &format, StringRef text) `@FloatValue.parse($format, $text)`;
  FORMAT(IEEEhalf, f16) FORMAT(BFloat, bf16) FORMAT(IEEEsingle, f32) FORMAT(IEEEdouble, f64) FORMAT(IEEEquad, f128)
  static APFloat getZero(const fltSemantics &format, bool isNegative = false) `@FloatValue.fromNumber($format, $isNegative ? -0 : 0)`;
  static APFloat getInf(const fltSemantics &format, bool isNegative = false) `@FloatValue.fromNumber($format, $isNegative ? -Infinity : Infinity)`;
  static APFloat getNaN(const fltSemantics &format) `@FloatValue.fromNumber($format, NaN)`;
  static Count getSizeInBits(const fltSemantics &format) `$format.width`;
  static Count semanticsPrecision(const fltSemantics &format) `$format.precision`;
  static constexpr int rmNearestTiesToEven = 1;

  const fltSemantics &getSemantics() `$.format`;
  double convertToDouble() `$.toNumber()`;
  float convertToFloat() `$.toNumber()`;
  APInt bitcastToAPInt() `new @APInt($.format.width, $.bits)`;
  bool isNaN() `$.isNaN`;
  bool isZero() `$.isZero`;
  bool isNonZero() `!$.isZero`;
  bool isNegative() `$.isNegative`;
  bool isInfinity() `$.isInfinite`;
  bool isPosZero() { return isZero() && !isNegative(); }
  bool isNegZero() { return isZero() && isNegative(); }
  bool isPosInfinity() { return isInfinity() && !isNegative(); }
  bool isNegInfinity() { return isInfinity() && isNegative(); }
  bool isFinite() { return !isNaN() && !isInfinity(); }
  bool isFiniteNonZero() { return isFinite() && !isZero(); }
  bool isExactlyValue(double value) `$.equals(@FloatValue.fromNumber($.format, $value))`;
  bool bitwiseIsEqual(APFloat other) `$.equals($other)`;
  bool operator==(APFloat other) `@compareFloats($, $other) === 0`;
  COMPARED(<) COMPARED(<=) COMPARED(>) COMPARED(>=)
  string asText() `String($)`;
};

bool isPowerOf2_32(uint32_t value) { return isPowerOf2_64(value); }
bool isPowerOf2_64(uint64_t value) `@isPowerOfTwo($value)`;
bool has_single_bit(uint64_t value) `@isPowerOfTwo($value)`;
int bit_width(uint64_t value) `@bitLength($value)`;
int popcount(uint64_t value) `new @APInt(64, $value).setBits`;
template <class T> int countr_zero(T value) { return APInt(sizeof(T) * 8, value).countr_zero(); }
template <class T> int countl_zero(T value) { return APInt(sizeof(T) * 8, value).countl_zero(); }
unsigned Log2_32(uint32_t value) { return bit_width(value) - 1; }
unsigned Log2_64(uint64_t value) { return bit_width(value) - 1; }
unsigned Log2_32_Ceil(uint32_t value) { return bit_width(value - 1); }
unsigned Log2_64_Ceil(uint64_t value) { return bit_width(value - 1); }
uint64_t PowerOf2Ceil(uint64_t value) { return value == 0 || value > UINT64_MAX / 2 ? 0 : 1ull << Log2_64_Ceil(value); }
bool isIntN(unsigned width, int64_t value) `BigInt.asIntN($width, $value) === $value`;
bool isUIntN(unsigned width, uint64_t value) `BigInt.asUintN($width, $value) === $value`;
template <unsigned Width> bool isInt(int64_t value) { return isIntN(Width, value); }
template <unsigned Width> bool isUInt(uint64_t value) { return isUIntN(Width, value); }
uint64_t maxUIntN(uint64_t width) `(1n << $width) - 1n`;
int64_t maxIntN(int64_t width) `(1n << ($width - 1n)) - 1n`;
int64_t minIntN(int64_t width) `-(1n << ($width - 1n))`;
uint64_t divideCeil(uint64_t value, uint64_t divisor) { return value == 0 ? 0 : (value - 1) / divisor + 1; }
uint64_t alignTo(uint64_t value, uint64_t step) { return divideCeil(value, step) * step; }
template <class T> T min(T a, T b) { return b < a ? b : a; }
template <class T> T max(T a, T b) { return a < b ? b : a; }
template <class T> T clamp(T value, T least, T most) { return value < least ? least : most < value ? most : value; }
int abs(int value) { return value < 0 ? -value : value; }
int64_t abs(int64_t value) { return value < 0 ? -value : value; }
float abs(float value) `Math.abs($value)`;
double abs(double value) `Math.abs($value)`;
double fabs(double value) `Math.abs($value)`;
double floor(double value) `Math.floor($value)`;
double ceil(double value) `Math.ceil($value)`;
double sqrt(double value) `Math.sqrt($value)`;
bool isnan(double value) `Number.isNaN($value)`;
bool isfinite(double value) `Number.isFinite($value)`;
bool isinf(double value) `Math.abs($value) === Infinity`;
template <class T> underlying_type_t<T> to_underlying(T value) { return static_cast<underlying_type_t<T>>(value); }
template <class T> void swap(T &a, T &b) { T held = a; a = b; b = held; }
