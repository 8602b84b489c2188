import path from "node:path";
import type { HookState } from "../model/index.js";
import { type Definitions, readDefinitions } from "../project/load.js";
import type { DefinitionOptions, GenerateOptions } from "../project/options.js";
import { ParseCache } from "../tablegen/index.js";
import { mentionedHooks } from "./sources.js";

/** Reads definitions and their hooks files. A hook that is written is used even where its C++ would translate. */
export function loadDefinitions(
  options: DefinitionOptions & Partial<Pick<GenerateOptions, "out" | "hooks">>,
  cache = new ParseCache(),
): Definitions {
  const { out, hooks = {} } = options;
  const known = new Map<string, ReadonlyMap<string, HookState>>();
  return readDefinitions(options, cache, (name, hook, upstream) => {
    const named = Object.hasOwn(hooks, name) ? hooks[name] : undefined;
    const folder = out === undefined ? undefined : path.join(out, name);
    const paths = known.get(name) ?? mentionedHooks(name, { folder, named, upstream });
    known.set(name, paths);
    return paths.get(hook) ?? "absent";
  });
}
