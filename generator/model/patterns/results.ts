// The result dags: the steps that build new ops and replace the root.

import { convert, type Typed, type ValueType } from "../../cpp/index.js";
import { type Code, quote, runtimeType, runtimeValue } from "../../support/code.js";
import { lowerFirst } from "../../support/names.js";
import { cpp, integer } from "../fields.js";
import type { OpAttribute } from "../model.js";
import { listOf, objectOf, optionalOf } from "../value-types.js";
import { type Bound, boundOp, type Draft, itemAt, joinValues, splitName, whole } from "./draft.js";
import { compileCode, compileConstant, isConstant } from "./native.js";
import { describeNode, isDirective, mistake, type Node } from "./nodes.js";
import { ATTRIBUTE, checkArgumentCount, findOp, groupType, isOperand, type PatternOp, TYPE, VALUE } from "./ops.js";
import { holdsValues } from "./source.js";

const UNKNOWN: ValueType = { kind: "typescript", code: "unknown" };
const VOID: ValueType = { kind: "void" };

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;
const isTrailing = (node: Node): boolean => isDirective(node, "location") || isDirective(node, "returnType");

function typesOf({ code, type }: Typed): Code {
  if (type.kind === "array") return `${runtimeValue("typesOf")}(${code})`;
  return `${code}${type.kind === "optional" ? "?" : ""}.type`;
}

export class ResultReader {
  constructor(
    private readonly draft: Draft,
    private readonly root: PatternOp,
    /** The names of the ops that infer their result types. */
    private readonly inferring: ReadonlySet<string>,
  ) {}

  /** The last dags give the root's results. Earlier ones are built only to bind names, or for their side effects. */
  read(results: readonly Node[], supplemental: readonly Node[], source: Node): void {
    const wanted = this.root.results.length;
    const counts = results.map((node) => this.countValues(node));
    let offset = wanted - counts.reduce((sum, each) => sum + each, 0);
    if (offset > 0) {
      mistake(
        `'${this.root.name}' has ${count(wanted, "result")}, but the pattern gives ${count(wanted - offset, "value")} to replace it`,
        (results.at(-1) ?? source).location,
      );
    }
    const replacements: Typed[] = [];
    results.forEach((node, index) => {
      if (offset < 0 && offset + counts[index] > 0) {
        mistake(
          `only some results of ${describeNode(node)} would replace the root's`,
          node.location,
          "bind it as $name, and list (replaceWithValue $name__N)",
        );
      }
      const replaced = offset < 0 ? undefined : this.root.results[offset];
      const { items } = this.evaluate(
        node,
        replaced && counts[index] > 0 ? groupType(replaced) : UNKNOWN,
        replaced && offset,
      );
      if (replaced) replacements.push(...items.map((item) => this.asValues(item, node)));
      offset += counts[index];
    });
    for (const node of supplemental) this.evaluate(node, UNKNOWN);
    const value = wanted === 0 ? "rewriter.eraseOp(op)" : `rewriter.replaceOp(op, ${joinValues(replacements).code})`;
    this.draft.steps.push({ kind: "run", value });
  }

  private countValues(node: Node): number {
    const isOne = node.name !== undefined && splitName(node.name).index !== undefined;
    if (node.def?.isA("NativeCodeCall") && !isOne) return Number(integer(node.def, "numReturns"));
    return isOne ? 1 : (findOp(this.draft.scope.workspace, node)?.results.length ?? 1);
  }

