// The parser and the printer of an attribute or a type.

import { typeScriptType } from "../../cpp/index.js";
import { outlineOfSyntax } from "../../format/parameter-shape.js";
import type { ReadingPlan } from "../../format/reading-plan.js";
import {
  type Custom,
  firstParsed,
  type ListEntry,
  type OptionalGroup,
  type ParameterElement,
  type ParameterFormatElement,
  parametersOf,
  syntaxOf,
} from "../../format/tree.js";
import type { AttrOrType, Dialect, Parameter, ParameterSyntax } from "../../model/index.js";
import { field } from "../../model/op/attribute-views.js";
import { negate } from "../../model/predicates.js";
import { type Code, quote, runtimeType, runtimeValue } from "../../support/code.js";
import { upperFirst } from "../../support/names.js";
import { directiveHook } from "../class-parts.js";
import { asCallback, expectLiteral, ParserVariables, takeIf, takeOpening } from "../parse-writer.js";
import { PrintWriter } from "../spacing.js";
import { block, call, type FunctionView, fn, ifChain, ifThen, present, quoteAll, withContext } from "../statements.js";

type Element = ParameterFormatElement;
type List = Element & { kind: "list" };

export function formatFunctions(dialect: Dialect, definition: AttrOrType, format: readonly Element[]): FunctionView[] {
  const { className, parameters, plan, genericFormat } = definition;
  const selfType = parameters.some(({ isSelfType }) => isSelfType)
    ? `, selfType: ${runtimeType("Type")} | undefined`
    : "";
  const printed = `value: ${className}, printer: ${runtimeType("Printer")}`;
  const pair = (suffix: string, elements: readonly Element[], backtracks: boolean): FunctionView[] => {
    const parse = new ParseWriter(dialect, definition).write(elements);
    const print = new ParameterPrintWriter(dialect, plan).write(elements);
    return [
      fn(
        `static parse${suffix}(parser: ${runtimeType("Parser")}${selfType}): ${className}`,
        withContext("parser", backtracks ? asCallback(`return ${runtimeValue("backtrack")}(parser, `, parse) : parse),
      ),
      fn(`static print${suffix}(${printed}): void`, withContext("value", print)),
    ];
  };
  const formOf = fn(`static formOf(${printed}): "plain" | "careful" | "generic"`, [
    `return ${call("readableForm", "value", "printer")};`,
  ]);
  return [
    ...pair("", format, plan.backtracks),
    ...(plan.isProven ? [] : [formOf]),
    ...(genericFormat ? pair("Generic", genericFormat, false) : []),
  ];
}

const openingOf = (entry: ListEntry): Code | undefined =>
  outlineOfSyntax(entry.kind === "parameter" ? syntaxOf(entry) : parametersOf(entry)[0].syntax, false).isNext;

const readValue = ({ member }: Parameter): Code => `value.${member}`;
const isOptional = (entry: ListEntry): boolean => parametersOf(entry).every(({ defaultValue }) => defaultValue);

/** Whether a parameter differs from its default. */
function differs(parameter: Parameter, code: Code, access: (other: Parameter) => Code): Code {
  const fallback = parameter.defaultValue?.(access);
  if (fallback === undefined) return "true";
  const { type } = parameter;
  const inner = type.kind === "optional" ? type.value : type;
  const isSet = type.kind === "optional" || fallback === "undefined" ? [`${code} !== undefined`] : [];
  const byContent =
    inner.kind === "array" ||
    inner.kind === "typescript" ||
    (inner.kind === "object" && inner.class.family === "other");
  const isOther =
    fallback === "[]"
      ? `${code}.length > 0`
      : byContent
        ? `!${call("sameValue", code, fallback)}`
        : `${code} !== ${fallback}`;
  return [...isSet, ...(fallback === "undefined" ? [] : [isOther])].join(" && ");
}

