// The grammar that all ops share: results, the generic form, regions and blocks.
import { DictionaryAttr } from "../../../generated/builtin/index.js";
import { plural, withPlace } from "../../core/diagnostics.js";
import { describeMissingHook } from "../../core/dialects/hooks.js";
import type { Attribute } from "../../core/interned.js";
import { limitNote } from "../../core/limits.js";
import { Block } from "../../ir/block.js";
import { type OpInfo, opInfoNamed } from "../../ir/definition/op-info.js";
import { createOperation, type Operation } from "../../ir/operation.js";
import { Region } from "../../ir/region.js";
import { OperationState } from "../../ir/state.js";
import { unloadedDialect } from "./dialect.js";
import { currentName, type OpParser, type ParseRegionOptions, type RegionArgument } from "./op-parser.js";

/** `%name:count`, and those that follow it. */
interface ResultGroup {
  readonly name: string;
  readonly count: number;
  readonly offset: number;
  next: ResultGroup | undefined;
}

function parseResultGroup(parser: OpParser): ResultGroup {
  const { offset } = parser;
  const name = parser.parseValueName();
  const count = parser.consume(":") ? parser.parseInteger(32, "unsigned") : 1;
  const { limits } = parser.context;
  if (count < 1) throw parser.error("a group of results needs at least one", offset);
  if (count > limits.results) throw parser.error(`these are too many results ${limitNote(limits, "results")}`, offset);
  return { name, count, offset, next: undefined };
}

export function parseOperation(parser: OpParser, block: Block): void {
  const first = parser.kind === "%id" ? parseResultGroup(parser) : undefined;
  let count = first?.count ?? 0;
  for (let last = first; last && parser.consume(","); count += last.count) last = last.next = parseResultGroup(parser);
  if (first) parser.expect("=");
  const op = block.insert(parseNamedOperation(parser, count));
  if (parser.kind === "identifier") parser.setLocation(op, parser.parseOptionalLocation());
  if (!first) return;
  const { results } = op;
  if (count !== results.length) {
    throw parser.error(
      `'${op.name}' has ${plural(results.length, "result")} here, but ${count} ${count === 1 ? "is" : "are"} named`,
      first.offset,
    );
  }
  for (let group: ResultGroup | undefined = first, index = 0; group; group = group.next) {
    for (let number = 0; number < group.count; number++)
      parser.scopes.define(group.name, number, group.offset, results[index++]);
  }
}

/** Reads an op from its name on, without its result names or trailing location. The op is returned detached. */
export function parseNamedOperation(parser: OpParser, resultCount = 0): Operation {
  const { offset, defaultDialect, nameOffset, resultCount: outerCount } = parser;
  const isGeneric = parser.kind === "string";
  if (!isGeneric && parser.kind !== "identifier") throw parser.expected("an op");
  const info = isGeneric ? findGenericOp(parser) : findCustomOp(parser);
  const state = new OperationState(info, parser.source, offset);
  state.pendingUses = parser.pendingUses;
  parser.nameOffset = offset;
  parser.resultCount = resultCount;
  parser.defaultDialect = info.defaultDialect ?? (isGeneric ? defaultDialect : undefined);
  try {
    if (isGeneric) parseGenericForm(parser, state);
    else info.behavior.parse?.(parser, state);
    parser.nameOffset = nameOffset;
    parser.resultCount = outerCount;
    parser.defaultDialect = defaultDialect;
    return createOperation(state);
  } catch (error) {
    throw withPlace(error, (message) => parser.error(`cannot read '${info.name}': ${message}`, offset));
  }
}

function unknownOp(parser: OpParser, { name, dialectName }: OpInfo, offset: number, remedy: string): Error {
  if (!parser.context.loaded(dialectName)) return unloadedDialect(parser, dialectName, offset, remedy);
  return parser.error(`the '${dialectName}' dialect has no op named '${name}'`, offset);
}

function findGenericOp(parser: OpParser): OpInfo {
  const { context, offset } = parser;
  const name = parser.parseString();
  if (name === "" || name.includes("\0"))
    throw parser.error("an op's name cannot be empty or hold a zero byte", offset);
  const info = opInfoNamed(context, name);
  // Whether a loaded dialect may have an op with no definition is for the verifier to say.
  if (info.definition || context.allowUnregisteredDialects) return info;
  throw unknownOp(parser, info, offset, ", or allow unregistered dialects to keep this op as it is written");
}

