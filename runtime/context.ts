import { builtin, FileLineColRange, UnknownLoc } from "../generated/builtin/index.js";
import { AffineBinaryExpr, AffineConstantExpr, AffineDimExpr, AffineSymbolExpr } from "./core/affine/expr.js";
import { AffineMap, IntegerSet } from "./core/affine/index.js";
import { type ContextOptions, Context as CoreContext, type Part } from "./core/context.js";
import { FloatValue } from "./core/float/index.js";
import { inspectAsText } from "./core/inspect.js";
import { Attribute, Type } from "./core/interned.js";
import type { Location } from "./core/location.js";
import type { SourcePosition } from "./core/source.js";
import { Operation } from "./ir/operation.js";
import { print, printPart } from "./print.js";
import { textOfValue } from "./text/print/file.js";
import { noteNewContext } from "./verify/context.js";

/** Owns the loaded dialects, and the attributes and types made so far. IR belongs to one context. */
export class Context extends CoreContext {
  static {
    const affineExprs = [AffineBinaryExpr, AffineConstantExpr, AffineDimExpr, AffineSymbolExpr];
    for (const { prototype } of [Context, AffineMap, IntegerSet, FloatValue, ...affineExprs]) inspectAsText(prototype);
  }

  constructor(options: ContextOptions = {}) {
    super({ ...options, dialects: [builtin, ...(options.dialects ?? [])] });
    noteNewContext();
  }

  get unknownLocation(): Location {
    return UnknownLoc.get(this);
  }

  locationAt({ filename, line, column }: SourcePosition): Location {
    return FileLineColRange.get(this, { filename, startLine: line, startColumn: column });
  }

  textOf(value: Attribute | Type | Operation | Part): string {
    if (value instanceof Attribute || value instanceof Type) return textOfValue(this, value);
    return value instanceof Operation ? print(value, { localScope: true }) : printPart(value);
  }

  override toString(): string {
    return "Context";
  }
}
