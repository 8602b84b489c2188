/** Makes `console.log` show a class's values as their MLIR text, and not as everything that their context holds. */
export function inspectAsText(prototype: object): void {
  Object.defineProperty(prototype, Symbol.for("nodejs.util.inspect.custom"), {
    value(this: object): string {
      return String(this);
    },
  });
}
