// Builds a module around one op, with all that it needs: values, parents, terminators, successors and symbols.
import {
  type Attribute,
  type Block,
  Builder,
  type Context,
  elementTypeOrSelf,
  FunctionType,
  i32,
  index,
  integerAttr,
  ModuleOp,
  type Operation,
  Region,
  StringAttr,
  Type,
  TypeAttr,
  typesOf,
  UnitAttr,
  type Value,
} from "odsgen/runtime";
import type { Dialect, Op, Part } from "../../model/index.js";
import type { Choices } from "./choices.js";
import { isList, Signature } from "./draw-signature.js";
import type { Pool } from "./pool.js";
import { TARGET } from "./samples.js";
import { typeIn, UsedTypes } from "./used-types.js";

/** Unregistered ops, which may appear anywhere and contain anything. */
const [HOST, END, USE] = ["selftest.host", "selftest.end", "selftest.use"];
const SOURCE = "builtin.unrealized_conversion_cast";
const DEEPEST = 4;

interface Place {
  readonly block: Block;
  /** Where new values are defined: the outermost block whose values are visible here. */
  readonly outermost: Block;
  readonly arguments: readonly Value[];
  readonly depth: number;
}

type Fill = (place: Place) => void;

interface Role {
  readonly given?: ReadonlyMap<string, Attribute>;
  /** Puts something in one of the op's regions. */
  readonly fill?: Fill;
}

function emptyModule(context: Context): ModuleOp {
  return ModuleOp.create(new Builder(context));
}

/** A module that only holds an attribute or a type. */
export function holderOf(value: Attribute | Type): ModuleOp {
  const module = emptyModule(value.context);
  const fields = value instanceof Type ? { resultTypes: [value] } : { attributes: { value } };
  Builder.atEnd(module.body).create(USE, fields);
  return module;
}

export function heldBy({ body: { ops } }: ModuleOp): Attribute | Type {
  return ops[0].attributes.get("value") ?? ops[0].results[0].type;
}

export class Scene {
  private readonly context: Context;
  private readonly usedTypes: UsedTypes;

  constructor(
    private readonly pool: Pool,
    private readonly choices: Choices,
  ) {
    this.context = pool.bench.context;
    this.usedTypes = new UsedTypes(this.context);
  }

  around(subject: Op): ModuleOp {
    const module = emptyModule(this.context);
    const top: Place = { block: module.body, outermost: module.body, arguments: [], depth: 0 };
    this.surround(subject, top, this.choices.about("around"), (place) => {
      const op = this.draw(subject, place, this.choices.about("op"));
      const extras = this.choices.about("extras");
      if (extras.flag(0.4))
        op.setAttribute("x.note", extras.flag() ? integerAttr(i32(this.context), 7) : UnitAttr.get(this.context));
      // Adds an op afterwards, since a format that ends in something optional may consume the start of the next op.
      if (!op.info.isTerminator && this.choices.about("next").flag(0.4))
        Builder.atEnd(place.block).create(USE, {
          operands: op.results,
          resultTypes: op.results.slice(0, 1).map(({ type }) => type),
        });
      if ([...op.properties.values()].some((value) => String(value).includes(`@${TARGET}`)))
        this.defineTarget(subject, op, top, this.choices.about("symbol"));
    });
    return module;
  }

  private dialectOf({ name }: Op): Dialect {
    const { dialects } = this.pool.bench;
    return dialects.find((each) => name.startsWith(`${each.name}.`)) ?? dialects[0];
  }

  /** Calls `fill` with a place in a parent that the op may have. */
  private surround(op: Op, top: Place, choices: Choices, fill: Fill, depth = 0): void {
    const { ops } = this.pool.bench;
    const inside = (parent: Op): void =>
      this.surround(
        parent,
        top,
        choices.about("outer"),
        (place) => void this.draw(parent, place, choices.about("parent"), { fill }),
        depth + 1,
      );
    if (op.parents.length > 0 && depth < DEEPEST) {
      const name = choices.oneOf(op.parents);
      const parent = ops.get(name);
      if (name === "builtin.module") fill(top);
      else if (parent) inside(parent);
      else this.host(name, top, fill);
      return;
    }
    const neighbours = depth > 1 ? [] : this.dialectOf(op).ops.filter((each) => each.regions.length > 0);
    const hosts = [
      ...(op.traits.includes("IsTerminator") ? [] : [() => fill(top)]),
      () => this.host("func.func", top, fill),
      () => this.host(HOST, top, fill),
    ];
    const neighbour = choices.about("neighbour");
    if (neighbour.flag(op.traits.includes("IsTerminator") ? 1 : 0.2) && neighbours.length > 0)
      inside(neighbour.oneOf(neighbours));
    else choices.oneOf(hosts)();
  }

