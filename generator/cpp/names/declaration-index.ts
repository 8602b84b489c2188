// The outlines of some C++ text, by name.
import type { CppText, Outline } from "../syntax/outline.js";
import { enclosing } from "./scope.js";

export class Index {
  readonly namespaces = new Set<string>();
  private readonly byName = new Map<string, Outline[]>();
  private readonly directives = new Map<CppText | string, Outline[]>();

  constructor(outlines: Iterable<Outline>) {
    const direct = new Set<string>();
    for (const each of outlines) {
      direct.add(each.namespace);
      if (each.kind === "using") {
        append(this.directives, each.file, each);
        // `#include` is not followed, so a header's `using namespace` applies wherever its namespace is used.
        if (each.file.origin === "header") append(this.directives, each.namespace, each);
      } else for (const name of namesOf(each)) append(this.byName, name, each);
    }
    for (const namespace of direct) for (const each of enclosing(namespace)) this.namespaces.add(each);
  }

  /** The declarations of a name. For an enumerator, that is its enum. */
  named(name: string): readonly Outline[] {
    return this.byName.get(name) ?? [];
  }

  /** The `using namespace` lines of a file, or those that headers have in a namespace. */
  usingsIn(place: CppText | string): readonly Outline[] {
    return this.directives.get(place) ?? [];
  }

  get all(): Outline[] {
    return [...new Set([...this.byName.values()].flat())];
  }
}

function namesOf({ kind, name, file, start, headEnd, body }: Outline): string[] {
  if (kind !== "enum" || !body || /^enum\s+(class|struct)\b/.test(file.text.slice(start, headEnd))) return [name];
  return [name, ...(file.text.slice(...body).match(/(?<=(?:^|,)\s*)\w+/g) ?? [])];
}

function append<Key>(lists: Map<Key, Outline[]>, key: Key, outline: Outline): void {
  const list = lists.get(key);
  if (list) list.push(outline);
  else lists.set(key, [outline]);
}
