import { ArrayAttr, DictionaryAttr, FunctionType, GraphType, TypeAttr } from "../../generated/builtin/index.js";
import type { FunctionSignature } from "../ir/definition/op-definition.js";
import type { Operation } from "../ir/operation.js";
import { verifyTypesMatch } from "./value-traits.js";

/** The argument and result types of a function-like op: from its `signature` hook, or else its `function_type`. */
export function signatureOf(op: Operation): FunctionSignature | undefined {
  const written = op.getAttribute("function_type");
  const type = written instanceof TypeAttr ? written.value : undefined;
  return (
    op.info.hooks.signature?.(op) ?? (type instanceof FunctionType || type instanceof GraphType ? type : undefined)
  );
}

export function verifyFunction(op: Operation): void {
  const signature = signatureOf(op);
  if (!signature) return;
  verifyAttributesOf(op, "argument", "arg_attrs", signature.inputs.length);
  verifyAttributesOf(op, "result", "res_attrs", signature.results.length);
  if (op.regions.length !== 1) throw op.error("is a function, and so needs one region");
  const [body] = op.regions;
  // A function may give its body more arguments than its signature has.
  const named = op.info.hooks.signature ? body.arguments.slice(0, signature.inputs.length) : body.arguments;
  if (!body.isEmpty) verifyTypesMatch(op, "block argument", named, signature.inputs, "the inputs of its type");
}

function verifyAttributesOf(op: Operation, role: "argument" | "result", holder: string, count: number): void {
  const list = op.getAttribute(holder);
  if (!(list instanceof ArrayAttr)) return;
  if (list.value.length !== count)
    throw op.error(`needs ${count} dictionaries in '${holder}', one for each ${role}, but has ${list.value.length}`);
  list.value.forEach((dictionary, index) => {
    if (!(dictionary instanceof DictionaryAttr))
      throw op.error(`needs a dictionary for each ${role} in '${holder}', but has ${dictionary}`);
    for (const [name, value] of dictionary.value) {
      if (!name.includes("."))
        throw op.error(`may only give its ${role}s attributes with a dialect's prefix, which '${name}' lacks`);
      const hooks = op.context.getDialect(name.split(".", 1)[0])?.hooks().dialect;
      (role === "argument" ? hooks?.verifyArgumentAttribute : hooks?.verifyResultAttribute)?.(op, index, name, value);
    }
  });
}
