import {
  type AttributeElement,
  type Constant,
  type Custom,
  firstParsed,
  impliedUnit,
  isUnit,
  type OpElement,
  type OpFormat,
  type OptionalGroup,
  type OpVariable,
  type Ref,
  type TypeElement,
  variablesOf,
} from "../../format/tree.js";
import type { Dialect, Op, OpAttribute, Part, ValueGroup } from "../../model/index.js";
import { negate } from "../../model/predicates.js";
import { overloadedAttributes } from "../../model/syntax/directives.js";
import { type Code, quote, runtimeType, runtimeValue } from "../../support/code.js";
import { upperFirst } from "../../support/names.js";
import { directiveHook } from "../class-parts.js";
import { asCallback, expectLiteral, ParserVariables, takeIf, takeOpening } from "../parse-writer.js";
import { block, call, type FunctionView, fn, ifChain, ifThen, present, quoteAll, withContext } from "../statements.js";
import { shapedType } from "./accessors.js";
import { hasImpliedBlock } from "./presence.js";
import { append, concatenate, itemsOf, setSegmentSizes, TypeResolver, type Types } from "./type-sources.js";

export function parseFunction(dialect: Dialect, op: Op, format: OpFormat): FunctionView {
  const body = new OpParseWriter(dialect, op, format).write();
  return fn(
    `static parse(parser: ${runtimeType("OpParser")}, state: ${runtimeType("OperationState")}): void`,
    withContext(
      "parser",
      format.plan.backtracks ? asCallback(`${runtimeValue("backtrackOp")}(parser, state, `, body) : body,
    ),
  );
}

/** A variable that the parser keeps until the end, and does not put straight into the state. */
type Held = Exclude<OpVariable, { kind: "attribute" | "attr-dict" | "prop-dict" }>;

const arityOf = (held: Held): ValueGroup["arity"] =>
  "group" in held ? held.group.arity : held.part.isVariadic ? "variadic" : "single";
const keyOf = (held: Held): string =>
  `${held.kind} ${"group" in held ? `${held.group.role} ${held.group.member}` : held.part.member}`;
const OPENINGS = {
  operand: "parser.atOperand()",
  type: "parser.atType()",
  region: 'parser.at("{")',
  successor: 'parser.at("^id")',
};

class OpParseWriter {
  private readonly variables = new ParserVariables();

  constructor(
    private readonly dialect: Dialect,
    private readonly op: Op,
    private readonly format: OpFormat,
  ) {}

  write(): Code[] {
    const body = this.sequence(this.format.elements);
    return [...this.variables.declarations, ...body, ...this.finish()];
  }

  /**
   * `certain` is an attribute that must be present. An optional operand or type may be absent even after its keyword.
   */
  private sequence(elements: readonly OpElement[], certain?: OpElement): Code[] {
    return elements.flatMap((element) => this.element(element, element === certain && element.kind === "attribute"));
  }

  private element(element: OpElement, isCertain: boolean): Code[] {
    switch (element.kind) {
      case "literal":
        return [expectLiteral(element)];
      case "whitespace":
        return [];
      case "attribute": {
        const parse = [this.setAttribute(element, parseAttribute(element))];
        return element.attribute.isOptional && !isCertain
          ? ifThen(this.takeIf(element, isNext(element)), parse)
          : parse;
      }
      case "attr-dict":
        return [`parser.parseAttrDict${element.withKeyword ? "WithKeyword" : ""}(state);`];
      case "prop-dict":
        return this.propDict();
      case "functional-type":
        return this.functionalType(element.inputs, element.results);
      case "custom":
        return this.custom(element);
      case "optional":
        return this.group(element);
      case "oilist":
        return this.oilist(element);
      default:
        return [this.hold(element, this.parseHeld(element, isCertain)), ...this.completeRegion(element)];
    }
  }

  private takeIf(element: OpElement, test: Code): Code {
    return takeIf(this.format.plan, element, test);
  }

  private parseHeld(held: Held, isCertain: boolean): Code {
    const arity = arityOf(held);
    const noun = upperFirst(held.kind);
    if (arity === "variadic" || arity === "nested") {
      const list = `parser.parse${noun}${arity === "nested" ? "Groups" : "s"}()`;
      return this.format.plan.atEnd.has(held) ? `parser.atNextStatement() ? [] : ${list}` : list;
    }
    if (held.kind === "type" && held.group.stripsType && !held.qualified && arity === "single") {
      return `parser.parseStrippedType(${held.group.typeClass.value})`;
    }
    return arity === "optional" && !isCertain
      ? `${this.takeIf(held, OPENINGS[held.kind])} ? parser.parse${noun}() : undefined`
      : `parser.parse${noun}()`;
  }

