// What an MLIR include folder holds, for a release whose layout defs/upstream does not know.
import path from "node:path";
import { filesUnder } from "../../support/node/folders.js";
import { isInputFile } from "../../support/node/inputs.js";
import { readText } from "../../support/node/read-text.js";

const INCLUDE = /^\s*include "(.*)"/gm;
const DIALECT = /^def \w+\s*:\s*Dialect\s*\{[\s\S]*?\blet name = "(\w+)"/gm;
const DEFINES_A_CLASS = /^defm? \w+\s*:\s*\w*(?:Op|Attr|Type|Def)\w*</m;

/** Files are named as an include names them. Nothing is read before it is asked for. */
export class Headers {
  private texts: Map<string, string> | undefined;
  private declarations: Map<string, string> | undefined;

  constructor(readonly folder: string) {}

  /** As in `19.1.7`, or `19`, if the installation or the checkout says. */
  get version(): string | undefined {
    const numberIn = (file: string, pattern: RegExp): string | undefined => {
      const full = path.join(this.folder, file);
      return isInputFile(full) ? pattern.exec(readText(full))?.[1] : undefined;
    };
    return (
      numberIn("llvm/Config/llvm-config.h", /LLVM_VERSION_STRING "(.*)"/) ??
      numberIn("../../cmake/Modules/LLVMVersion.cmake", /set\(LLVM_VERSION_MAJOR (\d+)/) ??
      /llvm[-@](\d+)[/\\]include$/.exec(path.resolve(this.folder))?.[1]
    );
  }

  get dialectNames(): string[] {
    return [...this.dialects.keys()];
  }

  /** A moved file's new path, if exactly one file has its name, with or without `Ops`. */
  findMoved(file: string): string | undefined {
    const stem = (name: string): string => path.posix.basename(name, ".td");
    const withoutOps = (name: string): string => stem(name).replace(/Ops$/, "");
    const namesakes = (key: typeof stem): string[] => [...this.files.keys()].filter((each) => key(each) === key(file));
    return [stem, withoutOps].map(namesakes).find(({ length }) => length === 1)?.[0];
  }

  /** A dialect's entry files: those beside its declaration that define classes, and that no other of them includes. */
  entriesOf(dialect: string): string[] {
    const declaration = this.dialects.get(dialect);
    if (!declaration) return [];
    const isBeside = (file: string): boolean => path.posix.dirname(file) === path.posix.dirname(declaration);
    const builtOnIt = [...this.dialects.values()].filter(
      (other) => other !== declaration && this.reachedFrom(other).has(declaration),
    );
    const parts = [...this.files]
      .filter(([file, text]) => file === declaration || (isBeside(file) && DEFINES_A_CLASS.test(text)))
      .map(([file]) => ({ file, reached: this.reachedFrom(file) }))
      .filter(({ reached }) => reached.has(declaration) && !builtOnIt.some((other) => reached.has(other)));
    return parts
      .filter((part) => !parts.some((other) => other !== part && other.reached.has(part.file)))
      .map(({ file }) => file);
  }

  private reachedFrom(start: string): Set<string> {
    const reached = new Set([start]);
    for (const file of reached)
      for (const [, included] of this.files.get(file)?.matchAll(INCLUDE) ?? []) reached.add(included);
    return reached;
  }

  /** The file that declares each dialect. */
  private get dialects(): ReadonlyMap<string, string> {
    this.declarations ??= new Map(
      [...this.files].flatMap(([file, text]) =>
        Array.from(text.matchAll(DIALECT), ([, name]) => [name, file] as const),
      ),
    );
    return this.declarations;
  }

  private get files(): ReadonlyMap<string, string> {
    this.texts ??= new Map(
      filesUnder(path.join(this.folder, "mlir"))
        .filter((file) => file.startsWith("Dialect/") && file.endsWith(".td"))
        .map((file) => [`mlir/${file}`, readText(path.join(this.folder, "mlir", file))]),
    );
    return this.texts;
  }
}
