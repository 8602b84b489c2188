// Node's module hooks for bindings that are TypeScript, or that stand where `odsgen` is not this very package.
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import type { InitializeHook, LoadHook, ResolveHook } from "node:module";
import { homedir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { stripTypes } from "../output/compile.js";
import { digest } from "../output/manifest.js";

export interface LoaderData {
  /** As URLs that end in a slash. */
  readonly folders: readonly string[];
  /** A module of the running package. */
  readonly ownUrl: string;
}

let data: LoaderData;

export const initialize: InitializeHook<LoaderData> = (given) => {
  data = given;
};

export const resolve: ResolveHook = (specifier, context, next) => {
  // Two copies of the runtime would not know each other's classes.
  if (/^odsgen(\/|$)/.test(specifier)) return next(specifier, { ...context, parentURL: data.ownUrl });
  const isFromTypeScript = specifier.startsWith(".") && context.parentURL?.endsWith(".ts");
  const source = isFromTypeScript ? new URL(specifier.replace(/(\.js)?$/, ".ts"), context.parentURL) : undefined;
  return next(source && existsSync(source) ? source.href : specifier, context);
};

export const load: LoadHook = (url, context, next) => {
  const isOurs =
    url.startsWith("file:") &&
    (url.endsWith(".ts") || (url.endsWith(".js") && data.folders.some((folder) => url.startsWith(folder))));
  if (!isOurs) return next(url, context);
  const text = readFileSync(new URL(url), "utf8");
  return {
    format: "module",
    source: url.endsWith(".ts") ? compile(text, fileURLToPath(url)) : text,
    shortCircuit: true,
  };
};

/** Compiling needs a compiler that is slow to load, so results are kept in the user's cache folder. */
function compile(source: string, file: string): string {
  const folder = path.join(process.env.XDG_CACHE_HOME ?? path.join(homedir(), ".cache"), "odsgen");
  const cached = path.join(folder, `${digest(source)}.js`);
  if (existsSync(cached)) return readFileSync(cached, "utf8");
  const compiled = stripTypes(source, file);
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${cached}.${process.pid}`, compiled);
    renameSync(`${cached}.${process.pid}`, cached);
  } catch {
    // Without a cache, the next run is only slower.
  }
  return compiled;
}