  /** `replaces` is the first of the root's results that the node stands in for. */
  private evaluate(node: Node, wanted: ValueType, replaces?: number): Bound {
    const { draft } = this;
    const { def, args } = node;
    if (def?.isA("NativeCodeCall"))
      return this.callNative(node, cpp(def, "expression"), Number(integer(def, "numReturns")), wanted);
    if (!args) {
      if (isConstant(def)) return { items: [compileConstant(draft, node, def, undefined)] };
      if (node.name !== undefined || (!def && node.literal === undefined)) return draft.lookup(node);
      return mistake(
        `${describeNode(node)} gives no value`,
        node.location,
        "use a bound name, a ConstantAttr or a NativeCodeCall",
      );
    }
    if (isDirective(node, "replaceWithValue")) {
      if (args.length !== 1) mistake("'replaceWithValue' takes one value", node.location);
      return draft.define(node, { items: [this.asValues(whole(this.evaluate(args[0], VALUE)), args[0])] });
    }
    if (isDirective(node, "variadic")) {
      const items = args.map((arg) => this.asValues(whole(this.evaluate(arg, VALUE)), arg));
      return draft.define(node, { items: [joinValues(items)] });
    }
    const op = findOp(draft.scope.workspace, node);
    if (op) return this.build(node, op, replaces);
    const fix = isTrailing(node)
      ? "put it last among the arguments of an op"
      : "use an op, a NativeCodeCall or replaceWithValue";
    return mistake(`${describeNode(node)} cannot stand here in a result`, node.location, fix);
  }

  private callNative(node: Node, source: string, returns: number, wanted: ValueType): Bound {
    const { draft } = this;
    const { args: nodes, location } = this.splitTrailing(node);
    const args = nodes.map((arg) => whole(this.evaluate(arg, UNKNOWN)));
    // Without parentheses, `Call:$name` passes `$name` as `$_self`, and does not bind it.
    const self = !node.args && node.name !== undefined ? whole(draft.lookup(node)) : undefined;
    const type = returns === 0 ? VOID : returns > 1 ? listOf(VALUE) : wanted;
    const result = compileCode(draft, { source, node, args, self, location }, type);
    if (returns === 0) {
      if (node.name !== undefined && node.args)
        mistake(`${describeNode(node)} returns nothing to bind`, node.nameLocation);
      draft.steps.push({ kind: "run", value: result.code });
      return { items: [] };
    }
    if (result.code === "undefined") return node.args ? draft.define(node, { items: [result] }) : { items: [result] };
    const name = draft.variable(node.name ?? (node.def && !node.def.anonymous ? node.def.name : "computed"));
    draft.steps.push({ kind: "run", name, value: result.code });
    const element = result.type.kind === "array" ? result.type.element : undefined;
    if (returns > 1 && !element)
      mistake(`${describeNode(node)} should give ${returns} values, but its code gives one`, node.location);
    const items =
      returns > 1 && element
        ? Array.from({ length: returns }, (_, index) => ({ code: itemAt(name, index), type: element }))
        : [{ code: name, type: result.type }];
    return node.args ? draft.define(node, { items }) : { items };
  }

  private build(node: Node, op: PatternOp, replaces: number | undefined): Bound {
    const { draft } = this;
    const { args, location, returnType } = this.splitTrailing(node);
    checkArgumentCount(op, args.length, node);
    if (op.successors.length > 0)
      mistake(`a pattern cannot give '${op.name}' its successors`, node.location, "build it in a NativeCodeCall");
    const operands: Typed[] = [];
    const attributes: [string, Code][] = [];
    op.arguments.forEach((argument, index) => {
      const arg = args[index];
      if (!isOperand(argument)) {
        attributes.push([argument.name, this.attributeFor(arg, argument)]);
        return;
      }
      const value = this.asValues(whole(this.evaluate(arg, groupType(argument))), arg);
      if (value.type.kind === "array" && groupType(argument).kind !== "array") {
        const fix = "pick one result, as in $name__0";
        mistake(
          `'${argument.name}' of '${op.name}' is one value, but ${describeNode(arg)} may be any number`,
          arg.location,
          fix,
        );
      }
      operands.push(value);
    });
    const isWhole = node.name === undefined || splitName(node.name).index === undefined;
    const resultTypes = returnType
      ? this.givenTypes(returnType, op)
      : this.impliedTypes(node, op, { operands, attributes, replaces: isWhole ? replaces : undefined });
    const name = draft.variable(node.name ?? `new${op.class.cppName.replace(/.*:/, "")}`);
    const codes = operands.map(({ code }) => code);
    draft.steps.push({
      kind: "build",
      name,
      opClass: op.class.value,
      location,
      operands: codes,
      attributes,
      resultTypes,
    });
    return draft.define(node, boundOp(op, name));
  }

