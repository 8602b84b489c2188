import type { SourceLocation } from "../../support/source.js";
import type { Database } from "../database.js";
import type { Scope } from "../scope.js";
import type { ValueNode, ValueOf } from "../syntax/tree.js";
import type { Join } from "../template.js";
import {
  computed,
  constant,
  type Expression,
  evaluateAll,
  type Frame,
  type Stage,
  usesOf,
} from "../values/expression.js";
import { unknownCall } from "../values/print.js";
import { DAG, isConvertible, isNumeric, STRING, type Type, UNSET } from "../values/types.js";
import { costOf, type Datum, integerOf, Unknown } from "../values/values.js";
import { CONTROL_OPERATORS, chooseFirst } from "./control.js";
import { DAG_OPERATORS } from "./dags.js";
import { LIST_OPERATORS } from "./lists.js";
import { NUMBER_OPERATORS } from "./numbers.js";
import { type Call, Misfit, type Operator, refuse } from "./operator.js";
import { REFLECTION_OPERATORS } from "./reflection.js";
import { STRING_OPERATORS } from "./strings.js";

const OPERATORS = new Map(
  [NUMBER_OPERATORS, STRING_OPERATORS, LIST_OPERATORS, DAG_OPERATORS, REFLECTION_OPERATORS].flatMap((table) =>
    Object.entries(table),
  ),
);

export function compileOperator(node: ValueOf<"operator">, scope: Scope, expected: Type | undefined): Expression {
  const { database } = scope;
  const { name, operands: nodes } = node;
  const typeArgument = node.type ? scope.resolveType(node.type) : undefined;
  const call: Call = { database, name, location: scope.locate(node), typeArgument };
  const operator = OPERATORS.get(name);
  if (name === "switch") return compileSwitch(nodes, call, scope, expected);
  if (!operator && !Object.hasOwn(CONTROL_OPERATORS, name)) {
    const known = [...OPERATORS.keys(), ...Object.keys(CONTROL_OPERATORS), "switch"].map((other) => `!${other}`);
    database.failUnknown("operator", `!${name}`, call.location, known);
  }
  if (typeArgument && !operator?.typeArgument) refuse(call, "takes no type in angle brackets");
  if (!operator) {
    const control = CONTROL_OPERATORS[name];
    checkCount(call, nodes.length, control.operands ?? nodes.length, control.operands ?? nodes.length);
    return control.compile(nodes, call, scope, expected);
  }
  if (!typeArgument && operator.typeArgument === "required") refuse(call, `needs a type: !${name}<Type>(...)`);
  const most = operator.operands.length;
  checkCount(call, nodes.length, operator.required ?? most, operator.chains ? Number.POSITIVE_INFINITY : most);

  // An empty list among lists takes its type from the others, or from where the result goes.
  const amongLists = name === "listconcat" || name === "listremove";
  let hint = amongLists ? expected : undefined;
  const operands = nodes.map((operandNode) => {
    const operand = scope.compile(operandNode, hint);
    if (amongLists) hint ??= operand.type;
    return operand;
  });
  if (operator.omitted !== undefined && operands.length < most)
    operands.push(constant(operator.omitted, call.location));
  if (name === "isa" && typeArgument && operands[0].type !== UNSET && isConvertible(operands[0].type, typeArgument)) {
    return constant(1n, call.location);
  }
  return applyOperator(operator, operands, call, scope.record === undefined && name === "instances");
}

/** A `!cond` whose conditions compare the key with each case, and whose last always holds. */
function compileSwitch(nodes: readonly ValueNode[], call: Call, scope: Scope, expected: Type | undefined): Expression {
  const key = scope.compile(nodes[0]);
  const operands = nodes.slice(1).flatMap((node, index) => {
    if (index === nodes.length - 2) return [constant(1n, call.location), scope.compile(node, expected)];
    if (index % 2 === 1) return [scope.compile(node, expected)];
    return [applyOperator(NUMBER_OPERATORS.eq, [key, scope.compile(node)], call)];
  });
  return chooseFirst(operands, call);
}

function checkCount(call: Call, count: number, least: number, most: number): void {
  if (count >= least && count <= most) return;
  const wanted = least === most ? least : Number.isFinite(most) ? `${least} to ${most}` : `at least ${least}`;
  refuse(call, `takes ${wanted} operand${wanted === 1 ? "" : "s"}, but is given ${count}`);
}

