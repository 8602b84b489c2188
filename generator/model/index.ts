import type { Diagnostic } from "../support/diagnostics.js";
import type { Def, Records } from "../tablegen/index.js";
import { buildAttrOrType } from "./attr-or-type/index.js";
import { buildBytecode, findBytecodeRecords } from "./bytecode/index.js";
import { Catalog, type DialectRecords } from "./catalog.js";
import { enumOf } from "./enums.js";
import { documentation, flag, locateField, optionalText, text, texts } from "./fields.js";
import { interfaceOf } from "./interfaces/index.js";
import type { Dialect, HookKind, HookState } from "./model.js";
import { buildOp } from "./op/index.js";
import { buildPatterns } from "./patterns/index.js";
import { Problems } from "./problems.js";
import { DialectScope, type Workspace } from "./scope.js";
import { DirectiveTable } from "./syntax/directives.js";

export type * from "./bytecode/model.js";
export type * from "./model.js";

export interface Model {
  readonly dialects: readonly Dialect[];
  readonly warnings: readonly Diagnostic[];
}

export interface ModelOptions {
  readonly definesBuiltin?: boolean;
  /** Whether a dialect's hooks supply the hook at a path. Such a hook wins over a translation. */
  stateOfHook?(dialect: string, path: string): HookState;
}

/** Turns the records of all entry files into dialects. Throws one error that lists every mistake. */
export function buildModel(loads: readonly Records[], options: ModelOptions = {}): Model {
  const problems = new Problems();
  const catalog = new Catalog(loads, problems);
  const scopes = new Map<DialectRecords, DialectScope>();
  const workspace: Workspace = {
    catalog,
    problems,
    definesBuiltin: options.definesBuiltin ?? false,
    programs: new Map(),
    stateOfHook: options.stateOfHook ?? (() => "absent"),
    scopeOf(records) {
      const scope = scopes.get(records) ?? new DialectScope(records, workspace);
      scopes.set(records, scope);
      return scope;
    },
  };
  const wanted = [...catalog.dialects.values()].filter(({ name }) => name !== "builtin" || workspace.definesBuiltin);
  const bytecodeRecords = findBytecodeRecords(loads, catalog, problems);
  const drafts = wanted.map((records) => draftDialect(workspace.scopeOf(records), bytecodeRecords.get(records)));
  const inferring = drafts.flatMap(({ ops }) => ops.filter((op) => op.infersResults).map(({ name }) => name));
  const patterns = buildPatterns(loads, workspace, new Set(inferring));
  // One dialect's deferred work may add to another's.
  for (let busy = true; busy; ) {
    const work = [...scopes.values()].flatMap((scope) => scope.deferred.splice(0));
    for (const step of work) step();
    busy = work.length > 0;
  }
  const dialects = drafts
    .map(({ finish }) => finish())
    .map((each) => ({ ...each, patterns: patterns.get(each.name) ?? [] }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  return { dialects, warnings: problems.finish() };
}

/** The names of the dialects that the records declare, and of those that they say they depend on. */
export function dialectsNamedIn(records: Records): string[] {
  const namespaceOf = (cppClass: string): string => (cppClass.split("::").at(-2) ?? "").toLowerCase();
  return records
    .derivedFrom("Dialect")
    .flatMap((def) => [text(def, "name"), ...texts(def, "dependentDialects").map(namespaceOf)]);
}

/** Builds a dialect's classes. Call `finish` only after every dialect is drafted, since they add to each other. */
function draftDialect(
  scope: DialectScope,
  bytecodeRecords: readonly Def[] | undefined,
): Pick<Dialect, "ops"> & { finish(): Omit<Dialect, "patterns"> } {
  const { def, enums, interfaces, types, attributes, ops } = scope.records;
  const directives = new DirectiveTable(scope);
  for (const each of enums) enumOf(scope, each);
  for (const each of interfaces) interfaceOf(scope, each);
  const classes = {
    types: types.map((each) => buildAttrOrType(scope, each, directives)),
    attributes: attributes.map((each) => buildAttrOrType(scope, each, directives)),
    ops: ops.map((each) => buildOp(scope, each, directives)),
  };
  directives.finish();
  const bytecode = buildBytecode(scope, classes, bytecodeRecords);
  const openSyntax = requestDialectHooks(scope);
  const finish = () => ({
    ...documentation(def),
    ...classes,
    name: scope.name,
    identifier: scope.identifier,
    location: def.location,
    enums: [...scope.enums.values()],
    interfaces: [...scope.interfaces.values()].sort((a, b) => (a.name < b.name ? -1 : 1)),
    shared: scope.shared,
    functions: scope.program.output,
    hooks: scope.hooks.all,
    omissions: scope.omissions,
    bytecode,
    directiveHooks: directives.uses,
    imports: scope.imports,
    openSyntax,
    predicates: scope.predicates,
  });
  return { ops: classes.ops, finish };
}

const DIALECT_HOOKS: readonly (readonly [field: string, hook: string, kind: HookKind, what: string])[] = [
  ["hasOperationAttrVerify", "verifyOpAttribute", "verifier", "verifies its attributes on other ops"],
  ["hasRegionArgAttrVerify", "verifyArgumentAttribute", "verifier", "verifies its attributes on arguments"],
  ["hasRegionResultAttrVerify", "verifyResultAttribute", "verifier", "verifies its attributes on results"],
  ["hasConstantMaterializer", "materializeConstant", "fold", "builds its constants"],
];

/** Returns the families whose syntax the dialect reads by hand. */
function requestDialectHooks(scope: DialectScope): ("attribute" | "type")[] {
  const { def, name, types, attributes } = scope.records;
  for (const [field, hook, kind, what] of DIALECT_HOOKS) {
    if (flag(def, field))
      scope.hooks.request({
        group: "dialect",
        name: hook,
        kind,
        reason: `the dialect ${what} in C++`,
        location: locateField(def, field),
      });
  }
  if (name === "builtin") return [];
  for (const [hook, defs] of [
    ["parseType", types],
    ["parseAttribute", attributes],
  ] as const) {
    const unnamed = defs.find((each) => optionalText(each, "mnemonic") === undefined);
    const reason = `'${unnamed?.name}' has no mnemonic, so the dialect reads and prints it in C++`;
    if (unnamed)
      scope.hooks.request({ group: "dialect", name: hook, kind: "syntax", reason, location: unnamed.location });
  }
  const readsByHand = (field: string): boolean => !flag(def, field);
  return [
    ...(readsByHand("useDefaultAttributePrinterParser") ? (["attribute"] as const) : []),
    ...(readsByHand("useDefaultTypePrinterParser") ? (["type"] as const) : []),
  ];
}
