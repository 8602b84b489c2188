import path from "node:path";
import { dialectsNamedIn } from "../../model/index.js";
import { DefinitionError, type Diagnostic, fail, type Note } from "../../support/diagnostics.js";
import type { Records } from "../../tablegen/index.js";
import { selectUpstream, type UpstreamDialect, upstreamDialect, upstreamNames } from "../upstream.js";
import { catchDefinitionError, fitEntry, type Load, reasonOf } from "./fit-entry.js";
import { fitModel, type UpstreamLoad } from "./fit-model.js";
import type { Headers } from "./headers.js";
import { digestOfHeaders, readReference } from "./reference.js";

/** Reads MLIR's own dialects. With headers of another release it reads what it can, and notes what it leaves out. */
export class UpstreamReader {
  readonly dialects = new Map<string, UpstreamDialect>();
  private readonly loads: UpstreamLoad[] = [];
  private readonly omissions: Note[] = [];
  private readonly ours = new Set(upstreamNames());
  private readonly reference = readReference();
  private differs = false;

  constructor(
    private readonly headers: Headers,
    private readonly load: Load,
    private readonly onProgress?: (step: string) => void,
  ) {}

  /** Reads what `--upstream` names, with all that it depends on. */
  addSelection(selection: "all" | readonly string[]): void {
    const areOurs = selection !== "all" && selection.every((name) => name === "builtin" || this.ours.has(name));
    const names = selectUpstream(selection, areOurs ? [] : this.headers.dialectNames);
    for (const name of names) this.add(name, true);
    const wasRead = (name: string): boolean => name === "builtin" || this.loads.some(({ dialect }) => dialect === name);
    if (names.length > 0 && !names.some(wasRead))
      fail(`cannot generate ${names.join(", ")}: ${this.difference}`, undefined, this.omissions);
  }

  add(name: string, withDependencies: boolean): void {
    if (this.dialects.has(name) || name === "builtin") return;
    const isOurs = this.ours.has(name);
    if (!isOurs && !this.headers.dialectNames.includes(name)) return;
    this.onProgress?.(`reading ${name}`);
    const dialect = isOurs ? upstreamDialect(name) : withNothingOfOurs(name);
    const noted = this.omissions.length;
    const leaveOut = (what: string, why: string): void => this.leaveOut(name, what, why);
    const loads = dialect.entries.flatMap((entry) => fitEntry(entry, this.headers, this.load, leaveOut) ?? []);
    const differs = this.omissions.length > noted || digestOfHeaders(loads) !== this.reference.digests[name];
    if (differs) loads.push(...this.readOtherFiles(name, loads));
    if (loads.length === 0 && !this.headers.dialectNames.includes(name))
      this.omissions.splice(noted, Infinity, { message: `${name}: left out, since these headers do not have it` });
    if (!isOurs) this.omissions.push({ message: `${name}: has none of our hooks, since it is not in our release` });
    this.differs ||= differs;
    this.dialects.set(name, { ...dialect, isOfAnotherRelease: differs });
    this.loads.push(...loads.map((records) => ({ dialect: name, records })));
    if (!withDependencies) return;
    for (const other of [...loads.flatMap(dialectsNamedIn), ...dialect.hookDependencies])
      if (differs || this.ours.has(other)) this.add(other, true);
  }

  /** Calls `build` with the records. For another release, it retries without the definitions that `build` rejects. */
  buildModel<Model>(build: (loads: readonly Records[]) => Model): Model {
    if (!this.differs) return build(this.loads.map(({ records }) => records));
    return fitModel(this.loads, build, (dialect, what, fault) =>
      this.leaveOut(dialect, what, reasonOf(fault, this.headers)),
    );
  }

  /** Empty for the release that we know, and for a patch release from which nothing was left out. */
  get warnings(): Diagnostic[] {
    const major = (version = ""): number => Number.parseInt(version, 10);
    if (!this.differs) return [];
    if (this.omissions.length === 0 && major(this.headers.version) === major(this.reference.version)) return [];
    const caveat = { message: "where MLIR's C++ has changed, syntax and checks still follow our release" };
    return [{ severity: "warning", message: this.difference, notes: [...this.omissions, caveat] }];
  }

  private get difference(): string {
    const { folder, version } = this.headers;
    const ours = `MLIR ${this.reference.version}, the release that odsgen's hooks are written for`;
    return version === undefined || version === this.reference.version
      ? `the headers in '${folder}' differ from those of ${ours}`
      : `the headers in '${folder}' are of MLIR ${version}, and not of ${ours}`;
  }

  /** The files of a dialect that our entries do not know of. */
  private readOtherFiles(name: string, loads: readonly Records[]): Records[] {
    const read = new Set(loads.flatMap(({ files }) => files.map((file) => path.resolve(file.path))));
    return this.headers.entriesOf(name).flatMap((file) => {
      const full = path.join(this.headers.folder, file);
      const outcome = read.has(path.resolve(full)) ? [] : catchDefinitionError(() => [this.load(full)]);
      if (!(outcome instanceof DefinitionError)) return outcome;
      this.leaveOut(name, file, reasonOf(outcome.diagnostics[0], this.headers));
      return [];
    });
  }

  private leaveOut(dialect: string, what: string, why: string): void {
    const message = `${dialect}: left out ${what}: ${why}`;
    if (!this.omissions.some((known) => known.message === message)) this.omissions.push({ message });
  }
}

function withNothingOfOurs(name: string): UpstreamDialect {
  return { name, folder: "", entries: [], mlirFiles: [], hasHooks: false, hookDependencies: [], sharedFiles: [] };
}
