// The hooks that the definitions call for and that nobody has written.
import path from "node:path";
import { suppliesHook } from "../hooks/read.js";
import type { Dialect, HookKind } from "../model/index.js";
import { isWithin } from "../support/node/folders.js";
import { bundled, holdsMlirPrelude } from "../support/node/package-files.js";
import type { SourceLocation } from "../support/source.js";

/** A hook that the definitions call for and that is not written. */
export interface Gap {
  readonly dialect: string;
  /** Its path in the hooks: `ForOp.parse`. */
  readonly hook: string;
  readonly kind: HookKind;
  readonly reason: string;
  readonly location: SourceLocation;
  /** Whether the definition that needs it is one of MLIR's own, and not one of yours. */
  readonly isUpstream?: boolean;
}

export function gapsOf(dialect: Dialect, supplied: ReadonlySet<string>): Gap[] {
  // An interface's method may be written once for the interface, and not for each class.
  const isShared = (name: string): boolean => dialect.interfaces.some((each) => supplied.has(`${each.name}.${name}`));
  // The user may add ops to a dialect of MLIR's, and may use MLIR's interfaces in their own.
  const places = new Map(dialect.hooks.map(({ location }) => [location.file, location]));
  const mlirFiles = new Set(
    [...(isInMlir(dialect.location) ? places.values() : [])].filter(isInMlir).map(({ file }) => file),
  );
  return dialect.hooks
    .filter(({ group, name, kind }) => !suppliesHook(supplied, group, name) && !(kind === "method" && isShared(name)))
    .map(({ group, name, kind, reason, location }) => ({
      dialect: dialect.name,
      hook: `${group}.${name}`,
      kind,
      reason,
      location,
      isUpstream: mlirFiles.has(location.file),
    }));
}

/** Whether a place is in the definitions that ship with MLIR, or in our additions to those. */
function isInMlir({ file }: SourceLocation): boolean {
  if (isWithin(bundled.upstream, file.path)) return true;
  const [, includeDir] =
    /^(.*)\/mlir\/(?:Dialect|IR|Interfaces)\//.exec(path.resolve(file.path).replaceAll(path.sep, "/")) ?? [];
  return includeDir !== undefined && holdsMlirPrelude(includeDir);
}