  private attributeFor(node: Node, attribute: OpAttribute): Code {
    const { draft } = this;
    const { view, isNative, isOptional, storage } = attribute;
    const stored = isOptional ? optionalOf(objectOf(storage)) : objectOf(storage);
    const value =
      isConstant(node.def) && !node.args
        ? compileConstant(draft, node, node.def, attribute)
        : whole(this.evaluate(node, view && isNative ? view.type : stored));
    const scope = draft.scope.at();
    const asAttribute = isNative ? undefined : convert(value, optionalOf(ATTRIBUTE), scope);
    const plain = view?.build && !holdsValues(value) ? convert(value, view.type, scope) : undefined;
    return (
      asAttribute ??
      (plain && view?.build?.(plain)) ??
      mistake(`${describeNode(node)} cannot be the attribute '${attribute.name}'`, node.location)
    );
  }

  private asValues(value: Typed, node: Node): Typed {
    if (value.type.kind === "typescript")
      return { code: `${runtimeValue("cast")}(${value.code}, ${runtimeValue("Value")})`, type: VALUE };
    if (value.type.kind === "optional" && value.type.value.kind === "void")
      return { code: "undefined", type: optionalOf(VALUE) };
    return holdsValues(value)
      ? value
      : mistake(`${describeNode(node)} is not a value, but one is needed here`, node.location);
  }

  private givenTypes({ args = [], location }: Node, op: PatternOp): Code[] {
    if (op.results.every(({ arity }) => arity === "single") && args.length !== op.results.length) {
      mistake(
        `'${op.name}' has ${count(op.results.length, "result")}, but is given ${count(args.length, "type")}`,
        location,
      );
    }
    return args.map((arg) => {
      const { literal } = arg;
      const value =
        typeof literal === "string"
          ? compileCode(this.draft, { source: literal, node: arg }, TYPE)
          : whole(this.evaluate(arg, TYPE));
      if (holdsValues(value)) return typesOf(value);
      const type = convert(value, value.type.kind === "array" ? listOf(TYPE) : TYPE, this.draft.scope.at());
      return type ?? mistake(`${describeNode(arg)} is neither a type nor a value`, arg.location);
    });
  }

  /**
   * The result types of a new op, or undefined if it infers them. As in MLIR, `SameOperandsAndResultType` and
   * `FirstAttrDerivedResultType` win over the types of the results that it replaces.
   */
  private impliedTypes(
    node: Node,
    op: PatternOp,
    {
      operands,
      attributes,
      replaces,
    }: { operands: readonly Typed[]; attributes: readonly [string, Code][]; replaces: number | undefined },
  ): Code[] | undefined {
    const infers = this.inferring.has(op.name);
    if (op.results.length === 0) return undefined;
    if (op.traits.has("SameOperandsAndResultType") && operands.length > 0) {
      return infers ? undefined : op.results.map(() => `${itemAt(joinValues(operands).code, 0)}.type`);
    }
    if (op.traits.has("FirstAttrDerivedResultType") && attributes.length > 0) {
      const [cast, attr] = [runtimeValue("cast"), attributes[0][1]];
      const holdsType = op.attributes[0].storage.cppName === "mlir::TypeAttr";
      return op.results.map(() =>
        holdsType
          ? `${cast}(${attr}, ${runtimeValue("TypeAttr")}).value`
          : `${cast}(${attr}, ${runtimeValue("TypedAttr")}).type`,
      );
    }
    if (replaces !== undefined)
      return boundOp(this.root, "op")
        .items.slice(replaces, replaces + op.results.length)
        .map(typesOf);
    if (infers) return undefined;
    if (op.hasCustomBuilders && op.results.some(({ arity, builtType }) => arity !== "single" || !builtType))
      return this.builderTypes(node, op, operands, attributes);
    return op.results.map(
      ({ builtType, arity, name }) =>
        (arity === "single" ? builtType : undefined) ??
        mistake(
          `the type of result '${name}' of '${op.name}' cannot be inferred`,
          node.location,
          "add (returnType ...) after its arguments",
        ),
    );
  }

