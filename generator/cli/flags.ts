import { type Command, InvalidArgumentError, Option } from "commander";
import type { IncludeOptions } from "../project/options.js";
import { DEFAULT_LIMITS } from "../tablegen/limits.js";

export const repeated = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

export function wholeNumber(least: number): (value: string) => number {
  return (value) => {
    if (!/^-?\d+$/.test(value) || Number(value) < least)
      throw new InvalidArgumentError(`It must be a whole number, at least ${least}.`);
    return Number(value);
  };
}

/** Declares `--limit name=value`. The keys of `defaults` are the valid names. */
export function limitOption(defaults: object): Option {
  const names = Object.keys(defaults);
  return new Option("--limit <name=value>", `change a limit: ${names.join(", ")}`).argParser(
    (text, earlier: object | undefined) => {
      const [name, value = ""] = text.split("=");
      if (!names.includes(name)) throw new InvalidArgumentError(`The limits are ${names.join(", ")}.`);
      return { ...earlier, [name]: wholeNumber(1)(value) };
    },
  );
}

export interface IncludeFlags {
  readonly limit?: IncludeOptions["limits"];
  readonly include?: string[];
  readonly define?: string[];
}

export function withIncludeFlags(command: Command): Command {
  return command
    .option(
      "-I, --include <dir>",
      "search this folder for includes; one that holds MLIR's prelude replaces ours",
      repeated,
    )
    .option("-D, --define <name>", "define a macro for #ifdef", repeated)
    .addOption(limitOption(DEFAULT_LIMITS));
}

export const includeOptions = ({ include, define, limit }: IncludeFlags): IncludeOptions => ({
  includeDirs: include,
  defines: define,
  limits: limit,
});
