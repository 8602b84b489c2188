// The hooks behind `custom<Name>(...)`. Uses of one name with arguments of one shape share a hook.

import { typeScriptType } from "../../cpp/index.js";
import {
  type Constant,
  type Custom,
  firstParsed,
  type OpElement,
  type OpVariable,
  type ParameterElement,
  type ParameterFormatElement,
  type Ref,
} from "../../format/tree.js";
import { type Code, runtimeType } from "../../support/code.js";
import { LOCAL_NAMES, Namer, nameFromWords } from "../../support/names.js";
import type { SourceLocation } from "../../support/source.js";
import type { Arity, DirectiveHook } from "../model.js";
import { mayLackAttribute } from "../op/getters.js";
import type { DialectScope } from "../scope.js";

type Target = OpVariable | ParameterElement;

/** One argument of a hook. Each type is a list of alternatives, which grows as more uses share the hook. */
interface Slot {
  readonly name: string;
  readonly direction: "in" | "out" | "state";
  /** Two uses share a hook only if all their arguments have equal shapes. */
  readonly shape: string;
  readonly parsed: Set<Code>;
  readonly printed: Set<Code>;
}

interface Signature {
  readonly name: string;
  readonly directive: string;
  readonly inOp: boolean;
  readonly location: SourceLocation;
  readonly slots: readonly Slot[];
  mayDecline: boolean;
}

export class DirectiveTable {
  readonly uses = new Map<Custom<unknown>, DirectiveHook>();
  private readonly signatures = new Map<string, Signature>();
  private readonly names = new Set<string>();

  constructor(private readonly scope: DialectScope) {}

  /** Notes the custom directives of a format, and returns their hooks' paths. */
  addFormat(
    elements: readonly (OpElement | ParameterFormatElement)[],
    user: { className: string; inOp: boolean; location: SourceLocation },
  ): string[] {
    return elements.flatMap((element) => {
      if (element.kind === "oilist") return element.clauses.flatMap((clause) => this.addFormat(clause.elements, user));
      if (element.kind === "list") return this.addFormat(element.entries, user);
      if (element.kind === "custom") return [`custom.${this.add(element, user).name}`];
      if (element.kind !== "optional") return [];
      const first = firstParsed<OpElement | ParameterFormatElement>(element.present);
      if (first?.kind === "custom") this.add(first, user).mayDecline = true;
      return this.addFormat([...element.present, ...element.absent], user);
    });
  }

  /** Asks for the hooks, once every use is known. */
  finish(): void {
    for (const signature of this.signatures.values()) {
      const { name, directive, location } = signature;
      const reason = `custom<${directive}> is parsed and printed by C++`;
      const type = hookType(signature, overloadedAttributes(this.uses, name));
      this.scope.hooks.request({ group: "custom", name, kind: "syntax", reason, location, type });
    }
  }

  private add(custom: Custom<Target>, user: { className: string; inOp: boolean; location: SourceLocation }): Signature {
    const slots = custom.args.map(slotOf);
    const key = `${custom.name} ${user.inOp} ${slots.map(({ direction, shape }) => `${direction} ${shape}`)}`;
    let signature = this.signatures.get(key);
    if (!signature) {
      // The first shape keeps the directive's name, so that adding a use never renames a hook.
      let name = /^[A-Za-z_]\w*$/.test(custom.name) ? custom.name : `_${nameFromWords(custom.name)}`;
      if (this.names.has(name)) name += `In${user.className}`;
      while (this.names.has(name)) name += "_";
      this.names.add(name);
      signature = { ...user, name, directive: custom.name, slots, mayDecline: false };
      this.signatures.set(key, signature);
    }
    signature.slots.forEach((shared, index) => {
      for (const type of slots[index].parsed) shared.parsed.add(type);
      for (const type of slots[index].printed) shared.printed.add(type);
    });
    this.uses.set(custom, signature);
    return signature;
  }
}

/**
 * The indices of the attribute arguments whose class differs between a hook's uses. C++ would overload on the class, so
 * the hook is passed it.
 */
export function overloadedAttributes(uses: ReadonlyMap<Custom<unknown>, DirectiveHook>, name: string): number[] {
  const classes = new Map<number, Set<Code>>();
  for (const [{ args }, hook] of uses as ReadonlyMap<Custom<Target>, DirectiveHook>) {
    for (const [index, arg] of hook.name === name ? args.entries() : []) {
      if (arg.kind !== "attribute" || (arg.attribute.isNative && arg.attribute.view)) continue;
      classes.set(index, (classes.get(index) ?? new Set()).add(arg.attribute.storage.type));
    }
  }
  return [...classes].flatMap(([index, { size }]) => (size > 1 ? [index] : []));
}

