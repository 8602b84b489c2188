// Generated code must compile under `noUnusedParameters`, which lets a name with a leading `_` go unused.
import type { Code } from "./code.js";

/** A string, a reference, a member, a key, or else a name. */
const TOKEN =
  /"(?:\\.|[^"\\])*"|\p{Cc}[tv][^\p{Cc}]*\p{Cc}[^\p{Cc}]*\p{Cc}|(?<!\.\.)\.[\w$]+|[\w$]+:(?!:)|([A-Za-z_$][\w$]*)/gu;

export function readsName(name: string, body: readonly Code[]): boolean {
  // In a template literal, quotes do not make a string, so there any mention counts.
  const reads = (line: Code): boolean =>
    line.includes("`")
      ? line.split(/[^\w$]+/).includes(name)
      : [...line.matchAll(TOKEN)].some((match) => match[1] === name);
  return body.some((line) => line.includes(name) && reads(line));
}

/** `name`, or `_name` if the statements do not read it. */
export function nameIfUsed(name: string, body: readonly Code[]): string {
  return name === "this" || name.startsWith("_") || readsName(name, body) ? name : `_${name}`;
}

/** Adds `_` to each unused parameter in a function's head, or in a parameter list in parentheses. */
export function markUnused(head: Code, body: readonly Code[]): Code {
  let depth = 0;
  let isPast = false;
  return head.replace(/"(?:\\.|[^"\\])*"|[()[\]{}]|(?<=\(|, )[\w$]+(?=\??: )/g, (token) => {
    if ("([{".includes(token)) depth++;
    else if (")]}".includes(token)) isPast ||= --depth === 0;
    else if (depth === 1 && !isPast && !token.startsWith('"')) return nameIfUsed(token, body);
    return token;
  });
}
