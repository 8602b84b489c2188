// The members that an attribute or a type must implement for the runtime's interfaces and abstract classes.

import type { ValueType } from "../../cpp/index.js";
import { type Code, runtimeType } from "../../support/code.js";
import type { Def } from "../../tablegen/index.js";
import type { MethodSignature } from "../model.js";
import type { DialectScope } from "../scope.js";
import { baseClassOf, traitsOf } from "../traits.js";
import { listOf, optionalOf, runtimeObject } from "../value-types.js";

export interface RequiredMember extends MethodSignature {
  readonly form: "method" | "getter";
  /** The C++ member that means the same, and its result. */
  readonly cpp?: { readonly name: string; readonly type: ValueType };
}

const getter = (name: string, result: Code, cpp?: RequiredMember["cpp"]): RequiredMember => ({
  name,
  result,
  cpp,
  form: "getter",
  description: "",
  parameters: [],
});

export function requiredMembers(scope: DialectScope, def: Def): RequiredMember[] {
  const { names } = traitsOf(scope, def);
  const base = baseClassOf(scope, def).cppName;
  const type = runtimeObject("mlir::Type");
  const members: RequiredMember[] = [];
  if (names.has("TypedAttr")) members.push(getter("type", runtimeType("Type"), { name: "getType", type }));
  if (base === "mlir::FloatType") members.push(getter("format", runtimeType("FloatFormat")));
  if (base === "mlir::BaseMemRefType") {
    const cpp = { name: "getMemorySpace", type: optionalOf(runtimeObject("mlir::Attribute")) };
    members.push(getter("memorySpace", `${runtimeType("Attribute")} | undefined`, cpp));
  }
  if (isShaped(base)) {
    const parameters = [
      { name: "shape", type: "readonly bigint[] | undefined" },
      { name: "elementType", type: runtimeType("Type") },
    ];
    members.push(
      getter("elementType", runtimeType("Type"), { name: "getElementType", type }),
      getter("shape", "readonly bigint[]", {
        name: "getShape",
        type: listOf({ kind: "integer", width: 64, signed: true }),
      }),
      { name: "cloneWith", form: "method", description: "", parameters, result: runtimeType("ShapedType") },
    );
  }
  if (names.has("ElementsAttr")) {
    const parameters = [{ name: "index", type: "number" }];
    members.push(getter("numElements", "number"), {
      name: "elementAt",
      form: "method",
      description: "",
      parameters,
      result: runtimeType("ElementValue"),
    });
  }
  return members;
}

const isShaped = (base: string): boolean =>
  ["mlir::ShapedType", "mlir::TensorType", "mlir::BaseMemRefType"].includes(base);

/** What the base class already defines, beyond the members of every attribute and type. */
export function inheritedMembers(scope: DialectScope, def: Def): readonly string[] {
  const base = baseClassOf(scope, def).cppName;
  if (isShaped(base)) return ["hasRank", "rank", "hasStaticShape", "numDynamicDims", "numElements"];
  return base === "mlir::FloatType" ? ["width"] : base === "mlir::Location" ? ["position"] : [];
}
