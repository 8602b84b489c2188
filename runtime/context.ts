import { builtin, FileLineColRange, UnknownLoc } from "../generated/builtin/index.js";
import { type ContextOptions, Context as CoreContext } from "./core/context.js";
import type { Attribute, Type } from "./core/interned.js";
import type { Location } from "./core/location.js";
import type { SourcePosition } from "./core/source.js";
import { Operation } from "./ir/operation.js";
import { print, textOfValue } from "./text/print-file.js";

/** Owns the loaded dialects, and the attributes and types made so far. IR belongs to one context. */
export class Context extends CoreContext {
  constructor(options: ContextOptions = {}) {
    super({ ...options, dialects: [builtin, ...(options.dialects ?? [])] });
  }

  get unknownLocation(): Location {
    return UnknownLoc.get(this);
  }

  locationAt({ filename, line, column }: SourcePosition): Location {
    return FileLineColRange.get(this, { filename, startLine: line, startColumn: column });
  }

  textOf(value: Attribute | Type | Operation): string {
    return value instanceof Operation ? print(value, { localScope: true }) : textOfValue(this, value);
  }
}
