// Algorithms over lists. A call with a pair of iterators is passed the list between them.

template <class T> bool all_of(ArrayRef<T> items, function_ref<bool(T)> test) `$items.every($test)`;
template <class T> bool any_of(ArrayRef<T> items, function_ref<bool(T)> test) `$items.some($test)`;
template <class T> bool none_of(ArrayRef<T> items, function_ref<bool(T)> test) `!$items.some($test)`;
template <class T> Rank count_if(ArrayRef<T> items, function_ref<bool(T)> test) `$items.filter($test).length`;
template <class T> Rank count(ArrayRef<T> items, auto value) { return count_if(items, [&](auto item) { return item == value; }); }
template <class T> bool is_contained(ArrayRef<T> items, auto value) { return any_of(items, [&](auto item) { return item == value; }); }
template <class T> Cursor<T> find_if(ArrayRef<T> items, function_ref<bool(T)> test) `@Cursor.find($items, $test)`;
template <class T> Cursor<T> find_if_not(ArrayRef<T> items, auto test) { return find_if(items, [&](auto item) { return !test(item); }); }
template <class T> Cursor<T> find(ArrayRef<T> items, auto value) { return find_if(items, [&](auto item) { return item == value; }); }
template <class T> Cursor<T> adjacent_find(ArrayRef<T> items, function_ref<bool(T, T)> test = equal_to<>()) `@Cursor.findPair($items, $test)`;
template <class T> Cursor<T> min_element(ArrayRef<T> items, function_ref<bool(T, T)> isLess = less<>()) `@Cursor.least($items, $isLess)`;
template <class T> Cursor<T> max_element(ArrayRef<T> items, function_ref<bool(T, T)> isLess = less<>()) `@Cursor.greatest($items, $isLess)`;
template <class T> bool is_sorted(ArrayRef<T> items, function_ref<bool(T, T)> isLess = less<>()) `@isSorted($items, $isLess)`;
template <class T> bool all_equal(ArrayRef<T> items) { function_ref<bool(T, T)> isSame = equal_to<>(); return `@allAlike($items, $isSame)`; }
template <class T, class U> bool equal(ArrayRef<T> first, ArrayRef<U> second) { return first == second; }
template <class T, class U> bool equal(ArrayRef<T> first, ArrayRef<U> second, function_ref<bool(T, U)> isSame) `@sameItems($first, $second, $isSame)`;
template <class T, class U> bool all_of_zip(ArrayRef<T> first, ArrayRef<U> second, function_ref<bool(T, U)> test) `@sameItems($first, $second, $test)`;
template <class T> bool is_permutation(ArrayRef<T> first, ArrayRef<T> second) `@isPermutation($first, $second)`;

template <class T, class R> ArrayRef<R> map_range(ArrayRef<T> items, function_ref<R(T)> change) `$items.map($change)`;
template <class T, class R> SmallVector<R> map_to_vector(ArrayRef<T> items, function_ref<R(T)> change) `$items.map($change)`;
template <unsigned Room, class T, class R> SmallVector<R> map_to_vector(ArrayRef<T> items, function_ref<R(T)> change) `$items.map($change)`;
template <class T> ArrayRef<T> make_filter_range(ArrayRef<T> items, function_ref<bool(T)> test) `$items.filter($test)`;
template <class T> SmallVector<T> filter_to_vector(ArrayRef<T> items, function_ref<bool(T)> test) `$items.filter($test)`;
template <class T> auto make_first_range(ArrayRef<T> items) { return map_range(items, [](auto item) { return item.first; }); }
template <class T> auto make_second_range(ArrayRef<T> items) { return map_range(items, [](auto item) { return item.second; }); }
template <class T> auto to_vector(ArrayRef<T> items) { return SmallVector<Declarable<T>>(items); }
template <unsigned Room, class T> auto to_vector(ArrayRef<T> items) { return SmallVector<Declarable<T>>(items); }
template <class U, class T> SmallVector<U> to_vector_of(ArrayRef<T> items) { return SmallVector<U>(items); }
template <class T> ArrayRef<T> reverse(ArrayRef<T> items) `[...$items].reverse()`;
template <class T> ArrayRef<T> drop_begin(ArrayRef<T> items, Size count = 1) { return items.drop_front(count); }
template <class T> ArrayRef<T> drop_end(ArrayRef<T> items, Size count = 1) { return items.drop_back(count); }
template <class T> ArrayRef<T> concat(ArrayRef<T> first, ArrayRef<T> second) `[...$first, ...$second]`;
template <class T> ArrayRef<T> concat(ArrayRef<T> first, ArrayRef<T> second, ArrayRef<T> third) `[...$first, ...$second, ...$third]`;
template <class T> ArrayRef<T> seq(T first, T last) `@sequence<%T>($first, $last)`;
template <class T> ArrayRef<T> seq(T last) { return seq<T>(0, last); }
template <class T> ArrayRef<T> seq_inclusive(T first, T last) { return seq<T>(first, last + 1); }

