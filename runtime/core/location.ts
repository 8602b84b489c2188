import { Attribute, forEachSubElement } from "./interned.js";
import type { SourcePosition } from "./source.js";

/** Locations known to hold no position. Locations share parts, so a search without this could take exponential time. */
const placeless = new WeakSet<Location>();

/** Where an op or a block argument came from. */
export abstract class Location extends Attribute {
  declare private readonly nominalLocation: never;

  /** The place that a diagnostic should name: the first file position that the location holds. */
  get position(): SourcePosition | undefined {
    let found: SourcePosition | undefined;
    if (placeless.has(this)) return undefined;
    forEachSubElement(this, (element) => {
      if (element instanceof Location) found ??= element.position;
    });
    if (!found) placeless.add(this);
    return found;
  }
}
