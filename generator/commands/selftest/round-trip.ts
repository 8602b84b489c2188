import {
  ArrayAttr,
  type Attribute,
  type Block,
  DenseArrayAttr,
  DiagnosticError,
  DictionaryAttr,
  type ModuleOp,
  type Operation,
  parse,
  print,
  readBytecode,
  type Type,
  typesOf,
  type Value,
  writeBytecode,
} from "odsgen/runtime";
import { unlessInvalid } from "./pool.js";
import { type Instance, messageOf } from "./search.js";
import type { Workbench } from "./workbench.js";

export interface Fault {
  /** What goes wrong, worded to follow the definition's name: "makes a verifier throw". */
  readonly headline: string;
  readonly cause: string;
  /** The instance, in the form that failed if that can be shown. */
  readonly text: string;
  /** The op that came back changed, where one did. */
  readonly culprit?: string;
}

const FORMS = [
  { name: "its generic form", write: (module: ModuleOp) => print(module, { generic: true }) },
  { name: "its custom form", write: (module: ModuleOp) => print(module) },
  { name: "bytecode", write: (module: ModuleOp) => writeBytecode(module) },
];

export function genericText(module: ModuleOp): string {
  try {
    return print(module, { generic: true });
  } catch {
    // The printer's failure is the fault that the caller is reporting.
    return "";
  }
}

/** The first form from which the instance does not come back as it was. */
export function roundTrip(bench: Workbench, { module, crash }: Instance): Fault | undefined {
  if (crash) return { headline: "makes a verifier throw", cause: crash, text: genericText(module) };
  for (const { name, write } of FORMS) {
    let written: string | Uint8Array | undefined;
    const fault = (headline: string, cause: string, culprit?: string): Fault => ({
      headline,
      cause,
      culprit,
      text: typeof written === "string" ? written : genericText(module),
    });
    try {
      written = write(module);
      const read =
        typeof written === "string"
          ? parse(bench.context, written, { filename: "instance" })
          : readBytecode(bench.context, written);
      const change = new Comparison(bench).firstChange(module, read);
      if (change) return fault(`reads back differently from ${name}`, change.what, change.op.name);
    } catch (error) {
      const place = error instanceof DiagnosticError && typeof written === "string" && error.diagnostics[0].position;
      const cause = `${place ? `${place.line}:${place.column}: ` : ""}${messageOf(error)}`;
      return fault(written === undefined ? `cannot be written in ${name}` : `does not read back from ${name}`, cause);
    }
  }
  return undefined;
}

/** Whether `text`, which another tool printed for `module`, parses to different IR. */
export function meansOther(bench: Workbench, module: ModuleOp, text: string): boolean {
  const [read] = unlessInvalid(() => parse(bench.context, text));
  return read !== undefined && new Comparison(bench).firstChange(module, read) !== undefined;
}

/** Compares the IR itself, since comparing text would miss data that a printer leaves out. */
class Comparison {
  /** Maps each block and value of the original to the one that was read back. */
  private readonly counterparts = new Map<Block | Value, Block | Value>();

  constructor(private readonly bench: Workbench) {}

  firstChange(before: Operation, after: Operation): { op: Operation; what: string } | undefined {
    const pairs: [Operation, Operation][] = [];
    const reshaped = this.pairUp(before, after, pairs);
    if (reshaped) return reshaped;
    for (const [op, other] of pairs) {
      const what = this.changeOf(op, other);
      if (what) return { op, what };
    }
    return undefined;
  }

  private pairUp(
    op: Operation,
    other: Operation,
    pairs: [Operation, Operation][],
  ): ReturnType<Comparison["firstChange"]> {
    const [before, after] = [op, other].map(outlineOf);
    if (before !== after) return { op, what: `${before} became ${after}` };
    pairs.push([op, other]);
    for (const [at, result] of op.results.entries()) this.counterparts.set(result, other.results[at]);
    const otherBlocks = blocksOf(other);
    for (const [at, block] of blocksOf(op).entries()) {
      const { arguments: values, ops } = otherBlocks[at];
      this.counterparts.set(block, otherBlocks[at]);
      for (const argument of block.arguments) this.counterparts.set(argument, values[argument.index]);
      for (const [index, inner] of block.ops.entries()) {
        const change = this.pairUp(inner, ops[index], pairs);
        if (change) return change;
      }
    }
    return undefined;
  }

