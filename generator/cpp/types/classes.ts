// How classes are related.
import type { ClassInfo, ValueType } from "./types.js";

export const shortName = (cppName: string): string => /\w*(?=<|$)/.exec(cppName)?.[0] ?? cppName;

const lineages = new WeakMap<ClassInfo, readonly ClassInfo[]>();

/** A class and all its bases, each before its own bases. */
export function lineageOf(info: ClassInfo): readonly ClassInfo[] {
  let lineage = lineages.get(info);
  if (!lineage) {
    // Broken C++ may derive a class from itself.
    lineages.set(info, [info]);
    const all = [info, ...info.bases().flatMap(lineageOf)];
    lineage = all.filter((base, index) => all.lastIndexOf(base) === index);
    lineages.set(info, lineage);
  }
  return lineage;
}

/** How many steps lead from `a` up to `b`, or -1. */
export const distanceTo = (a: ClassInfo, b: ClassInfo): number =>
  lineageOf(a).findIndex((base) => base.cppName === b.cppName);

export const isSubclass = (a: ClassInfo, b: ClassInfo): boolean => distanceTo(a, b) !== -1;

/** `Type`, `Attribute`, `Operation`, `Value`, or whatever else stands at the top. */
export const rootOf = (info: ClassInfo): ClassInfo => lineageOf(info).at(-1) ?? info;

/** Whether a type is the runtime's class of that name, or derives from it. */
export const isInstanceType = (type: ValueType, className: string): boolean =>
  type.kind === "object" && lineageOf(type.class).some(({ cppName }) => cppName === `mlir::${className}`);