  /** MLIR leaves these types to one of the op's C++ builders, for which a hook stands in. */
  private builderTypes(
    node: Node,
    op: PatternOp,
    operands: readonly Typed[],
    attributes: readonly [string, Code][],
  ): Code[] {
    const { draft } = this;
    const className = op.class.cppName.replace(/.*:/, "");
    const [value, attribute] = [runtimeType("Value"), runtimeType("Attribute")];
    const parameters = [
      `context: ${runtimeType("Context")}`,
      `operands: readonly ${value}[]`,
      `attributes: { ${attributes.map(([name]) => `readonly ${quote(name)}: ${attribute} | undefined`).join("; ")} }`,
    ];
    const types = `readonly ${runtimeType("Type")}[]`;
    const groups = op.results.map(({ arity }) =>
      arity === "single" ? runtimeType("Type") : arity === "optional" ? `${runtimeType("Type")} | undefined` : types,
    );
    const path = draft.scope.hooks.request({
      group: "functions",
      name: `${lowerFirst(className)}ResultTypes`,
      kind: "function",
      reason: `a pattern builds '${op.name}' with no (returnType ...), which leaves its result types to a C++ builder`,
      location: node.location,
      type: `(${parameters.join(", ")}) => readonly [${groups.join(", ")}]`,
    });
    const hook = draft.variable("resultTypesHook");
    draft.hookReads.push({ kind: "bind", name: hook, value: draft.scope.hooks.required(path) });
    const given = attributes.map(([name, code]) => `[${quote(name)}]: ${code}`).join(", ");
    return [`...${hook}(context, ${joinValues(operands).code}, { ${given} })`];
  }

  private splitTrailing({ args: all = [] }: Node): {
    args: readonly Node[];
    location: Code;
    returnType: Node | undefined;
  } {
    const args = all.slice(0, all.findLastIndex((arg) => !isTrailing(arg)) + 1);
    const [location, returnType] = ["location", "returnType"].map((name) => {
      const [first, second] = all.slice(args.length).filter((arg) => isDirective(arg, name));
      return second ? mistake(`'${name}' is given twice`, second.location) : first;
    });
    return { args, returnType, location: location ? this.locationFrom(location) : "location" };
  }

  /** Compiles `(location ...)`. A string alone gives a named location; with others, it is the fused one's metadata. */
  private locationFrom({ args = [], location }: Node): Code {
    const labels = args.flatMap(({ literal }) => (typeof literal === "string" ? [quote(literal)] : []));
    if (args.length === 0 || labels.length > 1)
      mistake("'location' takes bound names, and at most one string", location);
    const places = args
      .filter(({ literal }) => typeof literal !== "string")
      .map((arg) => {
        const bound = this.draft.lookup(arg);
        const { code, type } = bound.op ?? whole(bound);
        const hasOne = type.kind === "object" && (bound.op || holdsValues({ type }));
        return hasOne
          ? `${code}.location`
          : mistake(`${describeNode(arg)} has no location`, arg.location, "name an op or one value");
      });
    if (places.length === 0) return `${runtimeValue("NameLoc")}.get(context, { name: ${labels[0]} })`;
    if (args.length === 1) return places[0];
    const metadata = labels.map((label) => `, ${runtimeValue("StringAttr")}.get(context, { value: ${label} })`);
    return `${runtimeValue("fuseLocations")}(context, [${places.join(", ")}]${metadata.join("")})`;
  }
}
