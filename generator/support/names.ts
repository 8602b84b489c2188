// The one rule for names: a definition's name is camel-cased, and gains `_` until nothing else in its scope has it.
import { RUNTIME_VALUES } from "./runtime-names.js";

const words = (list: string): readonly string[] => list.trim().split(/\s+/);

export const KEYWORDS = words(`
  arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public
  return static super switch this throw true try typeof undefined var void while with yield NaN Infinity`);

const OBJECT_MEMBERS = words(`
  constructor hasOwnProperty isPrototypeOf propertyIsEnumerable toLocaleString toString valueOf __proto__
  __defineGetter__ __defineSetter__ __lookupGetter__ __lookupSetter__ nominal`);

/** Names that generated modules need for themselves. */
export const MODULE_NAMES: ReadonlySet<string> = new Set([
  ...KEYWORDS,
  // A class's name is a key of the hooks, which are a plain object.
  ...OBJECT_MEMBERS,
  ...words(`
    any bigint boolean never number object string symbol unknown Array BigInt Boolean Error Iterable Iterator Map Math
    Number Object Omit Partial Pick Promise Readonly ReadonlyMap Record Set String Symbol Uint8Array Hooks hooks dialects
    bytecode custom dialect functions parameters predicates properties traits attr builder context fields op parser printer selfType state type value`),
]);

export const OP_MEMBERS: ReadonlySet<string> = new Set([
  ...OBJECT_MEMBERS,
  ...words(`
    attributes context detach erase error findParent getAttribute getProperty hasTrait info isAncestorOf isBeforeInBlock
    heldOperands heldResults secondOperand linkUses location locationOrigin name nextOp note opaqueProperties operands operandUses orderInBlock parentBlock parentOp
    parentRegion previousOp properties regions results setAttribute setOperand setOperands setProperty setSuccessor slots
    sourceOffset successors walk`),
]);

export const ATTR_OR_TYPE_MEMBERS: ReadonlySet<string> = new Set([
  ...OBJECT_MEMBERS,
  ...words(
    "context definition hasTrait mutate nestingDepth textWeight nominalAttribute nominalType parameterValues uid",
  ),
]);

/** Names that a generated function's own variables must leave alone. */
export const LOCAL_NAMES: ReadonlySet<string> = new Set([
  ...KEYWORDS,
  ...RUNTIME_VALUES,
  ...words("Array BigInt Map Math Number Object String builder context hooks op parser printer selfType state"),
]);

/** Hands out the names of one scope. */
export class Namer {
  private readonly taken = new Set<string>();

  constructor(private readonly reserved: ReadonlySet<string>) {}

  has(name: string): boolean {
    return this.reserved.has(name) || this.taken.has(name);
  }

  claim(wanted: string): string {
    let name = toIdentifier(wanted);
    while (this.has(name)) name += "_";
    this.taken.add(name);
    return name;
  }
}

export function toIdentifier(name: string): string {
  const cleaned = name.replace(/\W/g, "_");
  return /^[A-Za-z_]/.test(cleaned) ? cleaned : `_${cleaned}`;
}

/** `static_sizes` gives `staticSizes`, as it does in C++. */
export function camelCase(name: string): string {
  return name.replace(/(?<=.)_([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

export function upperFirst(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

export function lowerFirst(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1);
}

/** A name made of the first words of any text. */
export function nameFromWords(text: string, count = 6): string {
  return (text.match(/[A-Za-z0-9]+/g) ?? []).slice(0, count).map(upperFirst).join("");
}
