// Compiles grammars, templates and our C++ headers ahead of time, for both the build and the tests.
import Handlebars from "handlebars";
import peggy from "peggy";

export const compiledFiles = /\.(peggy|hbs|h)$/;

/** Those of generator/emit/templates.ts. */
const knownHelpers = { doc: true, lines: true, runtime: true, runtimeType: true };

/** The ES module for a `.peggy`, `.hbs` or `.h` file. */
export function compile(source, file) {
  if (file.endsWith(".h")) return `export default ${JSON.stringify(source)};`;
  if (file.endsWith(".peggy")) return peggy.generate(source, { output: "source", format: "es", grammarSource: file });
  return `export default ${Handlebars.precompile(source, { noEscape: true, strict: true, knownHelpersOnly: true, knownHelpers })};`;
}
