import { variablesOf } from "../../format/tree.js";
import type { Dialect, Effect, Op } from "../../model/index.js";
import { type Code, quote } from "../../support/code.js";
import { definitionEntries, documentationOf, inheritedMethods } from "../class-parts.js";
import { methodView, quoteAll } from "../statements.js";
import { templates } from "../templates.js";
import { opAccessors } from "./accessors.js";
import { createFunction, defaultsFunction, inferenceFunction, opFields } from "./create.js";
import { parseFunction } from "./parse.js";
import { namingFunction, printFunctions } from "./print.js";
import { verifyFunction } from "./verify.js";

/** The native properties that the op's format spells, by themselves or in its `prop-dict`. */
function nativesOutsideDictionary({ attributes, format, propertiesInDictionary }: Op): string[] {
  const variables = propertiesInDictionary ? [] : (format?.elements.flatMap(variablesOf) ?? []);
  const isSpelt = (name: string): boolean =>
    variables.some((each) => each.kind === "prop-dict" || (each.kind === "attribute" && each.attribute.name === name));
  return attributes.filter(({ name, isNative }) => isNative && isSpelt(name)).map(({ name }) => name);
}

export function emitOp(dialect: Dialect, op: Op): Code {
  const fields = opFields(op);
  const { format } = op;
  const natives = nativesOutsideDictionary(op);
  return templates.op({
    className: op.className,
    fieldsName: op.fieldsName,
    fields,
    inherited: inheritedMethods(dialect, op).join(", "),
    documentation: documentationOf(op),
    definition: definitionEntries(dialect, op, {
      operands: arityOf(op.operands.map(({ arity }) => arity)),
      results: arityOf(op.results.map(({ arity }) => arity)),
      regions: arityOf(op.regions.map(({ isVariadic }) => (isVariadic ? "variadic" : "single"))),
      successors: arityOf(op.successors.map(({ isVariadic }) => (isVariadic ? "variadic" : "single"))),
      properties: op.propertyNames.length > 0 ? quoteAll(op.propertyNames) : undefined,
      nativeProperties: natives.length > 0 ? quoteAll(natives) : undefined,
      propertiesInDictionary: op.propertiesInDictionary ? "true" : undefined,
      hasNestedOperands: op.operands.some(({ arity }) => arity === "nested") ? "true" : undefined,
      comparesInferredTypes: op.comparesInferredTypes ? "true" : undefined,
      mayBeDeclaration: op.mayBeDeclaration ? "true" : undefined,
      effects: op.effects && `[${op.effects.map(effectLiteral).join(", ")}]`,
      parents: op.parents.length > 0 ? quoteAll(op.parents) : undefined,
      implicitTerminator: op.implicitTerminator && quote(op.implicitTerminator),
      defaultDialect: op.defaultDialect ? quote(op.defaultDialect) : undefined,
    }),
    functions: [
      createFunction(op, fields),
      ...opAccessors(op),
      ...op.methods.map(methodView),
      ...defaultsFunction(op),
      ...inferenceFunction(op),
      ...verifyFunction(op),
      ...namingFunction(op),
      ...(format ? [parseFunction(dialect, op, format), ...printFunctions(dialect, op, format)] : []),
    ],
    members: op.members,
  });
}

const effectLiteral = ({ kind, on }: Effect): Code => `{ kind: ${quote(kind)}${on ? `, on: ${quote(on)}` : ""} }`;

function arityOf(arities: readonly string[]): Code | undefined {
  const least = arities.filter((arity) => arity === "single").length;
  if (least === arities.length) return least === 0 ? undefined : String(least);
  return arities.every((arity) => arity === "single" || arity === "optional")
    ? `[${least}, ${arities.length}]`
    : `[${least}]`;
}
