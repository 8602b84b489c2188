import {
  type CppType,
  type Declarations,
  type FunctionHook,
  hookSignature,
  Program,
  resolveShownType,
  type Scope,
  type Translation,
  type Typed,
  translate,
  type ValueType,
} from "../cpp/index.js";
import { type Code, runtimeType, runtimeValue, typeRef, valueRef } from "../support/code.js";
import { camelCase, MODULE_NAMES, Namer } from "../support/names.js";
import { RUNTIME_TYPES, RUNTIME_VALUES } from "../support/runtime-names.js";
import type { SourceLocation } from "../support/source.js";
import type { Def } from "../tablegen/index.js";
import { parametersOf } from "./attr-or-type/parameters.js";
import { type Catalog, type DialectRecords, opClassName } from "./catalog.js";
import { declaredType } from "./classes.js";
import { qualify, text, texts } from "./fields.js";
import { HookTable } from "./hook-table.js";
import type { Enum, HookState, Interface, Omission, Parameter, SharedConstant } from "./model.js";
import type { Problems } from "./problems.js";
import { nativeName } from "./traits.js";

/** All the dialects of one run. */
export interface Workspace {
  readonly catalog: Catalog;
  readonly problems: Problems;
  /** Set only in the run that generates the builtin dialect. Other runs use the runtime's. */
  readonly definesBuiltin: boolean;
  /** What each dialect's C++ becomes, by its generated module. */
  readonly programs: Map<string, Program>;
  stateOfHook(dialect: string, path: string): HookState;
  scopeOf(dialect: DialectRecords): DialectScope;
}

/** What a piece of C++ can refer to, besides the declarations of its dialect. */
export interface Place {
  readonly variables?: ReadonlyMap<string, Typed> | ((name: string) => Typed | undefined);
  readonly receiver?: Typed;
  readonly namespace?: string;
  /** The name for a helper function, if part of the C++ needs one. */
  readonly hint?: string;
}

