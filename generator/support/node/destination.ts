// Writing one file that the user named, which may be a link, a device, a pipe or a file that only they can read.
import {
  closeSync,
  fchmodSync,
  fchownSync,
  fstatSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readlinkSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  writeSync,
} from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { codeOf, MAX_TRANSFER, statOf, whenReady } from "./descriptors.js";

/** A file appears whole when it is finished with success, or not at all. A device or a pipe gets what is written. */
export interface Destination {
  write(bytes: Uint8Array): void;
  finish(succeeded: boolean): void;
}

export function writeAll(descriptor: number, bytes: Uint8Array): void {
  try {
    for (let done = 0; done < bytes.length; )
      done += whenReady(() => writeSync(descriptor, bytes, done, Math.min(bytes.length - done, MAX_TRANSFER)));
  } catch (error) {
    // A closed pipe, as with `odsgen ... | head`, is not an error.
    if (codeOf(error) !== "EPIPE") throw error;
  }
}

export const toDescriptor = (descriptor: number): Destination => ({
  write: (bytes) => writeAll(descriptor, bytes),
  finish() {},
});

/** Nothing is opened before the first write, so that the output may be the input. */
export function openDestination(file: string): Destination {
  const old = statOf(file);
  const target = followLinks(file);
  if (typeof target === "number") return toDescriptor(target);
  if (old ? old.isFile() : !file.endsWith("/")) return toFile(target, old);
  let descriptor: number | undefined;
  const open = (): number => {
    descriptor ??= openSync(file, "w");
    return descriptor;
  };
  // The file is opened even after a failure, since a pipe's reader blocks until it is.
  return { write: (bytes) => writeAll(open(), bytes), finish: () => closeSync(open()) };
}

/**
 * Where a chain of links ends, whether or not a file is there. A path such as /dev/stdout gives the descriptor that it
 * names: opening that anew would lose the shell's `>>`, and fails for a socket.
 */
export function followLinks(file: string): string | number {
  if (!statOf(path.dirname(file))) return file;
  const place = path.join(realpathSync.native(path.dirname(file)), path.basename(file));
  if (new RegExp(`^/(dev|proc/${process.pid}(/task/\\d+)?)/fd/\\d+$`).test(place)) return Number(path.basename(place));
  if (!lstatSync(place, { bigint: true, throwIfNoEntry: false })?.isSymbolicLink()) return place;
  const next = readlinkSync(place);
  // Not `path.resolve`, which would cancel `..` against a link.
  return followLinks(path.isAbsolute(next) ? next : path.dirname(place) + path.sep + next);
}

let temporaries = 0;

/** A new file beside `file`, with the mode and, if that is allowed, the owner of `old`. */
export function createBeside(file: string, old: Stats | undefined): { path: string; descriptor: number } {
  const temporary = path.join(path.dirname(file), `.odsgen-${process.pid}-${temporaries++}.tmp`);
  // Removes whatever has the temporary name, so that a link there is never followed.
  rmSync(temporary, { force: true });
  const descriptor = openSync(temporary, "wx+", old ? 0o600 : 0o666);
  if (old) {
    ifPermitted(() => fchownSync(descriptor, old.uid, old.gid));
    ifPermitted(() => fchmodSync(descriptor, old.mode));
  }
  return { path: temporary, descriptor };
}

const REFUSALS = ["EACCES", "EPERM", "EROFS", "EBUSY", "ENOTSUP", "EINVAL", "EXDEV"];

function ifPermitted<T>(action: () => T): { value: T } | undefined {
  try {
    return { value: action() };
  } catch (error) {
    if (!REFUSALS.includes(codeOf(error))) throw error;
    return undefined;
  }
}

function toFile(file: string, old: Stats | undefined): Destination {
  let staged: { path: string; descriptor: number } | undefined;
  let spareFolder: string | undefined;
  const stage = () => {
    if (staged) return staged;
    // Opening the file checks that it is writable, since a rename would replace even a read-only file.
    if (old) closeSync(openSync(file, "a"));
    else mkdirSync(path.dirname(file), { recursive: true });
    staged = old ? ifPermitted(() => createBeside(file, old))?.value : createBeside(file, old);
    if (staged) return staged;
    spareFolder = mkdtempSync(path.join(tmpdir(), "odsgen-"));
    staged = createBeside(path.join(spareFolder, "output"), undefined);
    return staged;
  };
  const commit = (): void => {
    const { path: temporary, descriptor } = stage();
    const { uid, gid } = fstatSync(descriptor);
    // A rename would break the file's hard links, or change its owner.
    const mayRename = !old || (!spareFolder && old.nlink === 1 && uid === old.uid && gid === old.gid);
    if (!mayRename || !ifPermitted(() => renameSync(temporary, file))) copyInto(file, descriptor);
  };
  return {
    write: (bytes) => writeAll(stage().descriptor, bytes),
    finish(succeeded) {
      try {
        if (succeeded) commit();
      } finally {
        if (staged) closeSync(staged.descriptor);
        const leftOver = spareFolder ?? staged?.path;
        if (leftOver) rmSync(leftOver, { recursive: true, force: true });
      }
    },
  };
}

function copyInto(file: string, source: number): void {
  const descriptor = openSync(file, "w");
  const buffer = new Uint8Array(2 ** 20);
  try {
    for (let at = 0, size = 1; size > 0; at += size) {
      size = readSync(source, buffer, 0, buffer.length, at);
      writeAll(descriptor, buffer.subarray(0, size));
    }
  } finally {
    closeSync(descriptor);
  }
}