function shaped(element: Code, arity: Arity): Code[] {
  if (arity === "optional") return [element, "undefined"];
  return [
    arity === "single"
      ? element
      : arity === "variadic"
        ? `readonly ${element}[]`
        : `readonly (readonly ${element}[])[]`,
  ];
}

function slotOf(arg: Target | Ref<Target> | Constant): Slot {
  const slot = (name: string, shape: string, parsed: readonly Code[], printed = parsed): Slot => ({
    name,
    direction: "out",
    shape,
    parsed: new Set(parsed),
    printed: new Set(printed),
  });
  const exact = (name: string, type: Code): Slot => slot(name, type, [type]);
  switch (arg.kind) {
    case "ref": {
      const inner = slotOf(arg.target);
      // The parser may not have the attribute yet, since it can come later, in the dictionary.
      if (arg.target.kind === "attribute" && !arg.target.attribute.isNative) inner.parsed.add("undefined");
      return inner.direction === "state" ? inner : { ...inner, direction: "in" };
    }
    case "constant":
      return { ...exact("constant", typeScriptType(arg.value.type)), direction: "in" };
    case "attr-dict":
    case "prop-dict":
      return { ...exact("state", runtimeType("OperationState")), direction: "state" };
    case "parameter":
      return exact(arg.parameter.member, typeScriptType(arg.parameter.type));
    case "attribute": {
      const { attribute } = arg;
      if (attribute.isNative && attribute.view) return exact(attribute.member, typeScriptType(attribute.view.type));
      const { type } = attribute.storage;
      const printed = mayLackAttribute(attribute) ? [type, "undefined"] : [type];
      return slot(attribute.member, "attribute", attribute.defaultValue ? [type, "undefined"] : printed, printed);
    }
    case "operand": {
      const { member, arity } = arg.group;
      return slot(
        member,
        `operand ${arity}`,
        shaped(runtimeType("UnresolvedOperand"), arity),
        shaped(runtimeType("Value"), arity),
      );
    }
    case "type": {
      const { member, arity } = arg.group;
      return slot(
        `${member}Type${arity === "variadic" || arity === "nested" ? "s" : ""}`,
        `type ${arity}`,
        shaped(runtimeType("Type"), arity),
      );
    }
    default: {
      const arity = arg.part.isVariadic ? "variadic" : "single";
      return slot(
        arg.part.member,
        `${arg.kind} ${arity}`,
        shaped(runtimeType(arg.kind === "region" ? "Region" : "Block"), arity),
      );
    }
  }
}

function hookType({ inOp, slots, mayDecline }: Signature, overloaded: readonly number[]): Code {
  const union = (types: ReadonlySet<Code>): Code =>
    [...types].sort((a, b) => Number(a === "undefined") - Number(b === "undefined")).join(" | ");
  const labels = slots.map(({ name }, index) =>
    slots.findIndex((other) => other.name === name) < index ? `${name}${index}` : name,
  );
  const list = (keep: (slot: Slot) => boolean, side: "parsed" | "printed"): Code[] =>
    slots.flatMap((slot, index) => (keep(slot) ? [`${safeLabel(labels[index])}: ${union(slot[side])}`] : []));
  const parser = [
    `parser: ${runtimeType(inOp ? "OpParser" : "Parser")}`,
    ...list(({ direction }) => direction !== "out", "parsed"),
    ...overloaded.map(
      (index) => `kind${overloaded.length > 1 ? index : ""}: ${runtimeType("Kind")}<${runtimeType("Attribute")}>`,
    ),
  ];
  const parsed = `readonly [${list(({ direction }) => direction === "out", "parsed").join(", ")}]${mayDecline ? " | undefined" : ""}`;
  const owner = inOp ? [`op: ${runtimeType("Operation")}`] : [];
  const printed = [...owner, ...list(({ direction }) => direction !== "state", "printed")];
  const members = [
    `parse(${parser.join(", ")}): ${parsed};`,
    `print(${[`printer: ${runtimeType(inOp ? "OpPrinter" : "Printer")}`, ...printed].join(", ")}): void;`,
    ...(inOp ? [`canPrint?(${printed.join(", ")}): boolean;`] : []),
  ];
  return `{\n  ${members.join("\n  ")}\n}`;
}

function safeLabel(name: string): string {
  return name === "state" ? name : new Namer(LOCAL_NAMES).claim(name);
}