/** Strings and comments, which a snippet keeps as they are, or a name that no dot comes before. */
const SNIPPET_TOKEN =
  /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\/\/.*|\/\*[\s\S]*?\*\/|`(?:\\.|[^`\\$]|\$(?!\{))*`|(?<![\w$]|[^.]\.)[A-Za-z_][\w$]*/g;

/** The state of one dialect while its model is built: its names, hooks, shared constants and translated C++. */
export class DialectScope implements Declarations {
  readonly name: string;
  readonly namespace: string;
  readonly identifier: string;
  readonly names = new Namer(MODULE_NAMES);
  readonly hooks: HookTable;
  readonly program: Program;
  readonly enums = new Map<string, Enum>();
  readonly interfaces = new Map<string, Interface>();
  readonly predicates = new Map<string, boolean>();
  readonly omissions: Omission[] = [];
  readonly imports = new Map<string, string>();
  /** The generated name of each op, attribute and type. */
  readonly classNames = new Map<Def, string>();
  /** Work that is postponed because it may refer back to something that is still being built. */
  readonly deferred: (() => void)[] = [];
  private readonly importedNames = new Map<string, Code>();
  private readonly ownNames = new Map<string, Code>();
  private readonly sharedByValue = new Map<Code, SharedConstant>();
  private readonly types = new Map<string, ValueType | undefined>();
  private readonly memos = new Map<unknown, Map<unknown, unknown>>();

  constructor(
    readonly records: DialectRecords,
    readonly workspace: Workspace,
  ) {
    this.name = records.name;
    this.namespace = qualify("", text(records.def, "cppNamespace"));
    this.identifier = new Namer(MODULE_NAMES).claim(camelCase(this.name));
    this.names.claim(this.identifier);
    this.hooks = new HookTable(this.name);
    this.program = new Program(`${this.name}/functions`, this, workspace.programs);
    for (const def of records.ops) this.nameClass(def, opClassName(def), "ops");
    for (const def of records.types) this.nameClass(def, text(def, "cppClassName"), "types");
    for (const def of records.attributes) this.nameClass(def, text(def, "cppClassName"), "attributes");
    for (const def of records.imports) {
      for (const entry of texts(def, "names")) {
        const name = entry.replace(/^type\s+/, "");
        const module = `@${text(def, "module")}`;
        this.imports.set(name, module);
        this.importedNames.set(name, (name === entry ? valueRef : typeRef)(module, name));
      }
    }
  }

  get problems(): Problems {
    return this.workspace.problems;
  }

  get shared(): readonly SharedConstant[] {
    return [...this.sharedByValue.values()];
  }

  classNameOf(def: Def): string {
    return this.classNames.get(def) ?? def.name;
  }

  /** Lets code that `parametersOf` depends on call it without an import cycle. */
  parametersOf(def: Def): readonly Parameter[] {
    return parametersOf(this, def);
  }

  /** Claims a name that the dialect exports from one of its files. */
  declare(wanted: string, file: string): string {
    const name = this.names.claim(wanted);
    this.ownNames.set(name, valueRef(`${this.name}/${file}`, name));
    return name;
  }

  /** Hoists a value into the dialect's shared file, once. */
  share(wantedName: string, type: Code, value: Code): Code {
    const constant = this.sharedByValue.get(value) ?? { name: this.names.claim(wantedName), type, value };
    this.sharedByValue.set(value, constant);
    return valueRef(`${this.name}/constraints`, constant.name);
  }

  /** `compute(this, key)`, worked out once. */
  memo<Key, Result>(compute: (scope: DialectScope, key: Key) => Result, key: Key): Result {
    const results = this.memos.get(compute) ?? new Map<unknown, unknown>();
    this.memos.set(compute, results);
    if (!results.has(key)) results.set(key, compute(this, key));
    return results.get(key) as Result;
  }

  at({ variables, receiver, namespace = this.namespace, hint }: Place = {}): Scope {
    const lookup = typeof variables === "function" ? variables : (name: string) => variables?.get(name);
    return { program: this.program, namespace, context: "context", receiver, hint, lookup };
  }

  resolveType(cppType: CppType, namespace = this.namespace): ValueType | undefined {
    const resolve = () => resolveShownType(cppType, { program: this.program, namespace })?.type;
    if (typeof cppType !== "string") return resolve();
    const key = `${namespace} ${cppType}`;
    if (!this.types.has(key)) this.types.set(key, resolve());
    return this.types.get(key);
  }

  /** The translation of an expression, if it needs no hook. */
  translatePlain(source: string, expected: ValueType | undefined, place?: Place): Typed | undefined {
    const translation = translate(source, this.at(place), expected);
    return translation.translated && translation.hooks.length === 0 ? translation : undefined;
  }

  /** Asks for the hook functions that a translation calls, and returns their paths. */
  requestFunctions(translation: Translation, location: SourceLocation): readonly string[] {
    return translation.translated ? this.requestHooks(translation.code, translation.hooks, location) : [];
  }

  requestHooks(code: Code, hooks: readonly FunctionHook[], location: SourceLocation): readonly string[] {
    this.program.use(code);
    return hooks.map((hook) =>
      this.hooks.request({
        group: "functions",
        name: hook.name,
        kind: "function",
        reason: hook.reason ?? `the C++ function '${hook.name}' is not part of the definitions`,
        location: hook.location ?? location,
        type: hookSignature(hook, " =>"),
      }),
    );
  }

  stateOfHook(path: string): HookState {
    return this.workspace.stateOfHook(this.name, path);
  }

  /** A stub counts, since the hooks file would not compile if its hook were no longer asked for. */
  isWritten(path: string): boolean {
    return this.stateOfHook(path) !== "absent";
  }

  find(cppName: string): ValueType | undefined {
    return this.memo(declaredType, cppName);
  }

  traitName(cppName: string): string {
    return nativeName(cppName);
  }

  dialectOfClass(className: string): string | undefined {
    const owners = [...this.workspace.catalog.dialects.values()].filter(
      ({ def }) => def.name.replaceAll("_", "") === className,
    );
    return owners.length === 1 ? owners[0].name : undefined;
  }

  /**
   * Turns the names in a snippet into references. The runtime's win over the dialect's, as the prelude's snippets
   * expect.
   */
  linkSnippet(source: string): Code {
    return source.replace(SNIPPET_TOKEN, (token: string, offset: number) => {
      const linked = this.importedNames.get(token) ?? runtimeName(token) ?? this.ownNames.get(token);
      return linked && !isSnippetLocal(source, offset, token) ? linked : token;
    });
  }

  requiredFunctionHook(name: string): Code {
    return this.hooks.required(`functions.${name}`);
  }

  private nameClass(def: Def, wanted: string, file: string): void {
    this.classNames.set(def, this.declare(wanted, file));
  }
}

function runtimeName(name: string): Code | undefined {
  if (RUNTIME_VALUES.has(name)) return runtimeValue(name);
  return RUNTIME_TYPES.has(name) ? runtimeType(name) : undefined;
}

/** Whether a lowercase name such as `index` is the snippet's own. It is the runtime's only before `(`, `.` or `<`. */
function isSnippetLocal(source: string, offset: number, name: string): boolean {
  return /^[a-z]/.test(name) && !/^[(.<]/.test(source.slice(offset + name.length));
}
