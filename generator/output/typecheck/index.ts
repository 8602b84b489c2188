import path from "node:path";
import type { ts } from "ts-morph";
import { COPY_BANNER } from "../../emit/banners.js";
import type { Dialect } from "../../model/index.js";
import type { Definitions } from "../../project/load.js";
import type { GenerateOptions } from "../../project/options.js";
import { DefinitionError, type Diagnostic } from "../../support/diagnostics.js";
import { isWithin } from "../../support/node/folders.js";
import { dependOn } from "../../support/node/inputs.js";
import { bundled } from "../../support/node/package-files.js";
import { tsMorph } from "../../support/node/typescript.js";
import { describeLocation, type SourceLocation } from "../../support/source.js";
import type { Draft } from "../draft.js";
import { openProject } from "./project.js";
import { Snippets } from "./snippets.js";

/** Throws a `DefinitionError` with TypeScript's errors, each at the place where a person can mend it. */
export function typecheck({ dialects, ownFiles }: Definitions, draft: Draft, options: GenerateOptions): void {
  const { out, onProgress } = options;
  const { ts } = tsMorph();
  const project = openProject(draft, out);
  const program = project.getProgram().compilerObject;
  const originals = new Map<string, string>();
  for (const [{ name }, hooks] of draft.hooks)
    for (const [copy, original] of hooks.originals) originals.set(path.posix.join(name, copy), original);
  let snippets: Snippets | undefined;

  const describe = (error: ts.Diagnostic, file: ts.SourceFile): Diagnostic => {
    const { start = 0, length = 1 } = error;
    const [message, ...details] = ts.flattenDiagnosticMessageText(error.messageText, "\n").split("\n");
    const notes = details.map((detail) => ({ message: detail.trim() }));
    const at = (location: SourceLocation, ...more: typeof notes): Diagnostic => ({
      severity: "error",
      message: `TS${error.code}: ${message}`,
      location,
      notes: [...notes, ...more],
    });
    const name = path.relative(out, file.fileName).replaceAll(path.sep, "/");
    const original = originals.get(name);
    if (original)
      return at({
        file: { path: original, text: file.text.slice(COPY_BANNER.length) },
        offset: start - COPY_BANNER.length,
      });
    const place = { file: { path: path.relative(".", file.fileName), text: file.text }, offset: start };
    const dialect = dialects.find((each) => name.startsWith(`${each.name}/`));
    if (!dialect || !draft.sources.has(name) || file.text.startsWith(COPY_BANNER)) return at(place);
    snippets ??= new Snippets(
      ownFiles.filter((each) => ![bundled.prelude, bundled.extensions].some((folder) => isWithin(folder, each.path))),
    );
    const owner = ownerOf(dialect, file.text, start);
    const traced = snippets.trace(file.text, start, start + length, owner) ?? importOf(file.text, start, length);
    const line = file.text.split("\n")[file.getLineAndCharacterOfPosition(start).line].trim();
    return traced ? at(traced) : at(owner, { message: `in the code for ${describeLocation(place)}: ${line}` });
  };

  /** Finds the `TSImport` behind a faulty import, by its name or its module, since it is not emitted verbatim. */
  const importOf = (code: string, start: number, length: number): SourceLocation | undefined => {
    const word = code.slice(start, start + length).replace(/^"|"$/g, "");
    for (const file of ownFiles) {
      for (const { 0: text, index } of file.text.matchAll(/\bTSImport\s*<[^;]*/g)) {
        const within = Math.max(text.indexOf(`"${word}"`), text.indexOf(`"type ${word}"`));
        if (within >= 0) return { file, offset: index + within + 1 };
      }
    }
    return undefined;
  };

  const files = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && !program.isSourceFileFromExternalLibrary(file));
  const errors = new Map<string, Diagnostic>();
  for (const [index, file] of files.entries()) {
    onProgress?.(`type-checking (${index + 1} of ${files.length})`);
    if (!isWithin(out, file.fileName)) dependOn(path.relative(".", file.fileName));
    const syntax = program.getSyntacticDiagnostics(file);
    // After a syntax error, the rest is noise.
    for (const error of syntax.length > 0 ? syntax.slice(0, 1) : program.getSemanticDiagnostics(file)) {
      const diagnostic = describe(error, file);
      // One snippet may be emitted many times.
      errors.set(`${diagnostic.location && describeLocation(diagnostic.location)} ${diagnostic.message}`, diagnostic);
    }
  }
  if (errors.size > 0) throw new DefinitionError([...errors.values()]);
}

/** The definition whose generated code holds an offset. */
function ownerOf(dialect: Dialect, code: string, offset: number): SourceLocation {
  const name = [...code.slice(0, offset).matchAll(/^export \w+ ([\w$]+)/gm)].at(-1)?.[1];
  const classes = [...dialect.ops, ...dialect.attributes, ...dialect.types];
  return (classes.find(({ className, fieldsName }) => name === className || name === fieldsName) ?? dialect).location;
}
