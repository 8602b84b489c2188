// The source dag and the extra constraints: the steps that match, and the names that they bind.

import { parenthesize, type Typed, typeScriptType } from "../../cpp/index.js";
import { type Code, runtimeValue } from "../../support/code.js";
import { cpp, innermost } from "../fields.js";
import type { OpAttribute, ValueGroup } from "../model.js";
import { attributeKind } from "../op/attribute-views.js";
import { mayLackAttribute, mayLackValue } from "../op/getters.js";
import { objectOf, optionalOf, runtimeObject } from "../value-types.js";
import { boundOp, type Draft, itemAt, rewriteValue, splitName, whole } from "./draft.js";
import { compileConstant, compileTest, constraintSource, isConstant, requestHook } from "./native.js";
import { describeNode, isDirective, mistake, type Node } from "./nodes.js";
import {
  ATTRIBUTE,
  checkArgumentCount,
  findOp,
  isOperand,
  isVariadic,
  type PatternOp,
  readGroup,
  TYPE,
  VALUE,
} from "./ops.js";

/** Matches a predicate that handles an absent attribute itself, in C++ or in TypeScript. */
const TESTS_ABSENCE = /!\s*\(*\$_self\b(?![.(-])|\$_self\s*===?\s*(undefined|nullptr)|\bnullptr\b/;

export class SourceReader {
  /** The matched ops: the root, and then each op after those that define its operands. */
  readonly ops: Code[] = ["op"];
  /** Tests for repeated names. As in MLIR they run last, so a failure does not make `either` try its other order. */
  private readonly equalities: Code[] = [];

  constructor(private readonly draft: Draft) {}

  read(node: Node, root: PatternOp, constraints: readonly Node[]): void {
    this.matchOp(node, root, "op");
    for (const test of this.equalities) this.draft.require(test);
    for (const constraint of constraints) this.applyConstraint(constraint);
  }

  private matchOp(node: Node, op: PatternOp, code: Code): void {
    const args = node.args ?? [];
    const width = (arg: Node): number => (isDirective(arg, "either") ? 2 : 1);
    checkArgumentCount(
      op,
      args.reduce((count, arg) => count + width(arg), 0),
      node,
    );
    const bound = boundOp(op, code);
    const earlier = node.name === undefined ? undefined : this.draft.find(splitName(node.name).base);
    if (earlier)
      this.equalities.push(
        earlier.op ? `Object.is(${earlier.op.code}, ${code})` : equality(whole(earlier), whole(bound), node),
      );
    else this.draft.define(node, bound);
    let position = 0;
    for (const arg of args) {
      const argument = op.arguments[position];
      if (isDirective(arg, "either")) this.matchEither(arg, op, position, code);
      else if (isOperand(argument)) this.matchGroup(arg, argument, code);
      else this.matchAttribute(arg, argument, { code, type: objectOf(op.class) });
      position += width(arg);
    }
  }

  private matchEither(node: Node, op: PatternOp, position: number, code: Code): void {
    const { draft } = this;
    const args = node.args ?? [];
    const groups = op.arguments.slice(position, position + 2).filter(isOperand);
    if (args.length !== 2) mistake("'either' takes two operands", node.location);
    if (groups.length !== 2 || groups.some(({ arity }) => arity !== "single")) {
      mistake(`'either' stands for arguments of '${op.name}' that are not both single operands`, node.location);
    }
    const parameters = [draft.variable("first"), draft.variable("second")];
    const outer = draft.steps;
    draft.steps = [];
    args.forEach((arg, index) => void this.matchValue(arg, { code: parameters[index], type: VALUE }));
    const operands = groups.map((group) => readGroup(code, group).code);
    outer.push({ kind: "either", name: draft.variable("match"), operands, parameters, steps: draft.steps });
    draft.steps = outer;
  }

  private matchGroup(node: Node, group: ValueGroup, code: Code): void {
    const values = readGroup(code, group);
    if (!isDirective(node, "variadic")) {
      if (isVariadic(group) && node.args) {
        mistake(
          `'${group.name}' is variadic, so one op cannot stand for it`,
          node.location,
          "wrap it in (variadic ...)",
        );
      }
      this.matchValue(node, values);
      return;
    }
    if (!isVariadic(group))
      mistake(`'${group.name}' is not a variadic operand`, node.location, "take away the 'variadic'");
    const list = this.draft.bind(node.name ?? group.member, values);
    const args = node.args ?? [];
    this.draft.require(`${list.code}.length === ${args.length}`);
    this.name(node, list);
    args.forEach((arg, index) => void this.matchValue(arg, { code: itemAt(list.code, index), type: VALUE }));
  }

  private matchValue(node: Node, given: Typed): void {
    const { draft } = this;
    if (node.args) {
      this.matchDefiner(node, given);
      return;
    }
    const value = draft.bind(node.name ?? "value", given);
    if (node.def?.isA("TypeConstraint")) draft.require(this.testTypes(node, value));
    else if (node.def || node.literal !== undefined) {
      mistake(`${describeNode(node)} stands for an operand, but is not a type constraint`, node.location);
    }
    this.name(node, value);
  }

  /** Each value of a group must pass. */
  private testTypes(node: Node, values: Typed): Code {
    const { draft } = this;
    const { kind } = values.type;
    const item = kind === "array" ? draft.variable("item") : values.code;
    const test = compileTest(draft.scope, {
      source: constraintSource(node),
      node,
      self: { code: `${item}.type`, type: TYPE },
    });
    if (test === "true") return test;
    if (kind === "array") return `${values.code}.every((${item}) => ${test})`;
    return kind === "optional" ? `${item} === undefined || ${parenthesize(test)}` : test;
  }

  private matchDefiner(node: Node, value: Typed): void {
    const { draft } = this;
    const op = findOp(draft.scope.workspace, node);
    if (!op && !node.def?.isA("NativeCodeCall")) {
      mistake(
        `${describeNode(node)} cannot match an operand`,
        node.location,
        "use an op, a NativeCodeCall or a type constraint",
      );
    }
    const name = draft.variable(node.name ?? op?.class.cppName.replace(/.*:/, "") ?? "definer");
    draft.steps.push({
      kind: "bind",
      name,
      value: `${value.code}${value.type.kind === "optional" ? "?" : ""}.definingOp`,
    });
    draft.require(op ? `${name} instanceof ${op.class.value}` : name);
    if (!op) {
      this.matchNative(node, name);
      this.name(node, value);
      return;
    }
    this.matchOp(node, op, name);
    if (node.name !== undefined && splitName(node.name).index !== undefined) {
      const result = whole(draft.lookup(node));
      draft.require(
        result.type.kind === "array"
          ? `${result.code}.some((each) => Object.is(each, ${value.code}))`
          : `Object.is(${result.code}, ${value.code})`,
      );
    }
    this.ops.push(name);
  }

  /** Matches with a `NativeCodeCall`. The C++ writes to its arguments, and the hook returns them instead. */
  private matchNative(node: Node, op: Code): void {
    const { draft } = this;
    const { def, args = [] } = node;
    const source = def ? cpp(def, "expression") : "";
    const nested = args.find((arg) => arg.args);
    if (nested)
      mistake("a NativeCodeCall that matches can only bind names", nested.location, "match the rest with a constraint");
    if (def?.name === "ConstantLikeMatcher") {
      if (args.length !== 1) mistake("'ConstantLikeMatcher' takes one argument, for the constant", node.location);
      const value = draft.bind("constant", {
        code: `${rewriteValue("constantValueOf")}(${op})`,
        type: optionalOf(ATTRIBUTE),
      });
      draft.require(value.code);
      this.matchFoundAttribute(args[0], value.code);
    } else if (args.length === 0) {
      draft.require(
        compileTest(draft.scope, { source, node, self: { code: op, type: runtimeObject("mlir::Operation") } }),
      );
    } else {
      const areAttributes = args.map((arg) => arg.def?.isA("AttrConstraint"));
      const found = areAttributes.map((is) => typeScriptType(is ? ATTRIBUTE : VALUE)).join(", ");
      const type = `(op: ${typeScriptType(runtimeObject("mlir::Operation"))}) => readonly [${found}] | undefined`;
      const hook = requestHook(
        draft.scope,
        { source, node },
        { group: "functions", type, reason: "C++ matches an op" },
      );
      const name = draft.variable("found");
      draft.steps.push({ kind: "bind", name, value: `${hook.code}(${op})` });
      draft.require(name);
      args.forEach((arg, index) => {
        if (areAttributes[index]) this.matchFoundAttribute(arg, itemAt(name, index));
        else this.matchValue(arg, { code: itemAt(name, index), type: VALUE });
      });
    }
  }

  private matchFoundAttribute(node: Node, code: Code): void {
    const { draft } = this;
    this.testAttribute(node, { code, type: ATTRIBUTE }, undefined, undefined);
    const { storage } = node.def?.isA("Attr")
      ? draft.scope.memo(attributeKind, innermost(node.def, "baseAttr"))
      : { storage: undefined };
    const typed = storage && { code: `${runtimeValue("cast")}(${code}, ${storage.value})`, type: objectOf(storage) };
    this.name(node, draft.bind(node.name ?? "attribute", typed ?? { code, type: ATTRIBUTE }));
  }

  private matchAttribute(node: Node, attribute: OpAttribute, op: Typed): void {
    if (node.args)
      mistake(`'${attribute.name}' is an attribute, so ${describeNode(node)} cannot match it`, node.location);
    const value = this.draft.bind(node.name ?? attribute.member, readAttribute(op.code, attribute));
    this.name(node, this.testAttribute(node, value, attribute, op));
  }

  /** Adds the node's test. Returns the value, which is no longer optional if the test proves it present. */
  private testAttribute(node: Node, value: Typed, attribute: OpAttribute | undefined, op: Typed | undefined): Typed {
    const { draft } = this;
    const { def } = node;
    if (!def && node.literal === undefined) return value;
    if (isConstant(def) && !def.isA("ConstantAttr")) {
      draft.require(equality(value, compileConstant(draft, node, def, attribute), node));
      return value;
    }
    const family = attribute?.isNative ? "PropConstraint" : "AttrConstraint";
    if (!def?.isA(family)) {
      const what = attribute?.isNative ? "a property" : "an attribute";
      mistake(
        `${describeNode(node)} stands for ${what}, but is not ${what} constraint`,
        node.location,
        "to match one value, use ConstantAttr or ConstantProp",
      );
    }
    const source = constraintSource(node);
    const mustBePresent = !attribute?.isNative && source.includes("$_self") && !TESTS_ABSENCE.test(source);
    let self = value;
    if (value.type.kind === "optional" && mustBePresent) {
      draft.require(value.code);
      self = { code: value.code, type: value.type.value };
    }
    draft.require(compileTest(draft.scope, { source, node, self, op }));
    return self;
  }

  /** Binds the node's name. If it is already bound, the two values must be equal. */
  private name(node: Node, value: Typed): void {
    if (node.name === undefined) return;
    const isKnown = this.draft.find(node.name) ?? this.draft.find(splitName(node.name).base)?.op;
    if (isKnown) this.equalities.push(equality(whole(this.draft.lookup(node)), value, node));
    else this.draft.define(node, { items: [value] });
  }

  private applyConstraint(node: Node): void {
    const { draft } = this;
    const { def } = node;
    if (!def?.isA("Constraint")) mistake(`${describeNode(node)} is not a constraint`, node.location);
    const self = node.name === undefined ? undefined : whole(draft.lookup(node));
    const args = (node.args ?? []).map((arg) => whole(draft.lookup(arg)));
    const source = constraintSource(node);
    if (!["TypeConstraint", "AttrConstraint", "PropConstraint"].some((each) => def.isA(each))) {
      draft.require(compileTest(draft.scope, { source, node, self, args }));
      return;
    }
    const [subject, ...others] = self ? [self, ...args] : args;
    if (!subject || others.length > 0) mistake(`${describeNode(node)} constrains exactly one name`, node.location);
    if (def.isA("TypeConstraint") !== holdsValues(subject))
      mistake(`${describeNode(node)} cannot constrain what that name stands for`, node.location);
    if (def.isA("TypeConstraint")) draft.require(this.testTypes(node, subject));
    else if (def.isA("AttrConstraint")) this.testAttribute(node, subject, undefined, undefined);
    else draft.require(compileTest(draft.scope, { source, node, self: subject }));
  }
}

function readAttribute(op: Code, attribute: OpAttribute): Typed {
  const { view, isNative, isOptional, defaultValue, storage, member, attrMember } = attribute;
  if (view && isNative)
    return { code: `${op}.${member}`, type: mayLackValue(attribute) ? optionalOf(view.type) : view.type };
  const type = objectOf(storage);
  if (isOptional && defaultValue && !defaultValue.mayBeMissing) {
    return { code: `(${op}.${attrMember} ?? ${defaultValue.code}) as ${storage.type}`, type };
  }
  return { code: `${op}.${attrMember}`, type: mayLackAttribute(attribute) ? optionalOf(type) : type };
}

export function holdsValues({ type }: Pick<Typed, "type">): boolean {
  if (type.kind === "optional") return holdsValues({ type: type.value });
  if (type.kind === "array") return holdsValues({ type: type.element });
  return type.kind === "object" && /^mlir::(Value|OpResult|BlockArgument|TypedValue<.*)$/.test(type.class.cppName);
}

function equality(a: Typed, b: Typed, node: Node): Code {
  const areLists = [a, b].map(({ type }) => type.kind === "array");
  if (holdsValues(a) !== holdsValues(b) || areLists[0] !== areLists[1]) {
    mistake(
      `'$${node.name}' stands for two things that can never be equal`,
      node.nameLocation,
      "give one of them another name",
    );
  }
  if (!holdsValues(a)) return `${runtimeValue("sameValue")}(${a.code}, ${b.code})`;
  if (!areLists[0]) return `${a.code} === ${b.code}`;
  return `${a.code}.length === ${b.code}.length && ${a.code}.every((each, index) => each === ${b.code}[index])`;
}
