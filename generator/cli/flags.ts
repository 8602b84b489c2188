import { type Command, InvalidArgumentError } from "commander";
import type { IncludeOptions } from "../load.js";

export const repeated = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

export function wholeNumber(least: number): (value: string) => number {
  return (value) => {
    if (!/^-?\d+$/.test(value) || Number(value) < least)
      throw new InvalidArgumentError(`It must be a whole number, at least ${least}.`);
    return Number(value);
  };
}

export interface IncludeFlags {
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
    .option("-D, --define <name>", "define a macro for #ifdef", repeated);
}

export const includeOptions = ({ include, define }: IncludeFlags): IncludeOptions => ({
  includeDirs: include,
  defines: define,
});
