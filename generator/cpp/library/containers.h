// Lists, optionals, iterators, maps and sets.

template <class T> class Cursor `value: @Cursor<%T>` {
  auto operator*() { ArrayRef<T> items = `$.items`; return itemAt(items, Position(`$.index`)); }
  auto operator->() { return &**this; }
  Cursor<T> operator+(Position count) `$.moved($count)`;
  Cursor<T> operator-(Position count) `$.moved(-$count)`;
  auto operator[](Position count) { return *(*this + count); }
  int operator-(Cursor<T> other) `$.index - $other.index`;
  bool operator==(Cursor<T> other) `$.index === $other.index`;
  bool operator<(Cursor<T> other) `$.index < $other.index`;
};

namespace members {

template <class T> class List {
  List(Cursor<T> first, Size count) `@sliceOf($first.items, $first.index, $count)`;
  Size size() const `$.length`;
  bool empty() const `$.length === 0`;
  auto operator[](Position index) const { return itemAt(*this, index); }
  auto at(Position index) const { return itemAt(*this, index); }
  auto front() const { return itemAt(*this, 0); }
  auto back() const { auto &items = *this; return itemAt(items, items.size() - 1); }
  Cursor<T> begin() const `new @Cursor($, 0)`;
  Cursor<T> end() const `@Cursor.atEnd($)`;
  Cursor<T> cbegin() const `new @Cursor($, 0)`;
  Cursor<T> cend() const `@Cursor.atEnd($)`;
  Cursor<T> data() const `new @Cursor($, 0)`;
  Cursor<T> rbegin() const `new @Cursor([...$].reverse(), 0)`;
  Cursor<T> rend() const `@Cursor.atEnd($)`;
  ArrayRef<T> drop_front(Size count = 1) const `$.slice($count)`;
  ArrayRef<T> take_front(Size count = 1) const `$.slice(0, $count)`;
  ArrayRef<T> drop_back() const `$.slice(0, -1)`;
  ArrayRef<T> drop_back(Size count) const `@dropLast($, $count)`;
  ArrayRef<T> take_back(Size count = 1) const `@takeLast($, $count)`;
  ArrayRef<T> slice(Size start) const `$.slice($start)`;
  ArrayRef<T> slice(Size start, Size count) const `@sliceOf($, $start, $count)`;
  bool equals(ArrayRef<T> other) const { return *this == other; }
  SmallVector<T> vec() const { return SmallVector<T>(*this); }
  ArrayRef<T> asArrayRef() const { return *this; }
  // For a range of values.
  ArrayRef<Type> getTypes() const { return *this; }
  ArrayRef<Type> getType() const { return *this; }
  // For the elements of an `ArrayAttr`.
  template <class U> ArrayRef<U> getAsRange() const { return map_range(*this, [](T item) { return cast<U>(item); }); }
  template <class U> auto getAsValueRange() const { return map_range(*this, [](T item) { return cast<U>(item).getValue(); }); }
};

template <class T> class Vector : List<T> {
  explicit Vector(Size count) { return SmallVector<T>(count, T()); }
  Vector(Size count, Unchecked<T> item) `@filled<%T>($count, $item)`;
  void push_back(Unchecked<T> item) `$.push($item)`;
  auto emplace_back(auto... parts) { push_back(T(parts...)); return back(); }
  void append(ArrayRef<T> items) `@append($, $items)`;
  void append(Size count, Unchecked<T> item) `@append($, @filled($count, $item))`;
  void assign(ArrayRef<T> items) { *this = items; }
  void assign(Size count, Unchecked<T> item) { *this = SmallVector<T>(count, item); }
  void insert(Cursor<T> place, Unchecked<T> item) `$.splice($place.index, 0, $item)`;
  void insert(Cursor<T> place, ArrayRef<T> items) `@insertAll($, $place.index, $items)`;
  void insert(Cursor<T> place, Size count, Unchecked<T> item) `@insertAll($, $place.index, @filled($count, $item))`;
  void erase(Cursor<T> place) `$.splice($place.index, 1)`;
  void erase(Cursor<T> first, Cursor<T> last) `$.splice($first.index, $last.index - $first.index)`;
  void pop_back() `$.pop()`;
  void pop_back_n(Size count) `$.length -= $count`;
  T pop_back_val() `do @popped($)`;
  void clear() `$.length = 0`;
  void truncate(Size count) `$.length = $count`;
  void resize(Size count, Unchecked<T> item = T()) `@resize($, $count, $item)`;
  void resize_for_overwrite(Size count) { resize(count); }
  void reserve(auto count) const {}
  void swap(SmallVector<T> &other) { SmallVector<T> held = other; other = *this; *this = held; }
};

template <class T> class Maybe {
  bool has_value() const { return static_cast<bool>(*this); }
  auto value() const { return valueOf(*this); }
  T value_or(auto other) const { return orElse(*this, T(other)); }
  void reset() { *this = nullopt; }
  void emplace(auto... parts) { *this = T(parts...); }
};

class Status {
  bool succeeded() const { return ::succeeded(*this); }
  bool failed() const { return !::succeeded(*this); }
  static LogicalResult success(bool isSuccess = true) { return ::success(isSuccess); }
  static LogicalResult failure(bool isFailure = true) { return ::success(!isFailure); }
};

}

