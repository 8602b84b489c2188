import { dynamicIndexList, parseDimensionList } from "odsgen/hooks";
import { type Attribute, DYNAMIC, i32, integerAttr, MemRefType, StridedLayoutAttr } from "odsgen/runtime";
import { AddressSpaceAttr, type FatRawBufferCastOp, type Hooks } from "../index.js";

/** The source's layout with no offset, which is no layout at all if the rows lie end to end. */
function layoutFromStart(op: FatRawBufferCastOp, { shape, layout }: MemRefType): Attribute | undefined {
  if (!layout) return undefined;
  if (!(layout instanceof StridedLayoutAttr)) throw op.error("can reset the offset only of a strided layout");
  const { strides } = layout;
  const isDense = strides.every((stride, index) => {
    const inner = shape.slice(index + 1);
    return !inner.includes(DYNAMIC) && stride === inner.reduce((product, size) => product * size, 1n);
  });
  return isDense ? undefined : StridedLayoutAttr.get(op.context, { strides });
}

export const hooks: Hooks = {
  custom: {
    DynamicIndexList: dynamicIndexList,
    MNKDimensionList: {
      parse(parser) {
        const { offset } = parser;
        const sizes = parseDimensionList(parser);
        const [m, n, k] = sizes;
        if (m === undefined || n === undefined || k === undefined || sizes.length > 3 || sizes.includes(DYNAMIC))
          throw parser.error("expected three sizes, as in 16x16x4", offset);
        const type = i32(parser.context);
        return [integerAttr(type, m), integerAttr(type, n), integerAttr(type, k)];
      },
      print: (printer, _op, m, n, k) => printer.printDimensions([m.value, n.value, k.value]),
    },
  },
  FatRawBufferCastOp: {
    inferResultTypes(op) {
      const {
        context,
        source: { type },
      } = op;
      const layout = op.resetOffset ? layoutFromStart(op, type) : type.layout;
      const memorySpace = AddressSpaceAttr.get(context, { value: "fat_raw_buffer" });
      return [MemRefType.get(context, { shape: type.shape, elementType: type.elementType, layout, memorySpace })];
    },
  },
};
