// Runs a tool that works like `mlir-opt` on many modules in few processes, and survives its crashes.
import { execFile } from "node:child_process";
import { DefinitionError } from "../../support/diagnostics.js";

/** What the tool printed for a module, or else why it did not. */
export type Answer =
  { readonly text: string; readonly refusal?: undefined } | { readonly text?: undefined; readonly refusal: string };

export interface Question {
  readonly text: string;
  /** After one question of a group crashes the tool, the rest are not asked. */
  readonly group: unknown;
}

const MARKER = "// -----\n";
/** A module whose output overflows the tool's buffer. That flushes earlier output, so a crash cannot lose it. */
const FLUSH = `module attributes {x.padding = "${"x".repeat(1 << 14)}"} {}\n`;
const BATCH = { usual: 2000, afterCrash: 40 };
const CRASH: Answer = { refusal: "it crashes the tool" };

export async function ask(
  tool: string,
  questions: readonly Question[],
  flags: readonly string[] = [],
): Promise<Answer[]> {
  const answers = new Map<Question, Answer>();
  let waiting = questions;
  for (let flushes = false; waiting.length > 0; waiting = waiting.filter((each) => !answers.has(each))) {
    const batch = waiting.slice(0, flushes ? BATCH.afterCrash : BATCH.usual);
    const all = await run(
      tool,
      batch.flatMap(({ text }) => (flushes ? [text, FLUSH] : [text])),
      flags,
    );
    const given: Answer[] = flushes ? all.filter((_, index) => index % 2 === 0) : all;
    for (const [index, answer] of given.entries()) answers.set(batch[index], answer);
    const stopped: Question | undefined = batch[given.length];
    if (stopped && flushes) {
      for (const each of waiting) if (each.group === stopped.group && !answers.has(each)) answers.set(each, CRASH);
    }
    flushes = stopped !== undefined;
  }
  return questions.map((each) => answers.get(each) ?? CRASH);
}

function execute(tool: string, flags: readonly string[], input: string): Promise<[stdout: string, stderr: string]> {
  const args = ["--split-input-file", "--allow-unregistered-dialect", "--mlir-disable-threading", ...flags];
  const env = { ...process.env, LLVM_DISABLE_SYMBOLIZATION: "1", LLVM_DISABLE_CRASH_REPORT: "1" };
  return new Promise((resolve, reject) => {
    const child = execFile(tool, args, { env, maxBuffer: 2 ** 28, timeout: 300_000 }, (error, stdout, stderr) => {
      if (error?.signal || stdout.includes(MARKER)) return resolve([stdout, stderr]);
      const cause = stderr.trim().split("\n")[0] || error?.message.split("\n")[0] || "it prints nothing";
      reject(new DefinitionError([{ severity: "error", message: `cannot run '${tool}' as mlir-opt: ${cause}` }]));
    });
    // Ignores a broken pipe: if the tool stops reading, its exit is reported instead.
    child.stdin?.on("error", () => {}).end(input);
  });
}

/** Runs the tool once, and returns its answers up to a crash, if there is one. */
async function run(tool: string, modules: readonly string[], flags: readonly string[]): Promise<Answer[]> {
  const texts = modules.map((text) => `${text.trimEnd()}\n`);
  const [stdout, stderr] = await execute(tool, flags, [...texts, ""].join(MARKER));
  const errors = Array.from(stderr.matchAll(/^<stdin>:(\d+):\d+: error: (.*)/gm), ([, line, message]) => ({
    line: Number(line),
    message,
  }));
  let end = 0;
  return stdout
    .split(MARKER)
    .slice(0, -1)
    .map((text, index) => {
      const start = end;
      end += texts[index].split("\n").length;
      if (text.trim()) return { text: text.trim() };
      return { refusal: errors.find(({ line }) => line > start && line <= end)?.message ?? "it is refused" };
    });
}
