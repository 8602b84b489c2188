import { checkParameterFormat } from "../../format/check-parameters.js";
import { planParameterFormat } from "../../format/parameter-shape.js";
import { type ParameterFormatElement, parametersOf as parametersIn } from "../../format/tree.js";
import type { Def } from "../../tablegen/index.js";
import { classOf } from "../classes.js";
import { child, cpp, documentation, flag, locateField, optionalText, text } from "../fields.js";
import { membersOf } from "../interfaces/members.js";
import type { AttrOrType, Check, Parameter, ParameterSyntax } from "../model.js";
import { compilePredicate } from "../predicates.js";
import type { DialectScope } from "../scope.js";
import type { DirectiveTable } from "../syntax/directives.js";
import { readFormat, requestSyntaxHooks } from "../syntax/formats.js";
import { baseClassOf, traitsOf } from "../traits.js";
import { objectOf } from "../value-types.js";
import { memberNamesOf, parametersOf } from "./parameters.js";

export function buildAttrOrType(scope: DialectScope, def: Def, directives: DirectiveTable): AttrOrType {
  const family = def.isA("AttrDef") ? "attribute" : "type";
  const className = scope.classNameOf(def);
  const mnemonic = optionalText(def, "mnemonic") || undefined;
  const parameters = parametersOf(scope, def);
  const traits = traitsOf(scope, def);
  const format = readFormat(scope, def, (syntax, environment) => checkParameterFormat(syntax, parameters, environment));
  checkSyntax(
    scope,
    def,
    mnemonic,
    parameters.some(({ isSelfType }) => !isSelfType),
  );
  if (family === "type" && parameters.some(({ isSelfType }) => isSelfType)) {
    scope.problems.error(
      `'${def.name}' is a type, and so has no self type`,
      locateField(def, "parameters"),
      'make it a plain "Type" parameter',
    );
  }

  const request = (name: string, kind: "verifier" | "names", reason: string, field: string): string =>
    scope.hooks.request({ group: className, name, kind, reason, location: locateField(def, field) });
  if (flag(def, "genVerifyDecl")) request("verify", "verifier", "its verifier is written in C++", "genVerifyDecl");
  const hasMnemonicAlias = flag(def, "genMnemonicAlias");
  const namesAlias =
    traits.interfaces.some(({ overridden }) => overridden.includes("getAlias")) ||
    cpp(def, "extraClassDeclaration").includes("getAlias(");
  if (namesAlias && !hasMnemonicAlias) request("alias", "names", "its alias is chosen by C++", "traits");

  const syntaxHooks = [
    ...requestSyntaxHooks(scope, def),
    ...(format ? directives.addFormat(format, { className, inOp: false, location: def.location }) : []),
    ...(format?.flatMap(directParameters).flatMap(({ syntax }) => hooksOfSyntax(syntax)) ?? []),
  ];
  const plan = planParameterFormat(format ?? [], family);
  return {
    ...documentation(def),
    ...membersOf(scope, def, memberNamesOf(scope, def)),
    family,
    className,
    fieldsName: parameters.length === 0 ? "" : scope.names.claim(`${className}Fields`),
    name: optionalText(def, family === "type" ? "typeName" : "attrName") ?? `${scope.name}.${mnemonic ?? className}`,
    location: def.location,
    base: baseClassOf(scope, def).value,
    mnemonic,
    alias: hasMnemonicAlias ? mnemonic : undefined,
    isMutable: traits.names.has("IsMutable"),
    traits: [...new Set([...traits.names, ...traits.recordNames])],
    assemblyFormat: optionalText(def, "assemblyFormat"),
    syntaxHooks: [...new Set(syntaxHooks)],
    checks: checksOf(scope, def),
    parameters,
    // With a mnemonic and no format or custom syntax, the format is empty.
    format: format ?? (mnemonic && !flag(def, "hasCustomAssemblyFormat") ? [] : undefined),
    plan,
    genericFormat: format && !plan.isProven ? genericFormatOf(parameters, format) : undefined,
  };
}

/** The fallback format, `(name = value, ...)`, for values whose own format may not parse back. */
function genericFormatOf(
  parameters: readonly Parameter[],
  format: readonly ParameterFormatElement[],
): ParameterFormatElement[] | undefined {
  const spelt = format.flatMap(parametersIn);
  const held = parameters.filter((each) => !each.isSelfType || spelt.includes(each));
  const direct = format.flatMap(directParameters);
  if (held.some((each) => isHooked(each.syntax) && !direct.includes(each))) return undefined;
  const entries = held.map((parameter) => ({ kind: "parameter", parameter, qualified: true }) as const);
  const literal = (text: string): ParameterFormatElement => ({ kind: "literal", text, isKeyword: false, offset: 0 });
  return [literal("("), { kind: "list", keyed: true, entries, offset: 0 }, literal(")")];
}

const isHooked = (syntax: ParameterSyntax): boolean =>
  syntax.kind === "list" ? isHooked(syntax.element) : syntax.hooks !== undefined;

const hooksOfSyntax = (syntax: ParameterSyntax): readonly string[] =>
  syntax.kind === "list" ? hooksOfSyntax(syntax.element) : (syntax.hooks?.() ?? []);

/** The parameters that an element spells itself, and not through a custom directive. */
function directParameters(element: ParameterFormatElement): readonly Parameter[] {
  if (element.kind === "parameter") return [element.parameter];
  if (element.kind === "list") return element.entries.flatMap(directParameters);
  return element.kind === "optional" ? [...element.present, ...element.absent].flatMap(directParameters) : [];
}

function checkSyntax(scope: DialectScope, def: Def, mnemonic: string | undefined, hasParameters: boolean): void {
  const hasSyntax = def.get("assemblyFormat") !== undefined || flag(def, "hasCustomAssemblyFormat");
  if (mnemonic && hasParameters && !hasSyntax) {
    const fix = 'add `let assemblyFormat = "`<` params `>`";`, or set hasCustomAssemblyFormat';
    scope.problems.error(`'${def.name}' has a mnemonic and parameters, but no syntax for them`, def.location, fix);
  }
  if (mnemonic && !/^\w[\w$.-]*$/.test(mnemonic)) {
    scope.problems.error(
      `the mnemonic '${mnemonic}' is not a keyword, so it could not be parsed`,
      locateField(def, "mnemonic"),
      "use letters, digits, '_', '$', '.' and '-'",
    );
  }
  if (optionalText(def, "mnemonic") === undefined && def.get("assemblyFormat") !== undefined) {
    scope.problems.error(`'${def.name}' has a format but no mnemonic`, def.location, "set 'mnemonic'");
  }
}

function checksOf(scope: DialectScope, def: Def): Check[] {
  const value = { code: "value", type: objectOf(classOf(scope, def)) };
  const parameters = parametersOf(scope, def).map(
    ({ name, member, type }) => [`$${name}`, { code: `value.${member}`, type }] as const,
  );
  const variables = new Map([["$_self", value] as const, ...parameters]);
  return traitsOf(scope, def).predicates.map((trait) => {
    const summary = text(trait, "summary").trim();
    const subject = {
      argument: value,
      receiver: value,
      variables,
      fallbackName: `${scope.classNameOf(def)} ${summary}`,
    };
    return { summary, passes: compilePredicate(scope, child(trait, "predicate"), subject) };
  });
}
