// Changing the parameters of a definition that cannot be edited.
import { expect, it } from "vitest";
import { dialect } from "../../support.js";

const BOX = `
  def Box : TypeDef<D, "Box"> { let mnemonic = "box"; let parameters = (ins "Opaque":$size); let hasCustomAssemblyFormat = 1; }`;

it("replaces one parameter, and adds others after it", async () => {
  const { BoxType, ctx } = await dialect(`${BOX}
    def : ParameterOverride<Box, "size", DefaultValuedParameter<"unsigned", "4">>;
    def : ExtraParameters<Box, (ins DefaultValuedParameter<"bool", "false">:$packed, "::llvm::StringRef":$label)>;`);
  const box = BoxType.get(ctx, { label: "a" });
  expect(box.parameterValues).toEqual([4, false, "a"]);
  expect(BoxType.get(ctx, { size: 4, packed: false, label: "a" })).toBe(box);
  expect(BoxType.get(ctx, { packed: true, label: "a" })).not.toBe(box);
});

it("refuses an extra parameter with a name that is taken", async () => {
  await expect(dialect(`${BOX} def : ExtraParameters<Box, (ins "bool":$size)>;`)).rejects.toThrow(
    "parameter 'size' of 'Box' has the name of another",
  );
});
