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
  /** TypeScript modules that are on no disk, by their URLs. They hide the files of their names. */
  readonly sources?: ReadonlyMap<string, string>;
}

let data: Required<LoaderData> = { folders: [], ownUrl: "", sources: new Map() };

/** Runs once for each registration. */
export const initialize: InitializeHook<LoaderData> = ({ folders, ownUrl, sources = [] }) => {
  data = { folders: [...data.folders, ...folders], ownUrl, sources: new Map([...data.sources, ...sources]) };
};

export const resolve: ResolveHook = (specifier, context, next) => {
  // Two copies of the runtime would not know each other's classes.
  if (/^odsgen(\/|$)/.test(specifier)) return next(specifier, { ...context, parentURL: data.ownUrl });
  if (!/^(\.|file:)/.test(specifier)) return next(specifier, context);
  const source = new URL(specifier.replace(/(\.[jt]s)?$/, ".ts"), context.parentURL);
  if (data.sources.has(source.href)) return { url: source.href, shortCircuit: true };
  return next(context.parentURL?.endsWith(".ts") && existsSync(source) ? source.href : specifier, context);
};

export const load: LoadHook = (url, context, next) => {
  const isOurs =
    url.startsWith("file:") &&
    (url.endsWith(".ts") || (url.endsWith(".js") && data.folders.some((folder) => url.startsWith(folder))));
  if (!isOurs) return next(url, context);
  const text = data.sources.get(url) ?? readFileSync(new URL(url), "utf8");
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
