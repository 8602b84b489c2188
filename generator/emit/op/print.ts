import {
  type AttributeElement,
  anchorVariables,
  impliedUnit,
  type OpElement,
  type OpFormat,
  type OptionalGroup,
  type OpVariable,
  type TypeElement,
  variablesOf,
} from "../../format/tree.js";
import type { Dialect, Op } from "../../model/index.js";
import { mayLackAttribute } from "../../model/op/getters.js";
import { negate } from "../../model/predicates.js";
import { type Code, quote, runtimeType } from "../../support/code.js";
import { directiveHook } from "../class-parts.js";
import { PrintWriter } from "../spacing.js";
import { type FunctionView, fn, ifThen, withContext } from "../statements.js";
import { anyPresent, hasImpliedBlock, isPresent, nameIfDefault, printedArgument, storedCode } from "./presence.js";
import { checkFunctions } from "./print-checks.js";
import { asList, typesOfValues } from "./type-sources.js";

export function printFunctions(dialect: Dialect, op: Op, format: OpFormat): FunctionView[] {
  const body = new OpPrintWriter(dialect, op, format).write();
  const head = `static print(op: ${op.className}, printer: ${runtimeType("OpPrinter")}): void`;
  return [fn(head, withContext("op", body)), ...checkFunctions(dialect, op, format)];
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
    else if (element.kind === "oilist") this.oilist(element);
    else {
      out.space();
      out.statement(...this.data(element));
    }
  }

  private oilist({ clauses, separator }: OpElement & { kind: "oilist" }): void {
    const { out } = this;
    const writeClauses = (): void => {
      for (const { keyword, elements } of clauses) {
        const condition = elements.length === 0 ? "false" : anyPresent(elements.flatMap(variablesOf));
        const unit = elements.length === 1 ? impliedUnit(elements, elements[0], true) : undefined;
        const lines = [...(separator ? ["separate();"] : []), ...this.branch([keyword, ...elements], condition, unit)];
        if (condition !== "false") out.statement(...(condition === "true" ? lines : ifThen(condition, lines)));
      }
    };
    if (!separator) writeClauses();
    else {
      const text = quote(separator.text === "," ? "," : ` ${separator.text}`);
      const lines = [`const separate = printer.separator(${text});`, ...out.capture(writeClauses)];
      out.statement("{", ...lines.map((line) => `  ${line}`), "}");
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

  /**
   * The names to leave out of the dictionary: properties that the format spells or implies, or that have their default.
   */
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
    const defaults = op.attributes.filter(({ name }) => !spelt.includes(name)).flatMap(nameIfDefault);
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
        const options = element.kind === "region" ? regionOptions(this.op) : "";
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

function regionOptions(op: Op): Code {
  if (op.implicitTerminator) return ', { terminator: "unlessImplicit" }';
  return hasImpliedBlock(op) ? "" : ", { emptyBlock: true }";
}

function printAttribute({ attribute, qualified, bareEnum }: AttributeElement): Code {
  const { syntax, member, view } = attribute;
  const stored = storedCode(attribute);
  if (bareEnum) return `printer.write(${bareEnum.value}.toText(${view?.read(stored)}));`;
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
