// Describes a constraint for messages, filling in where it or one of its parts has no summary.
import type { Def, Value } from "../tablegen/index.js";
import { child, isDef, text } from "./fields.js";

/** Where the classes of either prelude keep the constraints whose summaries they quote. */
const PART_FIELDS = ["allowedTypes", "allowedAttributes", "baseType", "baseAttr", "elementType", "elementAttr"];
const PART_ARGUMENTS = [
  ["ShapedContainerType", 0],
  ["ContainerType", 0],
  ["TypeAlias", 0],
  ["TypeAttrOf", 0],
  ["TypedStrAttr", 0],
  ["TypeOrValueSemanticsContainer", 0],
  ["TypeIs", 1],
  ["ElementTypeIs", 1],
] as const;

function partsOf(def: Def): Def[] {
  const holders: Value[] = [
    ...PART_FIELDS.map((field) => def.get(field)),
    ...PART_ARGUMENTS.map(([className, index]) => def.argumentOf(className, index)),
  ];
  return [holders.find((holder) => holder !== undefined)].flat().filter(isDef);
}

/** Matches the gap that a part with no summary leaves, as in "a tensor of ". */
const GAP = /(?<=\b(?:of|is|with|element) )(?= |$)|^(?=[ ,])/;

export function summaryOf(def: Def): string {
  const written = text(def, "summary");
  const parts = partsOf(def);
  if (written.trim() === "") return standIn(def, parts);
  const separator = def.isA("AllOfType") ? " and " : " or ";
  const quoted = parts.map((part) => text(part, "summary")).join(separator);
  const mended = parts.map(summaryOf).join(separator);
  if (quoted !== "" && quoted.trim() === mended) return written.trim();
  const escaped = quoted.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const place = quoted === "" ? GAP : new RegExp(`(?<=^| )${escaped}(?=$|[ ,])`);
  return written.replace(place, () => mended).trim();
}

function standIn(def: Def, parts: readonly Def[]): string {
  const name = text(def, "cppClassName") || (def.anonymous ? "" : def.name);
  if (name || parts.length !== 1) return name || "what its predicate asks";
  const [part] = parts;
  const asksMore = def.isA("ConfinedType") && child(def, "predicate") !== child(part, "predicate");
  return summaryOf(part) + (asksMore ? " that meets its predicates" : "");
}
