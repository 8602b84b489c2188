import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { disk } from "../../generator/support/node/disk.js";
import { loadRecords, ParseCache, recordsToJson } from "../../generator/tablegen/index.js";
import { canonicalLines, differences } from "../generator/tablegen/canonical.js";
import { invalidPrograms, validPrograms, write } from "../generator/tablegen/programs.js";
import { includeDir, tool } from "./mlir.js";

const cache = new ParseCache();

function tblgen(file: string) {
  return spawnSync(tool("llvm-tblgen"), ["--dump-json", "-I", includeDir, file], {
    encoding: "utf8",
    maxBuffer: 2 ** 29,
  });
}

function expectSameRecords(file: string, theirs: string) {
  const ours = recordsToJson(loadRecords(disk, file, { includeDirs: [includeDir], cache }));
  expect(differences(canonicalLines(ours), canonicalLines(theirs)).slice(0, 5)).toEqual([]);
}

const mlirFiles = readdirSync(join(includeDir, "mlir"), { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".td"))
  .map((name) => `mlir/${name}`);
const llvmFiles = ["IR/Intrinsics", "Target/Target", "Frontend/OpenMP/OMP"].map((name) => `llvm/${name}.td`);

test.for([...mlirFiles, ...llvmFiles])("%s", (name, { skip }) => {
  const { status, stdout } = tblgen(join(includeDir, name));
  skip(status !== 0, "llvm-tblgen does not accept this file alone");
  expectSameRecords(join(includeDir, name), stdout);
});

test.each(validPrograms)("valid: %s", (source) => {
  const file = write("valid.td", `${source}\n`);
  expectSameRecords(file, tblgen(file).stdout);
});

test.each(invalidPrograms)("invalid: %s", (source) => {
  expect(tblgen(write("invalid.td", `${source}\n`)).status).toBe(1);
});
