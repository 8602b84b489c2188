import { type Command, InvalidArgumentError, Option } from "commander";
import { formatDiagnostic } from "../diagnostics.js";
import { type IncludeFlags, includeOptions, withIncludeFlags } from "./flags.js";

export interface GenerateFlags extends IncludeFlags {
  readonly out: string;
  readonly target: "ts" | "js";
  readonly upstream?: string[];
  readonly mlirInclude?: string;
  readonly hooks?: Record<string, string>;
  readonly check?: boolean;
  readonly report?: boolean;
}

function namedPath(value: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, name, path] = /^([^=]+)=(.+)$/.exec(value) ?? [];
  if (!name) throw new InvalidArgumentError("Write it as DIALECT=PATH.");
  return { ...earlier, [name]: path };
}

const names = (value: string, earlier: readonly string[] = []): string[] => [
  ...earlier,
  ...value
    .split(",")
    .map((name) => name.trim())
    .filter(Boolean),
];

export function declareGenerate(program: Command): void {
  withIncludeFlags(
    program
      .command("generate")
      .description("generate typed bindings from .td files")
      .argument("[files...]", "the .td files of your dialects"),
  )
    .requiredOption("--out <dir>", "write a folder here for each dialect, and an index")
    .addOption(
      new Option("--target <target>", "TypeScript, or ES modules with declarations")
        .choices(["ts", "js"])
        .default("ts"),
    )
    .option("--upstream <names>", "dialects that ship with MLIR: 'all', or names with commas between", names)
    .option("--mlir-include <dir>", "MLIR's include folder (default: from the newest llvm-config on PATH)")
    .option(
      "--hooks <dialect=path>",
      "take a dialect's hooks from this file or folder, not from its generated folder",
      namedPath,
    )
    .option("--check", "write nothing; name the stale files and exit with 1")
    .option("--report", "list each missing hook with its place in the .td")
    .addHelpText(
      "after",
      "\nExamples:\n  odsgen generate Sensor.td --out generated\n  odsgen generate --upstream arith,scf --target js --out bindings",
    )
    .action(async (files: string[], flags: GenerateFlags, command: Command) => {
      if (files.length === 0 && !flags.upstream?.length) command.error("error: give a .td file, or --upstream");
      (await import("./generate.js")).runGenerate(files, flags);
    });
}

export function declareRecords(program: Command): void {
  withIncludeFlags(
    program
      .command("records")
      .description("print a TableGen file's records, as llvm-tblgen --dump-json does")
      .argument("<file>", "a .td file"),
  ).action(async (file: string, flags: IncludeFlags) => {
    const { dumpRecords } = await import("../index.js");
    process.stdout.write(dumpRecords(file, includeOptions(flags), (note) => console.error(formatDiagnostic(note))));
  });
}
