// A small dialect, `demo`, for the translator's tests.

import { Program, resolveShownType, runtimeClass, translate, translateBody } from "../../../generator/cpp/index.js";
import { plainText } from "../../../generator/support/code.js";

const cases = (entries) => entries.map(([symbol, value]) => ({ symbol, spelling: symbol.toLowerCase(), value }));
const edge = {
  cppName: "demo::Edge",
  isBitEnum: false,
  width: 32,
  type: "Edge",
  value: "Edge",
  cases: cases([
    ["Rising", 0n],
    ["Falling", 1n],
    ["Both", 2n],
  ]),
};
const flags = {
  cppName: "demo::Flags",
  isBitEnum: true,
  width: 32,
  type: "Flags",
  value: "Flags",
  cases: cases([
    ["None", 0n],
    ["A", 1n],
    ["B", 2n],
  ]),
};

const members = `
  /// Comments may hold ; and { and "quotes".
  using Base::Base;
  static constexpr unsigned kLanes = 4;
  bool isWide() const { return getWidth() > kLanes * 8; }
  VectorType asVector() const { return llvm::dyn_cast<VectorType>(getElementType()); }
  bool isPacked() const;
  unsigned depth() const { return isWide() ? depth() : 0; }
  static StreamType getDefault(MLIRContext *ctx, unsigned width = 8) { return get(ctx, NoneType::get(ctx), width); }`;

const parameters = () => [
  { name: "elementType", type: typeOf("Type"), hasDefault: false },
  { name: "width", type: typeOf("unsigned"), hasDefault: true },
];
const stream = {
  cppName: "demo::StreamType",
  family: "type",
  type: "StreamType",
  value: "StreamType",
  bases: () => [runtimeClass("mlir::Type")],
  parameters,
  getter(cppName) {
    const found = parameters().find(({ name }) => `get${name}`.toLowerCase() === cppName.toLowerCase());
    return found && { type: found.type, read: (receiver) => `${receiver}.${found.name}` };
  },
  cppMembers: { text: members, namespace: "demo" },
};
const edgeAttr = {
  cppName: "demo::EdgeAttr",
  family: "attribute",
  type: "IntegerAttr",
  value: "Edge.attr",
  bases: () => [runtimeClass("mlir::IntegerAttr")],
  enum: edge,
};

const declared = new Map([
  ...[edge, flags].map((info) => [info.cppName, { kind: "enum", enum: info }]),
  ...[stream, edgeAttr].map((info) => [info.cppName, { kind: "object", class: info }]),
]);

const declarations = {
  find: (name) => declared.get(name),
  linkSnippet: (source) => source,
  requiredFunctionHook: (name) => `hooks.${name}`,
};

export const newProgram = () => new Program("demo/functions", declarations);
const program = newProgram();

export const typeOf = (text) => resolveShownType(text, { program, namespace: "demo" })?.type;

/** Each is both a variable and a placeholder. */
export const variables = {
  type: "Type",
  attr: "Attribute",
  op: "Operation *",
  lhs: "Value",
  mask: "std::optional<Value>",
  inputs: "ValueRange",
  region: "Region &",
  count: "unsigned",
  size: "int64_t",
  shape: "ArrayRef<int64_t>",
  edge: "Edge",
  flags: "Flags",
  text: "StringRef",
};

/** An optional operand is a handle that may be null. */
export const typeOfVariable = (name) => ({ ...typeOf(variables[name]), wrapper: undefined });

export const scope = {
  program,
  namespace: "demo",
  context: "context",
  lookup(spelling) {
    const name = { $_self: "type", $_op: "op" }[spelling] ?? spelling.replace("$", "");
    return Object.hasOwn(variables, name) ? { code: name, type: typeOfVariable(name) } : undefined;
  },
};

const shown = (result) => (result.translated ? plainText(result.code) : `refused: ${result.reason}`);
/** With the functions that it needs, each on a line after it. */
export function codeOf(source, expected) {
  const program = newProgram();
  const result = translate(source, { ...scope, program }, expected && typeOf(expected));
  return [shown(result), ...program.output.map(plainText)].join("\n");
}
export const bodyOf = (source, result) =>
  shown(translateBody(source, { ...scope, namespace: "demo::StreamType" }, typeOf(result)));
