// Hand-written default bodies for MLIR's interface methods whose C++ calls into its library.
import { type Code, runtimeValue } from "../../support/code.js";

type Body = (...parameters: readonly string[]) => Code;

const StringAttr = runtimeValue("StringAttr");
const visibility = `${runtimeValue("dynCast")}(this.getAttribute("sym_visibility"), ${StringAttr})?.value`;
const setVisibility =
  (value: string): Body =>
  () =>
    `this.setAttribute("sym_visibility", ${StringAttr}.get(context, { value: "${value}" }));`;

/** Keyed by the C++ names of the interface and the method. */
export const STANDARD_METHODS: Readonly<Record<string, Body | undefined>> = {
  "mlir::SymbolOpInterface.getNameAttr": () =>
    `return ${runtimeValue("cast")}(this.getAttribute("sym_name"), ${StringAttr});`,
  "mlir::SymbolOpInterface.setName": (name) => `this.setAttribute("sym_name", ${name});`,
  "mlir::SymbolOpInterface.isPublic": () => `return (${visibility} ?? "public") === "public";`,
  "mlir::SymbolOpInterface.isPrivate": () => `return ${visibility} === "private";`,
  "mlir::SymbolOpInterface.isNested": () => `return ${visibility} === "nested";`,
  "mlir::SymbolOpInterface.setPublic": () => 'this.setAttribute("sym_visibility", undefined);',
  "mlir::SymbolOpInterface.setPrivate": setVisibility("private"),
  "mlir::SymbolOpInterface.setNested": setVisibility("nested"),
  "mlir::SymbolOpInterface.canDiscardOnUseEmpty": () => "return !this.isPublic();",
  "mlir::SymbolOpInterface.symbolKnownUseEmpty": (from) =>
    `return ${runtimeValue("symbolUsers")}(this, ${from}).length === 0;`,
  "mlir::SymbolOpInterface.replaceAllSymbolUses": (name, from) =>
    `return ${runtimeValue("replaceSymbolUses")}(this, ${name}.value, ${from});`,
};
