import { runtimeClass } from "../../cpp/index.js";
import { runtimeType } from "../../support/code.js";
import { camelCase, Namer, nameFromWords, OP_MEMBERS } from "../../support/names.js";
import type { Def } from "../../tablegen/index.js";
import {
  builderOf,
  child,
  cpp,
  dagArguments,
  integer,
  isDef,
  locateArgument,
  memberConstraint,
  text,
} from "../fields.js";
import { findClass, strippedDefinition } from "../find-class.js";
import type { Arity, OpAttribute, Part, ValueGroup } from "../model.js";
import { constraintOf } from "../predicates.js";
import type { DialectScope } from "../scope.js";
import { runtimeObject } from "../value-types.js";
import { describeAttribute } from "./attributes.js";
import { describeProperty } from "./properties.js";

/** An entry of `arguments`, `results`, `regions` or `successors`. */
interface Entry {
  readonly field: string;
  readonly def: Def;
  readonly name: string;
  readonly summary: string;
}

/** What an op is made of. */
export interface OpParts {
  readonly operands: readonly ValueGroup[];
  readonly results: readonly ValueGroup[];
  readonly attributes: readonly OpAttribute[];
  readonly regions: readonly Part[];
  readonly successors: readonly Part[];
  readonly derived: readonly { readonly def: Def; readonly name: string; readonly member: string }[];
  /** The `Namer` for the class's members, in which the accessors' names are already taken. */
  readonly members: Namer;
}

export function partsOf(scope: DialectScope, def: Def): OpParts {
  return scope.memo(readParts, def);
}

const EXPECTED = {
  arguments: [["TypeConstraint", "Attr", "Property"], "a type constraint, an attribute or a property"],
  results: [["TypeConstraint"], "a type constraint"],
  regions: [["Region"], "a region constraint"],
  successors: [["Successor"], "a successor constraint"],
} as const;

function readEntries(scope: DialectScope, op: Def): Entry[] {
  const entries: Entry[] = [];
  for (const [field, [classes, expected]] of Object.entries(EXPECTED)) {
    for (const { value, name = "" } of dagArguments(op, field)) {
      const def = isDef(value) && value.isA("OpVariable") ? child(value, "constraint") : value;
      const fail = (message: string, fix: string): void =>
        scope.problems.error(message, locateArgument(op, field, name), fix);
      if (!isDef(def) || !classes.some((each) => def.isA(each))) {
        fail(
          `'${name}' in the ${field} of '${op.name}' is not ${expected}`,
          "use a record such as AnyType, I32 or StrAttr, not a C++ type",
        );
      } else if (name && entries.some((entry) => entry.name === name)) {
        fail(`'${op.name}' uses the name '${name}' twice`, "rename one of them");
      } else if (!name && field === "arguments" && !def.isA("TypeConstraint")) {
        fail(`an attribute of '${op.name}' has no name`, "add ':$name' after it");
      } else {
        entries.push({
          field,
          def,
          name,
          summary: text(isDef(value) ? value : def, "summary").trim() || text(def, "summary").trim(),
        });
      }
    }
  }
  return entries;
}

