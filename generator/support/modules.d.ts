// Grammars and templates are compiled when the project is built; see loaders.config.mjs.

declare module "*.peggy" {
  /** `Tree` is what the start rule's actions build. */
  export function parse<Tree>(input: string, options?: object): Tree;
}

declare module "*.hbs" {
  const specification: TemplateSpecification;
  export default specification;
}

declare module "*.h" {
  const text: string;
  export default text;
}
