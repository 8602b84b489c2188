import { spawn } from "node:child_process";
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { Progress } from "../../../generator/commands/progress.js";
import { HEADER, root, scratch } from "../../support.js";

it("--watch follows includes, hooks and the config, and survives errors", async () => {
  const cwd = scratch({
    "odsgen.config.json": '{ "files": ["D.td"], "oot": "gen" }',
    "D.td": `${HEADER} include "parts/Ops.td"`,
  });
  const child = spawn(process.execPath, [path.join(root, "dist/cli.js"), "generate", "--watch"], { cwd });
  onTestFinished(() => void child.kill());
  let said = "";
  child.stderr.on("data", (chunk) => {
    said += chunk;
  });
  /** Saves as an editor does, and returns what the next run says. */
  const save = async (file, text) => {
    if (file) {
      said = "";
      mkdirSync(path.dirname(path.join(cwd, file)), { recursive: true });
      writeFileSync(path.join(cwd, "swap"), text);
      renameSync(path.join(cwd, "swap"), path.join(cwd, file));
    }
    await vi.waitFor(() => expect(said).toContain("watching for changes"), { timeout: 60_000 });
    return said;
  };

  expect(await save()).toContain("did you mean 'out'?");
  expect(await save("odsgen.config.json", '{ "files": ["D.td"], "out": "gen" }')).toContain(
    "cannot find the included file",
  );
  expect(await save("parts/Ops.td", 'def AOp : Op<D, "a"> { let hasVerifier = 1; }')).toContain("1 hook missing");
  expect(await save("gen/d/hooks.ts", "export const hooks = { AOp: { verify() {} } };")).toMatch(
    /\(0 files changed\)\ndone in/,
  );
  expect(await save("parts/Ops.td", "def AOp : Op<")).toContain("parts/Ops.td:1:");
  expect(readFileSync(path.join(cwd, "gen/d/ops.ts"), "utf8")).toContain("class AOp");
  expect(await save("parts/Ops.td", 'def AOp : Op<D, "a">; def BOp : Op<D, "b">;')).toContain("d: 2 ops");
});

it("progress shows only on a terminal, after a while, and is wiped", () => {
  vi.useFakeTimers().stubEnv("TERM", "xterm");
  onTestFinished(() => void vi.useRealTimers().unstubAllEnvs());
  const shownOn = (isTTY) => {
    const written = [];
    const progress = new Progress({ isTTY, columns: 9, write: (text) => written.push(text) });
    progress.show("early");
    vi.advanceTimersByTime(1000);
    progress.show("a long step");
    progress.clear();
    return written;
  };
  expect([shownOn(true), shownOn(false)]).toEqual([["\r\x1b[Ka long s", "\r\x1b[K"], []]);
});
