// The syntax that function-like ops share, for their hooks.
import { ArrayAttr, DictionaryAttr, FunctionType, StringAttr, TypeAttr } from "../../generated/builtin/index.js";
import type { Context } from "../core/context.js";
import type { Attribute, Type } from "../core/interned.js";
import type { FunctionSignature, OpHooks } from "../ir/definition/op-definition.js";
import type { Operation } from "../ir/operation.js";
import type { OperationState } from "../ir/state.js";
import type { OpParser, RegionArgument } from "../text/parse/op-parser.js";
import type { OpPrinter } from "../text/print/op-printer.js";
import { signatureOf } from "../verify/function.js";
import { symbolNameOf } from "../verify/symbol-table.js";

type Attributes = ReadonlyMap<string, Attribute> | undefined;

export interface ParsedSignature extends FunctionSignature {
  /** Empty if the text gives only types. */
  readonly arguments: readonly RegionArgument[];
  /** Whether the argument list ends with `...`. */
  readonly isVariadic: boolean;
}

/** A type with the dictionary that may follow it. */
function parseAnnotatedType(parser: OpParser): { type: Type; attributes: Attributes } {
  return { type: parser.parseType(), attributes: parser.at("{") ? parser.parseDictionary() : undefined };
}

/** An array of dictionaries as `arg_attrs` holds it, or undefined if all are empty. */
export function dictionaryArray(
  context: Context,
  items: readonly { readonly attributes?: Attributes }[],
): ArrayAttr | undefined {
  if (!items.some(({ attributes }) => attributes?.size)) return undefined;
  return ArrayAttr.get(context, {
    value: items.map(({ attributes }) => DictionaryAttr.get(context, { value: attributes ?? new Map() })),
  });
}

function attributesAt(op: Operation, holder: string, index: number): Attributes {
  const list = op.getAttribute(holder);
  const dictionary = list instanceof ArrayAttr ? list.value[index] : undefined;
  return dictionary instanceof DictionaryAttr ? dictionary.value : undefined;
}

/** `(%a: i32 {attrs}, ...) -> (f32 {attrs})`. The attributes go to the state's `arg_attrs` and `res_attrs`. */
export function parseSignature(
  parser: OpParser,
  state: OperationState,
  { allowsVariadic = false } = {},
): ParsedSignature {
  const named: RegionArgument[] = [];
  let isVariadic = false;
  const inputs = parser
    .parseList("(", () => {
      if (isVariadic) throw parser.error("'...' must be the last argument");
      isVariadic = allowsVariadic && parser.consume("...");
      if (isVariadic) return [];
      if (parser.at("%id")) return named.slice(named.push(parser.parseArgument({ allowsAttributes: true })) - 1);
      const unnamed = parseAnnotatedType(parser);
      parser.parseOptionalLocation();
      return [unnamed];
    })
    .flat();
  if (named.length > 0 && named.length < inputs.length)
    throw parser.error("either every argument has a name, or none has", named[0].name.offset);
  const parseResults = () =>
    parser.at("(")
      ? parser.parseList("(", () => parseAnnotatedType(parser))
      : [{ type: parser.parseType(), attributes: undefined }];
  const results = parser.consume("->") ? parseResults() : [];
  const keepAttributes = (holder: string, items: Parameters<typeof dictionaryArray>[1]): void => {
    const written = dictionaryArray(parser.context, items);
    // In a call, the attribute dictionary comes before the signature, and so may have set this already.
    if (written && state.getAttribute(holder)) throw parser.error(`'${holder}' is given twice`, parser.nameOffset);
    if (written) state.setAttribute(holder, written);
  };
  keepAttributes("arg_attrs", inputs);
  keepAttributes("res_attrs", results);
  return {
    arguments: named,
    isVariadic,
    inputs: inputs.map(({ type }) => type),
    results: results.map(({ type }) => type),
  };
}

export interface PrintSignatureOptions {
  readonly isVariadic?: boolean;
  /** Name the arguments after those of the op's first region, if it has a block. Default true. */
  readonly namesArguments?: boolean;
  /** Print ` -> ()` where there is no result, as calls do. Default false. */
  readonly printsEmptyResults?: boolean;
}

