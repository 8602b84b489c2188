import type { FormatEnvironment } from "../../format/checker.js";
import type { Outlines } from "../../format/op-shape.js";
import { parseFormat, type Syntax } from "../../format/syntax.js";
import { quote } from "../../support/code.js";
import type { Def } from "../../tablegen/index.js";
import { flag, locateField, optionalText } from "../fields.js";
import type { DialectScope } from "../scope.js";
import { outlineOfAttribute, outlineOfClass } from "./outlines.js";

/** Parses a record's `assemblyFormat`, if it has one, and checks it with `check`. */
export function readFormat<Format>(
  scope: DialectScope,
  def: Def,
  check: (syntax: readonly Syntax[], environment: FormatEnvironment & { readonly outlines: Outlines }) => Format,
): Format | undefined {
  const source = optionalText(def, "assemblyFormat");
  if (source === undefined) return undefined;
  // For an op, the format wins over the flag, which base classes often set.
  if (flag(def, "hasCustomAssemblyFormat") && !def.isA("Op")) {
    const message = `'${def.name}' has both an 'assemblyFormat' and 'hasCustomAssemblyFormat'`;
    scope.problems.error(message, locateField(def, "hasCustomAssemblyFormat"), "keep one of them");
  }
  const report = scope.problems.inFormatOf(def, source);
  const syntax = parseFormat(source, report);
  // An argument that does not translate is passed to the hook as its C++ text.
  const constant = (cpp: string) =>
    scope.translatePlain(cpp, undefined) ?? { code: quote(cpp), type: { kind: "string" } as const };
  const outlines: Outlines = {
    ofAttribute: (element) => outlineOfAttribute(scope, element),
    ofClass: (info) => outlineOfClass(scope, info),
  };
  return syntax && check(syntax, { report, constant, outlines });
}

/** Asks for the `parse` and `print` hooks of a class with hand-written syntax, and returns their paths. */
export function requestSyntaxHooks(scope: DialectScope, def: Def): string[] {
  if (!flag(def, "hasCustomAssemblyFormat") || def.get("assemblyFormat") !== undefined) return [];
  const location = locateField(def, "hasCustomAssemblyFormat");
  const reason = "its syntax is written in C++";
  return ["parse", "print"].map((name) =>
    scope.hooks.request({ group: scope.classNameOf(def), name, kind: "syntax", reason, location }),
  );
}
