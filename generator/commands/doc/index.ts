import { emitReference } from "../../emit/reference.js";
import { loadDefinitions } from "../../hooks/load.js";
import { requireDialects } from "../../output/draft.js";
import { selectDialects } from "../../project/load.js";
import type { DefinitionOptions } from "../../project/options.js";
import type { Diagnostic } from "../../support/diagnostics.js";

export interface DocumentOptions extends DefinitionOptions {
  /** The dialects to describe. Defaults to your own, or to those in `upstream` if you have none. */
  readonly dialects?: readonly string[];
  /** Gets each warning about the definitions. */
  readonly onWarning?: (warning: Diagnostic) => void;
}

/** A Markdown reference for each dialect, by its name. Throws a `DefinitionError` if the definitions have a mistake. */
export function document(options: DocumentOptions): Map<string, string> {
  const definitions = loadDefinitions(options);
  for (const warning of definitions.warnings) options.onWarning?.(warning);
  const dialects = selectDialects(definitions, options);
  requireDialects(dialects, options.files);
  return new Map(dialects.map((dialect) => [dialect.name, emitReference(dialect)]));
}
