import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";

function ask(command: string, flag: string): string {
  return spawnSync(command, [flag], { encoding: "utf8" }).stdout?.trim() ?? "";
}

const llvmConfig = ["llvm-config-22", "llvm-config"].find((command) => ask(command, "--version").startsWith("22."));
if (!llvmConfig) throw new Error("The conformance tests need MLIR 22, with its llvm-config on PATH.");

/** The folder that holds `mlir/IR/OpBase.td`. */
export const includeDir = ask(llvmConfig, "--includedir");
const binDir = ask(llvmConfig, "--bindir");

/** The path of one of MLIR 22's tools, such as `mlir-opt` or `llvm-tblgen`. */
export function tool(name: string): string {
  const path = join(binDir, name);
  if (!existsSync(path)) throw new Error(`The conformance tests need ${name}, which is not in ${binDir}.`);
  return path;
}
