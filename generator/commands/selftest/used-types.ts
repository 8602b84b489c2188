// The types in a valid op are usually related, so each new type is mostly drawn to resemble the earlier ones.
import {
  AffineMap,
  AffineMapAttr,
  ArrayAttr,
  type Attribute,
  type Context,
  DYNAMIC,
  denseArray,
  elementTypeOrSelf,
  FunctionType,
  i1,
  i32,
  i64,
  integerAttr,
  ShapedType,
  type Type,
  TypeAttr,
  TypedAttr,
} from "odsgen/runtime";
import type { Choices } from "./choices.js";
import { type Matches, unlessInvalid } from "./pool.js";

const shapes = new WeakMap<Type, string>();

/** A shaped type's text without its element type. */
function shapeOf(type: Type): string {
  if (!(type instanceof ShapedType)) return "";
  const shape = shapes.get(type) ?? String(type).replace(String(type.elementType), "");
  shapes.set(type, shape);
  return shape;
}

/** The types that one instance has used so far. */
export class UsedTypes {
  private readonly types: Type[] = [];
  /** The newest first. */
  private readonly lists: (readonly Type[])[] = [];

  constructor(private readonly context: Context) {}

  noteTypes(list: readonly Type[]): void {
    this.lists.unshift(list);
    for (const type of list) if (!this.types.includes(type)) this.types.push(type);
  }

  noteAttribute(attribute: Attribute): void {
    const type = typeIn(attribute);
    if (type) this.noteTypes([type]);
    if (type instanceof FunctionType) for (const list of [type.inputs, type.results]) this.noteTypes(list);
  }

  drawType(choices: Choices, matches: Matches<Type>): Type {
    const { types } = this;
    const [isOther, isUnrelated, keepsElements] = [choices.flag(0.8), choices.flag(0.8), choices.flag(1.5)];
    const same = isOther ? [] : types.filter(matches.test);
    if (same.length > 0) return choices.about("same").oneOf(same);
    const related = choices.about("related");
    if (types.length > 0 && !(isOther && isUnrelated)) {
      const model = related.oneOf(types);
      const features = keepsElements ? [elementTypeOrSelf, shapeOf] : [shapeOf, elementTypeOrSelf];
      const similar = features.map((feature) => matches.like(model, feature)).find((list) => list.length > 0);
      if (similar) return this.using(related.oneOf(similar));
    }
    return this.using(matches.draw(choices.about("new")));
  }

  /** A list that was used before, if there is one that passes. */
  drawList(choices: Choices, test: (type: Type) => boolean): readonly Type[] | undefined {
    const lists = this.lists.filter((list) => list.every(test));
    return lists.length > 0 ? choices.oneOf(lists) : undefined;
  }

  drawAttribute(choices: Choices, matches: Matches<Attribute>): Attribute {
    const sample = matches.draw(choices.about("new"));
    const fitted = choices.flag() ? [] : this.variantsOf(sample, choices.about("fitted"));
    return fitted.find(matches.test) ?? sample;
  }

  private using(type: Type): Type {
    if (!this.types.includes(type)) this.types.push(type);
    return type;
  }

  /** Attributes of the sample's kind that fit the types used so far. */
  private variantsOf(sample: Attribute, choices: Choices): Attribute[] {
    const { context, types } = this;
    if (sample instanceof TypeAttr) {
      const [inputs, results] = choices.listOf(2, (each) => this.drawList(each, () => true) ?? []);
      const signature = FunctionType.get(context, { inputs, results });
      const used = types.length > 0 ? [choices.oneOf(types)] : [];
      return [...used, ...(sample.value instanceof FunctionType ? [signature] : [])].map((value) =>
        TypeAttr.get(context, { value }),
      );
    }
    if (!/Array|AffineMap/.test(sample.definition.className)) return [];
    const sizes = [
      ...types.flatMap((type) => (type instanceof ShapedType && type.hasRank ? [type.shape] : [])),
      ...this.lists.map((list) => list.map(() => DYNAMIC)),
    ];
    if (sizes.length === 0) return [];
    const shape = choices.oneOf(sizes);
    const indices = shape.map((_, index) => index);
    if (sample instanceof AffineMapAttr) {
      return [AffineMapAttr.get(context, { value: AffineMap.identity(shape.length) })];
    }
    const numbers = choices.oneOf([shape.map(() => 1n), shape.map(() => 0n), shape, indices.map(BigInt)]);
    if (!(sample instanceof ArrayAttr))
      return [i64, i32, i1].flatMap((type) => unlessInvalid(() => denseArray(type(context), numbers)));
    const cycled = sample.value.length > 0 ? indices.map((index) => sample.value[index % sample.value.length]) : [];
    return [numbers.map((number) => integerAttr(i64(context), number)), cycled].map((value) =>
      ArrayAttr.get(context, { value }),
    );
  }
}

/** The type that an attribute has or holds. */
export function typeIn(attribute: Attribute | undefined): Type | undefined {
  if (attribute instanceof TypeAttr) return attribute.value;
  return attribute instanceof TypedAttr ? attribute.type : undefined;
}
