// Measures odsgen beside MLIR's own tools, which must be installed. docs/performance.md has the figures.
// usage: npm run bench [-- SECTION... --rounds N]    (sections: peers, alone, scaling, rewrite, size)
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readFileSync, rmSync, watch, writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { describe, environment, median, race, run, table } from "./measure.mjs";
import { benchmarkRewrite } from "./rewrite.mjs";
import { measureSizes } from "./size.mjs";
import { floats, longBlock, loops, manyBlocks, manyUses, resource, writeWorkload } from "./workloads.mjs";

const { values, positionals } = parseArgs({ allowPositionals: true, options: { rounds: { type: "string" } } });
const rounds = Number(values.rounds ?? 7);

const root = fileURLToPath(new URL("../..", import.meta.url));
const folder = path.join(root, ".scratch/bench");
const at = (name) => path.join(folder, name);
const llvm = (flag) => execFileSync("llvm-config-22", [flag], { encoding: "utf8" }).trim();
const [tools, include] = [llvm("--bindir"), llvm("--includedir")];

const odsgen = (...args) => [process.execPath, path.join(root, "dist/cli.js"), ...args];
const opt = (...args) => odsgen("opt", "--bindings", at("all"), "-o", at("output"), ...args);
const mlirOpt = (...args) => [path.join(tools, "mlir-opt"), "-o", at("output"), ...args];
const job = (command) => () => run(command);

function generateAnew(...args) {
  rmSync(at("fresh"), { recursive: true, force: true });
  return run(odsgen("generate", "--out", at("fresh"), ...args));
}

function tblgen(dialect, file) {
  const flags = ["dialect", "enum", "attrdef", "typedef", "op"].flatMap((part) =>
    ["decls", "defs"].map((half) => [
      `--gen-${part}-${half}`,
      ...(part.endsWith("def")
        ? [`--${part}s-dialect=${dialect}`]
        : part === "dialect"
          ? [`--dialect=${dialect}`]
          : []),
    ]),
  );
  const tool = [path.join(tools, "mlir-tblgen"), "-I", include, path.join(include, "mlir/Dialect", file)];
  return run(...flags.map((each) => [...tool, ...each, "-o", at("output")]));
}

function asBytecode(file) {
  run([path.join(tools, "mlir-opt"), "--emit-bytecode", file, "-o", `${file}bc`]);
  return `${file}bc`;
}

function peers() {
  const row = table("work", "odsgen", "peer", "time over the peer's", "memory over the peer's");
  const compare = (work, ours, theirs) => {
    const { each, ratio } = race(rounds, ours, theirs);
    row(work, ...each.map(describe), ratio.seconds.toFixed(2), ratio.megabytes.toFixed(2));
  };
  const compareOpt = (work, ...args) => compare(work, job(opt(...args)), job(mlirOpt(...args)));
  for (const [name, file] of Object.entries({ arith: "Arith/IR/ArithOps.td", spirv: "SPIRV/IR/SPIRVOps.td" })) {
    compare(
      `generate ${name} from nothing`,
      () => generateAnew("--upstream", name),
      () => tblgen(name, file),
    );
  }
  const ops = writeWorkload(at("ops.mlir"), loops(1));
  compareOpt("parse, verify and print 270,001 ops", ops);
  compareOpt("read, verify and write the same as bytecode", asBytecode(ops), "--emit-bytecode");
  compareOpt("parse and print 2 million floats", writeWorkload(at("floats.mlir"), floats(1)));
}

