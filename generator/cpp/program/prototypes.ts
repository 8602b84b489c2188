// The member functions that a definition writes in C++, for the model to make methods of.
import { functionsAmong, headOf } from "../calls/functions.js";
import { bodyOf, resolveParameter, scopeInside } from "../names/resolve.js";
import { shownType } from "../names/shown-types.js";
import { parseType } from "../syntax/parse.js";
import { unlessRefused } from "../syntax/refusal.js";
import type { TypeNode } from "../syntax/tree.js";
import { typeScriptType } from "../types/spelling.js";
import type { ClassInfo, ValueType } from "../types/types.js";
import * as T from "../types/value-types.js";
import type { Scope } from "./declarations.js";
import { nameScopeOf } from "./snippets.js";
import { Translator } from "./translator.js";

/** A C++ type, as text or already parsed. */
export type CppType = string | TypeNode;

export interface CppMember {
  readonly name: string;
  readonly isStatic: boolean;
  readonly returnType: CppType;
  readonly parameters: readonly { readonly name: string; readonly type: CppType }[];
  /** Without its braces. */
  readonly body?: string;
}

/** The member functions of a class, without templates, constructors and operators. */
export function membersOf(info: ClassInfo, { program }: Pick<Scope, "program">): CppMember[] {
  const scope = scopeInside(info, Translator.of(program));
  const outlines = bodyOf(info).all.filter(({ kind, name }) => kind === "function" && !name.startsWith("operator"));
  const names = new Set(outlines.sort((a, b) => a.start - b.start).map(({ name }) => name));
  const functions = [...names].flatMap((name) =>
    functionsAmong(
      bodyOf(info)
        .named(name)
        .map((outline) => ({ outline, scope })),
    ),
  );
  return functions.flatMap(({ prototype, definition = prototype }) => {
    const [head, named] = [prototype, definition].map((each) => unlessRefused(() => headOf(each)));
    if (!head?.result || !named || head.templateParameters || head.specifiers.includes("friend")) return [];
    const { file, body } = definition.outline;
    return {
      name: prototype.outline.name,
      isStatic: head.specifiers.includes("static"),
      returnType: head.result,
      parameters: head.parameters.map(({ type }, index) => ({
        type,
        name: named.parameters[index].name ?? `arg${index}`,
      })),
      body: body && file.text.slice(...body).trim(),
    };
  });
}

/** The member functions that cannot be methods, each with the reason. C++ that calls one is still translated. */
export function nonMethodsOf(info: ClassInfo, scope: Pick<Scope, "program">): { name: string; reason: string }[] {
  const members = membersOf(info, scope);
  const names = new Set(bodyOf(info).all.flatMap(({ kind, name }) => (kind === "function" ? [name] : [])));
  return [...names].flatMap((name) => {
    const overloads = members.filter((member) => member.name === name);
    if (overloads.length === 0)
      return { name, reason: "it is a template, an operator or a constructor, or its signature cannot be read" };
    return overloads.every(({ isStatic }) => isStatic) ? { name, reason: "it is a static member" } : [];
  });
}

export interface ResolvedType {
  readonly type: ValueType;
  /** It is an output parameter. */
  readonly isOutput: boolean;
}

/**
 * The type that a generated signature shows for a C++ type. Where the project's C++ is given, that may also be one of
 * its structs or enums.
 */
export function resolveShownType(
  cppType: CppType,
  scope: Pick<Scope, "program" | "namespace">,
): ResolvedType | undefined {
  return unlessRefused(() => {
    const node = typeof cppType === "string" ? parseType(cppType) : cppType;
    const { type: exact } = resolveParameter(node, nameScopeOf(scope));
    const type = shownType(exact) ?? (scope.program.declarations.sources && storedType(exact));
    if (type) scope.program.use(typeScriptType(type));
    return (
      type && {
        type,
        isOutput: T.natureOf(type) !== "entity" && !node.isConst && (node.pointers > 0 || node.reference !== undefined),
      }
    );
  });
}

function storedType(type: ValueType): ValueType | undefined {
  if (type.kind === "function" || type.kind === "pointer" || type.kind === "status") return undefined;
  const element = type.kind === "array" ? storedType(type.element) : undefined;
  return type.kind === "array" ? element && T.arrayOf(element) : type;
}
