// Builds tool.cpp against MLIR 22 and records its answers to the programs. Needs g++, and takes about a minute.
// usage: node test/conformance/rewrite/record.mjs [BUILD_DIR]    (a tool that BUILD_DIR already holds is reused)
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { programs, sensorDir } from "./programs.mjs";

const here = path.dirname(fileURLToPath(import.meta.url));
const buildDir = path.resolve(process.argv[2] ?? mkdtempSync(path.join(tmpdir(), "odsgen-rewrite-")));
const tool = path.join(buildDir, "tool");
const run = (command, args, input) => execFileSync(command, args, { encoding: "utf8", input, maxBuffer: Infinity });

function build() {
  const [include, lib, bin] = run("llvm-config-22", ["--includedir", "--libdir", "--bindir"]).trim().split("\n");
  const tblgen = (file, output, ...flags) =>
    run(path.join(bin, "mlir-tblgen"), [file, ...flags, `-I${include}`, `-I${sensorDir}`, `-I${here}`, "-o", output]);
  const dialects = [
    ["sensor", path.join(sensorDir, "Sensor.td"), ["dialect", "enum", "attrdef", "typedef", "op"]],
    ["lab", path.join(here, "Lab.td"), ["dialect", "op"]],
  ];
  mkdirSync(buildDir, { recursive: true });
  for (const [name, file, kinds] of dialects) {
    for (const part of kinds.flatMap((kind) => [`${kind}-decls`, `${kind}-defs`])) {
      const only = [`--dialect=${name}`, `--op-include-regex=^${name}`];
      tblgen(file, path.join(buildDir, `${name}-${part}.inc`), `--gen-${part}`, ...only);
    }
  }
  tblgen(path.join(here, "Patterns.td"), path.join(buildDir, "patterns.inc"), "--gen-rewriters");
  const libraries = [`-L${lib}`, `-Wl,-rpath,${lib}`, "-lMLIR", "-lLLVM"];
  run("g++", [
    "-std=c++17",
    "-w",
    `-I${include}`,
    `-I${buildDir}`,
    path.join(here, "tool.cpp"),
    ...libraries,
    "-o",
    tool,
  ]);
}

if (!existsSync(tool)) build();
writeFileSync(path.join(here, "bottom-up.expected.mlir"), run(tool, [], programs()));
writeFileSync(path.join(here, "top-down.expected.mlir"), run(tool, ["top-down"], programs()));
