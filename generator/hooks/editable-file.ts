import { readFileSync } from "node:fs";
import { detectEncoding } from "../support/node/read-text.js";
import { attempt, replaceFile } from "../support/node/replace-file.js";

/** A user's file that text can only be added to, so that every byte of theirs stays. */
export class EditableFile {
  /** With its byte-order mark and its own line ends. */
  readonly text: string;
  private readonly encoding: BufferEncoding;
  private readonly isSwapped: boolean;
  private readonly insertions: { readonly at: number; readonly text: string }[] = [];

  constructor(readonly path: string) {
    const bytes = attempt("read", path, () => readFileSync(path));
    const detected = detectEncoding(bytes);
    this.isSwapped = detected === "utf-16be";
    // Latin-1 carries the bytes of any other encoding through.
    this.encoding = detected !== "utf-8" ? "utf16le" : Buffer.from(bytes.toString()).equals(bytes) ? "utf8" : "latin1";
    this.text = (this.isSwapped ? bytes.swap16() : bytes).toString(this.encoding);
  }

  insert(at: number, text: string): void {
    this.insertions.push({ at, text: this.text.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text });
  }

  save(): void {
    if (this.insertions.length === 0) return;
    const sorted = this.insertions.toSorted((a, b) => a.at - b.at);
    const pieces = sorted.map(({ at, text }, index) => text + this.text.slice(at, sorted[index + 1]?.at));
    const bytes = Buffer.from(this.text.slice(0, sorted[0].at) + pieces.join(""), this.encoding);
    replaceFile(this.path, this.isSwapped ? bytes.swap16() : bytes);
  }
}
