import { createHash } from "node:crypto";

export function digest(...texts: readonly string[]): string {
  return createHash("sha1").update(JSON.stringify(texts)).digest("base64url");
}
