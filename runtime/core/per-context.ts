import type { Context } from "./context.js";

/** A function that builds its value once for each context. */
export function perContext<T>(build: (context: Context) => T): (context: Context) => T {
  const values = new WeakMap<Context, T>();
  return (context) => {
    let value = values.get(context);
    if (value === undefined) {
      value = build(context);
      values.set(context, value);
    }
    return value;
  };
}
