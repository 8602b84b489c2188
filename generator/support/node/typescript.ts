import { createRequire } from "node:module";
import type * as TsMorph from "ts-morph";

/** Loaded on first use, because loading takes longer than most runs do. */
export function tsMorph(): typeof TsMorph {
  return createRequire(import.meta.url)("ts-morph");
}

/** Reads an internal field, since the public API for syntax errors needs a whole program. */
export const syntaxErrorsOf = (tree: TsMorph.ts.SourceFile): readonly TsMorph.ts.DiagnosticWithLocation[] =>
  Reflect.get(tree, "parseDiagnostics");
