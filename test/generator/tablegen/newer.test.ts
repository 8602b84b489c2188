// What llvm-tblgen 22 refuses or cannot finish, so that the conformance tests cannot hold it.
import { describe, expect, test } from "vitest";
import { recordsToJson } from "../../../generator/tablegen/index.js";
import { load, messageOf } from "./programs.js";

/** The field `x` of the def `A`, as `odsgen records` lists it. */
function listed(source) {
  const { x } = JSON.parse(recordsToJson(load(source))).A;
  return x?.printable ?? x;
}

const BASE = 'def ins; class B<int n = 1> { list<int> l = [n]; string s = "s" # n; dag d = (ins n:$a); string u = ?; }';

test.each([
  ['def A { string x = !switch(2, 1: "a", 2: "b", 2: "c", "d"); }', "b"],
  ['def A { int x = !switch("z", "y": 1, 0); }', 0],
  ["def A { int x = !switch(1, 7); }", 7],
  ["def P; def Q; def A { list<int> x = !switch(Q, P: [1], Q: [], [2]); }", []],
  ["class C<bits<2> n> { int x = !switch(n, 0: !div(1, n), 3: ?, 1); } def A : C<3>;", null],
  ["class C { int k = 0; int x = !switch(k, 0: 1, !switch(k, 5: 2, 3)); } def A : C { let k = 5; }", 2],
  ["def A { list<int> x = !sort(n, [10, -1, 9], n); }", [-1, 9, 10]],
  ['def A { list<string> x = !sort(s, ["b", "é", "B", "ab"], s); }', ["B", "ab", "b", "é"]],
  ['def A { list<string> x = !sort(s, ["bb", "c", "aa", "a"], !size(s)); }', ["c", "a", "bb", "aa"]],
  ["class C<list<int> l> { list<int> x = !sort(n, l, !sub(0, n)); } def A : C<[1, 3, 2]>;", [3, 2, 1]],
  ["def A { list<int> x = !sort(n, []<int>, n); }", []],
  ["class C { bits<4> x = 0; } let x{1...0} = 2, x<3> = 1 in def A : C;", [0, 1, 0, 1]],
])("%s", (source, expected) => expect(listed(source)).toEqual(expected));

test.each([
  ["def A : B { list<int> x = l; let append l = [2]; let prepend l = [0]; }", [0, 1, 2]],
  ['class M<int m> : B<!add(m, 1)> { let append s = "m" # m; } class Z; def A : Z, M<4> { string x = s; }', "s5m4"],
  ["def A : B { let prepend d = (ins 0:$z); dag x = d; }", "(ins 0:$z, 1:$a)"],
  ['def A : B { let append u = "a"; let append u = [{b}]; string x = u; }', "ab"],
  ["def A : B { let append l = [2]; let l = [3]; list<int> x = l; }", [3]],
  ['let append l = [2], s = "t" in let append l = [3] in def A : B { string x = s # !interleave(l, ""); }', "t123"],
  ['multiclass M<int n> { def "" : B<n> { list<int> x = l; } } let prepend l = [0] in defm A : M<8>;', [0, 8]],
  ["def A { list<int> append; let append = [1]; let append append = [2]; list<int> x = append; }", [1, 2]],
])("%s", (source, expected) => expect(listed(`${BASE} ${source}`)).toEqual(expected));

test.each([
  ["def A { int x = !switch(1, 1: 2); }", "1:32: error: expected ',', but found ')'"],
  ["def A { int x = !switch(1, 2, 3); }", "1:29: error: expected ':' or ')', but found ','"],
  ['def A { int x = !switch("a", 1: 2, 3); }', "!switch cannot mix values of types string and int"],
  ['def A { int x = !switch(1, 1: 2, "a"); }', "!switch cannot mix values of types int and string"],
  ["def A { list<list<int>> x = !sort(l, [[1]], l); }", "!sort needs a string or a number as its key, not list<int>"],
  [
    "def A { int x = 1; let append x = 2; }",
    "'let append' needs a list, a string or a dag, but field 'x' has type int",
  ],
  ["def A { bits<2> x; let prepend x{0} = 1; }", "'let prepend' cannot set single bits"],
])("%s is refused", (source, words) => expect(messageOf(() => load(source))).toContain(words));

describe("a listing evaluates a recursive class as a load does", () => {
  test.each([
    ["class S<int n> { bit last = !eq(n, 0); int x = !if(last, 0, !add(n, S<!sub(n, 1)>.x)); } def A : S<4>;", 10],
    ["class S<int n> { int x = !cond(!eq(n, 0): 0, true: !add(n, S<!sub(n, 1)>.x)); } def A : S<4>;", 10],
    ["class F<int n> { int x = !switch(n, 0: 0, 1: 1, !add(F<!sub(n, 1)>.x, F<!sub(n, 2)>.x)); } def A : F<9>;", 34],
    [
      'class S<int n> { assert !ge(n, 0), "negative"; int m = n; int x = !if(m, S<!sub(n, 1)>.x, 7); } def A : S<2>;',
      7,
    ],
    [
      "class S<int n> { int x = !if(n, S<!sub(n, 1)>.x, 0); } class C<int n> { bit b = 0; int x = !if(b, S<n>.x, 3); } def A : C<-1>;",
      3,
    ],
  ])("%s", (source, expected) => {
    expect(load(source).defs.get("A").get("x")).toBe(BigInt(expected));
    expect(listed(source)).toBe(expected);
  });
});
