import type { TableGenLimits } from "../tablegen/index.js";

export interface IncludeOptions {
  /** Searched for includes, before the bundled prelude. One that holds MLIR's own prelude replaces ours. */
  readonly includeDirs?: readonly string[];
  /** Macros for `#ifdef`, beside `ODSGEN`. */
  readonly defines?: readonly string[];
  readonly limits?: Partial<TableGenLimits>;
}

/** Which definitions to read. */
export interface DefinitionOptions extends IncludeOptions {
  /** Entry `.td` files. Those that define parts of one dialect merge. */
  readonly files?: readonly string[];
  /** Dialects that ship with MLIR. Those that they depend on are added. */
  readonly upstream?: "all" | readonly string[];
  /** MLIR's include folder, for `upstream`. By default it is found through `llvm-config`. */
  readonly mlirInclude?: string;
  /** Told of each step as it begins, in words for a person. */
  readonly onProgress?: (step: string) => void;
}

export interface GenerateOptions extends DefinitionOptions {
  /** Gets a folder for each dialect, and an index of them. */
  readonly out: string;
  /** `ts`, or ES modules with declarations. Default `ts`. */
  readonly target?: "ts" | "js";
  /**
   * Where a dialect's hooks are, by its name, if not in its generated folder. A file is imported from where it is; a
   * folder with a `hooks.ts` is copied into the output.
   */
  readonly hooks?: Readonly<Record<string, string>>;
  /** Write nothing, and only say what would change. */
  readonly check?: boolean;
  /** Type-check the output and the hooks first. An error in a snippet is reported at its place in the `.td`. */
  readonly typecheck?: boolean;
  /** The dialects whose `gaps` and `predicates` the result gives. By default all. */
  readonly reportOn?: readonly string[];
}
