// A property inside an array or an optional keeps all that its own definition says.
import { expect, it } from "vitest";
import { checkNestedProperties } from "../../fixtures/nested-properties.js";
import { dialect } from "../../support.js";

checkNestedProperties([]);

it.each(["Hex", "ArrayProp<Hex>", 'DefaultValuedProp<Hex, "1">'])(
  "%s needs a hook for a printer of its own",
  async (property) => {
    const { result } = await dialect(`
      def Hex : IntProp<"int32_t"> { let printer = "printHex($_printer, $_storage)"; }
      def Poke : Op<D, "poke"> { let arguments = (ins ${property}:$at); let assemblyFormat = "$at attr-dict"; }`);
    expect(result.gaps.map(({ hook }) => hook)).toEqual(["properties.Hex"]);
  },
);
