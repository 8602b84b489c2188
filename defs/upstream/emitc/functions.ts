import { functionSyntax, type OpHooks, verifyTypesMatch } from "odsgen/hooks";
import { ArrayAttr, type Attribute, FloatAttr, IndexType, IntegerAttr, TypeAttr } from "odsgen/runtime";
import {
  ArrayType,
  type CallOp,
  type CallOpaqueOp,
  type DeclareFuncOp,
  FuncOp,
  LValueType,
  OpaqueAttr,
  type ReturnOp,
} from "../index.js";
import { findSymbol } from "./symbols.js";

export const func: OpHooks<FuncOp> = {
  ...functionSyntax(),
  verify(op) {
    const { inputs, results } = op.functionType;
    if (inputs.some((type) => type instanceof LValueType)) throw op.error("cannot take an lvalue");
    if (results.length > 1) throw op.error(`can have one result at most, but has ${results.length}`);
    if (results[0] instanceof ArrayType) throw op.error("cannot return an array");
  },
};

export const declareFunc: OpHooks<DeclareFuncOp> = {
  verifySymbolUses(op, symbols) {
    findSymbol(op, op.symName, FuncOp, symbols);
  },
};

export const returnOp: OpHooks<ReturnOp> = {
  verify(op) {
    const parent = op.parentOp;
    if (parent instanceof FuncOp)
      verifyTypesMatch(op, "operand", op.operands, parent.functionType.results, `the results of @${parent.symName}`);
  },
};

export const call: OpHooks<CallOp> = {
  verifySymbolUses(op, symbols) {
    const { inputs, results } = findSymbol(op, op.callee, FuncOp, symbols).functionType;
    verifyTypesMatch(op, "operand", op.operands, inputs, `the arguments of @${op.callee}`);
    verifyTypesMatch(op, "result", op.results, results, `the results of @${op.callee}`);
  },
};

/** An index among the arguments stands for the operand at that place. */
function verifyArgument(op: CallOpaqueOp, argument: Attribute): void {
  if (argument instanceof ArrayAttr) throw op.error(`cannot pass ${argument}, a list that has no type`);
  if (!(argument instanceof IntegerAttr && argument.type instanceof IndexType)) return;
  if (argument.value < 0n || argument.value >= op.operands.length)
    throw op.error(`passes operand #${argument.value}, which it does not have`);
}

export const callOpaque: OpHooks<CallOpaqueOp> = {
  verify(op) {
    if (op.callee === "") throw op.error("needs the name of a function");
    for (const argument of op.args?.value ?? []) verifyArgument(op, argument);
    for (const argument of op.templateArgs?.value ?? []) {
      if (![TypeAttr, IntegerAttr, FloatAttr, OpaqueAttr].some((kind) => argument instanceof kind))
        throw op.error(`needs types, numbers or opaque values as template arguments, but has ${argument}`);
    }
    if (op.results.some(({ type }) => type instanceof ArrayType)) throw op.error("cannot return an array");
  },
};
