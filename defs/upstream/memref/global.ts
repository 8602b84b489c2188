import { sameValue } from "odsgen/hooks";
import { ElementsAttr, MemRefType, RankedTensorType, TypeAttr, UnitAttr } from "odsgen/runtime";
import type { GlobalOp, Hooks } from "../index.js";

/** `type`, `type = uninitialized` or `type = dense<...>` */
export const typeAndInitialValue: Required<NonNullable<Hooks["custom"]>>["GlobalMemrefOpTypeAndInitialValue"] = {
  parse(parser) {
    const { context, offset } = parser;
    const type = parser.parseTypeOf(MemRefType);
    if (!type.hasStaticShape) throw parser.error(`a global needs a static shape, but has '${type}'`, offset);
    const typeAttr = TypeAttr.get(context, { value: type });
    if (!parser.consume("=")) return [typeAttr, undefined];
    if (parser.consumeKeyword("uninitialized")) return [typeAttr, UnitAttr.get(context)];
    const tensor = RankedTensorType.get(context, { shape: type.shape, elementType: type.elementType });
    return [typeAttr, parser.parseAttributeOf(ElementsAttr, tensor)];
  },
  print(printer, _op, type, initialValue) {
    printer.printAttribute(type);
    if (!initialValue) return;
    printer.write(" = ");
    if (initialValue instanceof UnitAttr) printer.write("uninitialized");
    else printer.printAttributeWithoutType(initialValue);
  },
};

export function verifyGlobal(op: GlobalOp): void {
  const { type, initialValue } = op;
  if (!type.hasStaticShape) throw op.error(`needs a static shape, but has '${type}'`);
  if (!initialValue || initialValue instanceof UnitAttr) return;
  if (!(initialValue instanceof ElementsAttr)) throw op.error("needs elements or 'unit' as its initial value");
  if (initialValue.type.elementType !== type.elementType || !sameValue(initialValue.type.shape, type.shape))
    throw op.error(`has the type '${type}', but an initial value of type '${initialValue.type}'`);
}
