import type { SourceLocation } from "../support/source.js";
import { compileBases, compileItems, recordScope, rehearseLater } from "./bodies.js";
import { compile } from "./compile.js";
import type { Database } from "./database.js";
import { Instance } from "./instance.js";
import { instantiateDef } from "./instantiate.js";
import { concatenate } from "./operators/index.js";
import type { Scope } from "./scope.js";
import type { StatementOf, ValueNode } from "./syntax/tree.js";
import { Template } from "./template.js";
import { EARLY, type Expression, type Frame, Uses } from "./values/expression.js";
import { quote } from "./values/print.js";
import { isSubtype, STRING, type Type } from "./values/types.js";
import { causeOf, textOf } from "./values/values.js";

/** What the statements around a def add to it when it runs. */
export interface Surroundings {
  /** Innermost first. */
  readonly defms: readonly SourceLocation[];
  /** The classes and `let`s of those `defm`s, innermost first. */
  readonly extensions: readonly { readonly extend: (template: Template) => Template; readonly frame: Frame }[];
  /** Whether one of those `defm`s has no name. */
  readonly unnamed: boolean;
  readonly defsets: readonly { readonly element: Type; readonly members: Instance[] }[];
}

/** A checked statement, which runs once for each turn of its loops and each use of its multiclass. */
export type Action = (frame: Frame, surroundings: Surroundings) => void;

export function compileDef(node: StatementOf<"def">, outer: Scope): Action {
  const { database } = outer;
  const location = outer.locate(node);
  const name = compileName(node.name, outer);
  let reservedName = name ? undefined : database.newAnonymousName();
  const fixedName = name?.uses === 0 ? textOf(name.evaluate(EARLY)) : undefined;
  const template = new Template();
  const scope = recordScope(outer, template, fixedName);
  compileBases(node.body.bases, template, scope);
  compileItems(node.body.items, template, scope);
  // Outside of a loop, the rehearsal of the record itself covers all but the replaced fields.
  if (outer.container || template.replaced.length > 0) rehearseLater(outer, template, location, fixedName);

  return (frame, { defms, extensions, unnamed, defsets }) => {
    const text = name ? evaluateName(database, name, frame) : (reservedName ?? database.newAnonymousName());
    reservedName = undefined;
    if (unnamed && text.includes("anonymous_") && database.defs.has(text)) {
      // A defm gets one name for all turns of a loop, and llvm-tblgen keeps the first record of each name.
      const message = `a defm without a name makes '${text}' again; only the first is kept`;
      database.report({ severity: "warning", message, location: defms[0] });
      return;
    }
    const extended = extensions.reduce((inner, { extend }) => extend(inner), template);
    const record = new Instance(text, !name, location, defms, extended, text);
    instantiateDef(database, record, [frame, ...extensions.map((extension) => extension.frame)]);
    for (const { element, members } of defsets) {
      if (!isSubtype(record.type, element))
        database.fail(`'${text}' is not a ${element}, as its defset requires`, location);
      members.push(record);
    }
  };
}

/** The name of a def or defm, or `undefined` if it has none. */
export function compileName(node: ValueNode | null, scope: Scope): Expression | undefined {
  if (node === null || (node.kind === "literal" && node.value === null)) return undefined;
  return prefixed(compile(node, scope, STRING, true), scope);
}

/** In a multiclass, a name that does not mention NAME gets it in front. */
export function prefixed(name: Expression, scope: Scope): Expression {
  if (name.type !== STRING) scope.database.fail(`a record's name must be a string, not ${name.type}`, name.location);
  if (!scope.prefix || name.uses & Uses.name) return name;
  return concatenate([{ ...scope.prefix, location: name.location }, name], scope);
}

export function evaluateName(database: Database, name: Expression, frame: Frame): string {
  const value = name.evaluate(frame);
  const cause = causeOf([value]);
  return textOf(value) ?? database.fail(`the name ${quote(value)} cannot be resolved`, name.location, cause && [cause]);
}
