import { type Command, InvalidArgumentError, Option } from "commander";
import type { DocFlags } from "../commands/doc/run.js";
import {
  type DefinitionFlags,
  outSettingsReader,
  readSettings,
  withDefinitionFlags,
  withDialectFlag,
  withHooksFlag,
} from "./settings.js";

interface DialectFlags extends DefinitionFlags {
  readonly dialect?: string[];
}

function dialectName(value: string): string {
  if (!/^[A-Za-z]\w*$/.test(value))
    throw new InvalidArgumentError("A dialect's name is a letter, then letters, digits and '_'.");
  if (/^(builtin|func|generated|node_modules)$/i.test(value)) throw new InvalidArgumentError("That name is taken.");
  return value;
}

export function declareInit(program: Command): void {
  program
    .command("init")
    .description("start a dialect, with a config, a hook and a test")
    .argument("<name>", "the dialect's name, and its folder's", dialectName)
    .option("--dir <dir>", "the project's folder", ".")
    .action(async (name: string, { dir }: { dir: string }) =>
      (await import("../commands/init/run.js")).runInit(name, dir),
    );
}

export function declareHooks(program: Command): void {
  const command = program.command("hooks").description("generate, then add a typed stub for each missing hook");
  withDialectFlag(withHooksFlag(withDefinitionFlags(command)), "add stubs for")
    .option("--out <dir>", "the folder of the bindings")
    .addOption(
      new Option("--target <target>", "as for 'generate' (default: what the folder holds)").choices(["ts", "js"]),
    )
    .action(async (files: string[], flags: DialectFlags) => {
      const read = await outSettingsReader(files, flags, command);
      (await import("../commands/hooks/run.js")).runHooks({ ...read(), dialects: flags.dialect });
    });
}

export function declareDoc(program: Command): void {
  const command = program.command("doc").description("write a Markdown reference for each dialect");
  withDialectFlag(withDefinitionFlags(command), "describe")
    .option("--out <dir>", "write DIR/<dialect>.md, not to standard output")
    .option("--check", "with --out: write nothing; name the stale files and exit with 1")
    .action(async (files: string[], flags: DocFlags & DialectFlags) => {
      if (flags.check && flags.out === undefined) command.error("error: --check needs --out");
      const settings = await readSettings(files, flags, command);
      (await import("../commands/doc/run.js")).runDoc({ ...settings, dialects: flags.dialect }, flags);
    });
}
