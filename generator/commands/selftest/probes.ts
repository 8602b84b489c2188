// The model holds constraints and type rules as code. A probe is one such piece of code, compiled beside the bindings
// so that it can run alone. It can use the variables `context` and `subject`.

import type { ClassInfo, ValueType } from "../../cpp/index.js";
import { fromPackage } from "../../emit/entry-points.js";
import { linkModule } from "../../emit/module.js";
import type { Dialect, Op, OpAttribute, Parameter, TypeRule } from "../../model/index.js";
import { type Code, runtimeValue } from "../../support/code.js";

export const probe = {
  constraint: (constraint: Code | undefined): Code =>
    constraint ? `${constraint}.test(subject, { context })` : "true",
  instance: ({ value }: ClassInfo): Code => `${runtimeValue("isa")}(subject, ${value})`,
  parameter: ({ constraint, member }: Parameter): Code =>
    constraint ? `((value) => ${constraint.passes})({ ${member}: subject })` : "true",
  transform: ({ transform }: TypeRule): Code => transform?.apply("subject") ?? "subject",
  /** Builds the attribute from a plain value, for enums and native properties, whose values are easier to draw. */
  fromValue: ({ view, isNative }: OpAttribute): Code | undefined =>
    isNative || view?.type.kind === "enum" ? view?.build?.("subject") : undefined,
};

function probesOfType(type: ValueType): Code[] {
  if (type.kind === "object") return type.class.family === "other" ? [] : [probe.instance(type.class)];
  if (type.kind === "array") return probesOfType(type.element);
  return type.kind === "optional" ? probesOfType(type.value) : [];
}

function probesOfOp({ operands, results, attributes, typeRules }: Op): (Code | undefined)[] {
  return [
    ...[...operands, ...results].flatMap((group) => [probe.constraint(group.constraint), group.builtType]),
    ...attributes.flatMap((each) => [
      probe.constraint(each.constraint),
      probe.fromValue(each),
      each.defaultValue?.code,
      ...(each.isNative && each.view ? probesOfType(each.view.type) : []),
    ]),
    ...typeRules.map(probe.transform),
  ];
}

/** A module for the dialect's folder, which exports a function for each of `codes`, in their order. */
export function emitProbes(dialect: Dialect): { readonly codes: readonly Code[]; readonly text: string } {
  const parameters = [...dialect.attributes, ...dialect.types].flatMap((each) => each.parameters);
  const all = [
    ...dialect.ops.flatMap(probesOfOp),
    ...parameters.flatMap((each) => [probe.parameter(each), ...probesOfType(each.type)]),
  ];
  const codes = [...new Set(all)].filter((code) => code !== undefined);
  const body = `export const probes = [\n${codes.map((code) => `(context, subject) => (${code}),\n`).join("")}];`;
  const place = { module: `${dialect.name}/probes`, runtimeModule: fromPackage };
  return { codes, text: linkModule(body, place).text };
}