function anyDiffers(parameters: readonly Parameter[]): Code {
  const conditions = parameters.map((parameter) => differs(parameter, readValue(parameter), readValue));
  if (conditions.includes("true")) return "true";
  return conditions.map((each) => (conditions.length > 1 && each.includes("&&") ? `(${each})` : each)).join(" || ");
}

function parseValue(syntax: ParameterSyntax, qualified: boolean): Code {
  return syntax.kind === "list"
    ? `parser.parseBareList(() => ${parseValue(syntax.element, qualified)})`
    : syntax.parse(qualified);
}

function printValue(syntax: ParameterSyntax, value: Code, qualified: boolean): Code {
  return syntax.kind === "list"
    ? `printer.printList(${value}, (item) => ${printValue(syntax.element, "item", qualified)})`
    : syntax.print(value, qualified);
}

class ParseWriter {
  private readonly variables = new ParserVariables();

  constructor(
    private readonly dialect: Dialect,
    private readonly definition: AttrOrType,
  ) {}

  write(format: readonly Element[]): Code[] {
    const { className, parameters } = this.definition;
    const body = this.sequence(format);
    const fields = parameters.flatMap((parameter) => {
      const variable = this.variables.get(parameter);
      if (!variable && !parameter.isSelfType) return [];
      return [
        field(
          parameter.member,
          parameter.isSelfType
            ? this.selfType(parameter)
            : parameter.defaultValue && variable
              ? variable.name
              : this.read(parameter),
        ),
      ];
    });
    const get = `${className}.get(${parameters.length === 0 ? "context" : `context, { ${fields.join(", ")} }`})`;
    return [...this.variables.declarations, ...body, `return ${get};`];
  }

  /** The value of a self-type parameter. If the format spells the parameter, that wins over the trailing `: type`. */
  private selfType(parameter: Parameter): Code {
    const { type, defaultValue } = parameter;
    const spelt = this.variables.get(parameter);
    if (spelt?.mayBeUnset === false) return spelt.name;
    const required = type.kind === "optional" ? type.value : type;
    const narrow =
      required.kind === "object" && required.class.cppName !== "mlir::Type" ? required.class.value : undefined;
    const trailing = narrow ? `parser.checkSelfType(selfType, ${narrow})` : "selfType";
    const checked = spelt ? `(${spelt.name} ?? ${trailing})` : trailing;
    return defaultValue ? checked : present(checked, "the attribute's trailing ': type'");
  }

  private readonly read = (parameter: Parameter): Code => {
    const variable = this.variables.get(parameter);
    const fallback = parameter.defaultValue?.(this.read);
    const code = parameter.isSelfType ? this.selfType(parameter) : variable?.name;
    if (code === undefined) return fallback ?? "undefined";
    if (variable?.mayBeUnset === false || fallback === "undefined") return code;
    if (fallback) return `(${code} ?? ${fallback})`;
    return parameter.isSelfType || parameter.type.kind === "optional" ? code : present(code, `'${parameter.name}'`);
  };

  private sequence(elements: readonly Element[], certain?: Element): Code[] {
    return elements.flatMap((element) => this.element(element, element === certain));
  }

  private element(element: Element, isCertain: boolean): Code[] {
    switch (element.kind) {
      case "literal":
        return [expectLiteral(element)];
      case "whitespace":
        return [];
      case "custom":
        return this.custom(element);
      case "optional":
        return this.group(element);
      case "list":
        return element.keyed ? this.struct(element) : this.params(element);
      default: {
        const { parameter, qualified } = element;
        const parse = (): Code[] => [this.assign(parameter, parseValue(syntaxOf(element), qualified))];
        const mayBeAbsent = parameter.defaultValue ? !isCertain : parameter.type.kind === "optional";
        const opening = mayBeAbsent ? openingOf(element) : undefined;
        return opening ? ifThen(takeIf(this.definition.plan, element, opening), this.variables.branch(parse)) : parse();
      }
    }
  }

  private assign(parameter: Parameter, value: Code): Code {
    return this.variables.assign(parameter, parameter.member, typeScriptType(parameter.type), value);
  }

