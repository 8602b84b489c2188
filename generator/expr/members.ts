// Finds the member functions in an `extraClassDeclaration`, and passes over everything else.

export interface CppMember {
  readonly name: string;
  readonly isStatic: boolean;
  readonly returnType: string;
  readonly parameters: readonly { readonly name: string; readonly type: string; readonly defaultValue?: string }[];
  /** Without its braces. */
  readonly body?: string;
}

/** A `static constexpr` data member. */
export interface CppConstant {
  readonly name: string;
  readonly type: string;
  readonly value: string;
}

const LITERAL_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)'|\/\/[^\n]*|\/\*[\s\S]*?\*\/|^[ \t]*#.*/gm;
const LITERAL_OR_MARK = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)'|->|[(){}<>,;=]/g;
const NOISE = /\b(?:public|private|protected)\s*:(?!:)|\[\[[^\]]*\]\]|\b(?:inline|constexpr|virtual|explicit)\b/g;
const TYPE_WORDS = /^(?:int|unsigned|long|short|char|const)$/;

interface Parsed {
  readonly functions: CppMember[];
  readonly constants: CppConstant[];
  /** The type that each `using` or `typedef` names. */
  readonly aliases: Map<string, string>;
  /** The functions that are templates over classes, with the names of those. A pack's name ends in `...`. */
  readonly templates: { readonly member: CppMember; readonly classes: readonly string[] }[];
}

const cache = new Map<string, Parsed>();

export const parseMembers = (text: string): CppMember[] => parsed(text).functions;
export const parseAliases = (text: string): ReadonlyMap<string, string> => parsed(text).aliases;
export const parseConstants = (text: string): CppConstant[] => parsed(text).constants;

/** The member templates of this name, with `classes` in place of their template parameters. */
export function instantiateMembers(text: string, name: string, classes: readonly string[]): CppMember[] {
  return parsed(text).templates.flatMap(({ member, classes: declared }) => {
    const hasPack = declared[declared.length - 1].endsWith("...");
    if (member.name !== name || classes.length < declared.length || (!hasPack && classes.length > declared.length))
      return [];
    const fill = (source: string): string =>
      declared.reduce(
        (result, each, index) =>
          each.endsWith("...")
            ? result.replace(new RegExp(`\\b${each.slice(0, -3)}\\s*\\.{3}`, "g"), classes.slice(index).join(", "))
            : result.replace(new RegExp(`(?<![\\w:])${each}\\b`, "g"), classes[index]),
        source,
      );
    const parameters = member.parameters.map((parameter) => ({ ...parameter, type: fill(parameter.type) }));
    return [{ ...member, parameters, returnType: fill(member.returnType), body: member.body && fill(member.body) }];
  });
}

function parsed(text: string): Parsed {
  let result = cache.get(text);
  if (!result) {
    result = { functions: [], constants: [], templates: [], aliases: new Map() };
    const bare = text.replace(LITERAL_OR_COMMENT, (match) => (match[0] === '"' || match[0] === "'" ? match : " "));
    for (const [head, body] of declarationsOf(bare)) readDeclaration(head.replace(NOISE, " ").trim(), body, result);
    cache.set(text, result);
  }
  return result;
}

/** Each declaration up to its `;` or its braces, and what the braces hold. */
function* declarationsOf(text: string): Generator<[head: string, body?: string]> {
  let start = 0;
  let bodyStart = -1;
  let depth = 0;
  for (const { 0: mark, index } of text.matchAll(LITERAL_OR_MARK)) {
    if (mark === "{" && depth === 0) bodyStart = index;
    if (mark === "(" || mark === "{") depth++;
    else if (mark === ")" || mark === "}") depth = Math.max(depth - 1, 0);
    if (depth > 0 || (mark !== ";" && mark !== "}")) continue;
    if (mark === ";") yield [text.slice(start, index)];
    else if (bodyStart >= start) yield [text.slice(start, bodyStart), text.slice(bodyStart + 1, index).trim()];
    start = index + 1;
  }
}

