// The `Engine` and `Symbols` of one dialect, which connect the folders of the translator.
import { type Code, quote, runtimeValue, valueRef } from "../../support/code.js";
import { evaluate } from "../bodies/expressions.js";
import { forwarding } from "../bodies/lambdas.js";
import { run } from "../bodies/statements.js";
import type { Target } from "../calls/functions.js";
import { callInClass } from "../calls/members.js";
import { toText } from "../calls/streams.js";
import { ownFields } from "../calls/structs.js";
import { userConversion } from "../calls/user-conversions.js";
import type { Engine } from "../engine.js";
import type { Index } from "../names/declaration-index.js";
import type { NameScope, Symbols } from "../names/scope.js";
import { Refusal, unlessRefused } from "../syntax/refusal.js";
import type { Expression } from "../syntax/tree.js";
import { lineageOf, rootOf, shortName } from "../types/classes.js";
import { typeScriptType } from "../types/spelling.js";
import type { ClassInfo, ValueType } from "../types/types.js";
import * as T from "../types/value-types.js";
import { Body } from "../values/body.js";
import { condition } from "../values/conversions.js";
import { Notes } from "../values/notes.js";
import { closed, type Term, truthOf } from "../values/terms.js";
import { braces, withoutMarks } from "../values/typescript.js";
import { Instances } from "./instances.js";
import type { Program } from "./program.js";

export class Translator implements Engine, Symbols {
  readonly classes = new Map<string, ClassInfo>();
  readonly evaluate = evaluate;
  readonly run = run;
  readonly userConversion = userConversion;
  readonly asFunction = forwarding;
  readonly toText = toText;
  private readonly instances = new Instances(this);

  private constructor(readonly program: Program) {}

  private static readonly known = new WeakMap<Program, Translator>();

  static of(program: Program): Translator {
    const translator = Translator.known.get(program) ?? new Translator(program);
    Translator.known.set(program, translator);
    return translator;
  }

  get sources(): Index | undefined {
    return this.program.declarations.sources;
  }

  findDefined(cppName: string): ValueType | undefined {
    return this.program.declarations.find(cppName);
  }

  linkSnippet(source: string): Code {
    return this.program.declarations.linkSnippet(source);
  }

  callTranslated(target: Target, args: readonly Term[], body: Body): Term {
    return this.instances.call(target, args, body);
  }

  examine(node: Expression, scope: NameScope): { type: ValueType; constant?: bigint } {
    const term = closed(this.scratch(scope).evaluate(node));
    const truth = truthOf(term);
    return { type: term.type, constant: truth === undefined ? term.constant : BigInt(truth) };
  }

  nameClass(info: ClassInfo): { type: Code; value: Code } {
    const { program } = this;
    const wanted = info.cppName.match(/\w+(?!\w*::)/g)?.join("_") ?? "Anonymous";
    if (T.natureOf(T.objectOf(info)) === "struct") {
      const name = program.declareOnce(info, wanted, (own) => this.writeStruct(own, info));
      return { type: program.typeNamed(name), value: "Object" };
    }
    // A class that only narrows what its base accepts.
    const base = lineageOf(info).find((each) => !each.declared?.outline.file.path) ?? rootOf(info);
    const name = program.declareOnce(info, wanted, (own) => this.writeGuard(own, info, base));
    return { type: base.type, value: valueRef(program.module, name) };
  }

  private scratch(scope: NameScope): Body {
    return new Body(this, new Notes(), { scope, locals: new Map() }, { context: "context" });
  }

  private writeStruct(name: string, info: ClassInfo): Code {
    const fields = ownFields(info, this).flatMap((field) =>
      field.type instanceof Refusal ? [] : `${field.name}: ${typeScriptType(field.type)};`,
    );
    const bases = info
      .bases()
      .map(({ type }) => type)
      .filter((type) => type !== "object");
    return `export interface ${name}${bases.length > 0 ? ` extends ${bases.join(", ")}` : ""} ${braces(fields)}`;
  }

  private writeGuard(name: string, info: ClassInfo, base: ClassInfo): Code {
    const root = rootOf(info);
    const body = this.scratch(info.declared?.scope ?? { symbols: this, namespace: "" });
    const found = unlessRefused(() =>
      callInClass(
        info,
        { name: "classof" },
        undefined,
        [{ code: "value", type: T.objectOf(root), isNonNull: true }],
        body,
      ),
    );
    const subject = {
      name: `is${shortName(info.cppName)}`,
      parameters: [{ name: "value", type: T.objectOf(root) }],
      result: T.BOOL,
    };
    const test =
      found && body.statementsSoFar.length === 0
        ? condition(found, body).code
        : `${this.program.guessHook(subject).code}(value)`;
    const guard = `${runtimeValue("defineGuard")}<${base.type}>(${quote(shortName(info.cppName))}, (value) => value instanceof ${root.value} && ${test})`;
    return withoutMarks(`export const ${name} = /* @__PURE__ */ ${guard};`);
  }
}