constexpr nullopt_t nullopt = nullptr;
constexpr nullopt_t None = nullptr;
constexpr nullopt_t NULL = nullptr;
template <class T> optional<T> make_optional(T value) { return value; }
LogicalResult success(bool isSuccess = true) { return asStatus(isSuccess); }
LogicalResult failure(bool isFailure = true) { return asStatus(!isFailure); }
bool succeeded(LogicalResult result) { return static_cast<bool>(result); }
bool failed(LogicalResult result) { return !static_cast<bool>(result); }

// Its items come in the order of their insertion.
template <class T> struct DenseSet `@ValueSet<%T>` {
  DenseSet() `new @ValueSet<%T>()`;
  DenseSet(ArrayRef<T> items) `new @ValueSet<%T>($items)`;
  operator ArrayRef<T>() const `$.items`;
  ArrayRef<T> getArrayRef() const `$.items`;
  Size size() const `$.items.length`;
  bool empty() const `$.items.length === 0`;
  bool contains(Unchecked<T> item) const `$.has($item)`;
  Size count(Unchecked<T> item) const `Number($.has($item))`;
  Cursor<T> find(Unchecked<T> item) const `$.find($item)`;
  auto insert(Unchecked<T> item) { return make_pair(0, bool(`do $.add($item)`)); }
  void insert(ArrayRef<T> items) `$.addAll($items)`;
  void insert_range(ArrayRef<T> items) `$.addAll($items)`;
  bool erase(Unchecked<T> item) `do $.delete($item)`;
  void clear() `$.clear()`;
  void reserve(auto count) const {}
  bool operator==(const DenseSet<T> &other) const `$.equals($other)`;
};

template <class T> struct SetVector `@ValueSet<%T>` : DenseSet<T> {
  SetVector() `new @ValueSet<%T>()`;
  SetVector(ArrayRef<T> items) `new @ValueSet<%T>($items)`;
  bool insert(Unchecked<T> item) `do $.add($item)`;
  SmallVector<T> takeVector() `[...$.items]`;
};

template <class T, class... Rest> using SmallDenseSet = DenseSet<T>;
template <class T, class... Rest> using SmallPtrSet = DenseSet<T>;
template <class T, class... Rest> using SmallPtrSetImpl = DenseSet<T>;
template <class T, class... Rest> using SmallSet = DenseSet<T>;
template <class T, class... Rest> using unordered_set = DenseSet<T>;
template <class T, class... Rest> using SmallSetVector = SetVector<T>;
template <class... Rest> using StringSet = DenseSet<StringRef>;

// `std::set` is stored like a `DenseSet`. That does not keep it sorted, so it cannot be iterated.
template <class T> struct set `@ValueSet<%T>` {
  set() `new @ValueSet<%T>()`;
  set(ArrayRef<T> items) `new @ValueSet<%T>($items)`;
  Size size() const `$.items.length`;
  bool empty() const `$.items.length === 0`;
  Size count(T item) const `Number($.has($item))`;
  auto insert(T item) { return make_pair(0, bool(`do $.add($item)`)); }
  bool operator==(const set<T> &other) const `$.equals($other)`;
};

template <class K, class V> struct DenseMap `@ValueMap<%K, %V>` {
  DenseMap() `new @ValueMap<%K, %V>()`;
  DenseMap(ArrayRef<pair<K, V>> entries) `new @ValueMap<%K, %V>($entries)`;
  operator ArrayRef<pair<K, V>>() const `$.entries`;
  Size size() const `$.entries.length`;
  bool empty() const `$.entries.length === 0`;
  bool contains(Unchecked<K> key) const `$.has($key)`;
  Size count(Unchecked<K> key) const `Number($.has($key))`;
  Cursor<pair<K, V>> find(Unchecked<K> key) const `$.find($key)`;
  V lookup(Unchecked<K> key) const { optional<V> found = `$.get($key)`; return found.value_or(V()); }
  V at(Unchecked<K> key) const `@present($.get($key))`;
  auto operator[](Unchecked<K> key) { return entryOf(key, V()).second; }
  pair<K, V> &entryOf(Unchecked<K> key, Unchecked<V> blank) `$.entryOf($key, $blank)`;
  pair<Cursor<pair<K, V>>, bool> insert(pair<K, V> entry) `do $.insert($entry)`;
  auto try_emplace(K key, auto... parts) { return insert({key, V(parts...)}); }
  auto emplace(K key, V value) { return insert({key, value}); }
  bool erase(Unchecked<K> key) `do $.delete($key)`;
  void clear() `$.clear()`;
  void reserve(auto count) const {}
};

template <class K, class V, class... Rest> using SmallDenseMap = DenseMap<K, V>;
template <class K, class V, class... Rest> using MapVector = DenseMap<K, V>;
template <class K, class V, class... Rest> using SmallMapVector = DenseMap<K, V>;
template <class K, class V, class... Rest> using unordered_map = DenseMap<K, V>;
template <class V, class... Rest> using StringMap = DenseMap<StringRef, V>;
