// Node's module hooks for bindings that are TypeScript, or whose folder does not resolve `odsgen` to this package. They
// never await, so they work both as synchronous hooks and in a loader thread.
import { readFileSync } from "node:fs";
import type { LoadHook, ResolveHook } from "node:module";
import { fileURLToPath } from "node:url";
import { stripTypes } from "../../output/js/compile.js";
import { isInputFile } from "../../support/node/inputs.js";
import { decodeText } from "../../support/node/read-text.js";
import { readCache, writeCache } from "../../support/node/user-cache.js";

export interface LoaderData {
  /** As URLs that end in a slash. */
  readonly folders: readonly string[];
  /** In-memory TypeScript modules, by URL. They take precedence over files at the same URLs. */
  readonly sources?: Readonly<Record<string, string>>;
}

const MESSAGE = "odsgen-modules:";
const folders: string[] = [];
const sources = new Map<string, string>();

export function receive(data: LoaderData): void {
  folders.push(...data.folders);
  for (const [url, text] of Object.entries(data.sources ?? {})) sources.set(url, text);
}

export const resolve: ResolveHook = (specifier, context, next) => {
  if (specifier.startsWith(MESSAGE)) {
    receive(JSON.parse(specifier.slice(MESSAGE.length)));
    return { url: "data:text/javascript,", shortCircuit: true };
  }
  // `odsgen` always resolves to this package, since two copies of the runtime would not accept each other's classes.
  if (/^odsgen(\/|$)/.test(specifier)) return next(specifier, { ...context, parentURL: import.meta.url });
  const { parentURL = "" } = context;
  if (!/^(\.|file:)/.test(specifier) || !parentURL.startsWith("file:")) return next(specifier, context);
  const stem = specifier.replace(/\.m?[jt]s$/, "");
  const source = new URL(`${stem}.ts`, parentURL).href;
  if (sources.has(source)) return { url: source, shortCircuit: true };
  if (!isTypeScript(parentURL)) return next(specifier, context);
  const candidates = [specifier.replace(/\.mjs$|$/, ".mts"), source, `${specifier}/index.ts`];
  const found = candidates.map((each) => new URL(each, parentURL)).find((url) => isInputFile(fileURLToPath(url)));
  return next(found?.href ?? specifier, context);
};

const isTypeScript = (url: string): boolean => /\.m?ts$/.test(url);

export const load: LoadHook = (url, context, next) => {
  const isOurs =
    url.startsWith("file:") &&
    (isTypeScript(url) || (url.endsWith(".js") && folders.some((folder) => url.startsWith(folder))));
  if (!isOurs) return next(url, context);
  const text = sources.get(url) ?? decodeText(readFileSync(new URL(url)));
  return {
    format: "module",
    source: isTypeScript(url) ? compile(text, fileURLToPath(url)) : text,
    shortCircuit: true,
  };
};

function compile(source: string, file: string): string {
  const key = ["JavaScript", source];
  return readCache(key) ?? writeCache(key, stripTypes(source, file.replace(/\.mts$/, ".ts")));
}
