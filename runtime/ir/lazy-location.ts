import type { Context } from "../core/context.js";
import type { Location } from "../core/location.js";
import { Source } from "../core/source.js";

/** Parsed IR keeps an offset into its source, and pays for a location only when something asks for one. */
export function resolveLocation(context: Context, origin: Location | Source, offset: number): Location {
  return origin instanceof Source ? context.locationAt(origin.positionAt(offset)) : origin;
}
