// Times the greedy driver on synth programs, with the example's declared patterns and its folder.
import { fileURLToPath } from "node:url";
import { generate } from "odsgen";
import { applyPatterns } from "odsgen/rewrite";
import { Context, parse } from "odsgen/runtime";

const file = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url));

/** Ten ops, of which each pattern, the folder and the removal of dead ops take some, and three are left. */
function voice(index) {
  const [v, previous, type] = [`%v${index}_`, index === 0 ? "%first" : `%v${index - 1}_9`, ": !synth.signal"];
  return `${v}0 = synth.osc sine ${1 + (index % 1000)} ${type}
${v}1 = synth.gain ${v}0 by 0.5 ${type}
${v}2 = synth.gain ${v}1 by 0.25 ${type}
${v}3 = synth.gain ${v}2 by 1.0 ${type}
${v}4 = synth.mix ${v}3, ${v}3 ${type}
${v}5 = synth.osc saw 55 ${type}
${v}6 = synth.gain ${v}5 by 0.0 ${type}
${v}7 = synth.mix ${v}6, ${v}4 ${type}
${v}8 = synth.osc square 110 ${type}
${v}9 = synth.mix ${previous}, ${v}7 ${type}
`;
}

/** One block, since that is where a cost that grows with the size of a block would show. */
function program(ops) {
  const voices = Array.from({ length: ops / 10 }, (_, index) => voice(index));
  const end = `synth.play %v${voices.length - 1}_9 : !synth.signal`;
  return `synth.patch @choir {\n%first = synth.osc sine 440 : !synth.signal\n${voices.join("")}${end}\n}`;
}

/** For each size, the driver's best time of `runs`. Parsing is not timed. */
export async function benchmarkRewrite({ sizes = [100_000, 1_000_000], runs = 3 } = {}) {
  const out = file(".scratch/bench/rewrite");
  const example = file("defs/examples/synth");
  generate({ files: [`${example}/Patterns.td`], hooks: { synth: example }, out, target: "js" });
  const { synth } = await import(new URL("../../.scratch/bench/rewrite/synth/index.js", import.meta.url));
  const { patterns } = await import(new URL("../../.scratch/bench/rewrite/synth/patterns.js", import.meta.url));

  const measure = (ops, text) => {
    const module = parse(new Context({ dialects: [synth] }), text, { verify: false });
    const start = performance.now();
    const { applied } = applyPatterns(module, patterns);
    const milliseconds = performance.now() - start;
    const opsLeft = module.body.firstOp.body.entryBlock.ops.length;
    if (opsLeft !== (ops / 10) * 3 + 2) throw new Error(`the driver left ${opsLeft} of ${ops} ops`);
    const rewrites = [...applied.values()].reduce((sum, count) => sum + count);
    return { ops, opsLeft, rewrites, milliseconds, microsecondsPerOp: (milliseconds * 1000) / ops };
  };
  return sizes.map((ops) => {
    const text = program(ops);
    return Array.from({ length: runs }, () => measure(ops, text)).sort((a, b) => a.milliseconds - b.milliseconds)[0];
  });
}