function readDeclaration(
  head: string,
  body: string | undefined,
  { functions, constants, templates, aliases }: Parsed,
): void {
  const alias =
    /^using\s+(?<name>\w+)\s*=(?<type>.+)$/s.exec(head) ?? /^typedef\s(?<type>.+)\b(?<name>\w+)$/s.exec(head);
  if (alias?.groups) aliases.set(alias.groups.name, alias.groups.type.trim());
  const template = /^template\s*<([^<>]*)>([\s\S]*)$/.exec(head);
  if (template) {
    const classes = template[1].split(",").map((each) => /^\s*(?:typename|class)\s*(\.{3})?\s*(\w+)\s*$/.exec(each));
    const inner: Parsed = { functions: [], constants: [], templates: [], aliases: new Map() };
    if (!classes.includes(null)) readDeclaration(template[2].trim(), body, inner);
    for (const member of inner.functions)
      templates.push({ member, classes: classes.map((match) => `${match?.[2]}${match?.[1] ?? ""}`) });
  }
  if (/^(?:template|using|typedef|friend|enum|struct|class|static_assert)\b|\boperator\b/.test(head)) return;
  const isStatic = /\bstatic\b/.test(head.split("(", 1)[0]);
  const rest = head.replace(/\bstatic\b/, "").trim();
  const constant = /^([^(=]+?)\s*\b(\w+)\s*=([\s\S]+)$/.exec(rest);
  if (constant && isStatic) constants.push({ type: constant[1], name: constant[2], value: constant[3].trim() });
  const match = /^([^(=]*?)(\$cppClass\s*::\s*)?\b(\w+)\s*\(([\s\S]*)\)[\s\w&]*(?:->([^()]+))?$/.exec(rest);
  if (!match || match[1].trim() === "" || /(?:~|::)\s*$/.test(match[1])) return;
  const [, leading, qualifier, name, list, trailing] = match;
  const parameters = splitAt(",", list)
    .filter((parameter) => parameter !== "" && parameter !== "void")
    .map(readParameter);
  const member = { name, isStatic, returnType: (trailing ?? leading).trim(), parameters, body };
  const candidates = functions.filter(
    (other) => other.name === name && other.body === undefined && other.parameters.length === parameters.length,
  );
  const prototype = candidates.find((other) => signatureOf(other) === signatureOf(member)) ?? candidates[0];
  if (!qualifier || !prototype) functions.push(member);
  else {
    const merged = parameters.map((parameter, index) => ({ ...prototype.parameters[index], name: parameter.name }));
    functions[functions.indexOf(prototype)] = { ...prototype, parameters: merged, body };
  }
}

const signatureOf = ({ parameters }: CppMember): string =>
  parameters.map(({ type }) => type.replace(/\w*::|\s/g, "")).join();

function readParameter(text: string, index: number): CppMember["parameters"][number] {
  const [declarator, ...value] = splitAt("=", text);
  const match = /^([\s\S]*[\s*&>])(\w+)$/.exec(declarator);
  const isNamed = match && !TYPE_WORDS.test(match[2]) && match[1].trim() !== "const";
  const parameter = isNamed ? { name: match[2], type: match[1].trim() } : { name: `arg${index}`, type: declarator };
  return value.length === 0 ? parameter : { ...parameter, defaultValue: value.join("=") };
}

/** Cuts at each separator that is outside all brackets. */
function splitAt(separator: string, text: string): string[] {
  const parts: string[] = [];
  let start = 0;
  let depth = 0;
  for (const { 0: mark, index } of text.matchAll(LITERAL_OR_MARK)) {
    if ("({<".includes(mark)) depth++;
    else if (")}>".includes(mark)) depth--;
    else if (mark === separator && depth === 0) {
      parts.push(text.slice(start, index).trim());
      start = index + 1;
    }
  }
  return [...parts, text.slice(start).trim()];
}
