import { type Code, quote, runtimeType } from "../code.js";
import { canBeAbsent } from "../format/check-op.js";
import {
  type AttributeElement,
  type Constant,
  firstParsed,
  type OpElement,
  type OpFormat,
  type OptionalGroup,
  type OpVariable,
  type Ref,
  type TypeElement,
  variablesOf,
} from "../format/tree.js";
import { optionalHook } from "../model/hook-table.js";
import type { Dialect, Op, OpAttribute } from "../model/index.js";
import { mayLackAttribute } from "../model/op-getters.js";
import { negate } from "../model/predicates.js";
import { directiveHook } from "./class-parts.js";
import { PrintWriter } from "./spacing.js";
import { call, type FunctionView, fn, ifThen, withContext } from "./statements.js";
import { asList, typesOfValues } from "./type-sources.js";

const storedCode = ({ isNative, name, attrMember }: OpAttribute): Code =>
  isNative ? `op.getProperty(${quote(name)})` : `op.${attrMember}`;

/** Whether a variable has anything to print. */
function isPresent(variable: OpVariable): Code {
  if (variable.kind === "attribute") {
    const { attribute } = variable;
    const stored = storedCode(attribute);
    const isSet = mayLackAttribute(attribute) ? [`${stored} !== undefined`] : [];
    return (
      [...isSet, ...(attribute.defaultValue ? [`${stored} !== ${attribute.defaultValue.code}`] : [])].join(" && ") ||
      "true"
    );
  }
  if ("group" in variable) {
    const { member, arity } = variable.group;
    return arity === "single" ? "true" : `op.${member}${arity === "optional" ? " !== undefined" : ".length > 0"}`;
  }
  if (!("part" in variable)) return "true";
  const { member, isVariadic } = variable.part;
  return isVariadic ? `op.${member}.length > 0` : variable.kind === "region" ? `!op.${member}.isEmpty` : "true";
}

function anyPresent(variables: readonly OpVariable[]): Code {
  const conditions = [...new Set(variables.filter(canBeAbsent).map(isPresent))];
  return conditions.length > 1
    ? conditions.map((each) => (each.includes("&&") ? `(${each})` : each)).join(" || ")
    : (conditions[0] ?? "true");
}

function anchorVariables({ anchor }: OptionalGroup<OpElement>): readonly OpVariable[] {
  return anchor.kind === "functional-type" ? [anchor.inputs] : variablesOf(anchor);
}

/** A unit attribute that other elements stand for, and that is not itself spelt. */
export function impliedUnit(
  elements: readonly OpElement[],
  candidate: OpElement | undefined,
  mayBeFirst = false,
): AttributeElement | undefined {
  if (candidate?.kind !== "attribute" || !elements.includes(candidate)) return undefined;
  const { syntax } = candidate.attribute;
  const isUnit = syntax.kind === "unit" || (syntax.kind === "property" && syntax.isUnit);
  return isUnit && (mayBeFirst || firstParsed(elements) !== candidate) ? candidate : undefined;
}

export function printFunctions(dialect: Dialect, op: Op, format: OpFormat): FunctionView[] {
  const body = new OpPrintWriter(dialect, op, format).write();
  const losses = [
    ...format.elements.flatMap(lossConditions),
    ...format.elements.flatMap((element) => directiveRefusals(dialect, element)),
  ];
  return [
    fn(`static print(op: ${op.className}, printer: ${runtimeType("OpPrinter")}): void`, withContext("op", body)),
    ...(losses.length === 0
      ? []
      : [
          fn(
            `static canPrint(op: ${op.className}): boolean`,
            withContext("op", [...losses.flatMap((loss) => ifThen(loss, ["return false;"])), "return true;"]),
          ),
        ]),
  ];
}

export function namingFunction({ className, results, resultNames }: Op): FunctionView[] {
  if (!resultNames) return [];
  const body = results.flatMap(({ member, arity }, index) => {
    const first =
      arity === "single" || arity === "optional"
        ? `op.${member}`
        : `op.${member}${arity === "nested" ? ".flat()" : ""}[0]`;
    const setName = `setName(${first}, ${quote(resultNames[index])});`;
    return arity === "single" ? [setName] : ifThen(first, [setName]);
  });
  return [
    fn(
      `static nameResults(op: ${className}, setName: (result: ${runtimeType("Value")}, name: string) => void): void`,
      body,
    ),
  ];
}

