import { checkOpAmbiguity } from "./ambiguity.js";
import { FormatChecker, type FormatEnvironment } from "./checker.js";
import { type Outlines, planOpFormat } from "./op-shape.js";
import { resolveTypes } from "./resolve-types.js";
import type { OpSignature, Part, ValueGroup } from "./signature.js";
import type { Syntax, SyntaxOf } from "./syntax.js";
import {
  type Clause,
  canBeAbsent,
  firstParsed,
  type OpElement,
  type OpFormat,
  type OpVariable,
  type TypeElement,
  variablesOf,
} from "./tree.js";

const DIRECTIVES =
  "attr-dict attr-dict-with-keyword prop-dict operands results regions successors type functional-type qualified ref custom oilist enum".split(
    " ",
  );

export function checkOpFormat(
  syntax: readonly Syntax[],
  op: OpSignature,
  environment: FormatEnvironment & { readonly outlines: Outlines },
): OpFormat {
  const format = new OpFormatChecker(op, environment).check(syntax);
  return { ...format, plan: planOpFormat(op, format, environment.outlines) };
}

function spell(variable: OpVariable): string {
  if (variable.kind === "attribute") return `$${variable.attribute.name}`;
  if (variable.kind === "attr-dict" || variable.kind === "prop-dict") return variable.kind;
  const { name, isAll } = "group" in variable ? variable.group : variable.part;
  const text = isAll ? name : `$${name}`;
  return variable.kind === "type" ? `type(${text})` : text;
}

class OpFormatChecker extends FormatChecker<OpElement, OpVariable> {
  constructor(
    private readonly op: OpSignature,
    environment: FormatEnvironment,
  ) {
    super(environment);
  }

  check(syntax: readonly Syntax[]): Omit<OpFormat, "plan"> {
    const elements = this.sequence(syntax);
    const variables = elements.flatMap(variablesOf);
    this.checkComplete(variables);
    checkOpAmbiguity(elements, this.report);
    return { elements, ...resolveTypes(this.op, variables, this.report) };
  }

  protected element(syntax: Syntax): OpElement | undefined {
    if (syntax.kind === "literal") return this.literal(syntax);
    if (syntax.kind === "custom") return this.custom(syntax);
    if (syntax.kind === "optional") return this.group(syntax);
    if (syntax.kind === "oilist") return this.oilist(syntax);
    if (syntax.kind === "directive" && syntax.name === "enum") return this.bareEnum(syntax);
    if (syntax.kind !== "directive" || syntax.name !== "functional-type") return this.argument(syntax, false);
    if (syntax.args.length !== 2) return this.fail("'functional-type' takes the inputs and the results", syntax);
    const [inputs, results] = syntax.args.map((arg) => this.typeOf(arg, false));
    return inputs && results && { kind: "functional-type", inputs, results };
  }

  protected argument(syntax: Syntax, isRef: boolean): OpVariable | undefined {
    if (syntax.kind === "directive" && (syntax.name === "type" || syntax.name === "qualified")) {
      const inner = this.onlyArgument(syntax);
      if (!inner || syntax.name === "type") return inner && this.typeOf(inner, isRef);
      const variable = this.argument(inner, isRef);
      if (variable?.kind === "attribute" || variable?.kind === "type") return { ...variable, qualified: true };
      return variable && this.fail("'qualified' takes an attribute or a 'type(...)'", syntax);
    }
    const variable = syntax.kind === "variable" ? this.named(syntax) : this.directive(syntax);
    if (variable) this.bind(spell(variable), spell(variable), syntax, isRef);
    return variable;
  }

  private named(syntax: SyntaxOf<"variable">): OpVariable | undefined {
    const { op } = this;
    const byName = <T extends { name: string }>(items: readonly T[]): T | undefined =>
      items.find(({ name }) => name === syntax.name);
    const attribute = byName(op.attributes);
    if (attribute) return { kind: "attribute", attribute, qualified: false, offset: syntax.offset };
    const group = byName(op.operands);
    if (group) return { kind: "operand", group };
    const part = byName(op.regions) ?? byName(op.successors);
    if (part) return { kind: part.role, part };
    if (byName(op.results))
      return this.fail("a result has no syntax but its type", syntax, `write 'type($${syntax.name})'`);
    const names = [op.attributes, op.operands, op.results, op.regions, op.successors].flat().map(({ name }) => name);
    return this.unknown("variable", syntax.name, syntax, names, "$");
  }

  private directive(syntax: Syntax): OpVariable | undefined {
    if (syntax.kind !== "directive") return this.misplaced(syntax);
    switch (syntax.name) {
      case "attr-dict":
      case "attr-dict-with-keyword":
        return { kind: "attr-dict", withKeyword: syntax.name !== "attr-dict", offset: syntax.offset };
      case "prop-dict":
        return { kind: "prop-dict" };
      case "operands":
        return { kind: "operand", group: this.op.all.operands };
      case "regions":
        return { kind: "region", part: this.op.all.regions };
      case "successors":
        return { kind: "successor", part: this.op.all.successors };
      default:
        return DIRECTIVES.includes(syntax.name)
          ? this.misplaced(syntax)
          : this.unknown("directive", syntax.name, syntax, DIRECTIVES);
    }
  }