template <class T> Size size(ArrayRef<T> items) { return items.size(); }
template <class T> Size range_size(ArrayRef<T> items) { return items.size(); }
template <class T> bool hasSingleElement(ArrayRef<T> items) { return items.size() == 1; }
template <class T> auto getSingleElement(ArrayRef<T> items) { return items.front(); }
template <class T> bool hasNItems(ArrayRef<T> items, unsigned count) { return items.size() == count; }
template <class T> bool hasNItemsOrMore(ArrayRef<T> items, unsigned count) { return items.size() >= count; }
template <class T> bool hasNItemsOrLess(ArrayRef<T> items, unsigned count) { return items.size() <= count; }
auto begin(auto items) { return items.begin(); }
auto end(auto items) { return items.end(); }
template <class T> Cursor<T> next(Cursor<T> place, Position count = 1) { return place + count; }
template <class T> Cursor<T> prev(Cursor<T> place, Position count = 1) { return place - count; }
template <class T> int64_t distance(Cursor<T> first, Cursor<T> last) { return last - first; }

template <class T> void for_each(ArrayRef<T> items, auto visit) { for (auto &item : items) visit(item); }
template <class T, class R> R accumulate(ArrayRef<T> items, R first, auto combine) { R total = first; for (auto item : items) total = combine(total, item); return total; }
template <class T, class R> R accumulate(ArrayRef<T> items, R first) { return accumulate(items, first, plus<>()); }
template <class T> auto product_of(ArrayRef<T> items) { return accumulate(items, Declarable<T>(1), multiplies<>()); }
template <class T> auto sum_of(ArrayRef<T> items) { return accumulate(items, Declarable<T>(0)); }
template <class T> void interleave(ArrayRef<T> items, function_ref<void(T)> visit, function_ref<void()> between) `@interleave($items, $visit, $between)`;
template <class T> void interleave(ArrayRef<T> items, auto out, auto visit, StringRef separator) { interleave(items, visit, [&] { out << separator; }); }
template <class T> void interleave(ArrayRef<T> items, auto out, StringRef separator) { interleave(items, out, [&](auto item) { out << item; }, separator); }
void interleaveComma(auto items, auto out, auto visit) { interleave(items, out, visit, ", "); }
void interleaveComma(auto items, auto out) { interleave(items, out, ", "); }
template <class T> string interleaved(ArrayRef<T> items, StringRef separator = ", ") { return join(map_range(items, [](auto item) { return textOf(item); }), separator); }
string interleaved_array(auto items) { return "[" + interleaved(items) + "]"; }

// These change a list.
template <class T> void append_range(SmallVector<T> &items, auto more) { items.append(more); }
template <class T> void append_values(SmallVector<T> &items, auto... more) { (items.push_back(more), ...); }
template <class T> void sort(SmallVector<T> &items, function_ref<bool(T, T)> isLess = less<>()) `@sortBy($items, $isLess)`;
template <class T> void stable_sort(SmallVector<T> &items, function_ref<bool(T, T)> isLess = less<>()) `@sortBy($items, $isLess)`;
template <class T> void erase_if(SmallVector<T> &items, function_ref<bool(T)> test) `@eraseWhere($items, $test)`;
template <class T> void fill(SmallVector<T> &items, auto value) { items.assign(items.size(), value); }
template <class T> void iota(SmallVector<T> &items, auto first) { T next = first; for (auto &item : items) item = next++; }
template <class T> void reverseInPlace(SmallVector<T> &items) `$items.reverse()`;

template <class T> class back_insert_iterator `value: %T[]` {
  SmallVector<T> &list() `$`;
};
template <class T> back_insert_iterator<T> back_inserter(SmallVector<T> &items) `$items`;
template <class T> void copy(auto items, back_insert_iterator<T> out) { out.list().append(items); }
template <class T> void copy_if(auto items, back_insert_iterator<T> out, auto test) { out.list().append(make_filter_range(items, test)); }
template <class T> void transform(auto items, back_insert_iterator<T> out, auto change) { out.list().append(map_range(items, change)); }