/** When a branch that is not printed would take data with it. */
function lossConditions(element: OpElement): Code[] {
  if (element.kind !== "optional") return [];
  const anchors = anchorVariables(element);
  const shown = anyPresent(anchors);
  const [own, other] = element.inverted ? [element.absent, element.present] : [element.present, element.absent];
  const lostIf = (hidden: Code, branch: readonly OpElement[]): Code[] => {
    const isAnchors = (variable: OpVariable): boolean =>
      anchors.some((anchor) => isPresent(anchor) === isPresent(variable));
    const data = branch
      .filter(({ kind }) => kind !== "custom")
      .flatMap(variablesOf)
      .filter((each) => each.kind !== "type" && canBeAbsent(each) && !isAnchors(each));
    return data.length === 0 ? [] : [`${hidden} && (${anyPresent(data)})`];
  };
  return [...lostIf(negate(shown), own), ...lostIf(`(${shown})`, other)];
}

/** When a custom directive's hook says that it cannot print its arguments. */
function directiveRefusals(dialect: Dialect, element: OpElement): Code[] {
  const within = (elements: readonly OpElement[]): Code[] =>
    elements.flatMap((each) => directiveRefusals(dialect, each));
  if (element.kind === "optional") return within([...element.present, ...element.absent]);
  if (element.kind === "oilist") return within(element.clauses.flatMap(({ elements }) => elements));
  if (element.kind !== "custom") return [];
  const hook = optionalHook(dialect.name, `custom.${directiveHook(dialect, element).name}`);
  const args = element.args.flatMap((arg) => printedArgument(arg) ?? []);
  return [`${hook}?.canPrint?.(${["op", ...args].join(", ")}) === false`];
}

class OpPrintWriter {
  private readonly out = new PrintWriter();
  private readonly variables: readonly OpVariable[];
  /** The condition of the block being written. */
  private known: Code | undefined;

  constructor(
    private readonly dialect: Dialect,
    private readonly op: Op,
    private readonly format: OpFormat,
  ) {
    this.variables = format.elements.flatMap(variablesOf);
  }

  write(): Code[] {
    return this.branch(this.format.elements, undefined);
  }

  private branch(elements: readonly OpElement[], condition: Code | undefined, skipped?: OpElement): Code[] {
    const outer = this.known;
    this.known = condition;
    const lines = this.out.capture(() => {
      for (const element of elements) if (element !== skipped) this.element(element);
    });
    this.known = outer;
    return lines;
  }

  private element(element: OpElement): void {
    const { out } = this;
    if (element.kind === "literal") out.literal(element);
    else if (element.kind === "whitespace") out.whitespace(element);
    else if (element.kind === "optional") this.group(element);
    else if (element.kind === "attribute") this.attribute(element);
    else if (element.kind === "attr-dict" || element.kind === "prop-dict") this.dictionary(element);
    else if (element.kind === "oilist") {
      for (const { keyword, elements } of element.clauses) {
        const condition = elements.length === 0 ? "false" : anyPresent(elements.flatMap(variablesOf));
        const unit = elements.length === 1 ? impliedUnit(elements, elements[0], true) : undefined;
        const lines = this.branch([keyword, ...elements], condition, unit);
        if (condition !== "false") out.statement(...(condition === "true" ? lines : ifThen(condition, lines)));
      }
    } else {
      out.space();
      out.statement(...this.data(element));
    }
  }

  private group(group: OptionalGroup<OpElement>): void {
    const shown = anyPresent(anchorVariables(group));
    const write = (elements: readonly OpElement[]): Code[] =>
      this.branch(elements, elements.includes(group.anchor) ? shown : undefined, impliedUnit(elements, group.anchor));
    const [first, second] = [write(group.present), write(group.absent)];
    const [own, other] = group.inverted ? [second, first] : [first, second];
    this.out.statement(...(own.length === 0 ? ifThen(negate(shown), other) : ifThen(shown, own, other)));
  }

  private attribute(element: AttributeElement): void {
    const write = (): void => {
      this.out.space();
      this.out.statement(printAttribute(element));
    };
    const { attribute } = element;
    if (!mayLackAttribute(attribute) || this.known === isPresent(element)) write();
    else this.out.statement(...ifThen(`${storedCode(attribute)} !== undefined`, this.out.capture(write)));
  }

  private dictionary(element: OpElement & { kind: "attr-dict" | "prop-dict" }): void {
    const hasPropDict = this.variables.some(({ kind }) => kind === "prop-dict");
    const keyword = element.kind === "attr-dict" && element.withKeyword ? "WithKeyword" : "";
    if (element.kind === "prop-dict") this.out.statement(`printer.printPropDict(op, ${this.elided()});`);
    else
      this.out.statement(
        `printer.printAttrDict${keyword}(op, ${hasPropDict ? `${this.op.className}.definition.properties` : this.elided()});`,
      );
    this.out.afterDictionary();
  }

