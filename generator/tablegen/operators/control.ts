import type { Scope } from "../scope.js";
import type { ValueNode } from "../syntax/tree.js";
import { convert } from "../values/convert.js";
import { computed, EARLY, type Expression, evaluateAll, type Frame, Uses, usesOf } from "../values/expression.js";
import { print, unknownCall } from "../values/print.js";
import { DAG, elementOf, isConvertible, isNumeric, STRING, type Type, UNSET } from "../values/types.js";
import { causeOf, costOf, DagValue, type Datum, integerOf, List, Unknown } from "../values/values.js";
import { compare } from "./numbers.js";
import { type Call, refuse, sharedType } from "./operator.js";

/** An operator that decides which of its operands are evaluated, and how often. */
export interface ControlOperator {
  readonly operands: number | undefined;
  readonly compile: (nodes: readonly ValueNode[], call: Call, scope: Scope, expected: Type | undefined) => Expression;
}

export function compileCondition(node: ValueNode, scope: Scope): Expression {
  const condition = scope.compile(node);
  if (!isNumeric(condition.type) && condition.type !== UNSET) {
    scope.fail(`a condition must be a bit or an int, not ${condition.type}`, node);
  }
  return condition;
}

function truthOf(value: Datum): boolean | undefined {
  if (typeof value === "boolean") return value;
  const integer = integerOf(value);
  return integer === undefined ? undefined : integer !== 0n;
}

const compileIf: ControlOperator["compile"] = (nodes, call, scope, expected) => {
  const condition = compileCondition(nodes[0], scope);
  const whenTrue = scope.compile(nodes[1], expected);
  const whenFalse = scope.compile(nodes[2], expected);
  const type = sharedType([whenTrue.type, whenFalse.type], call);
  const decided = condition.uses === 0 ? truthOf(condition.evaluate(EARLY)) : undefined;
  if (decided !== undefined) return decided ? whenTrue : whenFalse;
  const undecided = (value: Datum, frame: Frame): Datum => {
    const choices = [whenTrue, whenFalse].map((choice) => choice.evaluate(frame));
    return unknownCall("if", [value, ...choices], type, causeOf([value]));
  };
  return computed(type, condition.uses | whenTrue.uses | whenFalse.uses, call.location, (frame) => {
    const value = condition.evaluate(frame);
    const truth = truthOf(value);
    return truth === undefined ? undecided(value, frame) : (truth ? whenTrue : whenFalse).evaluate(frame);
  });
};

const compileCond: ControlOperator["compile"] = (nodes, call, scope, expected) => {
  const operands = nodes.map((node, index) =>
    index % 2 === 0 ? compileCondition(node, scope) : scope.compile(node, expected),
  );
  return chooseFirst(operands, call);
};

/** `operands` are conditions and values in turn. */
export function chooseFirst(operands: readonly Expression[], call: Call): Expression {
  const type = sharedType(
    operands.filter((_, index) => index % 2 === 1).map((choice) => choice.type),
    call,
  );
  return computed(type, usesOf(operands), call.location, (frame) => {
    const all = frame.stage === "rehearsal" ? evaluateAll(operands, frame) : undefined;
    for (let index = 0; index < operands.length; index += 2) {
      const truth = truthOf(all ? all[index] : operands[index].evaluate(frame));
      if (truth === false) continue;
      if (truth === undefined) return unknownCond(all ?? evaluateAll(operands, frame), type);
      const value = all ? all[index + 1] : operands[index + 1].evaluate(frame);
      return convert(value, type) ?? value;
    }
    return refuse(call, "has no condition that is true");
  });
}

function unknownCond(values: readonly Datum[], type: Type): Unknown {
  const text = (): string =>
    values.map((value, index) => (index === 0 ? "" : index % 2 ? ": " : ", ") + print(value)).join("");
  return new Unknown(type, () => `!cond(${text()})`, causeOf(values));
}

/**
 * The variable of `!foreach`, `!filter`, `!sort` or `!foldl`. Nothing that is evaluated lazily can refer to it, so it
 * needs no slot.
 */
class Local {
  readonly unknown: Unknown;
  readonly flag: number;
  value: Datum = null;

  constructor(node: ValueNode, type: Type, inner: Scope) {
    if (node.kind !== "identifier") inner.fail("expected the name of a variable", node);
    const { name } = node;
    if (inner.record?.template.field(name) || inner.variables.has(name)) {
      inner.fail(`the name '${name}' is taken by a field or by the other variable`, node);
    }
    this.unknown = Unknown.variable(name, type);
    // There are only 24 flags. An expression that uses a deeper variable is never treated as a constant.
    this.flag = inner.locals < 24 ? Uses.firstLocal << inner.locals++ : 0;
    const uses = this.flag || Uses.frame;
    inner.variables.set(name, { type, uses, location: inner.locate(node), evaluate: () => this.value });
  }

  evaluate(body: Expression, value: Datum, frame: Frame): Datum {
    const outer = this.value;
    this.value = value;
    const result = body.evaluate(frame);
    this.value = outer;
    return result;
  }
}

function compileSequence(node: ValueNode, call: Call, scope: Scope, allowDag = false): Expression {
  const sequence = scope.compile(node);
  if (sequence.type.kind !== "list" && !(allowDag && sequence.type === DAG)) {
    scope.fail(`!${call.name} needs a list${allowDag ? " or a dag" : ""}, not ${sequence.type}`, node);
  }
  return sequence;
}

