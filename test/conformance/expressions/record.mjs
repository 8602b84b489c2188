// Compiles the random expressions with g++ against MLIR 22, and records what they give. It takes about a minute.
// usage: node test/conformance/expressions/record.mjs
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { definitions, digest, expressions, program } from "./expressions.mjs";

const here = path.dirname(fileURLToPath(import.meta.url));
const cwd = mkdtempSync(path.join(tmpdir(), "odsgen-expressions-"));
const run = (command, args, input) => execFileSync(command, args, { cwd, encoding: "utf8", input, stdio: "pipe" });
const [include, lib, bin] = run("llvm-config-22", ["--includedir", "--libdir", "--bindir"]).trim().split("\n");

writeFileSync(path.join(cwd, "Probe.td"), definitions);
writeFileSync(
  path.join(cwd, "calls.inc"),
  expressions.map(({ name }) => `ask(*module, &probe::AskOp::${name});\n`).join(""),
);
for (const part of ["dialect", "enum", "op"].flatMap((kind) => [`${kind}-decls`, `${kind}-defs`]))
  run(path.join(bin, "mlir-tblgen"), ["Probe.td", `--gen-${part}`, `-I${include}`, "-o", `${part}.inc`]);
// Signed sums wrap, as they do in practice. Whatever else is undefined traps.
// Without -frounding-math, g++ turns `0.0 - n` into `-n`, and so gives a negative zero.
const meaning = [
  "-fwrapv",
  "-frounding-math",
  "-fsanitize=integer-divide-by-zero,shift-exponent,float-cast-overflow",
  "-fsanitize-undefined-trap-on-error",
];
const libraries = [`-L${lib}`, `-Wl,-rpath,${lib}`, "-lMLIR", "-lLLVM"];
run("g++", [
  "-std=c++17",
  "-w",
  ...meaning,
  `-I${include}`,
  "-I.",
  path.join(here, "tool.cpp"),
  ...libraries,
  "-o",
  "tool",
]);
writeFileSync(path.join(here, "answers.txt"), `${digest}\n${run("./tool", [], program).replace(/^ /gm, "")}`);
rmSync(cwd, { recursive: true });
