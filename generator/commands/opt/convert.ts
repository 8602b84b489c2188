import { bytesToString } from "odsgen/hooks";
import {
  Context,
  type Diagnostic,
  DiagnosticError,
  type Dialect,
  formatDiagnostic,
  isBytecode,
  type Limits,
  type ModuleOp,
  type PrintOptions,
  parse,
  print,
  printTo,
  readBytecode,
  verify as verifyOp,
  type WriteBytecodeOptions,
  writeBytecode,
  writeBytecodeTo,
} from "odsgen/runtime";
import { checkExpectations } from "./expectations.js";
import type { Sink } from "./sink.js";

export interface ConvertOptions {
  readonly allowUnregisteredDialects: boolean;
  readonly limits: Partial<Limits> | undefined;
  /** What to say of a dialect that is not loaded. */
  readonly adviseLoading: (dialect: string) => string;
  readonly verify: boolean;
  /** The line that separates the parts of an input. */
  readonly splitMarker: string | undefined;
  readonly verifyDiagnostics: "all" | "only-expected" | undefined;
  readonly verifyRoundtrip: boolean;
  /** Changes the IR, which is then verified again. */
  readonly transform?: (module: ModuleOp) => void;
  /** Set to write bytecode. */
  readonly bytecode?: WriteBytecodeOptions;
  readonly print: PrintOptions;
}

export interface Input {
  /** As given on the command line. */
  readonly filename: string;
  /** UTF-8 text, or bytecode. */
  readonly bytes: Uint8Array;
  readonly dialects: readonly Dialect[];
}

interface Range {
  readonly start: number;
  readonly end: number;
}

/** Converts one input, and reports its diagnostics. Returns whether all went well. */
export function convert(input: Input, options: ConvertOptions, sink: Sink): boolean {
  const outcomes = splitInput(input.bytes, isBytecode(input.bytes) ? undefined : options.splitMarker).map(
    (range, index) => {
      if (index > 0) sink.write("// -----\n");
      const diagnostics = convertPart(input, range, options, sink);
      const reported = options.verifyDiagnostics ? unexpected(input, range, diagnostics, options) : diagnostics;
      for (const diagnostic of reported)
        console.error(
          formatDiagnostic({
            ...diagnostic,
            position: diagnostic.position ?? { filename: input.filename, line: 0, column: 0 },
          }),
        );
      return reported.every(({ severity }) => severity !== "error");
    },
  );
  return outcomes.every(Boolean);
}

function splitInput(bytes: Uint8Array, marker: string | undefined): Range[] {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const ranges: Range[] = [];
  let start = 0;
  for (let at = marker ? buffer.indexOf(marker) : -1; marker && at !== -1; at = buffer.indexOf(marker, at + 1)) {
    const after = at + Buffer.byteLength(marker);
    // A longer row of dashes is only a comment.
    if (at < start || buffer[after] === 45) continue;
    ranges.push({ start, end: at });
    start = after;
  }
  return [...ranges, { start, end: bytes.length }];
}

function unexpected(
  { bytes, filename }: Input,
  { start, end }: Range,
  diagnostics: readonly Diagnostic[],
  options: ConvertOptions,
): Diagnostic[] {
  const firstLine = bytes.subarray(0, start).reduce((line, byte) => line + Number(byte === 10), 1);
  const onlyExpected = options.verifyDiagnostics === "only-expected";
  return checkExpectations(
    bytesToString(bytes.subarray(start, end)),
    { filename, firstLine, onlyExpected },
    diagnostics,
  );
}

function convertPart(
  { filename, bytes, dialects }: Input,
  range: Range,
  options: ConvertOptions,
  sink: Sink,
): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const { allowUnregisteredDialects, limits, verify, adviseLoading } = options;
  const loaded = new Set(dialects);
  const onWarning = (warning: Diagnostic): void => void diagnostics.push(warning);
  const newContext = (): Context =>
    Object.assign(new Context({ dialects: [...loaded], allowUnregisteredDialects, limits, onWarning }), {
      adviseLoading,
    });
  try {
    const module = (isBytecode(bytes) ? readBytecode : parse)(newContext(), bytes, { filename, range, verify });
    options.transform?.(module);
    if (options.transform && verify) verifyOp(module);
    // Patterns may have built ops of dialects that the input does not name.
    if (options.transform) module.walk(({ info }) => info.definition && loaded.add(info.definition.dialect()));
    if (options.verifyRoundtrip) checkRoundtrip(module, newContext);
    if (options.bytecode) writeBytecodeTo(module, (chunk) => sink.write(chunk), options.bytecode);
    else {
      printTo(module, (chunk) => sink.write(chunk), { ...options.print, assumeVerified: verify });
      sink.write("\n");
    }
  } catch (error) {
    if (!(error instanceof Error) || error.name === "DefinitionError") throw error;
    return [...diagnostics, ...(error instanceof DiagnosticError ? error.diagnostics : [crashed(error)])];
  }
  return diagnostics;
}

/** Turns a hook's exception into a diagnostic, so that it does not stop the other inputs. */
function crashed({ message, stack }: Error): Diagnostic {
  const frame = stack
    ?.split("\n")
    .find((line) => line.trimStart().startsWith("at "))
    ?.trim()
    .slice(3);
  return {
    severity: "error",
    message: `the bindings failed on this input: ${message}`,
    notes: frame ? [{ severity: "note", message: `thrown in ${frame}` }] : [],
  };
}

function checkRoundtrip(module: ModuleOp, newContext: () => Context): void {
  for (const form of ["custom", "generic", "bytecode"]) {
    // The custom form cannot print some locations, such as an implicit terminator's, so it is compared without them.
    const exact = { generic: true, debugInfo: form !== "custom", localScope: true };
    const expected = print(module, exact).split("\n");
    const options = { filename: `<the ${form} form>`, verify: false };
    const copy =
      form === "bytecode"
        ? readBytecode(newContext(), writeBytecode(module), options)
        : parse(newContext(), print(module, { generic: form === "generic", debugInfo: true }), options);
    const actual = print(copy, exact).split("\n");
    const line = expected.findIndex((each, index) => each !== actual[index]);
    if (line === -1) continue;
    const notes = [`before: ${expected[line].trim()}`, `after:  ${actual[line]?.trim()}`].map(
      (message) => ({ severity: "note", message }) as const,
    );
    throw module.error(`does not read back the same from its ${form} form`, ...notes);
  }
}
