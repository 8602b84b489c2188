import { createHash } from "node:crypto";

const ANONYMOUS = /anonymous_\d+/g;

/**
 * A JSON dump of records as sorted lines that do not depend on locations or on how anonymous records are numbered:
 * each such name is replaced by a digest of its record.
 */
export function canonicalLines(json: string): string[] {
  // Long integers are quoted first, so that parsing does not round them.
  const exact = json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|(-?\d{16,})/g, (text, digits) =>
    digits ? `"#${digits}"` : text,
  );
  const { "!instanceof": classes, "!tablegen_json_version": version, ...records } = JSON.parse(exact);
  const digests = new Map<string, string>();
  const rename = (text: string) => text.replace(ANONYMOUS, digest);
  const describe = (name: string) => rename(JSON.stringify({ ...records[name], "!locs": undefined }));
  function digest(name: string): string {
    if (!digests.has(name)) {
      digests.set(name, "anonymous");
      if (name in records)
        digests.set(name, `anonymous#${createHash("sha1").update(describe(name)).digest("hex").slice(0, 10)}`);
    }
    return digests.get(name) ?? name;
  }
  const lines = Object.keys(records).map((name) => (/^anonymous_\d+$/.test(name) ? digest(name) : "") + describe(name));
  for (const [name, members] of Object.entries<string[]>(classes))
    lines.push(`class ${name}: ${members.map(rename).sort()}`);
  return [`version ${version}`, ...lines.sort()];
}

/** The lines that one side has more often than the other. */
export function differences(ours: string[], theirs: string[]): string[] {
  const balance = new Map<string, number>();
  for (const line of ours) balance.set(line, (balance.get(line) ?? 0) + 1);
  for (const line of theirs) balance.set(line, (balance.get(line) ?? 0) - 1);
  return [...balance]
    .filter(([, count]) => count !== 0)
    .map(([line, count]) => `${count > 0 ? "extra" : "missing"} ${line}`);
}
