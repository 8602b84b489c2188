// Needs Chromium: on PATH, or named by the environment variable CHROMIUM.
import { execFile, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { build, preview } from "vite";
import { expect, it, onTestFinished } from "vitest";
import { odsgen as plugin } from "../../generator/plugin.js";
import { odsgen, root, scratch } from "../support.js";

const TEXT = `synth.patch @hum {
  %0 = synth.osc saw 55 : !synth.signal<2>
  %1 = synth.gain %0 by 0.25 envelope<attack = 20> : !synth.signal<2>
  synth.play %1 {wave = dense<[0.5, -1.0]> : tensor<2xf32>} : !synth.signal<2>
}`;

const MAIN = `
import { Context, parse, print, readBytecode, verify, writeBytecode } from "odsgen/runtime";
import { synth } from "./generated/synth/index.js";

const context = () => new Context({ dialects: [synth] });
const text = ${JSON.stringify(TEXT)};
const module = parse(context(), text, { filename: "in.mlir" });
verify(module);
const bytes = writeBytecode(module);
let refusal;
try {
  parse(context(), text.replace("saw 55", "saw 0"), { filename: "bad.mlir" });
} catch (error) {
  refusal = error.message;
}
const result = { printed: print(module), reread: print(readBytecode(context(), bytes)), bytes: [...bytes], refusal };
document.body.textContent = "RESULT:" + encodeURIComponent(JSON.stringify(result));
`;

function findChromium() {
  const names = [process.env.CHROMIUM, "chromium", "chromium-browser", "google-chrome"].filter(Boolean);
  const found = names.find((name) => spawnSync(name, ["--version"]).status === 0);
  if (!found) throw new Error("This test needs Chromium on PATH, or its path in CHROMIUM.");
  return found;
}

it("a Vite bundle parses, verifies, prints and encodes a module in Chromium", async () => {
  const folder = scratch({
    "index.html": '<!doctype html><body><script type="module" src="./main.js"></script></body>',
    "main.js": MAIN,
    "in.mlir": TEXT,
  });
  const options = { root: folder, configFile: false, logLevel: "error" };
  const bindings = { files: [path.join(root, "defs/examples/synth/Synth.td")], out: path.join(folder, "generated") };
  await build({ ...options, plugins: [plugin.vite(bindings)] });
  const server = await preview({ ...options, preview: { host: "127.0.0.1", port: 0 } });
  onTestFinished(() => server.close());

  const { stdout } = await promisify(execFile)(findChromium(), [
    ...["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"],
    ...["--disable-background-networking", "--disable-component-update"],
    // It reaches the test's own server and nothing else.
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
    `--user-data-dir=${path.join(folder, "profile")}`,
    "--dump-dom",
    server.resolvedUrls.local[0],
  ]);
  expect(stdout).toContain("RESULT:");
  const { printed, reread, bytes, refusal } = JSON.parse(decodeURIComponent(/RESULT:([^<]*)/.exec(stdout)[1]));

  const opt = (...args) => odsgen(["opt", "--bindings", "generated", "in.mlir", ...args], { cwd: folder });
  expect(printed).toContain("%1 = synth.gain %0 by 2.500000e-01 envelope<attack = 20> : !synth.signal<2>");
  expect([printed.trim(), reread]).toEqual([opt().stdout.trim(), printed]);
  opt("--emit-bytecode", "-o", "out.mlirbc");
  expect(bytes).toEqual([...readFileSync(path.join(folder, "out.mlirbc"))]);
  expect(refusal).toMatch(/^bad.mlir:2:\d+: error: .*hertz/);
});
