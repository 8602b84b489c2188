// --upstream with the headers of another release, which a changed copy of MLIR 22's stands for.
import { expect, it } from "vitest";
import { readRecords } from "../../generator/load.js";
import { Headers } from "../../generator/release/headers.js";
import { digestOfHeaders } from "../../generator/release/reference.js";
import { ParseCache } from "../../generator/tablegen/index.js";
import { upstreamDialect, upstreamNames } from "../../generator/upstream.js";
import { includeDir } from "./mlir.js";

// `npx vitest run --project conformance releases --update` records them.
it("knows the digests of the release that the hooks are written for", async () => {
  const cache = new ParseCache();
  const load = (file) => readRecords(file, { includeDirs: [includeDir] }, () => {}, cache);
  const digests = upstreamNames().map((name) => [name, digestOfHeaders(upstreamDialect(name).entries.map(load))]);
  const { version, dialectNames } = new Headers(includeDir);
  expect(dialectNames.toSorted()).toEqual(upstreamNames());
  await expect(
    `${JSON.stringify({ version, digests: Object.fromEntries(digests) }, undefined, 2)}\n`,
  ).toMatchFileSnapshot("../../defs/upstream/release.json");
});
