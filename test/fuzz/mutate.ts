/** A function from a bound to a whole number below it, the same for a seed on every machine. */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (bound) => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) % bound;
  };
}

export const pick = (random, items) => items[random(items.length)];

export const tokensOf = (text) => text.match(/\/\/.*|"(?:\\.|[^"\\\n])*"|`[^`\n]*`|[!$#%^@]?[\w.]+|->|\s+|[\s\S]/g);

const EDGES = `0 1 -1 255 4294967296 9223372036854775807 -9223372036854775808 99999999999999999999 0x 1.0e999 ?
  "" "\\00\\FF" é __proto__ constructor`.split(/\s+/);

/** Tokens that start alike can often stand for each other, which gets a mutant past the parser. */
const familyOf = (token) => token[0].replace(/[a-z]/, "a").replace(/[A-Z]/, "A").replace(/\d/, "0");

/** A function that makes up to three edits to a text, with tokens from the samples. */
export function tokenMutator(samples) {
  const all = [...new Set(samples.flatMap(tokensOf))].filter((token) => !token.startsWith("//"));
  const families = new Map();
  for (const token of all) families.set(familyOf(token), [...(families.get(familyOf(token)) ?? []), token]);
  return (random, text) => {
    const tokens = tokensOf(text);
    const place = () => {
      const at = random(tokens.length);
      return tokens[at].trim() === "" ? (at + 1) % tokens.length : at;
    };
    const relative = (token) => pick(random, families.get(familyOf(token)) ?? all);
    const edits = [
      (at) => tokens.splice(at, 1 + random(2) * random(8), " "),
      (at) => tokens.splice(at, 0, pick(random, all), " "),
      (at) => tokens.splice(at, 0, ...tokens.slice(at, at + 1 + random(12))),
      (at, from) => tokens.splice(at, 0, ...tokens.slice(from, from + 1 + random(12)), " "),
      (at, other) => tokens.splice(at, 1, ...tokens.splice(other, 1, tokens[at])),
      (at) => tokens.splice(at, 1, pick(random, EDGES)),
      ...Array(4).fill((at) => tokens.splice(at, 1, relative(tokens[at]))),
    ];
    for (let count = 1 + random(2) * random(3); count > 0; count--) pick(random, edits)(place(), place());
    return tokens.join("");
  };
}

export function mutateBytes(random, sample) {
  const bytes = [...sample];
  const edits = [
    (at) => bytes.splice(at, 1, random(256)),
    (at) => bytes.splice(at, 1, bytes[at] ^ (1 << random(8))),
    // The next or the last number, since a small varint is stored doubled.
    ...Array(3).fill((at) => bytes.splice(at, 1, bytes[at] + 2 * (random(7) - 3))),
    (at) => bytes.splice(at, 9, 0, ...Array(8).fill(255)),
    (at) => bytes.splice(at, 1 + random(4)),
    (at, from) => bytes.splice(at, 4, ...bytes.slice(from, from + 4)),
  ];
  for (let count = 1 + random(3); count > 0; count--) pick(random, edits)(random(bytes.length), random(bytes.length));
  return Uint8Array.from(bytes);
}
