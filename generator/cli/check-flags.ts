import { type Command, InvalidArgumentError } from "commander";
import { IMPACTS, type Impact } from "../commands/breaking/comparison.js";
import type { BreakingFlags } from "../commands/breaking/run.js";
import type { SelftestFlags } from "../commands/selftest/run.js";
import { repeated, wholeNumber } from "./flags.js";
import { type DefinitionFlags, readSettings, withDefinitionFlags, withHooksFlag } from "./settings.js";

function impacts(value: string): Impact[] {
  const names = value.split(",").map((name) => name.trim());
  const known = IMPACTS.filter((impact) => names.includes(impact));
  if (known.length < new Set(names).size) throw new InvalidArgumentError(`Choose among ${IMPACTS.join(", ")}.`);
  return known;
}

export function declareChecks(program: Command): void {
  withDefinitionFlags(program.command("breaking").description("say which changes to the definitions break their users"))
    .requiredOption("--against <old>", "the old definitions: a .td file, a folder, or a git revision")
    .option("--only <kinds>", `fail only for breaks of these, with commas between: ${IMPACTS.join(", ")}`, impacts)
    .action(async (files: string[], flags: BreakingFlags & DefinitionFlags, command: Command) => {
      const settings = await readSettings(files, flags, command);
      await (await import("../commands/breaking/run.js")).runBreaking(settings, flags);
    });

  withHooksFlag(
    withDefinitionFlags(
      program.command("selftest").description("round-trip random instances of each op, attribute and type"),
    ),
  )
    .option("--out <dir>", "the folder of the bindings, for the hooks files in it; nothing is written")
    .option("--seed <number>", "another seed gives other instances", wholeNumber(0), 0)
    .option("--count <number>", "how many instances of each definition", wholeNumber(1), 50)
    .option("--only <name>", "test only this dialect, op, attribute or type; may be repeated", repeated)
    .option("--reference <tool>", "also compare the custom forms with those of this mlir-opt")
    .action(async (files: string[], flags: SelftestFlags & DefinitionFlags, command: Command) => {
      const settings = await readSettings(files, flags, command);
      await (await import("../commands/selftest/run.js")).runSelftest(settings, flags);
    });
}
