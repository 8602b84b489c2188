import { existsSync } from "node:fs";
import path from "node:path";
import { describeLocation, generate } from "odsgen";
import { expect, it } from "vitest";
import { HEADER, scratch } from "../../support.js";

function check(definitions, files = {}) {
  const folder = scratch({ "D.td": `${HEADER} include "odsgen/TypeScript.td"${definitions}`, ...files });
  const out = path.join(folder, "out");
  const hooks = files["h/hooks.ts"] && { d: path.join(folder, "h") };
  try {
    generate({ files: [path.join(folder, "D.td")], out, hooks, typecheck: true });
    return "passes";
  } catch (error) {
    expect(existsSync(out)).toBe(false);
    return error.diagnostics
      .map(({ location, message }) => `${path.relative(folder, describeLocation(location))} ${message.split(":")[0]}`)
      .sort();
  }
}

it("names the place of each error in a snippet or a hook, and writes nothing", () => {
  const definitions = `
def Wide : Type<TSPred<"$_self instanceof IntegerType && $_self.widht > 3">, "wide">;
def AOp : Op<D, "a", [TSMembers<[{
  get twice(): number {
    return this.a.type + "x" - 1;
  }
}]>]> { let arguments = (ins Wide:$a, Wide:$b); }
def TagType : TypeDef<D, "Tag"> { let mnemonic = "tag"; let hasCustomAssemblyFormat = 1;
  let parameters = (ins TSParameter<"Shde">:$shade, TSDefaultValuedParameter<"string", "\\"a\\".nope()">:$b); }
def : TSImport<D, "./absent.js", ["gone"]>;
def BOp : Op<D, "b"> { let arguments = (ins Type<TSPred<"gone($_self)">, "gone">:$a); }
`;
  expect(check(definitions, { "h/hooks.ts": 'export const hooks = {};\nexport const n: number = "";' })).toEqual([
    "D.td:10:20 TS2307",
    "D.td:2:65 TS2551",
    "D.td:5:12 TS2362",
    "D.td:9:38 TS2304",
    "D.td:9:95 TS2339",
    "h/hooks.ts:2:14 TS2322",
  ]);
});

it("names a syntax error", () => {
  expect(check('\ndef AOp : Op<D, "a"> { let arguments = (ins Type<TSPred<"$_self === === 1">, "odd">:$a); }')).toEqual(
    ["D.td:2:69 TS1109"],
  );
});

it("passes what is right", () => {
  expect(
    check(
      '\ndef AOp : Op<D, "a"> { let arguments = (ins Type<TSPred<"new TextEncoder().encode(`${$_self}`).length > 3">, "long">:$a); }',
    ),
  ).toBe("passes");
});

it("names an error although a definition holds a very long text", () => {
  const definitions = `
def AOp : Op<D, "a"> { let arguments = (ins Type<TSPred<"$_self.nope > 1">, "odd">:$a);
  let description = [{${"word; ".repeat(4000)}}]; }`;
  expect(check(definitions)).toEqual(["D.td:2:65 TS2339"]);
});
