// Compares odsgen with the installed mlir-opt on .mlir files, a part at a time (parts lie between `// -----` lines).
// Where MLIR accepts a part, both must print the same, write the same bytecode, and read each other's. Where it refuses
// one, both must name the same line.
// usage: npm run conformance -- [--bindings DIR] [--show N] [DIR or FILE...]     (by default: our own cases)
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const root = fileURLToPath(new URL("../..", import.meta.url));
const MARKER = "// -----";
const MAGIC = "ML\xEFR";
const LOCATED = ["--mlir-print-op-generic", "--mlir-print-debuginfo"];

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { bindings: { type: "string", multiple: true }, show: { type: "string", default: "20" } },
});

const run = (command, args, more) => spawnSync(command, args, { encoding: "utf8", maxBuffer: 2 ** 30, ...more });
const odsgen = (args, more) => run(process.execPath, [path.join(root, "dist/cli.js"), ...args], more);

function stop(message) {
  console.error(`error: ${message}`);
  process.exit(1);
}

function findMlirOpt() {
  const folders = ["llvm-config-22", "llvm-config"].map((tool) => run(tool, ["--bindir"]).stdout?.trim());
  const found = folders
    .map((folder) => folder && path.join(folder, "mlir-opt"))
    .find((file) => file && fs.existsSync(file));
  return (
    found ?? stop("cannot find mlir-opt through llvm-config (on Debian: mlir-22-tools, libmlir-22-dev and llvm-22)")
  );
}

function upstreamBindings() {
  const out = path.join(root, ".scratch/upstream");
  const { status, stderr } = odsgen(["generate", "--upstream", "all", "--target", "js", "--out", out]);
  return status === 0 ? [out] : stop(stderr);
}

function mlirFilesIn(place) {
  if (!fs.existsSync(place)) stop(`there is no '${place}'`);
  if (!fs.statSync(place).isDirectory()) return [place];
  const names = fs.readdirSync(place, { recursive: true }).filter((name) => name.endsWith(".mlir"));
  return names.sort().map((name) => path.join(place, name));
}

/** Each part is padded with the lines before it, so that its locations are those in its file. */
function partsOf(file) {
  let line = 1;
  return fs
    .readFileSync(file, "utf8")
    .split(/\/\/ -----(?!-)/)
    .map((text) => {
      const part = { file, line, text: "\n".repeat(line - 1) + text };
      line += text.split("\n").length - 1;
      return part;
    });
}

const errorLineIn = (stderr) => Number(/:(\d+):\d+: error/.exec(stderr)?.[1] ?? 0);

const mlirOpt = findMlirOpt();
const bindings = (options.bindings ?? upstreamBindings()).flatMap((folder) => ["--bindings", path.resolve(folder)]);
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "odsgen-conformance-"));
const theirs = (input, flags, more) => run(mlirOpt, ["--allow-unregistered-dialect", ...flags], { input, ...more });

/** What MLIR prints for each text. They go through one process, unless that one fails. */
function theirOutputs(texts, flags) {
  const whole = theirs(texts.map((text) => text.trimStart()).join(`\n${MARKER}\n`), ["--split-input-file", ...flags]);
  const outputs = whole.stdout.split(`${MARKER}\n`);
  return outputs.length === texts.length ? outputs : texts.map((text) => theirs(text, flags).stdout);
}

/** MLIR's bytecode for each text, from one process if it can be told apart. Empty where MLIR writes none. */
function theirBytecode(texts) {
  const emit = (text, ...flags) =>
    theirs(Buffer.from(text), ["--emit-bytecode", ...flags], { encoding: "latin1" }).stdout;
  const whole = emit(texts.join(`\n${MARKER}\n`), "--split-input-file").split(`${MARKER}\n`);
  const isWhole = whole.length === texts.length && whole.every((each) => each === "" || each.startsWith(MAGIC));
  return (isWhole ? whole : texts.map((text) => emit(text))).map((each) => Buffer.from(each, "latin1"));
}

/** For each part of a file, what MLIR prints with locations, or its error. */
function theirVerdicts(parts) {
  const together = parts.length > 3 ? theirs(fs.readFileSync(parts[0].file), ["--split-input-file"]) : undefined;
  const errors = together?.status === 1 ? (together.stderr.match(/^<stdin>:\d+:\d+: error.*/gm) ?? []) : [];
  return parts.map(({ line, text }, index) => {
    const end = parts[index + 1]?.line ?? Infinity;
    const stderr = errors.find((each) => errorLineIn(each) > line && errorLineIn(each) < end);
    // Any other part takes a process, because it may crash MLIR, and splitting moves the location of its module.
    return stderr ? { status: 1, stderr } : theirs(text, LOCATED);
  });
}

/** What odsgen gives for each input, from one process. */
function ourResults(inputs, flags) {
  const folder = fs.mkdtempSync(path.join(scratch, "run-"));
  const names = inputs.map((input, index) => {
    fs.writeFileSync(path.join(folder, `part${index}.mlir`), input);
    return `part${index}.mlir`;
  });
  const args = ["opt", "--allow-unregistered-dialect", ...bindings, ...flags, "--out-dir", "out", ...names];
  const errors =
    names.length === 0
      ? []
      : odsgen(args, { cwd: folder })
          .stderr.split("\n")
          .filter((line) => line.includes("error:"));
  return names.map((name) => {
    const file = path.join(folder, "out", flags.includes("--emit-bytecode") ? `${name}bc` : name);
    const bytes = fs.existsSync(file) ? fs.readFileSync(file) : undefined;
    const output = bytes?.toString().replaceAll(`"${name}"`, '"<stdin>"');
    return {
      bytes,
      output,
      error: errors.find((line) => line.startsWith(`${name}:`))?.slice(name.length) ?? errors[0],
    };
  });
}

