// How Make and Ninja spell a path in a depfile. They agree on spaces, `#`, `:` and `$`, and on little else.
import { readdirSync } from "node:fs";
import path from "node:path";

/**
 * Where a path appears: as the main rule's target, as a prerequisite, or in the empty rule that each prerequisite gets.
 */
export type Role = "target" | "input" | "stub";

/** Escapes a path. Returns undefined if the tool cannot read it in any spelling. */
export type Spell = (name: string, role: Role) => string | undefined;

/** A drive's colon needs no escape. */
const COLON = "(?<!^[A-Za-z]):|(?<=^[A-Za-z]):(?!/)";

/** Puts a backslash before each match, and doubles any backslashes already there. */
const escaped = (name: string, characters: string): string =>
  name.replace(new RegExp(`(\\\\*)(${characters})`, "g"), "$1$1\\$2");

export const forNinja: Spell = (name) => {
  // Ninja ends a name at any other character, and a backslash cannot escape it.
  if (/[^\w +?"'&,/:.~(){}%=@[\]!#$\\\u0080-\uffff-]|\\\$|[\\:]$/.test(name)) return undefined;
  return escaped(name, " ")
    .replace(new RegExp(`#|${COLON}`, "g"), "\\$&")
    .replaceAll("$", "$$$$");
};

/** Whether a name has characters that Ninja reads only from version 1.12. */
export const needsNewNinja = (name: string): boolean => /[?"'&]/.test(name);

export const forMake: Spell = (name, role) => {
  // A name that ends in `)` is a member of an archive, and a wildcard takes every backslash for an escape.
  if (/[\n\r\v\f]|[\s\\)]$/.test(name) || (name.includes("\\") && /[*?[]/.test(name))) return undefined;
  if (role !== "input" && name.includes("\t")) return undefined;
  return (
    escaped(name, `[ \t#;*?[${role === "input" ? "|" : "%"}]|${COLON}`)
      .replaceAll("$", "$$$$")
      // Make splits a line at these before it expands functions.
      .replace(/[;=]/g, "$$(strip $&)")
      // `&:` opens a rule of grouped targets.
      .replace(/&$/, "& ")
  );
};

/** Whether Make takes Ninja's spelling of a name for that same file. */
export function isReadByBoth(name: string, role: Role): boolean {
  const [ninja, make] = [forNinja(name, role), forMake(name, role)];
  if (ninja === undefined || make === undefined) return false;
  if (role !== "input") return ninja === make;
  // A wildcard that matches nothing stays as it is, and a `?` matches itself.
  const tolerated = make.replaceAll("$(strip =)", "=").replace(/\\([?[])/g, "$1");
  return ninja === tolerated.trimEnd() && !matchesAnother(name);
}

/** Whether a name's brackets, taken as a wildcard, may stand for a file or a folder that exists. */
function matchesAnother(name: string): boolean {
  const parts = name.split("/");
  return parts.some((part, index) => {
    if (!/\[.+\]/.test(part)) return false;
    const literals = part.split(/\[.[^\]]*\]|\?/).map((each) => each.replace(/\W/g, "\\$&"));
    const pattern = new RegExp(`^${literals.join(".")}$`, "s");
    return readdirSync(path.resolve([...parts.slice(0, index), "."].join("/"))).some((entry) => pattern.test(entry));
  });
}
