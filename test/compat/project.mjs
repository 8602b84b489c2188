// A user's project with some odsgen installed in it. The recorder and the tests drive it in the same way.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
const here = path.join(root, "test/compat");

export const TARGETS = ["ts", "js"];

/** Each folder beside this file is a release, named by its version. */
export const releases = () =>
  readdirSync(here, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => {
      const folder = path.join(here, name);
      return { version: name, folder, ...JSON.parse(readFileSync(path.join(folder, "release.json"), "utf8")) };
    });

export class UserProject {
  /** `odsgen` is the folder of a built package. */
  constructor(folder, odsgen) {
    this.folder = folder;
    this.installed = odsgen;
    mkdirSync(this.at("node_modules/@types"), { recursive: true });
    symlinkSync(odsgen, this.at("node_modules/odsgen"), "junction");
    symlinkSync(path.join(odsgen, "node_modules/@types/node"), this.at("node_modules/@types/node"), "junction");
    writeFileSync(this.at("package.json"), '{ "private": true, "type": "module" }');
  }

  at(name) {
    return path.join(this.folder, name);
  }

  /** Returns the output, and throws if the process fails. */
  node(...args) {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: this.folder,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    });
    if (status !== 0) throw new Error(`node ${args.join(" ")} failed:\n${stdout.slice(-4000)}${stderr}`);
    return stdout;
  }

  odsgen(...args) {
    const { bin } = JSON.parse(readFileSync(path.join(this.installed, "package.json"), "utf8"));
    return this.node(path.join(this.installed, bin.odsgen), ...args);
  }

  /** Type-checks these files, with the hooks and the bindings that they import, and compiles them to built/. */
  compile(files, options = {}) {
    const compilerOptions = {
      strict: true,
      noImplicitOverride: true,
      module: "nodenext",
      target: "es2022",
      types: ["node"],
      rootDir: ".",
      outDir: "built",
      ...options,
    };
    writeFileSync(this.at("tsconfig.json"), JSON.stringify({ compilerOptions, files }));
    this.node(path.join(this.installed, "node_modules/typescript/bin/tsc"), "-p", ".");
  }

  /** What program.ts prints. */
  runProgram(target, ...args) {
    this.compile(["program.ts"]);
    if (target === "js") cpSync(this.at("generated"), this.at("built/generated"), { recursive: true });
    return this.node("built/program.js", ...args);
  }

  /** What build.ts prints. */
  runBuildScript() {
    // The plugin's types name every bundler, and few are installed.
    this.compile(["build.ts"], { skipLibCheck: true });
    return this.node("built/build.js");
  }
}
