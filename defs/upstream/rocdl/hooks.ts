import { itemAt, type OpHooks, parseColonType, printColonType, sameValue } from "odsgen/hooks";
import { type Context, i32, type Operation, type Type, typesOf, VectorType } from "odsgen/runtime";
import { LLVMStructType } from "../../llvm/index.js";
import {
  isCompatibleFloatingPointType,
  isCompatibleOuterType,
  isCompatibleVectorType,
} from "../../llvm/provided/compatibility.js";
import { type Hooks, ROCDLTargetAttr } from "../index.js";

/** A buffer's descriptor, two offsets, and flags. */
function addressTypes(context: Context): Type[] {
  const word = i32(context);
  return [VectorType.get(context, { shape: [4n], elementType: word }), word, word, word];
}

/** `%data, %buffer, %offset, %offset, %flags : type`, where a load has no data and the type is its result's. */
function rawBufferAccess({ loads = false } = {}): OpHooks<Operation> {
  return {
    parse(parser, state) {
      const operands = parser.parseOperands();
      const type = parseColonType(parser);
      parser.addOperands(state, operands, [...(loads ? [] : [type]), ...addressTypes(parser.context)]);
      if (loads) state.resultTypes.push(type);
    },
    print(op, printer) {
      printer.write(" ");
      printer.printOperands(op.operands);
      printColonType(printer, itemAt(loads ? op.results : op.operands, 0).type);
    },
    canPrint: (op) => op.attributes.size === 0 && sameValue(typesOf(op.operands.slice(-4)), addressTypes(op.context)),
  };
}

export const hooks: Hooks = {
  dialect: { externalModels: { TargetAttrInterface: (attr) => attr instanceof ROCDLTargetAttr } },
  functions: {
    isCompatibleOuterType,
    isCompatibleVectorType,
    isCompatibleFloatingPointType,
    buildMlirLLVMLLVMStructTypeGetLiteralGetContextBuilderGetIntegerType32BuilderGetIntegerType32: (context) =>
      LLVMStructType.get(context, { body: [i32(context), i32(context)] }),
  },
  RawBufferLoadOp: rawBufferAccess({ loads: true }),
  RawBufferStoreOp: rawBufferAccess(),
  RawBufferAtomicFAddOp: rawBufferAccess(),
  RawBufferAtomicFMaxOp: rawBufferAccess(),
  RawBufferAtomicSMaxOp: rawBufferAccess(),
  RawBufferAtomicUMinOp: rawBufferAccess(),
};
