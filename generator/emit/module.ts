import { type Code, quote, type Reference, RUNTIME, replaceReferences } from "../support/code.js";
import { nameFromWords } from "../support/names.js";
import { templates } from "./templates.js";
import { wrapLines } from "./wrap.js";

export interface ModulePlace {
  /** `dialect/file`, or `index` at the top. */
  readonly module: string;
  /** The module to import a runtime name from, in the form that a `Reference` uses. */
  runtimeModule(name: string): string;
}

export interface LinkedModule {
  readonly text: string;
  /** The other dialects whose values it imports. */
  readonly dependencies: readonly string[];
}

interface Import {
  readonly local: string;
  typeOnly: boolean;
}

const EXPORTED = /^export (?:class|interface|const|type|function) (\w+)/gm;

/** Turns a file's references into names and imports. An import is renamed if it clashes with the file's own names. */
export function linkModule(body: Code, place: ModulePlace): LinkedModule {
  const taken = new Set(Array.from(body.matchAll(EXPORTED), (match) => match[1]));
  const imports = new Map<string, Map<string, Import>>();
  const resolve = ({ module: named, name, typeOnly }: Reference): string => {
    const module = named === RUNTIME ? place.runtimeModule(name) : named;
    if (module === place.module) return name;
    const names = imports.get(module) ?? new Map<string, Import>();
    imports.set(module, names);
    const entry = names.get(name) ?? { local: claim(name, named, taken), typeOnly };
    names.set(name, entry);
    entry.typeOnly &&= typeOnly;
    return entry.local;
  };
  const linked = replaceReferences(body.trimEnd(), resolve);
  const statements = [...imports]
    .map(([module, names]) => ({ specifier: specifierOf(module, place.module), names }))
    .sort(
      (a, b) =>
        Number(a.specifier.startsWith(".")) - Number(b.specifier.startsWith(".")) ||
        (a.specifier < b.specifier ? -1 : 1),
    )
    .map(({ specifier, names }) => importStatement(specifier, names));
  const dialects = [...imports].flatMap(([module, names]) =>
    module.startsWith("@") || [...names.values()].every((each) => each.typeOnly) ? [] : [dialectOf(module)],
  );
  return {
    text: templates.module({ imports: statements, body: wrapLines(linked) }),
    dependencies: dialects.filter((dialect) => dialect !== dialectOf(place.module)),
  };
}

const dialectOf = (module: string): string => module.split("/")[0];

function claim(name: string, module: string, taken: Set<string>): string {
  const source =
    module === RUNTIME
      ? "Builtin"
      : nameFromWords(module.startsWith("@") ? (module.includes("provided") ? "provided" : "own") : dialectOf(module));
  let local = taken.has(name)
    ? /^[a-z]/.test(name)
      ? source.toLowerCase() + nameFromWords(name)
      : source + name
    : name;
  while (taken.has(local)) local += "_";
  taken.add(local);
  return local;
}

function specifierOf(module: string, from: string): string {
  if (module.startsWith("@")) return module.slice(1);
  if (!from.includes("/")) return `./${module}.js`;
  return dialectOf(module) === dialectOf(from) ? `./${module.split("/")[1]}.js` : `../${module}.js`;
}

function importStatement(specifier: string, names: ReadonlyMap<string, Import>): string {
  const allTypes = [...names.values()].every((each) => each.typeOnly);
  const entries = [...names]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(
      ([name, { local, typeOnly }]) =>
        `${typeOnly && !allTypes ? "type " : ""}${name}${local === name ? "" : ` as ${local}`}`,
    );
  const [head, tail] = [allTypes ? "import type" : "import", `from ${quote(specifier)};`];
  const line = `${head} { ${entries.join(", ")} } ${tail}`;
  return line.length <= 120 ? line : `${head} {\n${entries.map((entry) => `  ${entry},\n`).join("")}} ${tail}`;
}
