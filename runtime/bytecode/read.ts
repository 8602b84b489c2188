import { ModuleOp } from "../../generated/builtin/index.js";
import type { Context } from "../core/context.js";
import { Builder } from "../ir/builder.js";
import { externalResourcesOf } from "../ir/external-resources.js";
import { verify } from "../verify/verify.js";
import { IrReader } from "./read-ir.js";
import { readTables } from "./read-tables.js";
import { BytecodeReader } from "./reader.js";
import { foreignVersions } from "./versions.js";

export interface ReadBytecodeOptions {
  /** For diagnostics. Default "<input>". */
  readonly filename?: string;
  /** Whether to verify the IR. Default true, or false with `lazy`, because verifying would read every region. */
  readonly verify?: boolean;
  /** Read the regions of an isolated op, such as a function, only when something looks into them. Default false. */
  readonly lazy?: boolean;
}

/**
 * Reads MLIR bytecode, upgrades it, and verifies it. Unless the file is one module, its ops are put in a new one.
 * Dense data, resources and locations refer to `bytes`, so leave those unchanged.
 */
export function readBytecode(context: Context, bytes: Uint8Array, options: ReadBytecodeOptions = {}): ModuleOp {
  const { filename = "<input>", lazy = false } = options;
  // A plain view, since a Buffer's `slice` does not copy.
  const reader = new BytecodeReader(context, new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length), filename);
  const wrapper = ModuleOp.create(new Builder(context), {
    location: context.locationAt({ filename, line: 0, column: 0 }),
  });
  const tables = reader.located(() => readTables(reader));
  reader.located(() => new IrReader(reader, tables, lazy).readFile(wrapper.body));

  const only = wrapper.body.firstOp === wrapper.body.lastOp ? wrapper.body.firstOp : undefined;
  const module = only instanceof ModuleOp ? only : wrapper;
  module.detach();
  for (const [name, group] of tables.externalResources) externalResourcesOf(module).set(name, group);
  foreignVersions.set(module, tables.foreignVersions);
  for (const dialect of reader.dialects) reader.located(() => dialect.versioning?.upgrade(module, dialect, reader));
  if (options.verify ?? !lazy) verify(module);
  return module;
}
