// The ops that reach into aggregates and vectors, whose types follow from their positions.
import { itemAt, present, type UnresolvedOperand } from "odsgen/hooks";
import { DenseI32ArrayAttr, type Operation, type Type, VectorType } from "odsgen/runtime";
import { type Hooks, LLVMArrayType, LLVMStructType } from "../index.js";
import { isCompatibleVectorType } from "./compatibility.js";

/** Stands among a GEP's constant indices for its next operand. */
const DYNAMIC_INDEX = -(2 ** 31);

function elementOf(type: Type, index: bigint): Type | undefined {
  if (type instanceof LLVMStructType) return type.body[Number(index)];
  return type instanceof LLVMArrayType && index >= 0n && index < type.numElements ? type.elementType : undefined;
}

function elementAt(container: Type, position: Iterable<bigint>, error: (message: string) => Error): Type {
  let type = container;
  for (const index of position) {
    const element = elementOf(type, index);
    if (!element) throw error(`asks for element ${index} of '${type}', which has no such element`);
    type = element;
  }
  return type;
}

function verifyElement(op: Operation, container: Type, position: Iterable<bigint>, given: Type): void {
  const expected = elementAt(container, position, (message) => op.error(message));
  if (given !== expected) throw op.error(`names an element of type '${expected}', but has a value of type '${given}'`);
}

function shuffled(source: VectorType, length: number): VectorType {
  const { context, elementType, scalableDims } = source;
  return VectorType.get(context, { shape: [BigInt(length)], elementType, scalableDims });
}

export const elementDirectives: NonNullable<Hooks["custom"]> = {
  // `%i, 0, %j`
  GEPIndices: {
    parse(parser) {
      const operands: UnresolvedOperand[] = [];
      const indices = parser.parseSeparated(() => {
        if (parser.at("%id")) {
          operands.push(parser.parseOperand());
          return DYNAMIC_INDEX;
        }
        const { offset } = parser;
        const index = parser.parseInteger();
        if (index === DYNAMIC_INDEX) throw parser.error(`the index ${index} can only be given as a value`, offset);
        return index;
      });
      return [operands, DenseI32ArrayAttr.get(parser.context, indices)];
    },
    print(printer, _op, operands, indices) {
      let next = 0;
      printer.printList(indices.values, (index) =>
        index === DYNAMIC_INDEX ? printer.printOperand(itemAt(operands, next++)) : printer.write(`${index}`),
      );
    },
  },
  InsertExtractValueElementType: {
    parse: (parser, container, position) => [
      elementAt(container, present(position).values, (message) => parser.error(`this op ${message}`)),
    ],
    print() {},
  },
  ShuffleType: {
    parse(parser, source, mask) {
      if (!(source instanceof VectorType && isCompatibleVectorType(source)))
        throw parser.error(`cannot shuffle '${source}', which is not one of LLVM's vectors`, parser.nameOffset);
      return [shuffled(source, present(mask).values.length)];
    },
    print() {},
  },
};

export const gepOp: NonNullable<Hooks["GEPOp"]> = {
  verify(op) {
    const count = op.rawConstantIndices.filter((index) => index === DYNAMIC_INDEX).length;
    if (count !== op.dynamicIndices.length)
      throw op.error(`leaves ${count} indices to its operands, but has ${op.dynamicIndices.length} for them`);
  },
  canPrint: (op) => op.rawConstantIndices.length > 0,
};

export const extractValueOp: NonNullable<Hooks["ExtractValueOp"]> = {
  verify: (op) => verifyElement(op, op.container.type, op.position, op.res.type),
};

export const insertValueOp: NonNullable<Hooks["InsertValueOp"]> = {
  verify: (op) => verifyElement(op, op.container.type, op.position, op.value.type),
};

export const shuffleVectorOp: NonNullable<Hooks["ShuffleVectorOp"]> = {
  canPrint: ({ v1, mask, res }) => mask.length > 0 && res.type === shuffled(v1.type, mask.length),
};
