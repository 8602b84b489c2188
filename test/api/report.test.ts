// Tests the reporter. CI compares the reports themselves, with `npm run api:check`.
import { expect, it } from "vitest";
import { scratch } from "../support.js";
import { entryPointsOf } from "./declarations.mjs";
import { renderReports } from "./render.mjs";

it("a report has signatures, deprecations and the types that they reach, and nothing private", () => {
  const folder = scratch({
    "package.json": JSON.stringify({
      name: "p",
      type: "module",
      exports: { ".": { types: "./a.d.ts" }, "./b": { types: "./b.d.ts" }, "./package.json": "./package.json" },
    }),
    "a.d.ts": `export { type Box } from "./box.js";
      export { /** @deprecated Import it from p/b. */ moved } from "./b.js";
      /** @deprecated Say moved. */
      export { moved as older } from "./b.js";`,
    "b.d.ts": `/** Prose. */ export declare function moved(a: [1, 2]): import("./box.js").Box;`,
    "box.d.ts": `type Size = 1 | 2; type Secret = 3;
      export declare class Box<T extends { a: 1 } = never> {
        /** @deprecated Ask \n * for the size. */ width: number;
        private secret: Secret;
        size(): Size;
        static of(): Box;
      }`,
  });
  const reports = renderReports(entryPointsOf(folder));
  expect([...reports.keys()]).toEqual(["p", "p/b"]);
  expect(reports.get("p/b")).toContain("\nexport function moved(a: [1, 2]): Box;\n");
  expect(reports.get("p")).toMatchInlineSnapshot(`
    "// The API of "p". Written by \`npm run api\`.

    // ---- Exports

    class Box<T extends {
      a: 1;
    } = never> {
      static of(): Box;
      size(): Size;
      /** @deprecated Ask for the size. */
      width: number;
    }
    export type { Box };

    // ---- Exports that another entry point describes

    /** @deprecated Import it from p/b. */
    export { moved } from "p/b";
    /** @deprecated Say moved. */
    export { moved as older } from "p/b";

    // ---- Not exported, but part of these signatures

    type Size = 1 | 2;
    "
  `);
});
