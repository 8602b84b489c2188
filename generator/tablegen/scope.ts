import type { SourceLocation } from "../support/source.js";
import { compile } from "./compile.js";
import type { Database } from "./database.js";
import type { ParsedFile } from "./syntax/parser.js";
import type { Name, TypeNode, ValueNode } from "./syntax/tree.js";
import type { Override, RecordClass, Template } from "./template.js";
import { constant, type Expression, Uses } from "./values/expression.js";
import { BIT, bitsType, DAG, INT, RecordType, STRING, type Type } from "./values/types.js";
import { Unknown } from "./values/values.js";

const SIMPLE_TYPES = { bit: BIT, int: INT, string: STRING, dag: DAG };

/** What names mean at one place in the source, and what surrounds that place. */
export class Scope {
  readonly variables = new Map<string, Expression>();
  /** In a record's scope, its template. Its fields hide its template arguments. */
  template: Template | undefined;
  /** The record that surrounds this place, and its name if it is a def that can refer to itself. */
  record: { readonly template: Template; readonly name: string | undefined } | undefined;
  /** Counts the slots of the frame that this place is evaluated in. */
  frame: { slots: number };
  /** Enclosing `let ... in` statements, outermost first. */
  overrides: readonly Override[];
  /** The enclosing loop or multiclass, if any. Code in one is not run immediately and exactly once. */
  container: "loop" | "multiclass" | undefined;
  /** NAME, in a multiclass. */
  prefix: Expression | undefined;
  /** The number of enclosing variables of `!foreach` and similar operators. */
  locals: number;
  depth: number;

  constructor(
    readonly database: Database,
    public file: ParsedFile,
    readonly parent?: Scope,
  ) {
    this.record = parent?.record;
    this.frame = parent?.frame ?? { slots: 0 };
    this.overrides = parent?.overrides ?? [];
    this.container = parent?.container;
    this.prefix = parent?.prefix;
    this.locals = parent?.locals ?? 0;
    this.depth = parent?.depth ?? 0;
  }

  child(): Scope {
    return new Scope(this.database, this.file, this);
  }

  /** Lets operators, selections and argument lists compile their operands without an import cycle. */
  compile(node: ValueNode, expected?: Type, asName = false): Expression {
    return compile(node, this, expected, asName);
  }

  locate(node: { readonly at: number }): SourceLocation {
    return this.file.locate(node.at);
  }

  fail(message: string, node: { readonly at: number }): never {
    this.database.fail(message, this.locate(node));
  }

  /** Counts one level of nesting. The caller must decrement `depth` afterwards. */
  descend(node: { readonly at: number }): void {
    if (++this.depth > this.database.limits.nesting) this.database.exceed("nesting", this.locate(node));
  }

  /** A variable, field or template argument. */
  findLocal(name: string, location: SourceLocation): Expression | undefined {
    for (let scope: Scope | undefined = this; scope; scope = scope.parent) {
      const field = scope.template?.field(name);
      if (field) return fieldReference(name, field.type, location);
      const variable = scope.variables.get(name);
      if (variable) return relocate(variable, location);
    }
    return undefined;
  }

  find(name: string, location: SourceLocation): Expression {
    const local = this.findLocal(name, location);
    if (local) return local;
    const { database, record } = this;
    const def = database.defs.get(name);
    if (def) return constant(def, location);
    const global = database.globals.get(name);
    if (global) return relocate(global, location);
    if (record?.name === name) {
      const type = RecordType.of(record.template.bases);
      const unknown = new Unknown(type, () => `!cast<${type}>("${name}")`);
      return { type, uses: Uses.records, location, evaluate: ({ stage }) => database.findDef(name, stage) ?? unknown };
    }
    if (database.classes.has(name)) {
      database.fail(`'${name}' is a class, not a value; write '${name}<...>' for a record of it`, location);
    }
    return database.failUnknown("name", name, location, this.visibleNames());
  }

  findClass(node: Name): RecordClass {
    const { classes, multiclasses, defs } = this.database;
    const { name } = node;
    const found = classes.get(name);
    if (found) return found;
    if (multiclasses.has(name)) this.fail(`'${name}' is a multiclass, which only a defm can use`, node);
    if (defs.has(name)) this.fail(`'${name}' is a def, not a class`, node);
    return this.database.failUnknown("class", name, this.locate(node), classes.keys());
  }

  resolveType(node: TypeNode): Type {
    switch (node.kind) {
      case "named":
        return this.database.typeAliases.get(node.name) ?? this.findClass(node).type;
      case "list": {
        this.descend(node);
        const element = this.resolveType(node.element);
        this.depth--;
        return element.list();
      }
      case "bits":
        if (node.width < 0n) this.fail("the width of bits cannot be negative", node);
        this.database.checkSize(node.width, this.locate(node));
        return bitsType(Number(node.width));
      default:
        return SIMPLE_TYPES[node.kind];
    }
  }

  private *visibleNames(): Iterable<string> {
    for (let scope: Scope | undefined = this; scope; scope = scope.parent) {
      yield* scope.variables.keys();
      yield* scope.template?.indices.keys() ?? [];
    }
    yield* this.database.globals.keys();
    yield* this.database.defs.keys();
  }
}

function relocate({ type, uses, evaluate }: Expression, location: SourceLocation): Expression {
  return { type, uses, location, evaluate };
}

function fieldReference(name: string, type: Type, location: SourceLocation): Expression {
  return {
    type,
    uses: Uses.field,
    location,
    evaluate: ({ record }) => (record ? record.read(name, type) : Unknown.variable(name, type)),
  };
}