  private typeOf(syntax: Syntax, isRef: boolean): TypeElement | undefined {
    const { operands, results, all } = this.op;
    const groups = syntax.kind === "variable" ? [...operands, ...results] : [all.operands, all.results];
    const group = "name" in syntax ? groups.find(({ name }) => name === syntax.name) : undefined;
    if (!group) {
      if (syntax.kind !== "variable")
        return this.fail("expected an operand, a result, 'operands' or 'results'", syntax);
      return this.unknown(
        "operand or result",
        syntax.name,
        syntax,
        groups.map(({ name }) => name),
        "$",
      );
    }
    const element: TypeElement = { kind: "type", group, qualified: false };
    this.bind(spell(element), spell(element), syntax, isRef);
    return element;
  }

  private group(syntax: SyntaxOf<"optional">): OpElement | undefined {
    const group = this.optionalGroup(syntax);
    if (!group) return undefined;
    if (!variablesOf(group.anchor).some(canBeAbsent)) {
      return this.fail(
        "this group's anchor is always present",
        syntax,
        "anchor it on something optional, variadic or default-valued",
      );
    }
    const first = firstParsed(group.present);
    if (!first || !["literal", "attribute", "operand", "region", "successor", "type", "custom"].includes(first.kind)) {
      return this.fail("an optional group must start with a literal, a variable or a custom directive", syntax);
    }
    this.checkMayBeSkipped([...group.present, ...group.absent], syntax, "an optional group");
    return group;
  }

  private bareEnum(syntax: SyntaxOf<"directive">): OpElement | undefined {
    const inner = this.onlyArgument(syntax);
    const variable = inner && this.argument(inner, false);
    if (!variable) return undefined;
    const view = variable.kind === "attribute" && !variable.qualified ? variable.attribute.view : undefined;
    if (variable.kind === "attribute" && view?.build && view.type.kind === "enum")
      return { ...variable, bareEnum: view.type.enum };
    return this.fail("'enum' takes an attribute that is an enum", syntax, "give it an EnumAttr, or remove 'enum'");
  }

  private oilist(syntax: SyntaxOf<"oilist">): OpElement | undefined {
    const clauses = syntax.clauses.flatMap((each) => this.clause(each, syntax) ?? []);
    const separator = syntax.separator && this.literal(syntax.separator);
    if (separator?.kind !== "whitespace") return { kind: "oilist", clauses, separator };
    return this.fail("the separator of 'oilist' must be a keyword or punctuation", syntax);
  }

  private clause(syntax: readonly Syntax[], list: Syntax): Clause | undefined {
    const [keyword, ...elements] = this.sequence(syntax);
    if (keyword?.kind !== "literal")
      return this.fail("each clause of 'oilist' must start with a literal", syntax[0] ?? list);
    const values = elements.filter(({ kind }) => kind !== "type" && kind !== "attr-dict");
    this.checkMayBeSkipped(values, keyword, "an 'oilist' clause");
    return { keyword, elements };
  }

  private checkMayBeSkipped(elements: readonly OpElement[], at: { offset: number }, place: string): void {
    // Custom directives and attributes are exempt: a directive may fill in a required variable, and a required
    // attribute may come from the dictionary.
    for (const variable of elements
      .filter(({ kind }) => kind !== "custom" && kind !== "attribute" && kind !== "optional")
      .flatMap(variablesOf)) {
      if (canBeAbsent(variable)) continue;
      this.fail(
        `'${spell(variable)}' is required, so it cannot stand in ${place}`,
        at,
        "move it out, or make it Optional or Variadic",
      );
    }
  }

  private checkComplete(variables: readonly OpVariable[]): void {
    const { op } = this;
    const start = { offset: 0 };
    if (!this.isBound("attr-dict"))
      this.fail("the format has no place for discardable attributes", start, "add 'attr-dict'");
    const check = (role: string, items: readonly (ValueGroup | Part)[]): void => {
      const whole = this.isBound(`${role}s`);
      for (const { name } of items) {
        if (whole && this.isBound(`$${name}`))
          this.fail(`'$${name}' is already part of '${role}s'`, start, "remove one of them");
        if (!whole && !this.isBound(`$${name}`))
          this.fail(`the format leaves out ${role} '${name}'`, start, `add '$${name}', or '${role}s'`);
      }
    };
    check("operand", op.operands);
    check("region", op.regions);
    check("successor", op.successors);
    for (const variable of variables) {
      if (variable.kind !== "type" || variable.group.isAll || !this.isBound(`type(${variable.group.role}s)`)) continue;
      this.fail(`'${spell(variable)}' is already part of 'type(${variable.group.role}s)'`, start, "remove one of them");
    }
  }
}
