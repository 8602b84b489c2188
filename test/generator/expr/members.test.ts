import { expect, test } from "vitest";
import { parseMembers } from "../../../generator/expr/index.js";

test("finds member functions, and passes over the rest", () => {
  const members = parseMembers(`
    // a comment; with { marks
    using Base::Base;
    enum Kind { A, B };
    template <typename T> T as() { return T(); }
    bool operator==(Foo other) const { return true; }
    static constexpr int kSize = size(2);
  public:
    static ::llvm::StringRef name() { return "}"; };
    SmallVector<Value, 4> pick(const Map<int, int> &map, unsigned, Range r = {1, 2}) const;
    inline Operation *owner();
    Operation *$cppClass::owner() { if (x) { return a; } return b; }`);
  expect(members).toEqual([
    { name: "name", isStatic: true, returnType: "::llvm::StringRef", parameters: [], body: 'return "}";' },
    {
      name: "pick",
      isStatic: false,
      returnType: "SmallVector<Value, 4>",
      parameters: [
        { name: "map", type: "const Map<int, int> &" },
        { name: "arg1", type: "unsigned" },
        { name: "r", type: "Range", defaultValue: "{1, 2}" },
      ],
    },
    {
      name: "owner",
      isStatic: false,
      returnType: "Operation *",
      parameters: [],
      body: "if (x) { return a; } return b;",
    },
  ]);
});
