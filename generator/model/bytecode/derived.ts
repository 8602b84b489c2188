// A derived form is identified in bytecode by its own description, such as "envelope attack:uint release:uint", and not
// by a number. So other definitions cannot change its code, and the code can never mean another layout.

import { typeScriptType } from "../../cpp/index.js";
import { type Code, quote, runtimeValue } from "../../support/code.js";
import { classOf } from "../classes.js";
import { locateArgument } from "../fields.js";
import type { DialectScope } from "../scope.js";
import type { Subject } from "./index.js";
import type { WireForm } from "./model.js";
import { erasOf } from "./versions.js";
import { derivedWire, holdsDefault, localNames } from "./wire.js";

export function derivedForms(scope: DialectScope, subjects: readonly Subject[]): WireForm[] {
  return subjects.flatMap((subject) => (subject.model.isMutable ? [] : (derivedForm(scope, subject) ?? [])));
}

function derivedForm(scope: DialectScope, subject: Subject): WireForm | undefined {
  const { className, mnemonic, parameters, name: fullName } = subject.model;
  const names = localNames();
  const fields = parameters.flatMap((parameter) => {
    const wire = derivedWire(parameter.type);
    if (wire) return [{ name: parameter.name, parameter, wire, local: names.claim(parameter.member) }];
    scope.problems.warn(
      `'${className}' is stored as text, since no encoding is known for its parameter '${parameter.name}'`,
      locateArgument(subject.def, "parameters", parameter.name),
      "for a shorter form, hold the value in an attribute",
    );
    return [];
  });
  if (fields.length < parameters.length) return undefined;

  const code = mnemonic ?? className;
  const given = fields.map(({ parameter, local }): Code => {
    if (holdsDefault(parameter)) return parameter.member === local ? local : `${parameter.member}: ${local}`;
    return `${parameter.member}: ${runtimeValue("present")}(${local}, ${quote(`the field '${parameter.name}' of '${fullName}'`)})`;
  });
  const get = `${classOf(scope, subject.def).value}.get`;
  const refusal = `throw ${runtimeValue("invalid")}(${quote(`'${fullName}' is not defined with the stored field `)} + field);`;
  const layouts = erasOf(scope, subject, fields).map(({ before, fields: stored, guards }) => {
    const labels = stored.map(([name, { wire }]) => `${name}:${wire.spelling}`);
    const read = [
      ...fields.map(
        ({ parameter: { type }, local }) =>
          `let ${local}: ${typeScriptType(type).replace(/( \| undefined)?$/, " | undefined")};`,
      ),
      "for (const field of fields) {",
      ...stored.map(
        ([, { local, wire }], index) =>
          `  ${index > 0 ? "else " : ""}if (field === ${quote(labels[index])}) ${local} = ${wire.read};`,
      ),
      `  ${stored.length > 0 ? "else " : ""}${refusal}`,
      "}",
      ...(fields.length > 0
        ? [`return ${get}(context, {`, ...given.map((each) => `  ${each},`), "});"]
        : [`return ${get}(context);`]),
    ];
    const write = stored.flatMap(([, { parameter, wire }]) => wire.write(`value.${parameter.member}`));
    return { before, read, write: [...guards, `writer.writeString(${quote([code, ...labels].join(" "))});`, ...write] };
  });
  return {
    code,
    className,
    fields: fields.map(({ name, wire }) => ({ name, wire: wire.spelling })),
    conditions: [],
    layouts,
  };
}