export function printSignature(
  printer: OpPrinter,
  op: Operation,
  { inputs, results }: FunctionSignature,
  options: PrintSignatureOptions = {},
): void {
  const body = (options.namesArguments ?? true) ? op.regions[0]?.blocks[0] : undefined;
  const printAnnotated =
    (holder: string) =>
    (type: Type, index: number): void => {
      printer.printType(type);
      printer.printOptionalDictionary(attributesAt(op, holder, index) ?? []);
    };
  const printNamed = (_: Type, index: number): void =>
    body && printer.printArgument(body.arguments[index], { attributes: attributesAt(op, "arg_attrs", index) });
  printer.write("(");
  printer.printList(inputs, body ? printNamed : printAnnotated("arg_attrs"));
  printer.write(options.isVariadic ? `${inputs.length > 0 ? ", " : ""}...)` : ")");
  if (results.length === 0 && !options.printsEmptyResults) return;
  const isBare =
    results.length === 1 && !(results[0] instanceof FunctionType) && !attributesAt(op, "res_attrs", 0)?.size;
  printer.write(isBare ? " -> " : " -> (");
  printer.printList(results, printAnnotated("res_attrs"));
  if (!isBare) printer.write(")");
}

/** `private`, `public` or `nested`, if one is there. */
export function parseVisibility(parser: OpParser, state: OperationState): void {
  const value = ["public", "private", "nested"].find((word) => parser.consumeKeyword(word));
  if (value) state.setAttribute("sym_visibility", StringAttr.get(parser.context, { value }));
}

/** A function's body, if it has one. */
export function parseFunctionBody(
  parser: OpParser,
  state: OperationState,
  entryArguments: readonly RegionArgument[],
): void {
  const start = parser.offset;
  const body = parser.at("{") ? parser.parseRegion({ arguments: entryArguments }) : undefined;
  if (body?.isEmpty)
    throw parser.error("a function's body cannot be empty; leave it out to declare the function", start);
  state.addRegion(body);
}

export function printFunctionBody(printer: OpPrinter, op: Operation): void {
  if (op.regions[0].isEmpty) return;
  printer.write(" ");
  printer.printRegion(op.regions[0], { entryArguments: false });
}

const SPELLED_OUT = ["sym_name", "sym_visibility", "function_type"];

/** `attributes {...}`, which may not hold what the rest of a function's syntax says. */
function parseFunctionAttributes(parser: OpParser, state: OperationState): void {
  const { offset } = parser;
  if (!parser.consumeKeyword("attributes")) return;
  for (const [name, value] of parser.parseDictionary()) {
    if (SPELLED_OUT.includes(name)) throw parser.error(`'${name}' belongs in the function's header, not here`, offset);
    const earlier = state.getAttribute(name);
    if (earlier && earlier !== value)
      throw parser.error(`'${name}' is given twice, as ${earlier} and as ${value}`, offset);
    state.setAttribute(name, value);
  }
}

/** The `parse` and `print` hooks for an op with the syntax of `func.func`. `makeType` builds its `function_type`. */
export function functionSyntax(
  makeType: (context: Context, signature: FunctionSignature) => Type = FunctionType.get,
): Required<Pick<OpHooks<Operation>, "parse" | "print">> {
  return {
    parse(parser, state) {
      const { context } = parser;
      parseVisibility(parser, state);
      state.setAttribute("sym_name", StringAttr.get(context, { value: parser.parseSymbolName() }));
      const signature = parseSignature(parser, state);
      state.setAttribute("function_type", TypeAttr.get(context, { value: makeType(context, signature) }));
      parseFunctionAttributes(parser, state);
      parseFunctionBody(parser, state, signature.arguments);
    },
    print(op, printer) {
      const visibility = op.getAttribute("sym_visibility");
      printer.write(visibility instanceof StringAttr ? ` ${visibility.value} ` : " ");
      printer.printSymbolName(symbolNameOf(op) ?? "");
      printSignature(printer, op, signatureOf(op) ?? { inputs: [], results: [] });
      printer.printAttrDictWithKeyword(op, [...SPELLED_OUT, "arg_attrs", "res_attrs"]);
      printFunctionBody(printer, op);
    },
  };
}
