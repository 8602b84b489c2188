// Mutants of .td files. Each must get a diagnostic with a place, or give TypeScript that compiles.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { DefinitionError, generate } from "odsgen";
import { validPrograms } from "../generator/tablegen/programs.js";
import { root, scratch, typeErrors } from "../support.js";
import { pick, tokenMutator } from "./mutate.js";

const FILES = [
  "test/fixtures/kit/Kit.td",
  "test/fixtures/kit/KitValues.td",
  "test/fixtures/bytecode/Versioned.td",
  "defs/examples/synth/Synth.td",
  "defs/examples/synth/Patterns.td",
  "defs/examples/lights/Lights.td",
].map((file) => path.join(root, file));

const FORMAT = /(?<=assemblyFormat =\s*")[^"]+|(?<=assemblyFormat =\s*\[\{)[\s\S]+?(?=\}\])/g;

function definitionTarget(mutate) {
  const folder = scratch();
  const out = path.join(folder, "out");
  const includeDirs = FILES.map((file) => path.dirname(file));
  let accepted = new Map();
  return {
    extension: "td",
    mutate,
    run(text, seed) {
      const file = path.join(folder, "Mutant.td");
      writeFileSync(file, text);
      try {
        generate({ files: [file], includeDirs, out: path.join(out, String(seed)), limits: { steps: 3e6 } });
        accepted.set(String(seed), text);
        return true;
      } catch (error) {
        if (!(error instanceof DefinitionError)) throw error;
        if (error.diagnostics.every(({ location, message }) => location || message.startsWith("no dialect")))
          return false;
        throw new Error(`no place: ${error.message}`);
      }
    },
    /** One run of the compiler checks all that was accepted since the last. */
    lateFaults() {
      mkdirSync(out, { recursive: true });
      const inputs = accepted;
      const errors = inputs.size > 0 ? typeErrors(out) : [];
      accepted = new Map();
      rmSync(out, { recursive: true });
      const firsts = new Map(errors.reverse().map((line) => [line.split("/")[0], line]));
      return [...firsts].map(([seed, line]) => ({
        input: inputs.get(seed) ?? "",
        message: line.replace(/^.*?: /, ""),
      }));
    },
  };
}

const texts = FILES.map((file) => readFileSync(file, "utf8"));

export function tablegen() {
  const mutate = tokenMutator([...texts, ...validPrograms]);
  return definitionTarget((random) => mutate(random, pick(random, random(2) ? texts : validPrograms)));
}

export function format() {
  const formats = texts.flatMap((text) => [...text.matchAll(FORMAT)]);
  const mutate = tokenMutator(formats.map(([text]) => text));
  return definitionTarget((random) => {
    const { 0: text, index, input } = pick(random, formats);
    return input.slice(0, index) + mutate(random, text) + input.slice(index + text.length);
  });
}
