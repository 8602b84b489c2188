import type { ClassDefinition, Dialect } from "../model/index.js";
import { type Code, quote, valueRef } from "../support/code.js";
import { emitAttrOrType } from "./attr-or-type/index.js";
import { emitBytecode } from "./bytecode.js";
import { dialectRef } from "./class-parts.js";
import { emitEnum, emitHookTypes, emitInterface, type HookModules } from "./declarations.js";
import { fromPackage } from "./entry-points.js";
import { linkModule } from "./module.js";
import { emitOp } from "./op/index.js";
import { emitPatterns } from "./patterns.js";
import { quoteAll } from "./statements.js";
import { templates } from "./templates.js";

export type { HookModules };

/** The builtin dialect is part of the runtime, so it imports the runtime's lowest layers and not an entry point. */
const RUNTIME_IR_MODULE = "@../../runtime/ir/index.js";

/** The TypeScript files of a dialect's folder, by name. `all` are the dialects generated beside it. */
export function emitDialect(dialect: Dialect, all: readonly Dialect[], hookModules: HookModules): Map<string, string> {
  const runtimeModule = runtimeModuleOf(dialect);
  const files = new Map<string, string>();
  const dependencies = new Set<string>();
  const add = (file: string, parts: readonly Code[]): void => {
    if (parts.length === 0) return;
    const linked = linkModule(parts.join("\n"), { module: `${dialect.name}/${file}`, runtimeModule });
    files.set(`${file}.ts`, linked.text);
    for (const name of linked.dependencies) dependencies.add(name);
  };
  add("enums", dialect.enums.map(emitEnum));
  add(
    "interfaces",
    dialect.interfaces.map((each) => emitInterface(dialect, each)),
  );
  add(
    "types",
    dialect.types.map((each) => emitAttrOrType(dialect, each)),
  );
  add(
    "attributes",
    dialect.attributes.map((each) => emitAttrOrType(dialect, each)),
  );
  add(
    "ops",
    dialect.ops.map((each) => emitOp(dialect, each)),
  );
  const exported = [...files.keys()].map((file) => `export * from "./${file.replace(/ts$/, "js")}";`);
  add("constraints", dialect.shared.length === 0 ? [] : [templates.constraints(dialect)]);
  add(
    "functions",
    dialect.functions.map((each) => `${each}\n`),
  );
  add("bytecode", emitBytecode(dialect));
  add("hook-types", [emitHookTypes(dialect, hookModules)]);
  add("dialect", [
    emitDialectObject(
      dialect,
      all.filter(({ name }) => dependencies.has(name)),
      files.has("bytecode.ts"),
    ),
  ]);
  // No other generated file imports the patterns, so programs that only read IR do not bundle the rewriter.
  add("patterns", dialect.patterns.length === 0 ? [] : [emitPatterns(dialect.patterns)]);
  add("index", ['export * from "./dialect.js";', ...exported, 'export type { Hooks } from "./hook-types.js";']);
  return files;
}

function runtimeModuleOf(dialect: Dialect): (name: string) => string {
  if (dialect.name !== "builtin") return fromPackage;
  const files = (["types", "attributes", "ops"] as const).flatMap((file) =>
    dialect[file].map(({ className }) => [className, `builtin/${file}`] as const),
  );
  const own = new Map<string, string>([...files, ...dialect.imports]);
  return (name) => own.get(name) ?? RUNTIME_IR_MODULE;
}

function emitDialectObject(dialect: Dialect, dependencies: readonly Dialect[], hasBytecode: boolean): Code {
  const classes = (key: string, definitions: readonly ClassDefinition[]) => ({
    key,
    items: definitions.map(({ className }) => valueRef(`${dialect.name}/${key}`, className)),
  });
  return templates.dialect({
    identifier: dialect.identifier,
    name: quote(dialect.name),
    isBuiltin: dialect.name === "builtin",
    documentation: [dialect.summary, dialect.description].filter(Boolean).join("\n\n"),
    lists: [
      classes("ops", dialect.ops),
      classes("attributes", dialect.attributes),
      classes("types", dialect.types),
      { key: "dependencies", items: dependencies.map(dialectRef) },
    ],
    hooks: valueRef(`${dialect.name}/hook-types`, "hooks"),
    bytecode: hasBytecode && valueRef(`${dialect.name}/bytecode`, "bytecode"),
    openSyntax: dialect.openSyntax.length > 0 && quoteAll(dialect.openSyntax),
  });
}

/** The file that lists every dialect of an output folder. */
export function emitRootIndex(dialects: readonly Dialect[]): string {
  const body = templates.rootIndex({ names: dialects.map(dialectRef).join(", ") });
  return linkModule(body, { module: "index", runtimeModule: fromPackage }).text;
}

/** The builtin dialect's index when it is generated with MLIR's own. It re-exports the runtime's classes. */
export function emitBuiltinAlias(): string {
  return templates.module({ imports: [], body: 'export * from "odsgen/builtin";' });
}

/** The first content of a user's hooks file. */
export function emitHooksStub({ name }: Pick<Dialect, "name">, target: "ts" | "js"): string {
  return templates.hooksStub({ name, typed: target === "ts" });
}