  private propDict(): Code[] {
    const spelt = this.format.elements
      .flatMap(variablesOf)
      .flatMap((each) => ("attribute" in each ? each.attribute : []));
    const readers = this.op.attributes
      .filter((attribute) => !spelt.includes(attribute) && attribute.syntaxHooks.length === 0 && !isUnit(attribute))
      .flatMap((attribute) => ifThen(`name === ${quote(attribute.name)}`, [`return ${parseProperty(attribute)};`]));
    if (readers.length === 0) return [`${call("parseProperties", "parser", "state")};`];
    return asCallback(`${runtimeValue("parseProperties")}(parser, state, `, [...readers, "return undefined;"], "name");
  }

  private setAttribute({ attribute }: AttributeElement, value: Code): Code {
    return `state.setProperty(${quote(attribute.name)}, ${stored(attribute, value)});`;
  }

  private setUnit(element: AttributeElement): Code {
    return this.setAttribute(element, element.attribute.isNative ? "true" : `${runtimeValue("UnitAttr")}.get(context)`);
  }

  private hold(held: Held, value: Code): Code {
    const arity = arityOf(held);
    const element = runtimeType(
      { operand: "UnresolvedOperand", type: "Type", region: "Region", successor: "Block" }[held.kind],
    );
    const { member } = "group" in held ? held.group : held.part;
    const name =
      held.kind !== "type"
        ? member
        : `${member.replace(/^(operand|result)s$|_+$/, "$1")}Type${arity === "variadic" || arity === "nested" ? "s" : ""}`;
    const emptyRegion = held.kind === "region" ? `new ${runtimeValue("Region")}(context)` : undefined;
    const empty = arity === "single" ? emptyRegion : arity === "optional" ? "undefined" : "[]";
    return this.variables.assign(keyOf(held), name, shapedType(element, { arity }), value, empty);
  }

  private read(held: Held): Code | undefined {
    const variable = this.variables.get(keyOf(held));
    return variable && (variable.mayBeUnset ? present(variable.name, `'${variable.name}'`) : variable.name);
  }

  private functionalType(inputs: TypeElement, results: TypeElement): Code[] {
    const signature = this.variables.names.claim("signature");
    const fit = (element: TypeElement, list: Code): Code => {
      const { arity, name } = element.group;
      if (arity === "nested") return this.hold(element, `[${list}]`);
      return this.hold(
        element,
        arity === "variadic"
          ? list
          : `parser.${arity === "single" ? "onlyType" : "atMostOneType"}(${list}, ${quote(name)})`,
      );
    };
    return [
      `const ${signature} = parser.parseFunctionType();`,
      fit(inputs, `${signature}.inputs`),
      fit(results, `${signature}.results`),
    ];
  }

  private callDirective(custom: Custom<OpVariable>): Code {
    const input = (arg: OpVariable | Ref<OpVariable> | Constant): Code[] => {
      if (arg.kind === "constant") return [arg.value.code];
      const target = arg.kind === "ref" ? arg.target : arg;
      if (target.kind === "attr-dict" || target.kind === "prop-dict") return ["state"];
      if (arg.kind !== "ref") return [];
      if (target.kind !== "attribute") return [this.read(target) ?? "undefined"];
      const { name, isNative, view, storage, defaultValue } = target.attribute;
      const held = `state.getProperty(${quote(name)})`;
      if (isNative && view) return [view.read(defaultValue ? `${held} ?? ${defaultValue.code}` : held)];
      return [`${held} as ${storage.type} | undefined`];
    };
    const { name, code } = directiveHook(this.dialect, custom);
    const kinds = overloadedAttributes(this.dialect.directiveHooks, name)
      .map((index) => custom.args[index])
      .flatMap((arg) => (arg.kind === "attribute" ? [arg.attribute.storage.value] : []));
    return `${code}.parse(${["parser", ...custom.args.flatMap(input), ...kinds].join(", ")})`;
  }

  private unpack(custom: Custom<OpVariable>, tuple: Code): Code[] {
    return outputsOf(custom).map((output, index) =>
      output.kind === "attribute"
        ? this.setAttribute(output, `${tuple}[${index}]`)
        : this.hold(output, `${tuple}[${index}]`),
    );
  }

  private custom(custom: Custom<OpVariable>): Code[] {
    const parse = this.callDirective(custom);
    if (outputsOf(custom).length === 0) return [`${parse};`];
    const tuple = this.variables.names.claim(`parsed${upperFirst(custom.name)}`);
    const value = directiveHook(this.dialect, custom).mayDecline ? present(parse, `custom<${custom.name}>`) : parse;
    return [`const ${tuple} = ${value};`, ...this.unpack(custom, tuple)];
  }

