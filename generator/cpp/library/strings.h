// Strings, whose sizes and positions count bytes, and streams.

namespace members {
class Text {
  static constexpr size_t npos = SIZE_MAX;
  explicit Text(char character) { return textOf(character); }
  explicit Text(int value) { return textOf(value); }
  explicit Text(unsigned value) { return textOf(value); }
  explicit Text(int64_t value) { return textOf(value); }
  explicit Text(uint64_t value) { return textOf(value); }
  Text(Size count, char character) { string one = textOf(character); return `$one.repeat($count)`; }
  Text(StringRef text, Size count) `@sliceBytes($text, 0, $count)`;
  Text(ArrayRef<char> characters) `@textOfCharacters($characters)`;
  operator ArrayRef<char>() const `@charactersOf($)`;

  string str() const { return *this; }
  string data() const { return *this; }
  string c_str() const { return *this; }
  string getSingleStringRef() const { return *this; }
  string toStringRef(auto storage) const { return *this; }
  string concat(Twine other) const { return *this + other; }
  Size size() const `@byteLength($)`;
  Size length() const `@byteLength($)`;
  bool empty() const { return *this == ""; }
  char operator[](Position index) const `@characterAt($, $index)`;
  char front() const `@characterAt($, 0)`;
  char back() const `@characterAt($, @byteLength($) - 1)`;
  bool equals(StringRef other) const { return *this == other; }
  int compare(StringRef other) const `Math.sign(@compareStrings($, $other))`;
  bool equals_insensitive(StringRef other) const { return lower() == other.lower(); }
  bool starts_with(StringRef text) const `$.startsWith($text)`;
  bool ends_with(StringRef text) const `$.endsWith($text)`;
  bool startswith(StringRef text) const `$.startsWith($text)`;
  bool endswith(StringRef text) const `$.endsWith($text)`;
  bool contains(StringRef text) const `$.includes($text)`;
  bool starts_with(char character) const { return starts_with(textOf(character)); }
  bool ends_with(char character) const { return ends_with(textOf(character)); }
  bool contains(char character) const { return contains(textOf(character)); }
  Size count(StringRef text) const `$.split($text).length - 1`;
  Size count(char character) const { return count(textOf(character)); }
  size_t find(StringRef text, Size from = 0) const `@findBytes($, $text, $from)`;
  size_t find(char character, Size from = 0) const { return find(textOf(character), from); }
  size_t rfind(StringRef text) const `@findLastBytes($, $text)`;
  size_t rfind(char character) const { return rfind(textOf(character)); }
  size_t find_first_of(StringRef characters) const `@findCharacter($, $characters, true)`;
  size_t find_first_not_of(StringRef characters) const `@findCharacter($, $characters, false)`;
  string substr(Size start) const `@sliceBytes($, $start)`;
  string substr(Size start, Size count) const `@sliceBytes($, $start, $start + $count)`;
  string slice(Size start, Size end) const `@sliceBytes($, $start, $end)`;
  string drop_front(Size count = 1) const `@sliceBytes($, $count)`;
  string take_front(Size count = 1) const `@sliceBytes($, 0, $count)`;
  string drop_back(Size count = 1) const `@sliceBytes($, 0, @byteLength($) - $count)`;
  string take_back(Size count = 1) const `@sliceBytes($, Math.max(@byteLength($) - $count, 0))`;
  string lower() const `@lowerAscii($)`;
  string upper() const `@upperAscii($)`;
  string ltrim(StringRef characters = " \t\n\v\f\r") const `@trimmed($, $characters, "")`;
  string rtrim(StringRef characters = " \t\n\v\f\r") const `@trimmed($, "", $characters)`;
  string trim(StringRef characters = " \t\n\v\f\r") const `@trimmed($, $characters, $characters)`;
  string trim(char character) const { return trim(textOf(character)); }
  pair<StringRef, StringRef> split(StringRef separator) const `@splitAt($, $separator, $.indexOf($separator))`;
  pair<StringRef, StringRef> rsplit(StringRef separator) const `@splitAt($, $separator, $.lastIndexOf($separator))`;
  auto split(char separator) const { return split(textOf(separator)); }
  auto rsplit(char separator) const { return rsplit(textOf(separator)); }
  void split(SmallVector<StringRef> &parts, StringRef separator) const `@append($parts, $.split($separator))`;
  void split(SmallVector<StringRef> &parts, char separator) const { split(parts, textOf(separator)); }

