import { FormatChecker, type FormatEnvironment } from "./checker.js";
import type { Parameter } from "./signature.js";
import type { Syntax, SyntaxOf } from "./syntax.js";
import {
  firstParsed,
  type ListEntry,
  type ParameterElement,
  type ParameterFormatElement,
  parametersOf,
} from "./tree.js";

const DIRECTIVES = ["params", "struct", "qualified", "ref", "custom"];

/** Checks the format of an attribute or a type. */
export function checkParameterFormat(
  syntax: readonly Syntax[],
  parameters: readonly Parameter[],
  environment: FormatEnvironment,
): readonly ParameterFormatElement[] {
  return new ParameterFormatChecker(parameters, environment).check(syntax);
}

class ParameterFormatChecker extends FormatChecker<ParameterFormatElement, ParameterElement> {
  constructor(
    private readonly parameters: readonly Parameter[],
    environment: FormatEnvironment,
  ) {
    super(environment);
  }

  check(syntax: readonly Syntax[]): readonly ParameterFormatElement[] {
    const elements = this.sequence(syntax);
    for (const parameter of this.parameters) {
      if (parameter.isSelfType || parameter.defaultValue || this.isBound(parameter)) continue;
      this.fail(
        `the format leaves out parameter '${parameter.name}'`,
        { offset: 0 },
        `add '$${parameter.name}', or give it a default`,
      );
    }
    return elements;
  }

  protected element(syntax: Syntax): ParameterFormatElement | undefined {
    if (syntax.kind === "literal") return this.literal(syntax);
    if (syntax.kind === "optional") return this.group(syntax);
    if (syntax.kind !== "directive" || (syntax.name !== "params" && syntax.name !== "struct"))
      return this.entry(syntax);
    const keyed = syntax.name === "struct";
    const inStruct = (entry: ListEntry): ListEntry => (entry.kind === "custom" ? entry : { ...entry, inStruct: true });
    const entries = keyed
      ? syntax.args.flatMap((arg) => this.structEntries(arg)).map(inStruct)
      : this.everyParameter(syntax);
    return { kind: "list", keyed, entries, offset: syntax.offset };
  }

  protected argument(syntax: Syntax, isRef: boolean): ParameterElement | undefined {
    if (syntax.kind === "directive" && syntax.name === "qualified") {
      const inner = this.onlyArgument(syntax);
      const element = inner && this.argument(inner, isRef);
      return element && { ...element, qualified: true };
    }
    if (syntax.kind === "directive" && !DIRECTIVES.includes(syntax.name))
      return this.unknown("directive", syntax.name, syntax, DIRECTIVES);
    if (syntax.kind !== "variable") return this.misplaced(syntax);
    const parameter = this.parameters.find(({ name }) => name === syntax.name);
    if (!parameter)
      return this.unknown(
        "parameter",
        syntax.name,
        syntax,
        this.parameters.map(({ name }) => name),
        "$",
      );
    // The self type is known from the start, and so may be passed by `ref` anywhere.
    if (!parameter.isSelfType || !isRef) this.bind(parameter, `$${parameter.name}`, syntax, isRef);
    return { kind: "parameter", parameter, qualified: false };
  }

  private entry(syntax: Syntax): ListEntry | undefined {
    return syntax.kind === "custom" ? this.custom(syntax) : this.argument(syntax, false);
  }

  private everyParameter(at: Syntax): ParameterElement[] {
    return this.parameters
      .filter((parameter) => !parameter.isSelfType)
      .flatMap(({ name }) => this.argument({ kind: "variable", name, offset: at.offset }, false) ?? []);
  }

  private structEntries(syntax: Syntax): ListEntry[] {
    if (syntax.kind === "directive" && syntax.name === "params") return this.everyParameter(syntax);
    const entry = this.entry(syntax);
    if (!entry || parametersOf(entry).length === 1) return entry ? [entry] : [];
    this.fail("a custom directive in 'struct' must parse exactly one parameter, whose name is its key", syntax);
    return [];
  }

  private group(syntax: SyntaxOf<"optional">): ParameterFormatElement | undefined {
    const group = this.optionalGroup(syntax);
    if (!group) return undefined;
    if (parametersOf(group.anchor).length === 0)
      return this.fail("this group's anchor holds no parameter", syntax, "put the '^' after a parameter");
    const first = firstParsed(group.present);
    if (!first || first.kind === "optional") {
      return this.fail("an optional group must start with a literal, a parameter or a directive", syntax);
    }
    for (const { name, defaultValue } of parametersOf(group)) {
      if (defaultValue) continue;
      this.fail(
        `'$${name}' is required, so it cannot stand in an optional group`,
        syntax,
        "make it an OptionalParameter or a DefaultValuedParameter",
      );
    }
    return group;
  }
}
