import { fail } from "../diagnostics.js";
import type { SourceFile } from "../source.js";
import { parse } from "./json.peggy";

export type Json = { readonly offset: number } & (
  | { readonly type: "string"; readonly value: string }
  | { readonly type: "array"; readonly items: readonly Json[] }
  | { readonly type: "object"; readonly entries: readonly JsonEntry[] }
  | { readonly type: "number"; readonly value: number }
  | { readonly type: "boolean" | "null" }
);

export interface JsonEntry {
  readonly key: string;
  readonly offset: number;
  readonly value: Json;
}

export function parseJson(file: SourceFile): Json {
  try {
    return parse<Json>(file.text);
  } catch (error) {
    if (error instanceof RangeError) fail("this is nested too deeply to be a configuration", { file, offset: 0 });
    if (!isSyntaxError(error)) throw error;
    const cause = error.message.replace(/^Expected/, "expected").replace(/ but (.*) found\.$/s, ", but found $1");
    return fail(cause, { file, offset: error.location.start.offset });
  }
}

function isSyntaxError(error: unknown): error is Error & { location: { start: { offset: number } } } {
  return error instanceof Error && "location" in error;
}
