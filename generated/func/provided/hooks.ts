// Copied here by odsgen. Do not edit: the next run replaces it.
import { functionSyntax, itemAt, verifyTypesMatch } from "odsgen/hooks";
import type { Operation, SymbolTables } from "odsgen/runtime";
import { FuncOp, type Hooks } from "../index.js";

function findFunction(user: Operation, name: string, symbols: SymbolTables): FuncOp {
  const found = symbols.lookupFrom(user, name);
  if (found instanceof FuncOp) return found;
  throw user.error(
    found
      ? `refers to @${name}, which is a '${found.name}' and not a function`
      : `refers to @${name}, which is not defined`,
  );
}

export const hooks: Hooks = {
  FuncOp: { ...functionSyntax(), isDeclaration: (op) => op.body.isEmpty },
  ReturnOp: {
    verify(op) {
      const parent = op.parentOp;
      if (parent instanceof FuncOp)
        verifyTypesMatch(op, "operand", op.operands, parent.functionType.results, `the results of @${parent.symName}`);
    },
  },
  CallOp: {
    verifySymbolUses(op, symbols) {
      const { inputs, results } = findFunction(op, op.callee, symbols).functionType;
      verifyTypesMatch(op, "operand", op.operands, inputs, `the arguments of @${op.callee}`);
      verifyTypesMatch(op, "result", op.results, results, `the results of @${op.callee}`);
    },
  },
  ConstantOp: {
    verifySymbolUses(op, symbols) {
      const { functionType } = findFunction(op, op.value, symbols);
      const { type } = itemAt(op.results, 0);
      if (functionType !== type) throw op.error(`has type '${type}', but @${op.value} has '${functionType}'`);
    },
    nameResults: (op, setName) => setName(itemAt(op.results, 0), "f"),
    fold: (op) => op.valueAttr,
  },
};
