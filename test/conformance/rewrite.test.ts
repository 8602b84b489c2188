// Declared patterns and the greedy driver against MLIR's, whose answers rewrite/record.mjs recorded.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { generate } from "odsgen";
import { applyPatterns } from "odsgen/rewrite";
import { Context, parse, print, verify } from "odsgen/runtime";
import { describe, expect, it } from "vitest";
import { root, scratch, typeErrors } from "../support.js";
import { includeDir } from "./mlir.js";
import { programs, sensorDir } from "./rewrite/programs.mjs";

const fixtures = path.join(root, "test/conformance/rewrite");

it.for([
  ["our prelude", []],
  ["MLIR's prelude", [includeDir]],
])("rewrites as MLIR does, under %s", async ([, prelude], { skip }) => {
  skip(!existsSync(path.join(sensorDir, "Sensor.td")), "needs Sensor.td, in ../shared/dialect beside the checkout");
  const out = scratch();
  const files = [path.join(fixtures, "Patterns.td")];
  generate({ files, includeDirs: [sensorDir, ...prelude], hooks: { lab: fixtures }, out });
  expect(typeErrors(out)).toEqual([]);
  const { dialects } = await import(path.join(out, "index.ts"));
  const modules = await Promise.all(dialects.map(({ name }) => import(path.join(out, name, "patterns.ts"))));
  const patterns = modules.flatMap((each) => each.patterns);

  for (const order of ["bottom-up", "top-down"]) {
    const module = parse(new Context({ dialects }), programs(), { filename: "in" });
    const { applied } = applyPatterns(module, patterns, { topDown: order === "top-down" });
    verify(module);
    const expected = readFileSync(path.join(fixtures, `${order}.expected.mlir`), "utf8");
    expect(print(module, { debugInfo: true, localScope: true }).trimEnd()).toBe(expected.trimEnd());
    // One is there to lose a tie.
    expect(patterns.map(({ name }) => name).filter((name) => !applied.has(name))).toEqual(["Twice10"]);
  }
});

describe("patterns over MLIR's own dialects", () => {
  it("generate, type-check and apply", async () => {
    const folder = scratch({
      "Arith.td": `include "mlir/Dialect/Arith/IR/ArithOps.td" include "mlir/IR/PatternBase.td"
        def Sum : NativeCodeCall<"$_builder.getIntegerAttr($0.getType(), ::llvm::cast<::mlir::IntegerAttr>($1).getInt() + ::llvm::cast<::mlir::IntegerAttr>($2).getInt())">;
        def Reassociate : Pat<(Arith_AddIOp:$sum (Arith_AddIOp $x, (ConstantLikeMatcher APIntAttr:$a), $_), (ConstantLikeMatcher APIntAttr:$b), $flags),
                              (Arith_AddIOp $x, (Arith_ConstantOp (Sum $sum, $a, $b)), $flags)>;
        def Negate : Pat<(Arith_XOrIOp (Arith_CmpIOp ConstantEnumCase<Arith_CmpIPredicateAttr, "eq">, $a, $b), (Arith_ConstantOp ConstantAttr<I1Attr, "1">)),
                         (Arith_CmpIOp ConstantEnumCase<Arith_CmpIPredicateAttr, "ne">, $a, $b)>;`,
    });
    const out = path.join(folder, "out");
    generate({ files: [path.join(folder, "Arith.td")], includeDirs: [includeDir], out });
    expect(typeErrors(out).filter((line) => line.includes("patterns.ts"))).toEqual([]);
    const { dialects } = await import(path.join(out, "index.ts"));
    const { patterns } = await import(path.join(out, "arith/patterns.ts"));
    const module = parse(
      new Context({ dialects, allowUnregisteredDialects: true }),
      `%x = "t.in"() : () -> i32
       %2 = arith.constant 2 : i32
       %true = arith.constant true
       %a = arith.addi %2, %x : i32
       %b = arith.addi %a, %2 : i32
       %c = arith.cmpi eq, %b, %x : i32
       %d = arith.xori %true, %c : i1
       "t.out"(%d) : (i1) -> ()`,
    );
    applyPatterns(module, patterns);
    const [four, , sum, comparison] = module.body.ops;
    expect(module.body.ops.map(({ name }) => name)).toEqual([
      "arith.constant",
      "t.in",
      "arith.addi",
      "arith.cmpi",
      "t.out",
    ]);
    expect([String(four.value), sum.rhs.definingOp === four, comparison.predicate]).toEqual(["4 : i32", true, "ne"]);
  });
});
