import { constants } from "node:buffer";
import { existsSync } from "node:fs";
import { fail, type Note } from "../diagnostics.js";
import type { SourceLocation } from "../source.js";
import { codeOf, readAtMost, statOf } from "./descriptors.js";
import { dependOn } from "./inputs.js";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EACCES: "permission is denied",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "the path is too long",
};

/**
 * Reads UTF-8 or UTF-16 text, without its byte-order mark and with `\n` line ends. Bytes that are not valid in the
 * encoding become U+FFFD. An error points at `requestedAt`.
 */
export function readText(path: string, requestedAt?: SourceLocation, notes?: readonly Note[]): string {
  const refuse = (reason: string): never => fail(`cannot read '${path}': ${reason}`, requestedAt, notes);
  dependOn(path);
  const explained = <T>(action: () => T): T => {
    try {
      return action();
    } catch (error) {
      const reason = REASONS[codeOf(error)] ?? (error instanceof Error ? error.message : String(error));
      return refuse(reason + separatorHint(path));
    }
  };
  const stats = explained(() => statOf(path));
  if (stats?.isDirectory()) refuse("it is a folder, not a file");
  // A device may never end.
  if (stats?.isCharacterDevice() || stats?.isBlockDevice()) refuse("it is a device, not a file");
  const limit = constants.MAX_STRING_LENGTH;
  const text = decodeText(
    explained(() => readAtMost(path, limit)) ?? refuse(`the file is too large (the limit is ${limit} bytes)`),
  );
  if (text.startsWith("ML\uFFFDR")) refuse("it holds MLIR bytecode, not text");
  if (text.includes("\0")) refuse("it holds binary data, not UTF-8 or UTF-16 text");
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

/** For the end of a message about a file that was named as on Windows. */
export function separatorHint(path: string): string {
  const slashed = path.replaceAll("\\", "/");
  return !existsSync(path) && existsSync(slashed) ? `; a path takes '/' here, as in '${slashed}'` : "";
}

export function decodeText(bytes: Buffer): string {
  const encoding = detectEncoding(bytes);
  if (encoding !== "utf-8") return new TextDecoder(encoding).decode(bytes);
  return bytes.toString("utf8", bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0);
}

export function detectEncoding(bytes: Buffer): "utf-8" | "utf-16le" | "utf-16be" {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes.length % 2 !== 0 || !bytes.includes(0) || bytes.toString("latin1", 0, 4) === "ML\xefR") return "utf-8";
  // Source text is mostly ASCII, which in UTF-16 has a zero in every other byte.
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  for (let index = 0; index < sample.length; index++) if (sample[index] === 0) zeros[index % 2]++;
  const [even, odd] = zeros;
  if (Math.max(even, odd) < sample.length / 8 || Math.min(even, odd) * 4 > Math.max(even, odd)) return "utf-8";
  return odd > even ? "utf-16le" : "utf-16be";
}