function findCustomOp(parser: OpParser): OpInfo {
  const { context, offset, tokenText: written } = parser;
  let info = opInfoNamed(context, written);
  if (!info.definition && !written.includes(".")) {
    info = opInfoNamed(context, `${parser.defaultDialect ?? "builtin"}.${written}`);
    if (!info.definition) info = opInfoNamed(context, `builtin.${written}`);
    if (!info.definition)
      throw parser.error(`there is no op named '${written}' here; an op's name starts with that of its dialect`);
  }
  if (!info.definition)
    throw unknownOp(parser, info, offset, "; only the generic form of an op can be read without them");
  if (info.missingSyntaxHook)
    throw parser.error(
      `the custom form of '${info.name}' needs ${describeMissingHook(info.dialectName, info.missingSyntaxHook)}`,
    );
  if (!info.behavior.parse)
    throw parser.error(`'${info.name}' has no custom form: write it as "${info.name}"(...) : (...) -> (...)`);
  parser.advance();
  return info;
}

/** Sets the op's properties from `entries`, and returns the names that are not properties of the op. */
export function setProperties(state: OperationState, entries: ReadonlyMap<string, Attribute>): string[] {
  const unknown: string[] = [];
  for (const [written, value] of entries) {
    const name = currentName(state, written);
    if (state.info.propertyNames.includes(name)) state.setProperty(name, value);
    else unknown.push(name);
  }
  return unknown;
}

function parseGenericProperties(parser: OpParser, state: OperationState): void {
  const start = parser.offset;
  if (!state.info.definition) {
    state.opaqueProperties = parser.parseAttribute();
    return;
  }
  const entries = parser.at("{") ? parser.parseDictionary() : parser.parseAttributeOf(DictionaryAttr).value;
  for (const name of setProperties(state, entries))
    parser.warn(`'${state.info.name}' has no property '${name}', so it is left out, as MLIR does`, start);
}

/** What follows the name in the generic form. */
export function parseGenericForm(parser: OpParser, state: OperationState): void {
  const operands = parser.parseList("(", () => parser.parseOperand());
  if (parser.at("[")) {
    if (state.info.definition && !state.info.isTerminator)
      throw parser.error(`'${state.info.name}' is no terminator, and so has no successors`);
    state.successors = parser.parseList("[", () => parser.parseSuccessor());
  }
  if (parser.consume("<")) {
    parseGenericProperties(parser, state);
    parser.expect(">");
  }
  if (parser.at("(")) state.regions = parser.parseList("(", () => parser.parseRegion());
  parser.parseAttrDict(state);
  if (!parser.consume(":")) throw parser.expected("':' and the op's type");
  const { inputs, results } = parser.parseFunctionType();
  state.addResultTypes(results);
  parser.addOperands(state, operands, inputs);
}

function addArgument(
  parser: OpParser,
  block: Block,
  { name, type, location }: RegionArgument,
  mayBeUsedEarlier: boolean,
): void {
  const argument = block.addArgumentFrom(type, parser.source, name.offset);
  parser.setLocation(argument, location);
  parser.scopes.define(name.name, name.number, name.offset, argument, mayBeUsedEarlier);
}

function parseBlockLabel(parser: OpParser): Block {
  const block = parser.scopes.defineBlock(parser.tokenText, parser.offset);
  parser.advance();
  if (parser.at("(")) parser.parseList("(", () => addArgument(parser, block, parser.parseArgument(), true));
  if (!parser.consume(":")) throw parser.expected("':' after the block's label");
  return block;
}

export function parseRegion(
  parser: OpParser,
  { arguments: entryArguments = [], shadowsNames = false }: ParseRegionOptions,
): Region {
  const region = new Region(parser.context);
  const open = parser.offset;
  if (!parser.consume("{")) throw parser.expected("'{' to start a region");
  parser.descend();
  parser.scopes.enterRegion(shadowsNames);
  if (entryArguments.length > 0 && parser.at("^id"))
    throw parser.error("the first block takes no label here, since its arguments are already named");
  let block =
    entryArguments.length > 0 || (!parser.at("^id") && !parser.at("}"))
      ? region.insert(new Block(parser.context))
      : undefined;
  if (block) for (const argument of entryArguments) addArgument(parser, block, argument, false);
  while (parser.kind !== "}") {
    if (parser.kind === "end")
      throw parser.error(
        "the file ends inside a region",
        parser.previousEnd,
        parser.diagnostic("note", "the region starts here", open),
      );
    if (parser.kind === "^id" || !block) block = region.insert(parseBlockLabel(parser));
    else parseOperation(parser, block);
  }
  region.trim();
  parser.scopes.leaveRegion();
  parser.ascend();
  parser.advance();
  return region;
}
