// Function bodies, as lines of TypeScript.
import { type Code, quote } from "../code.js";
import { rangeOf } from "./api/ranges.js";
import { constructType } from "./construct.js";
import { coerce } from "./convert.js";
import { evaluate, evaluateAll } from "./expressions.js";
import { declaredType, initialize } from "./functions.js";
import { binary, blurred } from "./operators.js";
import { refuse } from "./refusal.js";
import { braces, callRuntime, wordsOf } from "./syntax.js";
import { assuming, closed, type Env, freshName, isAbsent, type Term, withLocal } from "./terms.js";
import { countNodes, type Expression, isNamed, lastPart, type Statement, spell, type Variable } from "./tree.js";
import * as T from "./value-types.js";

/** Converts a value that is returned. */
type Returns = (value: Term, env: Env) => Term;

interface Step {
  readonly lines: readonly Code[];
  /** The surroundings of the next statement. Undefined if it is never reached. */
  readonly next?: Env;
}

const APPENDERS = ["push_back", "emplace_back", "append"];

export function isAssigned(name: string, tree: unknown): boolean {
  const changes = (node: Expression): boolean =>
    (node.kind === "assign" || (node.kind === "member" && APPENDERS.includes(node.name))) && isNamed(node.target, name);
  return countNodes(tree, changes) > 0;
}

export function translateStatements(
  body: readonly Statement[],
  env: Env,
  returns: Returns,
  mustReturn: boolean,
): Code[] {
  const { lines, next } = new BodyTranslator(body, returns).block(body, { ...env, isInReturn: false });
  if (next && mustReturn) refuse("a function may end without returning a value");
  return [...lines];
}

class BodyTranslator {
  constructor(
    private readonly whole: readonly Statement[],
    private readonly returns: Returns,
  ) {}

  block(body: readonly Statement[], outer: Env): Step {
    const lines: Code[] = [];
    let env: Env | undefined = outer;
    for (const statement of body) {
      if (!env) break;
      const step: Step = this.statement(statement, env);
      lines.push(...step.lines);
      env = step.next;
    }
    return { lines: withoutUnusedConstants(lines), next: env && { ...env, locals: outer.locals } };
  }

  private statement(node: Statement, env: Env): Step {
    switch (node.kind) {
      case "block":
        return this.block(node.body, env);
      case "return": {
        const value = node.value && this.returns(evaluate(node.value, { ...env, isInReturn: true }), env);
        return {
          lines: [value ? `return ${value.code};` : `return${this.returns({ code: "", type: T.VOID }, env).code};`],
        };
      }
      case "break":
      case "continue":
        return { lines: [`${node.kind};`] };
      case "declarations": {
        const { declarators, next } = this.declare(node.variables, env);
        return { lines: declarators.map(([keyword, text]) => `${keyword} ${text};`), next };
      }
      case "if":
        return this.branch(node, env);
      case "forEach": {
        const range = rangeOf(evaluate(node.range, env));
        const [name, named] = freshName(node.name, env);
        const item = initialize({ code: name, type: range.type.element }, declaredType(node.type, env), named);
        const inner = assuming(withLocal(named, node.name, item), [{ subject: name }]);
        return {
          lines: [`for (const ${name} of ${range.code}) ${braces(this.block([node.body], inner).lines)}`],
          next: env,
        };
      }
      case "for": {
        const { declarators, next } = this.declare(node.start, env);
        const test = coerce(evaluate(node.test, next), T.BOOL, next);
        const head = `let ${declarators.map(([, text]) => text).join(", ")}; ${test.code}; ${this.effect(node.step, next)}`;
        return {
          lines: [`for (${head}) ${braces(this.block([node.body], assuming(next, test.whenTrue)).lines)}`],
          next: env,
        };
      }
      case "expression": {
        const { value } = node;
        const callee = value.kind === "call" && value.target.kind === "name" ? lastPart(value.target).name : undefined;
        const isDiscard = value.kind === "cast" && isNamed(value.type, "void") && value.operand.kind === "name";
        if (callee === "assert" || isDiscard) return { lines: [], next: env };
        if (callee !== "llvm_unreachable") return { lines: [`${this.effect(value, env)};`], next: env };
        return { lines: [`throw ${callRuntime("invalid", quote("the definition does not allow for this case"))};`] };
      }
    }
  }

