// The TypeScript between backticks in the library's headers. library/index.ts lists what it may hold.
import { type Code, runtimeValue } from "../../support/code.js";
import { typeOfBinding } from "../names/fundamental-types.js";
import { refuse } from "../syntax/refusal.js";
import { describe, typeScriptType } from "../types/spelling.js";
import type { ValueType } from "../types/types.js";
import * as T from "../types/value-types.js";
import type { Body } from "../values/body.js";
import { typedCode } from "../values/copies.js";
import { closed, NOTHING, ranked, referenceTo, type Term } from "../values/terms.js";
import { parenthesize, withEffect } from "../values/typescript.js";

const MARK = /"(?:[^"\\]|\\.)*"|(&?\$|[@#%])(?! )(\w*)(\.\.\.)?/g;

export function fillScript(text: string, body: Body): Code {
  const { locals, self, scope } = body.env;
  const named = (name: string): Term =>
    (name === "" ? self : locals.get(name)) ?? refuse(`the library has no '$${name}' here`);
  const filled = text.replace(
    MARK,
    (whole: string, mark: string | undefined, name: string, isPack: unknown, offset: number) => {
      if (!mark) return whole;
      if (mark === "@") return runtimeValue(name);
      if (mark === "&$") return referenceTo(named(name));
      if (mark !== "$") {
        const type = T.required(typeOfBinding(scope.bindings?.get(name)));
        return mark === "%" ? typeScriptType(type) : kindOf(type);
      }
      if (name === "context" && !locals.has(name))
        return parenthesize(body.context([...(self ? [self] : []), ...locals.values()]));
      if (isPack) return (named(name).pack ?? []).map((each) => closed(each).code).join(", ");
      const term = closed(named(name));
      const standsAlone =
        /(^|[([]|, |: |= |=> )$/.test(text.slice(0, offset)) &&
        /^($|[,)\]]| \})/.test(text.slice(offset + whole.length));
      return standsAlone ? term.code : parenthesize(typedCode(term));
    },
  );
  return filled.replace(/(?<=[{,] )(\w+): \1(?=,| \})/g, "$1");
}

/** The run-time value for a type: the class for `instanceof`, or an enum's object. */
function kindOf(type: ValueType): Code {
  if (type.kind === "enum") return type.enum.value;
  if (type.kind !== "object" || type.class.knownOnly === "to hooks")
    refuse(`${describe(type)} has no class at run time`);
  return type.class.value;
}

/** The term for a library script. It takes whatever type it is converted to. */
export function scriptTerm(text: string, body: Body): Term {
  const [, keyword = "", rest] = /^(do |throw )?(.*)$/s.exec(text) ?? [];
  const code = fillScript(rest, body);
  const finish = (): void => {
    if (keyword === "throw ") body.exit(`throw ${code};`);
    else body.emit(`${code};`);
    if (keyword === "") body.notes.add(body.notes, "has effect");
  };
  const as = (type: ValueType): Term => {
    if (keyword === "do ") body.notes.add(body.notes, "has effect");
    const isFresh = type.kind !== "array" || type.isMutable || /^\[|\.(map|slice|filter)\([^()]*\)$/.test(rest);
    return body.narrowed({ code: keyword === "do " ? withEffect(code) : code, type, isFresh });
  };
  return {
    ...NOTHING,
    finish,
    open: { reason: "the library's script has no type here", to: (type) => ranked(0, () => as(type)) },
  };
}
