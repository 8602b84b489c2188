import type { Op, ValueGroup } from "../../model/index.js";
import { negate } from "../../model/predicates.js";
import { type Code, quote } from "../../support/code.js";
import { call, type FunctionView, fn, ifThen, quoteAll, withContext } from "../statements.js";

/** Checks what the definition declares. The runtime has already checked the counts in `definition`. */
export function verifyFunction(op: Op): FunctionView[] {
  const check = (name: string, ...args: readonly Code[]): Code => `${call(name, "op", ...args)};`;
  const segments = (role: "operand" | "result", groups: readonly ValueGroup[]): Code[] =>
    op.segmentation[role] === "sized"
      ? [check("checkSegments", quote(role), quoteAll(groups.map(({ arity }) => arity)))]
      : [];
  const values = ({ role, name, member, arity, constraint, sizesAttribute, index }: ValueGroup): Code[] => {
    const all = `op.${member}${arity === "nested" ? ".flat()" : ""}`;
    const sizes = sizesAttribute
      ? [check("checkNestedSegments", quote(role), quote(sizesAttribute), nestedCount(op, role, index))]
      : [];
    return constraint
      ? [...sizes, check(role === "operand" ? "checkOperands" : "checkResults", quote(name), all, constraint)]
      : sizes;
  };
  const body = [
    ...segments("operand", op.operands),
    ...segments("result", op.results),
    ...op.attributes.flatMap(({ name, isOptional, isNative, defaultValue, constraint }) => {
      if (!isOptional && !defaultValue && !isNative)
        return [check("checkProperty", quote(name), ...(constraint ? [constraint] : []))];
      return constraint ? [check("checkOptionalProperty", quote(name), constraint)] : [];
    }),
    ...[...op.operands, ...op.results].flatMap(values),
    ...op.checks.flatMap(({ summary, passes }) =>
      ifThen(negate(passes), [`throw op.error(${quote(`breaks its rule: ${summary}`)});`]),
    ),
    ...[...op.regions, ...op.successors].flatMap(({ name, member, constraint }) =>
      constraint ? [check("checkParts", quote(name), `op.${member}`, constraint)] : [],
    ),
  ];
  return body.length === 0 ? [] : [fn(`static verify(op: ${op.className}): void`, withContext("op", body))];
}

/** How many values a nested group has in all. */
function nestedCount(op: Op, role: "operand" | "result", index: number): Code {
  if (op.segmentation[role] === "sized") return `${call(`${role}Segment`, "op", String(index))}.length`;
  return `op.${role}s.length - ${(role === "operand" ? op.operands : op.results).length - 1}`;
}