/** What a turn of a loop costs, in steps. */
const TURN = 4;

/** `!foreach`, `!filter` and `!sort`. `apply` gets the body as a function, and may give up with `undefined`. */
function compileLoop(
  call: Call,
  type: Type,
  [local, sequence, body]: readonly [Local, Expression, Expression],
  apply: (source: Datum, each: (item: Datum) => Datum) => List | DagValue | undefined,
): Expression {
  const { database, location, name } = call;
  return computed(type, sequence.uses | (body.uses & ~local.flag), location, (frame) => {
    const source = sequence.evaluate(frame);
    const each = (item: Datum): Datum => {
      database.spend(TURN, location);
      return local.evaluate(body, item, frame);
    };
    const outline = frame.stage === "rehearsal" ? each(local.unknown) : undefined;
    const result = apply(source, each);
    if (result) return database.admit(result, location);
    return unknownCall(name, [local.unknown, source, outline ?? each(local.unknown)], type, causeOf([source]));
  });
}

const compileForeach: ControlOperator["compile"] = (nodes, call, scope, expected) => {
  const sequence = compileSequence(nodes[1], call, scope, true);
  const overDag = sequence.type === DAG;
  const inner = scope.child();
  const local = new Local(nodes[0], overDag ? DAG : elementOf(sequence.type), inner);
  const body = inner.compile(nodes[2], overDag ? undefined : elementOf(expected));
  return compileLoop(call, overDag ? DAG : body.type.list(), [local, sequence, body], (source, each) => {
    if (source instanceof List) return new List(source.items.map(each), body.type);
    return source instanceof DagValue ? mapDag(source, each) : undefined;
  });
};

function mapDag({ operator, name, args, names }: DagValue, each: (item: Datum) => Datum): DagValue {
  const head = each(operator);
  const mapped = args.map((argument) => (argument instanceof DagValue ? mapDag(argument, each) : each(argument)));
  return new DagValue(head, name, mapped, names);
}

const compileFilter: ControlOperator["compile"] = (nodes, call, scope) => {
  const sequence = compileSequence(nodes[1], call, scope);
  const element = elementOf(sequence.type);
  const inner = scope.child();
  const local = new Local(nodes[0], element, inner);
  return compileLoop(call, sequence.type, [local, sequence, compileCondition(nodes[2], inner)], (source, each) => {
    if (!(source instanceof List)) return undefined;
    const verdicts = source.items.map((item) => truthOf(each(item)));
    return verdicts.includes(undefined)
      ? undefined
      : new List(
          source.items.filter((_, index) => verdicts[index]),
          element,
        );
  });
};

const compileSort: ControlOperator["compile"] = (nodes, call, scope) => {
  const sequence = compileSequence(nodes[1], call, scope);
  const element = elementOf(sequence.type);
  const inner = scope.child();
  const local = new Local(nodes[0], element, inner);
  const key = inner.compile(nodes[2]);
  if (key.type !== STRING && key.type !== UNSET && !isNumeric(key.type))
    scope.fail(`!sort needs a string or a number as its key, not ${key.type}`, nodes[2]);
  return compileLoop(call, sequence.type, [local, sequence, key], (source, each) => {
    if (!(source instanceof List)) return undefined;
    const keyed = source.items.map((item) => ({ item, key: each(item) }));
    if (keyed.some(({ key }) => compare(key, key) === undefined)) return undefined;
    keyed.sort((a, b) => {
      call.database.spend(costOf(a.key), call.location);
      return compare(a.key, b.key) ?? 0;
    });
    return new List(
      keyed.map(({ item }) => item),
      element,
    );
  });
};

const compileFold: ControlOperator["compile"] = (nodes, call, scope, expected) => {
  const { database, location } = call;
  const start = scope.compile(nodes[0], expected);
  const { type } = start;
  const sequence = compileSequence(nodes[1], call, scope);
  const inner = scope.child();
  const total = new Local(nodes[2], type, inner);
  const item = new Local(nodes[3], elementOf(sequence.type), inner);
  const body = inner.compile(nodes[4], type);
  if (!isConvertible(body.type, type) && !isConvertible(type, body.type)) {
    scope.fail(`!foldl starts with a value of type ${type}, but this has type ${body.type}`, nodes[4]);
  }
  const step = (sofar: Datum, next: Datum, frame: Frame): Datum => {
    database.spend(TURN, location);
    const outer = total.value;
    total.value = sofar;
    const result = item.evaluate(body, next, frame);
    total.value = outer;
    return result;
  };
  return computed(type, start.uses | sequence.uses | (body.uses & ~total.flag & ~item.flag), location, (frame) => {
    let result = start.evaluate(frame);
    const source = sequence.evaluate(frame);
    if (frame.stage === "rehearsal" || !(source instanceof List)) {
      const outline = step(total.unknown, item.unknown, frame);
      if (!(source instanceof List)) {
        return unknownCall("foldl", [result, source, total.unknown, item.unknown, outline], type, causeOf([source]));
      }
    }
    for (const next of source.items) result = step(result, next, frame);
    return result;
  });
};

export const CONTROL_OPERATORS: Readonly<Record<string, ControlOperator>> = {
  if: { operands: 3, compile: compileIf },
  cond: { operands: undefined, compile: compileCond },
  foreach: { operands: 3, compile: compileForeach },
  filter: { operands: 3, compile: compileFilter },
  sort: { operands: 3, compile: compileSort },
  foldl: { operands: 5, compile: compileFold },
};
