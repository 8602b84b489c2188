// The input of the comparison: cases.mlir, and seeded random programs in which the order of rewrites matters.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const sensorDir = fileURLToPath(new URL("../../../../shared/dialect", import.meta.url));

export function programs(randomCount = 16) {
  const cases = readFileSync(new URL("cases.mlir", import.meta.url), "utf8");
  return cases + Array.from({ length: randomCount }, (_, seed) => randomProgram(seed + 1)).join("");
}

function randomProgram(seed) {
  let state = seed * 7919;
  let names = 0;
  const below = (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
  const pick = (items) => items[below(items.length)];

  /** Adds ops to a block. `values` gains what they define. */
  const fill = (values, count) =>
    Array.from({ length: count }, () => {
      const name = `%v${names++}`;
      const use = () => pick(values.slice(-4));
      const types = (length) => Array(length).fill("i32").join(", ");
      const op = (mnemonic, operands, results = 1, attributes = "") => {
        const inputs = Array.from({ length: operands }, use).join(", ");
        values.push(...[[], [name], [`${name}#0`, `${name}#1`]][results]);
        const head = ["", `${name} = `, `${name}:2 = `][results];
        return `${head}lab.${mnemonic} ${inputs} ${attributes} : (${types(operands)}) -> (${types(results)})`;
      };
      const define = (text) => {
        values.push(name);
        return `${name} = ${text}`;
      };
      const scope = () => {
        const inner = [...values];
        return define(`"lab.scope"() ({\n${fill(inner, 3)}\nlab.yield ${inner.at(-1)} : (i32) -> ()\n}) : () -> i32`);
      };
      const mix = () => define(`sensor.mix ${use()}, ${use()} : i32`);
      const scale = () => op("scale", 1, 1, `{factor = ${pick([1, 2, 2, 3, 7])} : i32}`);
      const constant = () => op("const", 0, 1, `{value = ${pick([0, 1, 2, 7])} : i32}`);
      return pick([
        ...[mix, mix, scale, scale, scale, constant, constant, scope],
        ...["neg", "neg", "abs", "cast", "load"].map((mnemonic) => () => op(mnemonic, 1)),
        ...["alloc", "clock", "tick"].map((mnemonic) => () => op(mnemonic, 0)),
        () => define(`sensor.constant ${below(2)} : i32`),
        () => op("add", 2),
        () => op("add", 2),
        () => op("pack", 1 + below(3)),
        () => op(pick(["split", "halves"]), 1, 2),
        () => op("sink", 1, 0),
        () => op("store", 2, 0),
      ])();
    }).join("\n");

  const entry = ["%a0"];
  const blockCount = pick([1, 1, 4]);
  const blocks = Array.from({ length: blockCount }, (_, index) => {
    const values = index === 0 ? entry : [...entry, `%a${index}`];
    const body = fill(values, blockCount === 1 ? 24 : 6);
    const [test, left, right] = [values.at(-1), pick(values), pick(values)];
    const target = () => `^b${1 + below(blockCount - 1)}`;
    const end =
      index === blockCount - 1
        ? `lab.yield ${test}, ${left}, ${right} : (i32, i32, i32) -> ()`
        : `"lab.fork"(${test}, ${left}, ${right})[${target()}, ${target()}] <{operandSegmentSizes = array<i32: 1, 1, 1>}> : (i32, i32, i32) -> ()`;
    return `^b${index}(%a${index}: i32):\n${body}\n${end}\n`;
  });
  return `"lab.func"() ({\n${blocks.join("")}}) : () -> ()\n`;
}