  private callDirective(custom: Custom<ParameterElement>): Code {
    const inputs = custom.args.flatMap((arg) =>
      arg.kind === "constant" ? [arg.value.code] : arg.kind === "ref" ? [this.read(arg.target.parameter)] : [],
    );
    return `${directiveHook(this.dialect, custom).code}.parse(${["parser", ...inputs].join(", ")})`;
  }

  private unpack(custom: Custom<ParameterElement>, tuple: Code): Code[] {
    return parametersOf(custom).map((parameter, index) => this.assign(parameter, `${tuple}[${index}]`));
  }

  private custom(custom: Custom<ParameterElement>): Code[] {
    const parse = this.callDirective(custom);
    if (parametersOf(custom).length === 0) return [`${parse};`];
    const tuple = this.variables.names.claim(`parsed${upperFirst(custom.name)}`);
    const value = directiveHook(this.dialect, custom).mayDecline ? present(parse, `custom<${custom.name}>`) : parse;
    return [`const ${tuple} = ${value};`, ...this.unpack(custom, tuple)];
  }

  private group(group: OptionalGroup<Element>): Code[] {
    const { plan } = this.definition;
    const first = firstParsed(group.present);
    const finish = (condition: Code, opening: () => Code[]): Code[] =>
      this.variables.branch(() => {
        const taken = [
          ...opening(),
          ...this.sequence(
            group.present.filter((element) => element !== first),
            group.anchor,
          ),
        ];
        const otherwise = this.sequence(group.absent, group.anchor);
        return taken.length === 0 ? ifThen(negate(condition), otherwise) : ifThen(condition, taken, otherwise);
      });
    if (!first || first.kind === "literal") return finish(first ? takeOpening(plan, group, first) : "true", () => []);
    if (first.kind === "custom") {
      const tuple = this.variables.names.claim(`parsed${upperFirst(first.name)}`);
      return [`const ${tuple} = ${this.callDirective(first)};`, ...finish(tuple, () => this.unpack(first, tuple))];
    }
    const [parameter] = parametersOf(first);
    const leading = first.kind === "list" ? first.entries[0] : first.kind === "parameter" ? first : undefined;
    const opening = first.kind === "list" && first.keyed ? "parser.atStructKey()" : leading && openingOf(leading);
    if (opening) return finish(takeIf(plan, group, opening), () => this.element(first, true));
    // No lookahead can tell whether the group is present, so its first element is parsed and compared with the default.
    const parse = this.element(first, true);
    return [...parse, ...finish(differs(parameter, this.read(parameter), this.read), () => [])];
  }

  private struct({ entries }: List): Code[] {
    if (entries.length === 0) return [];
    const keyOf = (entry: ListEntry): string => parametersOf(entry)[0].name;
    const key = this.variables.names.claim("key");
    const branches = this.variables.branch(() =>
      entries.map((entry) => [`${key} === ${quote(keyOf(entry))}`, this.element(entry, true)] as const),
    );
    const keys = `parser.structKeys(${quoteAll(entries.map(keyOf))}, ${quoteAll(entries.filter((entry) => !isOptional(entry)).map(keyOf))})`;
    return block(`for (const ${key} of ${keys})`, ifChain(branches));
  }

  private params({ entries }: List): Code[] {
    if (!entries.some(isOptional))
      return entries.flatMap((entry, index) => [
        ...(index > 0 ? ['parser.expect(",");'] : []),
        ...this.element(entry, true),
      ]);
    const more = this.variables.names.claim("more");
    const choose = this.definition.plan.backtracks ? " && parser.choose()" : "";
    const steps = this.variables.branch(() =>
      entries.flatMap((entry, index) => {
        const opening = isOptional(entry) ? openingOf(entry) : undefined;
        const comma =
          index < entries.length - 1
            ? [`${more} = ${choose && `parser.at(",")${choose} && `}parser.consume(",");`]
            : [];
        return ifThen(opening ? `${more} && (${opening})${choose}` : more, [...this.element(entry, true), ...comma]);
      }),
    );
    return [`${entries.length > 1 ? "let" : "const"} ${more}: boolean = true;`, ...steps];
  }
}

