import type { Context } from "../../core/context.js";
import { findMissingSyntaxHook, hooksOf } from "../../core/dialects/hooks.js";
import { installInterfaces } from "../../core/interfaces.js";
import type { Attribute } from "../../core/interned.js";
import type { Plan } from "../../verify/plan.js";
import type { Operation } from "../operation.js";
import type { OpBehavior, OpClass, OpDefinition, OpHooks } from "./op-definition.js";
import { traitsOf } from "./op-traits.js";

type Slots = readonly (Attribute | undefined)[];

/** What a context knows of an op name. All ops of that name share it. */
export class OpInfo {
  readonly dialectName: string;
  /** Undefined for an unregistered op. */
  readonly definition: OpDefinition | undefined;
  readonly traits: ReadonlySet<string>;
  readonly propertyNames: readonly string[];
  readonly hooks: OpHooks<Operation>;
  /** The generated class's behavior, overridden by the hooks. */
  readonly behavior: OpBehavior<Operation>;
  /** The first hook that the custom form needs and lacks. */
  readonly missingSyntaxHook: string | undefined;
  readonly defaultDialect: string | undefined;
  readonly isTerminator: boolean;
  readonly isIsolatedFromAbove: boolean;
  /** @internal The verifier's cached list of checks. */
  plan: Plan | undefined = undefined;
  private lastSlots: Slots = [];
  private earlierSlots: Slots = [];

  /** @internal */
  constructor(
    readonly context: Context,
    readonly name: string,
    readonly opClass: OpClass | undefined,
  ) {
    const definition = opClass?.definition;
    if (opClass) installInterfaces(opClass);
    this.dialectName = name.split(".", 1)[0];
    this.definition = definition;
    this.traits = opClass ? traitsOf(opClass) : new Set();
    this.propertyNames = definition?.properties ?? [];
    this.hooks = definition ? hooksOf<OpHooks<Operation>>(definition) : {};
    this.missingSyntaxHook = definition && findMissingSyntaxHook(definition);
    this.behavior = {
      parse: this.hooks.parse ?? opClass?.parse,
      print: this.missingSyntaxHook ? undefined : (this.hooks.print ?? opClass?.print),
      canPrint: this.hooks.canPrint ?? opClass?.canPrint,
      inferResultTypes: this.hooks.inferResultTypes ?? opClass?.inferResultTypes,
      nameResults: this.hooks.nameResults ?? opClass?.nameResults,
    };
    this.defaultDialect = this.hooks.defaultDialect ?? definition?.defaultDialect;
    this.isTerminator = this.traits.has("IsTerminator");
    this.isIsolatedFromAbove = this.traits.has("IsIsolatedFromAbove");
  }

  /**
   * @internal A recent op's list if it equals `slots`, and otherwise `slots`. Ops often repeat properties, so this
   * saves memory.
   */
  share(slots: Slots): Slots {
    if (isSame(slots, this.lastSlots)) return this.lastSlots;
    const shared = isSame(slots, this.earlierSlots) ? this.earlierSlots : slots;
    if (shared === slots) for (const value of slots) this.context.noteAttribute(value);
    this.earlierSlots = this.lastSlots;
    this.lastSlots = shared;
    return shared;
  }
}

function isSame(a: Slots, b: Slots): boolean {
  for (let slot = 0; slot < a.length; slot++) if (a[slot] !== b[slot]) return false;
  return a.length === b.length;
}

/** The `OpInfo` for an op name, made on first use. Unregistered names get one too. */
export function opInfoNamed(context: Context, name: string): OpInfo {
  let info = context.opInfos.get(name);
  if (!info) {
    info = new OpInfo(context, name, context.loaded(name.split(".", 1)[0])?.index.ops.get(name));
    context.opInfos.set(name, info);
  }
  return info;
}

export function opInfoOf(context: Context, opClass: OpClass): OpInfo {
  const known = context.opInfos.get(opClass.definition.name);
  if (known?.opClass === opClass) return known;
  return opInfoNamed(context, context.dialectOf(opClass).classFor(opClass).definition.name);
}
