import { type AttrOrTypeHooks, invalid, type Parser } from "odsgen/hooks";
import type { Context } from "odsgen/runtime";
import { SparseTensorDimSliceAttr } from "../index.js";

/** What a slice holds for `?`. */
const UNKNOWN = -1n;

export function wholeDimension(context: Context): SparseTensorDimSliceAttr {
  return SparseTensorDimSliceAttr.get(context, { offset: 0n, size: UNKNOWN, stride: 1n });
}

function parsePart(parser: Parser): bigint {
  if (parser.consume("?")) return UNKNOWN;
  if (!parser.at("integer")) throw parser.expected("'?' or an integer that is not negative");
  return parser.parseBigInt(64);
}

/** `(offset, size, stride)` */
export const slice: AttrOrTypeHooks<SparseTensorDimSliceAttr> = {
  parse(parser) {
    const start = parser.offset;
    const [offset, size, stride, ...more] = parser.parseList("(", () => parsePart(parser));
    if (offset === undefined || size === undefined || stride === undefined || more.length > 0)
      throw parser.error("a slice needs an offset, a size and a stride", start);
    return SparseTensorDimSliceAttr.get(parser.context, { offset, size, stride });
  },
  print({ offset, size, stride }, printer) {
    printer.write(`(${[offset, size, stride].map((part) => (part === UNKNOWN ? "?" : part)).join(", ")})`);
  },
  verify({ offset, size, stride }) {
    if (offset < UNKNOWN) throw invalid("a slice's offset cannot be negative");
    if ([size, stride].some((part) => part <= 0n && part !== UNKNOWN))
      throw invalid("a slice's size and stride must be positive, or '?'");
  },
};