  private group(group: OptionalGroup<OpElement>): Code[] {
    const first = firstParsed(group.present);
    const branch = (elements: readonly OpElement[]): Code[] => {
      const unit = impliedUnit(elements, group.anchor);
      const rest = elements.filter((element) => element !== unit && element !== first);
      return [...(unit ? [this.setUnit(unit)] : []), ...this.sequence(rest, group.anchor)];
    };
    const tuple = first?.kind === "custom" ? this.variables.names.claim(`parsed${upperFirst(first.name)}`) : "";
    const prelude = first?.kind === "custom" ? [`const ${tuple} = ${this.callDirective(first)};`] : [];
    return this.variables.branch(() => {
      const [condition, opening] = this.opening(group, tuple);
      const [taken, otherwise] = [[...opening, ...branch(group.present)], branch(group.absent)];
      if (taken.length === 0)
        return [...prelude, ...(otherwise.length === 0 ? [`${condition};`] : ifThen(negate(condition), otherwise))];
      return [...prelude, ...ifThen(condition, taken, otherwise)];
    });
  }

  /** The test for a group's first element, and the statements that then parse it. */
  private opening(group: OptionalGroup<OpElement>, tuple: Code): [condition: Code, statements: Code[]] {
    const first = firstParsed(group.present);
    if (first?.kind === "literal") return [takeOpening(this.format.plan, group, first), []];
    if (first?.kind === "custom") return [tuple, this.unpack(first, tuple)];
    if (first?.kind === "attribute") return [this.takeIf(group, isNext(first)), this.element(first, true)];
    const [held] = first ? variablesOf(first).filter(isHeld) : [];
    const test = arityOf(held) === "nested" ? 'parser.at("(")' : OPENINGS[held.kind];
    return [this.takeIf(group, test), this.element(held, true)];
  }

  private oilist({ clauses, separator }: OpElement & { kind: "oilist" }): Code[] {
    const seen = this.variables.names.claim("clauses");
    const branches = this.variables.branch(() =>
      clauses.map(({ keyword, elements }) => {
        const unit = elements.length === 1 ? impliedUnit(elements, elements[0], true) : undefined;
        const data = elements.filter((element) => variablesOf(element).length > 0);
        const body = unit ? [this.setUnit(unit)] : this.sequence(elements, data.length === 1 ? data[0] : undefined);
        return [`parser.consumeClause(${quote(keyword.text)}, ${seen})`, body] as const;
      }),
    );
    const head = `for (const ${seen} = new Set<string>(); ; )`;
    if (!separator) return block(head, ifChain(branches, ["break;"]));
    const keywords = quoteAll(clauses.map(({ keyword }) => keyword.text));
    const isOver = `${seen}.size > 0 && !${call("consumeClauseSeparator", "parser", quote(separator.text), keywords)}`;
    return block(head, [...ifThen(isOver, ["break;"]), ...ifChain(branches, ["break;"])]);
  }

  private finish(): Code[] {
    const { op, format } = this;
    const spelt = (group: ValueGroup): Types | undefined => {
      const code = this.read({ kind: "type", group, qualified: false });
      return code === undefined ? undefined : itemsOf(code, group);
    };
    const resolver = new TypeResolver(
      format.typeSources,
      (group) => spelt(group) ?? { code: "[]", shape: "list" },
      ({ name }) => `state.getProperty(${quote(name)})`,
    );
    const allResults = spelt(op.all.results);
    const results = allResults
      ? [allResults]
      : format.infersResults
        ? []
        : op.results.map((result) => resolver.typesOf(result));
    return [
      ...this.addOperands(resolver, spelt(op.all.operands)),
      ...results.flatMap((types) => append("resultTypes", types)),
      ...(format.infersResults ? ["state.inferResultTypes = true;"] : []),
      ...(op.segmentation.result === "sized" && !allResults && !format.infersResults
        ? [setSegmentSizes("result", results)]
        : []),
      ...this.addParts("region", op.regions, op.all.regions),
      ...this.addParts("successor", op.successors, op.all.successors),
    ];
  }

