import type { FormatReporter } from "../format/syntax.js";
import { DefinitionError, type Diagnostic } from "../support/diagnostics.js";
import type { SourceLocation } from "../support/source.js";
import type { Def } from "../tablegen/index.js";

/** Gathers the mistakes in definitions, so that one run reports them all. */
export class Problems {
  private readonly found = new Map<string, Diagnostic>();

  error(
    message: string,
    location: SourceLocation,
    fix?: string,
    other?: { message: string; location: SourceLocation },
  ): void {
    this.add("error", message, location, fix, other);
  }

  warn(message: string, location: SourceLocation, fix?: string): void {
    this.add("warning", message, location, fix, undefined);
  }

  /** A reporter that turns offsets in the record's format into locations in the `.td` file. */
  inFormatOf(def: Def, format: string): FormatReporter {
    const report = (severity: "error" | "warning") => (message: string, offset: number, fix?: string) => {
      const { file, offset: opening } = def.locationOf("assemblyFormat");
      // A format that was concatenated or has escapes does not appear verbatim in the file, so its start is used.
      const start = [opening + 1, opening + 2].find((at) => file.text.startsWith(format, at));
      const location = { file, offset: start === undefined ? opening : start + offset };
      const inherited = file !== def.location.file || opening < def.location.offset;
      this.add(
        severity,
        message,
        location,
        fix,
        inherited ? { message: `in the format of '${def.name}'`, location: def.location } : undefined,
      );
    };
    return { error: report("error"), warn: report("warning") };
  }

  /** Throws if there was an error, and otherwise returns the warnings. */
  finish(): readonly Diagnostic[] {
    const place = ({ location }: Diagnostic): [string, number] => [location?.file.path ?? "", location?.offset ?? 0];
    const all = [...this.found.values()].sort(
      (a, b) => place(a)[0].localeCompare(place(b)[0]) || place(a)[1] - place(b)[1],
    );
    if (all.some(({ severity }) => severity === "error")) throw new DefinitionError(all);
    return all;
  }

  private add(
    severity: "error" | "warning",
    message: string,
    location: SourceLocation,
    fix: string | undefined,
    other: { message: string; location: SourceLocation } | undefined,
  ): void {
    const key = `${location.file.path}:${location.offset}:${message}`;
    const notes = [...(other ? [other] : []), ...(fix ? [{ message: fix }] : [])];
    if (!this.found.has(key)) this.found.set(key, { severity, message, location, notes });
  }
}
