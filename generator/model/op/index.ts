import { cppMembersOf, runtimeClass } from "../../cpp/index.js";
import { checkOpFormat } from "../../format/check-op.js";
import { deriveTypes } from "../../format/resolve-types.js";
import { type OpFormat, type TypeSource, variablesOf } from "../../format/tree.js";
import { lowerFirst, nameFromWords } from "../../support/names.js";
import type { Def } from "../../tablegen/index.js";
import { fullOpName } from "../catalog.js";
import { classOf } from "../classes.js";
import { child, cpp, dagArguments, documentation, flag, locateField, optionalText, qualify, text } from "../fields.js";
import { membersOf } from "../interfaces/members.js";
import type { Check, HookKind, Op, OpSignature, Part, Segmentation, ValueGroup } from "../model.js";
import { compilePredicate } from "../predicates.js";
import type { DialectScope } from "../scope.js";
import { summaryOf } from "../summaries.js";
import type { DirectiveTable } from "../syntax/directives.js";
import { readFormat, requestSyntaxHooks } from "../syntax/formats.js";
import { KNOWN_TRAITS, type Traits, traitsOf } from "../traits.js";
import { objectOf } from "../value-types.js";
import { effectsOf } from "./effects.js";
import { opPlaceholder } from "./getters.js";
import { impliedInterfacesOf, inferenceChecksOf } from "./implied-traits.js";
import { type OpParts, partsOf } from "./parts.js";
import { presenceChecksOf } from "./presence-checks.js";
import { typeRulesOf } from "./type-rules.js";
import { inferenceCheck, writtenInferenceOf } from "./written-inference.js";

export function buildOp(scope: DialectScope, def: Def, directives: DirectiveTable): Op {
  const className = scope.classNameOf(def);
  const parts = partsOf(scope, def);
  const traits = traitsOf(scope, def);
  const segmentation = {
    operand: segmentationOf(scope, def, parts.operands, "Operand"),
    result: segmentationOf(scope, def, parts.results, "Result"),
  };
  checkStructure(scope, def, parts);

  const infersByHook = traits.names.has("InferTypeOpInterface");
  const signature: OpSignature = {
    ...parts,
    all: ALL,
    typeRules: typeRulesOf(scope, def, parts),
    infersResults: infersByHook,
  };
  const resultSources = resultSourcesOf(signature);
  const writtenInference =
    infersByHook && !resultSources && parts.results.length > 0 ? writtenInferenceOf(scope, def) : undefined;
  const format = readFormat(scope, def, (syntax, environment) => checkOpFormat(syntax, signature, environment));
  const inferenceHook =
    infersByHook && !resultSources && !writtenInference && parts.results.length > 0
      ? [
          scope.hooks.request({
            group: className,
            name: "inferResultTypes",
            kind: "inference",
            reason: "its result types are inferred by C++",
            location: def.location,
          }),
        ]
      : [];
  const inference = inferenceChecksOf(scope, def, signature);
  requestBehaviorHooks(scope, def);

  const syntaxHooks = [
    ...requestSyntaxHooks(scope, def),
    ...(format ? directives.addFormat(format.elements, { className, inOp: true, location: def.location }) : []),
    ...(format ? hooksOfFormat(format) : []),
    ...(format?.infersResults ? inferenceHook : []),
  ];
  const sizes = (["operand", "result"] as const)
    .filter((role) => segmentation[role] === "sized")
    .map((role) => `${role}SegmentSizes`);
  const opNamed = (cppName: string): string | undefined => findOpName(scope, def, cppName);
  const parents = (traits.argumentsOf.get("HasParent") ?? []).map(opNamed);
  const [terminator] = traits.argumentsOf.get("SingleBlockImplicitTerminator") ?? [];
  return {
    ...signature,
    ...documentation(def),
    ...membersOf(scope, def, parts.members),
    className,
    fieldsName: scope.names.claim(`${className}Fields`),
    name: fullOpName(def),
    location: def.location,
    traits: [...new Set([...traits.names, ...impliedInterfacesOf(scope, def), ...traits.recordNames])],
    assemblyFormat: optionalText(def, "assemblyFormat"),
    syntaxHooks: [...new Set(syntaxHooks)],
    checks: [
      ...checksOf(scope, def, parts),
      ...presenceChecksOf(scope, def),
      ...inference.checks,
      ...(writtenInference ? [inferenceCheck(scope, className)] : []),
    ],
    comparesInferredTypes: inference.comparesInferredTypes && resultSources !== undefined,
    mayBeDeclaration: traits.names.has("SymbolOpInterface") && mayBeDeclaration(scope, def),
    infersResults: parts.results.length > 0 && (infersByHook || resultSources !== undefined),
    segmentation,
    propertyNames: [...new Set([...parts.attributes.map(({ name }) => name), ...sizes])].sort(),
    propertiesInDictionary: scope.records.def.get("usePropertiesForAttributes") === false,
    // If one parent's name is unknown, none is checked, since the op's actual parent could be that one.
    parents: parents.every((name) => name !== undefined) ? parents : [],
    effects: effectsOf(scope, def),
    implicitTerminator: terminator && opNamed(terminator),
    // MLIR calls `getDefaultDialect` only on an op with this interface.
    defaultDialect: traits.names.has("OpAsmOpInterface") ? defaultDialectOf(scope, def) : undefined,
    resultNames: resultNamesOf(def, traits),
    resultSources,
    writtenInference,
    format,
  };
}

