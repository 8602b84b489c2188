import {
  type OperationState,
  type OpParser,
  type OpPrinter,
  parseColonType,
  printColonType,
  type UnresolvedOperand,
} from "odsgen/hooks";
import { cast, IntegerAttr, i32, type Operation, type Type, type Value, VectorType } from "odsgen/runtime";
import { type Hooks, MemoryAccess, MemoryAccessAttr, PointerType, StorageClass, StorageClassAttr } from "../index.js";
import { parseVariableDecorations, printVariableDecorations } from "./decorations.js";

interface Pointer {
  readonly storageClass: StorageClass;
  readonly operand: UnresolvedOperand;
}

/** `"Function" %pointer` */
const parsePointer = (parser: OpParser): Pointer => ({
  storageClass: StorageClass.parse(parser),
  operand: parser.parseOperand(),
});

function addPointer(parser: OpParser, state: OperationState, { storageClass, operand }: Pointer, to: Type): void {
  parser.addOperand(state, operand, PointerType.get(parser.context, { pointeeType: to, storageClass }));
}

const typeOf = (pointer: Value): PointerType => cast(pointer.type, PointerType);

const pointerText = (printer: OpPrinter, pointer: Value): string =>
  ` "${typeOf(pointer).storageClass}" ${printer.nameOf(pointer)}`;

/** `["Volatile|Aligned", 4]`, if it is there. `prefix` starts the names of its two attributes. */
function parseAccess(parser: OpParser, state: OperationState, prefix = ""): void {
  if (!parser.consume("[")) return;
  const value = MemoryAccess.parseKeyword(parser);
  state.setProperty(`${prefix}memory_access`, MemoryAccessAttr.get(parser.context, { value }));
  if (value.includes("Aligned")) {
    parser.expect(",");
    state.setProperty(`${prefix}alignment`, parser.parseAttributeOf(IntegerAttr, i32(parser.context)));
  }
  parser.expect("]");
}

function accessText(op: Operation, prefix = ""): string {
  const [access, alignment] = [op.getProperty(`${prefix}memory_access`), op.getProperty(`${prefix}alignment`)];
  if (!(access instanceof MemoryAccessAttr)) return "";
  return ` ["${MemoryAccess.stringify(access.value)}"${alignment instanceof IntegerAttr ? `, ${alignment.value}` : ""}]`;
}

function verifyAccess(op: Operation, prefix = ""): void {
  const access = op.getProperty(`${prefix}memory_access`);
  const isAligned = access instanceof MemoryAccessAttr && access.value.includes("Aligned");
  if (isAligned !== (op.getProperty(`${prefix}alignment`) !== undefined))
    throw op.error(`must have '${prefix}alignment' exactly when its '${prefix}memory_access' is Aligned`);
}

function verifyPointee(op: Operation, pointer: Value, type: Type): void {
  const { pointeeType } = typeOf(pointer);
  if (pointeeType !== type) throw op.error(`accesses a '${type}' through a pointer to '${pointeeType}'`);
}

const ACCESS = ["memory_access", "alignment"];

export const memoryOps: Hooks = {
  LoadOp: {
    parse(parser, state) {
      const pointer = parsePointer(parser);
      parseAccess(parser, state);
      parser.parseAttrDict(state);
      const type = parseColonType(parser);
      state.resultTypes.push(type);
      addPointer(parser, state, pointer, type);
    },
    print(op, printer) {
      printer.write(pointerText(printer, op.ptr) + accessText(op));
      printer.printAttrDict(op, ACCESS);
      printColonType(printer, op.value.type);
    },
    verify(op) {
      verifyPointee(op, op.ptr, op.value.type);
      verifyAccess(op);
    },
  },
  StoreOp: {
    parse(parser, state) {
      const pointer = parsePointer(parser);
      parser.expect(",");
      const value = parser.parseOperand();
      parseAccess(parser, state);
      const type = parseColonType(parser);
      parser.parseAttrDict(state);
      addPointer(parser, state, pointer, type);
      parser.addOperand(state, value, type);
    },
    print(op, printer) {
      printer.write(`${pointerText(printer, op.ptr)}, ${printer.nameOf(op.value)}${accessText(op)}`);
      printColonType(printer, op.value.type);
      printer.printAttrDict(op, ACCESS);
    },
    verify(op) {
      verifyPointee(op, op.ptr, op.value.type);
      verifyAccess(op);
    },
  },
  CopyMemoryOp: {
    parse(parser, state) {
      const target = parsePointer(parser);
      parser.expect(",");
      const source = parsePointer(parser);
      parseAccess(parser, state);
      if (parser.consume(",")) parseAccess(parser, state, "source_");
      // MLIR prints the attributes before the type, and reads them after it.
      parser.parseAttrDict(state);
      const type = parseColonType(parser);
      parser.parseAttrDict(state);
      for (const pointer of [target, source]) addPointer(parser, state, pointer, type);
    },
    print(op, printer) {
      printer.write(` ${pointerText(printer, op.target)}, ${pointerText(printer, op.source)}`);
      printer.write(`${accessText(op)}, ${accessText(op, "source_")}`);
      printer.printAttrDict(op, [...ACCESS, "source_memory_access", "source_alignment"]);
      printColonType(printer, typeOf(op.target).pointeeType);
    },
    verify(op) {
      verifyPointee(op, op.source, typeOf(op.target).pointeeType);
      verifyAccess(op);
      verifyAccess(op, "source_");
    },
  },
  VariableOp: {
    parse(parser, state) {
      const initial = parser.consumeKeyword("init") ? parser.parseList("(", () => parser.parseOperand()) : [];
      parseVariableDecorations(parser, state);
      parser.expect(":");
      const type = parser.parseTypeOf(PointerType);
      parser.addOperands(state, initial, type.pointeeType);
      state.setProperty("storage_class", StorageClassAttr.get(parser.context, { value: type.storageClass }));
      state.resultTypes.push(type);
    },
    print(op, printer) {
      if (op.initializer) printer.write(` init(${printer.nameOf(op.initializer)})`);
      printVariableDecorations(printer, op, ["storage_class"]);
      printColonType(printer, op.pointer.type);
    },
    canPrint: ({ initializer, storageClass, pointer }) =>
      storageClass === typeOf(pointer).storageClass &&
      (!initializer || initializer.type === typeOf(pointer).pointeeType),
  },
  INTELSubgroupBlockWriteOp: {
    parse(parser, state) {
      const pointer = parsePointer(parser);
      parser.expect(",");
      const value = parser.parseOperand();
      const type = parseColonType(parser);
      addPointer(parser, state, pointer, type instanceof VectorType ? type.elementType : type);
      parser.addOperand(state, value, type);
    },
    // MLIR leaves out the storage class, and then cannot read its own text.
    print(op, printer) {
      printer.write(`${pointerText(printer, op.ptr)}, ${printer.nameOf(op.value)}`);
      printColonType(printer, op.value.type);
    },
    canPrint: ({ attributes, ptr, value: { type } }) =>
      attributes.size === 0 && typeOf(ptr).pointeeType === (type instanceof VectorType ? type.elementType : type),
  },
};
