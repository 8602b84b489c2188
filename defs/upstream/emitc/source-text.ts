// The ops that hold a piece of C source.
import type { OpHooks } from "odsgen/hooks";
import { NoneType, StringAttr, UnitAttr } from "odsgen/runtime";
import type { IncludeOp, LiteralOp, VerbatimOp } from "../index.js";

/** `"file.h"` or `<"file.h">` */
export const include: OpHooks<IncludeOp> = {
  parse(parser, state) {
    const isStandard = parser.consume("<");
    state.setProperty("include", parser.parseAttributeOf(StringAttr));
    if (!isStandard) return;
    parser.expect(">");
    state.setProperty("is_standard_include", UnitAttr.get(parser.context));
  },
  print(op, printer) {
    printer.write(op.isStandardInclude ? " <" : " ");
    // A path is escaped only where it must be, so letters outside ASCII stay as they are.
    if (/["\\\p{C}]/u.test(op.include)) printer.printString(op.include);
    else printer.write(`"${op.include}"`);
    if (op.isStandardInclude) printer.write(">");
  },
  canPrint: (op) => op.attributes.size === 0 && op.includeAttr.type instanceof NoneType,
};

export const literal: OpHooks<LiteralOp> = {
  verify(op) {
    if (op.value === "") throw op.error("cannot be empty");
  },
};

export const verbatim: OpHooks<VerbatimOp> = {
  verify(op) {
    const { value, fmtArgs } = op;
    // With no arguments, braces are plain text and not placeholders.
    if (fmtArgs.length === 0) return;
    const braces: readonly string[] = value.match(/\{[{}]?/g) ?? [];
    if (braces.includes("{")) throw op.error("has a lone '{': write '{}' for an argument, or '{{' for a brace");
    const count = braces.filter((each) => each === "{}").length;
    if (count !== fmtArgs.length)
      throw op.error(`needs a '{}' for each argument, but has ${count} for ${fmtArgs.length}`);
  },
};
