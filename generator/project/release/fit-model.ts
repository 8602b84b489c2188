// Builds the model without those of MLIR's definitions that the generator cannot make sense of.
import { DefinitionError, type Diagnostic } from "../../support/diagnostics.js";
import type { SourceLocation } from "../../support/source.js";
import type { Def, Records } from "../../tablegen/index.js";
import { catchDefinitionError } from "./fit-entry.js";

export interface UpstreamLoad {
  readonly dialect: string;
  readonly records: Records;
}

/** The kinds of record that can be dropped without losing the rest of the dialect. */
const SEPARABLE = ["Op", "AttrOrTypeDef", "Pattern", "ParameterOverride", "ExtraParameters"];

/** Identifies a definition across entry files, several of which may include it. */
const keyOf = ({ name, anonymous, location }: Def): string =>
  `${location.file.path}:${location.offset}:${anonymous ? "" : name}`;

/** Builds the model, dropping faulty upstream definitions until that works. A fault in the user's files is thrown. */
export function fitModel<Model>(
  all: readonly UpstreamLoad[],
  build: (loads: readonly Records[]) => Model,
  leaveOut: (dialect: string, what: string, fault: Diagnostic) => void,
): Model {
  const unwanted = new Set<string>();
  for (let loads = all; ; ) {
    const outcome = catchDefinitionError(() => build(loads.map(({ records }) => without(records, unwanted))));
    if (!(outcome instanceof DefinitionError)) return outcome;
    const faults = outcome.diagnostics.filter(({ severity }) => severity === "error");
    const holders = ({ location }: Diagnostic): UpstreamLoad[] =>
      loads.filter(({ records }) => records.files.some((file) => file.path === location?.file.path));
    const own = faults.filter((fault) => holders(fault).length === 0);
    if (own.length > 0) throw new DefinitionError(own);

    const count = unwanted.size;
    for (const fault of faults) {
      for (const { dialect, records } of holders(fault)) {
        for (const def of culpritsOf(fault, records).filter((each) => !unwanted.has(keyOf(each)))) {
          unwanted.add(keyOf(def));
          leaveOut(dialect, def.anonymous ? `a ${def.superclasses.at(-1)}` : def.name, fault);
        }
      }
    }
    if (unwanted.size > count) continue;
    // No single definition is to blame, so each entry that reads the faulty file is dropped.
    const lost = holders(faults[0]);
    for (const { dialect, records } of lost)
      leaveOut(dialect, `all that is read with ${mainFileOf(records)}`, faults[0]);
    loads = loads.filter((load) => !lost.includes(load));
  }
}

function mainFileOf({ files }: Records): string {
  return (
    files.map(({ path }) => /mlir\/Dialect\/.*/.exec(path.replaceAll("\\", "/"))?.[0]).find(Boolean) ?? files[0].path
  );
}

function without(records: Records, unwanted: ReadonlySet<string>): Records {
  if (unwanted.size === 0) return records;
  const isWanted = (def: Def): boolean => !unwanted.has(keyOf(def));
  return {
    files: records.files,
    defs: new Map([...records.defs].filter(([, def]) => isWanted(def))),
    derivedFrom: (className) => records.derivedFrom(className).filter(isWanted),
  };
}

/** The defs of the statement that contains the fault, or failing that, one of the fault's notes. */
function culpritsOf(fault: Diagnostic, records: Records): Def[] {
  const defs = SEPARABLE.flatMap((className) => records.derivedFrom(className));
  const holding = ({ file, offset }: SourceLocation): Def[] =>
    defs.filter(
      ({ location }) =>
        location.file.path === file.path &&
        location.offset <= offset &&
        !/\n\s*(?:def|defm|class|multiclass) /.test(file.text.slice(location.offset, offset)),
    );
  const places = [fault, ...(fault.notes ?? [])].flatMap(({ location }) => location ?? []);
  return places.map(holding).find(({ length }) => length > 0) ?? [];
}