function difference({ output, error }, expected) {
  if (output === undefined) return `we refuse it${error}`;
  const [ours, wanted] = [output, expected].map((text) => text.split("\n"));
  const line = wanted.findIndex((each, index) => each !== ours[index]);
  return line === -1 ? undefined : `\n    mlir: ${wanted[line].slice(0, 300)}\n    ours: ${ours[line]?.slice(0, 300)}`;
}

const withoutProducer = (bytes) => Buffer.concat([bytes.subarray(0, 5), bytes.subarray(bytes.indexOf(0, 5))]);

/**
 * What is wrong with the bytecode of each text, if anything. MLIR reads one such file a process, so it is asked only
 * where that can tell something: where our bytes are not its own, or where we do not read back the text.
 */
function bytecodeFaults(texts) {
  const theirFiles = theirBytecode(texts);
  const read = ourResults(theirFiles, LOCATED);
  return ourResults(texts, ["--emit-bytecode"]).map(({ bytes, error }, index) => {
    const theirFile = theirFiles[index];
    if (theirFile.length === 0) return undefined;
    const theirText = () => theirs(theirFile, LOCATED).stdout;
    // MLIR does not read back all that it writes.
    const misread = difference(read[index], texts[index]) && difference(read[index], theirText());
    if (misread && theirText() !== "") return `reading MLIR's bytecode: ${misread}`;
    if (!bytes) return `writing bytecode: we refuse it${error}`;
    const [ours, wanted] = [bytes, theirFile].map(withoutProducer);
    if (ours.equals(wanted)) return undefined;
    const { status, stdout, stderr } = theirs(bytes, LOCATED);
    const unread = status === 0 ? difference({ output: stdout }, theirText()) : stderr.split("\n")[0];
    if (unread) return `MLIR reading our bytecode: ${unread}`;
    const at = wanted.findIndex((byte, offset) => byte !== ours[offset]);
    return `MLIR reads our bytecode, but its own differs from byte ${at} on, not counting the producer's name`;
  });
}

function compare(partsByFile) {
  const parts = partsByFile.flat();
  const located = partsByFile.flatMap(theirVerdicts);
  const valid = parts.flatMap((part, index) =>
    located[index].status === 0 ? [{ part, located: located[index].stdout }] : [],
  );
  const invalid = parts.flatMap((part, index) =>
    located[index].status === 1 ? [{ part, stderr: located[index].stderr }] : [],
  );
  const faults = new Map();
  const record = (fault, index) => {
    if (fault && !faults.has(valid[index].part)) faults.set(valid[index].part, fault);
  };
  const check = (what, inputs, flags, expected) => {
    ourResults(inputs, flags).forEach((result, index) => {
      // MLIR cannot read all that it prints.
      const fault = expected[index] === "" ? undefined : difference(result, expected[index]);
      record(fault && `${what}: ${fault}`, index);
    });
  };
  const texts = valid.map(({ part }) => part.text);
  const generic = valid.map(({ located }) => located);
  check("the generic form, with locations", texts, LOCATED, generic);
  check("the custom form", texts, [], theirOutputs(texts, []));
  check(
    "the custom form, from the generic one",
    generic,
    ["--mlir-print-debuginfo"],
    theirOutputs(generic, ["--mlir-print-debuginfo"]),
  );
  bytecodeFaults(generic).forEach(record);

  ourResults(
    invalid.map(({ part }) => part.text),
    [],
  ).forEach(({ output, error }, index) => {
    const { part, stderr } = invalid[index];
    const isMeantToFail = part.file.endsWith(".invalid.mlir") || positionals.length > 0;
    if (isMeantToFail && output === undefined && errorLineIn(error) === errorLineIn(stderr)) return;
    faults.set(part, `\n    mlir: ${stderr.split("\n")[0]}\n    ours: ${output === undefined ? error : "accepted"}`);
  });
  for (const { part } of valid) if (part.file.endsWith(".invalid.mlir")) faults.set(part, "MLIR accepts this part");
  return { faults, valid: valid.length, invalid: invalid.length };
}

try {
  const files = (positionals.length > 0 ? positionals : [path.join(root, "test/conformance/cases")]).flatMap(
    mlirFilesIn,
  );
  const partsByFile = files.map(partsOf);
  const parts = partsByFile.flat();
  const { faults, valid, invalid } = compare(partsByFile);
  for (const [{ file, line }, fault] of [...faults].slice(0, Number(options.show)))
    console.log(`${path.relative(".", file)}:${line}: ${fault}`);
  console.log(
    `${files.length} files: MLIR accepts ${valid} parts, refuses ${invalid}, and crashes on ${parts.length - valid - invalid}`,
  );
  console.log(`${valid + invalid - faults.size} passed, ${faults.size} failed`);
  if (faults.size > 0 || parts.length === 0) process.exitCode = 1;
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
