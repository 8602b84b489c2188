import { ModuleOp } from "../../../generated/builtin/index.js";
import type { ResourceBlob } from "../../builtin/resource.js";
import { stringToBytes } from "../../core/bytes.js";
import type { Context } from "../../core/context.js";
import type { Attribute, Type } from "../../core/interned.js";
import { withinStack } from "../../core/limits.js";
import { Location } from "../../core/location.js";
import { Source } from "../../core/source.js";
import { Builder } from "../../ir/builder.js";
import { type ExternalResources, externalResourcesOf, type ResourceValue } from "../../ir/external-resources.js";
import { verify } from "../../verify/verify.js";
import { decodeHex } from "../escapes.js";
import { parseResourceKey } from "./attribute.js";
import { toUtf8 } from "./encoding.js";
import { OpParser } from "./op-parser.js";
import { parseOperation } from "./operation.js";
import { Parser } from "./parser.js";

export interface ParseOptions {
  /** For locations and diagnostics. Default "<input>". */
  readonly filename?: string;
  /** Whether to verify the IR after parsing. Default true. */
  readonly verify?: boolean;
  /** Read only these bytes of the UTF-8 text, but count lines from its start. */
  readonly range?: { readonly start: number; readonly end: number };
}

function sourceOf(text: string | Uint8Array, filename = "<input>"): Source {
  return new Source(filename, toUtf8(typeof text === "string" ? stringToBytes(text) : text));
}

/** Reads MLIR text, and verifies it. Unless the text is one module, its ops are put in a new one. */
export function parse(context: Context, text: string | Uint8Array, options: ParseOptions = {}): ModuleOp {
  const source = sourceOf(text, options.filename);
  context.sources.set(source.filename, source);
  const parser = new OpParser(context, source, options.range?.end ?? source.bytes.length);
  const location = context.locationAt({ filename: source.filename, line: 0, column: 0 });
  const wrapper = ModuleOp.create(new Builder(context), { location });
  const external: ExternalResources = new Map();
  const parseEntry = (): void => {
    if (parser.at("#id") || parser.at("!id")) parseAliasDefinition(parser);
    else if (parser.consume("{-#")) parseMetadata(parser, external);
    else parseOperation(parser, wrapper.body);
  };
  for (parser.resetTo(options.range?.start ?? 0); !parser.at("end"); )
    parser.located(parser.offset, () => withinStack(parseEntry));
  parser.scopes.finish();
  resolveLocations(parser);

  const only = wrapper.body.firstOp === wrapper.body.lastOp ? wrapper.body.firstOp : undefined;
  const module = only instanceof ModuleOp ? only : wrapper;
  module.detach();
  for (const [name, group] of external) externalResourcesOf(module).set(name, group);
  if (options.verify ?? true) verify(module);
  return module;
}

function parseWhole<T>(context: Context, text: string | Uint8Array, read: (parser: Parser) => T): T {
  const source = sourceOf(text);
  const parser = new Parser(context, source, source.bytes.length);
  parser.advance();
  const value = parser.located(parser.offset, () => withinStack(() => read(parser)));
  if (!parser.at("end")) throw parser.expected("the end");
  return value;
}

/** Reads one type, such as `tensor<4xf32>`. */
export function parseType(context: Context, text: string | Uint8Array): Type {
  return parseWhole(context, text, (parser) => parser.parseType());
}

/** Reads one attribute, such as `42 : i32`. */
export function parseAttribute(context: Context, text: string | Uint8Array): Attribute {
  return parseWhole(context, text, (parser) => parser.parseAttribute());
}

function parseAliasDefinition(parser: Parser): void {
  const name = parser.tokenText;
  if (parser.aliases.has(name)) throw parser.error(`the alias '${name}' is already defined`);
  if (name.includes("."))
    throw parser.error("an alias cannot have a '.' in its name, since that marks a dialect's own");
  parser.advance();
  parser.expect("=");
  parser.aliases.set(name, name.startsWith("!") ? parser.parseType() : parser.parseAttribute());
}

function resolveLocations(parser: OpParser): void {
  for (const { target, deferred } of parser.deferredLocations) {
    const location = parser.aliases.get(deferred.alias);
    if (!(location instanceof Location)) {
      throw parser.error(
        `the alias '${deferred.alias}' is ${location ? "not a location" : "not defined"}`,
        deferred.offset,
      );
    }
    target.location = location;
  }
}

/** What follows `{-#`. */
function parseMetadata(parser: Parser, external: ExternalResources): void {
  const parseEntries = <Key>(parseKey: () => Key, parseValue: (key: Key, offset: number) => void): void => {
    parser.parseList("{", () => {
      const { offset } = parser;
      const key = parseKey();
      parser.expect(":");
      parseValue(key, offset);
    });
  };
  const parseName = (): string => (parser.at("string") ? parser.parseString() : parser.parseKeyword());
  const parseDialectGroup = (dialect: string, offset: number): void => {
    if (dialect !== "builtin")
      throw parser.error(`only the builtin dialect has resources, and '${dialect}' has none`, offset);
    parseEntries(
      () => parseResourceKey(parser),
      (resource) => {
        resource.blob = parseBlob(parser);
      },
    );
  };
  const parseExternalGroup = (name: string): void => {
    const group = external.get(name) ?? new Map<string, ResourceValue>();
    external.set(name, group);
    const isBlob = (): boolean => parser.at("string") && parser.spells("0x", parser.offset + 1, parser.offset + 3);
    parseEntries(parseName, (key) =>
      group.set(key, parser.atBoolean() ? parser.parseBoolean() : isBlob() ? parseBlob(parser) : parser.parseString()),
    );
  };
  if (!parser.at("#-}")) {
    parser.parseSeparated(() => {
      const section = parser.parseKeyword(["dialect_resources", "external_resources"]);
      parser.expect(":");
      parseEntries(parseName, section === "dialect_resources" ? parseDialectGroup : parseExternalGroup);
    });
  }
  if (!parser.consume("#-}")) throw parser.expected("',' or '#-}'");
}

function parseBlob(parser: Parser): ResourceBlob {
  const bytes = parser.at("string")
    ? decodeHex(parser.bytes.subarray(parser.offset + 1, parser.tokenEnd - 1))
    : undefined;
  if (!bytes || bytes.length < 4)
    throw parser.error('a blob is "0x", four bytes for its alignment, and its data, in hexadecimal');
  const alignment = new DataView(bytes.buffer).getUint32(0, true);
  if ((alignment & (alignment - 1)) !== 0)
    throw parser.error(`a blob's alignment must be a power of two, but is ${alignment}`);
  parser.advance();
  // Moved to the start of its buffer, where a typed array of any width can view it.
  return { alignment, data: bytes.copyWithin(0, 4).subarray(0, -4) };
}
