// `odsgen/plugin`: regenerates bindings as a step of a bundler's build, and whenever their inputs change.
import { createUnplugin, type UnpluginInstance, type UnpluginOptions } from "unplugin";
import { Session } from "./commands/generate/watch.js";
import { CONFIG_FILE, type Config, findConfig, overrideConfig, readConfig } from "./project/config/index.js";
import type { GenerateOptions } from "./project/options.js";
import { DefinitionError, fail, formatDiagnostic } from "./support/diagnostics.js";

/** These override the config, as flags do. Their paths are relative to the working folder. */
export interface PluginOptions extends Config, Pick<GenerateOptions, "typecheck"> {
  /** By default the nearest `odsgen.config.json` at or above the project's root, unless `files` or `upstream` is given. */
  readonly config?: string;
}

function resolveOptions(options: PluginOptions, root: string): GenerateOptions {
  const namesInput = Boolean(options.files?.length || options.upstream?.length);
  const file = options.config ?? (namesInput ? undefined : findConfig(root));
  if (file === undefined && !namesInput) fail(`there is no ${CONFIG_FILE}, and the plugin was given no 'files'`);
  const settings = overrideConfig(file === undefined ? {} : readConfig(file), options);
  const out = settings.out ?? fail("no output folder is named: set 'out' in the config or for the plugin");
  return { ...settings, out, typecheck: options.typecheck };
}

function createPlugin(options: PluginOptions = {}, framework = ""): UnpluginOptions {
  let root = ".";
  let warn = console.warn;
  let failure: DefinitionError | undefined;
  /** Set for a development server, which shows an error and keeps running. */
  let updateServer: (() => void) | undefined;
  const session = new Session(() => resolveOptions(options, root));

  /** Returns whether there was anything to do. */
  const refresh = (): boolean => {
    if (!session.isStale()) return false;
    const outcome = session.run();
    failure = outcome instanceof DefinitionError ? outcome : undefined;
    if (!(outcome instanceof DefinitionError)) for (const warning of outcome.warnings) warn(formatDiagnostic(warning));
    return true;
  };

  return {
    name: "odsgen",
    enforce: "pre",
    buildStart() {
      if (updateServer) return updateServer();
      // esbuild takes errors and files to watch in its own way.
      if (framework === "esbuild") return;
      refresh();
      for (const file of session.existingPaths) this.addWatchFile(file);
      if (!failure) return;
      // A stack would point into odsgen, and the mistake is in the definitions.
      const error = Object.assign(new Error(failure.message), { stack: failure.message });
      const native = this.getNativeBuildContext?.();
      // Throwing would end the watch mode of webpack and Rspack.
      if (native && "compilation" in native && native.compilation) native.compilation.errors.push(error);
      else throw error;
    },
    vite: {
      configResolved(config) {
        root = config.root;
        warn = (message) => config.logger.warn(message);
      },
      configureServer({ config, watcher, ws }) {
        if (config.server.watch === null) return;
        const update = (): void => {
          const hadFailed = failure !== undefined;
          if (!refresh()) return;
          watcher.add(session.existingPaths);
          if (failure) {
            config.logger.error(failure.message);
            ws.send({ type: "error", err: { message: failure.message, stack: "", plugin: "odsgen" } });
          } else if (hadFailed) ws.send({ type: "full-reload" });
        };
        updateServer = update;
        watcher.on("all", update);
      },
    },
    esbuild: {
      setup(build) {
        root = build.initialOptions.absWorkingDir ?? root;
        build.onStart(() => {
          refresh();
          return { errors: failure ? [{ text: failure.message }] : [] };
        });
        build.onResolve({ filter: /./ }, ({ kind }) =>
          kind === "entry-point" ? { watchFiles: session.existingPaths } : undefined,
        );
      },
    },
  };
}

/** Has a plugin for each bundler: `odsgen.vite()`, `.rollup()`, `.rolldown()`, `.esbuild()`, `.webpack()`, `.rspack()`. */
export const odsgen: UnpluginInstance<PluginOptions | undefined, false> = createUnplugin((options, { framework }) =>
  createPlugin(options, framework),
);