  /** The properties that the format spells or implies, and those that have their default. */
  private elided(): Code {
    const { op, variables } = this;
    const spelt = variables.flatMap((each) => (each.kind === "attribute" ? [each.attribute.name] : []));
    const isWhole = (kind: string, role: string): boolean =>
      variables.some((each) => each.kind === kind && "group" in each && each.group.isAll && each.group.role === role);
    const implied = [
      ...(op.segmentation.operand === "sized" && !isWhole("operand", "operand") ? ["operandSegmentSizes"] : []),
      ...(op.segmentation.result === "sized" && !isWhole("type", "result") ? ["resultSegmentSizes"] : []),
      ...(isWhole("operand", "operand") ? [] : op.operands.flatMap(({ sizesAttribute }) => sizesAttribute ?? [])),
    ];
    const defaults = op.attributes.flatMap((attribute) =>
      attribute.defaultValue && !spelt.includes(attribute.name)
        ? [`${storedCode(attribute)} === ${attribute.defaultValue.code} && ${quote(attribute.name)}`]
        : [],
    );
    return `[${[...[...new Set([...implied, ...spelt])].map(quote), ...defaults].join(", ")}]`;
  }

  private data(
    element: OpElement & { kind: "operand" | "type" | "region" | "successor" | "functional-type" | "custom" },
  ): Code[] {
    switch (element.kind) {
      case "operand": {
        const { member, arity } = element.group;
        const print = `printer.${{ single: "printOperand", optional: "printOperand", variadic: "printOperands", nested: "printOperandGroups" }[arity]}(op.${member});`;
        return arity === "optional" && this.known !== isPresent(element) ? ifThen(`op.${member}`, [print]) : [print];
      }
      case "type":
        return this.types(element);
      case "functional-type":
        return [
          `printer.printFunctionalType(${asList(typesOfValues(element.inputs.group))}, ${asList(typesOfValues(element.results.group))});`,
        ];
      case "custom": {
        const args = element.args.flatMap((arg) => printedArgument(arg) ?? []);
        return [`${directiveHook(this.dialect, element).code}.print(${["printer", "op", ...args].join(", ")});`];
      }
      default: {
        const { member, isVariadic } = element.part;
        const options =
          element.kind === "region" && this.op.implicitTerminator ? ', { terminator: "unlessImplicit" }' : "";
        const print = (item: Code): Code =>
          `printer.print${element.kind === "region" ? "Region" : "Successor"}(${item}${options})`;
        return [
          isVariadic ? `printer.printList(op.${member}, (item) => ${print("item")});` : `${print(`op.${member}`)};`,
        ];
      }
    }
  }

  private types(element: TypeElement): Code[] {
    const { member, arity, stripsType } = element.group;
    if (arity === "nested") return [`printer.printTypeGroups(op.${member});`];
    if (arity === "variadic") return [`printer.printTypesOf(op.${member});`];
    const print = `printer.${stripsType && arity === "single" && !element.qualified ? "printStripped" : "printType"}(op.${member}.type);`;
    return arity === "optional" && this.known !== isPresent(element) ? ifThen(`op.${member}`, [print]) : [print];
  }
}

function printAttribute({ attribute, qualified }: AttributeElement): Code {
  const { syntax, member } = attribute;
  const stored = storedCode(attribute);
  switch (syntax.kind) {
    case "property":
      return `${syntax.codec}.print(op.${member}, printer);`;
    case "enum":
      return `printer.write(${syntax.enum.value}.${syntax.enum.isBitEnum ? "toOpKeyword" : "toKeyword"}(${syntax.enum.value}.fromAttr(${stored})));`;
    case "symbolName":
      return `printer.printSymbolName(${stored}.value);`;
    case "denseArray":
      return `printer.print${qualified ? "Attribute" : "Stripped"}(${stored});`;
    case "unit":
      return `printer.printAttribute(${stored});`;
    default:
      return `printer.print${syntax.valueType ? "AttributeWithoutType" : syntax.kind === "stripped" && !qualified ? "Stripped" : "Attribute"}(${stored});`;
  }
}

function printedArgument(arg: OpVariable | Ref<OpVariable> | Constant): Code | undefined {
  switch (arg.kind) {
    case "ref":
      return printedArgument(arg.target);
    case "constant":
      return arg.value.code;
    case "attribute":
      return `op.${arg.attribute.attrMember}`;
    case "operand":
      return `op.${arg.group.member}`;
    case "type":
      return arg.group.arity === "nested"
        ? `op.${arg.group.member}.map((group) => ${call("typesOf", "group")})`
        : typesOfValues(arg.group).code;
    case "region":
    case "successor":
      return `op.${arg.part.member}`;
    default:
      return undefined;
  }
}