  /** Adds an unregistered op as a parent, and calls `fill` with a place inside it. */
  private host(name: string, top: Place, fill: Fill): void {
    const region = new Region(this.context);
    const block = region.addBlock();
    fill({ block, outermost: block, arguments: [], depth: 1 });
    const results = block.terminator?.hasTrait("ReturnLike") ? typesOf(block.terminator.operands) : [];
    if (!block.terminator) Builder.atEnd(block).create(END);
    const attributes = name === "func.func" ? this.functionAttributes("host", [], results) : undefined;
    Builder.atEnd(top.block).create(name, { regions: [region], attributes });
  }

  private functionAttributes(name: string, inputs: readonly Type[], results: readonly Type[]): Map<string, Attribute> {
    const { context } = this;
    return new Map<string, Attribute>([
      ["sym_name", StringAttr.get(context, { value: name })],
      ["sym_visibility", StringAttr.get(context, { value: "private" })],
      ["function_type", TypeAttr.get(context, { value: FunctionType.get(context, { inputs, results }) })],
    ]);
  }

  private defineTarget(subject: Op, user: Operation, top: Place, choices: Choices): void {
    const [inputs, results] = [typesOf(user.operands), typesOf(user.results)];
    const signature = inputs.length === 0 && results[0] instanceof FunctionType ? results[0] : { inputs, results };
    const attributes = this.functionAttributes(TARGET, signature.inputs, signature.results);
    const symbols = this.dialectOf(subject).ops.filter(({ propertyNames }) => propertyNames.includes("sym_name"));
    const symbol = choices.oneOf([undefined, ...symbols, "func.func"]);
    if (typeof symbol === "string")
      Builder.atStart(top.block).create(symbol, { attributes, regions: [new Region(this.context)] });
    else if (symbol) {
      const given = [...attributes].filter(
        ([name]) => name === "sym_name" || (symbol.propertyNames.includes(name) && !choices.about(name).flag(0.5)),
      );
      this.draw(symbol, top, choices.about("op"), { given: new Map(given) });
    }
  }

  private draw(op: Op, place: Place, choices: Choices, { given, fill }: Role = {}): Operation {
    const { pool, usedTypes } = this;
    const signature = new Signature(op, this.dialectOf(op), pool, usedTypes, choices, given);
    const builder = Builder.atEnd(place.block);
    const state = builder.begin(pool.bench.classOf(op), { attributes: signature.attributes });
    const operands = choices.about("operands");
    state.addOperands(signature.typesOf(op.operands).map((type, at) => this.valueOf(type, place, operands.about(at))));
    state.inferResultTypes =
      op.infersResults && !op.resultSources && state.info.behavior.inferResultTypes !== undefined;
    if (!state.inferResultTypes) state.addResultTypes(signature.typesOf(op.results));

    const regions = spread(op.regions, choices, fill ? 1 : 0);
    const filled = fill ? choices.about("filled").index(regions.length) : -1;
    for (const [at, part] of regions.entries())
      state.addRegion(
        this.drawRegion(op, part, signature, place, choices.about(`region ${at}`), at === filled ? fill : undefined),
      );
    state.successors = spread(op.successors, choices, 0).map((_, at, all) =>
      this.drawSuccessor(op, signature, place, choices.about(`successor ${at}`), at - all.length),
    );
    return builder.finish(state);
  }

  private valueOf(type: Type, place: Place, choices: Choices): Value {
    const candidates = place.arguments.filter((value) => value.type === type);
    if (candidates.length > 0 && !choices.flag(0.5)) return choices.oneOf(candidates);
    return Builder.atStart(place.outermost).create(SOURCE, { resultTypes: [type] }).results[0];
  }