  private changeOf(op: Operation, other: Operation): string | undefined {
    const [types, otherTypes] = [op, other].map(typesIn);
    const retyped = types.findIndex((type, at) => !isSame(type, otherTypes[at]));
    if (retyped !== -1) return describeChange("a type", types[retyped], otherTypes[retyped]);
    const moved = op.operands.findIndex((value, at) => this.counterparts.get(value) !== other.operands[at]);
    if (moved !== -1) return `operand #${moved} of '${op.name}' became another value`;
    if (op.successors.some((block, at) => this.counterparts.get(block) !== other.successors[at]))
      return `a successor of '${op.name}' became another block`;
    for (const name of new Set([...op.info.propertyNames, ...op.attributes.keys(), ...other.attributes.keys()])) {
      const [before, after] = [op.getAttribute(name), other.getAttribute(name)];
      if (!isSame(before, after) && this.meaningOf(op, name, before) !== this.meaningOf(op, name, after))
        return describeChange(`'${name}'`, before, after);
    }
    return undefined;
  }

  /** A form may leave out an optional attribute that has its default or is an empty list. */
  private meaningOf(op: Operation, name: string, value: Attribute | undefined): Attribute | undefined {
    const attribute = this.bench.ops.get(op.name)?.attributes.find((each) => each.name === name);
    if (!attribute?.isOptional) return value;
    const fallback = this.bench.run<Attribute>(attribute.defaultValue?.code);
    return value === fallback || (!fallback && isEmpty(value)) ? undefined : value;
  }
}

/** Each reading makes distinct attributes and resources anew, so those are compared as text. */
function isSame(a: Attribute | Type | undefined, b: Attribute | Type | undefined): boolean {
  if (a === b) return true;
  const [text, other] = [a, b].map((value) => String(value).replace(/(dense_resource<\w+?)(_\d+)+>/g, "$1>"));
  return text === other && /distinct\[|dense_resource</.test(text);
}

function isEmpty(value: Attribute | undefined): boolean {
  if (value instanceof ArrayAttr) return value.value.every((item) => item instanceof DictionaryAttr && isEmpty(item));
  return value instanceof DictionaryAttr
    ? value.value.size === 0
    : value instanceof DenseArrayAttr && value.values.length === 0;
}

const blocksOf = (op: Operation): Block[] => op.regions.flatMap(({ blocks }) => blocks);
const typesIn = (op: Operation): Type[] =>
  typesOf([...op.results, ...blocksOf(op).flatMap((block) => block.arguments)]);

function outlineOf({ name, operands, results, successors, regions }: Operation): string {
  const blocks = regions.map(
    (region) => `{${region.blocks.map((block) => `^(${block.arguments.length}): ${block.ops.length} ops`).join(", ")}}`,
  );
  const parts = [
    `${operands.length} operands`,
    `${results.length} results`,
    `${successors.length} successors`,
    ...blocks,
  ];
  return `'${name}' with ${parts.join(", ")}`;
}

function describeChange(
  what: string,
  before: Attribute | Type | undefined,
  after: Attribute | Type | undefined,
): string {
  if (!before || !after)
    return before ? `${what} was ${before}, and is lost` : `${what} was absent, and became ${after}`;
  if (String(before) !== String(after)) return `${what} was ${before}, and became ${after}`;
  // The text is the same, so the printer hides the difference.
  const field = Object.keys(before).find(
    (key) => key !== "uid" && String(Reflect.get(before, key)) !== String(Reflect.get(after, key)),
  );
  return field
    ? `'${field}' of ${before} was ${Reflect.get(before, field)}, and became ${Reflect.get(after, field)}`
    : `${what} became another value that also prints as ${after}`;
}
