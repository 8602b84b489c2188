/**
 * POSIX extended regular expressions, for `!match` and `!instances`. JavaScript's differ in syntax and can take
 * exponential time, so a pattern here maps the set of positions where it may start to the set where it may end.
 */
type Positions = ReadonlySet<number>;
type Piece = (text: string, starts: Positions) => Positions;

const CLASSES: Readonly<Record<string, RegExp>> = {
  alnum: /[A-Za-z0-9]/,
  alpha: /[A-Za-z]/,
  blank: /[ \t]/,
  cntrl: /[^ -~\x80-\xff]/,
  digit: /[0-9]/,
  graph: /[!-~]/,
  lower: /[a-z]/,
  print: /[ -~]/,
  punct: /[!-/:-@[-`{-~]/,
  space: /[ \t-\r]/,
  upper: /[A-Z]/,
  xdigit: /[0-9A-Fa-f]/,
};
const MAX_REPEATS = 255;

class InvalidPattern extends Error {}

/** `undefined` if the pattern is not valid. `spend` is told of all work, and may throw. */
export function compilePattern(
  pattern: string,
  spend: (steps: number) => void,
): ((text: string) => boolean) | undefined {
  try {
    const reader = new PatternReader(pattern, spend);
    const whole = reader.alternatives();
    if (!reader.atEnd()) return undefined;
    return (text) => {
      spend(4 * text.length);
      return whole(text, new Set(Array.from({ length: text.length + 1 }, (_, index) => index))).size > 0;
    };
  } catch (error) {
    if (error instanceof InvalidPattern) return undefined;
    throw error;
  }
}

class PatternReader {
  private at = 0;

  constructor(
    private readonly pattern: string,
    private readonly spend: (steps: number) => void,
  ) {}

  atEnd(): boolean {
    return this.at >= this.pattern.length;
  }

  alternatives(): Piece {
    const choices = [this.sequence()];
    while (this.take(/\|/y)) choices.push(this.sequence());
    return choices.length === 1
      ? choices[0]
      : (text, starts) => new Set(choices.flatMap((choice) => [...choice(text, starts)]));
  }

  private take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.at;
    const match = token.exec(this.pattern);
    if (match) this.at = token.lastIndex;
    return match;
  }

  private sequence(): Piece {
    const pieces: Piece[] = [];
    while (!this.atEnd() && !"|)".includes(this.pattern[this.at])) pieces.push(this.repeated(this.atom()));
    if (pieces.length === 0) throw new InvalidPattern();
    return (text, starts) => pieces.reduce((positions, piece) => piece(text, positions), starts);
  }

  private repeated(piece: Piece): Piece {
    const match = this.take(/[*+?]|\{(\d+)(,(\d*))?\}/y);
    if (!match) return piece;
    const [sign, low, comma, high] = match;
    const least = low ? Number(low) : Number(sign === "+");
    const most = sign === "?" ? 1 : low && !comma ? least : high ? Number(high) : Number.POSITIVE_INFINITY;
    if (least > most || least > MAX_REPEATS || (high && most > MAX_REPEATS)) throw new InvalidPattern();
    return (text, starts) => {
      let frontier = starts;
      for (let count = 0; count < least; count++) frontier = piece(text, frontier);
      const ends = new Set(frontier);
      for (let count = least; count < most && frontier.size > 0; count++) {
        frontier = new Set([...piece(text, frontier)].filter((end) => !ends.has(end)));
        for (const end of frontier) ends.add(end);
      }
      return ends;
    };
  }

  private atom(): Piece {
    if (this.take(/\(\)/y)) return this.step(0, () => true);
    if (this.take(/[*+?]|\{\d|\\$/y)) throw new InvalidPattern();
    const character = this.pattern[this.at++];
    switch (character) {
      case "(": {
        const group = this.alternatives();
        if (!this.take(/\)/y)) throw new InvalidPattern();
        return group;
      }
      case "^":
        return this.step(0, (_, at) => at === 0);
      case "$":
        return this.step(0, (text, at) => at === text.length);
      case ".":
        return this.step(1, () => true);
      case "[":
        return this.bracket();
      default: {
        const literal = character === "\\" ? this.pattern[this.at++] : character;
        // Back-references are not regular.
        if (character === "\\" && /[1-9]/.test(literal)) throw new InvalidPattern();
        return this.step(1, (text, at) => text[at] === literal);
      }
    }
  }

  private bracket(): Piece {
    const negated = this.take(/\^/y) !== null;
    const tests: ((character: string) => boolean)[] = [];
    do {
      const match = this.take(/\[:(\w+):\]|(.)(?:-([^\]]))?/sy);
      if (!match) throw new InvalidPattern();
      const [, name, first, last = first] = match;
      if (name ? !Object.hasOwn(CLASSES, name) : first > last) throw new InvalidPattern();
      tests.push(
        name ? (character) => CLASSES[name].test(character) : (character) => character >= first && character <= last,
      );
    } while (!this.take(/\]/y));
    return this.step(1, (text, at) => tests.some((test) => test(text[at])) !== negated);
  }

  private step(width: number, holds: (text: string, at: number) => boolean): Piece {
    return (text, starts) => {
      this.spend(4 * starts.size + 4);
      const ends = new Set<number>();
      for (const at of starts) if (at + width <= text.length && holds(text, at)) ends.add(at + width);
      return ends;
    };
  }
}
