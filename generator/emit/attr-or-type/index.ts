import { typeScriptType, type ValueType } from "../../cpp/index.js";
import { parametersOf } from "../../format/tree.js";
import type { AttrOrType, Dialect, Parameter } from "../../model/index.js";
import { negate } from "../../model/predicates.js";
import { type Code, quote, runtimeType, runtimeValue } from "../../support/code.js";
import { LOCAL_NAMES, Namer } from "../../support/names.js";
import { definitionEntries, documentationOf, inheritedMethods } from "../class-parts.js";
import { call, type FunctionView, fn, ifThen, methodView, withContext } from "../statements.js";
import { templates } from "../templates.js";
import { formatFunctions } from "./format.js";

export function emitAttrOrType(dialect: Dialect, definition: AttrOrType): Code {
  const { className, fieldsName, base, parameters, mnemonic, alias, format } = definition;
  return templates.attrOrType({
    className,
    fieldsName,
    base,
    fields: parameters.map((parameter) => {
      const type = typeScriptType(parameter.type);
      const isOptional = mayOmit(parameter);
      const inputType =
        isOptional && !type.endsWith("| undefined")
          ? `${parameter.type.kind === "typescript" && type.includes("=>") ? `(${type})` : type} | undefined`
          : type;
      return { name: parameter.member, summary: parameter.summary, type, inputType, isOptional };
    }),
    inherited: inheritedMethods(dialect, definition).join(", "),
    documentation: documentationOf(definition),
    definition: definitionEntries(dialect, definition, {
      mnemonic: mnemonic && quote(mnemonic),
      alias: alias && quote(alias),
    }),
    functions: [
      ...construction(definition),
      ...definition.methods.map(methodView),
      ...verifyFunction(definition),
      ...selfTypeFunctions(definition),
      ...(format ? formatFunctions(dialect, definition, format) : []),
    ],
    members: definition.members,
  });
}

const mayOmit = ({ defaultValue, type }: Parameter): boolean => defaultValue !== undefined || type.kind === "optional";

function construction({ className, fieldsName, parameters, isMutable }: AttrOrType): FunctionView[] {
  const context = `context: ${runtimeType("Context")}`;
  if (parameters.length === 0) {
    return [
      fn(`private constructor(${context})`, ["super(context);"]),
      fn(`static get(${context}): ${className}`, [`return context.intern(new ${className}(context));`]),
    ];
  }
  const names = new Namer(LOCAL_NAMES);
  const locals = new Map(parameters.map((parameter) => [parameter, names.claim(parameter.member)]));
  const local = (parameter: Parameter): Code => locals.get(parameter) ?? parameter.member;
  // Parameters without a default are destructured first, since a default may refer to them.
  const pattern = parameters
    .toSorted((a, b) => Number(a.defaultValue !== undefined) - Number(b.defaultValue !== undefined))
    .map((parameter) => {
      const fallback = parameter.defaultValue?.(local) ?? "undefined";
      return `${local(parameter) === parameter.member ? "" : `${parameter.member}: `}${local(parameter)}${fallback === "undefined" ? "" : ` = ${fallback}`}`;
    });
  const fields = `{ ${pattern.join(", ")} }: ${fieldsName}${parameters.every(mayOmit) ? " = {}" : ""}`;
  return [
    fn(
      `private constructor(${[context, ...parameters.map((each) => `${local(each)}: ${typeScriptType(each.type)}`)].join(", ")})`,
      ["super(context);", ...parameters.map((each) => `this.${each.member} = ${local(each)};`)],
    ),
    fn(`static get(${context}, ${fields}): ${className}`, [
      `return context.intern(new ${className}(${["context", ...parameters.map((each) => storedValue(each, local))].join(", ")}));`,
    ]),
    fn("override get parameterValues(): readonly unknown[]", [
      `return [${parameters.map(({ member }) => `this.${member}`).join(", ")}];`,
    ]),
    ...(isMutable
      ? [
          fn(
            `mutate(fields: Partial<${fieldsName}>): void`,
            [`${runtimeValue("mutateParameters")}(this, fields);`],
            "Sets parameters that are no part of its identity, such as the body of a recursive type.",
          ),
        ]
      : []),
  ];
}

/** The value that `get` stores. Interned values must not change, and equal values must be stored alike. */
function storedValue(parameter: Parameter, local: (parameter: Parameter) => Code): Code {
  const { type, normalizer } = parameter;
  const value = local(parameter);
  if (normalizer) return normalizer(local);
  const stored = normalized(value, type.kind === "optional" ? type.value : type);
  return type.kind === "optional" && stored !== value ? `${value} === undefined ? undefined : ${stored}` : stored;
}

/** JavaScript may pass `2` for `2n`, which would intern a second value that prints the same. */
function normalized(value: Code, type: ValueType): Code {
  const isBigInt = (each: ValueType): boolean => typeScriptType(each) === "bigint";
  if (type.kind === "enum") return `${type.enum.value}.normalize(${value})`;
  if (type.kind === "array") return `${value}.${isBigInt(type.element) ? "map(BigInt)" : "slice()"}`;
  return isBigInt(type) ? `BigInt(${value})` : value;
}

function verifyFunction({ className, parameters, checks }: AttrOrType): FunctionView[] {
  const body = [
    ...parameters.flatMap(({ name, member, type, constraint }) => [
      ...(type.kind === "integer" && type.width
        ? [
            `${call("checkInteger", quote(name), `value.${member}`, String(type.width), quote(type.signed ? "signed" : "unsigned"))};`,
          ]
        : []),
      ...(constraint
        ? [`${call("checkParameter", quote(name), `value.${member}`, constraint.passes, quote(constraint.summary))};`]
        : []),
    ]),
    ...checks.flatMap(({ summary, passes }) =>
      ifThen(negate(passes), [`throw ${call("invalid", quote(`${className} breaks its rule: ${summary}`))};`]),
    ),
  ];
  return body.length === 0 ? [] : [fn(`static verify(value: ${className}): void`, withContext("value", body))];
}

function selfTypeFunctions({ className, parameters, mnemonic, format, traits }: AttrOrType): FunctionView[] {
  const selfType = parameters.find(({ isSelfType }) => isSelfType);
  if (!selfType || !mnemonic) return [];
  const own = `value.${selfType.member}`;
  const isSpelt = format?.some((element) => parametersOf(element).includes(selfType));
  const implied = isSpelt ? own : (selfType.defaultValue?.(({ member }) => `value.${member}`) ?? "undefined");
  const typeFunction = (name: string, type: Code): FunctionView =>
    fn(
      `static ${name}(value: ${className}): ${runtimeType("Type")} | undefined`,
      withContext("value", [`return ${type};`]),
    );
  // MLIR prints the trailing type only for a `TypedAttr`. We also print it for others, where it would otherwise be
  // lost.
  const trailing = isSpelt || traits.includes("TypedAttr") ? [] : [typeFunction("selfTypeOf", own)];
  return [typeFunction("impliedType", implied), ...trailing];
}
