// The dags of a pattern, each part with its place in the file.
import type { SourceLocation } from "../../support/source.js";
import type { Def, Value } from "../../tablegen/index.js";
import { isDag, isDef } from "../fields.js";

export interface Node {
  /** A dag's operator, or the record that stands alone. */
  readonly def: Def | undefined;
  /** The value of a leaf that is not a record. */
  readonly literal: Value;
  /** Undefined for a leaf. */
  readonly args: readonly Node[] | undefined;
  /** Without its `$`. Undefined for `$_`. */
  readonly name: string | undefined;
  readonly location: SourceLocation;
  readonly nameLocation: SourceLocation;
}

/** A mistake that ends the reading of one pattern. */
export class Mistake {
  constructor(
    readonly message: string,
    readonly location: SourceLocation,
    readonly fix?: string,
  ) {}
}

export function mistake(message: string, location: SourceLocation, fix?: string): never {
  throw new Mistake(message, location, fix);
}

export const isDirective = (node: Node | undefined, name: string): boolean =>
  node?.args !== undefined && node.def?.name === name;

export function describeNode({ def, literal, name }: Node): string {
  if (def) return `'${def.anonymous ? `${def.superclasses.at(-1)}<...>` : def.name}'`;
  return literal === undefined ? `'$${name ?? "_"}'` : `'${literal}'`;
}

/**
 * Finds the location of each node. Records keep no locations inside a dag, so each word is searched for in the
 * pattern's text, in order. A word that came from a class or a variable gets the location of the last one found.
 */
export class NodeReader {
  private readonly text: string;
  private cursor = 0;
  private last = 0;

  constructor(private readonly pattern: Def) {
    const { file, offset } = pattern.location;
    const length = file.text.slice(offset + 1).search(/^\s*(def|defm|class|multiclass)\b/m);
    this.text = file.text.slice(offset, length === -1 ? undefined : offset + 1 + length);
  }

  /** Fields must be read in the order in which they are written. */
  list(field: string): Node[] {
    const value = this.pattern.get(field);
    return (Array.isArray(value) ? value : value === undefined ? [] : [value]).map((each) =>
      this.read(each, undefined),
    );
  }

  private read(value: Value, outerName: string | undefined): Node {
    const dag = isDag(value) ? value : undefined;
    const head = dag ? dag.operator : value;
    const def = isDef(head) ? head : undefined;
    const name = dag?.name ?? outerName;
    const location = this.find(def && (def.anonymous ? def.superclasses.at(-1) : def.name));
    const nameLocation = this.find(name && `$${name}`);
    return {
      def,
      literal: def ? undefined : head,
      name: name === "_" ? undefined : name,
      location: def ? location : nameLocation,
      nameLocation,
      args: dag?.args.map((arg) => this.read(arg.value, arg.name)),
    };
  }

  private find(word: string | undefined): SourceLocation {
    const found =
      word && /^\$?\w+$/.test(word)
        ? this.text.slice(this.cursor).search(`(?<![\\w$])${word.replace("$", "\\$")}\\b`)
        : -1;
    if (word && found !== -1) {
      this.last = this.cursor + found;
      this.cursor = this.last + word.length;
    }
    const { file, offset } = this.pattern.location;
    return { file, offset: offset + this.last };
  }
}
