// MLIR's declarative rewrite rules: `Pat` and `Pattern` records.
import { MODULE_NAMES, Namer } from "../../support/names.js";
import type { Def, Records } from "../../tablegen/index.js";
import type { DialectScope, Workspace } from "../scope.js";
import { Draft, rewriteValue } from "./draft.js";
import type { Pattern } from "./model.js";
import { describeNode, Mistake, mistake, type Node, NodeReader } from "./nodes.js";
import { findOp, type PatternOp } from "./ops.js";
import { ResultReader } from "./results.js";
import { SourceReader } from "./source.js";

/** The patterns of each dialect, by its name. `inferring` are the names of the ops that infer their result types. */
export function buildPatterns(
  loads: readonly Records[],
  workspace: Workspace,
  inferring: ReadonlySet<string>,
): ReadonlyMap<string, readonly Pattern[]> {
  const byDialect = new Map<string, Pattern[]>();
  for (const def of distinctPatterns(loads)) {
    try {
      const { scope, pattern } = buildPattern(def, workspace, inferring);
      byDialect.set(scope.name, [...(byDialect.get(scope.name) ?? []), pattern]);
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      const [defm] = def.instantiatedAt;
      const use = defm && { message: "in a pattern that is defined from here", location: defm };
      workspace.problems.error(error.message, error.location, error.fix, use);
    }
  }
  return byDialect;
}

/** The patterns without duplicates, each file's in natural name order: that is how MLIR breaks a tie in benefit. */
function distinctPatterns(loads: readonly Records[]): Def[] {
  const sortKey = ({ name }: Def): string => name.replace(/\d+/g, (digits) => digits.padStart(20, "0"));
  const seen = new Set<string>();
  return loads.flatMap((records) => {
    // Entry files that include one file each have a copy of its records, and number the anonymous ones differently.
    const counts = new Map<string, number>();
    const isNew = (def: Def): boolean => {
      const places = [def.location, ...def.instantiatedAt].map(({ file, offset }) => `${offset}:${file.text}`);
      const place = `${def.anonymous ? "" : def.name}:${places.join()}`;
      counts.set(place, (counts.get(place) ?? 0) + 1);
      return seen.size < seen.add(`${counts.get(place)}:${place}`).size;
    };
    return records
      .derivedFrom("Pattern")
      .filter(isNew)
      .sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1));
  });
}

const newIdentifiers = (): Namer => new Namer(new Set([...MODULE_NAMES, "pattern", "patterns"]));

function buildPattern(
  def: Def,
  workspace: Workspace,
  inferring: ReadonlySet<string>,
): { scope: DialectScope; pattern: Pattern } {
  const reader = new NodeReader(def);
  const [[source], results, constraints, supplemental, [added]] = [
    "sourcePattern",
    "resultPatterns",
    "constraints",
    "supplementalPatterns",
    "benefitDelta",
  ].map((field) => reader.list(field));
  if (!source) return mistake("the pattern has no source dag", def.location);
  const root =
    findOp(workspace, source) ??
    mistake(`a pattern must start at an op, but ${describeNode(source)} is none`, source.location);
  const opsIn = (node: Node): PatternOp[] => [findOp(workspace, node) ?? [], ...(node.args ?? []).map(opsIn)].flat();
  // The builtin dialect is part of the runtime, so a pattern goes with the first other dialect that it names.
  const scope =
    [source, ...results].flatMap(opsIn).find(({ owner }) => owner.name !== "builtin")?.owner ??
    workspace.scopeOf(
      [...workspace.catalog.dialects.values()].findLast(({ name }) => name !== "builtin") ??
        mistake("a pattern needs a dialect to be generated with", def.location),
    );

  const draft = new Draft(scope);
  const matcher = new SourceReader(draft);
  matcher.read(source, root, constraints);
  const matching = draft.takeSteps();
  draft.steps.push({
    kind: "bind",
    name: "location",
    value: `${rewriteValue("locationOf")}(${matcher.ops.join(", ")})`,
  });
  new ResultReader(draft, root, inferring).read(results, supplemental, source);

  const identifier = def.anonymous ? `Rewrite${root.class.cppName.replace(/.*:/, "")}` : def.name;
  const pattern = {
    name: def.anonymous ? placeOf(def) : def.name,
    identifier: scope.memo(newIdentifiers, undefined).claim(identifier),
    summary: `Rewrites \`${root.name}\`. Declared in ${fileNameOf(def)}.`,
    root: root.class.value,
    benefit: matcher.ops.length + addedBenefit(added),
    steps: [...matching, ...draft.takeSteps()],
  };
  return { scope, pattern };
}

function addedBenefit(node: Node | undefined): number {
  if (!node) return 0;
  const [amount, ...others] = node.args ?? [];
  if (node.def?.name === "addBenefit" && typeof amount?.literal === "bigint" && others.length === 0)
    return Number(amount.literal);
  return mistake("the added benefit is not of the form (addBenefit N)", node.location);
}

const fileNameOf = ({ location }: Def): string => location.file.path.replace(/.*[\\/]/, "");

function placeOf(def: Def): string {
  const { file, offset } = def.location;
  return `${fileNameOf(def)}:${file.text.slice(0, offset).split("\n").length}`;
}
