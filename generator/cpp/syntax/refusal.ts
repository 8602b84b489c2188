import type { SourceLocation } from "../../support/source.js";

/** Why some C++ has no translation. It does not extend `Error`, because it is common and needs no stack. */
export class Refusal {
  /** Set by the innermost statement of a source file that it passes through. */
  location: SourceLocation | undefined = undefined;
  /** Where in its text the parser stopped. */
  offset: number | undefined = undefined;

  constructor(readonly reason: string) {}
}

export function refuse(reason: string): never {
  throw new Refusal(reason);
}

/** The result of `action`, or its refusal. */
export function attempt<T>(action: () => T): T | Refusal {
  try {
    return action();
  } catch (error) {
    if (error instanceof Refusal) return error;
    if (error instanceof RangeError) return new Refusal("the C++ is nested too deeply, or holds too large a number");
    throw error;
  }
}

export function unlessRefused<T>(action: () => T): T | undefined {
  const result = attempt(action);
  return result instanceof Refusal ? undefined : result;
}
