import { type Command, InvalidArgumentError, Option } from "commander";
import { NEWEST_FORMAT } from "../../runtime/bytecode/format.js";
import { defaultLimits } from "../../runtime/core/limits.js";
import type { OptFlags } from "../commands/opt/run.js";
import { limitOption, repeated, wholeNumber } from "./flags.js";

export function declareOpt(program: Command): Command {
  return program
    .command("opt")
    .description("read MLIR, verify it, and print it")
    .argument("[files...]", "the input; '-' or none for standard input")
    .option(
      "--bindings <dir>",
      "load the dialects that 'generate' wrote here; they win over the bundled ones",
      repeated,
    )
    .option("-o, --output <file>", "write here, not to standard output")
    .addOption(
      new Option("--out-dir <dir>", "convert each file by itself, to DIR/<stem>.mlir or .mlirbc").conflicts("output"),
    )
    .option("--no-verify", "skip verification")
    .option("--apply-patterns", "apply the bindings' rewrite patterns and folds until nothing changes")
    .addOption(limitOption(defaultLimits))
    .option("--allow-unregistered-dialect", "keep the ops, types and attributes of unknown dialects as written")
    .option("--split-input-file [marker]", "treat each part between '// -----' lines as a file of its own")
    .addOption(
      new Option("--verify-diagnostics [which]", "check diagnostics against expected-* comments").choices([
        "all",
        "only-expected",
      ]),
    )
    .option("--verify-roundtrip", "check that the IR reads back the same from each form")
    .option("--emit-bytecode", "write bytecode, not text")
    .option(
      "--emit-bytecode-version <number>",
      `write this version of the format (default: ${NEWEST_FORMAT})`,
      formatVersion,
    )
    .option(
      "--emit-dialect-version <dialect=version>",
      "write a dialect in an older version, such as sensor=1.2",
      dialectVersion,
    )
    .option("--mlir-print-op-generic", "print every op in the generic form")
    .option("--mlir-print-debuginfo", "print locations")
    .option("--mlir-print-local-scope", "print no aliases")
    .option("--mlir-print-skip-regions", "print regions as {...}")
    .option(
      "--mlir-elide-elementsattrs-if-larger <count>",
      "leave out the data of attributes with more elements",
      wholeNumber(0),
    )
    .option("--mlir-elide-resource-strings-if-larger <length>", "leave out resources with longer text", wholeNumber(0))
    .option(
      "--mlir-print-elementsattrs-with-hex-if-larger <count>",
      "print more elements than this as hex; -1 for never (default: 100)",
      wholeNumber(-1),
    )
    .addHelpText(
      "after",
      "\nThe flags that mlir-opt has take one dash or two.\n\nExample:\n  odsgen opt --bindings generated --mlir-print-op-generic in.mlir",
    )
    .action(async (files: string[], flags: OptFlags, command: Command) => {
      if (flags.outDir === undefined && files.length > 1) command.error("error: several input files need --out-dir");
      if (flags.outDir !== undefined && (files.length === 0 || files.includes("-")))
        command.error("error: --out-dir needs named input files");
      if (!flags.emitBytecode && (flags.emitBytecodeVersion ?? flags.emitDialectVersion) !== undefined)
        command.error("error: a version to write needs --emit-bytecode");
      await (await import("../commands/opt/run.js")).runOpt(files, flags);
    });
}

function formatVersion(value: string): number {
  if (/^\d$/.test(value) && Number(value) <= NEWEST_FORMAT) return Number(value);
  throw new InvalidArgumentError(`It must be from 0 to ${NEWEST_FORMAT}.`);
}

function dialectVersion(value: string, earlier: OptFlags["emitDialectVersion"]): OptFlags["emitDialectVersion"] {
  const [, name, version] = /^([\w$]+)=(\d+(?:\.\d+)*)$/.exec(value) ?? [];
  if (!name) throw new InvalidArgumentError("It must be a dialect's name, '=' and numbers with dots between them.");
  return { ...earlier, [name]: version.split(".").map(Number) };
}

/** Reads flags as mlir-opt does: one dash is as good as two, a switch takes `=true` or `=false`, and an optional value needs its `=`. */
export function withTwoDashes(args: readonly string[], opt: Command): string[] {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  return args.flatMap((arg, index) => {
    const [, name, value] = /^--?([a-z][\w-]*)(?:=(.*))?$/s.exec(arg) ?? [];
    if (name === "o" && value !== undefined) return ["-o", value];
    const option = index < end ? opt.options.find(({ long }) => long === `--${name}`) : undefined;
    if (!option) return [arg];
    if (option.optional) return [`--${name}=${value ?? (name === "split-input-file" ? "// -----" : "all")}`];
    if (option.required) return [value === undefined ? `--${name}` : `--${name}=${value}`];
    return value === "false" || value === "0"
      ? []
      : [value === undefined || value === "true" || value === "1" ? `--${name}` : arg];
  });
}
