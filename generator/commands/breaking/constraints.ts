// Reading the code cannot show whether a new constraint accepts all that the old one did, so both run on samples.
import { type Attribute, parseAttribute, parseType, type Type } from "odsgen/runtime";
import type { Definitions } from "../../project/load.js";
import { Choices, seededRandom } from "../selftest/choices.js";
import { ValueDrawer } from "../selftest/draw-value.js";
import { Pool, unlessInvalid } from "../selftest/pool.js";
import { probe } from "../selftest/probes.js";
import { loadWorkbench, type Workbench } from "../selftest/workbench.js";
import { type ChangedConstraint, type Comparison, type Pair, STORED } from "./comparison.js";

const DRAWS = 40;

export async function judgeConstraints(comparison: Comparison, definitions: Pair<Definitions>): Promise<void> {
  const pool = new Pool(await loadWorkbench(definitions.before, {}));
  const bench = await loadWorkbench(definitions.after, {});
  // Two rounds, so that the second can nest the attributes and types that the first drew.
  for (const dialect of [...definitions.before.dialects, ...definitions.before.dialects]) {
    for (const definition of dialect.name === "builtin" ? [] : [...dialect.types, ...dialect.attributes])
      pool.add(
        dialect.name,
        drawMany((choices) => new ValueDrawer(pool, dialect).instanceOf(definition, choices)),
      );
  }
  for (const changed of comparison.constraints) {
    const { probes, family, location, subject } = changed;
    // Skips samples that the new definitions cannot parse. Those are reported at their own definition.
    const read = (sample: Attribute | Type) =>
      (family === "types" ? parseType : parseAttribute)(bench.context, String(sample));
    const samples = samplesOf(pool, bench, changed).flatMap((sample) => unlessInvalid(() => read(sample)));
    const refused = samples.find((sample) => !probes.after.every((each) => bench.passes(each, sample)));
    const isHooked = /\bhooks\(\)/.test(comparison.spell("after", probes.after.join()));
    if (refused) comparison.report(location, `${subject} no longer accepts ${refused}`, STORED);
    else if (samples.length === 0 || isHooked)
      comparison.report(location, `${subject} has another constraint`, STORED, { isUncertain: true });
  }
}

function drawMany<T>(draw: (choices: Choices) => T): T[] {
  const random = seededRandom("");
  const draws = Array.from({ length: DRAWS }, () => unlessInvalid(() => draw(Choices.from(new Map(), random))));
  return [...new Set(draws.flat())];
}

/** The values that the old constraint accepts, among the usual samples and those near the new one's bounds. */
function samplesOf(
  pool: Pool,
  after: Workbench,
  { dialects, probes, family, attribute }: ChangedConstraint,
): (Attribute | Type)[] {
  const { bench } = pool;
  const accepted = (sample: Attribute | Type): boolean => probes.before.every((each) => bench.passes(each, sample));
  const [fromValue, type] = [attribute && probe.fromValue(attribute), attribute?.view?.type];
  if (fromValue && type) {
    const drawer = new ValueDrawer(pool, dialects.before);
    return drawMany((choices) => bench.run<Attribute>(fromValue, drawer.plain(type, choices)))
      .filter((each) => each !== undefined)
      .filter(accepted);
  }
  const atBounds = probes.after.flatMap((each): (Attribute | Type)[] =>
    pool[family].suggestedBy(after.sourceOf(dialects.after, each)),
  );
  return [...atBounds.filter(accepted), ...pool[family].matching(dialects.before, ...probes.before).all];
}
