// An op's properties are stored as mlir-tblgen lays them out: attributes by name, then native properties in the order
// of their definition, then the sizes of segments.
import type { Def } from "../../tablegen/index.js";
import { child, cpp, dagArguments, flag, innermost, isDef, locateField } from "../fields.js";
import type { Op } from "../model.js";
import type { DialectScope } from "../scope.js";
import type { Change, OlderOp, WireProperty } from "./model.js";
import { byVersion } from "./versions.js";

/** Matches the writer code that MLIR's prelude and ours give a property that is stored as an attribute. */
const AS_ATTRIBUTE = /^(\$_writer\.writeAttribute\(convertToAttribute\(|\/\/ Written as an attribute)/;

export function wirePropertiesOf(scope: DialectScope, def: Def, op: Op): WireProperty[] {
  if (flag(def, "useCustomPropertiesEncoding")) {
    const location = locateField(def, "useCustomPropertiesEncoding");
    for (const name of ["readProperties", "writeProperties"])
      scope.hooks.request({
        group: op.className,
        name,
        kind: "bytecode",
        reason: "its properties are stored by C++",
        location,
      });
  }
  const listed = op.attributes.flatMap(({ name, syntax, syntaxHooks: [hook], defaultValue }): WireProperty[] => {
    const constraint = constraintNamed(def, name);
    if (syntax.kind !== "property") {
      const isOptional = constraint && (flag(constraint, "isOptional") || cpp(constraint, "defaultValue"));
      return op.propertiesInDictionary ? [] : [{ name, kind: isOptional ? "optional" : "required" }];
    }
    const wrappers = constraint ? [constraint, innermost(constraint, "baseProperty")] : [];
    if (wrappers.some((each) => AS_ATTRIBUTE.test(cpp(each, "writeToMlirBytecode")))) return [{ name, kind: "native" }];
    return [
      {
        name,
        kind: "native",
        codec: hook ? `${scope.hooks.optional(hook)} && ${syntax.codec}` : syntax.codec,
        defaultValue: defaultValue?.code,
      },
    ];
  });
  const sizes = (["operand", "result"] as const)
    .filter((role) => op.segmentation[role] === "sized" && !op.propertiesInDictionary)
    .map(
      (role): WireProperty => ({ name: `${role}SegmentSizes`, kind: "segments", segments: [op[`${role}s`].length, 0] }),
    );
  return arrange([...listed.filter(({ name }) => !sizes.some((each) => each.name === name)), ...sizes], (name) => name);
}

function constraintNamed(op: Def, name: string): Def | undefined {
  const value = dagArguments(op, "arguments").find((each) => each.name === name)?.value;
  if (!isDef(value)) return undefined;
  return value.isA("OpVariable") ? child(value, "constraint") : value;
}

function arrange(properties: readonly WireProperty[], nameInFile: (name: string) => string): WireProperty[] {
  const isAttribute = ({ kind }: WireProperty): boolean => kind === "required" || kind === "optional";
  const attributes = properties.filter(isAttribute).sort((a, b) => (nameInFile(a.name) < nameInFile(b.name) ? -1 : 1));
  const others = properties
    .filter((each) => !isAttribute(each))
    .map((property): WireProperty => {
      const { name, segments } = property;
      const formerName = name.replace("SegmentSizes", "_segment_sizes");
      const formerIndex = attributes.filter((each) => nameInFile(each.name) < formerName).length;
      return segments ? { ...property, segments: [segments[0], formerIndex] } : property;
    });
  return [...attributes, ...others];
}

/** Oldest first. */
export function olderOpsOf(
  scope: DialectScope,
  op: Op,
  newest: readonly WireProperty[],
  changes: readonly Change[],
): OlderOp[] {
  const own = changes.filter(({ className }) => className === op.className);
  if (own.length === 0) return [];
  const formerNames = new Map(op.attributes.map(({ name }) => [name, name]));
  const added = new Map<string, string>();
  let formerName = op.name;
  const older = byVersion(own).map(([before, undone]): OlderOp => {
    for (const change of undone) {
      const complain = (message: string): void => scope.problems.error(message, change.location);
      const current = (name: string): string => {
        const found = [...formerNames].find(([, former]) => former === name);
        if (!found) complain(`'${op.name}' has no attribute '${name}' in version ${before.join(".")}`);
        return found?.[0] ?? name;
      };
      if (change.kind === "renamedOp") formerName = `${scope.name}.${change.from}`;
      if (change.kind === "renamedAttribute") {
        if ([...formerNames.values()].includes(change.from))
          complain(`'${op.name}' still has an attribute '${change.from}'`);
        formerNames.set(current(change.to), change.from);
      }
      if (change.kind === "addedAttribute") {
        const name = current(change.name);
        added.set(name, change.value);
        formerNames.delete(name);
      }
    }
    return {
      name: op.name,
      before,
      formerName,
      properties: arrange(
        newest.filter(({ name }) => !added.has(name)),
        (name) => formerNames.get(name) ?? name,
      ),
      renamed: [...formerNames].filter(([name, former]) => name !== former),
      added: [...added],
    };
  });
  return older.reverse();
}