  private declare(variables: readonly Variable[], outer: Env): { declarators: [string, Code][]; next: Env } {
    const declarators: [string, Code][] = [];
    let env = outer;
    for (const variable of variables) {
      const value = initialValue(variable, env);
      const isMutable = isAssigned(variable.name, this.whole);
      if (!isMutable && ((value.apply && !value.open) || value.constant !== undefined || isAbsent(value))) {
        env = withLocal(env, variable.name, value);
        continue;
      }
      const { type } = closed(value);
      if (value.iterator) refuse("an iterator cannot be kept in a variable");
      const [name, inner] = freshName(variable.name, env);
      // TypeScript might otherwise give it a narrower type than the translation counts on.
      const isPlain =
        ["integer", "float", "boolean"].includes(type.kind) || value.code.startsWith(callRuntime("cast").slice(0, -1));
      declarators.push([
        isMutable ? "let" : "const",
        `${name}${isPlain ? "" : `: ${T.typeScriptType(type)}`} = ${value.code}`,
      ]);
      const facts = type.kind === "object" ? [] : [{ subject: name }];
      env = assuming(withLocal(inner, variable.name, { code: name, type, isMutable }), facts);
    }
    return { declarators, next: env };
  }

  private branch(node: Extract<Statement, { kind: "if" }>, outer: Env): Step {
    const { declarators, next: env } = this.declare(node.test.kind === "variable" ? [node.test] : [], outer);
    const subject = node.test.kind === "variable" ? env.locals.get(node.test.name) : evaluate(node.test, env);
    const test = coerce(subject ?? refuse("a condition has no value"), T.BOOL, env);
    const lines = declarators.map(([keyword, text]) => `${keyword} ${text};`);
    const side = (statement: Statement | undefined, facts: Term["whenTrue"]): Step =>
      this.block(statement ? [statement] : [], assuming(env, facts));
    if (test.code === "true" || test.code === "false") {
      const only = side(test.code === "true" ? node.whenTrue : node.whenFalse, []);
      return { lines: [...lines, ...only.lines], next: only.next && { ...only.next, locals: outer.locals } };
    }
    const [yes, no] = [side(node.whenTrue, test.whenTrue), side(node.whenFalse, test.whenFalse)];
    const isShort = yes.lines.length === 1 && no.lines.length === 0 && !/\n|^(const|let|if) /.test(yes.lines[0]);
    const isChain = no.lines.length === 1 && no.lines[0].startsWith("if ");
    const otherwise = no.lines.length === 0 ? "" : ` else ${isChain ? no.lines[0] : braces(no.lines)}`;
    lines.push(`if (${test.code}) ${isShort ? yes.lines[0] : braces(yes.lines)}${otherwise}`);
    const facts =
      yes.next && no.next ? [...env.facts, ...blurred(yes.next.facts, no.next.facts)] : (yes.next ?? no.next)?.facts;
    return { lines, next: facts && { ...env, locals: outer.locals, facts } };
  }

  /** An assignment, or an addition to a list. Lists are values in C++, so each change makes a new one. */
  private effect(node: Expression, env: Env): Code {
    const isAppend = node.kind === "call" && node.target.kind === "member" && APPENDERS.includes(node.target.name);
    if (node.kind === "call" && !isAppend) {
      const call = evaluate(node, env);
      if (call.type.kind === "void" && call.code !== "" && !call.open) return call.code;
    }
    const change = isAppend ? node.target : node;
    const target = change.kind === "assign" || change.kind === "member" ? change.target : undefined;
    const variable = target?.kind === "name" ? env.locals.get(spell(target)) : undefined;
    if (!variable?.isMutable) return refuse("a statement has an effect that is not translated");
    const { code, type } = variable;
    if (node.kind === "assign") {
      const value = evaluate(node.value, env);
      const result = coerce(node.operator === "" ? value : binary(node.operator, variable, value, env), type, env).code;
      return /^\w+ [-+] 1n?$/.test(result) && result.startsWith(`${code} `)
        ? code + result[code.length + 1].repeat(2)
        : `${code} = ${result}`;
    }
    if (node.kind !== "call" || change.kind !== "member" || type.kind !== "array" || node.args.length !== 1) {
      return refuse("a statement has an effect that is not translated");
    }
    const [value] = evaluateAll(node.args, env);
    const added =
      change.name === "append" ? `...${coerce(value, type, env).code}` : coerce(value, type.element, env).code;
    return `${code} = [...${code}, ${added}]`;
  }
}

function initialValue({ type: node, isArray, value, args }: Variable, env: Env): Term {
  const declared = declaredType(node, env);
  const type = declared && isArray ? T.arrayOf(declared) : declared;
  if (value) return initialize(evaluate(value, env), type, env);
  return constructType(type ?? refuse("an 'auto' variable has no value"), evaluateAll(args ?? [], env), env);
}

/** Dropping an `assert` may leave a constant with no reader, which TypeScript can be set to reject. */
function withoutUnusedConstants(lines: readonly Code[]): Code[] {
  const used = new Set<string>();
  const kept = lines.toReversed().filter((line) => {
    const name = /^const (\w+)/.exec(line)?.[1];
    if (name && !used.has(name)) return false;
    for (const word of wordsOf(line)) used.add(word);
    return true;
  });
  return kept.reverse();
}