/** With `atOnce`, the operator does not wait for records that are defined later. */
function applyOperator(operator: Operator, operands: readonly Expression[], call: Call, atOnce = false): Expression {
  const types = operands.map(({ type, location }, index) => {
    const kind = operator.operands[Math.min(index, operator.operands.length - 1)];
    if (type !== UNSET && !kind.accepts(type)) {
      call.database.fail(`!${call.name} needs ${kind.description} here, not a value of type ${type}`, location);
    }
    return type;
  });
  const type = typeof operator.result === "function" ? operator.result(types, call) : operator.result;
  const apply = (values: readonly Datum[], stage: Stage): Datum =>
    applyTo(values, operator, call, type, atOnce ? "final" : stage);
  const uses = usesOf(operands);
  const { chains, settledBy } = operator;
  if (settledBy === undefined && (!chains || operands.length === 2)) {
    return computed(type, uses, call.location, (frame) => apply(evaluateAll(operands, frame), frame.stage));
  }
  return computed(type, uses, call.location, (frame) => {
    const values = settledBy === undefined ? evaluateAll(operands, frame) : evaluateUntil(settledBy, operands, frame);
    let result = values[values.length - 1];
    for (let index = values.length - 2; index >= 0; index--) result = apply([values[index], result], frame.stage);
    return result;
  });
}

function evaluateUntil(last: bigint, operands: readonly Expression[], frame: Frame): Datum[] {
  const values: Datum[] = [];
  for (const operand of operands) {
    const value = operand.evaluate(frame);
    if (integerOf(value) === last) return [...values, last];
    values.push(value);
  }
  return values;
}

function applyTo(values: readonly Datum[], operator: Operator, call: Call, type: Type, stage: Stage): Datum {
  call.database.spend(operator.scans ? 2 + costOf(values[0]) : 2, call.location);
  const result = values.some(isUnknown) ? undefined : operator.apply(values, call, stage);
  return result === undefined || result instanceof Misfit ? leaveUnresolved(call, values, type, result) : result;
}

function isUnknown(value: Datum): boolean {
  return value instanceof Unknown;
}

function leaveUnresolved(call: Call, values: readonly Datum[], type: Type, misfit: Misfit | undefined): Unknown {
  const { name, typeArgument, location } = call;
  const problem = misfit?.message ?? (values.includes(null) ? "is given '?'" : undefined);
  const cause = problem === undefined ? undefined : { message: `!${name} ${problem}`, location };
  return unknownCall(typeArgument ? `${name}<${typeArgument}>` : name, values, type, cause);
}

/** `a # b` joins lists if `a` is one, and otherwise strings. */
export function compilePaste(
  node: ValueOf<"paste">,
  scope: Scope,
  expected: Type | undefined,
  asName: boolean,
): Expression {
  const { database } = scope;
  const [head, ...tail] = node.parts;
  const first = scope.compile(head, expected, asName);
  const location = scope.locate(node);
  if (first.type.kind === "list") {
    if (tail.length === 0) return first;
    const lists = [first, ...tail.map((part) => scope.compile(part, expected ?? first.type))];
    return applyOperator(LIST_OPERATORS.listconcat, lists, {
      database,
      name: "listconcat",
      location,
      typeArgument: undefined,
    });
  }
  const parts = [first, ...tail.map((part) => scope.compile(part, undefined, true))].map((part) =>
    asString(part, scope),
  );
  return parts.length === 1 ? parts[0] : concatenate(parts, scope);
}

export function concatenate(parts: readonly Expression[], { database }: Scope): Expression {
  const { location } = parts[0];
  return applyOperator(STRING_OPERATORS.strconcat, parts, {
    database,
    name: "strconcat",
    location,
    typeArgument: undefined,
  });
}

/** How `let append` or `let prepend` joins a value to a field's earlier one, which may be unset. */
export function compileJoin(
  mode: "append" | "prepend",
  field: string,
  type: Type,
  location: SourceLocation,
  database: Database,
): Join {
  const name = type.kind === "list" ? "listconcat" : type === DAG ? "con" : type === STRING ? "strconcat" : "";
  const operator =
    OPERATORS.get(name) ??
    database.fail(`'let ${mode}' needs a list, a string or a dag, but field '${field}' has type ${type}`, location);
  const call: Call = { database, name, location, typeArgument: undefined };
  return (earlier, added, stage) => {
    if (earlier === null) return added;
    return applyTo(mode === "append" ? [earlier, added] : [added, earlier], operator, call, type, stage);
  };
}

function asString(part: Expression, { database }: Scope): Expression {
  const { type, location } = part;
  if (type === STRING) return part;
  if (type.kind !== "record" && !isNumeric(type))
    database.fail(`a value of type ${type} cannot be pasted to a string`, location);
  return applyOperator(REFLECTION_OPERATORS.cast, [part], { database, name: "cast", location, typeArgument: STRING });
}
