// Finds the old side of a comparison, in a file, a folder or a git revision.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { loadDefinitions } from "../../hooks/load.js";
import { CONFIG_FILE, readConfig } from "../../project/config/index.js";
import type { Definitions } from "../../project/load.js";
import type { DefinitionOptions } from "../../project/options.js";
import { DefinitionError, fail } from "../../support/diagnostics.js";

export interface NewSide extends DefinitionOptions {
  /** The configuration that named the files, if one did. */
  readonly configFile?: string;
}

export interface OldSide {
  readonly definitions: Definitions;
  /** Rewrites the paths of a revision's temporary files, which are deleted by now, to git's names for them. */
  relabel(text: string): string;
}

export function loadOld(against: string, current: NewSide): OldSide {
  const relabel = (text: string): string => text;
  if (!existsSync(against)) return loadRevision(against, current);
  if (!statSync(against).isDirectory())
    return { definitions: loadDefinitions({ ...current, files: [against] }), relabel };
  // `against` may be a copy of any folder above one of the input files, so each of those is tried.
  const roots = (current.files ?? []).flatMap((file) => foldersAround(path.resolve(file)));
  const found = roots.map((root) => moved(current, root, against)).find(({ files }) => files?.length);
  if (!found) fail(`'${against}' holds none of the files to compare: ${(current.files ?? []).join(", ")}`);
  return { definitions: loadDefinitions(found), relabel };
}

/** The folders that contain `file`, outermost first. */
function foldersAround(file: string): string[] {
  const folder = path.dirname(file);
  return folder === file ? [] : [...foldersAround(folder), folder];
}

/**
 * Redirects the paths under `root` to `copy`. Files that the copy lacks are dropped; include folders that it lacks keep
 * their current path.
 */
function moved(current: NewSide, root: string, copy: string): DefinitionOptions {
  const counterpart = (file: string): string | undefined => {
    const relative = path.relative(root, path.resolve(file));
    const isInside = relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
    return isInside && existsSync(path.join(copy, relative)) ? path.join(copy, relative) : undefined;
  };
  // Only the old config lists the files that have since been removed.
  const configFile = current.configFile && counterpart(current.configFile);
  const config = configFile ? readConfig(configFile) : undefined;
  const includeDirs = (current.includeDirs ?? []).map((folder) => counterpart(folder) ?? folder);
  if (config)
    return {
      ...current,
      files: config.files,
      upstream: config.upstream,
      includeDirs: [...new Set([...includeDirs, ...(config.includeDirs ?? [])])],
    };
  return { ...current, includeDirs, files: (current.files ?? []).flatMap((file) => counterpart(file) ?? []) };
}

function git(args: readonly string[], cwd: string, input?: string): Buffer | undefined {
  const { status, stdout } = spawnSync("git", args, { cwd, input, maxBuffer: 2 ** 30 });
  return status === 0 ? stdout : undefined;
}

function loadRevision(revision: string, current: NewSide): OldSide {
  const start = path.dirname(current.configFile ?? current.files?.[0] ?? "./.");
  const up = git(["rev-parse", "--show-cdup"], start)?.toString().trim();
  const tree =
    up !== undefined &&
    git(["rev-parse", "--verify", "--quiet", "--end-of-options", `${revision}^{tree}`], start)
      ?.toString()
      .trim();
  if (!tree)
    fail(
      `'${revision}' is no file or folder, ${up === undefined ? "and the definitions are in no git repository" : "and no git revision"}`,
    );
  const root = path.resolve(start, up ?? "");
  const copy = realpathSync(mkdtempSync(path.join(tmpdir(), "odsgen-")));
  const relabel = (text: string): string => text.replaceAll(copy + path.sep, `${revision}:`);
  try {
    extract(tree, root, copy);
    return { definitions: loadDefinitions(moved(current, root, copy)), relabel };
  } catch (error) {
    if (error instanceof DefinitionError) error.message = relabel(error.message);
    throw error;
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

/** Writes a tree's definitions and configurations to a folder. */
function extract(tree: string, repository: string, folder: string): void {
  const entries = (git(["ls-tree", "-r", "-z", "--full-tree", tree], repository)?.toString() ?? "")
    .split("\0")
    .flatMap((line) => {
      const [, id, file = ""] = /^100\d+ blob (\w+)\t(.*)$/s.exec(line) ?? [];
      const isWanted = /\.(td|inc)$/.test(file) || path.posix.basename(file) === CONFIG_FILE;
      return isWanted && !file.split("/").includes("..") ? [{ id, file }] : [];
    });
  const blobs =
    git(["cat-file", "--batch"], repository, entries.map(({ id }) => `${id}\n`).join("")) ??
    fail(`git cannot read the tree ${tree}`);
  let at = 0;
  for (const { file } of entries) {
    // Each blob follows a line of its id, its kind and its size.
    const start = blobs.indexOf("\n", at) + 1;
    const size = Number(blobs.toString("latin1", at, start).split(" ")[2]);
    mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    writeFileSync(path.join(folder, file), blobs.subarray(start, start + size));
    at = start + size + 1;
  }
}
