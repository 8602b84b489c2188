import { DictionaryAttr } from "../../../generated/builtin/index.js";
import { plural } from "../../core/diagnostics.js";
import { type Attribute, Type } from "../../core/interned.js";
import type { Location } from "../../core/location.js";
import type { Block } from "../../ir/block.js";
import { opInfoNamed } from "../../ir/definition/op-info.js";
import { createOperation } from "../../ir/operation.js";
import { PendingUses } from "../../ir/pending-uses.js";
import type { Region } from "../../ir/region.js";
import { OperationState } from "../../ir/state.js";
import type { Value } from "../../ir/value.js";
import { parseLocation } from "./location.js";
import { parseRegion, setProperties } from "./operation.js";
import { Parser } from "./parser.js";
import { type UnresolvedOperand, ValueScopes } from "./value-scopes.js";

export type { UnresolvedOperand };

/** A location's alias that the file defines further down. */
export interface DeferredLocation {
  readonly alias: string;
  readonly offset: number;
}

/** An argument of a region's first block that is written before the region. */
export interface RegionArgument {
  readonly name: UnresolvedOperand;
  readonly type: Type;
  readonly attributes?: ReadonlyMap<string, Attribute>;
  readonly location?: Location | DeferredLocation;
}

export interface ParseRegionOptions {
  readonly arguments?: readonly RegionArgument[];
  /** The region may reuse the names of values outside it, which it then cannot see. */
  readonly shadowsNames?: boolean;
}

/** Reads the custom form of ops. */
export class OpParser extends Parser {
  /** @internal */
  readonly scopes = new ValueScopes(this);
  /** @internal */
  readonly pendingUses = new PendingUses();
  /** @internal */
  readonly deferredLocations: { readonly target: { location: Location }; readonly deferred: DeferredLocation }[] = [];
  /** @internal The dialect whose prefix an op may leave out here. */
  defaultDialect: string | undefined = "builtin";
  /** Where the name of the op being read starts, for errors. */
  nameOffset = 0;
  /** How many results the text binds for the op being read. */
  resultCount = 0;

  /** Whether an operand comes next, and not the results of the op on the next line. */
  atOperand(): boolean {
    return this.kind === "%id" && !(this.startsLine && this.lookAhead(() => this.skipResults()));
  }

  /** Whether the next token starts a new line and a new statement: a generic op, a block label, an alias or a `}`. */
  atNextStatement(): boolean {
    if (!this.startsLine) return false;
    return this.lookAhead(() => {
      if (this.consume("string")) return this.at("(");
      if (this.consume("^id")) return this.at(":") || this.at("(");
      return this.consume("#id") || this.consume("!id") ? this.at("=") : this.at("}");
    });
  }

  parseOperand(): UnresolvedOperand {
    const { offset } = this;
    const name = this.parseValueName();
    if (this.kind !== "#id" || this.bytes[this.offset + 1] > 57) return { name, number: 0, offset };
    const number = Number(this.tokenText.slice(1));
    if (!Number.isSafeInteger(number)) throw this.expected("a result's number");
    this.advance();
    return { name, number, offset };
  }

  /** Operands with commas between. There may be none. */
  parseOperands(): UnresolvedOperand[] {
    const operands = this.atOperand() && this.choose() ? [this.parseOperand()] : [];
    // A comma that no operand follows belongs to what comes next.
    while (operands.length > 0 && this.kind === "," && this.lookAhead(() => this.consume(",") && this.at("%id"))) {
      if (!this.choose()) break;
      this.advance();
      operands.push(this.parseOperand());
    }
    return operands;
  }

  /** `(%a, %b), (), (%c)` */
  parseOperandGroups(): UnresolvedOperand[][] {
    return this.parseItemsAt("(", () => this.parseList("(", () => this.parseOperand()));
  }

  /** `(i32, i32), (), (f32)` */
  parseTypeGroups(): Type[][] {
    return this.parseItemsAt("(", () => this.parseList("(", () => this.parseType()));
  }

  /** The value that an operand names. */
  resolveOperand(operand: UnresolvedOperand, type: Type): Value {
    return this.scopes.use(operand, type);
  }

  addOperand(state: OperationState, operand: UnresolvedOperand, type: Type): void {
    state.operands.push(this.scopes.use(operand, type));
  }

  /** Resolves the operands and adds them to `state`. `types` is one type for all, or a list with one for each. */
  addOperands(state: OperationState, operands: readonly UnresolvedOperand[], types: Type | readonly Type[]): void {
    if (!(types instanceof Type) && types.length !== operands.length) {
      throw this.error(
        `there ${operands.length === 1 ? "is" : "are"} ${plural(operands.length, "operand")}, but ${plural(types.length, "type")}`,
        operands[0]?.offset ?? this.nameOffset,
      );
    }
    for (let index = 0; index < operands.length; index++)
      this.addOperand(state, operands[index], types instanceof Type ? types : types[index]);
  }

  onlyType(types: readonly Type[], name: string): Type {
    if (types.length !== 1) throw this.error(`'${name}' needs one type, but has ${types.length}`, this.nameOffset);
    return types[0];
  }

  atMostOneType(types: readonly Type[], name: string): Type | undefined {
    return types.length === 0 ? undefined : this.onlyType(types, name);
  }

  /** `{name = value, ...}`, if it is there. Inherent attributes go to the op's properties. */
  parseAttrDict(state: OperationState): void {
    if (this.kind === "{" && this.choose()) this.addAttributes(state);
  }

