import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { DefinitionError, fail } from "../../support/diagnostics.js";
import { bundled } from "../../support/node/package-files.js";
import { readText } from "../../support/node/read-text.js";
import type { GenerateOptions } from "../options.js";
import { parseJson } from "./json.js";
import { Validator } from "./validate.js";

export const CONFIG_FILE = "odsgen.config.json";

/** The settings of an `odsgen.config.json`. */
export type Config = Partial<
  Pick<
    GenerateOptions,
    "files" | "includeDirs" | "defines" | "upstream" | "mlirInclude" | "out" | "target" | "hooks" | "limits"
  >
>;

/** The `odsgen.config.json` in `folder`, or the nearest above it. */
export function findConfig(folder = "."): string | undefined {
  const absolute = path.resolve(folder);
  const file = path.join(absolute, CONFIG_FILE);
  if (existsSync(file)) return path.relative(".", file);
  return path.dirname(absolute) === absolute ? undefined : findConfig(path.dirname(absolute));
}

/**
 * Reads a configuration, and makes its paths relative to the working folder. Throws a `DefinitionError` if it is wrong.
 */
export function readConfig(file: string): Config {
  const source = { path: file, text: readText(file) };
  const validator = new Validator(source);
  const schema = JSON.parse(readFileSync(bundled.configSchema, "utf8"));
  const config = validator.read(parseJson(source), schema, "the configuration") as Config;
  if (validator.mistakes.length > 0) throw new DefinitionError(validator.mistakes);
  const { files, includeDirs, defines, upstream, mlirInclude, out, target, hooks, limits } = config;
  if (!files?.length && !upstream?.length)
    fail("the configuration names no definitions", { file: source, offset: 0 }, [
      { message: "give it 'files' or 'upstream'" },
    ]);
  // Backslashes are accepted, so that a config written on Windows works everywhere.
  const place = (written: string): string =>
    path.isAbsolute(written) ? written : path.join(path.dirname(file), written.replaceAll("\\", "/"));
  return {
    files: files?.map(place),
    includeDirs: includeDirs?.map(place),
    defines,
    upstream,
    mlirInclude: mlirInclude && place(mlirInclude),
    out: out && place(out),
    target,
    limits,
    hooks: hooks && Object.fromEntries(Object.entries(hooks).map(([name, where]) => [name, place(where)])),
  };
}

/** Applies settings to a config. Include folders, macros, limits and hooks are merged, and the rest are replaced. */
export function overrideConfig(config: Config, given: Config): Config {
  const { files, upstream } = given.files?.length || given.upstream?.length ? given : config;
  return {
    files,
    upstream,
    includeDirs: [...(given.includeDirs ?? []), ...(config.includeDirs ?? [])],
    defines: [...(config.defines ?? []), ...(given.defines ?? [])],
    mlirInclude: given.mlirInclude ?? config.mlirInclude,
    out: given.out ?? config.out,
    target: given.target ?? config.target,
    limits: { ...config.limits, ...given.limits },
    hooks: { ...config.hooks, ...given.hooks },
  };
}

export interface Settings extends Config {
  /** The configuration that was read, if one was. */
  readonly configFile?: string;
}

export type OutSettings = Settings & { readonly out: string };