  private addOperands(resolver: TypeResolver, allTypes: Types | undefined): Code[] {
    const { op } = this;
    const whole = this.read({ kind: "operand", group: op.all.operands });
    if (whole && (op.operands.length !== 1 || op.operands[0].member !== "operands" || allTypes)) {
      const types = op.operands.map((group) => resolver.typesOf(group));
      // If all operands have the same single type, it is passed once, whatever their number.
      const isUniform =
        types.length > 0 &&
        types.every(({ code, shape }) => shape === "one" && code === types[0].code) &&
        op.operands.some(({ arity }) => arity !== "single");
      return [
        `parser.addOperands(state, ${whole}, ${allTypes?.code ?? (isUniform ? types[0].code : concatenate(types))});`,
      ];
    }
    const held = op.operands.map((group) => this.read({ kind: "operand", group }) ?? "[]");
    const operands = op.operands.map((group, index) => itemsOf(held[index], group));
    const resolve = (items: Types, types: Types): Code[] => {
      const one = `parser.addOperand(state, ${items.code}, ${types.code});`;
      if (types.shape === "one" && items.shape !== "list")
        return items.shape === "one" ? [one] : ifThen(items.code, [one]);
      return [
        `parser.addOperands(state, ${concatenate([items])}, ${types.shape === "one" ? types.code : concatenate([types])});`,
      ];
    };
    const derived = (group: ValueGroup, index: number): Code[] => {
      const statements = resolve(operands[index], resolver.typesOf(group));
      // The derived type of an absent operand may not exist, so it is computed only if the operand is present.
      const isIdle =
        this.format.typeSources.has(group) && group.arity === "optional" && !statements[0].startsWith("if");
      return isIdle ? ifThen(held[index], statements) : statements;
    };
    return [
      ...(allTypes
        ? [`parser.addOperands(state, ${concatenate(operands)}, ${allTypes.code});`]
        : op.operands.flatMap(derived)),
      ...(op.segmentation.operand === "sized" && !whole ? [setSegmentSizes("operand", operands)] : []),
      ...op.operands.flatMap(({ sizesAttribute }, index) =>
        sizesAttribute
          ? [`state.setProperty(${quote(sizesAttribute)}, ${call("segmentSizes", "context", held[index])});`]
          : [],
      ),
    ];
  }

  private addParts(kind: "region" | "successor", parts: readonly Part[], all: Part): Code[] {
    const items = parts.map((part) =>
      itemsOf(this.read({ kind, part }) ?? "[]", { arity: part.isVariadic ? "variadic" : "single" }),
    );
    const list = this.read({ kind, part: all }) ?? (parts.length > 0 ? concatenate(items) : undefined);
    return list ? [`state.${kind}s = ${list};`] : [];
  }

  /** Adds the block or the terminator that the text of a region may leave out. */
  private completeRegion(held: Held): Code[] {
    const { implicitTerminator } = this.op;
    if (held.kind !== "region" || !hasImpliedBlock(this.op)) return [];
    const complete = (region: Code): Code =>
      implicitTerminator
        ? `parser.ensureTerminator(${region}, state);`
        : `if (${region}.isEmpty) ${region}.addBlock();`;
    const code = this.read(held) ?? "";
    return [held.part.isVariadic ? `for (const region of ${code}) ${complete("region")}` : complete(code)];
  }
}

const isHeld = (variable: OpVariable): variable is Held =>
  ["operand", "type", "region", "successor"].includes(variable.kind);

function outputsOf(custom: Custom<OpVariable>): (Held | AttributeElement)[] {
  return variablesOf(custom).filter((variable) => variable.kind === "attribute" || isHeld(variable));
}

/** Converts a parsed value to the attribute that the op stores. Only a native property needs converting. */
const stored = ({ isNative, view }: OpAttribute, value: Code): Code => (isNative && view?.build?.(value)) || value;

const isNext = ({ attribute, bareEnum }: AttributeElement): Code =>
  bareEnum ? `${bareEnum.value}.isNext(parser)` : attribute.isNext;

/** A value in `<name = value>`, where an enum attribute may be its bare case. */
function parseProperty(attribute: OpAttribute): Code {
  const element: AttributeElement = { kind: "attribute", attribute, qualified: false, offset: 0 };
  const { view, syntax } = attribute;
  if (syntax.kind !== "stripped" || view?.type.kind !== "enum") return stored(attribute, parseAttribute(element));
  const bare = { ...element, bareEnum: view.type.enum };
  return `${isNext(bare)} ? ${parseAttribute(bare)} : ${parseAttribute(element)}`;
}

function parseAttribute({ attribute, qualified, bareEnum }: AttributeElement): Code {
  const { syntax, storage, view, isNative } = attribute;
  if (bareEnum) {
    const value = `${bareEnum.value}.parse(parser)`;
    return isNative ? value : (view?.build?.(value) ?? value);
  }
  switch (syntax.kind) {
    case "property":
      return `${syntax.codec}.parse(parser)`;
    case "enum":
      return `${syntax.enum.value}.toAttr(context, ${syntax.enum.value}.parseKeyword(parser))`;
    case "symbolName":
      return `${runtimeValue("StringAttr")}.get(context, { value: parser.parseSymbolName() })`;
    case "denseArray":
      return `parser.parseDenseArray(${syntax.elementType})`;
    case "unit":
      return `parser.parseAttributeOf(${storage.value})`;
    default: {
      if (storage.cppName === "mlir::Attribute") return `parser.parseAttribute(${syntax.valueType ?? ""})`;
      const method = syntax.kind === "stripped" && !qualified ? "parseStrippedAttribute" : "parseAttributeOf";
      return `parser.${method}(${[storage.value, ...(syntax.valueType ? [syntax.valueType] : [])].join(", ")})`;
    }
  }
}
