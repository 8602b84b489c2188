import { fail } from "../diagnostics.js";
import { openDestination } from "./destination.js";
import { separatorHint } from "./read-text.js";

export const bytesOf = (content: string | Uint8Array): Uint8Array =>
  typeof content === "string" ? Buffer.from(content) : content;

/** Writes one file whole or not at all. One that exists keeps its mode, and a link to it stays a link. */
export function replaceFile(file: string, content: string | Uint8Array): void {
  attempt("write", file, () => {
    const destination = openDestination(file);
    let succeeded = false;
    try {
      destination.write(bytesOf(content));
      succeeded = true;
    } finally {
      destination.finish(succeeded);
    }
  });
}

/** Turns a failure of the file system into a diagnostic. */
export function attempt<T>(verb: string, file: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Error && "code" in error)) throw error;
    return fail(
      `cannot ${verb} '${file}': ${/^\w+: ([^,]*)/.exec(error.message)?.[1] ?? error.message}${separatorHint(file)}`,
    );
  }
}
