import { verifyBranchWeights } from "odsgen/hooks";
import type { Hooks } from "../index.js";
import { switchCases } from "../shared/switch-cases.js";

export const hooks: Hooks = {
  custom: { SwitchOpCases: switchCases },
  traits: { WeightedBranchOpInterface: verifyBranchWeights },
  BranchOp: { successorOperands: (op) => op.destOperands },
  CondBranchOp: { successorOperands: (op, index) => (index === 0 ? op.trueDestOperands : op.falseDestOperands) },
  SwitchOp: {
    successorOperands: (op, index) => (index === 0 ? op.defaultOperands : op.caseOperands[index - 1]),
    verify(op) {
      const { caseValues, caseDestinations, caseOperands, flag } = op;
      if (caseValues && caseValues.type.elementType !== flag.type)
        throw op.error(`has a flag of type '${flag.type}', but cases of type '${caseValues.type.elementType}'`);
      const count = Number(caseValues?.type.numElements ?? 0n);
      if (count !== caseDestinations.length || caseOperands.length < count)
        throw op.error(
          `needs as many case values, destinations and operand groups, but has ${count}, ${caseDestinations.length} and ${caseOperands.length}`,
        );
    },
  },
};
