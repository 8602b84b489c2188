// Lists, optionals and strings map to plain TypeScript values. The library declares their members in stand-in classes.
import { declaredIn, instantiateClass } from "../names/resolve.js";
import type { NameScope } from "../names/scope.js";
import type { ClassInfo, ValueType } from "../types/types.js";

/** The class whose members a type has. */
export function classWithMembers(type: ValueType, scope: NameScope): ClassInfo | undefined {
  const table = (name: string, held?: ValueType): ClassInfo => {
    const declared = declaredIn("mlir::members", name, scope).filter(
      ({ outline }) => outline.file.origin === "library",
    );
    return instantiateClass(declared[0], held && [{ kind: "type", type: held }]);
  };
  switch (type.kind) {
    case "object":
      return type.class;
    case "array":
      return table(type.isMutable ? "Vector" : "List", type.element);
    case "optional":
      return table("Maybe", type.value);
    case "string":
      return table("Text");
    case "status":
      return table("Status");
    case "integer":
      return type.width === undefined ? table("StoredInteger") : undefined;
    default:
      return undefined;
  }
}