function wholeGroup(role: "operand" | "result"): ValueGroup {
  const name = `${role}s`;
  const anyType = {
    constraint: undefined,
    typeClass: runtimeClass("mlir::Type"),
    stripsType: false,
    builtType: undefined,
  };
  return { ...anyType, role, name, member: name, field: name, summary: "", index: 0, arity: "variadic", isAll: true };
}

function wholePart(role: "region" | "successor"): Part {
  const name = `${role}s`;
  return {
    role,
    name,
    member: name,
    summary: "",
    index: 0,
    isVariadic: true,
    isAll: true,
    constraint: undefined,
    hasOneBlock: false,
  };
}

const ALL = {
  operands: wholeGroup("operand"),
  results: wholeGroup("result"),
  regions: wholePart("region"),
  successors: wholePart("successor"),
};

function segmentationOf(
  scope: DialectScope,
  def: Def,
  groups: readonly ValueGroup[],
  role: "Operand" | "Result",
): Segmentation {
  const { names } = traitsOf(scope, def);
  const [sized, equal] = [`AttrSized${role}Segments`, `SameVariadic${role}Size`];
  const open = groups.filter(({ arity }) => arity !== "single");
  const field = role === "Operand" ? "arguments" : "results";
  if (names.has(sized) && names.has(equal))
    scope.problems.error(`'${def.name}' has both ${sized} and ${equal}`, def.location, "keep one of them");
  if (names.has(sized)) return "sized";
  if (open.length > 1 && !names.has(equal)) {
    const message = `nothing says where '${open[0].name}' ends and '${open[1].name}' begins, since neither has a fixed size`;
    scope.problems.error(message, locateField(def, field), `add the trait ${sized}, or ${equal}`);
  }
  return open.length > 1 ? "equal" : "plain";
}

function checkStructure(
  scope: DialectScope,
  def: Def,
  { operands, results, attributes, regions, successors }: OpParts,
): void {
  for (const { name, role, isVariadic } of [...regions.slice(0, -1), ...successors.slice(0, -1)]) {
    if (isVariadic)
      scope.problems.error(
        `the variadic ${role} '${name}' is not the last`,
        locateField(def, `${role}s`),
        "move it to the end",
      );
  }
  for (const { name, role, sizesAttribute } of [...operands, ...results]) {
    if (sizesAttribute === undefined) continue;
    if (attributes.some((each) => each.name === sizesAttribute && each.storage.cppName === "mlir::DenseI32ArrayAttr"))
      continue;
    const message = `'${name}' keeps its sizes in '${sizesAttribute}', which is not a DenseI32ArrayAttr of the op`;
    scope.problems.error(
      message,
      locateField(def, role === "operand" ? "arguments" : "results"),
      `add 'DenseI32ArrayAttr:$${sizesAttribute}' to its arguments`,
    );
  }
}

/** An op with several results prints them under their declared names, unless it implements `OpAsmOpInterface`. */
function resultNamesOf(def: Def, traits: Traits): readonly string[] | undefined {
  const names = dagArguments(def, "results").map(({ name = "" }) => name);
  return names.length > 1 && names.some(Boolean) && !traits.names.has("OpAsmOpInterface") ? names : undefined;
}

function resultSourcesOf(op: OpSignature): ReadonlyMap<ValueGroup, TypeSource> | undefined {
  if (op.results.length === 0) return undefined;
  const given = new Set([
    ...op.operands.filter(({ arity }) => arity !== "optional"),
    ...op.attributes.filter(({ isOptional }) => !isOptional),
  ]);
  const sources = deriveTypes(op, given, op.results);
  const givesCount = (result: ValueGroup, source: TypeSource): boolean =>
    result.arity === "single" ||
    (source.kind === "derived" &&
      (source.transform?.givesList ?? ("arity" in source.from && source.from.arity === "variadic")));
  return sources.size === op.results.length && [...sources].every(([result, source]) => givesCount(result, source))
    ? sources
    : undefined;
}

function hooksOfFormat({ elements, typeSources, infersResults }: OpFormat): string[] {
  const needed = [...typeSources].filter(([group]) => !infersResults || group.role === "operand");
  return [
    ...elements
      .flatMap(variablesOf)
      .flatMap((variable) => (variable.kind === "attribute" ? variable.attribute.syntaxHooks : [])),
    ...needed.flatMap(
      ([group, source]) => (source.kind === "built" ? group.builtTypeHook : source.transform?.hooks) ?? [],
    ),
  ];
}

