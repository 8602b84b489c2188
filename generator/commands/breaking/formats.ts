import type {
  Constant,
  Custom,
  ListEntry,
  Literal,
  OpElement,
  OptionalGroup,
  OpVariable,
  ParameterFormatElement,
  Ref,
  Whitespace,
} from "../../format/tree.js";
import type { AttrOrType, Op, Parameter } from "../../model/index.js";
import type { Code } from "../../support/code.js";
import { type Comparison, locateWord, type Pair } from "./comparison.js";
import { type Item, literal, readsAll } from "./syntax.js";

/** Spells the names and code of the old or the new format as the new definitions would. */
interface Terms {
  name(part: { readonly name: string }): string;
  code(code: Code | undefined): string;
}

/** `renamed` has the new name of each old part. */
export function compareFormats(
  comparison: Comparison,
  { before, after }: Pair<Op | AttrOrType>,
  renamed: ReadonlyMap<string, string>,
): void {
  const location = locateWord(after.location, "assemblyFormat");
  const isByHand = ({ className, syntaxHooks }: Op | AttrOrType): boolean => syntaxHooks.includes(`${className}.parse`);
  if (!before.format && !isByHand(before)) return;
  if (!after.format && !isByHand(after)) {
    comparison.report(location, `'${after.name}' no longer has a custom form`, ["text"]);
  } else if (isByHand(before) !== isByHand(after)) {
    const message = `the syntax of '${after.name}' moved ${isByHand(after) ? "from a format to hooks" : "from hooks to a format"}`;
    comparison.report(location, message, ["text"], { isUncertain: true });
  } else {
    const printed = itemsOf(before, {
      name: ({ name }) => renamed.get(name) ?? `former ${name}`,
      code: (code) => comparison.spell("before", code),
    });
    const parsed = itemsOf(after, { name: ({ name }) => name, code: (code) => comparison.spell("after", code) });
    if (readsAll(printed, parsed)) return;
    const hint =
      before.assemblyFormat === after.assemblyFormat
        ? "its parts are now spelt in another way"
        : `it was: ${before.assemblyFormat?.trim().replace(/\s+/g, " ") ?? "empty"}`;
    comparison.report(
      location,
      `the format of '${after.name}' no longer reads all that the old one printed`,
      ["text"],
      { hint },
    );
  }
}

function itemsOf(definition: Op | AttrOrType, terms: Terms): Item[] {
  return "family" in definition
    ? (definition.format ?? []).flatMap((element) => parameterItems(element, terms))
    : (definition.format?.elements ?? []).flatMap((element) => opItems(element, terms));
}

function customItem<Target extends { readonly kind: string }>(
  { name, args }: Custom<Target>,
  terms: Terms,
  itemsOfTarget: (target: Target) => Item[],
): Item {
  const isRef = (arg: Target | Ref<Target> | Constant): arg is Ref<Target> => arg.kind === "ref";
  const isConstant = (arg: Target | Constant): arg is Constant => arg.kind === "constant";
  const keys = args.map((arg) =>
    isRef(arg)
      ? "ref"
      : isConstant(arg)
        ? terms.code(arg.value.code)
        : itemsOfTarget(arg).map((item) => "key" in item && item.key),
  );
  return { kind: "token", key: `custom<${name}>(${keys.join()})`, start: name };
}

function commonItems<Element>(
  element: Whitespace | Literal | OptionalGroup<Element>,
  all: (elements: readonly Element[]) => Item[],
): Item[] {
  if (element.kind === "optional")
    return [{ kind: "choice", present: all(element.present), absent: all(element.absent) }];
  return element.kind === "literal" ? [literal(element.text)] : [];
}