class ParameterPrintWriter {
  private readonly out = new PrintWriter();
  /** The condition of the block being written. */
  private known: Code | undefined;

  constructor(
    private readonly dialect: Dialect,
    private readonly plan: ReadingPlan,
  ) {}

  write(format: readonly Element[]): Code[] {
    return this.under(undefined, () => this.sequence(format));
  }

  private under(condition: Code | undefined, write: () => void, restoresSpacing = false): Code[] {
    const outer = this.known;
    this.known = condition;
    const lines = this.out.capture(write, { restoresSpacing });
    this.known = outer;
    return lines;
  }

  private when(condition: Code, write: () => void): void {
    if (condition === "true" || condition === this.known) write();
    else this.out.statement(...ifThen(condition, this.under(condition, write)));
  }

  private sequence(elements: readonly Element[]): void {
    for (const element of elements) {
      if ((element.kind === "literal" || element.kind === "list") && this.plan.gaps.has(element)) this.out.gap();
      if (element.kind === "literal") this.out.literal(element);
      else if (element.kind === "whitespace") this.out.whitespaceInParameters(element);
      else if (element.kind === "optional") this.group(element);
      else if (element.kind === "list") this.list(element);
      else this.when(element.kind === "custom" ? "true" : anyDiffers([element.parameter]), () => this.entry(element));
    }
  }

  private entry(entry: ListEntry): void {
    if (this.plan.gaps.has(entry)) this.out.gap();
    this.out.space();
    if (entry.kind === "parameter") {
      const { parameter, qualified } = entry;
      const mayBeUnset = parameter.type.kind === "optional" && !parameter.defaultValue;
      const print = `${printValue(syntaxOf(entry), readValue(parameter), qualified)};`;
      this.out.statement(...(mayBeUnset ? ifThen(`${readValue(parameter)} !== undefined`, [print]) : [print]));
      return;
    }
    const args = entry.args.map((arg) =>
      arg.kind === "constant" ? arg.value.code : readValue(arg.kind === "ref" ? arg.target.parameter : arg.parameter),
    );
    this.out.statement(`${directiveHook(this.dialect, entry).code}.print(${["printer", ...args].join(", ")});`);
  }

  private group({ present: first, absent: second, anchor, inverted }: OptionalGroup<Element>): void {
    const shown = anyDiffers(parametersOf(anchor));
    const firstLines = this.under(inverted ? undefined : shown, () => this.sequence(first), true);
    const secondLines = this.under(inverted ? shown : undefined, () => this.sequence(second));
    this.out.statement(...(inverted ? ifThen(shown, secondLines, firstLines) : ifThen(shown, firstLines, secondLines)));
  }

  private list({ entries, keyed }: List): void {
    this.out.space();
    const conditions = entries.map((entry, index) => {
      // A list without keys is read by position, so a default may be left out only if all after it are.
      const keepsPlace = !keyed && parametersOf(entry)[0].type.kind !== "optional";
      return anyDiffers(
        (keepsPlace ? entries.slice(index).filter((later) => isOptional(later) || later === entry) : [entry]).flatMap(
          parametersOf,
        ),
      );
    });
    const isStatic = entries.length < 2 || conditions[0] === "true";
    const write = (): void =>
      entries.forEach((entry, index) => {
        this.when(conditions[index], () => {
          if (!isStatic) this.out.statement("separate();");
          else if (index > 0) this.out.text(", ");
          if (keyed) this.out.text(`${parametersOf(entry)[0].name} = `);
          this.out.glue();
          this.entry(entry);
        });
      });
    if (isStatic) write();
    else
      this.out.statement(
        "{",
        ...["const separate = printer.separator();", ...this.under(undefined, write)].map((line) => `  ${line}`),
        "}",
      );
  }
}
