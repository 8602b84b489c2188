/** What follows a dialect's name: `.` or `<` in text, and a zero in bytecode. */
const ENDS_NAME = new Uint8Array(256).map((_, byte) => Number(byte === 46 || byte === 60 || byte === 0));

/** Those of `names` that the input may use as dialects. It is one pass, since the input may be huge. */
export function namesIn(input: Uint8Array, names: readonly string[]): string[] {
  const byLastByte = Array.from({ length: 256 }, (): Buffer[] => []);
  for (const name of names.map((each) => Buffer.from(each))) byLastByte[name[name.length - 1]].push(name);
  const found: string[] = [];
  for (let end = 1; end < input.length; end++) {
    if (ENDS_NAME[input[end]] === 0) continue;
    const candidates = byLastByte[input[end - 1]];
    for (let index = candidates.length - 1; index >= 0; index--)
      if (endsWith(input, end, candidates[index])) found.push(String(candidates.splice(index, 1)[0]));
  }
  return found;
}

function endsWith(input: Uint8Array, end: number, name: Uint8Array): boolean {
  for (let back = 2; back <= name.length; back++) if (input[end - back] !== name[name.length - back]) return false;
  return true;
}
