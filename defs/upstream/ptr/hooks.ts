import { ShapedType, withElementType } from "odsgen/runtime";
import type { Hooks } from "../index.js";

export const hooks: Hooks = {
  SpecAttr: { defaultIndex: () => 2 ** 32 - 1 },
  PtrAddOp: {
    inferResultTypes(op) {
      const [base, offset] = [op.base.type, op.offset.type];
      if (!(base instanceof ShapedType)) return [withElementType(offset, base)];
      if (offset instanceof ShapedType && withElementType(offset, base.elementType) !== base)
        throw op.error("needs a base and an offset of one shape");
      return [base];
    },
  },
};
