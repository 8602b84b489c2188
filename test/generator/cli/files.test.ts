// What a path names may be a link, a pipe, a descriptor or a private file. None of these is one of the system's own.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { readAtMost } from "../../../generator/support/node/descriptors.js";
import { HEADER, root, scratch } from "../../support.js";

const PRINTED = "module {\n}\n\n";

/** What a script prints. It must leave no temporary file. */
function shell(script) {
  const cwd = scratch({ "a.mlir": "module {}", "bad.mlir": "nonsense", "D.td": `${HEADER} def AOp : Op<D, "a">;` });
  const env = { ...process.env, NODE: process.execPath, CLI: path.join(root, "dist/cli.js") };
  const prelude = 'umask 022; odsgen() { timeout 60 "$NODE" "$CLI" "$@"; }';
  const { stdout } = spawnSync("bash", ["-c", `${prelude}\n${script}`], { cwd, env, encoding: "utf8" });
  expect(readdirSync(cwd, { recursive: true }).filter((name) => name.endsWith(".tmp"))).toEqual([]);
  return stdout;
}

describe.runIf(process.platform === "linux")("opt writes", () => {
  it.each([
    [
      "through links",
      "mkdir d; echo old >d/real; ln -s real d/one; ln -s d/one two; odsgen opt a.mlir -o two; test -L two -a -L d/one && cat d/real",
    ],
    ["through a link to nothing yet", "ln -s new link; odsgen opt a.mlir -o link; test -L link && cat new"],
    [
      "through `..` after a link",
      "mkdir -p x/y; ln -s x/y deep; ln -s deep/../real link; odsgen opt a.mlir -o link; cat x/real",
    ],
    [
      "through a link in --out-dir",
      "mkdir o; ln -s ../real o/a.mlir; odsgen opt a.mlir --out-dir o; test -L o/a.mlir && cat real",
    ],
    ["to each name of a file", "echo a longer old text >one; ln one two; odsgen opt a.mlir -o one; cat two"],
    ["to its own input", "odsgen opt a.mlir -o a.mlir; cat a.mlir"],
    ["to the longest name", "name=$(printf %0255d 0); odsgen opt a.mlir -o $name; cat $name"],
    ["to a named pipe", "mkfifo pipe; cat pipe & odsgen opt a.mlir -o pipe; wait; test -p pipe || echo replaced"],
    [
      "to a descriptor that is a socket",
      "ln -s /proc/self/fd/1 stdout; odsgen opt a.mlir -o stdout; test -L stdout || echo replaced",
    ],
  ])("%s", (_, script) => {
    expect(shell(script)).toBe(PRINTED);
  });

  it("after what a descriptor already holds", () => {
    expect(shell("ln -s /proc/self/fd/1 stdout; echo old >log; odsgen opt a.mlir -o stdout >>log; cat log")).toBe(
      `old\n${PRINTED}`,
    );
  });

  it("with the mode that a file had", () => {
    const script =
      "touch p w; chmod 600 p; chmod 666 w; for f in p w n; do odsgen opt a.mlir -o $f; done; stat -c %a p w n";
    expect(shell(script)).toBe("600\n666\n644\n");
  });

  it("nothing after an error, and lets the reader of a pipe go", () => {
    expect(shell("echo old >real; ln -s real link; odsgen opt bad.mlir -o link; cat link")).toBe("old\n");
    expect(shell("mkfifo pipe; timeout 50 cat pipe & odsgen opt bad.mlir -o pipe; wait $!; echo $?")).toBe("0\n");
  });

  it("an error for what can hold no file", () => {
    expect(shell("mkdir d; ln -s loop loop; for f in d loop a.mlir/x; do odsgen opt a.mlir -o $f 2>&1; done")).toMatch(
      /^(error: cannot write '[^\n]*\n){3}$/,
    );
  });
});

describe.runIf(process.platform === "linux")("generate", () => {
  const again = (between) =>
    shell(`odsgen generate D.td --out out; ${between}; echo 'def BOp : Op<D, "b">;' >>D.td; odsgen generate D.td --out out 2>&1
      stat -c '%F %a' out/d/ops.ts; grep -l BOp out/kept kept`);

  it("keeps a file's mode, and a link within the output", () => {
    expect(again("chmod 600 out/d/ops.ts")).toContain("regular file 600");
    expect(again("mv out/d/ops.ts out/kept; ln -s ../kept out/d/ops.ts")).toMatch(/symbolic link 777\nout\/kept\n$/);
  });

  it.each([
    ["mv out/d/ops.ts kept; ln -s ../../kept out/d/ops.ts", /which leads out of 'out'.*symbolic link 777\n$/s],
    ["echo mine >out/kept; ln -sf ../kept out/d/ops.ts", /will not overwrite.*symbolic link 777\n$/s],
    ["rm out/d/ops.ts; mkfifo out/d/ops.ts", /which is a device or a pipe.*fifo 644\n$/s],
  ])("refuses after %s", (between, expected) => {
    expect(again(between)).toMatch(expected);
  });

  it("writes a depfile through a link to nothing yet, and to a descriptor", () => {
    expect(shell("ln -s real link; odsgen generate D.td --out out --depfile link; test -L link && cat real")).toContain(
      "D.td",
    );
    expect(shell("ln -s /proc/self/fd/1 stdout; odsgen generate D.td --out out --depfile stdout")).toContain("D.td");
  });
});

describe("the size of an input", () => {
  it.runIf(process.platform === "linux")("is refused from 2 GiB, with the limit", () => {
    expect(shell("truncate -s 2G big.mlir; odsgen opt big.mlir 2>&1; odsgen records big.mlir 2>&1")).toMatch(
      /cannot read 'big.mlir': it is too large, and the limit is 2147483647 bytes.*too large \(the limit is/s,
    );
  });

  it.runIf(process.platform === "linux")("is counted as it comes, where it is not known before", () => {
    const size = readAtMost("/proc/version", 1000).length;
    expect([readAtMost("/proc/version", size)?.length, readAtMost("/proc/version", size - 1)]).toEqual([
      size,
      undefined,
    ]);
    expect(shell("{ yes '// filler' | head -n 100000; cat a.mlir; } | odsgen opt")).toBe(PRINTED);
  });
});
