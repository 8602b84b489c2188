import { bytesToString } from "odsgen/hooks";
import { isBytecode } from "odsgen/runtime";
import { toUtf8 } from "../../../runtime/text/parse/encoding.js";
import { fail } from "../../support/diagnostics.js";
import { readAtMost } from "../../support/node/descriptors.js";
import { attempt } from "../../support/node/replace-file.js";

/** The runtime keeps offsets into its input as 32-bit integers. */
const MAX_INPUT = 2 ** 31 - 1;

const TABLEGEN_START = /^\s*(?:include\s+"|#ifn?def[ \t]+\w|(?:def|class|multiclass)\s+\w)/;

export const nameOfInput = (file: string): string => (file === "-" ? "<stdin>" : file);

/** Bytecode, or text as UTF-8. `-` is standard input. */
export function readInput(file: string): Uint8Array {
  const name = nameOfInput(file);
  const buffer = attempt("read", name, () => readAtMost(/^(-|\/dev\/stdin)$/.test(file) ? 0 : file, MAX_INPUT));
  if (!buffer)
    fail(`cannot read '${name}': it is too large, and the limit is ${MAX_INPUT} bytes (under 2 GiB)`, undefined, [
      { message: "split it, or store its constants as bytecode, which takes half the room of hex text" },
    ]);
  // A plain view, since the runtime is written for `Uint8Array` and a Buffer's `slice` does not copy.
  const bytes = new Uint8Array(buffer.buffer, buffer.byteOffset, buffer.length);
  if (isBytecode(bytes)) return bytes;
  const text = toUtf8(bytes);
  if (file.endsWith(".td") || TABLEGEN_START.test(bytesToString(text.subarray(0, 8192)).replace(/\/\/.*/g, "")))
    fail(`'${name}' is a TableGen file, and 'opt' reads MLIR`, undefined, [
      { message: "run 'odsgen generate' on it, and give the output to --bindings" },
    ]);
  return text;
}