function checksOf(scope: DialectScope, def: Def, parts: OpParts): Check[] {
  const op = { code: "op", type: objectOf(classOf(scope, def)) };
  const variables = (name: string) => (name === "$_op" || name === "$_self" ? op : opPlaceholder(parts, name, "op"));
  const namespace = qualify("", text(def, "cppNamespace"));
  return traitsOf(scope, def).predicates.flatMap((trait) => {
    const summary = text(trait, "summary").trim();
    const subject = {
      argument: op,
      receiver: op,
      variables,
      namespace,
      isShared: true,
      hint: lowerFirst(nameFromWords(summary)) || "holds",
      fallbackName: `${scope.classNameOf(def)} ${summary}`,
    };
    const passes = compilePredicate(scope, child(trait, "predicate"), subject);
    return passes === "true" ? [] : [{ summary: summaryOf(trait), passes }];
  });
}

function requestBehaviorHooks(scope: DialectScope, def: Def): void {
  const traits = traitsOf(scope, def);
  const request = (wanted: boolean, name: string, kind: HookKind, reason: string, field = "traits"): void => {
    if (wanted)
      scope.hooks.request({ group: scope.classNameOf(def), name, kind, reason, location: locateField(def, field) });
  };
  const overrides = (method: string): boolean =>
    traits.interfaces.some(({ overridden }) => overridden.includes(method)) ||
    cpp(def, "extraClassDeclaration").includes(method);
  request(flag(def, "hasVerifier"), "verify", "verifier", "its verifier is written in C++", "hasVerifier");
  request(
    flag(def, "hasRegionVerifier"),
    "verifyRegions",
    "verifier",
    "its region verifier is written in C++",
    "hasRegionVerifier",
  );
  request(
    traits.names.has("SymbolUserOpInterface"),
    "verifySymbolUses",
    "verifier",
    "its symbol uses are verified by C++",
  );
  request(
    traits.names.has("BranchOpInterface"),
    "successorOperands",
    "verifier",
    "what it passes to its successors is told by C++",
  );
  request(flag(def, "hasFolder"), "fold", "fold", "its folder is written in C++", "hasFolder");
  request(overrides("getAsmResultNames"), "nameResults", "names", "its results are named by C++");
  request(overrides("getAsmBlockArgumentNames"), "nameBlockArguments", "names", "its block arguments are named by C++");
  request(overrides("getAsmBlockNames"), "nameBlocks", "names", "its blocks are named by C++");
  const choosesRegionKinds = traits.names.has("RegionKindInterface") && !traits.names.has("HasOnlyGraphRegion");
  request(choosesRegionKinds, "isGraphRegion", "verifier", "the kinds of its regions are chosen by C++");

  const verified = traits.interfaces
    .filter((each) => cpp(each.def, "verify"))
    .map((each) => ({ name: text(each.def, "cppInterfaceName"), def: each.def }));
  for (const { name, def: trait } of [...traits.natives, ...verified]) {
    if (KNOWN_TRAITS.has(name) || !/^\w+$/.test(name)) continue;
    scope.hooks.request({
      group: "traits",
      name,
      kind: "verifier",
      reason: `what ${name} verifies is written in C++`,
      location: trait.location,
    });
  }
}

/** The name of the op that a trait's argument names as a C++ class. */
function findOpName(scope: DialectScope, user: Def, cppName: string): string | undefined {
  const { declared, dialects } = scope.workspace.catalog;
  const enclosing = qualify("", text(user, "cppNamespace")).split("::");
  for (let depth = enclosing.length; depth >= -1; depth--) {
    const found = declared.get(qualify(depth < 0 ? "mlir" : enclosing.slice(0, depth).join("::"), cppName));
    if (found?.kind === "op") return fullOpName(found.def);
  }
  // The class is in a header that the definitions do not include. The op's name nearly always follows from the class's.
  const [, namespace, stem] = /^(?:.*?(\w+)::)?(\w+)Op$/.exec(qualify("", cppName)) ?? [];
  const dialect = stem === "Module" && (!namespace || namespace === "mlir") ? "builtin" : namespace?.toLowerCase();
  if (dialect && (dialect === "builtin" || !dialects.get(dialect)?.ops.length)) {
    return `${dialect}.${stem.replace(/(?<=[a-z])[A-Z]/g, "_$&").toLowerCase()}`;
  }
  scope.problems.warn(
    `a trait of '${user.name}' names the op class '${cppName}', which is not defined, so it is not enforced`,
    locateField(user, "traits"),
    "include the file that defines it",
  );
  return undefined;
}

function mayBeDeclaration(scope: DialectScope, symbol: Def): boolean {
  const members = cppMembersOf(classOf(scope, symbol), scope).map(({ name }) => name);
  return members.includes("isDeclaration") && !members.includes("getVisibility") && !members.includes("isPublic");
}

function defaultDialectOf(scope: DialectScope, def: Def): string | undefined {
  const members = `${text(def, "extraClassDeclaration")}\n${text(def, "extraClassDefinition")}`;
  if (!members.includes("getDefaultDialect")) return undefined;
  const body = cppMembersOf(classOf(scope, def), scope).find(({ name }) => name === "getDefaultDialect")?.body ?? "";
  const dialect = child(def, "opDialect");
  return /"([^"]*)"/.exec(body)?.[1] ?? (dialect && text(dialect, "name"));
}