  private drawRegion(op: Op, part: Part, signature: Signature, outer: Place, choices: Choices, fill?: Fill): Region {
    const region = new Region(this.context);
    const counts = part.hasOneBlock ? [1] : op.traits.includes("SingleBlock") ? [1, 0] : [1, 0, 2];
    const count = fill ? 1 : choices.oneOf(counts);
    const isIsolated = op.traits.includes("IsIsolatedFromAbove");
    for (let at = 0; at < count; at++) {
      const own = choices.about(at);
      const block = region.addBlock(at === 0 ? this.drawArguments(op, signature, own.about("arguments")) : []);
      const place: Place = {
        block,
        outermost: isIsolated ? block : outer.outermost,
        arguments: [...block.arguments, ...(isIsolated ? [] : outer.arguments)],
        depth: outer.depth + 1,
      };
      const declared = typeIn(signature.attributes.get("function_type"));
      this.usedTypes.noteTypes(typesOf(block.arguments));
      this.usedTypes.noteTypes(declared instanceof FunctionType ? declared.results : signature.typesOf(op.results));
      if (fill) fill(place);
      else if (own.flag(0.4)) Builder.atEnd(block).create(USE, { operands: block.arguments });
      if (!block.terminator && !op.traits.includes("NoTerminator")) this.terminate(op, place, own.about("end"));
    }
    return region;
  }

  private drawArguments(op: Op, signature: Signature, choices: Choices): readonly Type[] {
    const declared = typeIn(signature.attributes.get("function_type"));
    if (declared instanceof FunctionType) return declared.inputs;
    if (op.traits.includes("NoRegionArguments") || !choices.flag(1.5)) return [];
    const operands = signature.typesOf(op.operands);
    const carried = signature.typesOf(op.operands.filter(isList).slice(-1));
    const anyTypes = this.pool.types.matching(this.dialectOf(op), "true");
    return choices.oneOf<() => readonly Type[]>([
      () => operands,
      () => [...operands.slice(0, 1), ...carried],
      () => carried,
      () => this.usedTypes.drawList(choices, () => true) ?? [],
      () => (this.usedTypes.drawList(choices, () => true) ?? []).map(() => index(this.context)),
      () => operands.map(elementTypeOrSelf),
      () => choices.listOf(choices.oneOf([1, 2]), (each) => this.usedTypes.drawType(each, anyTypes)),
    ])();
  }

  private terminate(parent: Op, place: Place, choices: Choices): void {
    const { ops } = this.pool.bench;
    const terminators = this.dialectOf(parent).ops.filter(
      ({ traits, successors }) => traits.includes("IsTerminator") && successors.length === 0,
    );
    const names = parent.implicitTerminator
      ? [parent.implicitTerminator]
      : [
          ...terminators.filter(({ parents }) => parents.includes(parent.name)).map(({ name }) => name),
          END,
          ...terminators.filter(({ parents }) => parents.length === 0).map(({ name }) => name),
        ];
    const name = choices.oneOf(names);
    const terminator = ops.get(name);
    if (terminator && place.depth <= DEEPEST) this.draw(terminator, place, choices.about("op"));
    else Builder.atEnd(place.block).create(name);
  }

  /** Adds a successor block. The last successors usually take the last operand lists; `fromEnd` is a negative index. */
  private drawSuccessor(op: Op, signature: Signature, place: Place, choices: Choices, fromEnd: number): Block {
    const passed = op.operands.filter(isList).at(fromEnd);
    const usual = signature.typesOf(passed ? [passed] : []);
    const types = choices.flag(0.5) ? (this.usedTypes.drawList(choices, () => true) ?? []) : usual;
    const block = (place.block.parentRegion ?? new Region(this.context)).addBlock(
      choices.about("bare").flag(0.3) ? [] : types,
    );
    Builder.atEnd(block).create(END);
    return block;
  }
}

/** Repeats each variadic part a random number of times, at least `least`. */
function spread(parts: readonly Part[], choices: Choices, least: number): Part[] {
  return parts.flatMap((part) =>
    Array.from({ length: part.isVariadic ? Math.max(least, choices.about(part.name).index(3)) : 1 }, () => part),
  );
}
