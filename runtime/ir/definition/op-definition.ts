import type { BytecodeReader } from "../../bytecode/reader.js";
import type { BytecodeWriter } from "../../bytecode/writer.js";
import type { Definition } from "../../core/dialects/dialect.js";
import type { Attribute, Type } from "../../core/interned.js";
import type { OpParser } from "../../text/parse/op-parser.js";
import type { OpPrinter } from "../../text/print/op-printer.js";
import type { SymbolTables } from "../../verify/symbol-table.js";
import type { Block } from "../block.js";
import type { Operation } from "../operation.js";
import type { Region } from "../region.js";
import type { OperationState } from "../state.js";
import type { Value } from "../value.js";

/** A number of operands, results, regions or successors: exactly `n`, or a range. */
export type Arity = number | readonly [atLeast: number, atMost?: number];

export interface OpDefinition extends Definition {
  /** Each is 0 if left out. */
  readonly operands?: Arity;
  readonly results?: Arity;
  readonly regions?: Arity;
  readonly successors?: Arity;
  /** The names of the inherent attributes and properties, sorted. */
  readonly properties?: readonly string[];
  /** The properties that are not attributes and have a place of their own in text. A discardable attribute may share a name with one. */
  readonly nativeProperties?: readonly string[];
  /** Set for a dialect that prints and stores inherent attributes among the discardable ones. */
  readonly propertiesInDictionary?: boolean;
  /** Set where a group of operands is divided again, by sizes in a property of its own. */
  readonly hasNestedOperands?: boolean;
  /** Set where the results must have just the types that the class infers, which no constraint or trait ensures. */
  readonly comparesInferredTypes?: boolean;
  /** Set for a symbol that cannot be public while its own `isDeclaration` method gives true. */
  readonly mayBeDeclaration?: boolean;
  /** All that the op does to memory, each effect with the accessor for what it acts on. Unknown if left out. */
  readonly effects?: readonly { readonly kind: MemoryEffect["kind"]; readonly on?: string }[];
  /** The ops that may hold this one, by name. */
  readonly parents?: readonly string[];
  /** The name of the op that ends each region, and that the custom form may leave out. */
  readonly implicitTerminator?: string;
  /** The dialect whose prefix may be left out in this op's regions. */
  readonly defaultDialect?: string;
}

/** What both a generated class and its hooks may supply. Where both do, the hook wins. */
export interface OpBehavior<T extends Operation> {
  /** Reads what follows the op's name. */
  parse?(parser: OpParser, state: OperationState): void;
  /** Prints what follows the op's name, with its leading space. */
  print?(op: T, printer: OpPrinter): void;
  /** False for an op that its custom form would not read back, which then prints in the generic form. */
  canPrint?(op: T): boolean;
  /** The op may have no results yet, and is not verified. Throws `op.error(...)` if it cannot tell. */
  inferResultTypes?(op: T): readonly Type[];
  /** The dialect whose prefix may be left out in this op's regions, where the definition does not say. */
  readonly defaultDialect?: string;
  /** Take the place of the generated layout of the op's properties in bytecode. */
  readProperties?(reader: BytecodeReader, state: OperationState): void;
  writeProperties?(op: T, writer: BytecodeWriter): void;
  /** Names results. A named result starts a group, which runs to the next named one. */
  nameResults?(op: T, setName: (result: Value, name: string) => void): void;
}

/** The static side of a generated op. */
export interface OpClass<T extends Operation = Operation> extends OpBehavior<T> {
  new (state: OperationState): T;
  readonly prototype: T;
  readonly definition: OpDefinition;
  /** Sets the default-valued properties that are absent. */
  populateDefaults?(op: T): void;
  /** Checks the constraints of the definition. */
  verify?(op: T): void;
}

/** The hooks that any op may have. Verifiers throw `op.error(...)`. */
export interface OpHooks<T extends Operation> extends OpBehavior<T> {
  /** Runs after the definition's constraints and traits hold, and before nested ops are verified. */
  verify?(op: T): void;
  /** Runs after nested ops are verified. */
  verifyRegions?(op: T): void;
  /** Runs after the whole symbol table around the op is verified. */
  verifySymbolUses?(op: T, symbols: SymbolTables): void;
  /** Whether the op's result types may stand for the inferred ones. By default they must be equal. */
  acceptsResultTypes?(op: T, inferred: readonly Type[]): boolean;
  nameBlockArguments?(op: T, region: Region, setName: (argument: Value, name: string) => void): void;
  nameBlocks?(op: T, setName: (block: Block, name: string) => void): void;
  /** For a branch: the values that it passes to a successor's arguments. */
  successorOperands?(op: T, index: number): readonly Value[] | undefined;
  /** For a function whose `function_type` is not a `FunctionType`, or whose body has further arguments. */
  signature?(op: T): FunctionSignature;
  /** For a symbol: whether it is defined elsewhere, and so cannot be public. */
  isDeclaration?(op: T): boolean;
  /** Whether a region is a graph, in which the order of ops means nothing. */
  isGraphRegion?(op: T, index: number): boolean;
  /** All that the op does to memory, where its definition cannot say. Nothing if that is not known. */
  memoryEffects?(op: T): readonly MemoryEffect[] | undefined;
  /** Whether constants stay in a region of this op, though it is not isolated. By default they move out. */
  keepsConstants?(op: T, region: Region): boolean;
  /**
   * Given each operand's constant value, if it has one: a value or a constant for each result, `true` after a change
   * in place, or nothing.
   */
  fold?(op: T, constants: readonly (Attribute | undefined)[]): FoldResult;
}

export interface MemoryEffect {
  readonly kind: "read" | "write" | "allocate" | "free";
  readonly value?: Value;
}

export interface FunctionSignature {
  readonly inputs: readonly Type[];
  readonly results: readonly Type[];
}

export type FoldResult = Value | Attribute | readonly (Value | Attribute)[] | true | undefined;
