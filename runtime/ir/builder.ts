import type { Context } from "../core/context.js";
import { invalid } from "../core/diagnostics.js";
import { inspectAsText } from "../core/inspect.js";
import type { Attribute, Type } from "../core/interned.js";
import type { Location } from "../core/location.js";
import type { Block } from "./block.js";
import { requireParts } from "./check-parts.js";
import type { OpClass } from "./definition/op-definition.js";
import { type OpInfo, opInfoNamed, opInfoOf } from "./definition/op-info.js";
import { createOperation, type Operation } from "./operation.js";
import type { Region } from "./region.js";
import { OperationState } from "./state.js";
import type { Value } from "./value.js";

/** What every `create` takes beside the op's own fields. */
export interface CommonOpFields {
  /** The op's location. By default, the builder's `location`. */
  readonly location?: Location;
  /** Discardable attributes. */
  readonly attributes?: ReadonlyMap<string, Attribute> | Readonly<Record<string, Attribute>>;
}

/** The parts of an op that is built by name. Inherent attributes go among `attributes`. */
export interface GenericOpFields extends CommonOpFields {
  readonly operands?: readonly Value[];
  readonly resultTypes?: readonly Type[];
  readonly regions?: readonly Region[];
  readonly successors?: readonly Block[];
}

/** Creates ops at an insertion point. With no block, it creates them detached. */
export class Builder {
  static {
    inspectAsText(Builder.prototype);
  }

  /** The location that new ops get by default. */
  location: Location;
  /** Where new ops go: in this block, before this op or at the end. */
  block: Block | undefined = undefined;
  nextOp: Operation | undefined = undefined;

  constructor(readonly context: Context) {
    this.location = context.unknownLocation;
  }

  static atEnd(block: Block): Builder {
    return new Builder(block.context).moveTo(block);
  }

  static atStart(block: Block): Builder {
    return new Builder(block.context).moveTo(block, block.firstOp);
  }

  static before(op: Operation): Builder {
    return new Builder(op.context).moveTo(blockOf(op), op);
  }

  static after(op: Operation): Builder {
    return new Builder(op.context).moveTo(blockOf(op), op.nextOp);
  }

  /** Inserts from now on in `block`, before `next` or at the end. */
  moveTo(block: Block, next?: Operation): this {
    this.block = block;
    this.nextOp = next;
    return this;
  }

  insert<T extends Operation>(op: T): T {
    this.block?.insert(op, this.nextOp);
    return op;
  }

  /** Builds any op by its name, registered or not. */
  create(name: string, fields: GenericOpFields = {}): Operation {
    const state = this.stateFor(opInfoNamed(this.context, name), fields);
    state.addOperands(fields.operands ?? []);
    state.addResultTypes(fields.resultTypes ?? []);
    state.regions = [...(fields.regions ?? [])];
    state.successors = [...(fields.successors ?? [])];
    return this.finish(state);
  }

  /** A generated `create` calls this, fills in the state, and calls `finish`. */
  begin(opClass: OpClass, fields: CommonOpFields): OperationState {
    return this.stateFor(opInfoOf(this.context, opClass), fields);
  }

  finish<T extends Operation>(state: OperationState): T {
    requireParts(state);
    if (state.regions.some((region, index, all) => region.parentOp || all.indexOf(region) < index)) {
      throw invalid(`a region given to '${state.info.name}' already belongs to an op`);
    }
    return this.insert(createOperation(state) as T);
  }

  toString(): string {
    const { block, nextOp } = this;
    return `a builder ${nextOp ? `before '${nextOp.name}'` : block ? "at the end of a block" : "in no block"}`;
  }

  private stateFor(info: OpInfo, { location, attributes = {} }: CommonOpFields): OperationState {
    const state = new OperationState(info, location ?? this.location);
    const entries = attributes instanceof Map ? attributes : Object.entries(attributes);
    for (const [name, value] of entries) state.setAttribute(name, value);
    return state;
  }
}

function blockOf(op: Operation): Block {
  if (!op.parentBlock) throw op.error("is in no block, so nothing can be inserted beside it");
  return op.parentBlock;
}
