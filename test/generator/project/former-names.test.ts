import { expect, it } from "vitest";
import { underTodaysNames } from "../../../generator/project/release/former-names.js";
import { load } from "../tablegen/programs.js";

it("reads the classes and fields of older ODS under today's names", () => {
  const records = underTodaysNames(
    load(`class TypeConstraint<string c> { string cppClassName = c; }
      def AnyType : TypeConstraint<"::t::Any">;
      class EnumAttrCaseInfo;
      class EnumAttrInfo { string underlyingType = "uint16_t"; list<EnumAttrCaseInfo> enumerants = [EnumAttrCaseInfo<>]; }
      class BitEnumAttr : EnumAttrInfo;
      def Flags : BitEnumAttr;
      def ins;
      def User { dag arguments = (ins AnyType:$x); }`),
  );
  const [flags] = records.derivedFrom("EnumInfo");
  expect([flags.isA("BitEnumBase"), flags.get("bitwidth"), flags.get("enumerants")[0].isA("EnumCase")]).toEqual([
    true,
    16n,
    true,
  ]);
  const type = records.defs.get("User").get("arguments").args[0].value;
  expect(type).toBe(records.defs.get("AnyType"));
  expect(type.get("cppType")).toBe("::t::Any");
});

it("leaves today's records as they are", () => {
  const records = load(
    'class EnumInfo; class EnumAttrInfo : EnumInfo; def E : EnumAttrInfo; def AnyType { string cppType = ""; }',
  );
  expect(underTodaysNames(records)).toBe(records);
});