  bool consume_front(StringRef text) { bool starts = starts_with(text); if (starts) *this = drop_front(text.size()); return starts; }
  bool consume_back(StringRef text) { bool ends = ends_with(text); if (ends) *this = drop_back(text.size()); return ends; }
  // These give true when they fail.
  template <class T> bool getAsInteger(unsigned radix, T &result) const {
    bool isSigned = is_signed_v<T>;
    int width = sizeof(T) * 8;
    optional<int64_t> read = `@integerOfText($, $radix, $width, $isSigned)`;
    if (read) result = *read;
    return !read;
  }
  template <class T> bool consumeInteger(unsigned radix, T &result) {
    string digits = `@leadingInteger($, $radix)`;
    bool hasFailed = digits.getAsInteger(radix, result);
    if (!hasFailed) *this = drop_front(digits.size());
    return hasFailed;
  }
  void push_back(char character) { *this += character; }
  void pop_back() { *this = drop_back(); }
  void append(StringRef text) { *this += text; }
  void append(ArrayRef<StringRef> texts) { *this += join(texts, ""); }
  void assign(StringRef text) { *this = text; }
  void clear() { *this = ""; }
  void reserve(auto count) const {}
  void toVector(string &text) const { text += *this; }
};
}

string to_string(int64_t value) { return textOf(value); }
string to_string(uint64_t value) { return textOf(value); }
string to_string(int value) { return textOf(value); }
string to_string(unsigned value) { return textOf(value); }
string itostr(int64_t value) { return textOf(value); }
string utostr(uint64_t value) { return textOf(value); }
string utohexstr(uint64_t value) `$value.toString(16).toUpperCase()`;
string join(ArrayRef<StringRef> texts, StringRef separator) `$texts.join($separator)`;
Size strlen(StringRef text) `@byteLength($text)`;
bool isDigit(char code) { return code >= '0' && code <= '9'; }
bool isLower(char code) { return code >= 'a' && code <= 'z'; }
bool isUpper(char code) { return code >= 'A' && code <= 'Z'; }
bool isAlpha(char code) { return isLower(code) || isUpper(code); }
bool isAlnum(char code) { return isAlpha(code) || isDigit(code); }
bool isSpace(char code) { return code == ' ' || (code >= '\t' && code <= '\r'); }
bool isPrint(char code) { return code >= ' ' && code <= '~'; }
bool isdigit(char code) { return isDigit(code); }
bool isalpha(char code) { return isAlpha(code); }
bool isalnum(char code) { return isAlnum(code); }
bool isspace(char code) { return isSpace(code); }

// `<<` calls a `put` overload if one fits, and otherwise writes the value as text.
class raw_ostream `entity: @TextSink` {
  void flush() {}
  void write_escaped(StringRef text) `$.write(@escapedForC($text))`;
  void indent(unsigned count) `$.write(" ".repeat($count))`;
};

class raw_string_ostream `entity: @StringStream` : raw_ostream {
  raw_string_ostream(string &text) `new @StringStream(&$text)`;
  string str() `$.text.value`;
};
using raw_svector_ostream = raw_string_ostream;

class stringstream `entity: @StringStream` : raw_string_ostream {
  stringstream() `new @StringStream(@ref(""))`;
};
using ostringstream = stringstream;

class DebugStream `entity: undefined` : raw_ostream {};
DebugStream &dbgs() `undefined`;
DebugStream &errs() `undefined`;
DebugStream &LDBG(auto... level) `undefined`;
void printEscapedString(StringRef text, raw_ostream &out) `$out.write(@escapedForMlir($text))`;