  private addAttributes(state: OperationState): void {
    const start = this.offset;
    for (const [written, value] of this.parseDictionary()) {
      const name = currentName(state, written);
      if (state.info.definition?.nativeProperties?.includes(name)) {
        state.attributes = (state.attributes ?? new Map()).set(name, value);
        continue;
      }
      const earlier = state.getAttribute(name);
      if (earlier && earlier !== value)
        throw this.error(`'${name}' is given twice, as ${earlier} and as ${value}`, start);
      state.setAttribute(name, value);
    }
  }

  /** `attributes {name = value, ...}`, if it is there. */
  parseAttrDictWithKeyword(state: OperationState): void {
    if (!this.atKeyword("attributes") || !this.choose()) return;
    this.advance();
    if (this.kind !== "{") throw this.expected("'{'");
    this.addAttributes(state);
  }

  /** `<{name = value, ...}>`, if it is there. */
  parsePropDict(state: OperationState): void {
    const start = this.offset;
    if (!this.consume("<")) return;
    const { value } = this.parseAttributeOf(DictionaryAttr);
    this.expect(">");
    const [unknown] = setProperties(state, value);
    if (unknown !== undefined) throw this.error(`'${state.info.name}' has no property '${unknown}'`, start);
  }

  /** Takes the keyword or the punctuation that opens a clause which may be written once. */
  consumeClause(opening: string, seen: Set<string>): boolean {
    if (!this.atLiteral(opening) || !this.choose()) return false;
    if (seen.has(opening)) throw this.error(`'${opening}' may be given only once`, this.nameOffset);
    seen.add(opening);
    this.advance();
    return true;
  }

  /** Reads `%name: type {attributes} loc(...)`. If `type` is given, the text has no `: type`. */
  parseArgument({
    type,
    allowsAttributes,
  }: {
    readonly type?: Type;
    readonly allowsAttributes?: boolean;
  } = {}): RegionArgument {
    const name = { offset: this.offset, name: this.parseValueName(), number: 0 };
    if (!type) this.expect(":");
    return {
      name,
      type: type ?? this.parseType(),
      attributes: allowsAttributes && this.at("{") ? this.parseDictionary() : undefined,
      location: this.parseOptionalLocation(),
    };
  }

  /** `loc(...)`, if it is there. */
  parseOptionalLocation(): Location | DeferredLocation | undefined {
    if (!this.consumeKeyword("loc")) return undefined;
    this.expect("(");
    const alias = this.at("#id") ? this.tokenText : "";
    const isDeferred =
      alias !== "" && !alias.includes(".") && !this.aliases.has(alias) && this.bytes[this.tokenEnd] !== 60;
    const location = isDeferred ? { alias, offset: this.offset } : parseLocation(this);
    if (isDeferred) this.advance();
    this.expect(")");
    return location;
  }

  /** Gives an op or an argument a parsed location, now or when its alias is defined. */
  setLocation(target: { location: Location }, location: Location | DeferredLocation | undefined): void {
    if (location && "alias" in location) this.deferredLocations.push({ target, deferred: location });
    else if (location) target.location = location;
  }

  parseRegion(options: ParseRegionOptions = {}): Region {
    if (!this.search || !this.at("{")) return this.parseNewRegion(options);
    return this.search.readRegion(this, () => this.parseNewRegion(options));
  }

  /** @internal */
  protected parseNewRegion(options: ParseRegionOptions): Region {
    return parseRegion(this, options);
  }

  /** Regions with commas between. There may be none. */
  parseRegions(): Region[] {
    return this.parseItemsAt("{", () => this.parseRegion());
  }

  /** Ends a region with the op's implicit terminator, unless it has a terminator. An empty region gets a block. */
  ensureTerminator(region: Region, state: OperationState, name = state.info.definition?.implicitTerminator): void {
    const block = region.blocks.at(-1) ?? region.addBlock();
    if (block.terminator || name === undefined) return;
    const terminator = new OperationState(opInfoNamed(this.context, name), state.origin, state.sourceOffset);
    const regions = terminator.info.definition?.regions;
    for (let count = typeof regions === "number" ? regions : 0; count > 0; count--) terminator.addRegion().addBlock();
    block.insert(createOperation(terminator));
  }

  parseSuccessor(): Block {
    if (this.kind !== "^id") throw this.expected("a block such as ^bb1");
    const block = this.scopes.useBlock(this.tokenText, this.offset);
    this.advance();
    return block;
  }

  /** Successors with commas between. There may be none. */
  parseSuccessors(): Block[] {
    return this.parseItemsAt("^id", () => this.parseSuccessor());
  }

  /** @internal */
  parseValueName(): string {
    if (this.kind !== "%id") throw this.expected("a value such as %0");
    const name = this.tokenText;
    this.advance();
    return name;
  }

  private parseItemsAt<T>(opening: "(" | "{" | "^id", parseItem: () => T): T[] {
    return this.at(opening) && this.choose() ? this.parseOpenList(parseItem) : [];
  }

  /** Whether `%a, %b:2 = name` comes next. */
  private skipResults(): boolean {
    do if (!this.consume("%id") || (this.consume(":") && !this.consume("integer"))) return false;
    while (this.consume(","));
    if (!this.consume("=")) return false;
    return this.consume("string") ? this.at("(") : this.at("identifier") && !this.atAttribute();
  }
}

/** The current name of a property. Older files write `operand_segment_sizes` for `operandSegmentSizes`. */
export function currentName(state: OperationState, name: string): string {
  if (!name.endsWith("_segment_sizes")) return name;
  const renamed = name.replace("_segment_sizes", "SegmentSizes");
  return state.info.propertyNames.includes(renamed) && !state.info.propertyNames.includes(name) ? renamed : name;
}
