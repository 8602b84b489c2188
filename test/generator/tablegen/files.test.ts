import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { disk } from "../../../generator/support/node/disk.js";
import { readText } from "../../../generator/support/node/read-text.js";
import { loadRecords, ParseCache } from "../../../generator/tablegen/index.js";
import { folder, load, messageOf, write } from "./programs.js";

const names = (source, options?) => [...load(source, options).defs.keys()];

describe("reading text", () => {
  const text = "// é\ndef A { code c = [{a\nb}]; }";
  const wide = (content) => Buffer.from(content, "utf16le");

  test.each([
    ["a byte-order mark", `\uFEFF${text}`],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["UTF-16LE", wide(text)],
    ["UTF-16BE", wide(text).swap16()],
    ["UTF-16LE with a mark", wide(`\uFEFF${text}`)],
    ["UTF-16BE with a mark", wide(`\uFEFF${text}`).swap16()],
  ])("%s", (_, content) => {
    expect(readText(write("text.td", content))).toBe(text);
  });

  test("a comment need not be UTF-8", () => {
    expect(names(Buffer.from(text, "latin1"))).toEqual(["A"]);
  });

  test("what is not text is named", () => {
    expect(messageOf(() => readText(join(folder, "none.td")))).toContain("'none.td': there is no such file");
    expect(messageOf(() => readText(folder))).toContain("it is a folder");
    expect(messageOf(() => load(Buffer.from([1, 0, 0, 2, 3])))).toContain("binary data");
    expect(messageOf(() => load(Buffer.from("ML\xefR\x0d\0", "latin1")))).toContain("MLIR bytecode");
  });

  test("MLIR is not taken for TableGen", () => {
    expect(messageOf(() => load("func.func @f() {\n  return\n}"))).toContain("holds MLIR");
    expect(messageOf(() => loadRecords(disk, write("in.mlir", "module {}")))).toContain("holds MLIR");
  });
});

describe("includes and conditions", () => {
  test("include folders come in order, before the including file's own", () => {
    for (const place of ["one", "two", "."]) write(`${place}/sub/which.td`, `def "${place}";`);
    const includeDirs = ["none", "two", "one"].map((name) => join(folder, name));
    expect(names('include "sub/which.td"', { includeDirs })).toEqual(["two"]);
    expect(names('include "sub\\which.td"')).toEqual(["."]);
    expect(messageOf(() => load('include "gone.td"'))).toContain("1:9: error: cannot find the included file 'gone.td'");
  });

  test("macros pass between files, and text that is off is not read", () => {
    write("guarded.td", "#ifndef G\n#define G\ndef Once;\n#endif // G");
    const source = 'include "guarded.td"\ninclude "guarded.td"\n#ifdef X\ndef On;\n#else\n" [{ \n#endif';
    expect(names(source, { defines: ["X"] })).toEqual(["Once", "On"]);
  });

  test("an include can stand inside a statement", () => {
    write("items.td", "2,\n3");
    write("fields.td", 'list<int> x = [1, include "items.td"];');
    expect(load('def A { include "fields.td" }').defs.get("A").get("x")).toEqual([1n, 2n, 3n]);
    write("items.td", "2,\nthree");
    expect(messageOf(() => load('def A { include "fields.td" }'))).toContain("items.td:2:1: error");
  });

  test("a cache notices edits and macros", () => {
    const cache = new ParseCache();
    const source = 'include "edited.td"\n#ifdef X\ndef X;\n#endif';
    write("edited.td", "def A;");
    expect(names(source, { cache })).toEqual(["A"]);
    write("edited.td", "def B;");
    expect(names(source, { cache })).toEqual(["B"]);
    expect(names(source, { cache, defines: ["X"] })).toEqual(["B", "X"]);
  });
});

test("bytes of a code page get a warning, except in a comment", () => {
  const warnings = (text) => {
    const reported = [];
    load(Buffer.from(text, "latin1"), { report: ({ message, location }) => reported.push([location.offset, message]) });
    return reported;
  };
  expect(warnings("def A; // caf\xe9")).toEqual([]);
  expect(warnings('def A { string s = "caf\xe9"; }')).toEqual([
    [23, expect.stringContaining("save the file as UTF-8")],
  ]);
});
