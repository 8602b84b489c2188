// The methods of ops, values, regions and blocks.
import { DIALECT } from "../classes.js";
import { callRuntime, dot, infix, invoke, prefix } from "../syntax.js";
import type { ValueType } from "../types.js";
import * as T from "../value-types.js";
import { computed, field, type Methods, type MethodTables, method } from "./overloads.js";
import { iteratorOf } from "./ranges.js";

const { ATTRIBUTE, BOOL, INT, OPERATION, STRING, TYPE, VALUE } = T;
const REGION = T.object("Region");
const BLOCK = T.object("Block");
const LOCATION = T.object("Location");

/** `getOperands`, `getNumOperands` and `getOperand`, and so on. */
function listMethods(noun: string, element: ValueType): Methods {
  const list = `${noun.toLowerCase()}s`;
  const stem = noun === "Argument" ? "args" : noun.toLowerCase();
  const bound = (at: "begin" | "end") =>
    computed([], ({ code }) => iteratorOf({ code: dot(code, list), type: T.arrayOf(element) }, at));
  const types = method([], T.arrayOf(TYPE), (self) => callRuntime("typesOf", dot(self, list)));
  return {
    [`get${noun}s`]: field(list, T.arrayOf(element)),
    [`getNum${noun}s`]: field(`${list}.length`, INT),
    [`get${noun}`]: [
      ...method([INT], element, (self, index) => callRuntime("itemAt", dot(self, list), index)),
      // Of an op that has only one.
      ...method([], element, (self) => callRuntime("itemAt", dot(self, list), "0")),
    ],
    [`${stem}_begin`]: bound("begin"),
    [`${stem}_end`]: bound("end"),
    ...(T.isInstanceType(element, "Value") ? { [`get${noun}Types`]: types } : {}),
  };
}

const parentOp = field("parentOp", T.optional(OPERATION));
const parentRegion = field("parentRegion", T.optional(REGION));
const parentBlock = field("parentBlock", T.optional(BLOCK));
const ARGUMENTS = {
  ...listMethods("Argument", T.object("BlockArgument")),
  args_empty: method([], BOOL, (self) => infix(dot(self, "arguments.length"), "===", "0")),
};

export const IR_METHODS: MethodTables = {
  Operation: {
    ...listMethods("Operand", VALUE),
    ...listMethods("Result", T.object("OpResult")),
    ...listMethods("Region", REGION),
    ...listMethods("Successor", BLOCK),
    getOperation: computed([], ({ code }) => ({ code, type: OPERATION })),
    getParentOp: parentOp,
    getBody: method([], BLOCK, (self) => dot(callRuntime("itemAt", dot(self, "regions"), "0"), "entryBlock")),
    setAttr: method([STRING, T.optional(ATTRIBUTE)], T.VOID, (self, name, value) =>
      invoke(self, "setAttribute", name, value),
    ),
    removeAttr: method([STRING], T.VOID, (self, name) => invoke(self, "setAttribute", name, "undefined")),
    getParentRegion: parentRegion,
    getBlock: parentBlock,
    getLoc: field("location", LOCATION),
    getName: field("name", STRING),
    getDialect: field('name.split(".", 1)[0]', T.objectOf(DIALECT)),
    use_empty: method([], BOOL, (self) => invoke(dot(self, "results"), "every", "(each) => !each.isUsed")),
    getAttr: method([STRING], T.optional(ATTRIBUTE), (self, name) => invoke(self, "getAttribute", name)),
    hasAttr: method([STRING], BOOL, (self, name) => infix(invoke(self, "getAttribute", name), "!==", "undefined")),
    getDiscardableAttr: method([STRING], T.optional(ATTRIBUTE), (self, name) =>
      invoke(dot(self, "attributes"), "get", name),
    ),
    isAncestor: method([T.optional(OPERATION)], BOOL, (self, other) => invoke(self, "isAncestorOf", other)),
    isBeforeInBlock: method([OPERATION], BOOL, (self, other) => invoke(self, "isBeforeInBlock", other)),
  },
  Value: {
    getType: field("type", TYPE),
    getLoc: field("location", LOCATION),
    getDefiningOp: field("definingOp", T.optional(OPERATION)),
    getParentBlock: parentBlock,
    getParentRegion: field("parentBlock?.parentRegion", T.optional(REGION)),
    hasOneUse: field("hasOneUse", BOOL),
    use_empty: method([], BOOL, (self) => prefix("!", dot(self, "isUsed"))),
  },
  OpResult: { getOwner: field("owner", OPERATION), getResultNumber: field("index", INT) },
  BlockArgument: { getOwner: field("owner", BLOCK), getArgNumber: field("index", INT) },
  Region: {
    ...ARGUMENTS,
    getParentOp: parentOp,
    getBlocks: field("blocks", T.arrayOf(BLOCK)),
    empty: field("isEmpty", BOOL),
    front: field("entryBlock", BLOCK),
    hasOneBlock: method([], BOOL, (self) => infix(dot(self, "blocks.length"), "===", "1")),
  },
  Block: {
    ...ARGUMENTS,
    ...listMethods("Successor", BLOCK),
    getParent: parentRegion,
    getParentOp: parentOp,
    getOperations: field("ops", T.arrayOf(OPERATION)),
    getTerminator: field("lastOp", T.optional(OPERATION)),
    isEntryBlock: field("isEntryBlock", BOOL),
  },
};
