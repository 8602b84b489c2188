#!/usr/bin/env node
// Declares the commands. Each imports its code only when it runs, which keeps startup short.
import { Command, CommanderError } from "commander";
import { DefinitionError } from "../support/diagnostics.js";
import { packageVersion } from "../support/node/package-files.js";
import { declareDoc, declareHooks, declareInit } from "./authoring-flags.js";
import { declareChecks } from "./check-flags.js";
import { declareGenerate, declareRecords } from "./generate-flags.js";
import { declareOpt, withTwoDashes } from "./opt-flags.js";

const program = new Command("odsgen")
  .description("MLIR's operation definition system for TypeScript")
  .version(packageVersion())
  .showHelpAfterError("(add --help to see the flags)")
  .exitOverride();

declareInit(program);
declareGenerate(program);
declareHooks(program);
declareDoc(program);
declareRecords(program);
declareChecks(program);
const opt = declareOpt(program);

// A closed pipe, as with `odsgen ... | head`, is not an error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  const args = process.argv.slice(2);
  await program.parseAsync(args[0] === "opt" ? withTwoDashes(args, opt) : args, { from: "user" });
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else if (error instanceof DefinitionError) {
    console.error(error.message);
    process.exitCode = 1;
  } else throw error;
}
