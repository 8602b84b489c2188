import { functionSyntax, verifyTypesMatch } from "odsgen/hooks";
import type { Operation, SymbolTables, Value } from "odsgen/runtime";
import {
  ExternAttr,
  FuncOp,
  type GlobalLoadConstOp,
  type GlobalLoadOp,
  GlobalOp,
  type Hooks,
  SubgraphOp,
} from "../index.js";
import { directives } from "./directives.js";

type GlobalUser = Operation & Pick<GlobalLoadOp, "global">;

/** The global that an op reads or writes as `value`. With `outward`, any symbol table around the op may hold it. */
function findGlobal(op: GlobalUser, value: Value, symbols: SymbolTables, { outward = false } = {}): GlobalOp {
  for (let scope = op.parentOp; scope; scope = outward ? scope.parentOp : undefined) {
    const found = symbols.lookupFrom(scope, op.global);
    if (!(found instanceof GlobalOp)) continue;
    if (found.type !== value.type) throw op.error(`uses ${op.global} as '${value.type}', but it is '${found.type}'`);
    return found;
  }
  throw op.error(`refers to ${op.global}, which is not a global`);
}

function verifyWritable(op: GlobalUser, global: GlobalOp): void {
  if (!global.isMutable) throw op.error(`stores to ${op.global}, which is not mutable`);
}

function nameAfterGlobal(op: GlobalLoadOp | GlobalLoadConstOp, setName: (result: Value, name: string) => void): void {
  setName(op.result, op.global.nestedReferences.at(-1) ?? op.global.rootReference);
}

function verifyReturned(op: Operation): void {
  const parent = op.parentOp;
  if (parent instanceof FuncOp || parent instanceof SubgraphOp)
    verifyTypesMatch(op, "operand", op.operands, parent.functionType.results, `the results of @${parent.symName}`);
}

export const hooks: Hooks = {
  custom: directives,
  ExternAttr: {
    parse(parser, type) {
      // MLIR's manual writes `extern<type>`, though MLIR reads nothing from the brackets.
      const { offset } = parser;
      if (parser.at("<")) {
        parser.parseList("<", () => parser.parseType());
        parser.warn("this type is ignored; write '#ml_program.extern : type'", offset);
      }
      return ExternAttr.get(parser.context, { type });
    },
    alias: () => "extern",
  },
  FuncOp: { ...functionSyntax(), isDeclaration: (op) => op.body.isEmpty, isGraphRegion: () => false },
  SubgraphOp: { ...functionSyntax(), isDeclaration: (op) => op.body.isEmpty },
  GlobalOp: {
    verify(op) {
      if (!op.isMutable && !op.value) throw op.error("is not mutable, and so needs an initial value");
    },
  },
  GlobalLoadOp: {
    verifySymbolUses: (op, symbols) => void findGlobal(op, op.result, symbols, { outward: true }),
    nameResults: nameAfterGlobal,
  },
  GlobalLoadConstOp: {
    verifySymbolUses(op, symbols) {
      if (findGlobal(op, op.result, symbols).isMutable)
        throw op.error(`loads ${op.global} as a constant, but it is mutable`);
    },
    nameResults: nameAfterGlobal,
  },
  GlobalLoadGraphOp: { verifySymbolUses: (op, symbols) => void findGlobal(op, op.result, symbols) },
  GlobalStoreOp: {
    verifySymbolUses: (op, symbols) => verifyWritable(op, findGlobal(op, op.value, symbols, { outward: true })),
  },
  GlobalStoreGraphOp: { verifySymbolUses: (op, symbols) => verifyWritable(op, findGlobal(op, op.value, symbols)) },
  OutputOp: { verify: verifyReturned },
  ReturnOp: { verify: verifyReturned },
};
