// Support for dialect versions. Only a versioned dialect's generated code imports it, so other bundles leave it out.
import { DiagnosticError, invalid, withPlace } from "../core/diagnostics.js";
import { cloneOp } from "../ir/clone.js";
import type { Operation } from "../ir/operation.js";
import type { FileDialect } from "./dialects.js";
import { Since } from "./format.js";
import type { BytecodeReader } from "./reader.js";
import { type DialectVersion, isOlder } from "./versions.js";

/** Upgrades and downgrades the bytecode of a dialect that declares versions. Only generated code needs it. */
export class Versioning {
  constructor(readonly newest: DialectVersion) {}

  /** @internal */
  read(reader: BytecodeReader, { name }: FileDialect): DialectVersion {
    const version: number[] = [];
    while (reader.at < reader.end) version.push(reader.readVarInt());
    if (!isOlder(this.newest, version)) return version;
    const [found, known] = [version.join("."), this.newest.join(".")];
    throw invalid(`the file has version ${found} of the '${name}' dialect, and these bindings read up to ${known}`);
  }

  /** @internal */
  upgrade(root: Operation, { name, version, versionAt, hooks }: FileDialect, reader: BytecodeReader): void {
    if (!version || !isOlder(version, this.newest)) return;
    try {
      hooks?.upgrade?.(root, version);
    } catch (error) {
      reader.at = versionAt;
      // The hook meets IR that nothing has verified, so whatever it throws may be the fault of the file.
      const fault = error instanceof DiagnosticError ? error : invalid(String(error));
      throw withPlace(fault, (cause) =>
        invalid(`cannot upgrade '${name}' from version ${version.join(".")}: ${cause}`),
      );
    }
  }

  /** @internal The op to write in the version `target`: itself, or a copy that the `downgrade` hook has changed. */
  downgrade(op: Operation, { name, hooks }: FileDialect, target: DialectVersion, formatVersion: number): Operation {
    const { newest } = this;
    const refuse = (cause: string): Error => invalid(`cannot write version ${target.join(".")} of '${name}': ${cause}`);
    if (target.length !== newest.length || !target.every((number) => Number.isSafeInteger(number) && number >= 0))
      throw refuse(`its versions look like ${newest.join(".")}`);
    if (isOlder(newest, target)) throw refuse(`the newest is ${newest.join(".")}`);
    if (!isOlder(target, newest)) return op;
    if (formatVersion < Since.dialectVersions) throw refuse("format version 0 has no place for a dialect's version");
    if (!hooks?.downgrade) return op;
    const copy = cloneOp(op);
    hooks.downgrade(copy, target);
    return copy;
  }
}
