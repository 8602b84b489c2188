import { fail } from "../../support/diagnostics.js";
import type { FileSystem } from "../../support/file-system.js";
import type { SourceFile, SourceLocation } from "../../support/source.js";
import { describeExcess, type TableGenLimits } from "../limits.js";
import { type Directive, LexicalError } from "./lexer.js";
import type { ParseCache, ScannedText } from "./parse-cache.js";

/** One reading of a file: the parts that its conditions keep, and the files that those include. */
export interface Inclusion {
  readonly file: SourceFile;
  readonly scanned: ScannedText;
  /** The start of each run of tokens that is kept, with the file that is included at its end. */
  readonly runs: readonly { readonly start: number; readonly included: Inclusion | undefined }[];
}

interface Condition {
  readonly opening: Directive;
  holds: boolean;
  hasElse: boolean;
}

/** An include costs about as much as this many steps of evaluation. */
const STEPS_PER_INCLUDE = 300;

export class Preprocessor {
  /** Each file once, at the first place that includes it. */
  readonly files: SourceFile[] = [];
  private readonly texts = new Map<string, ScannedText>();
  private readonly found = new Map<string, string>();
  private inclusions = 0;

  constructor(
    private readonly fileSystem: FileSystem,
    private readonly includeDirs: readonly string[],
    private readonly macros: Set<string>,
    private readonly cache: ParseCache,
    private readonly limits: TableGenLimits,
  ) {}

  read(path: string, includedFrom?: SourceLocation, depth = 0, text?: string): Inclusion {
    if (depth > this.limits.includeDepth) {
      // Drops the chain of includes, which would only repeat itself.
      const place = includedFrom && { ...includedFrom, file: { ...includedFrom.file, includedFrom: undefined } };
      fail(describeExcess("includeDepth", this.limits), place);
    }
    if (++this.inclusions * STEPS_PER_INCLUDE > this.limits.steps) {
      fail(describeExcess("steps", this.limits), includedFrom);
    }
    const key = this.fileSystem.resolve(path);
    const known = this.texts.get(key);
    const scanned = known ?? this.cache.scan(key, text ?? this.fileSystem.readText(path, includedFrom));
    const file: SourceFile = { path, text: scanned.text, includedFrom };
    if (!known) {
      this.texts.set(key, scanned);
      this.files.push(file);
    }
    try {
      return { file, scanned, runs: this.selectRuns(file, scanned, depth) };
    } catch (error) {
      if (error instanceof LexicalError) failToRead(error.message, { file, offset: error.offset });
      throw error;
    }
  }

  private selectRuns(file: SourceFile, scanned: ScannedText, depth: number): Inclusion["runs"] {
    const runs: Inclusion["runs"][number][] = [];
    const open: Condition[] = [];
    let failing = 0;
    for (let start = 0; ; ) {
      const directive = failing === 0 ? scanned.runAt(start).directive : scanned.directiveAfter(start);
      if (failing === 0) {
        const from = directive?.name === "include" ? { file, offset: directive.at } : undefined;
        const included = directive && from && this.read(this.find(directive.argument, from), from, depth + 1);
        runs.push({ start, included });
      }
      if (!directive) break;
      start = directive.end;
      const { name, argument, at } = directive;
      if (name === "define" && failing === 0) this.macros.add(argument);
      else if (name === "ifdef" || name === "ifndef") {
        const holds = this.macros.has(argument) === (name === "ifdef");
        open.push({ opening: directive, holds, hasElse: false });
        if (!holds) failing++;
      } else if (name === "else" || name === "endif") {
        const condition = open.at(-1) ?? fail(`'#${name}' has no '#ifdef' or '#ifndef'`, { file, offset: at });
        if (!condition.holds) failing--;
        if (name === "endif") open.pop();
        else {
          if (condition.hasElse) fail("this condition already has an '#else'", { file, offset: at });
          condition.hasElse = true;
          condition.holds = !condition.holds;
          if (!condition.holds) failing++;
        }
      }
    }
    const unclosed = open.at(-1)?.opening;
    if (unclosed) fail(`this '#${unclosed.name}' has no '#endif'`, { file, offset: unclosed.at });
    return runs;
  }

  /** Looks in the working folder, then in the include folders, then beside the including file. */
  private find(name: string, from: SourceLocation): string {
    const { isFile, isAbsolute, folderOf } = this.fileSystem;
    const beside = folderOf(from.file.path);
    const folders = isAbsolute(name) ? [] : this.includeDirs;
    const spellings = name.includes("\\") ? [name, name.replaceAll("\\", "/")] : [name];
    const within = (folder: string): string[] => spellings.map((path) => `${folder.replace(/[/\\]$/, "")}/${path}`);
    const shared = this.found.get(name) ?? [...spellings, ...folders.flatMap(within)].find(isFile);
    if (shared !== undefined) this.found.set(name, shared);
    return (
      shared ??
      within(beside).find(isFile) ??
      fail(`cannot find the included file '${name}'`, from, [
        { message: `looked in ${[...new Set([".", ...folders, beside])].map((folder) => `'${folder}'`).join(", ")}` },
      ])
    );
  }
}

const MLIR_LINE = /^\s*(?:module\b.*\{|func\.func\b|%[\w.$-]+(?::\d+)?\s*=|"\w+\.[\w.]+"\(|[#!][\w.]+\s*=\s*\S)/m;

/** Reports a syntax error, unless the file is in another language altogether. */
export function failToRead(message: string, location: SourceLocation): never {
  const { path, text } = location.file;
  const isMlir = path.endsWith(".mlir") || (!/^\s*(?:def|class|include)\s/m.test(text) && MLIR_LINE.test(text));
  return fail(isMlir ? "this file holds MLIR, not TableGen definitions; 'odsgen opt' reads MLIR" : message, location);
}
