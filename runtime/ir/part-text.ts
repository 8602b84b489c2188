import type { Context } from "../core/context.js";
import type { Block } from "./block.js";
import type { Region } from "./region.js";
import type { Value } from "./value.js";

export type Part = Value | Block | Region;

/** The printer stands on a higher floor, and is reached through the public `Context`. */
export function textOfPart(context: Context, part: Part): string {
  return (context as Context & { textOf(part: Part): string }).textOf(part);
}
