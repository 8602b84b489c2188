// Picks random attributes and types, and the plain values in their parameters and in native properties.
import { invalid } from "odsgen/hooks";
import { AffineMapAttr, type Attribute, FloatValue, floatFormats, IntegerSetAttr, type Type } from "odsgen/runtime";
import { type ClassInfo, type EnumInfo, typeScriptType, type ValueType } from "../../cpp/index.js";
import type { AttrOrType, Dialect, Parameter } from "../../model/index.js";
import { type Code, plainText } from "../../support/code.js";
import type { Choices } from "./choices.js";
import type { Pool } from "./pool.js";
import { probe } from "./probes.js";
import { FLOATS, INTEGERS, STRINGS } from "./samples.js";

export class ValueDrawer {
  constructor(
    private readonly pool: Pool,
    private readonly dialect: Dialect,
  ) {}

  instanceOf(definition: AttrOrType, choices: Choices): Attribute | Type {
    const { pool, dialect } = this;
    if (dialect.name === "builtin") {
      const samples = [...pool.types.builtin, ...pool.attributes.builtin].filter(
        (sample) => sample.definition.className === definition.className,
      );
      if (samples.length === 0) throw invalid("it has no text of its own");
      return choices.oneOf(samples);
    }
    // The lists of one attribute or type often need the same length.
    const length = choices.oneOf([1, 2, 3]);
    const fields = definition.parameters.flatMap((parameter) => {
      const own = choices.about(parameter.name);
      const mayOmit = parameter.defaultValue !== undefined || parameter.type.kind === "optional";
      if (mayOmit && !(canDraw(parameter.type) && own.flag())) return [];
      return [[parameter.member, this.parameter(parameter, own, length)] as const];
    });
    return pool.bench.create(dialect, definition, Object.fromEntries(fields));
  }

  private parameter(parameter: Parameter, choices: Choices, length: number): unknown {
    const type = parameter.type.kind === "optional" ? parameter.type.value : parameter.type;
    if (!canDraw(type))
      throw invalid(`no value is known for '${parameter.name}', of the type ${plainText(typeScriptType(type))}`);
    if (type.kind === "object") return this.object(type.class, choices, probe.parameter(parameter));
    return this.plain(type, choices, length);
  }

  plain(type: ValueType, choices: Choices, usualLength = 1): unknown {
    switch (type.kind) {
      case "boolean":
        return choices.flag();
      case "string":
        return choices.oneOf(STRINGS);
      case "float":
        return choices.oneOf(FLOATS);
      case "integer": {
        const { width = 64, signed } = type;
        const largest = (1n << BigInt(signed ? width - 1 : width)) - 1n;
        const value = choices.oneOf([...INTEGERS.filter((each) => each <= largest && (signed || each >= 0n)), largest]);
        return width > 32 ? value : Number(value);
      }
      case "enum":
        return drawCase(type.enum, choices);
      case "optional":
        return choices.flag() ? this.plain(type.value, choices) : undefined;
      case "array": {
        const length = choices.flag(0.5) ? choices.index(4) : usualLength;
        const items = choices.listOf(length, (each) => this.plain(type.element, each));
        return type.typedArray ? Reflect.get(globalThis, type.typedArray).from(items) : items;
      }
      case "object":
        return this.object(type.class, choices, "true");
      default:
        throw invalid(`no value of the type ${plainText(typeScriptType(type))} is known`);
    }
  }

  private object(info: ClassInfo, choices: Choices, constraint: Code): unknown {
    const { pool, dialect } = this;
    if (info.cppName === "mlir::APFloat") return FloatValue.fromNumber(floatFormats.f64, choices.oneOf(FLOATS));
    if (info.family === "other") {
      const holders = pool.attributes.builtin.filter(
        (each) => each instanceof AffineMapAttr || each instanceof IntegerSetAttr,
      );
      return choices.oneOf(holders.filter((each) => `mlir::${each.definition.className}` === `${info.cppName}Attr`))
        .value;
    }
    const matches = pool[info.family === "type" ? "types" : "attributes"].matching(
      dialect,
      probe.instance(info),
      constraint,
    );
    if (matches.all.length === 0) throw invalid(`no value of ${info.cppName} is known`);
    return matches.draw(choices);
  }
}

function canDraw(type: ValueType): boolean {
  if (type.kind === "optional") return canDraw(type.value);
  if (type.kind === "array") return canDraw(type.element);
  if (type.kind !== "object") return type.kind !== "typescript" && type.kind !== "void";
  const { family, cppName } = type.class;
  return family === "type" || family === "attribute" || /::(APFloat|AffineMap|IntegerSet)$/.test(cppName);
}

function drawCase({ cases, isBitEnum }: EnumInfo, choices: Choices): string | string[] {
  const one = (each: Choices): string => each.oneOf(cases).spelling;
  return isBitEnum ? choices.listOf(choices.oneOf([1, 0, 2, 3]), one) : one(choices);
}
