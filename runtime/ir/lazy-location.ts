import type { Context } from "../core/context.js";
import { Location } from "../core/location.js";
import type { SourcePosition } from "../core/source.js";

/** The text or the bytecode that IR was read from. */
export interface Positions {
  positionAt(offset: number): SourcePosition;
}

/** Parsed IR keeps an offset into its source, and pays for a location only when something asks for one. */
export function resolveLocation(context: Context, origin: Location | Positions, offset: number): Location {
  return origin instanceof Location ? origin : context.locationAt(origin.positionAt(offset));
}
