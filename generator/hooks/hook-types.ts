// Asks the TypeScript compiler about a dialect's generated `Hooks` interface.
import path from "node:path";
import type { Project, ts } from "ts-morph";
import { tsMorph } from "../support/node/typescript.js";

const BODY = '\tthrow new Error("not written yet");';

export class HookTypes {
  private readonly ts = tsMorph().ts;
  private readonly checker: ts.TypeChecker;
  private readonly root: ts.Type;

  /** `folder` is the dialect's. */
  constructor(project: Project, folder: string) {
    this.checker = project.getTypeChecker().compilerObject;
    const file = project.getSourceFileOrThrow(path.resolve(folder, "hook-types.ts"));
    this.root = file.getInterfaceOrThrow("Hooks").getType().compilerType;
  }

  /** The names of the hook groups, or of the hooks in `group`. */
  names(group?: string): string[] {
    const holder = group === undefined ? this.root : this.member(this.root, group);
    return holder?.getProperties().map(({ name }) => name) ?? [];
  }

  /** The lines of a hook that does nothing yet, indented with tabs, and the types that `Hooks` gives it. */
  stub(group: string, name: string): { readonly lines: string[]; readonly signatures: string[] } {
    const { checker, ts } = this;
    const holder = this.member(this.root, group);
    const type = holder && this.member(holder, name);
    const [call] = type?.getCallSignatures() ?? [];
    const spell = (signature: ts.Signature): string =>
      checker
        .signatureToString(signature, undefined, ts.TypeFormatFlags.NoTruncation)
        .replace(/import\(".*?"\)\./g, "");
    if (!type || call)
      return { lines: [`(${parametersOf(call)}) => {`, BODY, "}"], signatures: call ? [name + spell(call)] : [] };
    const members = type
      .getProperties()
      .filter(({ flags }) => !(flags & ts.SymbolFlags.Optional))
      .map((symbol) => ({ name: symbol.name, call: checker.getTypeOfSymbol(symbol).getCallSignatures().at(0) }));
    const lines = members.flatMap(({ name, call }) => [
      `${call ? "" : "get "}${name}(${parametersOf(call)}) {`,
      BODY,
      "},",
    ]);
    return {
      lines: ["{", ...lines.map((line) => `\t${line}`), "}"],
      signatures: members.flatMap(({ name, call }) => (call ? [name + spell(call)] : [])),
    };
  }

  private member(holder: ts.Type, name: string): ts.Type | undefined {
    const symbol = holder.getProperty(name);
    return (symbol ? this.checker.getTypeOfSymbol(symbol) : holder.getStringIndexType())?.getNonNullableType();
  }
}

/** A stub's parameter list. Each name starts with `_`, which compilers and linters accept as unused. */
function parametersOf(signature: ts.Signature | undefined): string {
  const { ts } = tsMorph();
  const names = (signature?.parameters ?? []).map(({ name, valueDeclaration: declared }) => {
    const isRest =
      declared &&
      ts.isParameter(declared) &&
      declared.dotDotDotToken &&
      !/_\d+$/.test(name) &&
      declared.name.getText() === name;
    return `${isRest ? "..." : ""}_${name.replace(/^_+/, "")}`;
  });
  return names.join(", ");
}
