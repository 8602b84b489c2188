import { caseRegions, itemAt, verifyYieldsResults } from "odsgen/hooks";
import type { Hooks } from "../index.js";
import { expression } from "./expression.js";
import { call, callOpaque, declareFunc, func, returnOp } from "./functions.js";
import {
  mayBeOverloaded,
  verifyAdd,
  verifyAddress,
  verifyApply,
  verifyAssign,
  verifyCCast,
  verifySub,
  verifySubscript,
} from "./operators.js";
import { include, literal, verbatim } from "./source-text.js";
import { doOp, forOp, ifOp, switchOp, yieldOp } from "./statements.js";
import {
  arrayType,
  isFloat,
  isFundamental,
  isIntegral,
  isSupported,
  lvalueType,
  opaqueType,
  pointerType,
} from "./types.js";
import { field, getField, getGlobal, global, typeAndInitialValue, verifyConstant, verifyValue } from "./variables.js";

const operator = { hasSideEffects: mayBeOverloaded };

export const hooks: Hooks = {
  custom: {
    EmitCFieldOpTypeAndInitialValue: typeAndInitialValue,
    EmitCGlobalOpTypeAndInitialValue: typeAndInitialValue,
    SwitchCases: caseRegions,
  },
  functions: {
    isIntegerIndexOrOpaqueType: isIntegral,
    isSupportedEmitCType: isSupported,
    isSupportedFloatType: isFloat,
  },
  traits: {
    CastOpInterface: verifyCCast,
    RegionBranchOpInterface(op) {
      for (const region of op.regions) verifyYieldsResults(op, region);
    },
  },
  ArrayType: arrayType,
  LValueType: lvalueType,
  OpaqueType: opaqueType,
  PointerType: pointerType,
  AddOp: { ...operator, verify: verifyAdd },
  AddressOfOp: { verify: verifyAddress },
  ApplyOp: { verify: verifyApply },
  AssignOp: { verify: verifyAssign },
  BitwiseAndOp: operator,
  BitwiseLeftShiftOp: operator,
  BitwiseNotOp: operator,
  BitwiseOrOp: operator,
  BitwiseRightShiftOp: operator,
  BitwiseXorOp: operator,
  CallOp: call,
  CallOpaqueOp: callOpaque,
  CmpOp: operator,
  ConstantOp: {
    verify: verifyConstant,
    hasSideEffects: (op) => !isFundamental(itemAt(op.results, 0).type),
    fold: (op) => op.value,
  },
  DeclareFuncOp: declareFunc,
  DereferenceOp: { verify: verifyAddress },
  DivOp: operator,
  DoOp: doOp,
  ExpressionOp: expression,
  FieldOp: field,
  ForOp: forOp,
  FuncOp: func,
  GetFieldOp: getField,
  GetGlobalOp: getGlobal,
  GlobalOp: global,
  IfOp: ifOp,
  IncludeOp: include,
  LiteralOp: literal,
  LogicalAndOp: operator,
  LogicalNotOp: operator,
  LogicalOrOp: operator,
  MulOp: operator,
  RemOp: operator,
  ReturnOp: returnOp,
  SubOp: { ...operator, verify: verifySub },
  SubscriptOp: { verify: verifySubscript },
  SwitchOp: switchOp,
  UnaryMinusOp: operator,
  UnaryPlusOp: operator,
  VariableOp: { verify: verifyValue },
  VerbatimOp: verbatim,
  YieldOp: yieldOp,
};