function opItems(element: OpElement, terms: Terms): Item[] {
  const all = (elements: readonly OpElement[]): Item[] => elements.flatMap((each) => opItems(each, terms));
  switch (element.kind) {
    case "whitespace":
    case "literal":
    case "optional":
      return commonItems(element, all);
    case "oilist":
      return [
        {
          kind: "set",
          separator: element.separator?.text,
          entries: new Map(element.clauses.map(({ keyword, elements }) => [keyword.text, all(elements)])),
        },
      ];
    case "custom":
      return [customItem(element, terms, (target) => all([target]))];
    case "functional-type":
      return [
        literal("("),
        ...all([{ ...element.inputs, qualified: true }]),
        literal(") ->"),
        ...all([{ ...element.results, qualified: true }]),
      ];
    default:
      return element.kind === "attribute" && element.attribute.syntax.kind === "unit"
        ? []
        : [variableItem(element, terms)];
  }
}

function variableItem(variable: OpVariable, terms: Terms): Item {
  const nameOf = (part: { readonly name: string; readonly isAll?: boolean }): string =>
    part.isAll ? part.name : terms.name(part);
  const token = (key: string, start: string, mayBeEmpty: boolean, isStripped = false): Item => ({
    kind: "token",
    key,
    start,
    mayBeEmpty,
    isStripped,
  });
  switch (variable.kind) {
    case "operand":
      return token(nameOf(variable.group), "%", variable.group.arity !== "single");
    case "type": {
      const { group, qualified } = variable;
      return token(`type(${nameOf(group)})`, "a type", group.arity !== "single", group.stripsType && !qualified);
    }
    case "region":
      return token(nameOf(variable.part), "{", variable.part.isVariadic);
    case "successor":
      return token(nameOf(variable.part), "^", variable.part.isVariadic);
    case "attr-dict":
      return token(`attr-dict ${variable.withKeyword}`, variable.withKeyword ? "attributes" : "{", true);
    case "prop-dict":
      return token("prop-dict", "<", true);
    default: {
      const { syntax, isOptional } = variable.attribute;
      const isBare = syntax.kind === "stripped" || syntax.kind === "denseArray";
      const kind = variable.bareEnum ? "bare enum" : syntax.kind;
      const spelling = "valueType" in syntax && !variable.bareEnum ? terms.code(syntax.valueType) : kind;
      return token(
        `${nameOf(variable.attribute)} ${spelling}`,
        "an attribute",
        isOptional,
        isBare && !variable.qualified,
      );
    }
  }
}

export const mayOmit = ({ defaultValue, type }: Parameter): boolean =>
  defaultValue !== undefined || type.kind === "optional";

function parameterItems(element: ParameterFormatElement, terms: Terms): Item[] {
  const all = (elements: readonly ParameterFormatElement[]): Item[] =>
    elements.flatMap((each) => parameterItems(each, terms));
  const parameterOf = (entry: ListEntry): Parameter | undefined =>
    entry.kind === "parameter" ? entry.parameter : entry.args.find((arg) => arg.kind === "parameter")?.parameter;
  switch (element.kind) {
    case "whitespace":
    case "literal":
    case "optional":
      return commonItems(element, all);
    case "custom":
      return [customItem(element, terms, (target) => all([target]))];
    case "parameter": {
      const { parameter, qualified } = element;
      const { syntax } = parameter;
      const isStripped = syntax.kind === "value" && syntax.parse(qualified) !== syntax.parse(true);
      return [
        { kind: "token", key: terms.name(parameter), start: "a value", mayBeEmpty: mayOmit(parameter), isStripped },
      ];
    }
    default:
      if (element.keyed)
        return [
          {
            kind: "set",
            entries: new Map(element.entries.map((entry) => [parameterOf(entry)?.name ?? "", all([entry])])),
          },
        ];
      return element.entries.flatMap((entry, index): Item[] => {
        const present = [...(index > 0 ? [literal(",")] : []), ...all([entry])];
        return entry.kind === "parameter" && mayOmit(entry.parameter)
          ? [{ kind: "choice", present, absent: [] }]
          : present;
      });
  }
}
