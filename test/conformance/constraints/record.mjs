// Builds tool.cpp against MLIR 22 for each set of definitions, and records its answers. Needs g++, and a few minutes.
// usage: node test/conformance/constraints/record.mjs [BUILD_DIR [SET...]]    (a tool that is up to date is reused)
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { digestOf, pack, programsFor, SETS } from "./programs.mjs";

const here = path.dirname(fileURLToPath(import.meta.url));
const [buildDir = mkdtempSync(path.join(tmpdir(), "odsgen-constraints-")), ...chosen] = process.argv.slice(2);
const run = (command, args) => execFileSync(command, args, { encoding: "utf8", maxBuffer: Infinity });
const [include, lib, bin] = run("llvm-config-22", ["--includedir", "--libdir", "--bindir"]).trim().split("\n");
const KINDS = ["dialect", "enum", "type-interface", "attr-interface", "typedef", "attrdef", "op"];

/** Returns the tool's path, and the declarations of its ops. */
function build(set) {
  const folder = path.resolve(buildDir, set);
  const [tool, stamp, source] = [path.join(folder, "tool"), path.join(folder, "digest"), path.join(here, "tool.cpp")];
  mkdirSync(folder, { recursive: true });
  const parts = {};
  for (const part of KINDS.flatMap((kind) => [`${kind}-decls`, `${kind}-defs`])) {
    // Interfaces are written only for the file that is named.
    const file = path.join(here, part.includes("interface") ? "Base.td" : `${set}.td`);
    parts[part] = run(path.join(bin, "mlir-tblgen"), [file, `--gen-${part}`, `-I${include}`, `-I${here}`]);
    writeFileSync(path.join(folder, `${part}.inc`), parts[part]);
  }
  const digest = digestOf([readFileSync(source, "utf8"), ...Object.values(parts)]);
  if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== digest) {
    const libraries = [`-L${lib}`, `-Wl,-rpath,${lib}`, "-lMLIR", "-lLLVM"];
    run("g++", ["-std=c++17", "-w", "-DNDEBUG", `-I${include}`, `-I${folder}`, source, ...libraries, "-o", tool]);
    writeFileSync(stamp, digest);
  }
  return { tool, declarations: parts["op-decls"] };
}

/** A program that crashes the tool counts as refused. */
function judge(tool, programs) {
  const verdicts = [];
  while (verdicts.length < programs.length) {
    const { stdout, signal } = spawnSync(tool, { encoding: "utf8", input: programs.slice(verdicts.length).join("\n") });
    if (!stdout && !signal) throw new Error(`${tool} gives no answer`);
    verdicts.push(...Array.from(stdout, (digit) => digit === "1"));
    if (!signal) continue;
    console.warn(`MLIR crashes on ${programs[verdicts.length]}`);
    verdicts.push(false);
  }
  return verdicts;
}

for (const set of chosen.length > 0 ? chosen : SETS) {
  const { tool, declarations } = build(set);
  const classes = declarations.matchAll(
    /^class \w+ : public ::mlir::Op<\w+, (.*)> \{[\s\S]*?StringLiteral\("(k\..*)"\)/gm,
  );
  const ops = Array.from(classes, ([, traits, name]) => ({ name, traits, programs: programsFor(name) }));
  ops.sort((a, b) => (a.name < b.name ? -1 : 1));
  const rows = ops.map(({ name, traits, programs }) => {
    const verdicts = judge(tool, programs);
    const names = traits.replace(/<[^>]*>|::(Impl|Trait)\b|::mlir::(OpTrait::)?/g, "").split(", ");
    return [name, pack(verdicts) || "A", ...(set === "Traits" ? names : [])].join(" ");
  });
  const digest = digestOf(ops.flatMap(({ programs }) => programs));
  writeFileSync(path.join(here, `${set}.answers.txt`), `${digest}\n${rows.join("\n")}\n`);
}
