import { execFileSync } from "node:child_process";
import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import { DiagnosticError, parse, print, readBytecode, writeBytecode } from "odsgen/runtime";
import { describe, expect, it } from "vitest";
import { compareDefinitions } from "../../../generator/commands/breaking/index.js";
import { loadDefinitions } from "../../../generator/hooks/load.js";
import { ParseCache } from "../../../generator/tablegen/index.js";
import { dialect, HEADER, odsgen, scratch } from "../../support.js";

const PRELUDE = ' include "odsgen/Bytecode.td" include "mlir/Interfaces/SideEffectInterfaces.td"\n';
const op = (args, rest = "", traits = "", name = "a") =>
  `def AOp : Op<D, "${name}", [${traits}]> { let arguments = (ins ${args}); ${rest} }\n`;
/** A rule that needs statements, and so becomes a function. */
const looping = (operand, most) =>
  `PredOpTrait<"it is small", CPred<[{ [&] { for (int64_t d : cast<ShapedType>($${operand}.getType()).getShape())
    if (d > ${most}) return false; return true; }() }]>>`;
const format = (text) => `let assemblyFormat = "${text.replaceAll("'", "`")}";`;
const attr = (parameters, syntax = "'<' params '>'", mnemonic = "p") =>
  `def P : AttrDef<D, "P"> { let mnemonic = "${mnemonic}"; let parameters = (ins ${parameters}); ${format(syntax)} }\n`;
const cases = (...all) => all.map(([name, value, text = name]) => `I32EnumAttrCase<"${name}", ${value}, "${text}">`);
const integerEnum = (...all) =>
  `def E : I32EnumAttr<"E", "", [${cases(...all)}]> { let cppNamespace = "::d"; }\n${op("E:$e", format("$e attr-dict"))}`;
const wrappedEnum = (...all) =>
  `def E : I32EnumAttr<"E", "", [${cases(...all)}]> { let cppNamespace = "::d"; let genSpecializedAttr = 0; }
   def EA : EnumAttr<D, E, "e"> { ${format("'<' $value '>'")} }\n`;
const version = (number, ...changes) =>
  [`DialectVersion<D, "${number}">`, ...changes].map((each) => `def : ${each};\n`).join("");
const table = (...entries) =>
  `def T : DialectAttributes<"d"> { let elems = [${entries.map((each) => (each.startsWith("Res") ? each : `Wire${each[0]}`))}]; }\n`;
const TABLE = 'include "mlir/IR/BytecodeBase.td"\n';
const wire = (name, members) =>
  `def Wire${name} : DialectAttribute<(attr ${members})> { let cType = "${name}Attr"; }\n`;
const DERIVED = "def : DerivedBytecode<D>;\n";
const [X, Y] = ['"unsigned":$x', '"unsigned":$y'];
const Y0 = 'DefaultValuedParameter<"unsigned", "0">:$y';
const STRUCT = "'<' struct(params) '>'";
const Q = 'def Q : AttrDef<D, "Q"> { let mnemonic = "q"; }\n';
const XY = wire("P", "VarInt:$x, VarInt:$y");
const YX = wire("P", "VarInt:$y, VarInt:$x");
const SIZED = "AttrSizedOperandSegments";
const region = (constraint) => op("", `let regions = (region ${constraint}:$r);`);

const V = '%0, %1 = "x.v"() : () -> (i32, i32)\n';
const holding = (text) => `"x.v"() {v = ${text}} : () -> ()`;

/** What changes; before; after; what breaks, where `covered` is a declared upgrade; an old file that shows it. */
const CHANGES = [
  [
    "nothing but order and docs",
    `${op("I32:$x")}def B : Op<D, "b">;`,
    `def B : Op<D, "b"> { let summary = "b"; }\n${op('Arg<I32, "x">:$x')}`,
    "",
  ],
  ["a new op, attribute and trait", op("I32:$x"), `${op("I32:$x", "", "Pure")}def B : Op<D, "b">;${attr(X)}`, ""],
  ["a removed op", op(""), "", "bytecode text typescript", '"d.a"() : () -> ()'],
  ["a renamed op", op(""), op("", "", "", "b"), "bytecode text", '"d.a"() : () -> ()'],
  [
    "a declared rename",
    op(""),
    op("", "", "", "b") + version("1", 'RenamedOp<AOp, "1", "a">'),
    "covered text",
    '"d.a"() : () -> ()',
  ],
  [
    "a rename in a version that is already out",
    op("") + version("1"),
    op("", "", "", "b") + version("1", 'RenamedOp<AOp, "1", "a">'),
    "bytecode text",
    '"d.a"() : () -> ()',
  ],
  ["a renamed class", op(""), op("").replace("AOp", "BOp"), "typescript"],
  ["a lowered version", op("") + version("2"), op("") + version("1"), "bytecode", '"d.a"() : () -> ()'],
  ["a forgotten upgrade", op("") + version("1", 'RenamedOp<AOp, "1", "b">'), op("") + version("1"), "bytecode"],

  [
    "a renamed operand",
    op("I32:$x", format("$x attr-dict")),
    op("I32:$y", format("$y attr-dict")),
    "typescript",
    `${V}d.a %0`,
  ],
  ["swapped operands", op("I32:$x, I32:$y"), op("I32:$y, I32:$x"), "bytecode text"],
  ["a new operand", op("I32:$x"), op("I32:$x, I32:$y"), "bytecode text typescript", `${V}"d.a"(%0) : (i32) -> ()`],
  [
    "a new optional operand",
    op("I32:$x", format("$x attr-dict")),
    op("I32:$x, Optional<I32>:$y", format("$x (',' $y^)? attr-dict")),
    "",
    `${V}d.a %0`,
  ],
  [
    "a new segment",
    op("Optional<I32>:$x"),
    op("Optional<I32>:$x, Optional<I32>:$y", "", SIZED),
    "bytecode text",
    `${V}"d.a"(%0) : (i32) -> ()`,
  ],
  ["an operand made variadic", op("I32:$x"), op("Variadic<I32>:$x"), "typescript", `${V}"d.a"(%0) : (i32) -> ()`],
  ["an operand made single", op("Variadic<I32>:$x"), op("I32:$x"), "bytecode text typescript"],
  ["a removed result", op("", "let results = (outs I32:$r);"), op(""), "bytecode text typescript"],
  [
    "a result no longer inferred",
    op("AnyType:$x", "let results = (outs AnyType:$r);", 'AllTypesMatch<["x", "r"]>'),
    op("AnyType:$x", "let results = (outs AnyType:$r);"),
    "typescript",
  ],
  ["a new region", op(""), region("AnyRegion"), "bytecode text", '"d.a"() : () -> ()'],
  ["a tighter region", region("AnyRegion"), region("SizedRegion<1>"), "bytecode text", '"d.a"() ({}) : () -> ()'],
  ["a looser region", region("SizedRegion<1>"), region("MaxSizedRegion<1>"), ""],
  [
    "a removed successor",
    op("", "let successors = (successor AnySuccessor:$s);", "Terminator"),
    op("", "", "Terminator"),
    "bytecode text typescript",
  ],
  [
    "a new rule",
    op("AnyType:$x, AnyType:$y"),
    op("AnyType:$x, AnyType:$y", "", 'AllTypesMatch<["x", "y"]>'),
    "bytecode text",
  ],
  [
    "a rule over a renamed operand",
    op("AnyType:$x, AnyType:$y", "", 'AllTypesMatch<["x", "y"]>'),
    op("AnyType:$x, AnyType:$z", "", 'AllTypesMatch<["x", "z"]>'),
    "typescript",
  ],
  [
    "a rule whose function changed",
    op("AnyTensor:$x", "", looping("x", 9)),
    op("AnyTensor:$x", "", looping("x", 4)),
    "bytecode text",
  ],
  [
    "a rule's function over a renamed operand",
    op("AnyTensor:$x", "", looping("x", 9)),
    op("AnyTensor:$z", "", looping("z", 9)),
    "typescript",
  ],
  ["a demanding trait", op(""), op("", "", "Terminator"), "bytecode text"],
  ["a parent", op(""), op("", "", 'HasParent<"ModuleOp">'), "bytecode text"],
  ["a verifier", op(""), op("", "let hasVerifier = 1;"), "uncertain"],

  ["a first attribute, optional", op(""), op("OptionalAttr<I32Attr>:$n"), "", '"d.a"() : () -> ()'],
  [
    "a second attribute, optional",
    op("I32Attr:$m"),
    op("I32Attr:$m, OptionalAttr<I32Attr>:$n"),
    "bytecode",
    '"d.a"() <{m = 1 : i32}> : () -> ()',
  ],
  [
    "a declared one",
    op("I32Attr:$m"),
    op("I32Attr:$m, UnitAttr:$k") + version("1", 'AddedAttribute<AOp, "1", "k">'),
    "covered",
    '"d.a"() <{m = 1 : i32}> : () -> ()',
  ],
  ["a required attribute", op(""), op("I32Attr:$n"), "bytecode text typescript", '"d.a"() : () -> ()'],
  [
    "a declared required one",
    op(""),
    op("I32Attr:$n") + version("1", 'AddedAttribute<AOp, "1", "n", "0 : i32">'),
    "covered text typescript",
    '"d.a"() : () -> ()',
  ],
  [
    "reordered attributes",
    op("I32Attr:$m, StrAttr:$n"),
    op("StrAttr:$n, I32Attr:$m"),
    "",
    '"d.a"() <{m = 1 : i32, n = ""}> : () -> ()',
  ],
  [
    "an attribute made optional",
    op("I32Attr:$m"),
    op("OptionalAttr<I32Attr>:$m"),
    "bytecode typescript",
    '"d.a"() <{m = 1 : i32}> : () -> ()',
  ],
  [
    "an attribute renamed in its place",
    op("I32Attr:$m"),
    op("I32Attr:$n"),
    "text typescript",
    '"d.a"() <{m = 1 : i32}> : () -> ()',
  ],
  [
    "an attribute renamed past another",
    op("I32Attr:$m, StrAttr:$n"),
    op("I32Attr:$z, StrAttr:$n"),
    "bytecode text typescript",
    '"d.a"() <{m = 1 : i32, n = ""}> : () -> ()',
  ],
  [
    "the same, declared",
    op("I32Attr:$m, StrAttr:$n"),
    op("I32Attr:$z, StrAttr:$n") + version("1", 'RenamedAttribute<AOp, "1", "m", "z">'),
    "covered text typescript",
    '"d.a"() <{m = 1 : i32, n = ""}> : () -> ()',
  ],
  ["another default", op('DefaultValuedAttr<I32Attr, "1">:$m'), op('DefaultValuedAttr<I32Attr, "2">:$m'), "text"],

  [
    "other spacing",
    op("I32:$x", format("'(' $x ')' attr-dict")),
    op("I32:$x", format("' ' '(' $x ')' attr-dict")),
    "",
    `${V}d.a(%0)`,
  ],
  [
    "another keyword",
    op("I32:$x", format("'of' $x attr-dict")),
    op("I32:$x", format("'to' $x attr-dict")),
    "text",
    `${V}d.a of %0`,
  ],
  ["a first format", op("I32:$x"), op("I32:$x", format("$x attr-dict")), ""],
  ["a dropped format", op("I32:$x", format("$x attr-dict")), op("I32:$x"), "text", `${V}d.a %0`],
  [
    "a group that takes the next token in MLIR's parser",
    op("I32:$x, I32:$y", format("$x ',' $y attr-dict")),
    op("I32:$x, I32:$y, UnitAttr:$u", format("$x (',' 'u' $u^)? ',' $y attr-dict")),
    "text",
  ],
  [
    "a new clause",
    op("UnitAttr:$u, UnitAttr:$v", format("oilist('u' $u) attr-dict")),
    op("UnitAttr:$u, UnitAttr:$v", format("oilist('v' $v | 'u' $u) attr-dict")),
    "",
    "d.a u {v}",
  ],
  [
    "a new separator between clauses",
    op("UnitAttr:$u, UnitAttr:$v", format("oilist('u' $u | 'v' $v) attr-dict")),
    op("UnitAttr:$u, UnitAttr:$v", format("oilist<','>('u' $u | 'v' $v) attr-dict")),
    "text",
  ],
  ["a format turned into hooks", op("", format("attr-dict")), op("", "let hasCustomAssemblyFormat = 1;"), "uncertain"],

  ["a new enum case", integerEnum(["A", 0]), integerEnum(["B", 1], ["A", 0]), "", "d.a A"],
  ["a removed case", integerEnum(["A", 0], ["B", 1]), integerEnum(["A", 0]), "bytecode text typescript", "d.a B"],
  ["a respelt case", integerEnum(["A", 0]), integerEnum(["A", 0, "a"]), "text typescript", "d.a A"],
  ["a renumbered case", integerEnum(["A", 0]), integerEnum(["A", 1]), "bytecode text"],
  ["a renumbered case that is stored as text", wrappedEnum(["A", 0]), wrappedEnum(["A", 1]), "", holding("#d.e<A>")],
  [
    "a respelt case that is stored as text",
    wrappedEnum(["A", 0]),
    wrappedEnum(["A", 0, "a"]),
    "bytecode text typescript",
    holding("#d.e<A>"),
  ],
  [
    "a renumbered case that is stored as a number",
    wrappedEnum(["A", 0]) + DERIVED,
    wrappedEnum(["A", 1]) + DERIVED,
    "bytecode",
    holding("#d.e<A>"),
  ],

  ["another mnemonic", attr(X), attr(X, undefined, "q"), "bytecode text", holding("#d.p<1>")],
  ["a new parameter", attr(X), attr(`${X}, ${Y}`), "bytecode text typescript", holding("#d.p<1>")],
  ["a new parameter with a default", attr(X), attr(`${X}, ${Y0}`), "", holding("#d.p<1>")],
  [
    "the same in a derived form",
    attr(X, STRUCT) + DERIVED,
    attr(`${Y0}, ${X}`, STRUCT) + DERIVED,
    "",
    holding("#d.p<x = 1>"),
  ],
  ["a renamed parameter", attr(X), attr(Y), "typescript", holding("#d.p<1>")],
  ["a renamed key", attr(X, STRUCT), attr(Y, STRUCT), "bytecode text typescript", holding("#d.p<x = 1>")],
  ["a renamed derived field", attr(X) + DERIVED, attr(Y) + DERIVED, "bytecode typescript", holding("#d.p<1>")],
  [
    "the same, declared too",
    attr(X) + DERIVED,
    attr(Y) + DERIVED + version("1", 'RenamedParameter<P, "1", "x", "y">'),
    "covered typescript",
    holding("#d.p<1>"),
  ],
  ["a wider parameter", attr('"uint8_t":$x') + DERIVED, attr(X) + DERIVED, "", holding("#d.p<1>")],
  ["a narrower parameter", attr(X), attr('"uint8_t":$x'), "bytecode text", holding("#d.p<300>")],
  ["a parameter's default", attr(`${X}, ${Y0}`) + DERIVED, attr(`${X}, ${Y0.replace('"0"', '"1"')}`) + DERIVED, "text"],
  ["a first encoding", attr(X), attr(X) + DERIVED, "", holding("#d.p<1>")],
  ["a dropped encoding", attr(X) + DERIVED, attr(X), "bytecode", holding("#d.p<1>")],
  [
    "a code added at the end",
    attr(`${X}, ${Y}`) + XY + table("P"),
    attr(`${X}, ${Y}`) + XY + Q + wire("Q", "") + table("P", "Q"),
    "",
    holding("#d.p<1, 2>"),
  ],
  [
    "a moved code",
    attr(`${X}, ${Y}`) + XY + table("P"),
    attr(`${X}, ${Y}`) + XY + table("ReservedOrDead", "P"),
    "bytecode",
    holding("#d.p<1, 2>"),
  ],
  ["reordered fields", attr(`${X}, ${Y}`) + XY + table("P"), attr(`${X}, ${Y}`) + YX + table("P"), "bytecode"],
  [
    "declared reordered fields",
    attr(`${X}, ${Y}`) + XY + table("P"),
    attr(`${X}, ${Y}`) + YX + table("P") + version("1", 'ReorderedFields<P, "1", ["x", "y"]>'),
    "covered",
    holding("#d.p<1, 2>"),
  ],
];

const cache = new ParseCache();

/** A table goes in a file of its own, since its classes clash with those of OpBase.td. */
function filesOf(definitions) {
  const isTable = (line) => /^def (Wire|T )/.test(line);
  const lines = definitions.split("\n");
  const folder = scratch({
    "D.td": HEADER + PRELUDE + lines.filter((line) => !isTable(line)).join("\n"),
    "Table.td": TABLE + lines.filter(isTable).join("\n"),
  });
  return ["D.td", ...(lines.some(isTable) ? ["Table.td"] : [])].map((file) => path.join(folder, file));
}

const bindings = new Map();
function bindingsOf(definitions) {
  if (!bindings.has(definitions)) bindings.set(definitions, dialect("", { files: filesOf(definitions) }));
  return bindings.get(definitions);
}

async function verdictOn(before, after) {
  const load = (definitions) => loadDefinitions({ files: filesOf(definitions) }, cache);
  const findings = await compareDefinitions({ before: load(before), after: load(after) });
  const words = findings.flatMap(({ breaks, coveredBy, isUncertain }) =>
    isUncertain ? ["uncertain"] : [...breaks, ...(coveredBy ? ["covered"] : [])],
  );
  return [...new Set(words)].sort().join(" ");
}

describe.each(CHANGES)("%s", (_, before, after, expected, file) => {
  it(`breaks ${expected || "nothing"}`, async () => expect(await verdictOn(before, after)).toBe(expected));

  it.runIf(file)("as reading an old file with the new bindings shows", async () => {
    const [old, current] = [await bindingsOf(before), await bindingsOf(after)];
    const module = parse(old.ctx, file);
    const fails = (read) => {
      try {
        // A misread file may also lose an attribute in silence.
        return read(current.newContext()).body.lastOp.properties.size < module.body.lastOp.properties.size;
      } catch (error) {
        if (error instanceof DiagnosticError) return true;
        throw error;
      }
    };
    const texts = [file, print(module), print(module, { generic: true })];
    expect({
      bytecode: fails((ctx) => readBytecode(ctx, writeBytecode(module))),
      text: texts.some((text) => fails((ctx) => parse(ctx, text))),
    }).toEqual({ bytecode: expected.includes("bytecode"), text: expected.includes("text") });
  });
});

describe("the command", () => {
  const source = (definitions) => HEADER + PRELUDE + definitions;
  const breaking = (cwd, ...args) => odsgen(["breaking", ...args], { cwd });

  it("runs changed constraints, and names a value that is no longer accepted", () => {
    const box = 'def Box : TypeDef<D, "Box"> { let mnemonic = "box"; }\n';
    const bounded = (most) => `ConfinedAttr<I32Attr, [IntMaxValue<${most}>]>`;
    const cwd = scratch({
      "old.td": source(
        box +
          attr("AnyFloat:$t") +
          op(`AnyInteger:$a, I32:$b, AnyType:$c, AnyTypeOf<[Box, F32]>:$d, ${bounded(999)}:$m, ${bounded(5)}:$n`),
      ),
      "new.td": source(
        box + attr("F32:$t") + op(`I32:$a, AnyInteger:$b, AnyType:$c, F32:$d, ${bounded(998)}:$m, ${bounded(6)}:$n`),
      ),
    });
    const { stdout } = breaking(cwd, "new.td", "--against", "old.td");
    expect(stdout.match(/the \w+ '\w' .* (accepts|constraint) .*(?= \[)/g)).toEqual([
      "the parameter 't' of 'd.p' no longer accepts f16",
      expect.stringMatching(/^the operand 'a' of 'd.a' no longer accepts [su]?i\d+$/),
      "the operand 'd' of 'd.a' no longer accepts !d.box",
      "the attribute 'm' of 'd.a' no longer accepts 999 : i32",
    ]);
  });

  it("names the line, and fails only for what it is asked to guard", () => {
    const cwd = scratch({ "old/D.td": source(op("I32:$x")), "defs/D.td": source(op("\nI32:$y")) });
    const { status, stdout } = breaking(cwd, "defs/D.td", "--against", "old");
    expect(stdout).toMatch(
      /^defs\/D.td:3:5: error: the operand 'y' of 'd.a' was named 'x' \[breaks TypeScript callers\]/,
    );
    expect(status).toBe(1);
    expect(breaking(cwd, "defs/D.td", "--against", "old", "--only", "bytecode,text").status).toBe(0);
    expect(breaking(cwd, "defs/D.td", "--against", "old", "--only", "bytes").status).toBe(2);
    expect(breaking(cwd, "defs/D.td", "--against", "nowhere").stderr).toContain("'nowhere' is no file or folder");
  });

  it("reads a git revision, with its includes and its configuration", () => {
    const cwd = scratch({
      "sub/odsgen.config.json": '{ "files": ["D.td"], "includeDirs": ["inc"] }',
      "sub/D.td": source('include "Ops.td"'),
      "sub/inc/Ops.td": `${op("")}def B : Op<D, "b">;`,
    });
    const git = (...args) =>
      execFileSync("git", ["-c", "user.name=t", "-c", "user.email=t@example.com", ...args], { cwd });
    git("init", "-q");
    git("add", ".");
    git("commit", "-q", "-m", "first");
    const project = path.join(cwd, "sub");
    expect(breaking(project, "--against", "HEAD").status).toBe(0);
    mkdirSync(path.join(project, "defs"));
    renameSync(path.join(project, "D.td"), path.join(project, "defs/Moved.td"));
    writeFileSync(path.join(project, "odsgen.config.json"), '{ "files": ["defs/Moved.td"], "includeDirs": ["inc"] }');
    writeFileSync(path.join(project, "inc/Ops.td"), op(""));
    const { status, stdout } = breaking(project, "--against", "HEAD");
    expect(stdout).toMatch(/^HEAD:sub\/inc\/Ops.td:2:5: error: 'd.b' was removed/);
    expect(status).toBe(1);
  });
});
