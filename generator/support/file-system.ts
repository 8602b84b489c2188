// The generator's file access. `disk` implements it for Node, and `memoryFileSystem` for a browser.
import { fail, type Note } from "./diagnostics.js";
import type { SourceLocation } from "./source.js";

export interface FileSystem {
  readonly isFile: (path: string) => boolean;
  /** A file's text, with `\n` line ends. An error points at `requestedAt`. */
  readonly readText: (path: string, requestedAt?: SourceLocation, notes?: readonly Note[]) => string;
  /** Normalizes a path, so that two spellings of one path are equal. */
  readonly resolve: (path: string) => string;
  readonly isAbsolute: (path: string) => boolean;
  readonly folderOf: (path: string) => string;
}

/** Files by their paths, which have forward slashes. The working folder is the root. */
export function memoryFileSystem(files: Readonly<Record<string, string>>): FileSystem {
  const texts = new Map(Object.entries(files).map(([path, text]) => [resolve(path), text]));
  return {
    isFile: (path) => texts.has(resolve(path)),
    readText: (path, requestedAt, notes) =>
      texts
        .get(resolve(path))
        ?.replace(/^\ufeff/, "")
        .replace(/\r\n?/g, "\n") ?? fail(`cannot read '${path}': there is no such file`, requestedAt, notes),
    resolve,
    isAbsolute: (path) => path.startsWith("/"),
    folderOf: (path) => (path.includes("/") ? path.slice(0, path.lastIndexOf("/")) || "/" : "."),
  };
}

function resolve(path: string): string {
  const parts: string[] = [];
  for (const part of path.split("/")) {
    if (part === "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return `/${parts.join("/")}`;
}
