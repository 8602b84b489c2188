import { type Command, Option } from "commander";
import type { GenerateFlags } from "../commands/generate/run.js";
import { formatDiagnostic } from "../support/diagnostics.js";
import { type IncludeFlags, includeOptions, withIncludeFlags } from "./flags.js";
import { type DefinitionFlags, names, outSettingsReader, withDefinitionFlags, withHooksFlag } from "./settings.js";

export function declareGenerate(program: Command): void {
  withHooksFlag(withDefinitionFlags(program.command("generate").description("generate typed bindings from .td files")))
    .option("--out <dir>", "write a folder here for each dialect, and an index")
    .addOption(
      new Option("--target <target>", "TypeScript (the default), or ES modules with declarations").choices([
        "ts",
        "js",
      ]),
    )
    .addOption(
      new Option("--check", "write nothing; name the stale files and exit with 1").conflicts(["watch", "depfile"]),
    )
    .option("--typecheck", "type-check the output and the hooks first; an error in a snippet names its .td line")
    .option("--watch", "generate again whenever a definition, a hook or the config changes")
    .option("--depfile <file>", "write the inputs here as a rule for Make or Ninja")
    .addOption(
      new Option("--depfile-for <tool>", "for paths that the two spell differently").choices(["make", "ninja"]),
    )
    .option("--report", "list each missing hook with its place in the .td")
    .option("--dialect <names>", "with --report: only these dialects, with commas between", names)
    .addHelpText(
      "after",
      "\nExamples:\n  odsgen generate\n  odsgen generate Sensor.td --out generated\n  odsgen generate --upstream arith,scf --target js --out bindings",
    )
    .action(async (files: string[], flags: GenerateFlags & DefinitionFlags, command: Command) => {
      if (flags.dialect && !flags.report)
        command.error("error: --dialect needs --report; it does not choose what is generated");
      if (flags.depfileFor && !flags.depfile) command.error("error: --depfile-for needs --depfile");
      const read = await outSettingsReader(files, flags, command);
      const { runGenerate, runWatch } = await import("../commands/generate/run.js");
      await (flags.watch ? runWatch(read, flags) : runGenerate(read(), flags));
    });
}

export function declareRecords(program: Command): void {
  withIncludeFlags(
    program
      .command("records")
      .description("print a TableGen file's records, as llvm-tblgen --dump-json does")
      .argument("<file>", "a .td file"),
  ).action(async (file: string, flags: IncludeFlags) => {
    const { dumpRecords } = await import("../commands/records.js");
    process.stdout.write(dumpRecords(file, includeOptions(flags), (note) => console.error(formatDiagnostic(note))));
  });
}
