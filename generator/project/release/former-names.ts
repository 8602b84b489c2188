// Before MLIR 21, ODS had other names for some classes and fields. The model reads such records under today's.
import type { SourceLocation } from "../../support/source.js";
import type { Def, Records, Value } from "../../tablegen/index.js";

const FORMER_CLASSES = new Map([
  ["EnumInfo", "EnumAttrInfo"],
  ["EnumCase", "EnumAttrCaseInfo"],
  ["BitEnumBase", "BitEnumAttr"],
]);

/** What a field that did not exist would have held. */
function laterField(def: Def, field: string): Value {
  const isEnum = def.isA("EnumAttrInfo");
  if (field === "cppType" && def.isA("TypeConstraint")) return def.get("cppClassName");
  if (field === "bitwidth" && isEnum) return BigInt(/\d+/.exec(String(def.get("underlyingType")))?.[0] ?? 32);
  return field === "printBitEnumQuoted" && isEnum ? true : undefined;
}

/** A view of old records under today's names. Records of a newer release are returned as they are. */
export function underTodaysNames(records: Records): Records {
  const hasFormerEnums = records.derivedFrom("EnumAttrInfo").some((def) => !def.isA("EnumInfo"));
  if (!hasFormerEnums && records.defs.get("AnyType")?.has("cppType") !== false) return records;
  return {
    files: records.files,
    defs: new Map(Array.from(records.defs, ([name, def]) => [name, renamed(def)])),
    derivedFrom: (className) => records.derivedFrom(FORMER_CLASSES.get(className) ?? className).map(renamed),
  };
}

/** One view for each def, since the model tells defs apart by identity. */
const views = new WeakMap<Def, Def>();

function renamed(def: Def): Def {
  const view = views.get(def) ?? {
    kind: "def",
    name: def.name,
    anonymous: def.anonymous,
    location: def.location,
    instantiatedAt: def.instantiatedAt,
    get superclasses(): readonly string[] {
      return def.superclasses;
    },
    get fieldNames(): readonly string[] {
      return def.fieldNames;
    },
    isA: (className: string): boolean => def.isA(FORMER_CLASSES.get(className) ?? className),
    has: (field: string): boolean => def.has(field) || laterField(def, field) !== undefined,
    get: (field: string): Value => (def.has(field) ? renamedIn(def.get(field)) : laterField(def, field)),
    argumentOf: (className: string, index: number): Value => renamedIn(def.argumentOf(className, index)),
    locationOf: (field: string): SourceLocation => def.locationOf(field),
  };
  views.set(def, view);
  return view;
}

function renamedIn(value: Value): Value {
  if (typeof value !== "object") return value;
  if (!("kind" in value)) return value.map(renamedIn);
  if (value.kind !== "dag") return value.kind === "def" ? renamed(value) : value;
  const args = value.args.map((argument) => ({ ...argument, value: renamedIn(argument.value) }));
  return { ...value, operator: renamedIn(value.operator), args };
}
