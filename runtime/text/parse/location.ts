import { CallSiteLoc, FileLineColRange, NameLoc, UnknownLoc } from "../../../generated/builtin/index.js";
import { fuseLocations } from "../../builtin/views.js";
import { Location } from "../../core/location.js";
import type { Parser } from "./parser.js";

/** What stands inside `loc(...)`. */
export function parseLocation(parser: Parser): Location {
  parser.descend();
  const location = parser.at("#id")
    ? parser.parseAttributeOf(Location)
    : parser.at("string")
      ? parseNamed(parser)
      : parseComposite(parser);
  parser.ascend();
  return location;
}

function parseNamed(parser: Parser): Location {
  const { context } = parser;
  const name = parser.parseString();
  if (parser.consume("(")) {
    const childLoc = parseLocation(parser);
    parser.expect(")");
    return NameLoc.get(context, { name, childLoc });
  }
  if (!parser.consume(":")) return NameLoc.get(context, { name });
  const parseNumber = (): number => parser.parseInteger(32, "unsigned");
  const start = { filename: name, startLine: parseNumber(), startColumn: parser.consume(":") ? parseNumber() : 0 };
  if (!parser.consumeKeyword("to")) return FileLineColRange.get(context, start);
  const endLine = parser.at(":") ? start.startLine : parseNumber();
  parser.expect(":");
  return FileLineColRange.get(context, { ...start, endLine, endColumn: parseNumber() });
}

function parseComposite(parser: Parser): Location {
  const { context } = parser;
  if (parser.consumeKeyword("unknown")) return UnknownLoc.get(context);
  if (parser.consumeKeyword("callsite")) {
    parser.expect("(");
    const callee = parseLocation(parser);
    parser.expectKeyword("at");
    const caller = parseLocation(parser);
    parser.expect(")");
    return CallSiteLoc.get(context, { callee, caller });
  }
  if (!parser.consumeKeyword("fused")) throw parser.expected("a location");
  const metadata = parser.consume("<") ? parser.parseAttribute() : undefined;
  if (metadata) parser.expect(">");
  return fuseLocations(
    context,
    parser.parseList("[", () => parseLocation(parser)),
    metadata,
  );
}
