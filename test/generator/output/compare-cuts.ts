import { transformSync } from "esbuild";
import { ts } from "ts-morph";
import { emitDeclarations, emitJs } from "../../../generator/output/js/compile.js";
import { cutDeclarations } from "../../../generator/output/js/cut-declarations.js";
import { cutTypes } from "../../../generator/output/js/cut-types.js";
import { parseForCutting } from "../../../generator/output/js/cutting.js";

const plainJs = (code) =>
  transformSync(code.replace(/^( *)static \{ this\.(\w+) = ([\s\S]*?); \}$/gm, "$1static $2 = $3;"), {
    minifyWhitespace: true,
    legalComments: "none",
  }).code;

/** The tokens, without the imports, which the compiler prunes more exactly, and without separators. */
function plainDeclarations(code) {
  const tree = ts.createSourceFile("x.d.ts", code, ts.ScriptTarget.Latest);
  return ts
    .createPrinter({ removeComments: true })
    .printFile(tree)
    .replace(/^import [^;]*;$|^export \{\};$/gm, "")
    .replace(/[\s,;]+/g, " ")
    .trim();
}

/** For each output, the cutter's and the compiler's in a form that can be compared; nothing where the cutter declines. */
export function bothWays(source) {
  const tree = parseForCutting(source, "x.ts");
  const [js, declarations] = [cutTypes(tree), cutDeclarations(tree)];
  return {
    js: js && [plainJs(js), plainJs(emitJs(source, "x.ts"))],
    declarations: declarations && [
      plainDeclarations(declarations),
      plainDeclarations(emitDeclarations(source, "x.ts")),
    ],
  };
}
