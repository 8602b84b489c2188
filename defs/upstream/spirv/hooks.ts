import { i1, withElementType } from "odsgen/runtime";
import { type Hooks, ImageOperands, ImageOperandsAttr, TargetEnvAttr } from "../index.js";
import { switchCases } from "../shared/switch-cases.js";
import { controlOps } from "./control.js";
import { globalOps } from "./globals.js";
import { memoryOps } from "./memory.js";
import { structType } from "./struct.js";
import { structureOps } from "./structure.js";
import { targetEnv } from "./target.js";
import { types } from "./types.js";
import { valueOps } from "./values.js";

export const hooks: Hooks = {
  dialect: { externalModels: { TargetAttrInterface: (attr) => attr instanceof TargetEnvAttr } },
  ...types,
  ...structureOps,
  ...globalOps,
  ...controlOps,
  ...memoryOps,
  ...valueOps,
  StructType: structType,
  TargetEnvAttr: targetEnv,
  functions: {
    getUnaryOpResultType: (type) => withElementType(type, i1(type.context)),
    isDirectInModuleLikeOp: (op) => op?.hasTrait("SymbolTable") ?? false,
  },
  custom: {
    SwitchOpCases: switchCases,
    ImageOperands: {
      parse(parser) {
        if (!parser.consume("[")) return [undefined];
        const value = ImageOperands.parseKeyword(parser);
        parser.expect("]");
        return [ImageOperandsAttr.get(parser.context, { value })];
      },
      print(printer, _op, operands) {
        if (operands) printer.write(`["${ImageOperands.stringify(operands.value)}"]`);
      },
    },
  },
};
