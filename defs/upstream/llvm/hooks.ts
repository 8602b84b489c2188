import { doubleDouble, verifyBranchWeights } from "odsgen/hooks";
import { i1 } from "odsgen/runtime";
import { type Hooks, LLVMStructType } from "../index.js";
import { constantRange, expressionArguments, parameters } from "./attributes.js";
import { branchDirectives, indirectBrOp, landingpadOp, switchOp } from "./branches.js";
import { bundlesDirective, verifyBundles } from "./bundles.js";
import { bytecode } from "./bytecode.js";
import { callIntrinsicOp, callOp, invokeOp } from "./calls.js";
import {
  getI1SameShape,
  getVectorBitWidth,
  getVectorNumElements,
  isCompatibleFloatingPointType,
  isCompatibleOuterType,
  isCompatibleVectorType,
  isLoadableType,
  isScalableVectorType,
  supportsMemOps,
} from "./compatibility.js";
import { elementDirectives, extractValueOp, gepOp, insertValueOp, shuffleVectorOp } from "./elements.js";
import { families } from "./families.js";
import { funcOp } from "./function.js";
import { allocaOp, fcmpOp, icmpOp } from "./scalars.js";
import { structType } from "./struct.js";
import { aliasOp, globalOp, linkageDirective } from "./symbols.js";
import { arrayType, functionType, typeDirectives } from "./types.js";

export const hooks: Hooks = {
  dialect: { externalModels: families },
  custom: {
    ...typeDirectives,
    ...branchDirectives,
    ...elementDirectives,
    ExpressionArg: expressionArguments,
    LLVMLinkage: linkageDirective,
    OpBundles: bundlesDirective,
  },
  parameters,
  bytecode,
  traits: { WeightedBranchOpInterface: verifyBranchWeights },
  functions: {
    getI1SameShape,
    getValAndBoolStructType: (type) => LLVMStructType.get(type.context, { body: [type, i1(type.context)] }),
    getVectorNumElements,
    isCompatibleFloatingPointType,
    isCompatibleOuterType,
    isCompatibleVectorType,
    isLoadableType,
    isScalableVectorType,
    vector_extract_getVectorBitWidth: (_op, type) => getVectorBitWidth(type),
    vector_insert_getVectorBitWidth: (_op, type) => getVectorBitWidth(type),
  },
  LLVMArrayType: arrayType,
  LLVMFunctionType: functionType,
  LLVMPPCFP128Type: { format: () => doubleDouble },
  LLVMStructType: structType,
  LLVMTargetExtType: { supportsMemOps },
  ConstantRangeAttr: constantRange,
  AliasOp: aliasOp,
  AllocaOp: allocaOp,
  AssumeOp: { verify: verifyBundles },
  BrOp: { successorOperands: (op) => op.destOperands },
  CallIntrinsicOp: callIntrinsicOp,
  CallOp: callOp,
  CondBrOp: { successorOperands: (op, index) => (index === 0 ? op.trueDestOperands : op.falseDestOperands) },
  ExtractValueOp: extractValueOp,
  FCmpOp: fcmpOp,
  GEPOp: gepOp,
  GlobalOp: globalOp,
  ICmpOp: icmpOp,
  IndirectBrOp: indirectBrOp,
  InsertValueOp: insertValueOp,
  InvokeOp: invokeOp,
  LandingpadOp: landingpadOp,
  LLVMFuncOp: funcOp,
  ShuffleVectorOp: shuffleVectorOp,
  SwitchOp: switchOp,
};