function readParts(scope: DialectScope, op: Def): OpParts {
  const entries = readEntries(scope, op);
  const members = new Namer(OP_MEMBERS);
  const inField = (field: string): Entry[] => entries.filter((entry) => entry.field === field);
  const operandEntries = inField("arguments").filter(({ def }) => def.isA("TypeConstraint"));
  const attributeEntries = inField("arguments").filter(({ def }) => !def.isA("TypeConstraint"));

  // Declared names are claimed first, so that a generated name never displaces one.
  const memberOf = new Map<Entry, string>();
  for (const entry of entries) {
    const siblings = entry.field === "arguments" ? operandEntries : inField(entry.field);
    const inherited = entry.name === (entry.field === "arguments" ? "operands" : entry.field);
    const isWhole =
      inherited &&
      siblings.length === 1 &&
      siblings[0] === entry &&
      isVariadic(entry.def) &&
      !entry.def.isA("VariadicOfVariadic");
    if (entry.name) memberOf.set(entry, isWhole ? entry.name : members.claim(camelCase(entry.name)));
  }
  const named = (entry: Entry, role: string, index: number, count: number) => {
    const member = memberOf.get(entry) ?? members.claim(count === 1 ? role : `${role}${index}`);
    return { name: entry.name || member, member, summary: entry.summary, index };
  };

  const groups = (role: "operand" | "result", list: readonly Entry[]): ValueGroup[] =>
    list.map((entry, index) => {
      const common = named(entry, role, index, list.length);
      const arity = arityOf(entry.def);
      const typeClass = findClass(scope, cpp(entry.def, "cppType"));
      const suffix = arity === "variadic" || arity === "nested" ? "Types" : "Type";
      const stem = common.member === "results" ? "result" : common.member.replace(/_+$/, "");
      let field = role === "operand" ? common.member : stem + suffix;
      while (role === "result" && members.has(field)) field += "_";
      return {
        ...common,
        role,
        arity,
        field,
        constraint: constraintOf(scope, memberConstraint(entry.def), "type"),
        typeClass: typeClass?.family === "type" ? typeClass : runtimeClass("mlir::Type"),
        stripsType: typeClass !== undefined && strippedDefinition(scope, typeClass) !== undefined,
        ...scope.memo(buildableType, builderOf(entry.def)),
        sizesAttribute: arity === "nested" ? text(entry.def, "segmentAttrName") : undefined,
      };
    });
  const parts = (role: "region" | "successor"): Part[] =>
    inField(`${role}s`).map((entry, index, list) => ({
      ...named(entry, role, index, list.length),
      role,
      isVariadic: isVariadic(entry.def),
      constraint: constraintOf(scope, entry.def, role),
      hasOneBlock: entry.def.isA("SizedRegion") && integer(entry.def, "blocks") === 1n,
    }));
  const attribute = (entry: Entry): OpAttribute => {
    const { name, member, summary } = named(entry, "attribute", 0, 1);
    const location = locateArgument(op, "arguments", name);
    const describe = entry.def.isA("Property") ? describeProperty : describeAttribute;
    const facts = describe(scope, { def: entry.def, name, member, className: scope.classNameOf(op), location });
    const attrMember = facts.view && !facts.isNative ? members.claim(`${member.replace(/_+$/, "")}Attr`) : member;
    return { ...facts, name, member, summary, attrMember };
  };

  const isDerived = (entry: Entry): boolean => entry.def.isA("DerivedAttr");
  return {
    operands: groups("operand", operandEntries),
    attributes: attributeEntries.filter((entry) => !isDerived(entry)).map(attribute),
    results: groups("result", inField("results")),
    regions: parts("region"),
    successors: parts("successor"),
    derived: [
      ...attributeEntries.filter(isDerived).map((entry) => ({ ...entry, member: memberOf.get(entry) ?? entry.name })),
      ...op.fieldNames.flatMap((name) => {
        const def = child(op, name);
        return def?.isA("DerivedAttr") ? [{ def, name, member: members.claim(camelCase(name)) }] : [];
      }),
    ],
    members,
  };
}

function buildableType(scope: DialectScope, def: Def): Pick<ValueGroup, "builtType" | "builtTypeHook"> {
  const source = cpp(def, "builderCall");
  const builtType = source ? scope.translatePlain(source, runtimeObject("mlir::Type"))?.code : undefined;
  if (builtType || !source) return { builtType };
  const builtTypeHook = scope.hooks.request({
    group: "functions",
    name: `build${nameFromWords(def.anonymous ? source.replace("$_builder", "") : def.name, 12)}`,
    kind: "function",
    reason: `this type is built by C++ that does not translate: ${source.replace(/\s+/g, " ")}`,
    location: def.location,
    type: `(context: ${runtimeType("Context")}) => ${runtimeType("Type")}`,
  });
  return { builtType: `${scope.hooks.required(builtTypeHook)}(context)`, builtTypeHook };
}

function isVariadic(def: Def): boolean {
  return def.isA("Variadic") || def.isA("VariadicRegion") || def.isA("VariadicSuccessor");
}

function arityOf(def: Def): Arity {
  if (def.isA("VariadicOfVariadic")) return "nested";
  return def.isA("Variadic") ? "variadic" : def.isA("Optional") ? "optional" : "single";
}
