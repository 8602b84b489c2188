import { quote } from "../values/print.js";
import { ANY_RECORD, DAG, elementOf, isConvertible, isSubtype, STRING, UNSET } from "../values/types.js";
import { DagValue, type Datum, integerOf, isKnown, isRecord, List, textOf, typeOf, Unknown } from "../values/values.js";
import {
  A_DAG,
  A_LIST,
  A_RECORD,
  A_STRING,
  AN_INT,
  ANYTHING,
  type Call,
  either,
  type Operator,
  type Operators,
  refuse,
} from "./operator.js";

const A_KEY = either(AN_INT, A_STRING);

function changed(
  dag: DagValue,
  changes: Partial<Pick<DagValue, "operator" | "name" | "args" | "names">>,
  call: Call,
): DagValue {
  const { operator = dag.operator, name = dag.name, args = dag.args, names = dag.names } = changes;
  return call.database.admit(new DagValue(operator, name, args, names), call.location);
}

/** An operator whose first operand is a dag. */
function onDag(
  signature: Omit<Operator, "apply">,
  apply: (dag: DagValue, others: readonly Datum[], call: Call) => Datum | undefined,
): Operator {
  return {
    ...signature,
    apply: ([dag, ...others], call) => (dag instanceof DagValue ? apply(dag, others, call) : undefined),
  };
}

/** An operator whose second operand picks an argument of the first, by position or by name. */
function onArgument(
  signature: Omit<Operator, "apply">,
  apply: (dag: DagValue, index: number, value: Datum, call: Call) => Datum | undefined,
): Operator {
  return onDag(signature, (dag, [key, value = null], call) => {
    const name = textOf(key);
    const index = name === undefined ? integerOf(key) : dag.names.indexOf(name);
    if (index === undefined) return undefined;
    if (index < 0 || index >= dag.args.length) refuse(call, `finds no argument ${quote(key)} in ${quote(dag)}`);
    return apply(dag, Number(index), value, call);
  });
}

function concatenate(left: DagValue, [right]: readonly Datum[], call: Call): Datum | undefined {
  if (!(right instanceof DagValue) || !isKnown(left.operator) || !isKnown(right.operator)) return undefined;
  if (left.operator !== null && right.operator !== null && left.operator !== right.operator) {
    refuse(call, `cannot join dags with the operators ${quote(left.operator)} and ${quote(right.operator)}`);
  }
  const operator = left.operator ?? right.operator;
  const name = left.name ?? right.name;
  return changed(
    left,
    { operator, name, args: left.args.concat(right.args), names: left.names.concat(right.names) },
    call,
  );
}

function construct([operator, args, names]: readonly Datum[], call: Call): Datum | undefined {
  const values = args instanceof List ? args.items : undefined;
  const labels = names instanceof List ? names.items : undefined;
  const length = (values ?? labels)?.length;
  if (length === undefined || (labels && !labels.every(isKnown))) return undefined;
  if (labels && labels.length !== length) refuse(call, `is given ${length} arguments but ${labels.length} names`);
  const blanks = new Array<null>(length).fill(null);
  const dag = new DagValue(operator, null, values ?? blanks, labels?.map((label) => textOf(label) ?? null) ?? blanks);
  return call.database.admit(dag, call.location);
}

const getOperator = onDag(
  { operands: [A_DAG], typeArgument: "optional", result: (_, { typeArgument }) => typeArgument ?? ANY_RECORD },
  ({ operator }, _, call) => {
    if (operator instanceof Unknown) return undefined;
    const wanted = call.typeArgument ?? ANY_RECORD;
    return isSubtype(typeOf(operator), wanted)
      ? operator
      : refuse(call, `expected an operator of type ${wanted}, not ${quote(operator)}`);
  },
);

const setOperator = onDag({ operands: [A_DAG, A_RECORD], result: DAG }, (dag, [operator], call) =>
  isRecord(operator) ? changed(dag, { operator, name: null }, call) : undefined,
);

export const DAG_OPERATORS: Operators = {
  con: onDag({ operands: [A_DAG, A_DAG], chains: true, result: DAG }, concatenate),
  dag: {
    operands: [ANYTHING, A_LIST, A_LIST],
    result([, args, names], call) {
      if (args === UNSET && names === UNSET) refuse(call, "needs arguments, names or both");
      return isConvertible(elementOf(names), STRING) ? DAG : refuse(call, `needs strings as names, not a ${names}`);
    },
    apply: construct,
  },
  getdagop: getOperator,
  getop: getOperator,
  setdagop: setOperator,
  setop: setOperator,
  getdagopname: onDag({ operands: [A_DAG], result: STRING }, ({ name }) => name),
  setdagopname: onDag({ operands: [A_DAG, A_STRING], result: DAG }, (dag, [value], call) => {
    const name = textOf(value);
    return name === undefined ? undefined : changed(dag, { name }, call);
  }),
  getdagarg: onArgument(
    { operands: [A_DAG, A_KEY], typeArgument: "required", result: (_, { typeArgument }) => typeArgument ?? UNSET },
    ({ args }, index, _, { typeArgument }) =>
      isConvertible(typeOf(args[index]), typeArgument ?? UNSET) ? args[index] : null,
  ),
  getdagname: onArgument({ operands: [A_DAG, AN_INT], result: STRING }, ({ names }, index) => names[index]),
  setdagarg: onArgument({ operands: [A_DAG, A_KEY, ANYTHING], result: DAG }, (dag, index, value, call) =>
    changed(dag, { args: dag.args.with(index, value) }, call),
  ),
  setdagname: onArgument({ operands: [A_DAG, A_KEY, A_STRING], result: DAG }, (dag, index, name, call) =>
    changed(dag, { names: dag.names.with(index, textOf(name) ?? null) }, call),
  ),
};
