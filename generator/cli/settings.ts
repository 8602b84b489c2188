// Chooses the definitions that a command reads: from its flags, or from odsgen.config.json.

import { type Command, InvalidArgumentError } from "commander";
import type { Config, OutSettings, Settings } from "../project/config/index.js";
import { fail } from "../support/diagnostics.js";
import { type IncludeFlags, includeOptions, withIncludeFlags } from "./flags.js";

export interface DefinitionFlags extends IncludeFlags {
  readonly config?: string;
  readonly upstream?: string[];
  readonly mlirInclude?: string;
  readonly hooks?: Record<string, string>;
  /** Set only by commands whose `--out` is the bindings folder. */
  readonly out?: string;
  readonly target?: "ts" | "js";
}

function namedPath(value: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, name, path] = /^([^=]+)=(.+)$/.exec(value) ?? [];
  if (!name) throw new InvalidArgumentError("Write it as DIALECT=PATH.");
  return { ...earlier, [name]: path };
}

export const names = (value: string, earlier: readonly string[] = []): string[] => [
  ...earlier,
  ...value
    .split(",")
    .map((name) => name.trim())
    .filter(Boolean),
];

/** Declares the `[files...]` argument, and the flags that choose definitions. */
export function withDefinitionFlags(command: Command): Command {
  return withIncludeFlags(command.argument("[files...]", "the .td files of your dialects (default: the config's)"))
    .option("--upstream <names>", "dialects that ship with MLIR: 'all', or names with commas between", names)
    .option("--mlir-include <dir>", "MLIR's include folder (default: from the newest llvm-config on PATH)")
    .option("--config <file>", "read this config (default: the nearest odsgen.config.json, if no input is named)");
}

export function withHooksFlag(command: Command): Command {
  return command.option(
    "--hooks <dialect=path>",
    "take a dialect's hooks from this file or folder, not from its generated folder",
    namedPath,
  );
}

export const withDialectFlag = (command: Command, verb: string): Command =>
  command.option("--dialect <names>", `${verb} these dialects (default: your own)`, names);

/** As with tsc, the config is ignored when the command line names input files, unless `--config` is given. */
async function settingsReader(
  files: readonly string[],
  flags: DefinitionFlags,
  command: Command,
): Promise<() => Settings> {
  const { upstream, mlirInclude, hooks, out, target } = flags;
  const given: Config = { ...includeOptions(flags), files, upstream, mlirInclude, hooks, out, target };
  if (flags.config === undefined && (files.length > 0 || upstream?.length)) return () => given;
  const { CONFIG_FILE, findConfig, overrideConfig, readConfig } = await import("../project/config/index.js");
  const configFile = flags.config ?? findConfig();
  if (configFile === undefined)
    return command.error(`error: give a .td file or --upstream, or write an ${CONFIG_FILE}, as 'odsgen init' does`);
  return () => ({ ...overrideConfig(readConfig(configFile), given), configFile });
}

export async function readSettings(
  files: readonly string[],
  flags: DefinitionFlags,
  command: Command,
): Promise<Settings> {
  return (await settingsReader(files, flags, command))();
}

/** For commands that need the bindings folder. The returned function reads the config again on each call. */
export async function outSettingsReader(
  files: readonly string[],
  flags: DefinitionFlags,
  command: Command,
): Promise<() => OutSettings> {
  const read = await settingsReader(files, flags, command);
  return () => requireOut(read(), command);
}

export function requireOut(settings: Settings, command: Command): OutSettings {
  const { out, configFile } = settings;
  if (out) return { ...settings, out };
  if (configFile) fail(`'${configFile}' names no output folder: give it 'out', or use --out`);
  return command.error(
    "error: give --out <dir> (no config is read when the input is named, unless --config names one)",
  );
}
