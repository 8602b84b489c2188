// Node's module hooks for bindings that are TypeScript, or that stand where `odsgen` is not this very package.
import { existsSync, readFileSync } from "node:fs";
import type { InitializeHook, LoadHook, ResolveHook } from "node:module";
import { fileURLToPath } from "node:url";
import { stripTypes } from "../output/compile.js";
import { recall, remember } from "../user-cache.js";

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

function compile(source: string, file: string): string {
  const key = ["JavaScript", source];
  return recall(key) ?? remember(key, stripTypes(source, file));
}