/** From saving an edit to the new file's arrival, in milliseconds. */
async function watchLatency() {
  cpSync(path.join(root, "defs/examples/synth"), at("watched"), { recursive: true });
  const file = at("watched/Synth.td");
  const original = readFileSync(file, "utf8");
  const [command, ...args] = odsgen("generate", file, "--out", at("watched/out"), "--watch");
  const child = spawn(command, args, { env: environment, stdio: "ignore" });
  await sleep(3000);
  const times = [];
  for (let round = 0; round < rounds; round++) {
    const watcher = watch(at("watched/out/synth"));
    const start = performance.now();
    writeFileSync(file, `${original}\ndef Extra${round}Op : Op<Synth_Dialect, "extra${round}">;\n`);
    for (let name; name !== "ops.ts"; ) [, name] = await once(watcher, "change");
    times.push(performance.now() - start);
    watcher.close();
    await sleep(300);
  }
  child.kill();
  return median(times);
}

async function alone() {
  const row = table("work", "odsgen");
  const measure = (work, action, count = rounds) => row(work, describe(race(count, action).each[0]));
  writeFileSync(at("tiny.mlir"), "%0 = arith.constant 1 : i32\n");
  measure("Node itself, with nothing to do", job([process.execPath, "-e", "0"]));
  measure("`opt` on one `arith` op, with all upstream bindings given", job(opt(at("tiny.mlir"))));
  for (const target of ["ts", "js"])
    measure(
      `\`generate --upstream all --target ${target}\``,
      () => generateAnew("--upstream", "all", "--target", target),
      3,
    );
  row("regeneration of the example after an edit, under `--watch`", `${(await watchLatency()).toFixed(0)} ms`);
}

function scaling() {
  const row = table("work", "a tenth", "whole", "growth in time", "growth in memory");
  const grow = (work, large, small) => {
    const { each, ratio } = race(Math.min(rounds, 3), job(large), job(small));
    row(work, ...each.reverse().map(describe), ratio.seconds.toFixed(1), ratio.megabytes.toFixed(1));
  };
  const workloads = [
    ["2,700,001 ops", loops],
    ["20 million floats", floats],
    ["one block of a million ops", longBlock],
    ["a value with a million uses", manyUses],
    ["a region of 100,000 blocks", manyBlocks],
  ];
  for (const [work, make] of workloads) {
    const files = [10, 1].map((scale) => writeWorkload(at(`scaled${scale}.mlir`), make(scale)));
    grow(`${work}, as text`, ...files.map((file) => opt(file)));
    grow(`${work}, as bytecode`, ...files.map((file) => opt(asBytecode(file), "--emit-bytecode")));
  }
  const blobs = [1, 0.1].map((scale) => asBytecode(writeWorkload(at(`blob${scale}.mlir`), resource(scale))));
  grow("a 1 GB resource, bytecode to bytecode", ...blobs.map((file) => opt(file, "--emit-bytecode")));
  grow("a 1 GB resource, bytecode to 2 GB of text", ...blobs.map((file) => opt(file)));
}

async function rewrite() {
  const row = table("ops given to the greedy driver", "rewrites", "time", "for each op");
  for (const { ops, rewrites, milliseconds, microsecondsPerOp } of await benchmarkRewrite())
    row(ops, rewrites, `${(milliseconds / 1000).toFixed(2)} s`, `${microsecondsPerOp.toFixed(1)} µs`);
}

async function size() {
  const row = table("bundled by Vite", "minified and gzipped");
  const { runtime, textOnly, everyExport } = await measureSizes();
  const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;
  row("the runtime with builtin: building, verifying, text and bytecode", kilobytes(runtime));
  row("the same without bytecode", kilobytes(textOnly));
  row("every export, with the helpers that only some dialects call", kilobytes(everyExport));
}

const sections = { peers, alone, scaling, rewrite, size };
const unknown = positionals.find((name) => !Object.hasOwn(sections, name));
if (unknown) {
  console.error(`error: there is no section '${unknown}'; there are ${Object.keys(sections).join(", ")}`);
  process.exit(2);
}
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
try {
  run(odsgen("generate", "--upstream", "all", "--target", "js", "--out", at("all")));
  for (const name of positionals.length > 0 ? positionals : Object.keys(sections)) await sections[name]();
} finally {
  rmSync(folder, { recursive: true, force: true });
}
