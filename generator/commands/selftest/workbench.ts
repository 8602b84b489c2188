// Generates and loads bindings in memory, under the output folder's paths so that the user's hooks can import them.
import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { func } from "odsgen/func";
import { present } from "odsgen/hooks";
import {
  type Attribute,
  Context,
  DiagnosticError,
  type Dialect as LoadedDialect,
  type OpClass,
  type Type,
} from "odsgen/runtime";
import type { AttrOrType, Dialect, Op } from "../../model/index.js";
import { draftBindings } from "../../output/draft.js";
import type { Definitions } from "../../project/load.js";
import { type Code, plainText } from "../../support/code.js";
import { fail } from "../../support/diagnostics.js";
import { addModules } from "../opt/module-hooks.js";
import { emitProbes } from "./probes.js";

type Probe = (context: Context, subject: unknown) => unknown;

export interface HookOptions {
  /** The folder of the bindings, for the hooks files in it. */
  readonly out?: string;
  readonly target?: "ts" | "js";
  readonly hooks?: Readonly<Record<string, string>>;
}

/** The model, with the code that it describes loaded into one context. */
export class Workbench {
  readonly ops: ReadonlyMap<string, Op>;
  private readonly opClasses = new Map<string, OpClass>();

  constructor(
    readonly dialects: readonly Dialect[],
    readonly context: Context,
    private readonly probes: ReadonlyMap<Code, Probe>,
  ) {
    this.ops = new Map(dialects.flatMap(({ ops }) => ops.map((op) => [op.name, op] as const)));
    for (const opClass of dialects.flatMap(({ name }) => context.getDialect(name)?.ops() ?? []))
      this.opClasses.set(opClass.definition.name, opClass);
  }

  classOf({ name }: Op): OpClass {
    return present(this.opClasses.get(name), `the class of '${name}'`);
  }

  /** Runs a probe. Gives undefined for a probe of the builtin dialect, which is not compiled here. */
  run<T>(probe: Code | undefined, subject?: unknown): T | undefined {
    return this.probes.get(probe ?? "")?.(this.context, subject) as T | undefined;
  }

  /** A predicate that throws because it needs more than its subject counts as passing. The verifier checks it later. */
  passes(probe: Code, subject: unknown): boolean {
    try {
      return this.run(probe, subject) !== false;
    } catch (error) {
      return !(error instanceof DiagnosticError);
    }
  }

  /** Calls the generated `get`. */
  create(dialect: Dialect, { family, className }: AttrOrType, fields: object): Attribute | Type {
    const classes = this.context.getDialect(dialect.name)?.[`${family}s`]() ?? [];
    return Object(classes.find(({ definition }) => definition.className === className)).get(this.context, fields);
  }

  /** The code of the shared constraint that a probe calls, or else the probe's own code. */
  sourceOf(dialect: Dialect, probe: Code): string {
    const text = plainText(probe);
    return plainText(dialect.shared.find(({ name }) => text.startsWith(`${name}.test(`))?.value ?? probe);
  }
}

/** Node loads a URL only once, so bindings with no folder get a new one each time. */
let loads = 0;

export async function loadWorkbench(definitions: Definitions, options: HookOptions): Promise<Workbench> {
  const { dialects } = definitions;
  const { out = `.odsgen-unwritten-${++loads}`, target } = options;
  // The builtin dialect is always the runtime's own.
  const generated = dialects.filter(({ name }) => name !== "builtin");
  const hooks = Object.fromEntries(Object.entries(options.hooks ?? {}).filter(([name]) => name !== "builtin"));
  const draft = draftBindings({ ...definitions, dialects: generated, aliasesBuiltin: true }, { out, target, hooks });
  for (const [file, text] of draft.stubs)
    if (!existsSync(path.join(out, file))) draft.sources.set(file.replace(/js$/, "ts"), text);
  const codes = generated.map((dialect) => {
    const probes = emitProbes(dialect);
    draft.sources.set(`${dialect.name}/probes.ts`, probes.text);
    return probes.codes;
  });
  const root = `${pathToFileURL(realPathOf(path.resolve(out)))}/`;
  const sources = Object.fromEntries([...draft.sources].map(([file, text]) => [new URL(file, root).href, text]));
  await addModules({ folders: [root], sources });

  const load = (file: string) =>
    import(root + file).catch((error) =>
      fail(`cannot load the bindings with their hooks: ${error instanceof Error ? error.message : error}`),
    );
  const loaded: readonly LoadedDialect[] = (await load("index.ts")).dialects;
  const probes = new Map<Code, Probe>();
  for (const [index, { name }] of generated.entries()) {
    const functions: readonly Probe[] = (await load(`${name}/probes.ts`)).probes;
    for (const [at, code] of codes[index].entries()) probes.set(code, functions[at]);
  }
  const context = new Context({ dialects: [...loaded, func], allowUnregisteredDialects: true, onWarning: () => {} });
  return new Workbench(dialects, context, probes);
}

/** Resolves links, as Node does for modules. The last parts of the path need not exist. */
function realPathOf(file: string): string {
  return existsSync(file) ? realpathSync(file) : path.join(realPathOf(path.dirname(file)), path.basename(file));
}
