// Strings that are put together from pieces, as one literal or one template.
import { type Code, quote } from "../../support/code.js";
import * as T from "../types/value-types.js";
import type { Segment, Term } from "./terms.js";
import { infix } from "./typescript.js";

export const textConstant = (text: string): Term => ({ code: quote(text), type: T.STRING, segments: [text] });

/** The text of a string that is a constant. */
export function literalOf({ segments }: Term): string | undefined {
  return segments?.every((each) => typeof each === "string") ? segments.join("") : undefined;
}

/** Any value, in the form that a template gives it. */
export const interpolated = (code: Code): Term => fromSegments([{ code }]);

export function concatenate(terms: readonly Term[]): Term {
  const parts = terms.filter((term) => literalOf(term) !== "");
  if (parts.length === 1) return { code: parts[0].code, type: T.STRING, segments: parts[0].segments };
  return fromSegments(parts.flatMap(({ segments, code }) => segments ?? [{ code }]));
}

function fromSegments(segments: readonly Segment[]): Term {
  if (segments.every((each) => typeof each === "string")) return textConstant(segments.join(""));
  // A template inside a template is hard to read, for people and for the rest of this folder.
  const nested = segments.findIndex((each) => typeof each !== "string" && /[`\n]/.test(each.code));
  const inner = segments[nested];
  if (typeof inner === "object") {
    const pieces = [segments.slice(0, nested), segments.slice(nested + 1)].map((part) =>
      part.length > 0 ? fromSegments(part).code : "",
    );
    const code = [pieces[0], `String(${inner.code})`, pieces[1]].filter(Boolean).reduce((a, b) => infix(a, "+", b));
    return { code, type: T.STRING, segments };
  }
  const merged = segments.map((each) =>
    typeof each === "string"
      ? quote(each)
          .slice(1, -1)
          .replaceAll('\\"', '"')
          .replace(/`|\$(?=\{|$)/g, "\\$&")
      : `\${${each.code}}`,
  );
  return { code: `\`${merged.join("")}\``, type: T.STRING, segments };
}
