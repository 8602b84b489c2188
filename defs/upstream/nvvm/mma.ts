// `A[%a, ...] B[...] C[...] more[...] {attributes} : (a, b, c) -> result`
import { itemAt, type OpHooks, operandSegment } from "odsgen/hooks";
import {
  type Context,
  DenseI32ArrayAttr,
  f16,
  f32,
  f64,
  i16,
  i32,
  type Operation,
  type Type,
  typesOf,
  UnitAttr,
  VectorType,
} from "odsgen/runtime";
import { type Hooks, MMATypesAttr } from "../index.js";

/** Operands of fixed types after the three matrices. */
type Extra = readonly [keyword: string, types: readonly ((context: Context) => Type)[]];

const MATRICES = ["A", "B", "C"];
const PTX_TYPES = ["multiplicandAPtxType", "multiplicandBPtxType"];
const SPARSITY: readonly Extra[] = [
  ["sparseMetadata", [i32]],
  ["selector", [i32]],
];
const SCALES: readonly Extra[] = [
  ["scaleA", [i32, i16, i16]],
  ["scaleB", [i32, i16, i16]],
];

/** The PTX element type that follows from the type of a matrix's registers. None follows from an integer type. */
function impliedPtxType(type: Type): MMATypesAttr | undefined {
  const { context } = type;
  const isHalf = type === f16(context) || type === VectorType.get(context, { shape: [2n], elementType: f16(context) });
  const value = isHalf ? "f16" : type === f32(context) ? "tf32" : type === f64(context) ? "f64" : undefined;
  return value && MMATypesAttr.get(context, { value });
}

const matricesOf = (op: Operation) => MATRICES.map((_, index) => operandSegment(op, index));

function mma(extras: readonly Extra[], { padding = "", impliedFlag = "" } = {}): OpHooks<Operation> {
  return {
    parse(parser, state) {
      const { context } = parser;
      const groups = [...MATRICES, ...extras.map(([keyword]) => keyword)].map((keyword) => {
        parser.expectKeyword(keyword);
        return parser.parseList("[", () => parser.parseOperand());
      });
      parser.parseAttrDict(state);
      parser.expect(":");
      const { offset } = parser;
      const { inputs, results } = parser.parseFunctionType();
      if (inputs.length !== MATRICES.length) throw parser.error("expected one type for each of A, B and C", offset);
      const types = [...inputs, ...extras.map(([, builders]) => builders.map((build) => build(context)))];
      for (const [index, group] of groups.entries()) parser.addOperands(state, group, itemAt(types, index));
      const sizes = groups.flatMap((group, index) => (index < MATRICES.length ? [group.length] : group.map(() => 1)));
      state.setProperty("operandSegmentSizes", DenseI32ArrayAttr.get(context, sizes));
      for (const [index, name] of PTX_TYPES.entries()) {
        const ptxType = state.getProperty(name) ?? impliedPtxType(itemAt(inputs, index));
        if (!ptxType)
          throw parser.error(
            `'${name}' must be given, as it does not follow from '${inputs[index]}'`,
            parser.nameOffset,
          );
        state.setProperty(name, ptxType);
      }
      if (impliedFlag) state.setProperty(impliedFlag, UnitAttr.get(context));
      state.addResultTypes(results);
    },
    print(op, printer) {
      const matrices = matricesOf(op);
      const rest = op.operands.slice(matrices.flat().length);
      const groups = [
        ...MATRICES.map((keyword, index) => [keyword, itemAt(matrices, index)] as const),
        ...extras.map(([keyword, { length }]) => [keyword, rest.splice(0, length)] as const),
      ];
      for (const [keyword, values] of groups) {
        printer.write(` ${keyword}[`);
        printer.printOperands(values);
        printer.write(`]${padding}`);
      }
      const types = matrices.map((matrix) => itemAt(matrix, 0).type);
      const implied = PTX_TYPES.filter((name, index) => op.getProperty(name) === impliedPtxType(itemAt(types, index)));
      printer.printAttrDict(op, ["operandSegmentSizes", ...implied]);
      printer.write(" : ");
      printer.printFunctionalType(types, typesOf(op.results));
    },
    canPrint: (op) =>
      matricesOf(op).every((values) => new Set(typesOf(values)).size === 1) &&
      [...PTX_TYPES, impliedFlag].every((name) => !name || op.getProperty(name)),
  };
}

export const mmaOps: Hooks = {
  MmaOp: mma([], { padding: " " }),
  MmaSpOp: mma(SPARSITY),
  MmaBlockScaleOp: mma(SCALES),
  MmaSpBlockScaleOp: mma([...SPARSITY, ...SCALES], { impliedFlag: "orderedMetadata" }),
};
