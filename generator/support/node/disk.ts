import path from "node:path";
import type { FileSystem } from "../file-system.js";
import { isInputFile } from "./inputs.js";
import { readText } from "./read-text.js";

/** The machine's files. Each path that is asked for counts as an input of the run. */
export const disk: FileSystem = {
  isFile: isInputFile,
  readText,
  resolve: path.resolve,
  isAbsolute: path.isAbsolute,
  folderOf: path.dirname,
};
