// Feeds seeded mutants of our own fixtures to each reader. docs/limits.md says how to make a long run.
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, expect, it } from "vitest";
import { root } from "../support.js";
import { format, tablegen } from "./definitions.js";
import { bytecode, loadSamples, text } from "./ir.js";
import { seeded } from "./mutate.js";

const minutes = Number(process.env.FUZZ_MINUTES ?? 0);
const firstSeed = Number(process.env.FUZZ_SEED ?? 0);
const BATCH = 500;

let samples;
beforeAll(async () => {
  samples = await loadSamples({ upstream: Boolean(process.env.FUZZ_UPSTREAM) });
});

const readers = [
  ["tablegen", tablegen, 80],
  ["format", format, 40],
  ["text", text, 1500],
  ["bytecode", bytecode, 1500],
];

it.each(readers)(
  "the %s reader stands up to mutants",
  (name, makeTarget, quickRuns) => {
    const target = makeTarget(samples);
    const end = Date.now() + (minutes * 60_000) / readers.length;
    const faults = new Map();
    const record = ({ input, message }) => {
      const kind = message.split("\n")[0].replace(/\d+|'[^']*'/g, "_");
      if (input.length < (faults.get(kind)?.input.length ?? Infinity)) faults.set(kind, { input, message });
    };
    let [runs, accepted, slowest] = [0, 0, 0];
    for (; minutes > 0 ? Date.now() < end : runs < quickRuns; runs++) {
      const input = target.mutate(seeded(firstSeed + runs));
      const start = Date.now();
      try {
        if (target.run(input, runs)) accepted++;
      } catch (error) {
        record({ input, message: error.stack.split("\n").slice(0, 6).join("\n") });
      }
      slowest = Math.max(slowest, Date.now() - start);
      if (runs % BATCH === BATCH - 1) target.lateFaults?.().forEach(record);
    }
    target.lateFaults?.().forEach(record);

    if (minutes > 0)
      console.log(
        `${name}: ${runs} mutants, ${accepted} accepted, ${faults.size} kinds of fault, slowest ${slowest} ms`,
      );
    const saved = [...faults.values()].map(({ input, message }, index) => {
      const file = `.scratch/fuzz/${name}-${index}.${target.extension}`;
      mkdirSync(path.join(root, ".scratch/fuzz"), { recursive: true });
      writeFileSync(path.join(root, file), input);
      return `${file}: ${message}`;
    });
    expect(saved.join("\n\n")).toBe("");
    // Mutants that all fail at once would test little.
    expect(accepted).toBeGreaterThan(0);
  },
  120_000 + minutes * 60_000,
);
