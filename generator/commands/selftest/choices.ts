// A test instance is determined by its numbered choices. Each choice has its own key, so changing one leaves the others
// alone, and 0 always picks the simplest option. So varying and shrinking need to know nothing about IR.

export type Random = () => number;

/** Numbers in [0, 1) that follow from the seed alone: a counter, scrambled. */
export function seededRandom(seed: string): Random {
  let counter = 0;
  for (const character of seed) counter = Math.imul(counter, 65599) + (character.codePointAt(0) ?? 0);
  return () => {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

export type Recipe = ReadonlyMap<string, number>;

interface Source {
  readonly given: Recipe;
  readonly made: Map<string, number>;
  /** Draws the choices that `given` lacks. Without it they are 0. */
  readonly random: Random | undefined;
  /** How likely a flag is to be set. */
  readonly flagProbability: number;
}

export class Choices {
  private next = 0;

  private constructor(
    private readonly source: Source,
    private readonly key: string,
  ) {}

  static from(given: Recipe, random?: Random, flagProbability = 0.5): Choices {
    return new Choices({ given, made: new Map(), random, flagProbability }, "");
  }

  /** All that was chosen so far. */
  get recipe(): Recipe {
    return this.source.made;
  }

  /** A separate set of choices for one part of the instance. */
  about(part: string | number): Choices {
    return new Choices(this.source, `${this.key}${part}/`);
  }

  /** A random boolean that is false in the simplest instance. */
  flag(weight = 1): boolean {
    return this.choose(2, (random) => Number(random() < this.source.flagProbability * weight)) === 1;
  }

  /** Any index below `count`, and more often a low one. */
  index(count: number): number {
    return this.choose(count, (random) =>
      Math.floor(random() ** (random() < this.source.flagProbability ? 1 : 3) * count),
    );
  }

  /** The list must not be empty. */
  oneOf<T>(items: readonly T[]): T {
    return items[this.index(items.length)];
  }

  listOf<T>(length: number, draw: (choices: Choices) => T): T[] {
    return Array.from({ length }, (_, index) => draw(this.about(index)));
  }

  private choose(count: number, draw: (random: Random) => number): number {
    const { given, made, random } = this.source;
    const key = this.key + this.next++;
    if (count < 2) return 0;
    const chosen = (given.get(key) ?? (random ? draw(random) : 0)) % count;
    made.set(key, chosen);
    return chosen;
  }
}
