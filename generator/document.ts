import { requireDialects } from "./draft.js";
import { emitReference } from "./emit/reference.js";
import { type DefinitionOptions, loadDefinitions, selectDialects } from "./load.js";

export interface DocumentOptions extends DefinitionOptions {
  /** The dialects to describe. By default your own, or with none of those, the ones that `upstream` names. */
  readonly dialects?: readonly string[];
}

/** A Markdown reference for each dialect, by its name. Throws a `DefinitionError` if the definitions have a mistake. */
export function document(options: DocumentOptions): Map<string, string> {
  const dialects = selectDialects(loadDefinitions(options), options);
  requireDialects(dialects, options.files);
  return new Map(dialects.map((dialect) => [dialect.name, emitReference(dialect)]));
}
