/**
 * Generated code is plain text in which the names of other modules stand as references. A piece of code therefore
 * means the same in any file, and `emit/` works out each file's imports from the text that ends up in it.
 */
export type Code = string;

// Control characters, which `quote` escapes and comments drop, so that no user text can forge a reference.
const START = "\u0001";
const SEPARATOR = "\u0002";
const END = "\u0003";

/**
 * The `module` of a reference to the runtime, whichever entry point has the name. A generated file's is `dialect/file`,
 * and a user's is `@` plus its specifier.
 */
export const RUNTIME = "runtime";

export interface Reference {
  readonly module: string;
  readonly name: string;
  readonly typeOnly: boolean;
}

/** A name that is used as a value. */
export function valueRef(module: string, name: string): Code {
  return `${START}v${module}${SEPARATOR}${name}${END}`;
}

/** A name that is used only as a type. */
export function typeRef(module: string, name: string): Code {
  return `${START}t${module}${SEPARATOR}${name}${END}`;
}

export const runtimeValue = (name: string): Code => valueRef(RUNTIME, name);
export const runtimeType = (name: string): Code => typeRef(RUNTIME, name);

const REFERENCE = new RegExp(`${START}([tv])([^${SEPARATOR}]*)${SEPARATOR}([^${END}]*)${END}`, "g");

export function replaceReferences(code: Code, replace: (reference: Reference) => string): string {
  const seen = new Map<string, string>();
  return code.replace(REFERENCE, (whole: string, use: string, module: string, name: string) => {
    const text = seen.get(whole) ?? replace({ module, name, typeOnly: use === "t" });
    seen.set(whole, text);
    return text;
  });
}

/** The code as a reader would see it, for messages and tests. */
export function plainText(code: Code): string {
  return replaceReferences(code, ({ name }) => name);
}

/** A string literal that holds exactly `text`. */
export function quote(text: string): Code {
  return JSON.stringify(text);
}
