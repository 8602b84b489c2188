import path from "node:path";
import { describe, expect, it } from "vitest";
import { dialect, refusal, typeErrors } from "../../support.js";

it("compiles whatever a class or a hook would be called", async () => {
  const { folder } = await dialect(`
    def constructor : Op<D, "a">;
    def toString : Op<D, "b">;
    def bytecode : Op<D, "c">;
    def Digit : AttrDef<D, "Digit"> { let mnemonic = "digit"; let parameters = (ins "0":$n); let assemblyFormat = "$n"; }`);
  expect(typeErrors(path.join(folder, "out"))).toEqual([]);
});

describe("an attribute that a dialect with hand-written dispatch does not declare", () => {
  const definitions = `
    def E : Dialect { let name = "e"; let cppNamespace = "::e"; }
    def Known : AttrDef<E, "Known"> {
      let mnemonic = "known";
      let parameters = (ins ArrayRefParameter<"int">:$items);
      let assemblyFormat = "\`<\` $items \`>\`";
    }
    def UseOp : Op<D, "use", [PredOpTrait<"has items", CPred<"!$known.getItems().empty()">>]> {
      let arguments = (ins Known:$known);
    }
    def ShowOp : Op<D, "show"> { let arguments = (ins Known:$known); let assemblyFormat = "$known attr-dict"; }`;

  it("makes its op print in the generic form", async () => {
    const { reprint } = await dialect(definitions);
    const text = '"d.show"() <{known = #e.other<1>}> : () -> ()';
    expect([reprint(text.replace("other", "known")), reprint(text)]).toEqual(["d.show <1>", text]);
  });

  it("gets a diagnostic where a check needs its parameters", async () => {
    const { reprint } = await dialect(definitions);
    expect(reprint('"d.use"() <{known = #e.known<1>}> : () -> ()')).toContain("#e.known<1>");
    expect(refusal(() => reprint('"d.use"() <{known = #e.other<1>}> : () -> ()'))).toBe(
      "1:1: 'd.use' op cannot be verified, since its dialect cannot read '#e.other<1>'",
    );
  });
});

it("asks for a hook where a parameter's constraint does not translate", async () => {
  const { folder, result } = await dialect(`
    def Lucky : Type<CPred<"switch ($_self)">, "lucky">;
    def Box : TypeDef<D, "Box"> { let mnemonic = "box"; let parameters = (ins Lucky:$item); let assemblyFormat = "$item"; }`);
  expect(result.gaps.map(({ hook }) => hook)).toEqual(["predicates.lucky"]);
  expect(typeErrors(path.join(folder, "out"))).toEqual([]);
});
