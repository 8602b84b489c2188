import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";
import { DefinitionError } from "../../../generator/support/diagnostics.js";
import { disk } from "../../../generator/support/node/disk.js";
import { type LoadOptions, loadRecords } from "../../../generator/tablegen/index.js";

export const folder = mkdtempSync(join(tmpdir(), "odsgen tablegen "));
afterAll(() => rmSync(folder, { recursive: true }));

export function write(name: string, content: string | Uint8Array): string {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

export function load(source: string | Uint8Array, options?: LoadOptions) {
  return loadRecords(disk, write("main.td", source), options);
}

/** The message of the `DefinitionError` that `action` must throw, without the temporary folder. */
export function messageOf(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    if (error instanceof DefinitionError) return error.message.replaceAll(`${folder}/`, "");
    throw error;
  }
  throw new Error("expected a DefinitionError");
}

/** Small programs, one a paragraph. The conformance tests check that llvm-tblgen agrees with us on each. */
function readPrograms(name: string): string[] {
  return readFileSync(new URL(name, import.meta.url), "utf8")
    .trim()
    .split("\n\n");
}

export const validPrograms = readPrograms("valid-programs.txt");
export const invalidPrograms = readPrograms("invalid-programs.txt");
