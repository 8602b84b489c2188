import { REWRITE, rewriteValue } from "../model/patterns/draft.js";
import type { Pattern, Step } from "../model/patterns/model.js";
import { negate } from "../model/predicates.js";
import { type Code, quote, replaceReferences, typeRef } from "../support/code.js";
import { type Statements, withContext } from "./statements.js";
import { templates } from "./templates.js";

export function emitPatterns(patterns: readonly Pattern[]): Code {
  return templates.patterns({
    pattern: rewriteValue("pattern"),
    patternType: typeRef(REWRITE, "Pattern"),
    patterns: patterns.map((pattern) => ({
      ...pattern,
      label: quote(pattern.name),
      body: withContext("op", emitSteps(pattern.steps, ["return true;"])),
    })),
  });
}

/** Emits the steps last to first, so that each knows whether later code uses its variable. */
function emitSteps(steps: readonly Step[], ending: Statements): Statements {
  const lines = [...ending];
  for (const step of steps.toReversed()) lines.unshift(...emitStep(step, variablesIn(lines)));
  return lines;
}

function variablesIn(statements: Statements): ReadonlySet<string> {
  const code = replaceReferences(statements.join("\n"), () => "").replace(/"(\\.|[^"\\])*"/g, "");
  return new Set(code.match(/(?<![\w$]|[^.]\.)[A-Za-z_]\w*\b(?!:)/g));
}

function emitStep(step: Step, used: ReadonlySet<string>): Statements {
  if (step.kind === "require") return [`if (${opposite(step.test)}) return false;`];
  const isUsed = step.name !== undefined && used.has(step.name);
  const head = isUsed ? `const ${step.name} = ` : "";
  switch (step.kind) {
    case "bind":
      return isUsed ? [`const ${step.name}${step.type ? `: ${step.type}` : ""} = ${step.value};`] : [];
    case "run":
      return [`${head}${step.value};`];
    case "build":
      return [`${head}${rewriteValue("buildOp")}(rewriter, ${step.opClass}, {`, ...opArguments(step), "});"];
    case "either": {
      const kept = namesBoundBy(step)
        .filter((name) => used.has(name))
        .join(", ");
      return [
        `const ${step.name} = ${rewriteValue("either")}(${step.operands.join(", ")}, (${step.parameters.join(", ")}) => {`,
        ...emitSteps(step.steps, [kept ? `return { ${kept} };` : "return true;"]).map((line) => `  ${line}`),
        "});",
        `if (!${step.name}) return false;`,
        ...(kept ? [`const { ${kept} } = ${step.name};`] : []),
      ];
    }
  }
}

function opposite(test: Code): Code {
  if (/^![\w.[\]]+$/.test(test)) return test.slice(1);
  return /^[\w.[\]]+ === [\w.[\]]+$/.test(test) ? test.replace("===", "!==") : negate(test);
}

function namesBoundBy(step: Step): string[] {
  if (step.kind === "either") return [...step.parameters, ...step.steps.flatMap(namesBoundBy)];
  return step.kind === "bind" ? [step.name] : [];
}

function opArguments({ location, operands, attributes, resultTypes }: Step & { kind: "build" }): Code[] {
  const entry = (key: string, value: Code): Code => {
    if (key === value) return key;
    return `${key === "__proto__" ? `[${quote(key)}]` : /^[A-Za-z_]\w*$/.test(key) ? key : quote(key)}: ${value}`;
  };
  const entries = [
    entry("location", location),
    operands.length > 0 && `operands: [${operands.join(", ")}]`,
    attributes.length > 0 && `attributes: { ${attributes.map(([name, value]) => entry(name, value)).join(", ")} }`,
    resultTypes && `resultTypes: [${resultTypes.join(", ")}]`,
  ];
  return entries.flatMap((each) => (each ? [`  ${each},`] : []));
}
