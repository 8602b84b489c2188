import { UnitAttr } from "../../../generated/builtin/index.js";
import type { Attribute } from "../../core/interned.js";
import type { OperationState } from "../../ir/state.js";
import { search } from "../formats/search.js";
import type { OpParser } from "./op-parser.js";

/**
 * Reads the `prop-dict` directive, if present: `<{name = value}>`, or `<name = value, flag>` as MLIR writes it after
 * 22. In the second form, `readOwn` reads a property that has its own syntax.
 */
export function parseProperties(
  parser: OpParser,
  state: OperationState,
  readOwn?: (name: string) => Attribute | undefined,
): void {
  if (!parser.at("<") || !parser.choose()) return;
  if (!parser.lookAhead(() => parser.consume("<") && parser.at("identifier"))) {
    parser.parsePropDict(state);
    return;
  }
  const seen = new Set<string>();
  parser.parseList("<", () => {
    const start = parser.offset;
    const name = parser.parseKeyword();
    if (!state.info.propertyNames.includes(name))
      throw parser.error(`'${state.info.name}' has no property '${name}'`, start);
    if (seen.has(name)) throw parser.error(`'${name}' is given twice`, start);
    seen.add(name);
    // A value may be written as the attribute that holds it, too.
    const read = (): Attribute => (parser.choose() ? readOwn?.(name) : undefined) ?? parser.parseAttribute();
    const isComplete = (): boolean => parser.at(",") || parser.at(">");
    state.setProperty(name, parser.consume("=") ? search(parser, { read, isComplete }) : UnitAttr.get(parser.context));
  });
}
