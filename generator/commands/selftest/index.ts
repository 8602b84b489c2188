import { loadDefinitions } from "../../hooks/load.js";
import type { AttrOrType, Dialect, Op } from "../../model/index.js";
import { requireDialects } from "../../output/draft.js";
import type { DefinitionOptions } from "../../project/options.js";
import { fail } from "../../support/diagnostics.js";
import { bundled } from "../../support/node/package-files.js";
import { didYouMean } from "../../support/suggest.js";
import { ValueDrawer } from "./draw-value.js";
import { Pool } from "./pool.js";
import { holderOf, Scene } from "./scene.js";
import { type Outcome, Session, type SessionOptions } from "./session.js";
import { type HookOptions, loadWorkbench } from "./workbench.js";

export interface SelftestOptions extends DefinitionOptions, HookOptions, SessionOptions {
  /** Names of dialects or definitions. By default, all are tested. */
  readonly only?: readonly string[];
}

const BATCH_INSTANCES = 1200;

export async function selftest(options: SelftestOptions): Promise<Outcome[]> {
  const definitions = loadDefinitions(options);
  const builtin = definitions.aliasesBuiltin ? loadDefinitions({ files: [bundled.builtin] }).dialects : [];
  const dialects = [...builtin, ...definitions.dialects];
  checkNames(dialects, options);
  const pool = new Pool(await loadWorkbench({ ...definitions, dialects }, options));
  const session = new Session(pool, options);
  const isWanted = (dialect: Dialect, { name }: Op | AttrOrType): boolean =>
    options.only?.some((each) => each === name || each === dialect.name) ?? true;

  const values = dialects.flatMap((dialect) =>
    [...dialect.types, ...dialect.attributes].map((definition) =>
      session.begin(dialect, definition, (choices) =>
        holderOf(new ValueDrawer(pool, dialect).instanceOf(definition, choices)),
      ),
    ),
  );
  await session.testValues(values);
  const ops = dialects.flatMap((dialect) =>
    dialect.ops
      .filter((op) => isWanted(dialect, op))
      .map((op) => session.begin(dialect, op, (choices) => new Scene(pool, choices).around(op))),
  );
  // Three batches run at once, so that one is drawn while the reference tool reads the others.
  const size = Math.ceil(BATCH_INSTANCES / options.count);
  const waiting = Array.from({ length: Math.ceil(ops.length / size) }, (_, at) =>
    ops.slice(at * size, (at + 1) * size),
  ).values();
  await Promise.all(
    Array.from({ length: 3 }, async () => {
      for (const trials of waiting) await session.testOps(trials);
    }),
  );
  return [...values.filter(({ dialect, outcome }) => isWanted(dialect, outcome.definition)), ...ops].map(
    ({ outcome }) => outcome,
  );
}

function checkNames(dialects: readonly Dialect[], { only = [], files }: SelftestOptions): void {
  requireDialects(dialects, files);
  const names = dialects
    .flatMap((each) => [each, ...each.ops, ...each.attributes, ...each.types])
    .map(({ name }) => name);
  for (const name of only.filter((each) => !names.includes(each)))
    fail(`no dialect, op, attribute or type is named '${name}'`, undefined, didYouMean(name, names));
}
