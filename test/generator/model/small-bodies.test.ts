// C++ that is too plain to be worth a hook.
import { parse } from "odsgen/runtime";
import { expect, it } from "vitest";
import { dialect, typeErrors } from "../../support.js";

const STICKER = `
  def Stickered : OpInterface<"Stickered"> {
    let cppNamespace = "::d";
    let methods = [InterfaceMethod<"", "::mlir::StringAttr", "getStickerAttr">,
      InterfaceMethod<"", "void", "setStickerAttr", (ins "::mlir::StringAttr":$sticker)>,
      InterfaceMethod<"", "::mlir::Attribute", "removeStickerAttr">];
  }
  def D_JarOp : Op<D, "jar", [Stickered]> { let arguments = (ins OptionalAttr<StrAttr>:$sticker); }
  def D_CupOp : Op<D, "cup", [Stickered]> {
    let extraClassDeclaration = [{
      ::mlir::StringAttr getStickerAttr() { return {}; }
      void setStickerAttr(::mlir::StringAttr) {}
      ::mlir::Attribute removeStickerAttr() { return nullptr; }
    }];
  }`;

it("lets an interface remove an attribute, and then find it absent", async () => {
  const { ctx, folder, result } = await dialect(STICKER);
  expect(result.gaps).toEqual([]);
  const [jar, cup] = parse(ctx, '"d.jar"() <{sticker = "jam"}> : () -> ()\n"d.cup"() : () -> ()').body.ops;
  cup.setStickerAttr(jar.getStickerAttr());
  expect(cup.getStickerAttr()).toBeUndefined();
  expect(jar.removeStickerAttr().value).toBe("jam");
  expect([jar.getStickerAttr(), jar.removeStickerAttr()]).toEqual([undefined, undefined]);
  expect(typeErrors(folder)).toEqual([]);
}, 60_000);

it.each([`'"'`, String.raw`"\""`])("prints a string parameter that C++ streams between %s", async (mark) => {
  const { reprint, result } = await dialect(`
    def Title : TypeParameter<"std::string", ""> { let printer = [{ $_printer << ${mark} << $_self << ${mark}; }]; }
    def Book : TypeDef<D, "Book"> {
      let mnemonic = "book"; let parameters = (ins Title:$title); let assemblyFormat = "\`<\` $title \`>\`";
    }`);
  expect(result.gaps).toEqual([]);
  const text = String.raw`%0 = "t.x"() : () -> !d.book<"a \22b\22">`;
  expect(reprint(text)).toBe(text);
});
